"""Opening one vocabulary from files of any format: VDEX, SKOS, LOMLOE or tables."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from vdexserver.catalogue.files.contents import ReadFile, legible_name, outline_of, read_content
from vdexserver.catalogue.files.discovery import FoundFile, find_files
from vdexserver.catalogue.files.grouping import group_files
from vdexserver.catalogue.loader import Loader, collector_paused
from vdexserver.catalogue.progress import reading
from vdexserver.config.known import file_stem
from vdexserver.config.settings import Settings
from vdexserver.formats.lomloe import is_lomloe
from vdexserver.formats.reporting import Reporter, some_of
from vdexserver.formats.skos.reader import parse_into, read_scheme
from vdexserver.formats.skos.scheme import Contents
from vdexserver.formats.skos.statements import Statements
from vdexserver.formats.sniffing import RDF_SYNTAXES, format_of
from vdexserver.formats.tables.reader import read_table
from vdexserver.model.building import build_vocabulary
from vdexserver.model.document import Document
from vdexserver.model.errors import BadRequest, Unreadable, VdexserverError
from vdexserver.model.findings import Finding
from vdexserver.model.identifying import forget_made_uris, new_identifiers
from vdexserver.model.languages import UNDETERMINED
from vdexserver.model.vocabulary import SourceFile, Vocabulary


@dataclass(frozen=True)
class Choices:
    """What a file may leave open."""

    select: str | None = None  # the sheet, concept scheme or vocabulary, of several
    language: str | None = None  # of the texts that name none
    keep_uris: bool = False
    columns: tuple[str, ...] = ()  # HEADER=ROLE, for a table


class Opened(NamedTuple):
    vocabulary: Vocabulary
    name: str  # of its files, without language and extension
    paths: list[Path]  # every file that was read


@collector_paused()
def open_vocabulary(paths: Sequence[Path], settings: Settings, choices: Choices) -> Opened:
    """Open the one vocabulary that the files are the languages or the parts of.

    A folder stands for the VDEX files in it.
    """
    files = find_files(paths)
    if not files:
        raise Unreadable(
            f"There is no .xml or .vdex file in {', '.join(map(str, paths))}. Name the file itself."
        )
    contents = {}
    for file in files:
        with _naming(file.path):
            contents[file.path] = read_content(file, settings)
    kinds = {_kind(path, content) for path, content in contents.items()}
    if len(kinds) > 1:
        raise BadRequest(
            f"The files are of several kinds ({', '.join(sorted(kinds))}). Give one kind at a time."
        )
    if kinds <= {"vdex", "lomloe"}:
        vocabulary = _as_served(files, settings, choices)
        name = file_stem(Path(vocabulary.files[0].name).name)
    else:
        documents = (
            _tables(contents, settings, choices) if kinds == {"table"} else _skos(contents, settings, choices)
        )
        vocabulary = _from_documents(documents, settings, choices)
        name = legible_name(files[0].path.stem)
    suffixes = "|".join(language.replace("-", "[-_]") for language in vocabulary.languages)
    # In "Competencia_LOM-ES", the last two letters are part of the name.
    bare = re.sub(rf"(?<=.)(_(?i:{suffixes})|[-. ](?:{suffixes}))$", "", name) if suffixes else name
    return Opened(vocabulary, bare, list(contents))


def _kind(path: Path, content: bytes) -> str:
    if path.suffix.lower() == ".json" and is_lomloe(content, path.name):
        return "lomloe"
    format_name = format_of(content, path.name)
    return "skos" if format_name in RDF_SYNTAXES else format_name


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    try:
        yield
    except VdexserverError as error:
        raise _unreadable(
            _label(path), error.line if isinstance(error, Unreadable) else None, error.detail
        ) from None


def _unreadable(file: str | None, line: int | None, detail: str) -> Unreadable:
    return Unreadable(f"{file}:{line}: {detail}" if line else f"{file}: {detail}")


def _label(path: Path) -> str:
    return legible_name(str(path))


def _as_served(files: list[FoundFile], settings: Settings, choices: Choices) -> Vocabulary:
    def load(settings: Settings) -> Vocabulary:
        catalogue = Loader(replace(settings, bundled=False), show_paths=True).load(files)
        for problem in catalogue.problems:
            raise _unreadable(problem.file, problem.line, problem.message)
        _require_one(list(catalogue.vocabularies), choices)
        if len(catalogue.vocabularies) > 1:
            return catalogue.vocabulary(choices.select or "")
        return next(iter(catalogue.vocabularies.values()))

    vocabulary = load(settings)
    if choices.language and choices.language != vocabulary.default_language and not vocabulary.languages:
        described = {vocabulary.id: replace(vocabulary.settings, default_language=choices.language)}
        vocabulary = load(replace(settings, vocabularies={**settings.vocabularies, **described}))
    if not vocabulary.terms:
        raise Unreadable(f"{vocabulary.files[0].name}: The file has no terms. Add some.")
    return vocabulary


def _require_one(vocabulary_ids: list[str], choices: Choices) -> None:
    if len(vocabulary_ids) > 1 and not choices.select:
        detail = f"The files hold several vocabularies: {some_of(vocabulary_ids, 20)}."
        raise BadRequest(f"{detail} Give the files of one, or choose it with --select.")


def _tables(contents: dict[Path, bytes], settings: Settings, choices: Choices) -> dict[Path, Document]:
    documents = {}
    for path, content in contents.items():
        with _naming(path):
            documents[path] = read_table(
                content, _label(path), choices.select, settings.max_unzipped_mb, columns=choices.columns
            )
    return documents


def _skos(contents: dict[Path, bytes], settings: Settings, choices: Choices) -> dict[Path, Document]:
    """Read the files as the parts of one graph, and give the chosen scheme under the first file's name."""
    first = next(iter(contents))
    statements = Statements()
    parts = {path: Document(_label(path)) for path in contents}
    for path, part in parts.items():
        with _naming(path), reading(part.file, len(contents[path])) as count:
            statements.progress = count
            parse_into(statements, contents[path], part)
    with _naming(first):
        graph = Contents(statements, Reporter(parts[first]))
        document = read_scheme(graph, graph.choose(choices.select), _label(first))
    document.findings[:0] = [finding for part in parts.values() for finding in part.findings]
    if choices.keep_uris:
        document.term_id = "uri"
    elif document.term_id:
        document.term_id = _notations_or_uris(document)
    else:
        forget_made_uris(document, settings.addresses().base)
    return {first: document}


