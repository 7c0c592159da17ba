"""Merging a translation into the document that gives the structure."""

import re
from collections import Counter, defaultdict
from dataclasses import replace

from vdexserver.model.document import TOP_LEVEL, Document, Label, TermEntry
from vdexserver.model.findings import Finding
from vdexserver.model.term import Term
from vdexserver.model.text import words


def absorb(kept: TermEntry | Term, other: TermEntry) -> None:
    """Add what a second element says about the same term, losing no caption."""
    for language, text in other.captions.items():
        if kept.captions.setdefault(language, text) != text:
            other.other_captions += (Label(text, language),)
    for language, text in other.descriptions.items():
        kept.descriptions.setdefault(language, text)
    kept.uri = kept.uri or other.uri
    kept.retired = kept.retired or other.retired
    if other.notations or other.hidden_labels or other.mappings:
        kept.notations = tuple(dict.fromkeys(kept.notations + other.notations))
        kept.hidden_labels = tuple(dict.fromkeys(kept.hidden_labels + other.hidden_labels))
        kept.mappings = tuple(dict.fromkeys(kept.mappings + other.mappings))
    if other.other_captions or other.metadata or other.media or other.extensions:
        kept.other_captions = tuple(dict.fromkeys(kept.other_captions + other.other_captions))
        kept.metadata = tuple(dict.fromkeys(kept.metadata + other.metadata))
        kept.extensions = tuple(dict.fromkeys(kept.extensions + other.extensions))
        for media in other.media:
            if same := next((each for each in kept.media if each.locator == media.locator), None):
                same.notes.update(media.notes | same.notes)
            else:
                kept.media += (media,)


def merge_translation(base: Document, translation: Document) -> None:
    """Give `base` the translation's texts, its own terms, and findings on where the two differ."""
    base.findings += translation.findings
    base.names = base.names | translation.names | base.names
    base.notes = translation.notes | base.notes
    base.identifier = base.identifier or translation.identifier
    base.metadata = tuple(dict.fromkeys(base.metadata + translation.metadata))
    base.extensions = tuple(dict.fromkeys(base.extensions + translation.extensions))
    added: set[str] = set()
    if _shape(base) == _shape(translation):
        for kept, other in zip(base.entries, translation.entries, strict=True):
            absorb(kept, other)
    else:
        added = _merge_differing(base, translation)
    _merge_relationships(base, translation, added)


def _shape(document: Document) -> list[tuple[str, int]]:
    return [(entry.id, entry.parent) for entry in document.entries]


def _parent_id(document: Document, entry: TermEntry) -> str | None:
    return None if entry.parent == TOP_LEVEL else document.entries[entry.parent].id


def _report(base: Document, translation: Document, line: int | None, message: str) -> None:
    base.findings.append(Finding("warning", "translation-differs", message, translation.file, line))


def _merge_differing(base: Document, translation: Document) -> set[str]:
    _mend_identifiers(base, translation)
    first: dict[str, int] = {}
    at_position: dict[tuple[str, str | None], TermEntry] = {}
    for index, entry in enumerate(base.entries):
        first.setdefault(entry.id, index)
        at_position.setdefault((entry.id, _parent_id(base, entry)), entry)
    translated = {entry.id for entry in translation.entries}
    if lacking := [identifier for identifier in first if identifier not in translated]:
        message = (
            f"This file lacks {len(lacking)} of the terms of {base.file}, the first being {lacking[0]!r}. "
            "They are shown in another language until you add them."
        )
        _report(base, translation, translation.line, message)

    added = set()
    for entry in translation.entries:
        parent = _parent_id(translation, entry)
        if entry.id not in first:
            first[entry.id] = len(base.entries)
            added.add(entry.id)
            base.entries.append(
                replace(entry, parent=TOP_LEVEL if parent is None else first[parent], line=None)
            )
            message = f"Term {entry.id!r} is not in {base.file}. It is kept; add it there too."
            _report(base, translation, entry.line, message)
        elif kept := at_position.get((entry.id, parent)):
            absorb(kept, entry)
        else:
            kept = base.entries[first[entry.id]]
            absorb(kept, entry)
            message = (
                f"Term {entry.id!r} stands {_position(parent)} here, but {_position(_parent_id(base, kept))} "
                f"in {base.file}, which gives the structure. Move it in the file that is wrong."
            )
            _report(base, translation, entry.line, message)
    return added


def _position(parent: str | None) -> str:
    return "at the top" if parent is None else f"under {parent!r}"


def _mend_identifiers(base: Document, translation: Document) -> None:
    """A mistyped or repeated identifier that stands just where the file lacks a term is that term."""
    expected = Counter(entry.id for entry in base.entries)
    present = Counter(entry.id for entry in translation.entries)
    following: dict[tuple[str | None, str | None], str] = {}
    previous: dict[int, str | None] = defaultdict(lambda: None)
    for entry in base.entries:
        following[_parent_id(base, entry), previous[entry.parent]] = entry.id
        previous[entry.parent] = entry.id
    previous.clear()
    for entry in translation.entries:
        due = following.get((_parent_id(translation, entry), previous[entry.parent]))
        surplus = present[entry.id] > expected[entry.id]
        if due and not present[due] and surplus and (expected[entry.id] or _is_mistyped(entry.id, due)):
            message = (
                f"Term {entry.id!r} stands where {base.file} has {due!r}, which this file lacks, "
                f"so it is read as that term. Change its identifier to {due!r}."
            )
            _report(base, translation, entry.line, message)
            present[entry.id] -= 1
            present[due] += 1
            entry.id = due
        previous[entry.parent] = entry.id


def _is_mistyped(found: str, due: str) -> bool:
    """Stray punctuation, case or one stray first character. 1.4 for 1.3 is another term, not a slip."""
    shorter, longer = sorted((".".join(words(found)), ".".join(words(due))), key=len)
    return shorter == longer or (bool(re.search(r"\..+\.", shorter)) and longer[1:] == shorter)


def _merge_relationships(base: Document, translation: Document, added: set[str]) -> None:
    stated = {each.statement for each in base.relationships}
    further = [each for each in translation.relationships if each.statement not in stated]
    ignored = []
    for each in further:
        if each.source in added or each.target in added:
            base.relationships.append(each._replace(line=None))
        else:
            ignored.append(each)
    if ignored:
        message = (
            f"{len(ignored)} of this file's relationships are not in {base.file}, which gives the structure, "
            f"the first being {ignored[0].source!r} {ignored[0].type} {ignored[0].target!r}. "
            "They are ignored; add them there if they are right."
        )
        _report(base, translation, ignored[0].line, message)
