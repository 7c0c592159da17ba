"""A record for what has none: where it goes, and what the package tells of it."""

import io
import struct
import zipfile
import zlib

import pytest
import xmlschema
from lxml import etree

from tests.lom.samples import ieee, located, manifest, text, zipped, zipped_with_raw_name
from vdexserver.lom.check import check
from vdexserver.lom.choices import Choice
from vdexserver.lom.classify import classify
from vdexserver.model.errors import BadRequest

ETHICS = [Choice("etb-lre", "441")]
PAGE = '<html lang="es"><title>Los volcanes</title><p>La lava sale de la tierra por el cráter.'
IEEE, IMS_121 = "http://ltsc.ieee.org/xsd/LOM", "http://www.imsglobal.org/xsd/imsmd_rootv1p2p1"
SCORM_12 = (
    'xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" '
    'xmlns:adl="http://www.adlnet.org/xsd/adlcp_rootv1p2"'
)
IMS = 'xmlns="http://www.imsglobal.org/xsd/imscp_v1p1"'
SCORM_2004 = f'{IMS} xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_v1p3"'
CARTRIDGE = 'xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"'
APIP = 'xmlns="http://www.imsglobal.org/xsd/apip/apipv1p0/imscp_v1p1"'
SCHEMA = "<metadata><schema>S</schema><schemaversion>1</schemaversion></metadata>"


def package(namespaces, metadata=SCHEMA, identifier="m-17"):
    content = f'<manifest identifier="{identifier}" {namespaces}>\n  {metadata}\n'
    return {"imsmanifest.xml": content + "  <organizations/>\n  <resources/>\n</manifest>\n", "a.html": PAGE}


