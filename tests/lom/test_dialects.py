"""Each dialect is checked, repaired and classified by its own rules."""

import re

import pytest
import xmlschema
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from tests.lom.samples import (
    ES,
    IEEE,
    STAGES,
    SUBJECTS,
    VCARD,
    as_ims,
    changed,
    classification,
    faults,
    findings,
    ieee,
    lom_es,
    mended,
    nl_lom,
    path,
    text,
    value,
)
from tests.support import catalogue_of, term, vdex
from vdexserver.lom.choices import Choice
from vdexserver.lom.classify import classify
from vdexserver.lom.dialects import dialects
from vdexserver.lom.profiles import get_profile
from vdexserver.lom.repair import repair
from vdexserver.model.errors import BadRequest

CARTRIDGE = "http://ltsc.ieee.org/xsd/imsccv1p1/LOM/manifest"
APIP = "http://ltsc.ieee.org/xsd/apipv1p0/LOM/manifest"
HS_OER = "https://www.oerbw.de/hsoerlom"
CONCEPT = "http://data.education.fr/voc/scolomfr/concept/"
SERVER = "https://example.org/server/"
GENERAL = f"<general>{text('title', 'Frogs', 'en')}</general>"
BIOLOGY, PRIMARY = Choice("subjects", "1.1"), Choice("stages", "P")


def life_cycle(status, role):
    contribution = f"<contribute>{value('role', role)}<entity>{VCARD}</entity></contribute>"
    return f"<lifeCycle>{value('status', status)}{contribution}</lifeCycle>"


def scorm(*more, status="Final", context="Secondary Education", binding="imsmd-1.2.1"):
    educational = f"<educational>{value('interactivityType', 'Undefined')}{value('context', context)}"
    time = "<typicalLearningTime><duration>01:30:00</duration></typicalLearningTime></educational>"
    return as_ims(ieee(GENERAL, life_cycle(status, "Author"), educational + time, *more), binding)


def cartridge(*more, namespace=CARTRIDGE):
    audience = value("intendedEndUserRole", "Instructor", "IMSGLC_CC_Rolesv1p1")
    kind = "<learningResourceType><value>IMS Common Cartridge</value></learningResourceType>"
    educational = f"<educational>{kind}{value('context', 'school')}{audience}</educational>"
    rights = "<rights><cost><value>no</value></cost></rights>"
    return ieee(GENERAL, educational, rights, *more).replace(IEEE, namespace)


def apip(*more):
    kind = value("learningResourceType", "APIP Package", "APIPv1.0")
    meta = "<metaMetadata><metadataschema>LOMv1.0</metadataschema></metaMetadata>"
    parts = f"<educational>{kind}</educational>", GENERAL, meta, "<rights><cost/></rights>"
    return ieee(*parts, *more).replace(IEEE, APIP)


def hs_oer(*more, status="Final"):
    rights = f"<rights>{text('description', 'https://example.org/licence', 'x-t-cc-url')}</rights>"
    record = as_ims(ieee(GENERAL, rights, life_cycle(status, "Author"), "MORE", *more))
    own = (
        "<technical><format>video/mp4</format><otherplatformrequirements>A player</otherplatformrequirements>"
        "<duration><datetime>00:12:00</datetime></duration></technical><educational><learningResourceType>"
        '<source><langstring xml:lang="x-none">https://w3id.org/kim/hcrt/scheme</langstring></source>'
        "<id>https://w3id.org/kim/hcrt/video</id><entry><langstring>Video</langstring></entry>"
        "</learningResourceType></educational>"
    )
    identifier = "<identifier><catalog>URN</catalog><entry><langstring>1</langstring></entry></identifier>"
    record = record.replace("MORE", own).replace("<general>", "<general>" + identifier)
    return re.sub(r'xmlns="[^"]+"', f'xmlns="{HS_OER}"', record)


