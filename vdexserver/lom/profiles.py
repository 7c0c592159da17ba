"""LOM application profiles, each read from one file in data/profiles."""

import re
import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, Literal

from vdexserver.config.resources import resource_path
from vdexserver.lom.profile_rules import (
    Condition,
    Datatype,
    Element,
    ElementType,
    Obligation,
    PresenceRule,
    Severities,
    VocabularyRule,
)
from vdexserver.model.errors import BadRequest
from vdexserver.model.messages import Message
from vdexserver.model.text import near_matches

BASE_PROFILE = "ieee"
Table = dict[str, Any]

_PARTS: dict[str, dict[str, ElementType]] = {
    "vocabulary": {"source": "string", "value": "string"},
    "datetime": {"dateTime": "string", "description": "langstring"},
    "duration": {"duration": "string", "description": "langstring"},
}


@dataclass(frozen=True, slots=True, eq=False)
class Profile:
    """What one profile asks of a record. docs/profiles.md explains each key."""

    id: str
    name: str
    cites_source_by: Literal["name", "url"]
    classification_per_source: bool
    purpose_sources: tuple[str, ...]
    empty_is_absent: bool
    lone_taxon_part: bool
    binding: str | None
    metadata_schemas: tuple[str, ...]
    root: Element
    elements: Mapping[str, Element]
    datatypes: Mapping[str, Datatype]
    severities: Severities
    vocabularies: Mapping[str, tuple[VocabularyRule, ...]]
    taxonomies: Mapping[str, list[str]]
    rules: tuple[PresenceRule, ...]
    value_order: Mapping[str, list[str]]
    detect: Mapping[str, re.Pattern[str]]


@cache
def _ids() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in (resource_path("data") / "profiles").glob("*.toml")))


def profile_ids() -> list[str]:
    """List the profiles that have a file."""
    return list(_ids())


@cache
def get_profile(id: str) -> Profile:
    """Give the profile with this id, or refuse and name the nearest."""
    if id not in _ids():
        detail = Message(
            "There is no profile {id!r}. The profiles are {known}.", id=id[:100], known=", ".join(_ids())
        )
        raise BadRequest(detail, suggestions=near_matches(id, _ids(), cutoff=60))
    return build_profile(id, _read(id))


def build_profile(id: str, table: Table) -> Profile:
    """Make a profile of a parsed profile file."""
    table = _inherit(table)
    datatypes = {
        name: Datatype(name, re.compile(entry["pattern"]), entry["expects"])
        for name, entry in table["datatypes"].items()
    }
    root = Element("", "lom", children=_children("", table, datatypes))
    grades = {fault: None if grade == "ignore" else grade for fault, grade in table["severities"].items()}
    return Profile(
        id=id,
        name=table["name"],
        cites_source_by=table["cites_source_by"],
        classification_per_source=table["classification_per_source"],
        purpose_sources=tuple(table["purpose_sources"]),
        empty_is_absent=table["empty_is_absent"],
        lone_taxon_part=table["lone_taxon_part"],
        binding=table.get("binding"),
        metadata_schemas=tuple(table["metadata_schemas"]),
        root=root,
        elements={element.number: element for element in _descendants(root)},
        datatypes=datatypes,
        severities=Severities(**grades),
        vocabularies=_vocabulary_rules(table.get("vocabularies", [])),
        taxonomies=table.get("taxonomies", {}),
        rules=tuple(PresenceRule(**_with_condition(rule)) for rule in table.get("rules", [])),
        value_order=table.get("value_order", {}),
        detect={key: re.compile(pattern) for key, pattern in table.get("detect", {}).items()},
    )


def _read(id: str) -> Table:
    return tomllib.loads((resource_path("data") / "profiles" / f"{id}.toml").read_text(encoding="utf-8"))


def _inherit(table: Table) -> Table:
    if "extends" not in table:
        return table
    base = _inherit(_read(table["extends"]))
    base.pop("detect", None)
    return _merged(base, table)


def _merged(base: Table, changes: Table) -> Table:
    """Merge tables key by key. Any other value, a list too, replaces the inherited one."""
    return base | {
        key: _merged(base[key], value) if isinstance(value, dict) and key in base else value
        for key, value in changes.items()
    }


def _children(parent: str, table: Table, datatypes: Mapping[str, Datatype]) -> dict[str, Element]:
    numbers = [number for number in table["elements"] if number.rpartition(".")[0] == parent]
    children = {}
    for position, number in enumerate(sorted(numbers, key=lambda text: int(text.rpartition(".")[2]))):
        entry = dict(table["elements"][number])
        if "datatype" in entry:
            entry["datatype"] = datatypes[entry["datatype"]]
        children[entry["name"].lower()] = Element(
            number,
            obligation=_obligation(number, table),
            has_unique_name=number in table["unique_names"],
            position=position,
            children=_parts(number, entry, table) or _children(number, table, datatypes),
            **entry,
        )
    return children


def _parts(number: str, entry: Table, table: Table) -> dict[str, Element]:
    """Make the parts that an element has by its type, such as a source and a value."""
    kinds = _PARTS.get(entry.get("type", ""), {})
    parts = {}
    for position, (name, kind) in enumerate(kinds.items()):
        parts[name.lower()] = Element(
            number,
            name,
            kind,
            obligation=_obligation(name, table),
            has_unique_name=name in table["unique_names"],
            position=position,
            part_of=entry["name"],
        )
    return parts


def _obligation(number_or_part: str, table: Table) -> Obligation:
    if number_or_part in table.get("required", ()):
        return "required"
    return "recommended" if number_or_part in table.get("recommended", ()) else "optional"


def _descendants(element: Element) -> Iterator[Element]:
    for child in element.children.values():
        if not child.part_of:
            yield child
            yield from _descendants(child)


def _with_condition(entry: Table) -> Table:
    entry = dict(entry)
    for key in ("when", "unless"):
        if key in entry:
            terms = entry.pop(key)
            values = tuple(terms.get("values", ()))
            entry["when"] = Condition(**terms | {"values": values}, negated=key == "unless")
    return entry


def _vocabulary_rules(entries: list[Table]) -> dict[str, tuple[VocabularyRule, ...]]:
    rules: dict[str, tuple[VocabularyRule, ...]] = {}
    for entry in map(_with_condition, entries):
        numbers, otherwise = entry.pop("elements"), entry.pop("otherwise", False)
        rule = VocabularyRule(**entry | {"values": tuple(entry.get("values", ()))})
        for number in numbers:
            earlier = rules.get(number, ())
            rules[number] = (*earlier, replace(rule, when=_none_of(earlier)) if otherwise else rule)
    return rules


def _none_of(rules: tuple[VocabularyRule, ...]) -> Condition:
    """Make the condition that holds where none of these rules' conditions does."""
    conditions = [rule.when for rule in rules if rule.when]
    values = tuple(value for condition in conditions for value in condition.values)
    return replace(conditions[0], values=values, negated=True)
