"""Reading a file of any served format, without parsing what has been parsed before."""

import hashlib
import re
import zlib
from collections.abc import Sequence
from typing import NamedTuple

from vdexserver.catalogue.files.contents import (
    DocumentOutline,
    Format,
    Part,
    ReadFile,
    legible_name,
    outline_of,
)
from vdexserver.catalogue.files.discovery import FoundFile
from vdexserver.catalogue.files.recognition import NotServed
from vdexserver.catalogue.files.storage import remembered
from vdexserver.catalogue.progress import reading
from vdexserver.config.settings import Settings
from vdexserver.formats.dutch.mapping_tables import read_mapping_table
from vdexserver.formats.dutch.slo import read_slo_list, slo_vocabulary_of
from vdexserver.formats.dutch.slo_fo import slo_fo_vocabularies
from vdexserver.formats.lomloe import read_lomloe
from vdexserver.formats.sniffing import is_skos
from vdexserver.formats.vdex.reader import read_vdex
from vdexserver.model.document import Document
from vdexserver.model.errors import Unreadable
from vdexserver.model.messages import Message
from vdexserver.model.vocabulary import SourceFile
from vdexserver.model.vocabulary_settings import VocabularySettings


class _Parsed(NamedTuple):
    document: Document
    title: str = ""
    settings: VocabularySettings | None = None


class _FileSummary(NamedTuple):
    """All that a start needs of a file whose vocabularies are in the cache."""

    packed: bytes
    outlines: list[DocumentOutline]


def read_file(found: FoundFile, format: Format, content: bytes, label: str, settings: Settings) -> ReadFile:
    """Read a file's content. It has its documents only if they had to be parsed; see `take_document`."""
    source = SourceFile(legible_name(found.path.name), content_digest(content), b"")
    file = ReadFile(found.path, label, source, [], format, found.bundled)

    def summarise() -> _FileSummary | Unreadable:
        try:
            parsed = _parse_once(file, content, settings)
        except Unreadable as error:
            # A large file may fail at its end, so a failure is worth keeping too.
            return error
        file.documents = {number: one.document for number, one in enumerate(parsed)}
        return _FileSummary(zlib.compress(content, 1), [outline_of(*one) for one in parsed])

    summary = remembered(settings.cache_dir, "summary", _inputs(file, settings), summarise)
    if isinstance(summary, Unreadable):
        raise summary
    file.source, file.outlines = source._replace(packed=summary.packed), summary.outlines
    return file


def take_document(part: Part, settings: Settings) -> Document:
    """Give a document to build from. Building uses it up, so a second call gets it anew from the cache."""
    file = part.file
    if part.number not in file.documents:
        parsed = _parse_once(file, file.source.content(), settings)
        file.documents = {number: one.document for number, one in enumerate(parsed)}
    return file.documents.pop(part.number)


def content_digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _inputs(file: ReadFile, settings: Settings) -> tuple[object, ...]:
    """List all that decides what parsing a file gives."""
    return file.source.digest, file.label, file.format, slo_vocabulary_of(file.path), settings.max_nesting


def _parse_once(file: ReadFile, content: bytes, settings: Settings) -> list[_Parsed]:
    inputs = _inputs(file, settings)
    return remembered(settings.cache_dir, "documents", inputs, lambda: _parse(file, content, settings))


def _parse(file: ReadFile, content: bytes, settings: Settings) -> list[_Parsed]:
    match file.format:
        case Format.VDEX:
            return [_Parsed(read_vdex(content, file.label, settings.max_nesting))]
        case Format.SKOS:
            return _parse_skos(content, file.label)
        case Format.MAPPING_TABLE:
            excerpts = read_mapping_table(content, file.label)
            return [_Parsed(excerpt.document, excerpt.name, excerpt.settings) for excerpt in excerpts]
        case Format.SLO:
            # Only the lists together make a document. This tells whether one of them is sound.
            read_slo_list(content, file.label)
            return [_Parsed(Document(file.label), slo_vocabulary_of(file.path) or "")]
        case Format.SLO_FO:
            read_slo_list(content, file.label)
            return [_Parsed(Document(file.label), vocabulary_id) for vocabulary_id in slo_fo_vocabularies()]
        case Format.LOMLOE:
            document, implied = read_lomloe(content, file.label)
            return [_Parsed(document, settings=implied)]


def _parse_skos(content: bytes, label: str) -> list[_Parsed]:
    from vdexserver.formats.skos.reader import read_skos  # most starts need no SKOS reader

    documents = []
    if is_skos(content, label):
        with reading(label, len(content)) as count:
            documents = read_skos(content, label, count)
    if not documents:
        raise NotServed(
            Message(
                "The file has no SKOS concept. Give its terms the type skos:Concept, or move it elsewhere. "
                "If it adds to another file, join the two with `vdexserver convert --keep-uris`."
            )
        )
    if len(documents) == 1:
        return [_Parsed(documents[0])]
    return list(map(_Parsed, documents, _scheme_titles(documents)))


def _scheme_titles(schemes: Sequence[Document]) -> list[str]:
    """Name each scheme by the last segment of its URI that tells them all apart, else by its number."""
    from_the_end = [reversed(re.findall(r"[^/#:]+", scheme.uri or "other")) for scheme in schemes]
    for segments in zip(*from_the_end, strict=False):
        if len(set(segments)) == len(schemes):
            return list(segments)
    return [str(number) for number in range(1, len(schemes) + 1)]
