"""Reading SLO's curriculum. slo.toml says which lists make a vocabulary, and what their keys mean."""

import json
import re
import tomllib
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path, PurePath
from typing import Any, NamedTuple

from vdexserver.formats.decoding import decode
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


class _Keys(NamedTuple):
    id: str
    caption: str
    description: str
    notation: str
    synonym: str
    replaced_by: str
    replaces: str


class _Layout(NamedTuple):
    name: str
    language: str
    keys: _Keys
    folders: Sequence[str]
    files: Sequence[str]
    retired: str | None = None
    children: Sequence[str] = ()
    parents: Sequence[str] = ()

    @property
    def all_files(self) -> list[str]:
        return [*self.files, self.retired] if self.retired else list(self.files)


@cache
def _layouts() -> dict[str, _Layout]:
    described = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))
    keys = _Keys(**described["keys"])
    return {
        vocabulary_id: _Layout(language=described["language"], keys=keys, **table)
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
    decoded = decode(content)
    try:
        items = json.loads(decoded.text)
    except json.JSONDecodeError as error:
        detail = f"The file is not valid JSON: {error.msg}. Mend this line, or get the file again from SLO."
        raise Unreadable(detail, line=error.lineno) from None
    except (RecursionError, ValueError):
        items = None
    if not isinstance(items, list) or not all(isinstance(item, dict) for item in items):
        raise Unreadable("The file has the name of one of SLO's lists, but is no list of entries. Rename it.")
    doubts = [Finding("warning", "encoding", decoded.doubt, file, decoded.line)] if decoded.doubt else []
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
        reader = _ListReader(slo_list, layout, retired=name == layout.retired)
        document.entries += sorted(reader.entries, key=_notation_order)
        document.findings += reader.findings
        links += reader.links
    # SLO's lists also point to entries that they publish elsewhere.
    live = {entry.id for entry in document.entries if not entry.retired}
    document.relationships = [link for link in links if link.source in live and link.target in live]
    if absent := [name for name in layout.all_files if name not in present]:
        document.excerpt = True
        message = f"{layout.name} lacks {some_of(absent)}. Run `vdexserver fetch slo` to get all its files."
        Reporter(document).add("warning", "missing-file", message)
    return document


def _notation_order(entry: TermEntry) -> str:
    """Give a key that sorts "B2" before "B10". SLO's lists and links are in no dependable order."""
    return re.sub(r"\d+", lambda number: number[0].zfill(10), "".join(entry.notations))


class _ListReader:
    """The entries of one list, and their links up and down the tree."""

    def __init__(self, slo_list: SloList, layout: _Layout, *, retired: bool) -> None:
        self._layout = layout
        self._retired = retired
        self.findings = list(slo_list.findings)
        self._report = Reporter(Document(slo_list.file, findings=self.findings))
        self.entries: list[TermEntry] = []
        self.links: list[Relationship] = []
        for number, item in enumerate(slo_list.items, 1):
            if term_id := self._text(item.get(layout.keys.id)):
                self.entries.append(self._entry(term_id, item))
                self.links += self._links(term_id, item)
            else:
                message = f"Entry {number} has no {layout.keys.id!r}, and is left out. Give it one."
                self._report.add("error", "missing-identifier", message)

    def _entry(self, term_id: str, item: _Item) -> TermEntry:
        keys, language = self._layout.keys, self._layout.language
        entry = TermEntry(term_id, {}, order_significant=True, retired=self._retired)
        if caption := self._text(item.get(keys.caption)):
            entry.captions[language] = caption
        if description := self._text(item.get(keys.description)):
            entry.descriptions[language] = description
        if synonym := self._text(item.get(keys.synonym)):
            entry.other_captions = (Label(synonym, language),)
        if notation := self._text(item.get(keys.notation)):
            entry.notations = (notation,)
        successors = [StatedMapping("replaced-by", None, new) for new in self._ids(item, keys.replaced_by)]
        predecessors = [StatedMapping("replaces", None, old) for old in self._ids(item, keys.replaces)]
        entry.mappings = (*successors, *predecessors)
        return entry

    def _links(self, term_id: str, item: _Item) -> Iterator[Relationship]:
        for child in self._ids(item, *self._layout.children):
            yield Relationship(term_id, child, Meaning.NARROWER.value, ISO_2788)
        for parent in self._ids(item, *self._layout.parents):
            yield Relationship(term_id, parent, Meaning.BROADER.value, ISO_2788)

    def _ids(self, item: _Item, *keys: str) -> list[str]:
        """List the UUIDs under some keys. One alone may stand without its list."""
        values = []
        for key in keys:
            value = item.get(key, [])
            values += value if isinstance(value, list) else [value]
        return list(filter(None, map(self._text, values)))

    def _text(self, value: object) -> str:
        if isinstance(value, str | int):
            return self._report.text(str(value))
        if value is not None:
            message = f"{str(value)[:60]} stands where a text belongs, and is left out. Write it in quotes."
            self._report.add("warning", "damaged-text", message)
        return ""
