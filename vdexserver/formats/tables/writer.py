"""Writing a vocabulary as CSV."""

import csv
import io
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from vdexserver.formats.outline import Placed, outline
from vdexserver.formats.spreadsheet import safe_cell
from vdexserver.formats.tables.lists import join_cell
from vdexserver.formats.tables.roles import Role
from vdexserver.model.document import Label, StatedMapping, Texts
from vdexserver.model.languages import NOT_LANGUAGES, UNDETERMINED, pick_text
from vdexserver.model.mappings import mappings_among
from vdexserver.model.term import Link, Term
from vdexserver.model.vocabulary import Vocabulary


class _Column(NamedTuple):
    role: Role
    language: str = UNDETERMINED

    @property
    def name(self) -> str:
        return self.role.value if self.language == UNDETERMINED else f"{self.role}_{self.language}"


_Cells = dict[_Column, str]


def write_csv(vocabulary: Vocabulary, language: str | None = None) -> bytes:
    """Write all languages, or one. A column that would be empty is left out, but for the first three."""
    rows = [_term_cells(vocabulary, placed, language) for placed in outline(vocabulary)]
    if rows:
        rows[0] |= _vocabulary_cells(vocabulary, language)
    columns = _columns(rows, language or vocabulary.default_language)
    stream = io.StringIO()
    writer = csv.writer(stream, quoting=csv.QUOTE_ALL)
    writer.writerow(column.name for column in columns)
    for row in rows:
        writer.writerow(safe_cell(row.get(column, "")) for column in columns)
    # Without the byte-order mark, Excel takes UTF-8 for the system's code page.
    return stream.getvalue().encode("utf-8-sig")


def _columns(rows: list[_Cells], first_language: str) -> list[_Column]:
    used = {_Column(Role.ID), _Column(Role.PARENT)}.union(*rows)
    if not any(column.role == Role.CAPTION for column in used):
        used.add(_Column(Role.CAPTION, first_language))

    def position(column: _Column) -> tuple[int, bool, bool, str]:
        role, language = column
        return list(Role).index(role), language != first_language, language in NOT_LANGUAGES, language

    return sorted(used, key=position)


def _term_cells(vocabulary: Vocabulary, placed: Placed, language: str | None) -> _Cells:
    term, place, parents = placed
    has_own_order = term.narrower and term.order_significant != vocabulary.order_significant
    cells = _plain(
        id=term.id,
        parent=join_cell(spot.id for spot in parents),
        uri=term.uri or "",
        notations=join_cell(term.notations),
        related=join_cell(other.id for other in term.related),
        use=join_cell(other.id for other in term.use),
        links=join_cell(map(_link, term.links)),
        mappings=join_cell(map(_mapping, _mappings_beyond_links(term))),
        heading="" if term.valid_index else "true",
        retired="true" if term.retired else "",
        ordered=str(term.order_significant).lower() if has_own_order else "",
        place=str(place or ""),
        parent_place=str(parents[0].place or "") if parents else "",
    )
    cells |= _translated(Role.CAPTION, term.captions, vocabulary, language)
    cells |= _translated(Role.DESCRIPTION, term.descriptions, vocabulary, language)
    cells |= _labels(Role.ALT_LABELS, term.other_captions, language)
    return cells | _labels(Role.HIDDEN_LABELS, term.hidden_labels, language)


def _vocabulary_cells(vocabulary: Vocabulary, language: str | None) -> _Cells:
    """Put the vocabulary's own facts in columns. Above the header, they would trip other CSV readers."""
    cells = _plain(
        vocabulary_id=vocabulary.identifier or "",
        vocabulary_ordered="" if vocabulary.order_significant else "false",
    )
    return cells | _translated(Role.VOCABULARY_NAME, vocabulary.names, vocabulary, language)


def _plain(**values: str) -> _Cells:
    return {_Column(Role(name)): value for name, value in values.items() if value}


def _translated(role: Role, texts: Texts, vocabulary: Vocabulary, language: str | None) -> _Cells:
    if language and (picked := pick_text(texts, language, vocabulary.default_language)):
        text, tag = picked
        return {_Column(role, tag): text}
    return {_Column(role, tag): text for tag, text in texts.items()}


def _labels(role: Role, labels: Sequence[Label], language: str | None) -> _Cells:
    by_language = defaultdict(list)
    for label in labels:
        if language in (None, label.language):
            by_language[label.language].append(label.text)
    return {_Column(role, tag): join_cell(texts) for tag, texts in by_language.items()}


def _link(link: Link) -> str:
    elsewhere = [link.vocabulary] if link.vocabulary and not link.local else []
    return join_cell([link.type, link.target, *elsewhere], ">")


def _mappings_beyond_links(term: Term) -> list[StatedMapping]:
    """Leave out the mappings that come from the term's links, which give them again when they are read."""
    derived = set(mappings_among(term.links))
    return [mapping for mapping in term.mappings if mapping not in derived]


def _mapping(mapping: StatedMapping) -> str:
    parts = [mapping.type, mapping.id]
    if mapping.source or mapping.purpose:
        parts.append(mapping.source or "-")
    if mapping.purpose:
        parts.append(mapping.purpose)
    return join_cell(parts, ">")
