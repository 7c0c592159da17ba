"""What ../shared/facts/vdex.md says about the real files."""

from collections import Counter
from itertools import pairwise

from lxml import etree

from tests.support import codes, ids, vocabulary_of


def raw_elements(content, name):
    parser = etree.XMLParser(load_dtd=False, no_network=True)
    return etree.fromstring(content, parser).iter(f"{{*}}{name}")


def test_every_file_loads_with_no_term_lost_or_invented(everything, shared):
    assert everything.problems == []
    own = [each for each in everything.vocabularies.values() if not each.bundled]
    on_disk = [
        path
        for name in ("agrega", "edustandaard", "other-vdex")
        for path in (shared / "data" / name).rglob("*")
    ]
    assert Counter(file.name for each in own for file in each.files) == Counter(
        each.name for each in on_disk if each.is_file()
    )
    for vocabulary in own:
        (original,) = [
            file for file in vocabulary.files if len(vocabulary.files) == 1 or file.name.endswith("_es.xml")
        ]
        stated = {" ".join(each.text.split()) for each in raw_elements(original.content(), "termIdentifier")}
        assert set(vocabulary.terms) == stated, vocabulary.id
        assert all(vocabulary.paths(term) or term.use for term in vocabulary.terms.values())


AGREGA = [
    ("arbol-curricular", "Árbol curricular LOE 2006", "discipline", 3705),
    ("etb-lre", "ETB-LRE MEC-CCAA V.1.0", "discipline", 4911),
    ("nivel-educativo", "Nivel educativo LOM-ESv1.0", "educational level", 156),
    ("accesibilidad", "Accesibilidad LOM-ESv1.0", "accessibility restrictions", 90),
    ("competencia", "Competencia LOM-ESv1.0", "competency", 62),
]


def test_the_agrega_five_in_seven_languages(everything):
    for name, source, purpose, terms in AGREGA:
        vocabulary = everything.vocabulary(name)
        assert (vocabulary.source, vocabulary.settings.purpose, len(vocabulary.terms)) == (
            source,
            purpose,
            terms,
        )
        assert {tuple(sorted(term.captions)) for term in vocabulary.terms.values()} == {
            ("ca", "en", "es", "eu", "fr", "gl", "va")
        }


def test_the_faults_in_the_official_files_are_found(everything):
    findings = [finding for each in everything.vocabularies.values() for finding in each.findings]
    assert codes(findings).count("language-mismatch") == 9
    tree = everything.vocabulary("arbol-curricular")
    differing = Counter(each.file[-6:-4] for each in tree.findings if each.code == "translation-differs")
    assert differing == {"ca": 10, "en": 10, "eu": 2}
    assert (
        tree.term("5.1.11.1.11").captions["eu"]
        == tree.term("5.1.11.2.8").captions["eu"]
        == "Lantokiko prestakuntza"
    )
    assert len(everything.vocabulary("vocabLOMES").terms) == 354


KNOWN_PATHS = [
    ("arbol-curricular", "6.1.2.48", ["6 6.1 6.1.2 6.1.2.48"]),
    ("arbol-curricular", "7.6.2.2.3", ["7 7.6 7.6.2 7.6.2.2 7.6.2.2.3", "7 7.8 7.8.2 7.8.2.2 7.6.2.2.3"]),
    ("arbol-curricular", "7.8.2.2.3.1", ["7 7.8 7.8.2 7.8.2.2 7.6.2.2.3 7.8.2.2.3.1"]),
    ("etb-lre", "790", ["M70 M70.40 1143 790"]),
    ("etb-lre", "441", ["M70 M70.90 441", "M70 M70.20 968 1465 441"]),
    (
        "etb-lre",
        "15",
        ["M60 386 1369 4158 195 1937 4270 15", "M70 M70.40 1143 875 977 195 1937 4270 15", "872 109 15"],
    ),
]


def test_known_paths(everything):
    for name, identifier, expected in KNOWN_PATHS:
        vocabulary = everything.vocabulary(name)
        assert [" ".join(ids(path)) for path in vocabulary.paths(vocabulary.term(identifier))] == expected


def test_every_path_of_etb_is_a_true_chain(everything):
    etb = everything.vocabulary("etb-lre")
    (spanish,) = (file for file in etb.files if file.name.endswith("_es.xml"))
    stated = [
        [part.text.strip() for part in each] for each in raw_elements(spanish.content(), "relationship")
    ]
    links = {(parent, child) for parent, child, kind in stated if kind.startswith("TE")}
    children = {child for _, child in links}
    paths = [tuple(ids(path)) for term in etb.terms.values() for path in etb.paths(term)]
    assert (len(links), len(paths), len(set(paths)), max(map(len, paths))) == (5018, 9818, 9818, 17)
    assert all(path[0] not in children and set(pairwise(path)) <= links for path in paths)


TAXONOMIES = ["arbol-curricular", "nivel-educativo", "accesibilidad", "competencia"]


def test_the_paths_of_the_taxonomies_are_their_nesting(everything):
    for name in TAXONOMIES:
        vocabulary = everything.vocabulary(name)
        (spanish,) = (file for file in vocabulary.files if file.name.endswith("_es.xml"))
        nesting = [
            [each[0].text.strip() for each in [term, *term.iterancestors("{*}term")]][::-1]
            for term in raw_elements(spanish.content(), "term")
        ]
        assert sorted(
            ids(path) for term in vocabulary.terms.values() for path in vocabulary.paths(term)
        ) == sorted(nesting)


def test_the_shape_of_etb(everything):
    etb = everything.vocabulary("etb-lre")
    tops = ids(etb.children(None, "es"))
    assert (len(tops), len(etb.unplaced), tops[:2]) == (331, 314, ["M10", "M20"])
    assert [each.startswith("M") for each in tops[:18]] == [True] * 17 + [False]
    assert sum(len(term.related) for term in etb.terms.values()) == 2 * 1102
    assert sum(len(term.broader) > 1 for term in etb.terms.values()) == 383
    assert len(etb.paths(etb.term("2083"))) == 15


def test_a_scope_keeps_national_terms_and_the_regions_own(everything):
    tree = everything.vocabulary("arbol-curricular")
    kept = Counter(
        child.descriptions.get("es")
        for term in tree.terms.values()
        for child in tree.children(term, "es", "CM")
    )
    assert {"MEC", "CM", "CM, MA"} <= kept.keys()
    assert all(scope is None or scope == "MEC" or "CM" in scope for scope in kept)


def test_edustandaard(everything):
    levels = everything.vocabulary("nl-leerniveaus")
    (bachelor,) = (term for term in levels.terms.values() if term.id.startswith("f33b30ee"))
    assert [term.captions["nl"] for term in levels.first_path(bachelor)] == ["HBO", "HBO - Bachelor"]
    assert (levels.excerpt, levels.languages) == (True, ("nl",))
    assert "dangling-relationship" not in codes(levels.findings)
    namesakes = [
        each
        for each in everything.vocabularies.values()
        if each.identifier == "bve_domeinoverstijgende_vakken"
    ]
    assert sorted(len(each.terms) for each in namesakes) == [10, 50]


def test_scolomfr_is_reversed_by_the_known_list_and_lint_would_suggest_it(everything, shared):
    levels = everything.vocabulary("22-v3.2.0")
    assert [term.captions["fr"] for term in levels.children(None, "fr")] == [
        "Niveau éducatif détaillé (2015-)"
    ]
    unknown = vocabulary_of((shared / "data/other-vdex/scolomfr/v3.2.0/22.vdex").read_bytes())
    assert "reversed-relationships" in codes(unknown.findings)
