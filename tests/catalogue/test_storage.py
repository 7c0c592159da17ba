"""What a start takes from the cache."""

from dataclasses import fields

import pytest

from tests.catalogue.samples import mapping_table, scheme, slo_goals
from tests.support import catalogue_of, relationship, term, vdex
from vdexserver.catalogue.files import reading

FILES = slo_goals() | {
    "trees_en.xml": vdex(
        term("1", "Trees", term("2", "Oak")), term("3", "Acorn"), relationship("2", "RT", "3")
    ),
    "trees_es.xml": vdex(term("1", "Árboles", term("2", "Roble")), language="es"),
    "garden.ttl": scheme("soils", "Clay") + scheme("tools", "Spade"),
    "cut.ttl": scheme("soils", "Clay")[:-9],
    "m.csv": mapping_table("tuin", ("1", "u1", "Klei")),
}


@pytest.fixture
def load(tmp_path):
    def load(files=(), **settings):
        return catalogue_of(tmp_path / "data", dict(files), **{"cache_dir": tmp_path / "cache"} | settings)

    return load


@pytest.fixture
def parsed(monkeypatch):
    """The names of the files that are parsed."""
    names, parse = [], reading._parse

    def parse_and_note(file, *arguments):
        names.append(file.path.name)
        return parse(file, *arguments)

    monkeypatch.setattr(reading, "_parse", parse_and_note)
    return names


def everything_in(catalogue):
    def values(thing):
        return [repr(getattr(thing, field.name)) for field in fields(thing)]

    described = [
        (values(vocabulary), [values(term) for term in vocabulary.terms.values()])
        for vocabulary in catalogue.vocabularies.values()
    ]
    return described, catalogue.problems


def test_a_second_start_parses_nothing_and_gives_the_same(load, parsed):
    first = load(FILES)
    assert len(parsed) == len(FILES)
    second = load(FILES)
    assert (everything_in(second), len(parsed)) == (everything_in(first), len(FILES))
    trees = second.vocabulary("trees")
    assert trees.term("2").related == (trees.term("3"),)


def test_only_a_changed_file_is_parsed_again(load, parsed):
    load(FILES)
    parsed.clear()
    changed = {"trees_es.xml": FILES["trees_es.xml"].replace("Roble", "Ruble")}
    catalogue = load(changed, vocabularies={"garden": {"term_id": "notation"}})
    assert parsed == ["trees_es.xml"]
    assert catalogue.vocabulary("trees").term("2").captions == {"en": "Oak", "es": "Ruble"}
    assert list(catalogue.vocabulary("garden-soils").terms) == ["01"]


def test_a_limit_that_is_lowered_holds_for_what_is_cached(load):
    load({"trees.xml": FILES["trees_en.xml"]})
    assert "max_nesting" in load(max_nesting=1).problems[0].message


@pytest.mark.parametrize(
    "damage",
    [lambda own, other: b"", lambda own, other: own[:-5] + b"\xff" * 5, lambda own, other: other],
    ids=["emptied", "overwritten", "swapped"],
)
def test_a_damaged_cache_costs_no_answer(load, tmp_path, damage):
    expected = everything_in(load(FILES))
    paths = sorted(tmp_path.glob("cache/*.cached"))
    contents = [path.read_bytes() for path in paths]
    for number, path in enumerate(paths):
        path.write_bytes(damage(contents[number], contents[number - 1]))
    assert everything_in(load()) == expected


def test_without_a_cache_each_vdex_and_skos_file_is_parsed_once(load, tmp_path, parsed):
    (tmp_path / "file").touch()
    without = load(FILES, cache_dir=tmp_path / "file/cache")
    assert [parsed.count(name) for name in ("trees_en.xml", "trees_es.xml", "garden.ttl")] == [1, 1, 1]
    assert everything_in(without) == everything_in(load())


def test_a_long_chain_of_terms_is_kept(load):
    terms = [term(str(number), "Link") for number in range(1500)]
    links = [relationship(str(number), "NT", str(number + 1)) for number in range(1499)]
    load({"chain.xml": vdex(*terms, *links)})
    chain = load().vocabulary("chain")
    assert len(chain.first_path(chain.term("1499"))) == 1500
