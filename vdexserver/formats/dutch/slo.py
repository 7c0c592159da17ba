"""Reading SLO's curriculum. slo.toml says which lists make a vocabulary, and what their keys mean."""

import re
import tomllib
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path, PurePath
from typing import Any, NamedTuple

from vdexserver.formats.decoding import decode_json
from vdexserver.formats.reporting import Reporter, some_of
from vdexserver.model.document import Document, Label, Relationship, StatedMapping, TermEntry
from vdexserver.model.errors import Unreadable
from vdexserver.model.findings import Finding
from vdexserver.model.relationships import ISO_2788, Meaning

# One object of a list, as JSON gives it.
_Item = dict[str, Any]


class SloList(NamedTuple):
    """One file, as it stands."""

    file: str
    items: list[_Item]
    findings: list[Finding]


class SloValues:
    """Takes the values of one list, and collects the findings about them."""

    def __init__(self, slo_list: SloList) -> None:
        self._items = slo_list.items
        self.findings = list(slo_list.findings)
        self.report = Reporter(Document(slo_list.file, findings=self.findings))

    def identified_items(self, id_key: str) -> Iterator[tuple[str, _Item]]:
        """Give each item with its identifier, and report those that have none."""
        for number, item in enumerate(self._items, 1):
            if item_id := self.text(item.get(id_key)):
                yield item_id, item
            else:
                message = f"Entry {number} has no {id_key!r}, and is left out. Give it one."
                self.report.add("error", "missing-identifier", message)

    def ids(self, item: _Item, *keys: str) -> list[str]:
        """List the UUIDs under some keys. One alone may stand without its list."""
        values = []
        for key in keys:
            value = item.get(key, [])
            values += value if isinstance(value, list) else [value]
        return list(filter(None, map(self.text, values)))

    def text(self, value: object) -> str:
        if isinstance(value, str | int):
            return self.report.text(str(value))
        if value is not None:
            message = f"{str(value)[:60]} stands where a text belongs, and is left out. Write it in quotes."
            self.report.add("warning", "damaged-text", message)
        return ""


class _SloKeys(NamedTuple):
    id: str
    caption: str
    description: str
    notation: str
    synonym: str
    replaced_by: str
    replaces: str


class _SloLayout(NamedTuple):
    name: str
    language: str
    keys: _SloKeys
    folders: Sequence[str]
    files: Sequence[str]
    retired: str | None = None
    children: Sequence[str] = ()
    parents: Sequence[str] = ()

    @property
    def all_files(self) -> list[str]:
        return [*self.files, self.retired] if self.retired else list(self.files)


@cache
def _layouts() -> dict[str, _SloLayout]:
    described = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))
    keys = _SloKeys(**described["keys"])
    return {
        vocabulary_id: _SloLayout(language=described["language"], keys=keys, **table)
        for vocabulary_id, table in described["vocabularies"].items()
    }


def slo_vocabulary_of(path: PurePath) -> str | None:
    """Name the vocabulary that a file is a part of, by its name and its folder."""
    folder = PurePath(str(path.parent).lower())
    for vocabulary_id, layout in _layouts().items():
        if path.name.lower() in layout.all_files and any(map(folder.match, layout.folders)):
            return vocabulary_id
    return None


def read_slo_list(content: bytes, file: str) -> SloList:
    """Read one file. Raise Unreadable if it is no JSON list of objects."""
    items, doubts = decode_json(content, file)
    if not isinstance(items, list) or not all(isinstance(item, dict) for item in items):
        raise Unreadable("The file has the name of one of SLO's lists, but is no list of entries. Rename it.")
    return SloList(file, items, doubts)


def slo_document(vocabulary_id: str, lists: Mapping[str, SloList]) -> Document:
    """Join a vocabulary's lists, given by file name, into one document. Some may be absent."""
    layout = _layouts()[vocabulary_id]
    by_name = {name.lower(): slo_list for name, slo_list in lists.items()}
    present = {name: by_name[name] for name in layout.all_files if name in by_name}
    document = Document(
        next(iter(present.values())).file,
        names={layout.language: layout.name},
        language=layout.language,
        profile_type="thesaurus",
        standard_direction=True,
    )
    links: list[Relationship] = []
    for name, slo_list in present.items():
        values = SloValues(slo_list)
        entries = []
        for term_id, item in values.identified_items(layout.keys.id):
            entries.append(_entry(term_id, item, values, layout))
            entries[-1].retired = name == layout.retired
            links += _links(term_id, item, values, layout)
        document.entries += sorted(entries, key=lambda entry: notation_order("".join(entry.notations)))
        document.findings += values.findings
    # SLO's lists also point to entries that they publish elsewhere.
    live = {entry.id for entry in document.entries if not entry.retired}
    document.relationships = [link for link in links if link.source in live and link.target in live]
    if absent := [name for name in layout.all_files if name not in present]:
        report_absent_lists(document, absent, download="slo")
    return document


def report_absent_lists(document: Document, absent: Sequence[str], *, download: str) -> None:
    """Mark a document as an excerpt, and say which set of `fetch` has its other lists."""
    document.excerpt = True
    name = document.names[document.language]
    message = f"{name} lacks {some_of(absent)}. Run `vdexserver fetch {download}` to get all its files."
    Reporter(document).add("warning", "missing-file", message)


def notation_order(notation: str) -> str:
    """Give a key that sorts "B2" before "B10". SLO's lists and links are in no dependable order."""
    return re.sub(r"\d+", lambda number: number[0].zfill(10), notation)


def _entry(term_id: str, item: _Item, values: SloValues, layout: _SloLayout) -> TermEntry:
    keys, language = layout.keys, layout.language
    entry = TermEntry(term_id, {}, order_significant=True)
    if caption := values.text(item.get(keys.caption)):
        entry.captions[language] = caption
    if description := values.text(item.get(keys.description)):
        entry.descriptions[language] = description
    if synonym := values.text(item.get(keys.synonym)):
        entry.other_captions = (Label(synonym, language),)
    if notation := values.text(item.get(keys.notation)):
        entry.notations = (notation,)
    successors = [StatedMapping("replaced-by", None, new) for new in values.ids(item, keys.replaced_by)]
    predecessors = [StatedMapping("replaces", None, old) for old in values.ids(item, keys.replaces)]
    entry.mappings = (*successors, *predecessors)
    return entry


def _links(term_id: str, item: _Item, values: SloValues, layout: _SloLayout) -> Iterator[Relationship]:
    for child in values.ids(item, *layout.children):
        yield Relationship(term_id, child, Meaning.NARROWER.value, ISO_2788)
    for parent in values.ids(item, *layout.parents):
        yield Relationship(term_id, parent, Meaning.BROADER.value, ISO_2788)