def scolomfr(*more):
    role = f"<role><source>SCOLOMFRv4.0</source><value>{CONCEPT}author</value><label>auteur</label></role>"
    french = "http://id.loc.gov/vocabulary/iso639-2/fre"
    general = f"<general>{text('title', 'Grenouilles', french)}<language>{french}</language></general>"
    return ieee(general, f"<lifeCycle><contribute>{role}</contribute></lifeCycle>", *more)


def classified(catalogue, record, *choices):
    content, changes = classify(catalogue, record.encode(), choices)
    return content.decode(), [note.message for note in changes.notes]


SOUND = {
    "SCORM 1.2": changed(scorm(), "VERSION:3.0\n", ""),
    "SCORM 1.2 in the namespace of IMS 1.2.2": scorm(binding="imsmd"),
    "IMS 1.2": scorm().replace("imsglobal.org/xsd/imsmd_rootv1p2p1", "imsproject.org/xsd/imsmd_rootv1p2"),
    "IMS 1.2.2 in QTI": scorm(status="final").replace("rootv1p2p1", "v1p2p2"),
    "Common Cartridge 1.1": cartridge(),
    "Common Cartridge 1.3": cartridge(
        life_cycle("final", "author"), namespace=CARTRIDGE.replace("p1", "p3").replace("manifest", "resource")
    ),
    "APIP": apip(),
    "HS-OER-LOM": hs_oer(),
    "ScoLOMFR": scolomfr(),
}


@pytest.mark.parametrize("record", SOUND.values(), ids=SOUND)
def test_what_a_dialect_prescribes_is_no_fault_and_stays(school, record):
    [finding] = findings(school, record)
    assert (finding.severity, finding.code) == ("info", "not-checked")
    assert mended(school, record) == record


@pytest.mark.parametrize("dialect", dialects().values(), ids=dialects())
def test_every_twin_is_a_value_of_ieee_lom(bundled, dialect):
    for number, twins in dialect.lists.items():
        assert number in get_profile("ieee").elements
        for token in filter(None, (twin.token for twin in twins.values())):
            assert bundled.sources.resolve("LOMv1.0", token, [number])


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        (scorm(status="final"), scorm()),
        (scorm(status="FINAL"), scorm()),
        (hs_oer(status="final"), hs_oer()),
        (changed(cartridge(), ">no<", ">No<"), cartridge()),
        (apip().replace("metadataschema", "metadataSchema"), apip()),
        (
            scorm(classification("Discipline", path(STAGES, "P=Primary"))),
            scorm(classification("Educational Level", path(STAGES, "P=Primary"))),
        ),
    ],
)
def test_repair_writes_the_dialects_own_spelling(school, wrong, right):
    assert mended(school, wrong) == right


def test_todays_value_without_a_twin_stays_in_scorm(school):
    record = scorm(context="school")
    assert "unknown-value" in [finding.code for finding in findings(school, record)]
    assert (faults(school, record), mended(school, record)) == ([], record)


def test_a_cartridge_of_1_1_is_told_what_it_has_no_place_for(school):
    record = changed(cartridge(), "<cost>", "<cost><source>LOMv1.0</source>")
    assert faults(school, record) == ["error forbidden-element 6.1"]


def test_an_extension_in_another_bindings_namespace_is_no_fault(school):
    extension = '<extension xmlns="http://www.imsglobal.org/xsd/imsmd_v1p2"><properties/></extension>'
    assert findings(school, ieee(GENERAL, f"<metaMetadata>{extension}</metaMetadata>")) == []


MISSPELT = ieee(GENERAL, life_cycle("Final", "author"))
FOREIGN = {
    "namespace": MISSPELT.replace(IEEE, "https://example.org/their-lom"),
    "profile": changed(
        MISSPELT, "</lom>", "<metaMetadata><metadataSchema>TheirLOM 2</metadataSchema></metaMetadata></lom>"
    ),
    "ScoLOMFR": scolomfr(classification("Discipline", path(SUBJECTS, "1=Science"))),
}


@pytest.mark.parametrize("record", FOREIGN.values(), ids=FOREIGN)
def test_nothing_is_mended_by_anothers_rules(school, record):
    assert {"unknown-value", "not-checked", "not-repaired"} <= {
        each.code for each in findings(school, record)
    }
    assert mended(school, record) == record


