"""Merging a translation into the document that gives the structure."""

import re
from collections import Counter, defaultdict
from dataclasses import replace
from typing import TypeVar

from vdexserver.model.document import TOP_LEVEL, Document, Label, Media, TermEntry
from vdexserver.model.findings import Finding
from vdexserver.model.term import Term
from vdexserver.model.text import words

Item = TypeVar("Item")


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
        kept.notations = _union(kept.notations, other.notations)
        kept.hidden_labels = _union(kept.hidden_labels, other.hidden_labels)
        kept.mappings = _union(kept.mappings, other.mappings)
    if other.other_captions or other.metadata or other.extensions:
        kept.other_captions = _union(kept.other_captions, other.other_captions)
        kept.metadata = _union(kept.metadata, other.metadata)
        kept.extensions = _union(kept.extensions, other.extensions)
    for media in other.media:
        _absorb_media(kept, media)


def _absorb_media(kept: TermEntry | Term, media: Media) -> None:
    for known in kept.media:
        if known.locator == media.locator:
            known.notes.update(media.notes | known.notes)
            return
    kept.media += (media,)


def _union(first: tuple[Item, ...], second: tuple[Item, ...]) -> tuple[Item, ...]:
    return tuple(dict.fromkeys(first + second))


def merge_translation(base: Document, translation: Document) -> None:
    """Give `base` the translation's texts, its own terms, and findings on where the two differ."""
    base.findings += translation.findings
    base.names = base.names | translation.names | base.names  # the base's win, and stay first
    base.notes = translation.notes | base.notes
    base.identifier = base.identifier or translation.identifier
    base.uri = base.uri or translation.uri
    base.source = base.source or translation.source
    base.metadata = _union(base.metadata, translation.metadata)
    base.extensions = _union(base.extensions, translation.extensions)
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
    """Merge a translation whose terms differ from the base's, and give the identifiers that it adds."""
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
        elif translation.term_id and parent is None:  # SKOS may give one language's labels, and no links
            absorb(base.entries[first[entry.id]], entry)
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
    """Correct each mistyped or repeated identifier that stands just where the translation lacks a term."""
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


def _is_mistyped(written: str, due: str) -> bool:
    """Tell whether the two differ only in punctuation, case or a stray first character.

    1.4 for 1.3 is another term, not a slip.
    """
    shorter, longer = sorted((".".join(words(written)), ".".join(words(due))), key=len)
    return shorter == longer or (bool(re.search(r"\..+\.", shorter)) and longer[1:] == shorter)


def _merge_relationships(base: Document, translation: Document, added: set[str]) -> None:
    """Take the relationships of the terms that the translation adds, and report its other extra ones."""
    stated = {relationship.statement for relationship in base.relationships}
    ignored = []
    for relationship in translation.relationships:
        if relationship.statement in stated:
            continue
        if relationship.source in added or relationship.target in added:
            base.relationships.append(relationship._replace(line=None))
        else:
            ignored.append(relationship)
    if ignored:
        message = (
            f"{len(ignored)} of this file's relationships are not in {base.file}, which gives the structure, "
            f"the first being {ignored[0].source!r} {ignored[0].type} {ignored[0].target!r}. "
            "They are ignored; add them there if they are right."
        )
        _report(base, translation, ignored[0].line, message)
