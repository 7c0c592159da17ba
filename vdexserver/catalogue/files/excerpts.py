"""Sharing out what mapping tables say among the vocabularies at their ends."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePath
from urllib.parse import unquote

from vdexserver.catalogue.files.contents import Part
from vdexserver.catalogue.files.members import Addition, FileGroup, Known, as_id, known_id_by_name
from vdexserver.catalogue.spellings import source_key
from vdexserver.config.known import laid_over, without_extension
from vdexserver.formats.reporting import some_of
from vdexserver.model.document import Document, TermEntry
from vdexserver.model.findings import Finding
from vdexserver.model.text import is_absolute_uri, last_segment
from vdexserver.model.translations import absorb
from vdexserver.model.vocabulary_settings import VocabularySettings


def add_excerpts(excerpts: Sequence[Part], served: Sequence[FileGroup], known: Known) -> list[FileGroup]:
    """Add each excerpt to the served vocabularies of its source, and give the vocabularies that are new.

    A term that one of them has is not made again, and a whole vocabulary gains no term at all.
    """
    new: dict[str, FileGroup] = {}
    for excerpt in excerpts:
        blank = _blank_group(excerpt, known)
        sources = _sources(blank.settings)
        hosts = [group for group in served if sources & _sources(group.settings, group.source)]
        unknown = _ids_in_none(excerpt, hosts)
        home = None  # the vocabulary that gains the unknown terms
        if whole := next((host for host in hosts if not _is_excerpt(host)), None):
            if unknown:
                whole.findings.append(_left_out(excerpt, unknown, whole))
        else:
            namesake = next((host for host in hosts if host.id == blank.id), None)
            home = namesake or new.setdefault(blank.id, blank)
            home.additions.append(Addition(excerpt, unknown))
        for host in hosts:
            if host is not home and _has_any_term(host, excerpt):
                host.additions.append(Addition(excerpt, None))
    return [group for group in new.values() if any(addition.new_ids for addition in group.additions)]


def apply_addition(document: Document, excerpt: Document, new_ids: Sequence[str] | None) -> None:
    """Put into a vocabulary's document what an excerpt adds to it."""
    entries = {_key(entry.id): entry for entry in reversed(document.entries)}
    new = set(new_ids or ())
    for stated in excerpt.entries:
        entry = entries.get(_key(stated.id))
        if entry and new_ids is None:
            absorb(entry, TermEntry(stated.id, {}, mappings=stated.mappings, retired=stated.retired))
        elif entry:
            absorb(entry, stated)
        elif stated.id in new:
            document.entries.append(replace(stated, line=None))
    document.findings += excerpt.findings


def _blank_group(excerpt: Part, known: Known) -> FileGroup:
    """Make the vocabulary that an excerpt belongs to, as yet without terms."""
    name = excerpt.outline.title
    implied = excerpt.outline.settings or VocabularySettings()
    known_id = known_id_by_name(PurePath(name), known)
    if known_id and _sources(known[known_id]) & _sources(implied):
        return FileGroup(known_id, known[known_id], [], known_id)
    vocabulary_id = as_id(without_extension(name))
    return FileGroup(vocabulary_id, laid_over(implied, known.get(vocabulary_id, implied)), [])


def _sources(settings: VocabularySettings, stated: str | None = None) -> set[str]:
    return {source_key(source) for source in (settings.source or stated, *settings.aliases) if source}


def _is_excerpt(group: FileGroup) -> bool:
    return group.settings.excerpt or group.first.outline.excerpt


def _ids_in_none(excerpt: Part, hosts: Sequence[FileGroup]) -> tuple[str, ...]:
    """List the excerpt's terms that none of the hosts' own files has."""
    present: set[str] = set()
    for host in hosts:
        for member in host.members:
            present.update(map(_key, member.outline.term_ids))
    return tuple(term_id for term_id in excerpt.outline.term_ids if _key(term_id) not in present)


def _has_any_term(host: FileGroup, excerpt: Part) -> bool:
    return len(_ids_in_none(excerpt, [host])) < len(excerpt.outline.term_ids)


def _left_out(excerpt: Part, unknown: Sequence[str], whole: FileGroup) -> Finding:
    message = (
        f"The table names terms that the whole vocabulary {whole.id!r} lacks: {some_of(unknown)}. "
        "They are left out. See whether the two are of the same version."
    )
    return Finding("info", "dangling-mapping", message, excerpt.file.label)


def _key(term_id: str) -> str:
    """Give an identifier as a table and a vocabulary's own file would both have it."""
    return unquote(last_segment(term_id) if is_absolute_uri(term_id) else term_id)
