"""Reading SLO's new kerndoelen and exam programmes. slo_fo.toml names their lists, keys and schools.

An entry's `title` is often only a label, such as "Doelzin 10B", and only the lowest entries say which school
they are for. A caption is therefore put together: "Doelzin 10B (po, so): De leerling redeneert …".
"""

import re
import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import NamedTuple

from vdexserver.formats.dutch.slo import SloList, SloValues, notation_order, report_absent_lists
from vdexserver.formats.reporting import Reporter, some_of
from vdexserver.model.document import TOP_LEVEL, Document, Label, Relationship, TermEntry
from vdexserver.model.relationships import ISO_2788, Meaning
from vdexserver.model.text import fold, words

_OWN_KEYS = re.compile(rb'"fo_\w+_id"')
_BARE_LABEL = re.compile(r"(Sub)?domein [A-Z]\d*\.?", re.IGNORECASE)


class _FoVocabulary(NamedTuple):
    name: str
    set_types: list[str]


class _FoLayout(NamedTuple):
    language: str
    files: list[str]
    goals: list[str]
    details: str
    usual_lead: str
    children: list[str]
    for_schools: str
    vocabularies: dict[str, _FoVocabulary]
    schools: dict[str, list[str]]


@dataclass(slots=True, eq=False)
class _FoEntry:
    """An entry of one of the lists."""

    id: str
    list_name: str
    title: str
    description: str
    prefix: str  # only for the order, since the title repeats it
    set_type: str
    child_ids: list[str]
    schools: set[str]  # its own, and once it is linked those of all below it
    children: list["_FoEntry"] = field(default_factory=list)


@cache
def _layout() -> _FoLayout:
    described = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))
    trees = {key: _FoVocabulary(**table) for key, table in described.pop("vocabularies").items()}
    return _FoLayout(vocabularies=trees, **described)


def slo_fo_vocabularies() -> list[str]:
    """List the ids of the vocabularies, which each draw on all the lists."""
    return list(_layout().vocabularies)


def has_slo_fo_name(name: str) -> bool:
    return name.lower() in _layout().files


def is_slo_fo_list(start: bytes, name: str) -> bool:
    """Tell by its first bytes whether a file with a list's name is that list. The names alone are common."""
    plain = start.replace(b"\0", b"")  # the zeros of UTF-16
    return b'"niveau_id"' in plain if name.lower() == _layout().details else bool(_OWN_KEYS.search(plain))


def slo_fo_document(vocabulary_id: str, lists: Mapping[str, SloList]) -> Document:
    """Make one vocabulary's document from the lists, given by file name. Some may be absent."""
    layout = _layout()
    tree = layout.vocabularies[vocabulary_id]
    by_name = {name.lower(): slo_list for name, slo_list in lists.items()}
    present = {name: by_name[name] for name in layout.files if name in by_name}
    document = Document(
        next(iter(present.values())).file,
        names={layout.language: tree.name},
        language=layout.language,
        profile_type="thesaurus",
        order_significant=True,
        standard_direction=True,
    )
    entries = _linked_entries(present, document)
    if absent := [name for name in layout.files if name not in present]:
        report_absent_lists(document, absent, download="slo-fo")
    else:
        _report_strays(entries, Reporter(document))
    writer = _TreeWriter(document)
    for set_type in tree.set_types:
        sets = [entry for entry in entries.values() if entry.set_type == set_type]
        for entry in sorted(sets, key=lambda one: fold(one.title)):
            writer.add(entry, TOP_LEVEL, frozenset())
    return document


def _linked_entries(lists: dict[str, SloList], document: Document) -> dict[str, _FoEntry]:
    """Read the lists from the bottom up. An entry is linked only to lower lists, so never in a cycle."""
    entries: dict[str, _FoEntry] = {}
    for name, slo_list in reversed(lists.items()):
        values = SloValues(slo_list)
        listed = list(_entries_of(name, values))
        for entry in listed:
            entry.children = [entries[child] for child in entry.child_ids if child in entries]
            entry.schools.update(*(child.schools for child in entry.children))
        for entry in listed:
            if entries.setdefault(entry.id, entry) is not entry:
                message = f"The identifier {entry.id!r} comes again, and that entry is left out. Remove it."
                values.report.add("warning", "duplicate-identifier", message)
        document.findings += values.findings
    return entries


def _entries_of(list_name: str, values: SloValues) -> Iterator[_FoEntry]:
    layout = _layout()
    for entry_id, item in values.identified_items("id"):
        yield _FoEntry(
            id=entry_id,
            list_name=list_name,
            title=values.text(item.get("title")),
            description=values.text(item.get("description")),
            prefix=values.text(item.get("prefix")),
            set_type=values.text(item.get("settype")).lower(),
            child_ids=values.ids(item, *layout.children),
            schools=set(values.ids(item, "niveau_id")),
        )


