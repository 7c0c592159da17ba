"""The dialects in which packages and repositories write LOM, each read from data/profiles/dialects.

A profile says what a record should tell. A dialect says how that is spelt, and what has no place in it.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache
from typing import Any, NamedTuple

from vdexserver.config.resources import read_data, resource_path
from vdexserver.lom.profile_rules import Element

LOM_SOURCE = "LOMv1.0"

# Where two lists have a concept of one name, ScoLOMFR numbers the second: `yes_2`.
_CONCEPT_NAME = re.compile(r"([a-z_-]+?)(_\d+)?")


class Pair(NamedTuple):
    """A vocabulary element as it is written. An empty source or label is left out."""

    source: str
    value: str
    label: str = ""


class Twin(NamedTuple):
    """What IEEE LOM has for one of a dialect's values."""

    token: str  # empty where it has nothing
    is_exact: bool  # false where the token says less


class Concepts(NamedTuple):
    """Values that are URIs, each made of a prefix and IEEE's token."""

    source: str
    prefix: str
    labels: Mapping[str, Mapping[str, str]]


@dataclass(frozen=True, eq=False)
class Dialect:
    """One way of writing LOM. docs/profiles.md explains each key.

    An element goes by its number, and a part of one as in `9.1/source`.
    """

    id: str
    name: str
    binding: str = ""
    detect: Mapping[str, Any] = field(default_factory=dict)
    metadata_schemas: Sequence[str] = ()
    names: Mapping[str, str] = field(default_factory=dict)
    bare: Sequence[str] = ()
    label: str = ""
    lacks: Sequence[str] = ()
    once: Sequence[str] = ()
    repeats: Sequence[str] = ()
    optional: Sequence[str] = ()
    vcard_properties: Sequence[str] = ("VERSION", "FN")
    strict: bool = False
    free_order: bool = False
    clock_durations: bool = False
    codes_are_uris: bool = False
    closed_lists: bool = False
    mends: bool = True
    own_sources: str = ""
    exact: Sequence[str] = ()
    values: Mapping[str, Sequence[str]] = field(default_factory=dict)
    renamed: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    narrower: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    concepts: Concepts | None = None
    taxonomies: Mapping[str, str] = field(default_factory=dict)
    needs: Mapping[str, str] = field(default_factory=dict)
    patterns: Mapping[str, str] = field(default_factory=dict)

    def holds(self, key: str) -> bool:
        """Tell whether an element or a part has a place in this dialect."""
        return not self.lacks or not any(
            key == gap or key.startswith((gap + ".", gap + "/")) for gap in self.lacks
        )

    def may_repeat(self, element: Element) -> bool:
        """Tell whether an element may be written more than once."""
        return element.key in self.repeats or (element.repeats and element.key not in self.once)

    def owns(self, source: str) -> bool:
        """Tell whether a source is one of the dialect's own lists, which are not served here."""
        return bool(self.own_sources and re.fullmatch(self.own_sources, source))

    def twin(self, number: str, value: str) -> Twin | None:
        """Give IEEE's token for a value. None if the dialect has no value that is spelt just so."""
        if self.concepts and value.startswith(self.concepts.prefix):
            name = _CONCEPT_NAME.fullmatch(value.removeprefix(self.concepts.prefix))
            return Twin(name[1].replace("_", " "), is_exact=True) if name else Twin("", is_exact=False)
        return self.lists.get(number, {}).get(value)

    def spell(self, number: str, source: str, token: str) -> Pair | None:
        """Write a value as the dialect does. None if it has no such value, or takes none from that source."""
        if not self.holds(number):
            return None
        if source != LOM_SOURCE and not self.owns(source):
            return None if self.closed_lists else Pair(source, token)
        if self.concepts:
            label = self.concepts.labels.get(number, {}).get(token)
            uri = self.concepts.prefix + token.replace(" ", "_")
            return Pair(source if self.owns(source) else self.concepts.source, uri, label) if label else None
        written_source = LOM_SOURCE if self.holds(f"{number}/source") else ""
        if number not in self.lists:
            return Pair(written_source, token)
        exact = Twin(token, is_exact=True)
        spellings = (spelling for spelling, twin in self.lists[number].items() if twin == exact)
        return next((Pair(written_source, spelling) for spelling in spellings), None)

    @cached_property
    def takes_any_path(self) -> bool:
        """Whether a taxonPath of any taxonomy can stand in it, whole and under any purpose."""
        return self.holds("9.2.1") and not self.taxonomies and not self.concepts

    @cached_property
    def lists(self) -> dict[str, dict[str, Twin]]:
        """The values of each element that the dialect spells in its own way, the preferred ones first."""
        lists = {
            number: {value: Twin(value.lower(), is_exact=True) for value in values}
            for number, values in self.values.items()
        }
        for table, is_exact in ((self.renamed, True), (self.narrower, False)):
            for number, tokens in table.items():
                twins = {value: Twin(token, is_exact) for value, token in tokens.items()}
                lists.setdefault(number, {}).update(twins)
        return lists


PLAIN = Dialect("plain", "LOM")
# In a namespace that is no binding's and no dialect's, nobody here knows what is right.
UNKNOWN = Dialect("unknown", "LOM", mends=False)


@cache
def dialects() -> dict[str, Dialect]:
    """Give the dialects that have a file, by id."""
    paths = sorted((resource_path("data") / "profiles" / "dialects").glob("*.toml"))
    return {path.stem: _read_dialect(path.stem) for path in paths}


def _read_dialect(id: str) -> Dialect:
    table = dict(read_data(f"profiles/dialects/{id}"))
    if base := table.pop("extends", None):
        table = read_data(f"profiles/dialects/{base}") | table
    if "concepts" in table:
        table["concepts"] = Concepts(**table["concepts"])
    return Dialect(id, **table)


@lru_cache(256)
def dialect_of_namespace(namespace: str) -> Dialect | None:
    """Find the dialect that has this namespace for its `lom`."""
    for dialect in dialects().values():
        if "namespace" in dialect.detect and re.fullmatch(dialect.detect["namespace"], namespace):
            return dialect
    return None
