"""Which record of a package is classified, and what is refused as unclear."""

import io
import zipfile
from xml.sax.saxutils import escape

import pytest

from tests.lom.samples import ieee, located, manifest, text, zipped
from vdexserver.lom.choices import Choice
from vdexserver.lom.classify import classify
from vdexserver.model.errors import BadRequest, Unreadable

BIOLOGY = [Choice("subjects", "1.1")]
OWN, OTHER = (ieee(f"<general>{text('title', title)}</general>") for title in ("Own", "Other"))
INLINE = f"<metadata>{OWN}</metadata>"
PARTS = (
    f"<organizations><organization><metadata>{OTHER}</metadata></organization></organizations>"
    f"<resources><resource>{located('part.xml')}</resource></resources>"
    f"<manifest><metadata>{OTHER}</metadata></manifest>"
)


def members(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


PACKAGES = {
    "inline": ("imsmanifest.xml", {"imsmanifest.xml": manifest(INLINE, PARTS), "part.xml": OTHER}),
    "inline, after the parts": ("imsmanifest.xml", {"imsmanifest.xml": manifest(PARTS, INLINE)}),
    "inline, beside a stray imslrm.xml": (
        "imsmanifest.xml",
        {"imslrm.xml": OTHER, "imsmanifest.xml": manifest(INLINE)},
    ),
    "inline, beside a dead location": (
        "imsmanifest.xml",
        {"imsmanifest.xml": manifest(INLINE, located("gone.xml"))},
    ),
    "located": (
        "Meta/Own.xml",
        {
            "imsmanifest.xml": manifest(located("meta\\own.xml"), PARTS),
            "part.xml": OTHER,
            "Meta/Own.xml": OWN,
        },
    ),
    "eXeLearning": ("imslrm.xml", {"imsmanifest.xml": manifest(located("imslrm.xml")), "imslrm.xml": OWN}),
    "imslrm.xml that nothing names": ("imslrm.xml", {"imsmanifest.xml": manifest(PARTS), "imslrm.xml": OWN}),
    "imslrm.xml without a manifest": ("imslrm.xml", {"a.xml": OTHER, "imslrm.xml": OWN}),
    "zipped with its folder": (
        "course/imslrm.xml",
        {
            "__MACOSX/imsmanifest.xml": "",
            "course/imsmanifest.xml": manifest(),
            "course/imslrm.xml": OWN,
            "course/part/imsmanifest.xml": manifest(f"<metadata>{OTHER}</metadata>"),
        },
    ),
    "a site with a package in it": (
        "imslrm.xml",
        {"imslrm.xml": OWN, "quiz/imsmanifest.xml": manifest(f"<metadata>{OTHER}</metadata>")},
    ),
    "a zipped record": ("own.xml", {"a.xml": "<a/>", "b.xml": "<b/>", "own.xml": OWN}),
}


@pytest.mark.parametrize(("name", "files"), PACKAGES.values(), ids=PACKAGES)
def test_only_the_packages_own_record_changes(school, name, files):
    files = files | {"index.html": "<p>Frogs"}
    copy, changes = classify(school, zipped(files), BIOLOGY, name="course.zip")
    own_after = classify(school, OWN.encode(), BIOLOGY)[0].decode()
    assert own_after != OWN
    assert list(members(copy).items()) == list((files | {name: files[name].replace(OWN, own_after)}).items())
    assert changes.added[0].file == f"course.zip/{name}"
    assert classify(school, copy, BIOLOGY)[0] == copy


REFUSED = {
    "a harvest": (f"<all>{OWN}{OTHER}</all>", "one at upload:1 and another at upload:4"),
    "no record": ("<quiz/>", "no LOM record"),
    "inline and located": (
        {"imsmanifest.xml": manifest(INLINE, located("a.xml")), "a.xml": OTHER},
        "another at upload/a.xml:1",
    ),
    "a manifest without its package": (manifest(located("a.xml")), "points to 'a.xml'"),
    "a record on the web": ({"imsmanifest.xml": manifest(located("https://a.example/r"))}, "points to"),
    "no manifest under that name": ({"imsmanifest.xml": "<html/>"}, "no LOM record"),
    "two packages": ({f"{name}/imsmanifest.xml": manifest(INLINE) for name in "ab"}, "several packages"),
    "loose records": ({"a.xml": OWN, "b.xml": OTHER}, "unclear which record"),
    "JSON": ('{"general": {}}', "only into XML"),
    "a record as a string": (f"<r><recordData>{escape(OWN)}</recordData></r>", "recordPacking=xml"),
}


@pytest.mark.parametrize(("given", "said"), REFUSED.values(), ids=REFUSED)
def test_where_the_record_is_unclear_nothing_is_guessed(school, given, said):
    with pytest.raises(BadRequest) as refusal:
        classify(school, zipped(given) if isinstance(given, dict) else given.encode(), BIOLOGY)
    assert said in refusal.value.detail


def test_a_package_inside_an_export_is_refused(school):
    export = zipped({"inner.zip": zipped({"imsmanifest.xml": manifest(INLINE)})})
    with pytest.raises(BadRequest, match=r"inner zip inner\.zip"):
        classify(school, export, BIOLOGY)


def test_a_broken_file_is_named_with_its_line(school):
    package = zipped({"imsmanifest.xml": manifest(located("a.xml")), "a.xml": OWN.replace("</title>", "")})
    with pytest.raises(Unreadable, match=r"In upload/a\.xml") as refusal:
        classify(school, package, BIOLOGY)
    assert refusal.value.line == 2
