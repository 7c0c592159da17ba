"""Keeping a folder in step with the LOM records of an OAI-PMH repository."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple
from urllib.parse import parse_qsl, urlencode

from vdexserver.config.settings import Settings
from vdexserver.formats.reporting import some_of
from vdexserver.harvest.folder import OWN_FOLDER, Bookmark, FileChange, HarvestFolder, file_name
from vdexserver.harvest.repository import BadReply, HarvestError, ListPage, Repository, SelfDescription
from vdexserver.lom.bindings import BINDINGS
from vdexserver.model.errors import BadRequest
from vdexserver.network import is_usable_url

_OAI_ARGUMENTS = ("verb", "metadataPrefix", "set", "from", "until", "identifier", "resumptionToken")
_LIKE_LOM = re.compile(r"(?<!dip)lom|imsmd|^czp$", re.IGNORECASE)
# A list that is filtered after it is cut into pages has empty ones, but not so many in a row.
_MOST_IDLE_PAGES = 500
_WRONG_ARGUMENT = {
    "cannotDisseminateFormat": "Name another --prefix, or leave it out.",
    "noSetHierarchy": "Leave out --set.",
}

# Called with the records that have come, and the size of their list, which is 0 where it is not known.
Progress = Callable[[int, int], None]


class Harvested(NamedTuple):
    """What a run did."""

    prefix: str
    changes: Counter[FileChange]
    files: int  # that the folder holds now


def harvest(
    url: str,
    output: Path,
    settings: Settings,
    *,
    prefix: str | None = None,
    set_spec: str | None = None,
    progress: Progress = lambda received, size: None,
    warn: Callable[[str], None] = lambda message: None,
) -> Harvested:
    """Get a repository's records, go on where a run broke off, or get what has changed since the last one."""
    url, pasted = _base_url(url)
    prefix, set_spec = prefix or pasted.get("metadataPrefix"), set_spec or pasted.get("set", "")
    repository = Repository(url, most_megabytes=settings.max_xml_mb, warn=warn)
    try:
        description = repository.identify()
    except HarvestError as error:
        raise HarvestError(f"{error} Check that this is the repository's OAI-PMH address.") from error
    folder = HarvestFolder(output, url, warn)
    with folder.locked():
        bookmark = folder.bookmark() or Bookmark(url, prefix or _lom_prefix(repository, warn), set_spec)
        if (bookmark.url, bookmark.prefix, bookmark.set_spec) != (url, prefix or bookmark.prefix, set_spec):
            raise _other_harvest(bookmark, output)
        try:
            _HarvestRun(repository, folder, bookmark, progress, warn).complete(description)
        except HarvestError as error:
            remedy = _WRONG_ARGUMENT.get(error.oai_code) if isinstance(error, BadReply) else None
            remedy = remedy or "The records that have come are kept. Run the command again to go on."
            raise HarvestError(f"{error} {remedy}") from error
        return Harvested(bookmark.prefix, folder.changes, len(folder.names()))


def _base_url(url: str) -> tuple[str, dict[str, str]]:
    """Part an address from any OAI-PMH arguments, which it has if it was copied from a browser."""
    url = url.strip().partition("#")[0]
    if not is_usable_url(url):
        raise BadRequest(
            "The address must be an http or https URL without a password, such as https://example.org/oai."
        )
    base, _, query = url.partition("?")
    arguments = parse_qsl(query, keep_blank_values=True)
    own = urlencode([(name, value) for name, value in arguments if name not in _OAI_ARGUMENTS])
    return f"{base}?{own}" if own else base, dict(arguments)


def _lom_prefix(repository: Repository, warn: Callable[[str], None]) -> str:
    """Find LOM's prefix: by the namespace of a binding, else by a name that looks like it."""
    formats = repository.formats()
    namespaces = {binding.namespace for binding in BINDINGS.values()}
    by_namespace = [offered.prefix for offered in formats if offered.namespace in namespaces]
    by_name = [offered.prefix for offered in formats if any(map(_LIKE_LOM.search, offered))]
    if not by_namespace and not by_name:
        prefixes = some_of([offered.prefix for offered in formats], most=20) or "no format"
        raise HarvestError(f"The repository offers {prefixes}. None looks like LOM; name one with --prefix.")
    chosen, *others = dict.fromkeys(by_namespace + by_name)
    if others:
        warn(f"Taking the prefix {chosen!r}. For {some_of(others)}, give --prefix and another folder.")
    return chosen


