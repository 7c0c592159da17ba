"""Filling in what the material tells, so that nobody is asked for it.

A licence, an author or a cost is never among it.
"""

import hashlib
import mimetypes
import uuid
from collections.abc import Callable, Collection, Sequence

from vdexserver.lom.classify.draft import Draft
from vdexserver.lom.classify.elements import (
    ACCESS,
    ACCESS_DESCRIPTION,
    CATALOG,
    ENTRY,
    FORMAT,
    LANGUAGE,
    RECORD_LANGUAGE,
    SCHEMA,
    TITLE,
    USER_LANGUAGE,
    is_writable,
)
from vdexserver.lom.classify.material import pages_of
from vdexserver.lom.classify.own_record import outline_of
from vdexserver.lom.classify.texts import as_language
from vdexserver.lom.profiles import BASE_PROFILE
from vdexserver.model.text import clean, is_absolute_uri

# In the order in which one follows from another.
_DESCRIBING = (SCHEMA, LANGUAGE, RECORD_LANGUAGE, USER_LANGUAGE, TITLE, FORMAT, ACCESS_DESCRIPTION)
_IDENTIFYING = (ENTRY, CATALOG)
FILLED_IN = (*_DESCRIBING, *_IDENTIFYING)
_FOLLOWS_FROM = {
    CATALOG: ENTRY,
    RECORD_LANGUAGE: LANGUAGE,
    USER_LANGUAGE: LANGUAGE,
    ACCESS_DESCRIPTION: ACCESS,
}
_ONLY_IF_REQUIRED = (USER_LANGUAGE, ACCESS_DESCRIPTION)


def fill_in(draft: Draft, *, leave: Collection[str] = ()) -> None:
    """Write the title, the languages and the like, where the record is new or not valid without them."""
    draft.is_completed = True
    for number in _DESCRIBING:
        is_usual = draft.is_new and number not in _ONLY_IF_REQUIRED
        if number not in leave and (is_usual or number in draft.gaps.elements()):
            _write_told(draft, number)


def identify(draft: Draft) -> None:
    """Write the identifier likewise. This comes last, since one that is made up depends on all the rest."""
    for number in _IDENTIFYING:
        # Half an identifier is none, and the schemas of IMS refuse it.
        has_half = ENTRY in draft.written or CATALOG in draft.written
        if has_half or draft.is_new or number in draft.gaps.elements():
            _write_told(draft, number)


def left_to_ask(draft: Draft) -> list[str]:
    """List those of the lacking elements that neither the material nor another answer fills in."""
    lacking = draft.gaps.elements()
    unanswered = []
    for number in lacking:
        if not told(draft, number) and _FOLLOWS_FROM.get(number) not in lacking:
            unanswered.append(number)
    return unanswered or lacking


def told(draft: Draft, number: str) -> list[str]:
    """Give the values that the material has for an element. Only 3.3 is added to where it has some."""
    if number == SCHEMA:
        return _schemas(draft)
    if number not in _TELLERS or draft.texts(number):
        return []
    value = _TELLERS[number](draft)
    return [value] if value else []


def _write_told(draft: Draft, number: str) -> None:
    if number in draft.written or not is_writable(draft.review, number):
        return
    if values := told(draft, number):
        draft.write(number, values)


def _schemas(draft: Draft) -> list[str]:
    names: Sequence[str] = draft.profile.metadata_schemas
    if draft.profile.id == BASE_PROFILE:
        names = draft.review.record.dialect.metadata_schemas or names
    present = draft.texts(SCHEMA)
    absent = [name for name in names if name not in present]
    return present + absent if absent else []


def _lesson_language(draft: Draft) -> str | None:
    stated = filter(None, map(as_language, draft.texts(LANGUAGE)))
    return draft.as_allowed(next(stated, draft.lesson.language))


def _format(draft: Draft) -> str | None:
    material = draft.material
    if not material.is_writable:
        # A table of its own, since the system's differs from one machine to the next.
        return mimetypes.MimeTypes().guess_type(material.file)[0]
    if material.package:
        return "text/html" if pages_of(material.package) else "application/zip"
    return None


def _caption_of_access(draft: Draft) -> str | None:
    for field in draft.review.record.root.find(ACCESS):
        vocabulary = field.vocabulary
        if vocabulary and (term := vocabulary.find(field.meaning)):
            caption, _ = vocabulary.caption(term, vocabulary.language_for([draft.language or ""]))
            return caption
    return None


def _entry(draft: Draft) -> str:
    """Give the manifest's identifier, or else one that only the same lesson and record get."""
    manifest = draft.material.manifest
    root = outline_of(manifest.content) if manifest else None
    if root and (identifier := clean(root.attributes.get("identifier", ""))):
        return identifier
    digest = hashlib.sha256(draft.content + draft.lesson.text.encode()).hexdigest()
    return uuid.uuid5(uuid.NAMESPACE_URL, digest).urn


def _catalog(draft: Draft) -> str | None:
    entries = draft.texts(ENTRY)
    if not entries:
        return None
    return "URI" if is_absolute_uri(entries[0]) else "local"


_TELLERS: dict[str, Callable[[Draft], str | None]] = {
    CATALOG: _catalog,
    ENTRY: _entry,
    TITLE: lambda draft: draft.lesson.title,
    LANGUAGE: _lesson_language,
    RECORD_LANGUAGE: lambda draft: draft.as_allowed(draft.language),
    FORMAT: _format,
    USER_LANGUAGE: _lesson_language,
    ACCESS_DESCRIPTION: _caption_of_access,
}