def test_a_profile_that_is_asked_for_mends_a_record_of_an_unknown_one(school):
    assert ">final<" in mended(school, FOREIGN["profile"], "ieee")


@pytest.mark.parametrize("name", ["LOMv1.0", "IEEE LOM 1.0", "SCORM_CAM_v1.3", "ADLv1.0"])
def test_the_names_of_plain_lom_are_no_unknown_profile(school, name):
    assert ">final<" in mended(school, FOREIGN["profile"].replace("TheirLOM 2", name))


def test_classify_says_that_it_does_not_know_a_records_rules(school):
    _, [note] = classified(school, FOREIGN["profile"], BIOLOGY)
    assert "'TheirLOM 2' are not known" in note


def test_scorm_gets_its_own_purposes_or_a_note(school):
    record, notes = classified(school, scorm(), PRIMARY)
    assert (">Educational Level<" in record, notes) == (True, [])
    record, [note] = classified(school, scorm(), Choice("competencia", "1"))
    assert (">competency<" in record, "SCORM 1.2 has no purpose 'competency'" in note) == (True, True)


def test_a_cartridge_gets_the_last_taxon_and_is_told_what_is_lost(school):
    record, [note] = classified(school, cartridge(), BIOLOGY)
    added = re.sub(r"\n *", "", record).partition("</rights>")[2]
    taxon = f"<taxon><id>1.1</id>{text('entry', 'Biology', 'en')}</taxon>"
    purpose = "<purpose><value>discipline</value></purpose>"
    assert added == f"<classification>{purpose}<taxonPath>{taxon}</taxonPath></classification></lom>"
    assert SUBJECTS in note
    assert classified(school, record, BIOLOGY) == (record, [])


def test_scolomfr_gets_a_concept_with_its_label_in_the_records_version(school):
    record, _ = classified(school, scolomfr(), PRIMARY)
    purpose = f"<source>SCOLOMFRv4.0</source><value>{CONCEPT}educational_level</value><label>niveau éducatif<"
    assert purpose in re.sub(r"\n *", "", record)
    assert classified(school, record, PRIMARY)[0] == record
    with pytest.raises(BadRequest, match="'competency' in ScoLOMFR"):
        classified(school, scolomfr(), Choice("competencia", "1"))


def test_hs_oer_lom_takes_only_its_own_taxonomies(school, tmp_path, schemas):
    with pytest.raises(BadRequest, match="HS-OER-LOM takes terms only from"):
        classified(school, hs_oer(), BIOLOGY)
    files = {"ddc.xml": vdex(term("500", "Science", term("570", "Biology"), term("570.1", "Theory")))}
    settings = {"ddc": {"files": ["ddc"], "source": "DDC", "purpose": "discipline"}}
    dewey = catalogue_of(tmp_path, files, bundled=True, vocabularies=settings, base_url=SERVER)
    record, _ = classified(dewey, hs_oer(), Choice("ddc", "570"))
    record, _ = classified(dewey, record, Choice("ddc", "570"), Choice("ddc", "500"))
    assert (record.count("<taxonpath>"), schemas["hs-oer-lom"](record.encode())) == (2, True)
    for refused in (Choice("ddc", "570.1"), Choice("ddc", "500", purpose="prerequisite")):
        with pytest.raises(BadRequest, match="HS-OER-LOM"):
            classified(dewey, record, refused)


@pytest.fixture(scope="module")
def schemas(shared):
    """For each schema at hand, whether it takes a record."""
    folder = shared / "data/xsd"
    files = {
        "loose": "ieee-lom/lomLoose.xsd",
        "strict": "ieee-lom/lomStrict.xsd",
        "lom-es": "lom-es/lomCustom.xsd",
        "imsmd": "imsmd/imsmd_v1p2p4.xsd",
        "cartridge": "cartridge/ccv1p1_lommanifest_v1p0.xsd",
        "apip": "cartridge/apipv1p0_lommanifestv1p0_v1p0.xsd",
        "hs-oer-lom": "hs-oer-lom/hs-oer-lom.xsd",
    }
    validators = {name: etree.XMLSchema(file=folder / file).validate for name, file in files.items()}
    # lxml refuses this one as not deterministic.
    lax = xmlschema.XMLSchema(folder / "imsmd/imsmd_rootv1p2p1.xsd", validation="lax")
    validators["scorm-1.2"] = lax.is_valid
    return {
        name: lambda content, validate=validate: validate(etree.fromstring(content))
        for name, validate in validators.items()
    }


