"""SKOS files in a data folder."""

import json

import pytest
import rdflib

from tests.catalogue.samples import PREFIXES, scheme
from tests.support import catalogue_of, codes, run_cli, term, vdex, write_files
from vdexserver.catalogue.live import LiveCatalogue
from vdexserver.catalogue.progress import reading_shown
from vdexserver.cli.output import reading_progress
from vdexserver.config.known import unused_tables
from vdexserver.config.settings import load_settings
from vdexserver.model.addresses import Addresses
from vdexserver.model.errors import NotFound

SOILS = scheme("soils", "Clay", "Sand")
TWO_SCHEMES = SOILS + scheme("tools", "Spade")


def terms_by_id(catalogue):
    own = (vocabulary for vocabulary in catalogue.vocabularies.values() if not vocabulary.bundled)
    return {vocabulary.id: list(vocabulary.terms) for vocabulary in own}


@pytest.mark.parametrize(
    ("name", "syntax"),
    [
        ("garden.ttl", "turtle"),
        ("garden.nt", "nt"),
        ("garden.RDF", "xml"),
        ("garden.xml", "xml"),
        ("garden.jsonld", "json-ld"),
        ("garden.skos.json", "json-ld"),
    ],
)
def test_every_syntax_is_served_under_its_files_name(tmp_path, name, syntax):
    content = rdflib.Graph().parse(data=SOILS).serialize(format=syntax, encoding="utf-8")
    catalogue = catalogue_of(tmp_path, {name: content})
    (match,) = catalogue.sources.resolve("https://ex.org/soils", "https://ex.org/soils/c2")
    assert (match.vocabulary.id, match.term.captions) == ("garden", {"en": "Sand"})
    assert [(file.name, file.content()) for file in match.vocabulary.files] == [(name, content)]
    assert catalogue.problems + catalogue.unserved == []


@pytest.mark.parametrize(
    ("term_id", "expected"), [("uri", "https://ex.org/soils/c1"), ("notation", "01"), ("segment", "c1")]
)
def test_a_table_chooses_the_term_ids(tmp_path, term_id, expected):
    catalogue = catalogue_of(tmp_path, {"garden.ttl": SOILS}, vocabularies={"garden": {"term_id": term_id}})
    assert catalogue.vocabulary("garden").term("01").id == expected


def test_json_ld_may_have_its_context_at_the_end(tmp_path):
    concept = {"id": "urn:x:1", "type": "Concept", "prefLabel": "Clay", "definition": "wet " * 20_000}
    context = {"@vocab": "http://www.w3.org/2004/02/skos/core#", "id": "@id", "type": "@type"}
    catalogue = catalogue_of(tmp_path, {"garden.json": json.dumps(concept | {"@context": context})})
    assert terms_by_id(catalogue) == {"garden": ["urn:x:1"]}


def test_each_scheme_is_a_vocabulary_and_the_files_table_is_for_all(tmp_path):
    tables = {"garden": {"term_id": "notation"}, "garden-tools": {"term_id": "segment"}}
    catalogue = catalogue_of(tmp_path, {"garden.ttl": TWO_SCHEMES}, vocabularies=tables)
    assert terms_by_id(catalogue) == {"garden-soils": ["01", "02"], "garden-tools": ["c1"]}
    assert unused_tables(catalogue.settings.vocabularies, catalogue.vocabularies) == []


def test_a_table_picks_one_scheme_by_its_uri(tmp_path):
    tables = {"kit": {"identifiers": ["https://ex.org/tools"]}}
    catalogue = catalogue_of(tmp_path, {"garden.ttl": TWO_SCHEMES}, vocabularies=tables)
    assert list(catalogue.vocabularies) == ["garden-soils", "kit"]


def test_schemes_whose_uris_end_alike_are_named_by_what_differs(tmp_path):
    content = scheme("soils/scheme", "Clay") + scheme("tools/scheme", "Spade")
    assert list(catalogue_of(tmp_path, {"g.ttl": content}).vocabularies) == ["g-soils", "g-tools"]


def test_language_files_merge(tmp_path):
    files = {"garden_en.ttl": SOILS, "garden_nl.ttl": scheme("soils", "Klei", "Zand", language="nl")}
    garden = catalogue_of(tmp_path, files).vocabulary("garden")
    assert garden.term("01").captions == {"en": "Clay", "nl": "Klei"}


@pytest.mark.parametrize("tables", [{}, {"garden": {"files": ["garden*"], "source": "Our garden"}}])
def test_the_vdex_that_was_converted_from_it_keeps_its_id_and_source(tmp_path, tables):
    converted = {
        f"garden_{language}.xml": vdex(
            term("01", caption), language=language, identifier="https://ex.org/soils"
        )
        for language, caption in (("en", "Clay"), ("es", "Arcilla"))
    }
    before = catalogue_of(tmp_path, converted, vocabularies=tables).vocabulary("garden")
    catalogue = catalogue_of(tmp_path, {"garden.ttl": SOILS}, vocabularies=tables)
    assert list(catalogue.vocabularies) == ["garden", "garden-skos"]
    assert catalogue.vocabulary("garden").digest == before.digest
    assert [match.vocabulary.id for match in catalogue.sources.resolve(before.source, "01")] == ["garden"]
    assert set(codes(catalogue.vocabulary("garden-skos").findings)) == {"duplicate-vocabulary"}


def test_no_skos_file_changes_the_id_of_a_vdex_file(tmp_path):
    files = {"v1/list.xml": vdex(term("a", "A")), "v2/list.xml": vdex(term("b", "B")), "list-v2.ttl": SOILS}
    assert terms_by_id(catalogue_of(tmp_path, files))["list-v2"] == ["b"]


