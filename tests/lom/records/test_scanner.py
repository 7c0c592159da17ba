"""Finding records in XML, however it was saved and wherever they stand."""

import codecs
from xml.sax.saxutils import escape

import pytest

from tests.lom.samples import SUBJECTS, classification, findings, ieee, manifest, path
from vdexserver.lom.check import check
from vdexserver.lom.records import blocks
from vdexserver.lom.repair import repair

RECORD = ieee(classification("Discipline", path(SUBJECTS, "1=Ciencias", "1.1=Biología")))


def declared(encoding, text=RECORD):
    return f'<?xml version="1.0" encoding="{encoding}"?>{text}'


SAVED = {
    "mark": codecs.BOM_UTF8 + RECORD.encode(),
    "utf-16": declared("UTF-16").encode("utf-16"),
    "utf-16 unmarked": declared("UTF-16").encode("utf-16-be"),
    "latin-1": declared("ISO-8859-1").encode("latin-1"),
    "windows as utf-8": declared("UTF-8").encode("cp1252"),
    "utf-8 as latin-1": declared("ISO-8859-1").encode(),
    "crlf": RECORD.replace("\n", "\r\n").encode(),
    "cr": RECORD.replace("\n", "\r").encode(),
    "late declaration": b"  " + declared("UTF-8").encode(),
    "decomposed": RECORD.replace("í", "i\u0301").encode(),
    "cdata and comment": RECORD.replace("Biología", "<![CDATA[Bio]]><!-- x -->logía").encode(),
    "doctype": ('<!DOCTYPE lom SYSTEM "absent.dtd" [<!ENTITY i "í">]>' + RECORD.replace("í", "&i;")).encode(),
    "dos end": RECORD.encode() + b"\x1a",
}


@pytest.mark.parametrize("block_size", [blocks.BLOCK_SIZE, 64])
@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_every_way_of_saving_reads_the_same(school, monkeypatch, content, block_size):
    monkeypatch.setattr(blocks, "BLOCK_SIZE", block_size)
    assert [each for each in findings(school, content) if each.code != "encoding"] == findings(school, RECORD)


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_every_way_of_saving_is_repaired_in_one_byte(school, content):
    mended = repair(school, content).content
    assert [(old, new) for old, new in zip(content, mended, strict=True) if old != new] == [
        (ord("D"), ord("d"))
    ]


def test_records_are_found_in_any_envelope(school):
    inline = f"<metadata>{RECORD}</metadata>"
    content = manifest(inline, f"<resources><resource>{inline}</resource></resources>", manifest(inline))
    assert check(school, content.encode()).summary.records == 3
    assert check(school, f"<lom>{RECORD}</lom>".encode()).findings == findings(school, RECORD)


def test_a_record_packed_as_a_string_in_sru_is_checked_but_not_mended(school):
    note, finding = findings(school, f"<reply>\n<recordData>{escape(RECORD)}</recordData></reply>")
    assert (note.code, note.line, "recordPacking=xml" in note.message) == ("not-repaired", 2, True)
    assert (finding.code, finding.line, finding.fix) == ("unknown-value", 4, None)


def test_lines_are_true_far_into_a_file(school):
    [finding] = findings(school, "<all>" + "\n" * 100_000 + RECORD + "</all>")
    assert finding.line == 100_003


def test_the_records_before_a_fault_are_kept(school):
    good, bad = check(school, f"<all>{RECORD}<a>\n</b></all>".encode()).records
    assert (good.profile, bad.profile, bad.valid) == ("ieee", None, False)
    assert "does not close <a> of line 11" in bad.findings[0].message
    assert bad.findings[0].message.endswith("Nothing after it was checked.")


BOMB = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))


@pytest.mark.parametrize(
    ("content", "code", "words"),
    [
        ("", "unreadable", "empty"),
        ("title;author", "unreadable", "neither XML nor a zip"),
        ("<html/>", "no-record", "<html>"),
        (RECORD[:-9], "unreadable", "Not well-formed"),
        ("<lom>R & D</lom>", "unreadable", "bare &"),
        (f'<!DOCTYPE lom [<!ENTITY e0 "x">{BOMB}]><lom>&e9;</lom>', "unreadable", "never expanded"),
        (
            f'<!DOCTYPE lom [<!ENTITY e "{"x" * 200}">]><lom>{"&e;" * 20_000}</lom>',
            "unreadable",
            "never expanded",
        ),
        ('<!DOCTYPE lom [<!ENTITY e SYSTEM "beside.txt">]><lom>&e;</lom>', "unreadable", "never expanded"),
        ('<!DOCTYPE lom SYSTEM "absent.dtd"><lom>&eacute;</lom>', "unreadable", "never expanded"),
        ("<lom>" + "<a>" * 3000, "unreadable", "deep"),
        ("<lom>" + "<a/>" * 200_001, "unreadable", "200000 elements"),
    ],
    ids=lambda value: value[:12],
)
def test_a_file_without_a_record_is_never_a_pass(bundled, content, code, words):
    report = check(bundled, content.encode())
    [finding] = report.findings
    assert (report.valid, finding.code) == (False, code)
    assert words in finding.message
