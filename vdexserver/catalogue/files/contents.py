"""A file's bytes and name, and what is remembered of it between reloads."""

import os
import unicodedata
from dataclasses import dataclass, field
from enum import Enum
from pathlib import Path
from typing import NamedTuple

from vdexserver.catalogue.files.discovery import FoundFile
from vdexserver.config.settings import MEGABYTE, Settings
from vdexserver.formats.decoding import decode
from vdexserver.model.document import Document
from vdexserver.model.errors import Unreadable
from vdexserver.model.languages import caption_languages
from vdexserver.model.messages import Message
from vdexserver.model.vocabulary import SourceFile
from vdexserver.model.vocabulary_settings import VocabularySettings


class Format(Enum):
    VDEX = "vdex"
    SKOS = "skos"
    MAPPING_TABLE = "mapping table"
    SLO = "slo"
    SLO_FO = "slo-fo"
    LOMLOE = "lomloe"


# Those in which only several files together make a document.
SLO_FORMATS = (Format.SLO, Format.SLO_FO)


class DocumentOutline(NamedTuple):
    """Enough of a document to group it without parsing its file again."""

    identifier: str | None
    source: str | None  # what the file says that records cite
    names: tuple[str, ...]
    declared_language: str
    caption_languages: tuple[str, ...]  # those that the captions name, the commonest first
    term_ids: tuple[str, ...]
    original: bool  # whether it says that its language is the default one
    excerpt: bool
    title: str  # what the file's own name does not say: which scheme, or which vocabulary's excerpt
    settings: VocabularySettings | None  # as far as the file itself implies them


@dataclass(eq=False)
class ReadFile:
    """A file that could be read. VDEX holds one document, and SKOS or a mapping table may hold several."""

    path: Path
    label: str  # what findings call it
    source: SourceFile
    outlines: list[DocumentOutline]
    format: Format = Format.VDEX
    bundled: bool = False
    documents: dict[int, Document] = field(default_factory=dict)  # by number, until they are used up


class Part(NamedTuple):
    """One of a file's documents."""

    file: ReadFile
    number: int

    @property
    def outline(self) -> DocumentOutline:
        return self.file.outlines[self.number]


def outline_of(
    document: Document, title: str = "", settings: VocabularySettings | None = None
) -> DocumentOutline:
    return DocumentOutline(
        identifier=document.identifier,
        source=document.source or document.uri or document.identifier,
        names=tuple(document.names.values()),
        declared_language=document.language,
        caption_languages=tuple(caption_languages(entry.captions for entry in document.entries)),
        term_ids=tuple(entry.id for entry in document.entries),
        original=document.original,
        excerpt=document.excerpt,
        title=title,
        settings=settings,
    )


def legible_name(name: str) -> str:
    """Give a file's name as text, also where an old archive wrote Windows-1252 or macOS decomposed it."""
    return unicodedata.normalize("NFC", decode(os.fsencode(name)).text)


def read_content(found: FoundFile, settings: Settings) -> bytes:
    """Read a whole file, unless it is past the limit on size."""
    limit = settings.max_file_mb
    if found.stamp.size > limit * MEGABYTE:
        raise Unreadable(Message("The file is over {limit} MB. Split it, or raise max_file_mb.", limit=limit))
    return read_start(found, None)


def read_start(found: FoundFile, size: int | None) -> bytes:
    """Read the first `size` bytes of a file, or all if that is None."""
    cause = found.error
    if not cause:
        try:
            with found.path.open("rb") as file:
                return file.read(size)
        except OSError as error:
            cause = error.strerror or str(error)
    raise Unreadable(
        Message("The file cannot be read: {cause}. Check that it exists, and its permissions.", cause=cause)
    )
