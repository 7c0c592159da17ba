"""One vocabulary of several that are parts of one source."""

from collections.abc import Sequence
from dataclasses import replace

from vdexserver.model.building import build_vocabulary
from vdexserver.model.document import TOP_LEVEL, Document, TermEntry
from vdexserver.model.languages import NO_LANGUAGE
from vdexserver.model.term import Term
from vdexserver.model.translations import absorb
from vdexserver.model.vocabulary import Vocabulary


def combine(parts: Sequence[Vocabulary], source: str) -> Vocabulary:
    """Make one vocabulary of all the parts' terms and relationships. The first part gives the settings."""
    relationships = {stated.identity: stated for part in parts for stated in part.relationships}
    first = parts[0]
    document = Document(
        source,
        names={NO_LANGUAGE: source},
        identifier=source,
        order_significant=all(part.order_significant for part in parts),
        excerpt=any(part.excerpt for part in parts),
        standard_direction=True,
        metadata=tuple(dict.fromkeys(xml for part in parts for xml in part.metadata)),
        relationships=list(relationships.values()),
    )
    positions: dict[tuple[str, int], int] = {}
    for part in parts:
        moved = {TOP_LEVEL: TOP_LEVEL}
        for index, (term, parent) in enumerate(part.nesting):
            entry = _entry_for(term, moved[parent])
            moved[index] = positions.setdefault((term.id, entry.parent), len(document.entries))
            if moved[index] == len(document.entries):
                document.entries.append(entry)
            else:
                absorb(document.entries[moved[index]], entry)
    settings = replace(first.settings, default_language=first.default_language, term_id=None)
    return build_vocabulary(first.id, [document], settings)


def _entry_for(term: Term, parent: int) -> TermEntry:
    """Copy a term, with all that merging may change in it."""
    return TermEntry(
        term.id,
        dict(term.captions),
        parent,
        descriptions=dict(term.descriptions),
        other_captions=term.other_captions,
        valid_index=term.valid_index,
        order_significant=term.order_significant,
        media=tuple(media._replace(notes=dict(media.notes)) for media in term.media),
        metadata=term.metadata,
        extensions=term.extensions,
        uri=term.uri,
        notations=term.notations,
        hidden_labels=term.hidden_labels,
        mappings=term.mappings,
        retired=term.retired,
    )