def _report_strays(entries: dict[str, _FoEntry], report: Reporter) -> None:
    """Report the entries that neither vocabulary gets, the links to nothing, and the unknown schools."""
    layout = _layout()
    set_types = {set_type for tree in layout.vocabularies.values() for set_type in tree.set_types}
    placed = {entry.id for entry in entries.values() if entry.set_type in set_types}
    missed: list[str] = []
    for entry in reversed(entries.values()):  # from the top down
        linked = {child.id for child in entry.children}
        missed += (child for child in entry.child_ids if child not in linked)
        if entry.id in placed:
            placed |= linked
    if strays := [key for key in reversed(entries) if key not in placed]:
        message = f"The entries {some_of(strays)} stand in no set of a known settype, and are left out."
        report.add("warning", "unknown-element", message)
    if missed:
        message = f"The links to {some_of(missed)} lead to no entry of a lower list, and are ignored."
        report.add("warning", "dangling-relationship", message)
    schools = {school for entry in entries.values() for school in entry.schools}
    if unknown := sorted(schools - layout.schools.keys()):
        message = f"The levels {some_of(unknown)} are not known, and not shown."
        report.add("warning", "unknown-element", message)


class _TreeWriter:
    """Puts linked entries into a document."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._layout = _layout()
        self._written: set[_FoEntry] = set()
        self._ranks = {school: rank for rank, school in enumerate(self._layout.schools)}
        self._descriptions: dict[str, str] = {}  # thousands of goals share a dozen

    def add(self, entry: _FoEntry, parent: int, parents_schools: frozenset[str]) -> None:
        """Add an entry and all below it. A goal that names no school is for those of its parent."""
        entries = self._document.entries
        if entry in self._written:
            link = Relationship(entries[parent].id, entry.id, Meaning.NARROWER.value, ISO_2788)
            self._document.relationships.append(link)
            return
        self._written.add(entry)
        schools = frozenset(entry.schools & self._ranks.keys()) or parents_schools
        entries.append(self._term(entry, parent, schools, parents_schools))
        index = len(entries) - 1
        for child in sorted(entry.children, key=self._order):
            self.add(child, index, schools)

    def _order(self, entry: _FoEntry) -> tuple[int, str]:
        """Give a key that keeps each school's kerndoelen together, since all are numbered from one."""
        is_numbered_by_school = entry.list_name == self._layout.goals[0]
        ranks = [self._ranks.get(school, 0) for school in entry.schools if is_numbered_by_school]
        return min(ranks, default=0), notation_order(entry.prefix)

    def _term(
        self, entry: _FoEntry, parent: int, schools: frozenset[str], parents_schools: frozenset[str]
    ) -> TermEntry:
        layout, language = self._layout, self._layout.language
        term = TermEntry(entry.id, {}, parent, order_significant=True)
        names = [layout.schools[school] for school in sorted(schools, key=self._ranks.__getitem__)]
        short_names = ", ".join(short for short, _ in names)
        long_names = "; ".join(long for _, long in names)
        if entry.list_name == layout.details:
            caption = _detail_caption(entry, "" if schools == parents_schools else short_names)
            description = ""
        elif entry.list_name in layout.goals:
            caption = _joined(_with_schools(entry.title, short_names), entry.description)
            description = layout.for_schools.format(schools=long_names) if names else ""
            # A record that another tool made may have the title alone as its entry.
            term.other_captions = (Label(entry.title, language),) if entry.title else ()
        else:
            caption, description = _heading_texts(entry)
            if entry.set_type and names and _is_all_for(entry, entry.schools):
                if set(words(short_names)).isdisjoint(words(entry.title)):
                    caption = _with_schools(caption, short_names)
                # Search reads "havo 4" as "bovenbouw", which no programme's title says.
                term.hidden_labels = (Label(_with_schools(entry.title, long_names), language),)
        if caption:
            term.captions[language] = caption
        if description:
            term.descriptions[language] = self._descriptions.setdefault(description, description)
        return term


def _detail_caption(entry: _FoEntry, schools: str) -> str:
    """Give an uitwerking's words, after its title where that says something."""
    lead = "" if entry.title == _layout().usual_lead and entry.description else entry.title
    return _with_schools(_joined(lead, entry.description.rstrip(";")), schools)


def _heading_texts(entry: _FoEntry) -> tuple[str, str]:
    """Give the caption and the description of a set, a domain or a subdomain."""
    if _BARE_LABEL.fullmatch(entry.title):
        return _joined(entry.title, entry.description), ""
    return entry.title, "" if entry.description == entry.title else entry.description


def _is_all_for(entry: _FoEntry, schools: set[str]) -> bool:
    """Tell whether everything below an entry is for the same schools, as in an exam programme."""
    return entry.schools in (schools, set()) and all(_is_all_for(child, schools) for child in entry.children)


def _joined(label: str, text: str) -> str:
    return f"{label}: {text}" if label and text else label or text


def _with_schools(text: str, schools: str) -> str:
    return f"{text} ({schools})".strip() if schools else text
