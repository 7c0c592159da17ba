"""Each kind of fix, and what must stay as it was."""

import re

import pytest

from tests.lom.samples import (
    ES,
    STAGES,
    SUBJECTS,
    as_ims,
    as_scorm,
    changed,
    classification,
    faults,
    ieee,
    lom_es,
    mended,
    nl_lom,
    path,
    text,
)
from vdexserver.lom.repair import repair

FULL = ("1=Science", "1.1=Biology", "1.1.1=Cells &amp; tissues", "Mit=Mitosis")
SUBJECT, STAGE, LATER_STAGE = (
    path(SUBJECTS, "1=Science"),
    path(STAGES, "P=Primary"),
    path(STAGES, "S=Secondary"),
)


def discipline(*taxons, source=SUBJECTS):
    return classification("discipline", path(source, *taxons))


def level(*paths):
    return classification("educational level", *paths)


CASES = {
    "source": (discipline("1=Science", source="school subjects"), discipline("1=Science")),
    "caption": (
        classification("Disciplina", SUBJECT, source="LOM v1.0"),
        classification("discipline", SUBJECT),
    ),
    "dot and case": (discipline("1.=Science", *FULL[1:3], "MIT=Mitosis"), discipline(*FULL)),
    "ancestors": (discipline(FULL[-1]), discipline(*FULL)),
    "gap": (discipline(FULL[0], FULL[-1]), discipline(*FULL)),
    "entries": (discipline("1=Science", "1.1", "Mit"), discipline(*FULL)),
    "the one of two paths": (
        discipline("2.1=Drawing", "frog=Frogs"),
        discipline("2=20 ARTS", "2.1=Drawing", "frog=Frogs"),
    ),
    "purpose": (classification("discipline", STAGE, LATER_STAGE), level(STAGE, LATER_STAGE)),
    "move apart": (
        classification("discipline", path(STAGES, "p1"), SUBJECT, LATER_STAGE),
        classification("discipline", SUBJECT)
        + "\n"
        + level(path(STAGES, "P=Primary", "P1=First year"), LATER_STAGE),
    ),
    "move over": (
        level(STAGE, SUBJECT) + "\n" + classification("discipline", LATER_STAGE, path(SUBJECTS, "2=ARTS")),
        level(STAGE, LATER_STAGE) + "\n" + classification("discipline", path(SUBJECTS, "2=ARTS"), SUBJECT),
    ),
}
STYLES = {
    "ieee": lambda record: record,
    "imsmd": as_ims,
    "prefixed": lambda record: re.sub("<(/?)", r"<\1l:", record).replace("xmlns=", "xmlns:l="),
    "crlf and tabs": lambda record: record.replace("\n", "\r\n").replace("  ", "\t"),
    "one line": lambda record: re.sub(r"\n *", "", record),
    "nested": lambda record: re.sub(r"\n *", "", as_scorm(record)),
}


@pytest.mark.parametrize("style", STYLES.values(), ids=STYLES)
@pytest.mark.parametrize(("before", "after"), CASES.values(), ids=CASES)
def test_a_fix_is_written_in_the_style_of_the_record(school, before, after, style):
    assert mended(school, style(ieee(before))) == style(ieee(after))


@pytest.mark.parametrize(
    "record",
    [
        ieee(discipline("frog=Frogs")),
        ieee(discipline("1=Nature", "1.1=BIOLOGY")),
        ieee(discipline("1.1=Physics")),
        ieee(discipline("1=Science", "2.1=Drawing")),
        ieee(discipline("9=Physics")),
        ieee(discipline("=Science")),
        ieee(classification("disciplin", SUBJECT)),
        ieee(classification("prerequisite", SUBJECT)),
        ieee(discipline("=x", source=SUBJECTS + "#1.1")),
        nl_lom(discipline("Mit=Mitosis")),
    ],
)
def test_nothing_is_guessed_and_no_entry_is_overwritten(school, record):
    repaired = repair(school, record.encode())
    assert (repaired.content, repaired.fixes) == (record.encode(), [])


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("\n  Discipline <!-- was: Idea -->", "\n  discipline <!-- was: Idea -->"),
        ("<![CDATA[Discipline]]>", "<![CDATA[discipline]]>"),
        ("Disci<!-- ? -->pline", "discipline<!-- ? -->"),
    ],
)
def test_padding_and_comments_stay(school, before, after):
    assert mended(school, ieee(classification(before, SUBJECT))) == ieee(classification(after, SUBJECT))


@pytest.mark.parametrize("empty", ["<entry/>", "<entry></entry>", '<entry><string language="en"/></entry>'])
def test_an_empty_entry_is_filled(school, empty):
    good = ieee(discipline("1=Science"))
    assert mended(school, changed(good, text("entry", "Science", "en"), empty)) == good


def test_new_text_is_in_the_language_of_the_path_and_the_encoding_of_the_file(school):
    record = '<?xml version="1.0" encoding="ISO-8859-1"?>' + ieee(discipline("Mit=Mitosis")).replace(
        '"en"', '"es"'
    )
    assert b'"es">C\xe9lulas y tejidos &#8721;<' in repair(school, record.encode("latin-1")).content


def test_a_purpose_with_only_misplaced_paths_is_missing_before_and_after(school):
    record = lom_es(
        *(classification(each, STAGE, source=ES) for each in ("discipline", "educational level")), level="2"
    )
    assert "error missing-element 9.1" in faults(school, record)
    assert faults(school, mended(school, record)) == ["error missing-element 9.1"]
