"""One vocabulary of several that are parts of one source."""

from collections.abc import Sequence
from dataclasses import replace

from vdexserver.model.building import build_vocabulary
from vdexserver.model.document import TOP_LEVEL, Document, TermEntry
from vdexserver.model.languages import NO_LANGUAGE
from vdexserver.model.translations import absorb
from vdexserver.model.vocabulary import Vocabulary


def combine(parts: Sequence[Vocabulary], source: str) -> Vocabulary:
    first = parts[0]
    document = Document(
        source,
        names={NO_LANGUAGE: source},
        identifier=source,
        order_significant=all(part.order_significant for part in parts),
        excerpt=any(part.excerpt for part in parts),
        standard_direction=True,
        metadata=tuple(dict.fromkeys(xml for part in parts for xml in part.metadata)),
        relationships=list({each.identity: each for part in parts for each in part.relationships}.values()),
    )
    positions: dict[tuple[str, int], int] = {}
    for part in parts:
        moved = {TOP_LEVEL: TOP_LEVEL}
        for index, (term, parent) in enumerate(part.nesting):
            entry = TermEntry(
                term.id,
                dict(term.captions),
                moved[parent],
                descriptions=dict(term.descriptions),
                other_captions=term.other_captions,
                valid_index=term.valid_index,
                order_significant=term.order_significant,
                media=tuple(each._replace(notes=dict(each.notes)) for each in term.media),
                metadata=term.metadata,
                extensions=term.extensions,
            )
            moved[index] = positions.setdefault((term.id, entry.parent), len(document.entries))
            if moved[index] == len(document.entries):
                document.entries.append(entry)
            else:
                absorb(document.entries[moved[index]], entry)
    settings = replace(first.settings, default_language=first.default_language)
    return build_vocabulary(first.id, [document], settings)
