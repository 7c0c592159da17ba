import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from tests.support import VDEX, ids, relationship, term, vdex, vocabulary_of
from vdexserver.formats.vdex.reader import read_vdex
from vdexserver.formats.vdex.writer import write_vdex
from vdexserver.model.building import build_vocabulary

SCHEMAS = {
    "lax": "lax",
    "flatTokenTerms": "flat",
    "hierarchicalTokenTerms": "hierarchical",
    "thesaurus": "thesaurus",
    "glossaryOrDictionary": "glossary",
}
EVERY_ELEMENT = f"""<vdex xmlns="{VDEX}" xmlns:x="urn:x" language="en" orderSignificant="true">
  <vocabName><langstring>All</langstring><langstring language="nl">Alles</langstring></vocabName>
  <vocabIdentifier isRegistered="true">urn:all</vocabIdentifier>
  <term validIndex="false" orderSignificant="false"><termIdentifier>a</termIdentifier>
    <caption><langstring>A &amp; &lt;b></langstring><langstring language="nl">Aa</langstring></caption>
    <description><langstring>About</langstring></description>
    <mediaDescriptor><mediaLocator>a.png</mediaLocator>
      <interpretationNote><langstring>A picture</langstring></interpretationNote></mediaDescriptor>
    <metadata><x:note kind="1">on a term</x:note></metadata>
    <term><termIdentifier>c</termIdentifier><caption><langstring>C</langstring></caption></term>
    <term><termIdentifier>b</termIdentifier><caption><langstring>B</langstring></caption></term>
    <x:extension>kept</x:extension>
  </term>
  <relationship><relationshipIdentifier>r1</relationshipIdentifier><sourceTerm>b</sourceTerm>
    <targetTerm vocabularyIdentifier="urn:other">z</targetTerm>
    <relationshipType source="urn:types">exact</relationshipType>
    <metadata><x:note>on a relationship</x:note></metadata></relationship>
  <metadata><x:note>on the vocabulary</x:note></metadata>
</vdex>"""


def canonical(fragments):
    return [etree.canonicalize(each, rewrite_prefixes=True) for each in fragments]


def facts(vocabulary):
    language = vocabulary.default_language
    return {
        "head": (
            vocabulary.names,
            vocabulary.identifier,
            vocabulary.is_registered,
            vocabulary.languages,
            language,
        ),
        "flags": (
            vocabulary.excerpt,
            canonical(vocabulary.metadata),
            ids(vocabulary.children(None, language)),
        ),
        "relationships": [
            (*each[:3], *each[4:7], canonical(each.metadata)) for each in vocabulary.relationships
        ],
        "terms": {
            each.id: (
                *(
                    each.captions,
                    each.descriptions,
                    each.alt_labels(),
                    each.selectable,
                    each.media,
                    each.links,
                ),
                canonical(each.metadata + each.extensions),
                [ids(group) for group in (vocabulary.children(each, language), each.related, each.use)],
                [ids(path) for path in vocabulary.paths(each)],
            )
            for each in vocabulary.terms.values()
        },
    }


def read_back(vocabulary):
    return build_vocabulary("back", [read_vdex(write_vdex(vocabulary), "back.xml")], vocabulary.settings)


def test_every_element_is_read_and_written():
    vocabulary = vocabulary_of(EVERY_ELEMENT)
    assert vocabulary.term("a").media == (("a.png", {"en": "A picture"}),)
    assert facts(read_back(vocabulary)) == facts(vocabulary)
    written = write_vdex(vocabulary).decode()
    for kept in ("on a term", "on a relationship", "on the vocabulary", "kept", "r1", "urn:types", "About"):
        assert kept in written


def test_one_language():
    written = vocabulary_of(write_vdex(vocabulary_of(EVERY_ELEMENT), "nl"))
    assert (written.names, written.term("a").captions) == ({"nl": "Alles"}, {"nl": "Aa"})
    assert written.term("b").captions == {"en": "B"}


def test_reversed_relationships_are_written_the_standard_way_and_not_reversed_again():
    vocabulary = vocabulary_of(
        vdex(term("a"), term("b"), relationship("a", "BT", "b")), reverse_relationships=True
    )
    assert ids(vocabulary_of(write_vdex(vocabulary)).term("b").broader) == ["a"]
    assert ids(read_back(vocabulary).term("b").broader) == ["a"]


TEXT = st.text(st.characters(codec="utf-8", categories=["L", "N", "P", "S", "Zs"]), min_size=1, max_size=8)


@given(st.lists(st.tuples(TEXT, TEXT), max_size=5))
def test_any_text_reads_back(pairs):
    vocabulary = vocabulary_of(vdex(*(term(*pair) for pair in pairs)))
    assert facts(read_back(vocabulary)) == facts(vocabulary)


def test_every_real_vocabulary_reads_back_the_same(everything):
    for vocabulary in everything.vocabularies.values():
        assert facts(read_back(vocabulary)) == facts(vocabulary), vocabulary.id


@pytest.mark.parametrize("one_language", [False, True])
def test_every_real_vocabulary_is_written_valid_under_its_profile(everything, shared, one_language):
    schemas = {
        profile: etree.XMLSchema(file=shared / f"data/xsd/vdex/imsvdex_v1p0_{name}.xsd")
        for profile, name in SCHEMAS.items()
    }
    for vocabulary in everything.vocabularies.values():
        root = etree.fromstring(write_vdex(vocabulary, vocabulary.default_language if one_language else None))
        # The schemas demand a schema for whatever metadata holds, and the owners' are not at hand.
        for metadata in root.iter(f"{{{VDEX}}}metadata"):
            metadata[:] = []
        schema = schemas[root.get("profileType")]
        schema.validate(root)
        faults = [each.message for each in schema.error_log]
        if not vocabulary.bundled and not vocabulary.settings.download:
            faults = [each for each in faults if "anyURI" not in each]
        assert not faults or not vocabulary.terms, (vocabulary.id, faults[:2])
