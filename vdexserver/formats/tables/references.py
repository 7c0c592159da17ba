"""The cells that refer to other terms: parents, children, relationships and mappings."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator
from functools import cached_property
from typing import get_args

from vdexserver.formats.outline import OutlineTerm, Spot
from vdexserver.formats.tables.grid import Row
from vdexserver.formats.tables.lists import split_cell, tagged_labels
from vdexserver.formats.tables.roles import MATCH_ROLES, Role
from vdexserver.formats.tables.terms import Terms
from vdexserver.model.document import MappingType, Relationship, StatedMapping, TermEntry
from vdexserver.model.text import fold, is_absolute_uri, is_web_url

# What people and databases write for "none".
_NOTHING = re.compile(
    r"0(\.0)?|-1|[-–—]+|\\n|null|none|nan|n/?a|root|top|ra[ií]z|ninguno|geen|n\.?v\.?t\.?", re.IGNORECASE
)
_BETWEEN_URIS = re.compile(r"[\s|]+|[,;](?=\s|\w+://|$)")
_MAPPING_TYPES: dict[str, MappingType] = {name: name for name in get_args(MappingType)}


class References:
    """Resolves references once all the terms are known. `own_names` stand for the vocabulary itself."""

    def __init__(self, terms: Terms, own_names: Collection[str]) -> None:
        self._terms = terms
        self._cells = terms.cells
        self._report = terms.cells.report
        self._own_names = own_names
        self._nodes = {spot.id: node for spot, node in reversed(terms.nodes.items())}

    def link(self) -> list[Relationship]:
        """Give the terms their parents and mappings, and return the other relationships."""
        stated: dict[object, Relationship] = {}
        for row, node in self._terms.rows:
            self._add_parents(row, node)
            self._add_replacements(row, node.entry)
            node.entry.mappings += (*self._matches(row), *self._written_mappings(row))
            for relationship in self._relationships(row, node.entry.id):
                stated.setdefault(relationship.identity, relationship)
        for row, node in self._terms.rows:
            self._add_children(row, node)
        self._follow_outline_numbers()
        for node in self._terms.nodes.values():
            node.parents = list(dict.fromkeys(node.parents))
            node.entry.mappings = tuple(dict.fromkeys(node.entry.mappings))
        return list(stated.values())

    def _add_parents(self, row: Row, node: OutlineTerm) -> None:
        place = self._cells.count(row, Role.PARENT_PLACE)
        for parent in self._terms_named(row, Role.PARENT):
            spot = Spot(parent, place)
            place = 0  # it holds for the first parent only
            if spot.place and spot not in self._terms.nodes:
                message = f"Row {row.number}: no row has {parent!r} in place {spot.place}. Mend parent_place."
                self._report.add("error", "unknown-reference", message, row.number)
            elif parent == node.entry.id:
                message = f"Row {row.number}: {parent!r} is its own parent, which is read as having none."
                self._report.add("warning", "cycle", message + " Empty the cell.", row.number)
            else:
                node.parents.append(spot)

    def _add_children(self, row: Row, node: OutlineTerm) -> None:
        # Beside a column of parents, the tree stands without a child that has no row.
        is_needed = not self._cells.has(Role.PARENT)
        for child in self._terms_named(row, Role.CHILDREN, is_needed=is_needed):
            self._nodes[child].parents.append(Spot(node.entry.id, node.place))

    def _follow_outline_numbers(self) -> None:
        """Put the term numbered 1.2.3 under 1.2, unless it has a parent."""
        numbered = [(self._cells.outline_number(row), row, node) for row, node in self._terms.rows]
        by_number = {number: node for number, _, node in numbered}
        for number, row, node in numbered:
            above = number.rpartition(".")[0]
            if not above or node.parents:
                continue
            if above in by_number:
                node.parents.append(Spot(by_number[above].entry.id))
            else:
                message = f"Row {row.number} is numbered {number}, but no row is {above}. Add that row."
                self._report.add("error", "unknown-reference", message, row.number)

    def _add_replacements(self, row: Row, entry: TermEntry) -> None:
        """Map the term to its successors and predecessors, and retire whichever is replaced."""
        for name in self._names(row, Role.REPLACED_BY):
            successor = name if is_web_url(name) and not self._find(name) else None
            successor = successor or self._term_named(row, Role.REPLACED_BY, name, is_needed=False)
            if successor and successor != entry.id:
                entry.mappings += (StatedMapping("replaced-by", None, successor),)
                entry.retired = True
        for name in self._names(row, Role.REPLACES):
            # A replaced term often has no row any more.
            matches = self._find(name)
            predecessor = matches[0] if len(matches) == 1 else name
            if predecessor != entry.id:
                entry.mappings += (StatedMapping("replaces", None, predecessor),)
                if predecessor in self._nodes:
                    self._nodes[predecessor].entry.retired = True

    def _matches(self, row: Row) -> Iterator[StatedMapping]:
        for role, mapping_type in MATCH_ROLES.items():
            for target in filter(None, _BETWEEN_URIS.split(" ".join(self._cells.identifiers(row, role)))):
                if is_absolute_uri(target):
                    yield StatedMapping(mapping_type, None, target)
                elif not _NOTHING.fullmatch(target):
                    self._doubt(row, f"{target!r} under {role.value!r} is left out. Write the target's URI.")

    def _written_mappings(self, row: Row) -> Iterator[StatedMapping]:
        for mapping in split_cell(self._cells.first(row, Role.MAPPINGS)):
            match split_cell(mapping, ">"):
                case [name, target, *rest] if name in _MAPPING_TYPES and len(rest) <= 2:
                    source, purpose, *_ = (*rest, None, None)
                    yield StatedMapping(
                        _MAPPING_TYPES[name], None if source == "-" else source, target, purpose
                    )
                case _:
                    form = f"'type > identifier > source', with one of the types {', '.join(_MAPPING_TYPES)}"
                    self._doubt(row, f"the mapping {mapping!r} is left out. Write it as {form}.")

    def _relationships(self, row: Row, source: str) -> Iterator[Relationship]:
        for role, kind in ((Role.RELATED, "RT"), (Role.USE, "USE")):
            for target in self._terms_named(row, role):
                yield Relationship(source, target, kind, line=row.number)
        for link in split_cell(self._cells.first(row, Role.LINKS)):
            match split_cell(link, ">"):
                case [kind, target]:
                    yield Relationship(source, target, kind, line=row.number)
                case [kind, target, elsewhere]:
                    yield Relationship(source, target, kind, target_vocabulary=elsewhere, line=row.number)
                case _:
                    form = "'type > identifier' or 'type > identifier > vocabulary'"
                    self._doubt(row, f"the link {link!r} is left out. Write it as {form}.")

    def _doubt(self, row: Row, cause: str) -> None:
        self._report.add("warning", "invalid-cell", f"Row {row.number}: {cause}", row.number)

    def _terms_named(self, row: Row, role: Role, *, is_needed: bool = True) -> Iterator[str]:
        for name in self._names(row, role):
            if identifier := self._term_named(row, role, name, is_needed=is_needed):
                yield identifier

    def _term_named(self, row: Row, role: Role, name: str, *, is_needed: bool) -> str | None:
        """Give the identifier of the one term of this name, or report that there is none."""
        matches = self._find(name)
        if len(matches) == 1:
            return matches[0]
        cause = "is the caption of several terms" if matches else "is no term of this table"
        message = f"Row {row.number}: {name!r} under {role.value!r} {cause}. Write a row's identifier."
        self._report.add("error" if is_needed else "warning", "unknown-reference", message, row.number)
        return None

    def _names(self, row: Row, role: Role) -> Iterator[str]:
        """Give the names in the cells of a role, without those that mean "none"."""
        for cell in self._cells.identifiers(row, role):
            for name in self._split(cell):
                if name in self._nodes or not (_NOTHING.fullmatch(name) or name in self._own_names):
                    yield name

    def _split(self, cell: str) -> list[str]:
        """Part a cell in the first way that makes each part a term."""
        readings = [split_cell(cell), [cell]]
        # "1,2" may be two terms, or 1.2 with a decimal comma.
        if not re.fullmatch(r"\d+,\d+", cell):
            readings += [split_cell(cell, "|;"), split_cell(cell, "|;,")]
        if all(word in self._nodes or word in self._by_code for word in cell.split()):
            readings.append(cell.split())
        return next((names for names in readings if all(map(self._find, names))), readings[0])

    def _find(self, name: str) -> list[str]:
        """Find the terms that have this identifier, else this URI or notation, else this caption."""
        if name in self._nodes:
            return [name]
        # A data frame writes 7 as 7.0 in a column that has gaps.
        if re.fullmatch(r"\d+\.0", name) and name[:-2] in self._nodes:
            return [name[:-2]]
        if _NOTHING.fullmatch(name):
            return []
        matches = self._by_code.get(name) or self._by_caption.get(fold(name))
        if not matches and self._cells.tagged_columns and (labels := tagged_labels(name)):
            matches = self._by_caption.get(fold(labels[0].text)) if len(labels) == 1 else None
        return list(matches or ())

    @cached_property
    def _by_code(self) -> dict[str, set[str]]:
        identifiers = defaultdict(set)
        for identifier, node in self._nodes.items():
            for code in filter(None, (node.entry.uri, *node.entry.notations)):
                identifiers[code].add(identifier)
        return identifiers

    @cached_property
    def _by_caption(self) -> dict[str, set[str]]:
        made = {entry.id for entry in self._terms.made}
        identifiers = defaultdict(set)
        for spot, node in self._terms.nodes.items():
            for caption in node.entry.captions.values():
                # A number is a lost identifier sooner than a caption.
                if spot.id in made or not caption.isdecimal():
                    identifiers[fold(caption)].add(spot.id)
        return identifiers
