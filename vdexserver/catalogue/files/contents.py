"""Reading a vocabulary file from disk, and what is remembered of it between reloads."""

import hashlib
import os
import unicodedata
import zlib
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from vdexserver.catalogue.files.discovery import FoundFile
from vdexserver.config.settings import MEGABYTE, Settings
from vdexserver.formats.decoding import decode
from vdexserver.formats.vdex.reader import read_vdex
from vdexserver.model.document import Document
from vdexserver.model.errors import Unreadable
from vdexserver.model.languages import NOT_LANGUAGES
from vdexserver.model.vocabulary import SourceFile


@dataclass(eq=False)
class VdexFile:
    """A file that could be read: its bytes, and enough to group it without parsing it again."""

    path: Path
    bundled: bool
    source: SourceFile
    identifier: str | None
    names: tuple[str, ...]
    declared_language: str
    caption_languages: tuple[str, ...]  # those that langstrings name, the commonest first
    term_ids: tuple[str, ...]
    label: str  # what findings call it
    document: Document | None
    original: bool = False  # whether it says that its language is the default one

    def take_document(self, settings: Settings) -> Document:
        """Building a vocabulary uses its documents up, so a second call parses again."""
        document, self.document = self.document, None
        return document or read_vdex(self.source.content(), self.label, settings.max_nesting)


def legible_name(name: str) -> str:
    """A file's name as text, also where an old archive wrote it in Windows-1252 or macOS decomposed it."""
    return unicodedata.normalize("NFC", decode(os.fsencode(name)).text)


def read_content(found: FoundFile, settings: Settings) -> bytes:
    if found.error:
        raise Unreadable(
            f"The file cannot be read: {found.error}. Check that it exists, and its permissions."
        )
    if found.stamp[0] > settings.max_file_mb * MEGABYTE:
        raise Unreadable(f"The file is over {settings.max_file_mb} MB. Split it, or raise max_file_mb.")
    try:
        return found.path.read_bytes()
    except OSError as error:
        return read_content(found._replace(error=error.strerror or str(error)), settings)


def content_digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def read_file(found: FoundFile, content: bytes, label: str, settings: Settings) -> VdexFile:
    document = read_vdex(content, label, settings.max_nesting)
    counts = Counter(language for entry in document.entries for language in entry.captions)
    return VdexFile(
        path=found.path,
        bundled=found.bundled,
        source=SourceFile(legible_name(found.path.name), content_digest(content), zlib.compress(content, 1)),
        identifier=document.identifier,
        names=tuple(document.names.values()),
        declared_language=document.language,
        caption_languages=tuple(each for each, _ in counts.most_common() if each not in NOT_LANGUAGES),
        term_ids=tuple(entry.id for entry in document.entries),
        label=label,
        document=document,
        original=document.original,
    )
