"""Building the vocabulary of a group of files."""

import hashlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from vdexserver.catalogue.files.contents import SLO_FORMATS, Format, Part, ReadFile, legible_name
from vdexserver.catalogue.files.excerpts import apply_addition
from vdexserver.catalogue.files.members import FileGroup, GroupMember
from vdexserver.catalogue.files.reading import take_document
from vdexserver.catalogue.files.storage import remembered
from vdexserver.config.settings import Settings
from vdexserver.formats.dutch.slo import read_slo_list, slo_document
from vdexserver.formats.dutch.slo_fo import slo_fo_document
from vdexserver.model.building import build_vocabulary
from vdexserver.model.document import Document
from vdexserver.model.findings import Finding
from vdexserver.model.identifying import forget_made_uris
from vdexserver.model.languages import UNDETERMINED, standard_tag
from vdexserver.model.vocabulary import SourceFile, Vocabulary


def digest_of(group: FileGroup) -> str:
    """Digest all that decides what a group's vocabulary will be."""
    members = [(_identity(member.part), member.language, member.hint_holds) for member in group.members]
    additions = [(_identity(addition.part), addition.new_ids) for addition in group.additions]
    everything = (group.id, group.settings, members, additions, group.findings, group.cedes_source)
    return hashlib.sha256(repr(everything).encode()).hexdigest()


def assemble(group: FileGroup, digest: str, settings: Settings) -> Vocabulary:
    """Build a group's vocabulary, or take it from the cache."""

    def build() -> Vocabulary:
        return build_vocabulary(group.id, _documents(group, settings), group.settings)

    vocabulary = remembered(settings.cache_dir, "vocabulary", [digest], build)
    if group.cedes_source:
        vocabulary = replace(vocabulary, identifier=None, uri=None, stated_source=None)
    return replace(vocabulary, files=tuple(sorted(_named_apart(group))), bundled=group.bundled, digest=digest)


def _identity(part: Part) -> tuple[object, ...]:
    return part.file.label, part.file.source.digest, part.file.bundled, part.number


def _documents(group: FileGroup, settings: Settings) -> list[Document]:
    if group.format in SLO_FORMATS:
        documents = [_slo_document(group)]
    else:
        documents = [_in_its_language(member, settings) for member in group.members]
    if group.format is Format.SKOS:
        for document in documents:
            if not document.term_id:  # we wrote it, perhaps without a base_url
                forget_made_uris(document, "http://127.0.0.1:", "http://localhost:")
    for addition in group.additions:
        excerpt = take_document(addition.part, settings)
        if not documents:
            documents.append(replace(excerpt, entries=[], findings=[]))
        apply_addition(documents[0], excerpt, addition.new_ids)
    documents[0].findings += group.findings
    return documents


def _slo_document(group: FileGroup) -> Document:
    files = [member.file for member in group.members]
    lists = {file.source.name: read_slo_list(file.source.content(), file.label) for file in files}
    join_lists = slo_document if group.format is Format.SLO else slo_fo_document
    return join_lists(group.first.outline.title, lists)


def _in_its_language(member: GroupMember, settings: Settings) -> Document:
    """Take a member's document, and put it in the language that grouping found for it."""
    document = take_document(member.part, settings)
    labelled = member.outline.caption_languages
    said = labelled[0] if len(labelled) == 1 else document.language
    if member.hint_holds and len(labelled) <= 1 and said not in (member.language, UNDETERMINED):
        document.relabel(said, member.language)
        if not standard_tag(member.language).startswith(said + "-"):
            message = (
                f"The file's name says {member.language!r} but its language attribute says {said!r}. "
                f'The name wins; write language="{member.language}".'
            )
            finding = Finding("warning", "language-mismatch", message, document.file, document.line)
            document.findings.append(finding)
    document.language = member.language
    return document


def _named_apart(group: FileGroup) -> Iterator[SourceFile]:
    """Give a group's files. Namesakes get their folder before them, or their language if that is no help."""
    languages: dict[ReadFile, str] = {member.file: member.language for member in group.members}
    for addition in group.additions:
        if addition.new_ids is not None:
            languages[addition.part.file] = UNDETERMINED
    names = Counter(file.source.name for file in languages)
    in_folders = Counter((file.path.parent.name, file.path.name) for file in languages)
    for file, language in languages.items():
        if names[file.source.name] == 1:
            yield file.source
            continue
        folder = file.path.parent.name
        prefix = legible_name(folder) if in_folders[folder, file.path.name] == 1 else language
        yield file.source._replace(name=f"{prefix}/{file.source.name}")
