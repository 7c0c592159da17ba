"""Writing a vocabulary as CSV."""

import csv
import io
from collections.abc import Iterable, Iterator

from vdexserver.formats.outline import Placed, outline
from vdexserver.formats.spreadsheet import safe_cell
from vdexserver.formats.tables.lists import join_cell
from vdexserver.model.document import Texts
from vdexserver.model.languages import NOT_LANGUAGES, UNDETERMINED, pick_text
from vdexserver.model.term import Link
from vdexserver.model.vocabulary import Vocabulary

_COLUMNS = (
    *("id", "parent", "caption", "description", "alt_labels", "related", "use", "links", "heading"),
    *("ordered", "place", "parent_place", "vocabulary_name", "vocabulary_id", "vocabulary_ordered"),
)

_Column = tuple[str, str]  # a name, and a language
_Cells = dict[_Column, str]


def write_csv(vocabulary: Vocabulary, language: str | None = None) -> bytes:
    """All languages, or one. A column that would be empty is left out, but for the first three."""
    rows = [_term_cells(vocabulary, placed, language) for placed in outline(vocabulary)]
    if rows:
        rows[0] |= _vocabulary_cells(vocabulary, language)
    first = language or vocabulary.default_language
    used = {column for row in rows for column in row} | {("id", UNDETERMINED), ("parent", UNDETERMINED)}
    if not any(name == "caption" for name, _ in used):
        used.add(("caption", first))
    columns = sorted(
        used, key=lambda each: (_COLUMNS.index(each[0]), each[1] != first, each[1] in NOT_LANGUAGES, each[1])
    )
    stream = io.StringIO()
    writer = csv.writer(stream, quoting=csv.QUOTE_ALL)
    writer.writerow(name if tag == UNDETERMINED else f"{name}_{tag}" for name, tag in columns)
    writer.writerows([safe_cell(row.get(column, "")) for column in columns] for row in rows)
    # Without the byte-order mark, Excel takes UTF-8 for the system's code page.
    return stream.getvalue().encode("utf-8-sig")


def _term_cells(vocabulary: Vocabulary, placed: Placed, language: str | None) -> _Cells:
    term, place, parents = placed
    has_own_order = term.narrower and term.order_significant != vocabulary.order_significant
    cells = _plain(
        id=term.id,
        parent=join_cell(spot.id for spot in parents),
        related=join_cell(other.id for other in term.related),
        use=join_cell(other.id for other in term.use),
        links=join_cell(map(_link, term.links)),
        heading="" if term.valid_index else "true",
        ordered=str(term.order_significant).lower() if has_own_order else "",
        place=str(place or ""),
        parent_place=str(parents[0].place or "") if parents else "",
    )
    for name, texts in (("caption", term.captions), ("description", term.descriptions)):
        cells.update(_translated(name, texts, vocabulary, language))
    for tag in {label.language for label in term.other_captions if language in (None, label.language)}:
        cells["alt_labels", tag] = join_cell(text for text, each in term.other_captions if each == tag)
    return cells


def _vocabulary_cells(vocabulary: Vocabulary, language: str | None) -> _Cells:
    """In columns and not above the header, so that every CSV reader takes the file as it is."""
    cells = _plain(
        vocabulary_id=vocabulary.identifier or "",
        vocabulary_ordered="" if vocabulary.order_significant else "false",
    )
    return cells | dict(_translated("vocabulary_name", vocabulary.names, vocabulary, language))


def _plain(**values: str) -> _Cells:
    return {(name, UNDETERMINED): value for name, value in values.items() if value}


def _translated(
    name: str, texts: Texts, vocabulary: Vocabulary, language: str | None
) -> Iterator[tuple[_Column, str]]:
    tags: Iterable[str] = texts
    if language and (found := pick_text(texts, language, vocabulary.default_language)):
        tags = found[1:]
    return (((name, tag), texts[tag]) for tag in tags)


def _link(link: Link) -> str:
    elsewhere = [link.vocabulary] if link.vocabulary and not link.local else []
    return join_cell([link.type, link.target, *elsewhere], ">")
