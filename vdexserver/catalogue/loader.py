"""Building snapshots from the data folders, reusing whatever did not change."""

import gc
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path

from vdexserver.catalogue.examples import example_files
from vdexserver.catalogue.files.assembling import assemble, digest_of
from vdexserver.catalogue.files.contents import Format, ReadFile, legible_name, read_content
from vdexserver.catalogue.files.discovery import FoundFile, find_all_files
from vdexserver.catalogue.files.grouping import group_files
from vdexserver.catalogue.files.last_good import LastGood
from vdexserver.catalogue.files.members import FileGroup, known_id_by_name
from vdexserver.catalogue.files.reading import content_digest, read_file
from vdexserver.catalogue.files.recognition import NotServed, is_meant_to_be_served, recognise
from vdexserver.catalogue.files.storage import remembered
from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.config.resources import resource_path
from vdexserver.config.settings import Settings
from vdexserver.holdings.collection import RecordCollection, is_collection, read_collection
from vdexserver.model.document import Relationship
from vdexserver.model.errors import Unreadable
from vdexserver.model.findings import Finding, Severity
from vdexserver.model.messages import Message, sentences
from vdexserver.model.vocabulary import Vocabulary

log = logging.getLogger(__name__)

_COLLECTION = "collection"  # the kind of file that has no Format, since it holds no vocabulary


def load_catalogue(settings: Settings) -> Catalogue:
    """Load the vocabularies once."""
    loader = Loader(settings)
    with collector_paused():
        return loader.load(loader.scan())


