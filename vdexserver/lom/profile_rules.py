"""The things that a profile says: its elements, datatypes, conditions and rules."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from vdexserver.model.findings import Severity
from vdexserver.model.messages import Message

Obligation = Literal["required", "recommended", "optional"]
Use = Literal["required", "recommended", "allowed"]
ElementType = Literal["container", "string", "langstring", "vocabulary", "vcard", "datetime", "duration"]

SEVERITY_OF: dict[Obligation, Severity] = {"required": "error", "recommended": "warning", "optional": "info"}

PURPOSE = "9.1"
TAXON_PATH = "9.2"
TAXON_SOURCE = "9.2.1"
TAXON_ID = "9.2.2.1"
TAXON_ENTRY = "9.2.2.2"


@dataclass(frozen=True, slots=True)
class Datatype:
    """The form that a text must have. Groups named `low` and `high` must hold rising numbers."""

    name: str
    pattern: re.Pattern[str]
    expects: str

    @property
    def remedy(self) -> Message:
        """The sentence that says what to write. `expects` is translated where data/locale has it."""
        template = self.expects.replace("{", "{{").replace("}", "}}")
        return Message("Write {form}.", form=Message(template))

    def accepts(self, text: str) -> bool:
        """Tell whether the text has this form."""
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
    missing: Severity | None = None  # of its absence, where the obligation does not decide that
    missing_in_some: Severity | None = None  # where another of its repeated parents has it
    has_unique_name: bool = False  # whether it may carry `uniqueElementName`
    datatype: Datatype | None = None
    language: str | None = None
    position: int = 0
    children: Mapping[str, "Element"] = field(default_factory=dict)
    part_of: str | None = None

    @property
    def key(self) -> str:
        """Its number, or for a part the number and its name, such as "2.2/value"."""
        return f"{self.number}/{self.name}" if self.part_of else self.number

    def __str__(self) -> str:
        """Name the element in a way that needs no translation, such as "2.2 status/value"."""
        if self.part_of:
            return f"{self.number} {self.part_of}/{self.name}"
        return f"{self.number} {self.name}" if self.number else f"<{self.name}>"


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
    tolerated: Mapping[str, list[str]] = field(default_factory=dict)  # each with what to write instead


@dataclass(frozen=True, slots=True)
class PresenceRule:
    """How often an element, or one value of it, must or may occur in a record."""

    element: str
    obligation: Obligation = "optional"
    at_most: int | None = None
    value: str | None = None
    when: Condition | None = None
    name: str | None = None
    waived_by: str | None = None  # a regular expression for another value that will do


@dataclass(frozen=True, slots=True)
class Severities:
    """The faults that profiles judge differently. None means that it is no fault."""

    unknown_source: Severity | None
    source_spelling: Severity | None
    taxonomy_spelling: Severity | None
    taxonomy_by_name: Severity | None
    path_below_root: Severity | None
    skipped_ancestor: Severity | None
    split_classification: Severity | None
    extension: Severity | None
    reserved_identifier: Severity | None
    order: Severity | None
    schema_form: Severity | None
    string_language: Severity | None
