"""The things that a profile says: its elements, datatypes, conditions and rules."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from vdexserver.model.findings import Severity

Obligation = Literal["required", "recommended", "optional"]
Use = Literal["required", "recommended", "allowed"]
ElementType = Literal["container", "string", "langstring", "vocabulary", "vcard", "datetime", "duration"]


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
    """A numbered LOM element, or a part of one, such as its `source`.

    `children` is keyed by lower-case name, in the order of the IEEE binding.
    """

    number: str
    name: str
    type: ElementType = "container"
    repeats: bool = False
    obligation: Obligation = "optional"
    missing: Severity | None = None
    datatype: Datatype | None = None
    language: str | None = None
    position: int = 0
    children: Mapping[str, "Element"] = field(default_factory=dict)
    part_of: str | None = None

    def __str__(self) -> str:
        if self.part_of:
            return f"the {self.name} of {self.number} {self.part_of}"
        return f"{self.number} {self.name}" if self.number else "the record"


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

    unknown_source: Severity | None
    source_spelling: Severity | None
    taxonomy_spelling: Severity | None
    path_below_root: Severity | None
    skipped_ancestor: Severity | None
    split_classification: Severity | None
    extension: Severity | None
    order: Severity | None
    schema_form: Severity | None
    string_language: Severity | None
