"""The form of languages, dates, durations, sizes, MIME types, vCards and age ranges."""

import pytest

from tests.lom.samples import VCARD, as_ims, changed, faults, ieee, lom_es, nl_lom

RECORDS = {"es": lom_es(), "nl": nl_lom()}


@pytest.mark.parametrize(
    ("profile", "old", "new", "expected"),
    [
        ("es", ">es</language>", ">ninguno</language>", None),
        ("es", ">es</language>", ">es-AR</language>", None),
        ("es", ">es</language>", ">español</language>", "error invalid-value 1.3"),
        ("es", ">es</language>", ">sp</language>", "warning invalid-value 1.3"),
        ("es", ">va<", ">ninguno<", "error invalid-value 3.4"),
        ("nl", ">nl</language>", ">x-none</language>", None),
        ("nl", ">nl</language>", ">nl-NL</language>", "error invalid-value 1.3"),
        ("nl", ' language="nl"', "", "warning string-language 1.2"),
        (
            "nl",
            "Kikkers</string>",
            'Kikkers</string><string language="nl">Padden</string>',
            "warning string-language 1.2",
        ),
        ("es", "2024-02-29", "2024", None),
        ("es", "2024-02-29", "2024-02-29T10:00:00.0+01:00", None),
        ("es", "2024-02-29", "2023-02-29", "error invalid-value 2.3.3"),
        ("es", "2024-02-29", "29/02/2024", "error invalid-value 2.3.3"),
        ("es", "2024-02-29", "2024-02-29T10:00:00Z", "error invalid-value 2.3.3"),
        ("nl", "2024-02-29", "2024-02-29T10:00:00Z", "warning invalid-value 2.3.3"),
        ("es", "PT5M", "P7DT", None),
        ("es", "PT5M", "PT", "error invalid-value 4.7"),
        ("nl", "PT5M", "5 min", "error invalid-value 5.9"),
        ("es", ">10<", ">10 MB<", "error invalid-value 4.2"),
        ("es", "text/html", "image/svg+xml", None),
        ("es", "text/html", "html", "error invalid-value 4.1"),
        ("es", "text/html", "non-digital", "error invalid-value 4.1"),
        ("es", VCARD, "BEGIN:VCARD VERSION 3.0 FN:Ada END:VCARD", None),
        ("es", VCARD, VCARD.replace("\n", r"\n") + r"\n", None),
        ("es", VCARD, VCARD.replace(":VCARD", ": vCard"), None),
        ("es", VCARD, VCARD.removesuffix("END:VCARD"), "error invalid-value 2.3.2"),
        ("es", ">final<", ">final\xa0<", "error invalid-value 2.2"),
        ("nl", ">final<", ">\u200bfinal<", "warning invalid-value 2.2"),
        ("es", ">index.html<", ">índice\xa01.html<", None),
        ("es", VCARD, "Ada", "error invalid-value 2.3.2"),
        ("es", VCARD, "begin:vcard\nfn:Ada\nend:vcard", "warning invalid-value 2.3.2"),
        ("nl", "12-14", "16+", None),
        ("nl", "12-14", "16-*", None),
        ("nl", "12-14", "*", None),
        ("nl", "12-14", "*-12", "error invalid-value 5.7"),
        ("nl", "12-14", "14-12", "error invalid-value 5.7"),
        ("nl", "12-14", "pubers", "error invalid-value 5.7"),
        ("nl", '"x-none">12-14', '"nl">12-14', "warning string-language 5.7"),
    ],
)
def test_form(school, profile, old, new, expected):
    assert faults(school, changed(RECORDS[profile], old, new)) == ([expected] if expected else [])


def test_ims_allows_a_zone_after_whole_seconds(school):
    assert faults(school, as_ims(changed(nl_lom(), "2024-02-29", "2024-02-29T10:00:00Z"))) == []


def test_only_the_oldest_binding_writes_a_duration_as_a_time(bundled):
    record = ieee("<technical><duration><duration>00:30:00</duration></duration></technical>")
    assert faults(bundled, as_ims(record, "imsmd-1.2.1")) == []
    assert faults(bundled, as_ims(record)) == ["warning invalid-value 4.7"]
    assert faults(bundled, record) == ["error invalid-value 4.7"]
    assert faults(bundled, as_ims(changed(nl_lom(), "PT5M", "00:05:00"))) == ["error invalid-value 5.9"]