def _other_harvest(bookmark: Bookmark, output: Path) -> HarvestError:
    options = f"--prefix {bookmark.prefix}" + (f" --set {bookmark.set_spec}" if bookmark.set_spec else "")
    return HarvestError(
        f"{output} holds the harvest of {bookmark.url} {options}. Give those again, or another --output. "
        f"If the repository has moved, remove {output / OWN_FOLDER}."
    )


class _HarvestRun:
    """One run of a harvest, which moves its bookmark on."""

    def __init__(
        self,
        repository: Repository,
        folder: HarvestFolder,
        bookmark: Bookmark,
        progress: Progress,
        warn: Callable[[str], None],
    ) -> None:
        self._repository = repository
        self._folder = folder
        self._bookmark = bookmark
        self._progress = progress
        self._warn = warn

    def complete(self, description: SelfDescription) -> None:
        bookmark = self._bookmark
        may_miss_deletions = bool(bookmark.since) and not description.keeps_deletions
        if bookmark.token:
            # Many a token is a mere position, in a list that may have shifted since.
            bookmark.has_doubts = True
        bookmark.began = bookmark.began or description.now
        self._list_records()
        if bookmark.has_doubts or may_miss_deletions:
            try:
                self._compare_identifiers()
            except BadReply as error:
                self._warn(f"{error} Deleted or skipped records may have gone unnoticed.")

    def _list_records(self) -> None:
        """Follow the list to its end, and begin it anew once if the repository has forgotten its token."""
        bookmark = self._bookmark
        old_token = bookmark.token
        try:
            self._follow_list()
        except BadReply as error:
            # Repositories answer a token of an earlier day with any kind of error.
            is_stale = old_token and bookmark.token == old_token
            if not bookmark.token or not (is_stale or error.oai_code == "badResumptionToken"):
                raise
            self._warn(f"{error} The list is begun anew.")
            bookmark.token, bookmark.received = "", 0
            self._follow_list()

    def _follow_list(self) -> None:
        bookmark = self._bookmark
        size = 0
        for page in self._pages("ListRecords", since=bookmark.since, token=bookmark.token):
            for record in page.records:
                self._folder.apply(record)
            bookmark.token = page.token
            bookmark.received += len(page.records)
            size = max(size, page.list_size)
            self._progress(bookmark.received, size)
            if page.token:
                self._folder.save(bookmark)
        if not bookmark.since and not bookmark.received:
            self._warn("The repository lists no record. Check --set and --prefix.")
            return
        if bookmark.received < size:
            self._warn(
                f"The list ended after {bookmark.received:,} of the {size:,} records that it promised."
            )
            bookmark.has_doubts = True
        bookmark.since, bookmark.began, bookmark.received = bookmark.began, "", 0
        self._folder.save(bookmark)

    def _compare_identifiers(self) -> None:
        """Hold the folder against the list of all identifiers, and ask for each record that only one has.

        A list can pass over a record, so its absence there removes no file.
        """
        unlisted = self._folder.names()
        present = unlisted.copy()
        doubtful: dict[str, None] = {}
        for page in self._pages("ListIdentifiers"):
            for record in page.records:
                name = file_name(record.identifier)
                unlisted.discard(name)
                if record.is_deleted:
                    self._folder.apply(record)
                elif name not in present:
                    doubtful[record.identifier] = None
        doubtful |= dict.fromkeys(filter(None, map(self._folder.identifier_of, sorted(unlisted))))
        for count, identifier in enumerate(doubtful, 1):
            try:
                self._folder.apply(self._repository.record(identifier, self._bookmark.prefix))
            except BadReply as error:
                self._warn(str(error))
            self._progress(count, len(doubtful))
        self._bookmark.has_doubts = False
        self._folder.save(self._bookmark)

    def _pages(self, verb: str, *, since: str = "", token: str = "") -> Iterator[ListPage]:
        """Give the pages of a list, from its start or from a token. Raise for a list that would never end."""
        selection = {"metadataPrefix": self._bookmark.prefix, "set": self._bookmark.set_spec, "from": since}
        selection = {name: value for name, value in selection.items() if value}
        tokens: set[str] = set()
        identifiers: set[str] = set()
        idle_pages = 0
        while True:
            tokens.add(token)
            page = self._repository.page(verb, **({"resumptionToken": token} if token else selection))
            yield page
            token = page.token
            if not token:
                return
            if token in tokens:
                raise HarvestError(
                    f"The repository repeats the token {token[:200]!r}, so its list has no end."
                )
            on_page = {record.identifier for record in page.records}
            idle_pages = idle_pages + 1 if on_page <= identifiers else 0
            identifiers |= on_page
            if idle_pages == _MOST_IDLE_PAGES:
                raise HarvestError(
                    f"The repository has sent {idle_pages} tokens in a row with no new record."
                )
