import pytest
from lxml import etree
from pylom.reader import LomReader

from tests.lom.samples import lom_es, without
from tests.support import ids
from vdexserver.formats.safe_xml import XML_LANG

IEEE = "http://ltsc.ieee.org/xsd/LOM"
IMS = "http://www.imsglobal.org/xsd/imsmd_v1p2"
SCORM = "http://www.imsglobal.org/xsd/imsmd_rootv1p2p1"


def taxonpath(client, vocabulary, query):
    return client.get(f"/api/v1/vocabularies/{vocabulary}/taxonpath?{query}")


def classify(client, *terms, **options):
    body = {
        "terms": [dict(zip(("vocabulary", "id", "via", "purpose"), each, strict=False)) for each in terms]
    }
    return client.post("/api/v1/classification", json=body | options)


def record(xml, namespace=IEEE):
    return etree.fromstring(f'<lom xmlns="{namespace}">{xml}</lom>')


def texts(root, path):
    return [
        "".join(each.itertext())
        for each in root.iterfind(".//" + "/".join("{*}" + step for step in path.split("/")))
    ]


def test_all_paths_or_those_through_a_term_or_the_term_alone(garden):
    def paths(query):
        return [ids(path) for path in taxonpath(garden, "garden", query).json["paths"]]

    assert paths("id=oak") == paths("id=quercus") == [["timber", "oak"], ["plants", "tree", "oak"]]
    assert paths("id=oak&via=tree&via=plants") == [["plants", "tree", "oak"]]
    assert paths("id=oak&ancestors=false") == [["oak"]]
    assert "No path" in taxonpath(garden, "garden", "id=oak&via=herb").json["detail"]


def test_text_stays_text_and_a_fallback_entry_has_its_own_language(garden):
    root = record(taxonpath(garden, "garden", "id=herb&lang=es").json["xml"])
    assert [(each.text, each.get("language")) for each in root.iter("{*}string")] == [
        ("http://old.example/lists/garden.xml", "x-none"),
        ("Plantas", "es"),
        ("Herb <b>&", "en"),
    ]


def test_a_taxons_id_is_the_decoded_identifier(garden):
    assert ids(taxonpath(garden, "odd", "id=a%252Fc").json["paths"][0]) == ["a/c"]


@pytest.mark.parametrize(("query", "root"), [("id=herb", "taxonPath"), ("id=oak", "classification")])
def test_format_xml_is_one_document(garden, query, root):
    response = taxonpath(garden, "garden", query + "&format=xml")
    assert (response.mimetype, etree.fromstring(response.data).tag) == (
        "application/xml",
        f"{{{IEEE}}}{root}",
    )


@pytest.mark.parametrize(
    ("profile", "source", "language", "purpose_source"),
    [
        (None, "ETB-LRE MEC-CCAA V.1.0", "es", "LOM-ESv1.0"),
        ("ieee", "http://localhost/vocabularies/etb-lre", "x-none", "LOMv1.0"),
        ("nl-lom", "http://localhost/vocabularies/etb-lre", "x-none", "LOMv1.0"),
    ],
)
def test_each_profile_cites_in_its_own_way(garden, profile, source, language, purpose_source):
    root = record(classify(garden, ("etb-lre", "441"), profile=profile).json["xml"])
    cited = root.find(".//{*}taxonPath/{*}source/{*}string")
    assert (cited.text, cited.get("language"), texts(root, "purpose/source")) == (
        source,
        language,
        [purpose_source],
    )
    assert texts(root, "taxon/id") == ["M70", "M70.90", "441"]


def test_a_dutch_purpose_cites_the_dutch_list_that_holds_it(garden):
    root = record(classify(garden, ("garden", "oak", None, "access rights"), profile="nl-lom").json["xml"])
    assert texts(root, "purpose/source") == [
        "http://purl.edustandaard.nl/classification_purpose_nllom_20180530"
    ]


@pytest.mark.parametrize(("profile", "paths"), [("lom-es", [3, 1]), ("nl-lom", [2, 1, 1])])
def test_paths_share_a_classification_by_purpose_and_none_comes_twice(garden, profile, paths):
    terms = [
        ("garden", "oak"),
        ("etb-lre", "441"),
        ("competencia", "1"),
        ("garden", "quercus"),
        ("garden", "oak", ["tree"]),
    ]
    root = record(classify(garden, *terms, profile=profile).json["xml"])
    assert [len(each.findall("{*}taxonPath")) for each in root] == paths


@pytest.mark.parametrize(
    ("binding", "namespace", "top_taxons"), [("imsmd", IMS, 2), ("imsmd-1.2.1", SCORM, 1)]
)
def test_the_ims_bindings(garden, binding, namespace, top_taxons):
    root = record(classify(garden, ("garden", "oak"), binding=binding).json["xml"], namespace)
    assert {etree.QName(each).namespace for each in root.iter()} == {namespace}
    assert (texts(root, "purpose/value/langstring"), texts(root, "taxon/id")) == (
        ["discipline"],
        ["timber", "oak"],
    )
    assert len(root.findall(".//{*}taxonpath/{*}taxon")) == top_taxons