def _notations_or_uris(document: Document) -> str:
    """Choose notations as identifiers if they tell all concepts apart, and else URIs."""
    by_notation = new_identifiers(document, "notation")
    lacking = [entry.id for entry in document.entries if entry.id not in by_notation and entry.uri]
    if not lacking:
        return "notation"
    if any(entry.notations for entry in document.entries):
        message = (
            f"URIs become the identifiers, since these lack one notation of their own: {some_of(lacking)}."
        )
        document.findings.append(Finding("info", "identifiers", message, document.file))
    return "uri"


def _from_documents(documents: dict[Path, Document], settings: Settings, choices: Choices) -> Vocabulary:
    """Build the vocabulary as if the documents were VDEX files of those names, so the same settings apply."""
    groups = group_files(
        [_as_file(path, document) for path, document in documents.items()], settings.vocabularies
    )
    if len(groups) > 1 or len(groups[0].members) < len(documents):
        raise BadRequest("The tables are not one vocabulary in several languages. Give one table at a time.")
    group, ordered = groups[0], []
    for member in group.members:
        document = documents[Path(member.file.label)]
        labelled = member.outline.caption_languages
        is_untagged = any(UNDETERMINED in entry.captions for entry in document.entries)
        if member.hint_holds and not labelled:
            document.language = member.language
        elif is_untagged and choices.language:
            document.language = choices.language
        elif is_untagged and not group.settings.default_language:
            message = "Some or all captions name no language. Give it with --lang."
            document.findings.append(Finding("warning", "missing-language", message, document.file))
        ordered.append(document)
    described = replace(group.settings, term_id=None) if choices.keep_uris else group.settings
    return build_vocabulary(group.id, ordered, described)


def _as_file(path: Path, document: Document) -> ReadFile:
    name = legible_name(path.stem) + ".xml"
    return ReadFile(
        path.with_name(name), str(path), SourceFile(name, document.file, b""), [outline_of(document)]
    )
