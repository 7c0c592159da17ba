"""Building snapshots from the data folders, reusing whatever did not change."""

import hashlib
import logging
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from vdexserver.catalogue.files.contents import (
    VdexFile,
    content_digest,
    legible_name,
    read_content,
    read_file,
)
from vdexserver.catalogue.files.discovery import FoundFile, find_files
from vdexserver.catalogue.files.grouping import Group, Member, group_files, known_id_by_name
from vdexserver.catalogue.files.last_good import LastGood
from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.config.resources import resource_path
from vdexserver.config.settings import Settings
from vdexserver.model.building import build_vocabulary
from vdexserver.model.document import Document, Relationship
from vdexserver.model.errors import Unreadable
from vdexserver.model.findings import Finding
from vdexserver.model.languages import UNDETERMINED, standard_tag
from vdexserver.model.vocabulary import SourceFile, Vocabulary

log = logging.getLogger(__name__)


def load_catalogue(settings: Settings) -> Catalogue:
    loader = Loader(settings)
    return loader.load(loader.scan())


class Loader:
    def __init__(self, settings: Settings, *, show_paths: bool = False, shared: Path | None = None) -> None:
        """Findings name a file by its name alone, unless `show_paths`. `shared` is for LastGood."""
        self.settings = settings
        self.show_paths = show_paths
        self._last_good = LastGood(shared)
        # The bundled files are part of the program, and change only with it.
        self._bundled = find_files([resource_path("data") / "vdex"], bundled=True) if settings.bundled else []
        self._seen: dict[Path, FoundFile] = {}
        self._files: dict[Path, VdexFile] = {}
        self._failures: dict[Path, Finding] = {}
        self._vocabularies: dict[str, Vocabulary] = {}
        self._last_relationships: list[Relationship] = []

    def scan(self) -> list[FoundFile]:
        return self._bundled + find_files(self.settings.data_dirs)

    def load(self, found: list[FoundFile]) -> Catalogue:
        present = {each.path: each for each in found}
        for path in self._seen.keys() - present.keys():
            self._files.pop(path, None)
            self._failures.pop(path, None)
            self._last_good.forget(path)
        for each in present.values():
            if self._seen.get(each.path) != each:
                self._read(each)
        self._seen = present

        files = [self._files[path] for path in present if path in self._files]
        groups = group_files(files, self.settings.vocabularies)
        vocabularies = [self._vocabulary(group) for group in groups]
        self._vocabularies = {vocabulary.digest: vocabulary for vocabulary in vocabularies}
        for file in files:
            file.document = None
        return Catalogue(self.settings, vocabularies, list(self._problems(groups)))

    def _read(self, found: FoundFile) -> None:
        path = found.path
        label = legible_name(str(path) if self.show_paths else path.name)
        self._failures.pop(path, None)
        try:
            content = read_content(found, self.settings)
            if path not in self._files or self._files[path].source.digest != content_digest(content):
                self._files[path] = read_file(found, content, label, self.settings)
                self._share_relationships(self._files[path])
                if self._seen:
                    self._last_good.keep(path, content)
        except Unreadable as error:
            if kept := self._last_good.recall(path):
                self._files[path] = read_file(found, kept, label, self.settings)
            note = " The last good version is still served." if path in self._files else ""
            self._failures[path] = Finding("error", "unreadable", error.detail + note, label, error.line)
            if not self.show_paths:
                log.error("%s", replace(self._failures[path], file=legible_name(str(path))))

    def _share_relationships(self, file: VdexFile) -> None:
        """Language files state the same ones, and all wait in memory until they are grouped."""
        if file.document and file.document.relationships:
            if file.document.relationships == self._last_relationships:
                file.document.relationships = self._last_relationships.copy()
            self._last_relationships = file.document.relationships

    def _problems(self, groups: list[Group]) -> Iterator[tuple[str | None, Finding]]:
        """Each unreadable file, with the vocabulary that it seems to belong to."""
        owners = {member.file.path: group.id for group in groups for member in group.members}
        stems = {
            member.bare_stem: group.id for group in groups for member in group.members if member.hint_holds
        }
        for path, finding in sorted(self._failures.items()):
            sibling = stems.get(path.stem.rpartition("_")[0])
            yield owners.get(path) or known_id_by_name(path, self.settings.vocabularies) or sibling, finding

    def _vocabulary(self, group: Group) -> Vocabulary:
        parts = [(each.file.source[:2], each.file.bundled, each.language) for each in group.members]
        digest = hashlib.sha256(repr((group.id, group.settings, parts, group.findings)).encode()).hexdigest()
        if known := self._vocabularies.get(digest):
            return known
        documents = [self._document(member) for member in group.members]
        documents[0].findings += group.findings
        return replace(
            build_vocabulary(group.id, documents, group.settings),
            files=tuple(sorted(_named_apart(group.members))),
            bundled=group.members[0].file.bundled,
            digest=digest,
        )

    def _document(self, member: Member) -> Document:
        document = member.file.take_document(self.settings)
        labelled = member.file.caption_languages
        said = labelled[0] if len(labelled) == 1 else document.language
        if member.hint_holds and len(labelled) <= 1 and said not in (member.language, UNDETERMINED):
            document.relabel(said, member.language)
            if not standard_tag(member.language).startswith(said + "-"):
                message = (
                    f"The file's name says {member.language!r} but its language attribute says {said!r}. "
                    f'The name wins; write language="{member.language}".'
                )
                document.findings.append(
                    Finding("warning", "language-mismatch", message, document.file, document.line)
                )
        document.language = member.language
        return document


def _named_apart(members: list[Member]) -> Iterator[SourceFile]:
    """Files of one name get their folder before it, or their language if the folders have one name too."""
    names = Counter(member.file.source.name for member in members)
    in_folders = Counter(member.file.path.parts[-2:] for member in members)
    for member in members:
        path, source = member.file.path, member.file.source
        folder = legible_name(path.parent.name) if in_folders[path.parts[-2:]] == 1 else member.language
        yield source._replace(name=f"{folder}/{source.name}") if names[source.name] > 1 else source