def strings(element):
    return [(string.get("language") or string.get(XML_LANG), string.text) for string in element]


@pytest.mark.parametrize("binding", ["ieee", "imsmd", "imsmd-1.2.1"])
def test_entries_come_in_each_asked_language_that_the_term_has(garden, binding):
    langs = ["ca-valencia", "es-MX", "es", "fr"]
    root = record(classify(garden, ("garden", "herb"), langs=langs, binding=binding).json["xml"])
    assert [strings(entry) for entry in root.iter("{*}entry")] == [
        [("va", "Plantes"), ("es", "Plantas")],
        [("en", "Herb <b>&")],
    ]


@pytest.mark.parametrize(
    ("options", "language"), [({}, "en"), ({"lang": "fr"}, "fr"), ({"langs": ["es", "en"]}, "es")]
)
def test_the_description_and_the_keywords_follow_the_paths(garden, options, language):
    remarks = {"description": "Trees &\n  shrubs", "keywords": ["bark", " ", "<leaf>", "bark "]}
    (element,) = record(classify(garden, ("garden", "oak"), **remarks, **options).json["xml"])
    assert [(etree.QName(child).localname, *strings(child)) for child in element[2:]] == [
        ("description", (language, "Trees &\n  shrubs")),
        ("keyword", (language, "bark")),
        ("keyword", (language, "<leaf>")),
    ]


def test_pylom_reads_the_ims_form(garden):
    xml = classify(garden, ("garden", "oak"), binding="imsmd", profile="nl-lom").json["xml"]
    reader = LomReader("en")
    reader.parseString(etree.tostring(record(xml, IMS), encoding="unicode"))
    (classification,) = reader.lom["classification"]
    assert classification["purpose"] == {"source": "LOMv1.0", "value": "discipline"}
    assert classification["taxonpath"] == [
        {
            "source": "http://old.example/lists/garden.xml",
            "taxon": [{"id": "timber", "entry": "Timber"}, {"id": "oak", "entry": "Oak"}],
        }
    ]


@pytest.mark.parametrize(
    ("terms", "options", "status", "said"),
    [
        ([], {}, 400, "at least one"),
        ([("garden", "plants")], {}, 400, "heading"),
        ([("lom-status", "draft")], {}, 400, "no taxonomy"),
        ([("garden", "ash")], {}, 404, "no term"),
        ([("garden", 7)], {}, 400, "terms[0].id"),
        ([("garden", "oak", None, "disciplin")], {}, 400, "no purpose"),
        ([("odd", "a b")], {"profile": "nl-lom"}, 400, "needs a purpose"),
        ([("garden", "oak")], {"binding": "scorm"}, 400, "imsmd-1.2.1"),
        ([("garden", "oak")], {"profil": "ieee"}, 400, "unknown key"),
        ([("garden", "oak")], {"langs": "es,en"}, 400, "language tags"),
        ([("garden", "oak")], {"keywords": [1]}, 400, "keywords must be text"),
        ([("garden", "oak")] * 501, {}, 413, "max_classification_terms"),
        ([("garden", "o" * 3_000_000)], {}, 413, "2 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(garden, terms, options, status, said):
    response = classify(garden, *terms, **options)
    assert response.status_code == status
    assert said in response.json["detail"]


@pytest.mark.parametrize(
    ("profile", "schema"),
    [
        ("lom-es", "lom-es/lomCustom.xsd"),
        ("ieee", "ieee-lom/lomLoose.xsd"),
        ("nl-lom", "ieee-lom/lomLoose.xsd"),
    ],
)
def test_in_a_record_it_is_valid(agrega_client, shared, profile, schema):
    terms = [
        ("etb-lre", "2083"),
        ("arbol-curricular", "6.1.2.48"),
        ("nivel-educativo", "1.1"),
        ("competencia", "1.1"),
        ("accesibilidad", "1.1.1"),
    ]
    languages = ["ca", "en", "es", "eu", "fr", "gl", "va"]
    options = {"profile": profile, "langs": languages, "description": "Nota", "keywords": ["música", "danza"]}
    root = record(classify(agrega_client, *terms, **options).json["xml"])
    for entry in root.iter("{*}entry"):
        assert [language for language, text in strings(entry) if "MEC" not in text] == languages
    root[0][1:1] = record(taxonpath(agrega_client, "etb-lre", f"id=441&profile={profile}").json["xml"])
    # LOM-ES's schema demands the other categories too.
    host = etree.fromstring(without(lom_es(), "classification")) if profile == "lom-es" else record("")
    host.extend(root)
    etree.XMLSchema(file=shared / "data/xsd" / schema).assertValid(host)
