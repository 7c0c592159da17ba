"""Finding a Creative Commons licence in a text."""

import re

import pytest

from vdexserver.lom.licences import licences_in


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Shared under http://creativecommons.org/licenses/by-sa/4.0.", ["CC BY-SA 4.0"]),
        ("https://creativecommons.org/licenses/by-nc/3.0/es/deed.ca", ["CC BY-NC 3.0 ES"]),
        ("https://creativecommons.org/licenses/by/4.0/deed.es", ["CC BY 4.0"]),
        ("https://creativecommons.org/publicdomain/zero/1.0/", ["CC0 1.0"]),
        ("creative commons: cc0 1.0", ["CC0 1.0"]),
        ("creative commons: attribution - share alike", ["CC BY-SA"]),
        ("creative commons: attribution - non derived work - non commercial 4.0", ["CC BY-NC-ND 4.0"]),
        ("Licencia Creative Commons Reconocimiento-NoComercial 2.5 España", ["CC BY-NC 2.5 ES"]),
        ("CC Attribution-NonCommercial-ShareAlike 4.0 International license", ["CC BY-NC-SA 4.0"]),
        ("Creative Commons Attribution 3.0\n  United States License", ["CC BY 3.0 US"]),
        ("Creative Commons Attribution License, version 3.0.", ["CC BY 3.0"]),
        ("Creative Commons Attribution 3.0 Portugal", ["CC BY"]),
        ("CC BY 3.0 de Ana Ruiz", ["CC BY"]),
        ("cc-by-sa-40", ["CC BY-SA 4.0"]),
        ("Text CC BY 4.0, pictures CC BY-ND 4.0", ["CC BY 4.0", "CC BY-ND 4.0"]),
        ("CC BY Sandra, 2019", ["CC BY"]),
        ("Creative Commons Attribution - Pas d'Utilisation Commerciale 4.0", []),
        ("Creative Commons Atribución - uso no lucrativo", []),
        ("All rights reserved. Creative Commons does not apply.", []),
    ],
)
def test_a_licence_is_found_by_its_address_or_its_name(text, names):
    assert [licence.name for licence in licences_in(text)] == names


def test_an_address_takes_a_version():
    addresses = [licences_in(text)[0].address for text in ("CC BY-SA", "CC BY-SA 3.0 NL", "CC0")]
    assert addresses == [
        None,
        "https://creativecommons.org/licenses/by-sa/3.0/nl/",
        "https://creativecommons.org/publicdomain/zero/1.0/",
    ]


def test_nl_loms_values_have_the_addresses_that_their_owner_gives(official_folder):
    vdex = (official_folder("edustandaard") / "copyrightsandotherrestrictions_nllom_20131202.xml").read_text(
        "utf-8"
    )
    pairs = re.findall(r"<termIdentifier>(cc-.*?)<.*?<dc:identifier>http(.*?)<", vdex, re.DOTALL)
    assert len(pairs) == 12
    assert [(value, licences_in(value)[0].address.removeprefix("https")) for value, _ in pairs] == pairs
