"""What holds for every repair, and repairing zips."""

import io
import zipfile
from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.lom.samples import (
    ES,
    PURL,
    STAGES,
    SUBJECTS,
    as_ims,
    changed,
    classification,
    ieee,
    located,
    lom_es,
    manifest,
    nl_lom,
    path,
    zipped,
    zipped_with_raw_name,
)
from vdexserver.lom.check import check
from vdexserver.lom.repair import repair

CZP = PURL + "vdex_classification_purpose_czp_20060628"
CODE = '<langstring xml:lang="x-none">{}</langstring>'.format
TAXONS = [
    "1=Science",
    "1.",
    "1.1",
    "1.1.=Physics",
    "1.1.1=x",
    "mit",
    "frog",
    "2",
    "2.1=Drawing",
    "P",
    "p1",
    "=S",
    "9",
    "",
]
paths = st.builds(
    lambda source, taxons: path(source, *taxons),
    st.sampled_from([SUBJECTS, STAGES, "School subjects", "stages.xml", "Dewey", ""]),
    st.lists(st.sampled_from(TAXONS), max_size=3),
)
classifications = st.builds(
    lambda purpose, source, inside: classification(purpose, *inside, source=source),
    st.sampled_from(["discipline", "Disciplina", "educational level", "competency", "idea", "x", ""]),
    st.sampled_from(["LOMv1.0", ES, "LOM-ES V1.0", "vdex_classification_purpose_czp_20060628", ""]),
    st.lists(paths, max_size=3),
)
records = st.builds(
    lambda frame, inside, binding: as_ims(frame(*inside), binding) if binding else frame(*inside),
    st.sampled_from(
        [ieee, lambda *inside: lom_es(*inside, level="2"), lambda *inside: nl_lom(*inside, level="3")]
    ),
    st.lists(classifications, min_size=1, max_size=3),
    st.sampled_from([None, "imsmd", "imsmd-1.2.1"]),
)


def errors(report):
    return Counter((each.code, each.element) for each in report.findings if each.severity == "error")


def assert_sound(catalogue, content):
    before, once = check(catalogue, content), repair(catalogue, content)
    twice = repair(catalogue, once.content)
    assert (twice.content, twice.fixes) == (once.content, [])
    assert not errors(once.report) - errors(before)
    assert Counter(once.fixes) == Counter(each for each in before.findings if each.fix)
    assert (once.content != content) == bool(once.fixes)
    assert once.report.summary.records == before.summary.records
    return once


@given(records)
def test_a_repair_is_final_adds_no_error_and_loses_no_path(school, record):
    once = assert_sound(school, record.encode())
    assert once.xml.lower().count("<taxonpath>") == record.lower().count("<taxonpath>")


@pytest.mark.parametrize(
    "source", ["<source/>", f"<source>{CODE(CZP)}{CODE(ES)}</source>"], ids=["empty", "twofold"]
)
def test_a_new_purpose_does_not_inherit_the_faults_of_its_model(school, source):
    paths = path(STAGES, "P=Primary"), path(SUBJECTS, "1=Science")
    record = as_ims(lom_es(classification("educational level", *paths, source=ES)))
    record = changed(record, f"<purpose><source>{CODE(ES)}</source>", f"<purpose>{source}")
    assert [each.code for each in assert_sound(school, record.encode()).fixes] == ["wrong-purpose"]


def test_the_same_holds_for_every_real_file(everything, shared):
    files = sorted((shared / "data/lom-records").rglob("*.xml"))
    assert sum(len(assert_sound(everything, file.read_bytes()).fixes) for file in files) > 100


def test_the_other_members_of_a_zip_stay_as_they_were(school):
    record = ieee(classification("Discipline", path(SUBJECTS, "1=Science")))
    files = {
        "imsmanifest.xml": manifest(located("m/lom.xml")),
        "m/": "",
        "m/lom.xml": record,
        "caf_.bin": bytes(range(256)) * 9,
    }
    # A name in a code page, as old Windows programs write it.
    content = zipped(files).replace(b"caf_", b"caf\x82")
    repaired = repair(school, content, name="course.zip")
    assert [each.file for each in repaired.fixes] == ["course.zip/m/lom.xml"]
    assert repaired.xml is None
    assert repaired.content.count(b"caf\x82") == 2
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(io.BytesIO(repaired.content)) as new:
        assert new.testzip() is None
        for was, now in zip(old.infolist(), new.infolist(), strict=True):
            assert (now.filename, now.date_time, now.compress_type) == (
                was.filename,
                was.date_time,
                was.compress_type,
            )
            assert new.read(now) == old.read(was).replace(b"Discipline", b"discipline")


BAD = ieee(classification("Discipline", path(SUBJECTS, "1=Science")))
AS_JSON = '{"lifeCycle": {"status": {"source": "LOMv1.0", "value": "Final"}}}'


def test_a_package_inside_an_export_is_mended(school):
    package = zipped({"imsmanifest.xml": manifest(located("lom.xml")), "lom.xml": BAD, "page.html": "<p>"})
    good = zipped({"lom.xml": BAD.replace("Discipline", "discipline")})
    repaired = assert_sound(
        school, zipped({"export.xml": "<export/>", "set/a.zip": package, "b.zip": good, "c.xml": BAD})
    )
    assert [fix.file for fix in repaired.fixes] == ["upload/c.xml", "upload/set/a.zip/lom.xml"]
    assert repaired.report.valid
    with (
        zipfile.ZipFile(io.BytesIO(repaired.content)) as export,
        zipfile.ZipFile(export.open("set/a.zip")) as inner,
    ):
        assert (export.read("b.zip"), inner.read("page.html")) == (good, b"<p>")


def test_a_member_with_a_name_in_an_oem_code_page_is_mended(school):
    name = "Índice.xml".encode("cp850")
    repaired = assert_sound(
        school, zipped_with_raw_name(name, BAD, {"imsmanifest.xml": manifest(located("Índice.xml"))})
    )
    assert ([fix.file for fix in repaired.fixes], repaired.content.count(name)) == (["upload/Índice.xml"], 2)


def test_a_json_record_is_checked_but_not_edited(school):
    repaired = assert_sound(school, zipped({"a.json": AS_JSON, "b.xml": BAD}))
    assert [fix.file for fix in repaired.fixes] == ["upload/b.xml"]
    left = [(finding.code, finding.fix) for finding in repaired.report.findings]
    assert sorted(left) == [("not-repaired", None), ("unknown-value", None)]
    assert repair(school, AS_JSON.encode()).content == AS_JSON.encode()
    assert [record.binding for record in repaired.report.records] == ["json", "ieee"]


def test_repair_follows_the_profile_that_is_given(school):
    record = ieee(classification("discipline", path(SUBJECTS, "1.1=Biology"))).encode()
    assert [fix.code for fix in repair(school, record, "ieee").fixes] == ["broken-path"]
    assert "broken-path" not in [fix.code for fix in repair(school, record, "nl-lom").fixes]
    assert repair(school, record.replace(b">discipline", b">Discipline"), "nl-lom").content == record
