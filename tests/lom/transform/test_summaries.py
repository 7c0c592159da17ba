"""Records as Dublin Core and as schema.org."""

import json

import pytest
import rdflib
from hypothesis import given
from hypothesis import strategies as st

from tests.lom.samples import STAGES, SUBJECTS, classification, ieee, lom_es, path, text, value
from tests.lom.transform.forms import outline, told, transformed
from vdexserver.lom.transform.vcards import read_vcard

SCHEMA = rdflib.Namespace("https://schema.org/")
LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
VCARD_SCRAPS = [
    *'\n \\:;="é',
    "FN",
    "N",
    "ORG",
    "VERSION:2.1",
    ";QUOTED-PRINTABLE",
    ";CHARSET=x",
    ";ENCODING=b",
    "=81",
]


def contribute(role, name):
    entity = f"<entity>BEGIN:VCARD\nFN:{name}\nEND:VCARD</entity>"
    date = f"<date><dateTime>200{len(name)}</dateTime></date>"
    return f"<contribute>{value('role', role)}{entity}{date}</contribute>"


RECORD = ieee(
    "<general><identifier><entry>urn:example:1</entry></identifier>",
    f"{text('title', 'Granotes &amp; gripaus', 'va')}<language>en</language>{text('keyword', 'b', 'x-none')}",
    f"</general><lifeCycle>{contribute('Author', 'Ada')}{contribute('publisher', 'Acme')}",
    f"{contribute('editor', 'Edith')}</lifeCycle>",
    f"<rights>{value('cost', 'no')}{text('description', 'Libre')}</rights>",
    f"<relation>{value('kind', 'isbasedon')}",
    "<resource><identifier><entry>b1</entry></identifier></resource></relation>",
    classification("discipline", path(SUBJECTS, "1=Science", "1.1")),
    classification("Educational Level", path(STAGES, "P=Primary")),
)


def dublin_core(result):
    return [(name, attributes.get(LANGUAGE), text) for name, attributes, text in outline(result.content)[1:]]


def test_dublin_core_follows_annex_b_and_names_the_rest(school):
    result = transformed(school, RECORD, "oai_dc")
    assert dublin_core(result) == [
        ("title", "ca-valencia", "Granotes & gripaus"),
        ("creator", None, "Ada"),
        ("subject", None, "b"),
        ("subject", "en", "Biology"),
        ("subject", None, f"{SUBJECTS}#1.1"),
        ("publisher", None, "Acme"),
        ("contributor", None, "Edith"),
        ("date", None, "2004"),
        ("identifier", None, "urn:example:1"),
        ("source", None, "b1"),
        ("language", None, "en"),
        ("rights", "es", "Libre"),
    ]
    left_out = [finding.element for finding in result.findings]
    assert left_out == ["2.3.3", "2.3.1", "6.1", "9.1", "9.2.1", "9.2.2.1", "9.2.2.2"]


def test_schemaorg_has_terms_with_their_uris_and_captions(school):
    document = json.loads(transformed(school, RECORD, "schemaorg").content)
    biology = {"@language": "en", "@value": "Biology"}
    assert document["about"] == [
        {
            "@type": "DefinedTerm",
            "@id": f"{SUBJECTS}#1.1",
            "name": biology,
            "termCode": "1.1",
            "inDefinedTermSet": SUBJECTS,
        }
    ]
    [alignment] = document["educationalAlignment"]
    assert (alignment["targetName"], alignment["targetUrl"]) == (biology, f"{SUBJECTS}#1.1")
    assert document["author"] == [{"@type": "Person", "name": "Ada"}]
    assert (document["isAccessibleForFree"], document["datePublished"]) == (True, "2004")


@pytest.mark.filterwarnings("ignore::DeprecationWarning:rdflib")
def test_schemaorg_is_json_ld_that_needs_no_network(school):
    graph = rdflib.Graph().parse(data=transformed(school, RECORD, "schemaorg").content, format="json-ld")
    resource = rdflib.URIRef("urn:example:1")
    assert graph.value(resource, rdflib.RDF.type) == SCHEMA.LearningResource
    level = graph.value(resource, SCHEMA.educationalLevel)
    assert (str(level), graph.value(level, SCHEMA.name)) == (f"{STAGES}#P", rdflib.Literal("Primary", "en"))


def test_a_value_has_the_caption_of_the_records_language(school):
    types = [
        row
        for row in dublin_core(transformed(school, lom_es().replace(">va<", ">es<"), "oai_dc"))
        if row[0] == "type"
    ]
    assert types == [("type", "es", "fotografía")]


def test_the_language_of_the_metadata_goes_before_that_of_the_resource(school):
    record = ieee(
        "<general><language>en</language></general><metaMetadata><language>es</language></metaMetadata>",
        f"<educational>{value('learningResourceType', 'photograph', 'LOM-ESv1.0')}</educational>",
    )
    assert ("type", "es", "fotografía") in dublin_core(transformed(school, record, "oai_dc"))


