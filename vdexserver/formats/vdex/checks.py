"""Faults that one VDEX file shows by itself."""

import re
from collections.abc import Iterator

from vdexserver.formats.vdex.profiles import FORBIDDEN, Feature
from vdexserver.model.document import TOP_LEVEL, Document
from vdexserver.model.findings import Finding, Severity

# The replacement character, or UTF-8 that was once read as Windows-1252.
_DAMAGED = re.compile("\ufffd|Ã[\xa1-\xbf]")

_Fault = tuple[Severity, str, str, int | None]


def check_document(document: Document) -> None:
    """Add the faults that the file shows by itself to the document's findings."""
    for check in (_profile, _identifiers, _captions, _repeated_relationships):
        document.findings += (
            Finding(severity, code, message, document.file, line)
            for severity, code, message, line in check(document)
        )


def _lines_using(document: Document, feature: Feature) -> Iterator[int | None]:
    """Yield the lines on which the file uses a feature."""
    entries = document.entries
    match feature:
        case "relationships":
            return (stated.line for stated in document.relationships)
        case "nested terms":
            return (entry.line for entry in entries if entry.parent != TOP_LEVEL)
        case "media descriptors":
            return (entry.line for entry in entries if entry.media)
        case "terms without a caption":
            return (entry.line for entry in entries if not entry.captions)
        case "captions in several languages":
            return (entry.line for entry in entries if len(entry.captions) > 1)
        case "orderSignificant on a term":
            return (entry.line for entry in entries if entry.order_significant is not None)
        case "isRegistered":
            return iter([document.line] if document.is_registered else [])


def _profile(document: Document) -> Iterator[_Fault]:
    profile = document.profile_type
    if profile not in FORBIDDEN:
        message = (
            f"VDEX has no profileType {profile!r}; it is read as lax. Use one of {', '.join(FORBIDDEN)}."
        )
        yield "warning", "profile-breach", message, document.line
        return
    for feature in sorted(FORBIDDEN[profile]):
        for line in _lines_using(document, feature):
            message = f'The profile {profile} does not allow {feature}. All is read; set profileType="lax".'
            yield "warning", "profile-breach", message, line
            break


def _identifiers(document: Document) -> Iterator[_Fault]:
    if not document.entries:
        yield "warning", "no-terms", "The file has no terms. Add some, or remove the file.", document.line
    first_lines: dict[str, int | None] = {}
    for entry in document.entries:
        if entry.id in first_lines:
            message = (
                f"The identifier {entry.id!r} is also on line {first_lines[entry.id]}. Both are read as one "
                "term. If they are two, give each its own identifier."
            )
            yield "warning", "duplicate-identifier", message, entry.line
        else:
            first_lines[entry.id] = entry.line


def _captions(document: Document) -> Iterator[_Fault]:
    if bare := [entry for entry in document.entries if not entry.captions]:
        message = (
            f"{len(bare)} of the terms have no caption, the first being {bare[0].id!r}. "
            "Their identifiers are shown until you add one."
        )
        yield "info", "missing-caption", message, bare[0].line
    damaged = [
        (text, entry.line)
        for entry in document.entries
        for text in entry.captions.values()
        if not text.isascii() and _DAMAGED.search(text)
    ]
    if damaged:
        text, line = damaged[0]
        message = (
            f"{len(damaged)} of the captions have letters that a conversion damaged, the first being "
            f"{text!r}. Type them again."
        )
        yield "warning", "damaged-text", message, line


def _repeated_relationships(document: Document) -> Iterator[_Fault]:
    seen = set()
    repeats = []
    for relationship in document.relationships:
        identity = relationship.identity
        if identity in seen:
            repeats.append(relationship)
        seen.add(identity)
    if repeats:
        message = (
            f"{len(repeats)} of the relationships repeat an earlier one. Each counts once; remove the rest."
        )
        yield "info", "duplicate-relationship", message, repeats[0].line