def test_it_replaces_a_bundled_vocabulary_only_by_the_operators_table(tmp_path):
    catalogue = catalogue_of(tmp_path, {"lom-cost.ttl": SOILS}, bundled=True)
    assert (catalogue.vocabulary("lom-cost").bundled, list(terms_by_id(catalogue))) == (
        True,
        ["lom-cost-skos"],
    )
    catalogue = catalogue_of(tmp_path, {}, bundled=True, vocabularies={"lom-cost": {"term_id": "notation"}})
    assert terms_by_id(catalogue) == {"lom-cost": ["01", "02"]}


@pytest.mark.parametrize("broken", [SOILS[:-20], ""], ids=["cut short", "emptied"])
def test_a_change_shows_and_a_fault_leaves_the_last_good_version(tmp_path, broken):
    folder = write_files(tmp_path / "data", {"garden.ttl": SOILS})
    settings = load_settings(data_dirs=[folder], bundled=False)
    live, late = LiveCatalogue(settings, shared=tmp_path), LiveCatalogue(settings, shared=tmp_path)
    for content in (scheme("soils", "Loam"), broken):
        write_files(folder, {"garden.ttl": content})
        live.refresh()
    late.refresh()
    for catalogue in (live.current, late.current):
        assert catalogue.vocabulary("garden").term("01").captions == {"en": "Loam"}
        assert codes(catalogue.findings(catalogue.vocabulary("garden"))) == ["unreadable"]


def test_a_broken_or_too_large_file_is_a_problem(tmp_path):
    files = {"cut.ttl": SOILS[:-20], "large.ttl": SOILS + "#" * 1024 * 1024}
    cut, large = catalogue_of(tmp_path, files, max_file_mb=1).problems
    assert ("Not valid Turtle" in cut.message, "max_file_mb" in large.message) == (True, True)


def test_progress_is_shown_while_a_large_file_is_parsed_and_only_then(tmp_path, capsys):
    with reading_shown(reading_progress):
        catalogue_of(tmp_path, {"large.ttl": SOILS + "#" * 1024 * 1024, "small.ttl": TWO_SCHEMES})
        catalogue_of(tmp_path, {})
    assert capsys.readouterr().err == "Reading large.ttl ...\n"


@pytest.mark.parametrize("term_id", ["uri", "notation"])
def test_a_language_file_may_hold_nothing_but_labels(tmp_path, term_id):
    tree = SOILS + "<https://ex.org/soils/c2> skos:broader <https://ex.org/soils/c1> ."
    labels = PREFIXES + "".join(
        f'<https://ex.org/soils/{name}> skos:prefLabel "{label}"@nl .'
        for name, label in (("c1", "Klei"), ("c2", "Zand"))
    )
    files = {"garden_en.ttl": tree, "garden_nl.ttl": labels}
    table = {"term_id": term_id, "default_language": "nl"}
    garden = catalogue_of(tmp_path, files, vocabularies={"garden": table}).vocabulary("garden")
    sand = garden.term("c2")
    assert (sand.captions, sand.broader) == ({"en": "Sand", "nl": "Zand"}, (garden.term("c1"),))
    assert garden.findings == ()


def test_files_with_one_scheme_are_told_how_to_become_one(tmp_path):
    more = PREFIXES + "<https://ex.org/soils/c3> a skos:Concept; skos:inScheme <https://ex.org/soils> ."
    catalogue = catalogue_of(tmp_path, {"a.ttl": SOILS, "b.ttl": more})
    (warning,) = [f for f in catalogue.vocabulary("b").findings if f.code == "duplicate-vocabulary"]
    assert "a.ttl has the concept scheme" in warning.message
    assert "vdexserver convert" in warning.message


def test_skos_that_we_wrote_without_a_base_url_keeps_no_loopback_address(tmp_path):
    write_files(tmp_path, {"plan.csv": "id,caption_en\n1,Soil\n"})
    written = run_cli("convert", tmp_path / "plan.csv", "--to", "turtle", "--output", "-").stdout
    assert "127.0.0.1" in written
    plan = catalogue_of(tmp_path / "data", {"plan.ttl": written}).vocabulary("plan")
    assert (plan.source, plan.term("1").uri) == (None, None)


@pytest.mark.parametrize("source", [None, "https://ex.org/list"])
@pytest.mark.parametrize("term_uri", ["fragment", "path"])
def test_a_term_is_found_by_the_uri_that_is_made_for_it(tmp_path, source, term_uri):
    table = {"term_uri": term_uri} | ({"source": source} if source else {})
    catalogue = catalogue_of(tmp_path, {"list.xml": vdex(term("a/b c"))}, vocabularies={"list": table})
    vocabulary = catalogue.vocabulary("list")
    uri = Addresses("https://host.example/").term_uri(vocabulary, vocabulary.term("a/b c"))
    assert vocabulary.term(uri).id == "a/b c"
    assert bool(vocabulary.find(uri)) == (term_uri == "path")
    with pytest.raises(NotFound):
        vocabulary.term("https://other.example/list#a%2Fb%20c")


@pytest.mark.parametrize("table", [{}, {"source": "https://mine.example/list"}])
def test_skos_beside_its_vdex_takes_no_spelling_of_the_source(tmp_path, table):
    write_files(tmp_path, {"garden.ttl": SOILS + '<https://ex.org/soils> skos:prefLabel "Our soils"@en .'})
    converted = run_cli("convert", tmp_path / "garden.ttl", "--to", "vdex", "--output", tmp_path / "plot.xml")
    assert converted.exit_code == 0
    catalogue = catalogue_of(tmp_path, {}, vocabularies={"plot": table})
    for spelling in ("Our soils", "https://ex.org/soils"):
        assert [match.vocabulary.id for match in catalogue.sources.resolve(spelling, "01")] == ["plot"]
