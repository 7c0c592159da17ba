"""The list of known vocabularies finds its own files, and no stranger's."""

from pathlib import Path

import pytest

from tests.support import ROOT, catalogue_of, run_cli, term, vdex
from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.model.errors import NotFound

BUNDLED = ROOT / "data/vdex"
PURL = "http://purl.edustandaard.nl/"


def test_bundled_files_pass_lint_with_no_finding() -> None:
    result = run_cli("lint", BUNDLED)
    assert (result.exit_code, result.stdout) == (0, "")


def test_each_bundled_file_is_one_known_vocabulary(bundled: Catalogue) -> None:
    assert bundled.vocabularies.keys() == {
        path.stem.removesuffix("-excerpt") for path in BUNDLED.rglob("*.xml")
    }
    for vocabulary in bundled.vocabularies.values():
        assert vocabulary.settings.source and vocabulary.settings.elements, vocabulary
        assert "en" in vocabulary.notes and vocabulary.origin, vocabulary


@pytest.mark.parametrize(
    ("name", "id"),
    [
        ("PODPL_01_competencia_LOM-ES_es.xml", "competencia"),
        ("PODPL_01_accesibilidad_LOM-ES_es.xml", "accesibilidad"),
        ("PODPL_01_nivel_educativo_LOM-ES_es.xml", "nivel-educativo"),
        ("PODPL_02_arbol_curricular_LOE_2006_es.xml", "arbol-curricular"),
        ("ETB-LRE MEC-CCAA V.1.0_es.xml", "etb-lre"),
        ("es/Árbol curricular LOE 2006.xml", "arbol-curricular"),
        ("vdex_classification_discipline_czp_20060628.xml", "nl-discipline"),
        ("vdex_context_lomv1p0_20060628.xml", "lom-context"),
    ],
)
def test_other_distributions_are_known_by_name(name: str, id: str, tmp_path: Path) -> None:
    catalogue = catalogue_of(tmp_path, {name: vdex(term("1", "uno"), language="es")})
    assert list(catalogue.vocabularies) == [id]


@pytest.mark.parametrize(
    "name",
    [
        "competencias_digitales.xml",
        "Arbol_curricular_LOMLOE_2020_es.xml",
        "Arbol_curricular_LOE_2006_ampliado_es.xml",
        "vdex_context_czp_20071115.xml",
    ],
)
def test_a_stranger_is_not_taken_for_a_known_vocabulary(name: str, tmp_path: Path) -> None:
    catalogue = catalogue_of(tmp_path, {name: vdex(term("1", "uno"), language="es")})
    (vocabulary,) = catalogue.vocabularies.values()
    assert vocabulary.id not in catalogue.settings.vocabularies
    assert vocabulary.settings.source is None


def test_medium_has_three_meanings(bundled: Catalogue) -> None:
    matches = bundled.sources.resolve("LOMv1.0", "medium")
    assert sorted(match.vocabulary.settings.elements for match in matches) == [
        ("5.3",),
        ("5.4",),
        ("5.8",),
    ]


@pytest.mark.parametrize(
    ("name", "value"), [("requirement_type", "webbrowser"), ("requirement_type_webbrowser", "firefox")]
)
def test_dutch_additions_are_not_ieee_values(name: str, value: str, bundled: Catalogue) -> None:
    (match,) = bundled.sources.resolve(f"{PURL}vdex_{name}_lomv1p0_20060628.xml", value)
    assert match.term.id == value
    with pytest.raises(NotFound):
        bundled.sources.resolve("LOMv1.0", value)


def test_a_value_with_a_colon_resolves(bundled: Catalogue) -> None:
    (match,) = bundled.sources.resolve("LOM-ESv1.0", "creative commons: attribution", ["6.2"])
    assert match.term.id == "creative commons: attribution"