def as_cartridge_path(part):
    """A classification without its sources, and with only the first taxon of each path."""
    part = re.sub(r"<source>.*?</source>", "", part)
    return re.sub(r"(?s)</taxon>\s*<taxon>.*?(?=</taxonPath>)", "</taxon>", part)


def as_hs_oer(parts):
    return hs_oer(*(classification("Discipline", path("DDC", "570=Biology")) for _ in parts[:1]))


VALID = {
    "loose": lambda parts: nl_lom(*parts),
    "strict": lambda parts: ieee(GENERAL, life_cycle("final", "author"), *parts),
    "lom-es": lambda parts: lom_es(*(part.replace("LOMv1.0", ES) for part in parts)),
    "imsmd": lambda parts: as_ims(nl_lom(*parts)),
    "scorm-1.2": lambda parts: scorm(*parts, status="final"),
    "cartridge": lambda parts: cartridge(*map(as_cartridge_path, parts)),
    "apip": lambda parts: apip(*parts),
    "hs-oer-lom": as_hs_oer,
}
paths = st.builds(
    lambda source, taxons: path(source, *taxons),
    st.sampled_from([SUBJECTS, STAGES, "School subjects", "Dewey"]),
    st.lists(st.sampled_from(["1.=Science", "1.1=Biology", "mit=Mitosis", "P1=x"]), min_size=1, max_size=2),
)
classifications = st.builds(
    lambda purpose, inside: classification(purpose, *inside),
    st.sampled_from(["discipline", "educational level", "competency", "idea"]),
    st.lists(paths, min_size=1, max_size=2),
)
choices = st.sampled_from(
    [
        *(BIOLOGY, PRIMARY, Choice("subjects", "frog"), BIOLOGY._replace(purpose="prerequisite")),
        *(Choice("etb-lre", "441"), Choice("competencia", "1"), Choice("nl-access-rights", "OpenAccess")),
    ]
)


@pytest.mark.parametrize("name", VALID)
@given(parts=st.lists(classifications, max_size=2), chosen=st.lists(choices, min_size=1, max_size=3))
def test_what_a_schema_takes_it_takes_after_repair_and_classify(school, schemas, name, parts, chosen):
    is_valid, record = schemas[name], VALID[name](parts).encode()
    assert is_valid(record)
    assert is_valid(repair(school, record, migrate=True).content)
    try:
        once, _ = classify(school, record, chosen, base_url=SERVER)
    except BadRequest:
        assert name == "hs-oer-lom" or "nl-access-rights" in str(chosen)
        return
    assert is_valid(once)
    assert classify(school, once, chosen, base_url=SERVER)[0] == once


def test_no_real_record_is_made_invalid_by_repair(everything, shared, schemas):
    valid = 0
    for file in sorted([*shared.glob("data/packages/*/*.xml"), *shared.glob("data/lom-records/*/*.xml")]):
        content = file.read_bytes()
        for before, after in zip(
            *map(records_in, (content, repair(everything, content).content)), strict=True
        ):
            takers = [name for name, is_valid in schemas.items() if before and is_valid(before)]
            assert [name for name in takers if not schemas[name](after)] == [], file
            valid += bool(takers)
    assert valid > 40


def records_in(content):
    """Each record as a document of its own, or None where its prefix is not declared."""
    root = etree.fromstring(content, etree.XMLParser(recover=True))
    records = (element for element in root.iter(etree.Element) if re.search(r"(^|[:}])lom$", element.tag))
    return [etree.tostring(record) if record.tag.endswith("}lom") else None for record in records]
