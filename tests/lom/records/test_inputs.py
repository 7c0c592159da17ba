"""Folders, zips and the files that a manifest points to."""

import zipfile
from pathlib import Path

import pytest

from tests.lom.samples import ieee, located, manifest, value, zipped
from tests.support import catalogue_of, codes, write_files
from vdexserver.lom.check import check
from vdexserver.model.errors import BadRequest, TooLarge

RECORD = ieee(f"<rights>{value('cost', 'no')}</rights>")
PACKAGE = {
    "imsmanifest.xml": manifest(
        located("meta\\Course%20one.XML"),
        f'<resources xml:base="units/"><resource xml:base="a/">{located("unit.dat")}</resource></resources>',
        located("meta/course one.xml"),
    ),
    "meta/course one.xml": RECORD,
    "units/a/unit.dat": RECORD,
    "unlisted.xml": RECORD,
    "content/quiz.xml": "<quiz>",
    "content/extras.zip": "not opened",
    "__MACOSX/._imsmanifest.xml": "\0",
}


@pytest.mark.parametrize("form", ["upload", "zip", "zip with a top folder", "folder"])
def test_a_package_gives_each_record_once_and_leaves_its_content_alone(bundled, tmp_path, form):
    inside = {f"top/{name}": content for name, content in PACKAGE.items()}
    files = {"upload": {}, "zip": {"p.zip": zipped(PACKAGE)}, "folder": inside}.get(
        form, {"p.zip": zipped(inside)}
    )
    report = check(bundled, write_files(tmp_path, files) if files else zipped(PACKAGE))
    assert [Path(each.file).name for each in report.records] == ["course one.xml", "unit.dat", "unlisted.xml"]
    assert report.findings == []


def test_a_manifest_on_disk_leads_to_its_records(bundled, tmp_path):
    assert check(bundled, write_files(tmp_path, PACKAGE) / "imsmanifest.xml").summary.records == 2


@pytest.mark.parametrize(
    "location", ["../outside.xml", "%2E%2E/outside.xml", "{}/outside.xml", "link.xml", "absent.xml"]
)
def test_a_location_never_leads_out_of_the_package(bundled, tmp_path, location):
    write_files(
        tmp_path, {"outside.xml": RECORD, "p/imsmanifest.xml": manifest(located(location.format(tmp_path)))}
    )
    (tmp_path / "p/link.xml").symlink_to(tmp_path / "outside.xml")
    report = check(bundled, tmp_path / "p/imsmanifest.xml")
    assert (report.summary.records, codes(report.findings)) == (0, ["missing-file", "no-record"])


@pytest.mark.parametrize("location", ["https://example.org/lom.xml", "lom.xml"])
def test_a_location_that_is_not_at_hand_is_not_passed_in_silence(bundled, location):
    [record] = check(bundled, manifest(f"<metadata>{RECORD}</metadata>", located(location)).encode()).records
    assert [(each.severity, each.code) for each in record.findings] == [("warning", "not-checked")]


def test_one_bad_file_does_not_stop_a_folder(bundled, tmp_path):
    files = {
        "a.xml": "<lom>",
        "b.zip": b"PK\x03\x04 cut",
        "c.xml": "<other/>",
        "d/E.XML": RECORD,
        "notes.txt": "?",
    }
    (write_files(tmp_path, files) / "dangling.xml").symlink_to("nowhere")
    report = check(bundled, tmp_path)
    assert [codes(each.findings) for each in report.records] == [
        ["unreadable"],
        ["unreadable"],
        ["no-record"],
        [],
        ["unreadable"],
    ]


def test_nothing_to_check_is_an_error(bundled, tmp_path):
    assert codes(check(bundled, tmp_path).findings) == ["no-record"]
    assert codes(check(bundled, zipped({"a.txt": "x"})).findings) == ["no-record"]
    with pytest.raises(BadRequest, match="Check the path"):
        check(bundled, tmp_path / "absent")


def test_a_damaged_or_oddly_packed_member_is_named(bundled):
    damaged = zipped({"a.xml": RECORD}, zipfile.ZIP_STORED).replace(b"rights", b"wrongs")
    for content in (
        damaged,
        zipped({"a.xml": RECORD}, zipfile.ZIP_BZIP2),
        zipped({"a.zip": zipped({"a.xml": RECORD})}),
    ):
        [finding] = check(bundled, content).findings
        assert (finding.code, finding.file[:9]) == ("unreadable", "upload/a.")


def test_the_limits_hold_for_uploads_and_zips_but_not_for_local_xml(tmp_path):
    catalogue = catalogue_of(tmp_path, {}, bundled=True, max_xml_mb=1, max_unzipped_mb=2)
    large = RECORD + " " * 1_100_000
    for content, limit in (
        (large.encode(), "max_xml_mb"),
        (zipped({"a.xml": large}), "max_xml_mb"),
        (zipped({f"{n}.xml": " " * 900_000 for n in range(3)}), "max_unzipped_mb"),
    ):
        with pytest.raises(TooLarge, match=limit):
            check(catalogue, content)
    write_files(tmp_path, {"bomb.zip": zipped({"a.xml": large}), "large.xml": large})
    assert [codes(each.findings) for each in check(catalogue, tmp_path).records] == [["too-large"], []]


def test_a_manifest_hides_no_record_that_lies_beside_it(bundled, tmp_path):
    files = {
        "imsmanifest.xml": manifest(f"<metadata>{RECORD}</metadata>"),
        "course.zip": zipped(PACKAGE),
        "harvest.xml": f"<reply>{'<deleted/>' * 50_000}{RECORD}</reply>",
        "lesson.xml": "<lesson><!-- <lom> --></lesson>",
        "pictures.zip": zipped({"a.xml": "<svg/>"}),
    }
    report = check(bundled, write_files(tmp_path, files))
    assert (report.summary.records, report.findings) == (5, [])


def test_a_large_zip_among_the_content_does_not_count_as_xml(tmp_path):
    catalogue = catalogue_of(tmp_path, {}, bundled=True, max_xml_mb=1)
    assert check(catalogue, zipped(PACKAGE | {"content/extras.zip": " " * 1_100_000})).findings == []
