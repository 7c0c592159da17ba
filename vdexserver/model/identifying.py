"""Identifying the terms of a SKOS file by their URI, their notation or their URI's last segment."""

from collections import Counter

from vdexserver.model.document import Document, TermEntry
from vdexserver.model.findings import Finding
from vdexserver.model.text import last_segment


def identify_terms(document: Document, term_id: str) -> None:
    """Rename the terms by a `term_id` rule, but for those that it would not tell from others."""
    renamed = new_identifiers(document, term_id)
    if lacking := [entry.id for entry in document.entries if entry.uri and entry.id not in renamed]:
        message = (
            f"{len(lacking)} of the terms have no single {term_id} of their own, the first being "
            f"{lacking[0]!r}. They keep their URIs as identifiers; give each one, or change term_id."
        )
        document.findings.append(Finding("warning", "identifiers", message, document.file))
    if all(old == new for old, new in renamed.items()):
        return
    for entry in document.entries:
        entry.id = renamed.get(entry.id, entry.id)
    for index, stated in enumerate(document.relationships):
        source = stated.source if stated.source_vocabulary else renamed.get(stated.source, stated.source)
        target = stated.target if stated.target_vocabulary else renamed.get(stated.target, stated.target)
        document.relationships[index] = stated._replace(source=source, target=target)


def new_identifiers(document: Document, term_id: str) -> dict[str, str]:
    """Give the present and the new identifier of each term that the rule tells from all others."""
    wanted = {entry.id: _by_rule(entry, term_id) for entry in document.entries}
    counts = Counter(wanted.values())
    return {
        old: new
        for old, new in wanted.items()
        if new and counts[new] == 1 and (new == old or new not in wanted)
    }


def forget_made_uris(document: Document, *bases: str) -> None:
    """Drop the URIs that we made from one of these addresses when we wrote the file. They follow base_url."""
    if document.uri and document.uri.startswith(bases):
        document.uri = None
    for entry in document.entries:
        if entry.uri and entry.uri.startswith(bases):
            entry.uri = None
            entry.notations = () if entry.notations == (entry.id,) else entry.notations


def _by_rule(entry: TermEntry, term_id: str) -> str | None:
    if term_id == "notation":
        return entry.notations[0] if len(entry.notations) == 1 else None
    return last_segment(entry.uri) if entry.uri and term_id == "segment" else entry.uri