def test_an_unknown_term_keeps_its_entry_and_is_named(school):
    record = ieee(classification("idea", path("Ours", "1=Top", "2=Leaf"), path("Ours", "urn:x:3=Other")))
    result = transformed(school, record, "oai_dc")
    assert [text for _, _, text in dublin_core(result)] == ["Leaf", "Other", "urn:x:3"]
    assert told(result) == ["left-out 9.2", "left-out 9.2.2.1", "left-out 9.2.2.2"]


def test_an_entry_that_is_not_the_caption_is_replaced_and_named(school):
    result = transformed(school, ieee(classification("idea", path(SUBJECTS, "1.2=Chemistry"))), "oai_dc")
    assert (dublin_core(result)[0][2], told(result)) == ("Physics", ["rewritten 9.2"])


def test_a_person_in_two_roles_is_one_contributor(school):
    record = ieee(f"<lifeCycle>{contribute('editor', 'Ada')}{contribute('validator', 'Ada')}</lifeCycle>")
    document = json.loads(transformed(school, record, "schemaorg").content)
    assert document["contributor"] == [{"@type": "Person", "name": "Ada"}]


@pytest.mark.parametrize(
    ("vcard", "agent"),
    [
        ("BEGIN:VCARD VERSION:3.0 FN:A L EMAIL;TYPE=INTERNET:a@b.c ORG:X END:VCARD",
         ("A L", False, ["EMAIL", "ORG"])),
        ("begin:vcard\\nfn:Smith\\, J.\\nend:vcard\\n", ("Smith, J.", False, [])),
        ("BEGIN:VCARD\n    N:Lovelace;Ada;;;\n    END:VCARD", ("Ada Lovelace", False, [])),
        ("BEGIN:VCARD\r\nFN:Ada Love\r\n lace\r\nEND:VCARD", ("Ada Lovelace", False, [])),
        ("BEGIN:VCARD\nFN:\nORG:Acme;Sales\nEND:VCARD", ("Acme, Sales", True, [])),
        ("BEGIN:VCARD\nFN:Ada\nCLASS:PUBLIC\nEND:VCARD", ("Ada", False, ["CLASS"])),
        ("BEGIN:VCARD\n  Fn: Proyecto Geo: mapas\n  END:VCARD", ("Proyecto Geo: mapas", False, [])),
        ("BEGIN:VCARD\nFN;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:Jos=C3=\n=A9\nEND:VCARD",
         ("José", False, [])),
        ("BEGIN:VCARD\nFN;QUOTED-PRINTABLE;CHARSET=Windows-1252:Jos=E9\nEND:VCARD", ("José", False, [])),
        ("BEGIN:VCARD\nFN;ENCODING=QUOTED-PRINTABLE:Jos=E9\nEND:VCARD", ("José", False, [])),
        ("BEGIN:VCARD\nVERSION:4.0\nFN:Ada\nPRONOUNS:she/her\nEND:VCARD", ("Ada", False, ["PRONOUNS"])),
        ("BEGIN:VCARD VERSION:4.0 FN:Aula TIC: mapas PRONOUNS:it END:VCARD",
         ("Aula TIC: mapas", False, ["PRONOUNS"])),
        ("BEGIN:VCARD\nVERSION:2.1\nFN:Casa de\n Cultura\nEND:VCARD", ("Casa de Cultura", False, [])),
        ("BEGIN:VCARD\n\t\tVERSION:3.0\n\t\tFN:Casa de Cul\n\t\t tura\n\tEND:VCARD",
         ("Casa de Cultura", False, [])),
        ("BEGIN:VCARD\nFN:Casa de\nCultura\nEND:VCARD", ("Casa de Cultura", False, [])),
        ('BEGIN:VCARD\nitem1.FN;X-A="http://a.example/b;c":Ruiz, Ana\nEND:VCARD', ("Ruiz, Ana", False, [])),
        ("BEGIN:VCARD\nVERSION:2.1\nAGENT:\nBEGIN:VCARD\nFN:Bo\nEND:VCARD\nFN:Ada\nEND:VCARD",
         ("Ada", False, [])),
        ("BEGIN:VCARD\nKIND:org\nFN:Acme\\nSales\nEND:VCARD", ("Acme Sales", True, [])),
        ("BEGIN:VCARD VERSION:3.0 N:Ruiz;Ana,Luz", ("Ana Luz Ruiz", False, [])),
        ("*", ("", False, [])),
        ("Just a name", ("Just a name", False, [])),
    ],
)  # fmt: skip
def test_the_name_is_found_in_a_vcard_however_it_is_written(vcard, agent):
    assert read_vcard(vcard) == agent


@given(st.lists(st.sampled_from(VCARD_SCRAPS)).map("".join))
def test_no_text_breaks_the_vcard_reader(scraps):
    assert "\n" not in read_vcard(f"BEGIN:VCARD{scraps}").name


@pytest.mark.parametrize("form", ["ieee", "imsmd", "oai_dc", "schemaorg"])
def test_a_language_that_is_no_code_is_named_and_its_text_is_kept(bundled, form):
    result = transformed(bundled, ieee(f"<general>{text('title', 'Ranas', 'Español')}</general>"), form)
    assert "Ranas" in result.content
    assert [finding.message for finding in result.findings] == [
        "'Español' is no language code, so the text in 1.2 title goes without a language."
    ]