def classified(catalogue, files, profile=None, **options):
    """The copy's files. It must hold one record, which a second run finds."""
    copy, _ = classify(catalogue, zipped(files), ETHICS, profile, **options)
    assert classify(catalogue, copy, ETHICS)[0] == copy
    with zipfile.ZipFile(io.BytesIO(copy)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def said(record, path):
    return [node.text for node in etree.fromstring(record).iterfind(path.replace("/", "/{*}"))]


@pytest.mark.parametrize(
    ("namespaces", "profile", "file", "namespace"),
    [
        (SCORM_12, None, "imslrm.xml", IEEE),
        (SCORM_12, "ieee", "imslrm.xml", IMS_121),
        (SCORM_2004, "ieee", "imslrm.xml", IEEE),
        (IMS, None, "imsmanifest.xml", IEEE),
        (CARTRIDGE, None, "imsmanifest.xml", "http://ltsc.ieee.org/xsd/imsccv1p1/LOM/manifest"),
        (APIP, None, "imsmanifest.xml", "http://ltsc.ieee.org/xsd/apipv1p0/LOM/manifest"),
    ],
)
@pytest.mark.parametrize("metadata", [SCHEMA, "<metadata/>", "<metadata>\n  </metadata>", ""])
def test_it_goes_where_the_package_expects_it(bundled, namespaces, profile, file, namespace, metadata):
    files = classified(bundled, package(namespaces, metadata), profile)
    assert files.keys() == {"imsmanifest.xml", "a.html", file}
    assert len(list(etree.fromstring(files[file]).iter(f"{{{namespace}}}lom"))) == 1
    first, *others = etree.fromstring(files["imsmanifest.xml"])
    assert [etree.QName(node).localname for node in (first, *others)] == [
        "metadata",
        "organizations",
        "resources",
    ]
    assert (first[-1].text == "imslrm.xml") == (file == "imslrm.xml")


def test_what_the_package_tells_is_filled_in_and_nothing_is_guessed(bundled):
    record = classified(bundled, package(SCORM_12))["imslrm.xml"]
    assert said(record, "./general/title/string") == ["Los volcanes"]
    assert said(record, "./general/language") == said(record, "./metaMetadata/language") == ["es"]
    assert said(record, "./general/identifier/entry") == ["m-17"]
    assert said(record, "./technical/format") == ["text/html"]
    assert said(record, "./metaMetadata/metadataSchema") == ["LOM-ESv1.0"]
    assert said(record, "./rights") == said(record, "./lifeCycle") == []


def test_the_identifier_is_the_manifests_whatever_it_looks_like(bundled):
    record = classified(bundled, package(SCORM_12, identifier="org.school.volcanoes"))["imslrm.xml"]
    assert said(record, "./general/identifier/entry") == ["org.school.volcanoes"]


def test_a_lesson_without_an_identifier_gets_one_of_its_own(bundled):
    def identifier(page):
        return said(classified(bundled, {"a.html": page})["imslrm.xml"], "./general/identifier/entry")[0]

    assert identifier(PAGE).startswith("urn:uuid:")
    assert identifier(PAGE) == identifier(PAGE) != identifier(PAGE + " Y humo.")


def test_the_manifest_keeps_its_bytes_and_its_line_ends(bundled):
    files = package(IMS)
    original = files["imsmanifest.xml"].replace("\n", "\r\n").replace("<schema>S", "<schema>Año")
    declared = ('<?xml version="1.0" encoding="ISO-8859-1"?>\r\n' + original).encode("latin-1")
    copy = classified(bundled, files | {"imsmanifest.xml": declared}, values={"1.2": ["Año €"]})
    before, _, rest = copy["imsmanifest.xml"].partition(b"\r\n    <lom ")
    record, _, after = rest.partition(b"</lom>")
    assert before + after == declared
    assert record.count(b"\n") == record.count(b"\r\n") > 10
    assert said(copy["imsmanifest.xml"], "./metadata/lom/general/title/string") == ["Año €"]


SITES = {
    "a web site": ({"index.html": PAGE}, "imslrm.xml"),
    "zipped with its folder": ({"web/a/b.html": PAGE, "web/index.htm": PAGE}, "web/imslrm.xml"),
    "with data and attachments": (
        {"index.html": PAGE, "broken.xml": "<a>", "more.zip": zipped({"r.xml": ieee()})},
        "imslrm.xml",
    ),
    "with packages among its pages": (
        {"index.html": PAGE}
        | {
            f"media/{name}/imsmanifest.xml": manifest(f"<metadata>{ieee()}</metadata>")
            for name in ("quiz", "game")
        },
        "imslrm.xml",
    ),
    "with another file of that name": ({"index.html": PAGE, "IMSLRM.xml": "<dc/>"}, "imslrm-2.xml"),
    "whose parts have records": (
        {"imsmanifest.xml": manifest(f"<resources><resource>{located('a.xml')}</resource></resources>")}
        | {"a.xml": ieee(f"<general>{text('title', 'Parte')}</general>")},
        "imslrm.xml",
    ),
    "whose record is lost": ({"imsmanifest.xml": manifest(located("../gone.xml"))}, "imslrm.xml"),
}


@pytest.mark.parametrize(("files", "name"), SITES.values(), ids=SITES)
def test_one_file_is_added_and_no_content_changes(bundled, files, name):
    copy = classified(bundled, files)
    assert list(copy) == [*files, name]
    for content in files.keys() - {"imsmanifest.xml"}:
        assert copy[content] == (files[content] if content.endswith(".zip") else files[content].encode())


def test_the_new_file_shares_the_bytes_of_its_folders_name(bundled):
    copy, _ = classify(bundled, zipped_with_raw_name("lección/index.html".encode("cp850"), PAGE), ETHICS)
    assert "lección/imslrm.xml".encode("cp850") in copy


def test_the_new_file_shares_a_folder_whose_name_is_stated_in_an_extra_field(bundled):
    name = "přehled/index.html"
    written = name.encode("cp852")
    stated = struct.pack("<BI", 1, zlib.crc32(written)) + name.encode()
    site = zipped_with_raw_name(written, PAGE, extra=struct.pack("<HH", 0x7075, len(stated)) + stated)
    copy, _ = classify(bundled, site, ETHICS)
    assert zipfile.ZipFile(io.BytesIO(copy)).namelist()[-1] == "přehled/imslrm.xml"


@pytest.mark.parametrize("metadata", [SCHEMA, "", "<metadata><adl:location>gone</adl:location></metadata>"])
def test_a_record_that_nothing_names_is_named_when_it_is_completed(bundled, metadata):
    stray = zipped(package(SCORM_12, metadata) | {"imslrm.xml": ieee()})
    copy, _ = classify(bundled, stray, [], values={"1.2": ["Lava"]})
    assert said(zipfile.ZipFile(io.BytesIO(copy)).read("imsmanifest.xml"), "./metadata/location") == [
        "imslrm.xml"
    ]
    assert check(bundled, copy).summary.total("error") == 0


OTHER_KINDS = {
    "notes.pdf": b"%PDF-1.7\n\xe2\xe3",
    "page.html": b"\xef\xbb\xbf<!DOCTYPE html><p>a<br>",
    "lesson.elpx": zipped({"index.html": PAGE, "content.xml": "<ode/>"}),
    "lesson.elp": zipped({"imslrm.xml": ieee(), "content.data": "x"}),
    "renamed-docx.zip": zipped({"[Content_Types].xml": "<Types/>", "word/a.html": PAGE}),
    "renamed-epub.zip": zipped({"mimetype": "application/epub+zip", "a.xhtml": PAGE}),
    "renamed-h5p.zip": zipped({"h5p.json": "{}", "a/b.html": PAGE}),
    "project.story": zipped({"story/a.html": PAGE}),
    "pictures.zip": zipped({"a.png": "x"}),
}


@pytest.mark.parametrize(("name", "content"), OTHER_KINDS.items(), ids=OTHER_KINDS)
def test_another_programs_file_is_not_written_into(bundled, name, content):
    with pytest.raises(BadRequest, match=r"a record beside it.*--new"):
        classify(bundled, content, ETHICS, name=name)


def test_a_cartridge_refuses_a_profile_that_it_has_no_place_for(bundled):
    with pytest.raises(BadRequest, match="Common Cartridge has no place for a record in LOM-ES"):
        classify(bundled, zipped(package(CARTRIDGE)), ETHICS, "lom-es")


def test_a_record_by_itself_is_in_the_language_of_its_words(bundled):
    record, _ = classify(bundled, None, ETHICS, values={"1.2": ["El bien y el mal en la vida"]})
    assert said(record, "./general/language") == ["es"]
    assert check(bundled, record).records[0].profile == "lom-es"


@pytest.mark.parametrize(
    ("folder", "profile", "schemas"),
    [
        ("scorm-1.2-bare", None, ("scorm-1.2/imscp_rootv1p1p2", "scorm-1.2/adlcp_rootv1p2")),
        ("qti-2.2", "ieee", ("scorm-2004/imscp_v1p1", "ieee-lom/lomStrict")),
        (
            "adapt-scorm-2004",
            "lom-es",
            [f"scorm-2004/{name}" for name in ("imscp_v1p1", "adlcp_v1p3", "adlseq_v1p3", "adlnav_v1p3")]
            + ["scorm-2004/imsss_v1p0"],
        ),
    ],
)
def test_a_real_manifest_gets_no_new_fault_under_its_schema(bundled, shared, folder, profile, schemas):
    original = (shared / "data/packages" / folder / "imsmanifest.xml").read_bytes()
    files = classified(bundled, {"imsmanifest.xml": original}, profile)
    paths = [str(shared / "data/xsd" / f"{name}.xsd") for name in schemas]
    schema = xmlschema.XMLSchema(paths, validation="lax", allow="local")
    before, after = (
        [error.reason for error in schema.iter_errors(io.BytesIO(content))]
        for content in (original, files["imsmanifest.xml"])
    )
    assert files["imsmanifest.xml"] != original
    assert after == before


@pytest.mark.parametrize(
    ("namespaces", "schema"),
    [
        (SCORM_12, "imsmd/imsmd_rootv1p2p1"),
        (SCORM_2004, "ieee-lom/lomStrict"),
        (CARTRIDGE, "cartridge/ccv1p1_lommanifest_v1p0"),
        (APIP, "cartridge/apipv1p0_lommanifestv1p0_v1p0"),
    ],
)
def test_a_new_record_is_valid_under_the_schema_of_its_dialect(bundled, shared, namespaces, schema):
    values = {"1.4": ["Lava"], "1.5": ["a", "b"], "2.3.2": ["Ana"], "6.1": ["no"], "6.2": ["yes"]}
    files = classified(bundled, package(namespaces), "ieee", values=values)
    record = next(etree.fromstring(files.get("imslrm.xml") or files["imsmanifest.xml"]).iter("{*}lom"))
    xmlschema.XMLSchema(shared / "data/xsd" / f"{schema}.xsd", validation="lax", allow="local").validate(
        etree.tostring(record, encoding="unicode")
    )
