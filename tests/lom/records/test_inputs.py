"""Folders, zips and the files that a manifest points to."""

import struct
import zipfile
import zlib
from pathlib import Path

import pytest

from tests.lom.samples import found_records, ieee, located, manifest, value, zipped, zipped_with_raw_name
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
    assert [Path(record.file).name for record in report.records] == [
        "course one.xml",
        "unit.dat",
        "unlisted.xml",
    ]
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
    assert [(finding.severity, finding.code) for finding in record.findings] == [("warning", "not-checked")]


def test_a_manifest_that_does_not_point_to_the_record_beside_it_is_a_warning(bundled):
    report = check(bundled, zipped({"p/imsmanifest.xml": manifest(), "p/imslrm.xml": RECORD}))
    assert [(finding.severity, finding.code) for finding in report.findings] == [("warning", "no-record")]
    assert (report.summary.records, report.valid) == (1, True)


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
    assert [codes(record.findings) for record in report.records] == [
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
        zipped({"a.zip": zipped({"a.xml": RECORD})[:-30]}),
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
    assert [codes(record.findings) for record in check(catalogue, tmp_path).records] == [["too-large"], []]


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


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Índice.xml", "cp850"),
        ("Índice.xml", "utf-8"),
        ("Índice.xml", "cp1252"),
        ("Łódź.xml", "cp852"),
        ("Урок.xml", "cp866"),
        ("表.xml", "cp932"),
    ],
)
def test_a_member_is_found_and_named_in_the_code_page_of_its_packer(name, encoding):
    content = zipped_with_raw_name(
        name.encode(encoding), RECORD, {"imsmanifest.xml": manifest(located(name))}
    )
    [record] = found_records(content)
    assert (record.file, record.findings) == (f"upload/{name}", [])


def test_a_member_that_no_manifest_cites_has_its_stated_name_or_a_western_one():
    [record] = found_records(zipped_with_raw_name("Índice.xml".encode("cp850"), RECORD))
    assert record.file == "upload/Índice.xml"
    written, stated = "Урок.xml".encode("cp866"), "Урок.xml".encode()
    extra = struct.pack("<HHBI", 0x7075, 5 + len(stated), 1, zlib.crc32(written)) + stated
    [record] = found_records(zipped_with_raw_name(written, RECORD, extra=extra))
    assert record.file == "upload/Урок.xml"


@pytest.mark.parametrize(
    "beside", [{"export/manifest.xml": "<Manifest/>"}, {"imsmanifest.xml": manifest(RECORD)}]
)
def test_a_package_inside_an_export_is_read(beside):
    records = found_records(zipped(beside | {"export/content.zip": zipped(PACKAGE)}))
    inner = [record for record in records if record.name == "export/content.zip"]
    assert [record.file.removeprefix("upload/export/content.zip/") for record in inner] == [
        "meta/course one.xml",
        "units/a/unit.dat",
        "unlisted.xml",
    ]
    assert [record.findings for record in records if record.findings or not record.lom] == []


def test_zips_nest_only_so_deep():
    content = zipped({"c.zip": zipped({"d.xml": RECORD})})
    [record] = found_records(zipped({"b.zip": content}))
    assert (record.file, record.findings) == ("upload/b.zip/c.zip/d.xml", [])
    [record] = found_records(zipped({"a.zip": zipped({"b.zip": content})}))
    assert "3 deep" in record.findings[0].message


def test_the_limits_hold_across_nested_zips(tmp_path):
    limits = {"max_xml_mb": 1, "max_unzipped_mb": 2}
    inner = zipped({"a.xml": RECORD + " " * 900_000})
    assert len(found_records(zipped({"1.zip": inner, "2.zip": inner}), **limits)) == 2
    too_much = zipped({"1.zip": inner, "2.zip": zipped({"2.zip": inner, "3.zip": inner})})
    for content, limit in (
        (too_much, "max_unzipped_mb"),
        (zipped({"1.zip": zipped({"a.xml": " " * 1_100_000})}), "max_xml_mb"),
        (zipped({"1.zip": zipped({"film": " " * 2_200_000}, zipfile.ZIP_STORED)}), "max_unzipped_mb"),
    ):
        with pytest.raises(TooLarge, match=limit):
            found_records(content, **limits)
    *_, last = found_records(write_files(tmp_path, {"export.zip": too_much}), **limits)
    assert (last.name, codes(last.findings)) == ("export.zip", ["too-large"])


def test_a_bulky_zip_among_the_content_does_not_fail_its_package():
    content = zipped(PACKAGE | {"content/extras.zip": " " * 2_200_000})
    assert [record.findings for record in found_records(content, max_unzipped_mb=2)] == [[], [], []]
