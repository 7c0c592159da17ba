import pytest

from tests.support import ODD_IDENTIFIERS, app_for, relationship, term, vdex, write_files


@pytest.fixture(scope="session")
def garden_folder(tmp_path_factory):
    """A small thesaurus with one of everything, and a list of awkward identifiers."""
    garden = vdex(
        term(
            "plants",
            {"en": "Plants", "es": "Plantas", "va": "Plantes"},
            term("tree", {"en": "Tree", "es": "Árbol"}, term("oak", {"en": "Oak", "es": "Roble"})),
            term("herb", {"en": "Herb <b>&"}),
            validIndex="false",
        ),
        term("timber", {"en": "Timber", "es": "Madera"}),
        term("quercus", {"en": "Quercus"}),
        relationship("timber", "NT", "oak"),
        relationship("tree", "RT", "timber"),
        relationship("quercus", "USE", "oak"),
        relationship("oak", "exact", "42", "http://other.example/trees.xml"),
        relationship("oak", "TT", "plants"),
        name="Garden",
    )
    odd = vdex(*(term(each, f"Odd {number}") for number, each in enumerate(ODD_IDENTIFIERS)))
    return write_files(tmp_path_factory.mktemp("garden"), {"garden.xml": garden, "odd.xml": odd})


@pytest.fixture(scope="session")
def garden_app(garden_folder):
    table = {"purpose": "discipline", "source": "http://old.example/lists/garden.xml", "status": "withdrawn"}
    table["aliases"] = ["https://older.example/vocabularies/plants.xml", "Garden v1"]
    return app_for(garden_folder, vocabularies={"garden": table})


@pytest.fixture
def garden(garden_app):
    return garden_app.test_client()
