"""Taking from LOM records what a collection holds of them."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from vdexserver.catalogue.files.contents import legible_name
from vdexserver.config.settings import Settings
from vdexserver.holdings.collection import Citation, CollectedRecord, Resource
from vdexserver.lom.classify.texts import text_of
from vdexserver.lom.profile_rules import TAXON_PATH
from vdexserver.lom.profiles import BASE_PROFILE, get_profile
from vdexserver.lom.records.documents import FoundRecord
from vdexserver.lom.records.fields import Field
from vdexserver.lom.records.inputs import Progress, map_records
from vdexserver.lom.records.reader import read_record
from vdexserver.model.findings import Finding
from vdexserver.model.text import is_web_url

_LOCATION, _TAXON = "4.3", "9.2.2"


class Collected(NamedTuple):
    """What one record gave, or a file that failed."""

    record: CollectedRecord | None
    findings: list[Finding]


class _Reading(NamedTuple):
    record: CollectedRecord | None  # its identifier is empty where it states none
    findings: list[Finding]
    file: str
    name: str  # of the file, without the folders above the input, which are not for the public
    is_harvested: bool = False


def collect_records(
    paths: Sequence[Path], settings: Settings, *, jobs: int = 1, progress: Progress | None = None
) -> Iterator[Collected]:
    """Give the records of files, zips and folders, each once and under an identifier of its own."""
    identifiers = _Identifiers()
    for reading in map_records(_read, paths, settings, jobs=jobs, progress=progress):
        record, notes = identifiers.admit(reading.record, reading) if reading.record else (None, [])
        yield Collected(record, reading.findings + notes)


def _read(found: FoundRecord) -> _Reading:
    if not found.lom:
        return _Reading(None, found.findings, found.file, found.name)
    record = read_record(found.lom.root, get_profile(BASE_PROFILE))
    words = text_of(record)
    locations = [field.text for field in record.root.find(_LOCATION)]
    location = next(filter(is_web_url, locations), locations[0] if locations else None)
    findings, citations = found.findings.copy(), []
    for path in record.root.find(TAXON_PATH):
        if citation := _end_of(path):
            citations.append(citation)
        elif path.find(_TAXON):
            message = "A taxonPath is left out, since it lacks its source or its ids. See what `check` says."
            findings.append(Finding("warning", "no-term", message, found.file, path.node.line))
    record.release()
    collected = CollectedRecord(
        resource=Resource(found.identifier or "", words.title, location),
        language=words.language,
        text="\n".join([*words.descriptions, *words.keywords]),
        citations=list(dict.fromkeys(citations)),
    )
    return _Reading(collected, findings, found.file, found.name, bool(found.lom.oai_identifier))


def _end_of(path: Field) -> Citation | None:
    """Give a taxonPath's source and its last id. Some records go on below that in words of their own."""
    source = path.text_of("source")
    ids = [taxon.text_of("id") for taxon in path.find(_TAXON) if taxon.text_of("id")]
    return Citation(source, ids[-1]) if source and ids else None


class _Identifiers:
    """Tells a second copy of a record from another record that merely has the same identifier.

    Records that were made from one template often do. Only a repository's identifiers are sure to be unique.
    """

    def __init__(self) -> None:
        self._uses: Counter[str] = Counter()
        self._terms: dict[int, int] = {}  # the hash of each record's terms, by the hash of what identifies it

    def admit(
        self, record: CollectedRecord, reading: _Reading
    ) -> tuple[CollectedRecord | None, list[Finding]]:
        """Give the record under a unique identifier, or None if it has been given before."""
        stated = record.resource.identifier
        if stated:
            identity = hash(stated if reading.is_harvested else record.resource)
            terms = hash(frozenset(record.citations))
            if self._terms.get(identity) == terms:
                return None, []
            if identity in self._terms:
                message = (
                    f"{stated!r} has come before with other terms, and only those count. Remove one copy."
                )
                return None, [Finding("warning", "duplicate-record", message, reading.file)]
            self._terms[identity] = terms
        unique = self._unique(stated or legible_name(reading.name))
        findings = []
        if stated and unique != stated:
            message = (
                f"Another record has the identifier {stated!r} too, so this one is listed as {unique!r}."
            )
            findings.append(Finding("warning", "duplicate-identifier", message, reading.file))
        return record._replace(resource=record.resource._replace(identifier=unique)), findings

    def _unique(self, identifier: str) -> str:
        self._uses[identifier] += 1
        uses = self._uses[identifier]
        return identifier if uses == 1 else self._unique(f"{identifier}#{uses}")
