"""The things that a profile says: its elements, datatypes, conditions and rules."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

Obligation = Literal["required", "recommended", "optional"]
Use = Literal["required", "recommended", "allowed"]
ElementType = Literal["container", "string", "langstring", "vocabulary", "vcard", "datetime", "duration"]
Grade = Literal["error", "warning", "info"]


@dataclass(frozen=True, slots=True)
class Datatype:
    """The form that a text must have. Groups named `low` and `high` must hold rising numbers."""

    name: str
    pattern: re.Pattern[str]
    expects: str

    def accepts(self, text: str) -> bool:
        match = self.pattern.fullmatch(text)
        if match is None:
            return False
        if "high" in self.pattern.groupindex and match["high"]:
            return int(match["low"]) < int(match["high"])
        return True


@dataclass(frozen=True, slots=True, eq=False)
class Element:
    """One numbered LOM element. `children` is keyed by lower-case name, in the order of the numbers."""

    number: str
    name: str
    type: ElementType = "container"
    repeats: bool = False
    obligation: Obligation = "optional"
    missing: Grade | None = None
    datatype: Datatype | None = None
    language: str | None = None
    position: int = 0
    children: Mapping[str, "Element"] = field(default_factory=dict)

    def __str__(self) -> str:
        return f"{self.number} {self.name}".strip()


@dataclass(frozen=True, slots=True)
class Condition:
    """Holds where an element has one of `values`, or is merely present if none are given."""

    element: str
    values: tuple[str, ...] = ()
    source: str | None = None
    only: bool = False
    negated: bool = False


@dataclass(frozen=True, slots=True)
class VocabularyRule:
    """How welcome a source is in an element; `values` narrows it to a part of the vocabulary."""

    source: str
    use: Use
    when: Condition | None = None
    values: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class PresenceRule:
    """How often an element, or one value of it, must or may occur in a record."""

    element: str
    obligation: Obligation = "optional"
    at_most: int | None = None
    value: str | None = None
    when: Condition | None = None
    name: str | None = None


@dataclass(frozen=True, slots=True)
class Severities:
    """The faults that profiles judge differently. None means that it is no fault."""

    unknown_source: Grade | None
    source_spelling: Grade | None
    taxonomy_spelling: Grade | None
    path_below_root: Grade | None
    skipped_ancestor: Grade | None
    split_classification: Grade | None
    extension: Grade | None
    order: Grade | None
    schema_form: Grade | None
    string_language: Grade | None