@contextmanager
def collector_paused() -> Iterator[None]:
    """Spare the garbage collector its passes over a million new objects that are all still in use."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


class Loader:
    """Loads snapshots, and remembers between them what it has read."""

    def __init__(self, settings: Settings, *, show_paths: bool = False, shared: Path | None = None) -> None:
        """Findings name a file by its name alone, unless `show_paths`. `shared` is for LastGood."""
        self.settings = settings
        self.show_paths = show_paths
        self.main_files: dict[str, str] = {}  # by vocabulary, what findings call the file with its structure
        self._last_good = LastGood(shared)
        # The bundled files are part of the program, and change only with it.
        bundled_folders = [resource_path("data") / "vdex"] if settings.bundled else []
        self._bundled = find_all_files(bundled_folders, bundled=True)
        self._seen: dict[Path, FoundFile] = {}
        self._files: dict[Path, ReadFile] = {}
        self._collections: dict[Path, RecordCollection] = {}
        self._failures: dict[Path, Finding] = {}
        self._vocabularies: dict[str, Vocabulary] = {}  # by digest
        self._last_relationships: list[Relationship] = []

    def scan(self) -> list[FoundFile]:
        """List the files as they are now, without reading them."""
        own = find_all_files(self.settings.data_dirs)
        return self._bundled + example_files(self.settings, own) + own

    def load(self, scanned: list[FoundFile]) -> Catalogue:
        """Build the snapshot of these files, reading only those that changed since the last one."""
        files = self._read_changed(scanned)
        groups = group_files(files, self.settings.vocabularies)
        vocabularies = [self._vocabulary(group) for group in groups]
        self._vocabularies = {vocabulary.digest: vocabulary for vocabulary in vocabularies}
        self.main_files = {group.id: group.first.file.label for group in groups}
        for file in files:
            file.documents.clear()
        self._last_relationships = []
        unserved = [finding for _, finding in sorted(self._failures.items()) if finding.severity != "error"]
        collections = [self._collections[path] for path in self._seen if path in self._collections]
        return Catalogue(self.settings, vocabularies, list(self._problems(groups)), unserved, collections)

    def _read_changed(self, scanned: list[FoundFile]) -> list[ReadFile]:
        """Bring what is known of the files up to date, and list those that have a good version."""
        present = {found.path: found for found in scanned}
        for path in self._seen.keys() - present.keys():
            self._forget(path)
        for found in present.values():
            if self._seen.get(found.path) != found:
                self._read(found)
        self._seen = present
        return [self._files[path] for path in present if path in self._files]

    def _forget(self, path: Path) -> None:
        self._files.pop(path, None)
        self._collections.pop(path, None)
        self._failures.pop(path, None)
        self._last_good.forget(path)

    def _read(self, found: FoundFile) -> None:
        """Read a file, or note why it cannot be read and go on with its last good version."""
        path = found.path
        earlier_failure = self._failures.pop(path, None)
        try:
            kind = _COLLECTION if is_collection(path.name) else recognise(found).value
            content = read_content(found, self.settings)
            is_new = self._take(found, kind, content)
            if is_new and self._seen:  # what was there at the start, every worker has
                self._last_good.keep(path, kind, content)
        except Unreadable as error:
            if kept := self._last_good.recall(path):
                self._take(found, *kept)
            failure = self._failures[path] = self._failure(found, error)
            if not self.show_paths and failure != earlier_failure:
                level = logging.ERROR if failure.severity == "error" else logging.INFO
                log.log(level, "%s", replace(failure, file=legible_name(str(path))))

    def _take(self, found: FoundFile, kind: str, content: bytes) -> bool:
        """Make this content the file's version, and tell whether it differs from the last one."""
        path, label, digest = found.path, self._label(found.path), content_digest(content)
        if kind == _COLLECTION:
            if path in self._collections and self._collections[path].digest == digest:
                return False
            read = partial(read_collection, content, label, digest)
            self._collections[path] = remembered(self.settings.cache_dir, kind, [digest, label], read)
        else:
            if path in self._files and self._files[path].source.digest == digest:
                return False
            self._files[path] = read_file(found, Format(kind), content, label, self.settings)
            self._share_relationships(self._files[path])
        return True

    def _label(self, path: Path) -> str:
        return legible_name(str(path) if self.show_paths else path.name)

    def _failure(self, found: FoundFile, error: Unreadable) -> Finding:
        """Describe why a file gave nothing. It is an error only if the file should have been served."""
        label = self._label(found.path)
        if found.path in self._files or found.path in self._collections:
            message = sentences(error.detail, Message("The last good version is still served."))
            return Finding("error", "unreadable", message, label, error.line)
        if is_collection(found.path.name) or is_meant_to_be_served(found, error):
            return Finding("error", "unreadable", error.detail, label, error.line)
        severity: Severity = "info" if isinstance(error, NotServed) else "warning"
        return Finding(severity, "not-served", error.detail, self._place(found.path), error.line)

    def _place(self, path: Path) -> str:
        """Name a file by its path within its data folder, since many a stray file has a common name."""
        folder = next((folder for folder in self.settings.data_dirs if folder in path.parents), path.parent)
        return self._label(path) if self.show_paths else legible_name(path.relative_to(folder).as_posix())

    def _share_relationships(self, file: ReadFile) -> None:
        """Keep one copy of the relationships that language files repeat, while they wait to be grouped."""
        for document in file.documents.values():
            if document.relationships == self._last_relationships:
                document.relationships = self._last_relationships.copy()
            elif document.relationships:
                self._last_relationships = document.relationships

    def _problems(self, groups: list[FileGroup]) -> Iterator[tuple[str | None, Finding]]:
        """Give each unreadable file's finding, with the vocabulary that it seems to belong to."""
        by_path, by_stem = {}, {}
        for group in groups:
            for member in group.members:
                by_path[member.file.path] = group.id
                if member.hint_holds:
                    by_stem[member.name.bare_stem] = group.id
        for path, finding in sorted(self._failures.items()):
            if finding.severity == "error":
                owner = by_path.get(path) or known_id_by_name(path, self.settings.vocabularies)
                yield owner or by_stem.get(path.stem.rpartition("_")[0]), finding

    def _vocabulary(self, group: FileGroup) -> Vocabulary:
        digest = digest_of(group)
        return self._vocabularies.get(digest) or assemble(group, digest, self.settings)
