"""Edurep's mapping tables."""

import pytest

from tests.formats.dutch.samples import HEADER, OBK, PURL, TABLE, table
from tests.support import codes, ids
from vdexserver.formats.dutch.mapping_tables import is_mapping_table, read_mapping_table
from vdexserver.model.errors import Unreadable

OBJECTIVES = "nl-begrippenkader-educational-objective"


def read(content):
    content = content.encode() if isinstance(content, str) else content
    assert is_mapping_table(content)
    return {excerpt.name: excerpt for excerpt in read_mapping_table(content, "table.csv")}


def contents(excerpts):
    return {
        name: [(entry.id, entry.captions, entry.mappings) for entry in excerpt.document.entries]
        for name, excerpt in excerpts.items()
    }


def test_both_ends_become_excerpts_with_their_sources_and_purposes():
    excerpts = read(TABLE)
    assert {name: (end.settings.source, end.settings.purpose) for name, end in excerpts.items()} == {
        "oude_doelen.xml": (PURL + "oude_doelen.xml", "competency"),
        OBJECTIVES: (OBK, "educational objective"),
        "nl-begrippenkader-discipline": (OBK, "discipline"),
    }
    assert all(excerpt.document.excerpt for excerpt in excerpts.values())
    assert contents(excerpts)[OBJECTIVES] == [
        ("doel-a", {"nl": "Ideeën delen"}, ()),
        ("doel-b", {"nl": "Luisteren"}, ()),
    ]


def test_an_old_term_has_each_of_its_targets_and_no_caption():
    _, twee = read(TABLE)["oude_doelen.xml"].document.entries
    assert not twee.captions
    assert twee.mappings == tuple(
        ("replaced-by", OBK, target, "educational objective") for target in ("doel-a", "doel-b")
    )


def test_only_a_row_within_the_begrippenkader_retires_its_term():
    entries = [entry for excerpt in read(TABLE).values() for entry in excerpt.document.entries]
    assert ids(entry for entry in entries if entry.retired) == ["vak-oud"]


@pytest.mark.parametrize(
    "content",
    [
        TABLE.encode("latin-1"),
        TABLE.replace(";", "\t").replace("\n", "\r\n").encode("utf-16"),
        TABLE.replace(";", ",").encode("utf-8-sig"),
        "Een titel\n\n" + TABLE.replace(HEADER, HEADER.upper()).replace(";", " ; "),
        "".join(";".join(reversed(line.split(";"))) + "\n" for line in TABLE.splitlines()),
        TABLE + TABLE.replace("twee%20delen", "twee delen"),
    ],
)
def test_a_table_reads_alike_however_it_was_saved(content):
    assert contents(read(content)) == contents(read(TABLE))


def test_an_incomplete_row_is_reported_with_its_line():
    findings = read(TABLE + "competency;oude_doelen.xml;3\n")["oude_doelen.xml"].document.findings
    assert (codes(findings), findings[0].line) == (["missing-identifier"], 6)


@pytest.mark.parametrize(
    ("content", "cause"),
    [(table(), "no complete row"), (TABLE.replace("vocabulaire.", "v."), "lacks 'vocabulaire.identifier'")],
)
def test_a_table_that_says_too_little_is_refused(content, cause):
    with pytest.raises(Unreadable, match=cause):
        read(content)


def test_another_table_is_none():
    assert not is_mapping_table(b"term.identifier;caption\n1;Een\n")
