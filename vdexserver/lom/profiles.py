"""LOM application profiles, each read from one file in data/profiles or in the operator's folder."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import astuple, dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any, Literal, get_args

from vdexserver.config.setting_values import check_keys
from vdexserver.config.settings import Settings, profile_files, read_toml
from vdexserver.lom.profile_rules import (
    Condition,
    Datatype,
    Element,
    ElementType,
    Obligation,
    PresenceRule,
    Severities,
    Use,
    VocabularyRule,
)
from vdexserver.model.errors import BadRequest, SettingsError
from vdexserver.model.findings import Severity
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
    licence_names: Mapping[str, str]
    detect: Mapping[str, re.Pattern[str]]


def all_profiles(settings: Settings | None = None) -> Mapping[str, Profile]:
    """Give the packaged profiles by id, and with `settings` also those in the operator's folder."""
    return _with_folder(settings.profiles) if settings and settings.profiles else _packaged()


def get_profile(id: str, settings: Settings | None = None) -> Profile:
    """Give the profile with this id, or refuse and name the nearest."""
    profiles = all_profiles(settings)
    if id not in profiles:
        detail = Message(
            "There is no profile {id!r}. The profiles are {known}.", id=id[:100], known=", ".join(profiles)
        )
        raise BadRequest(detail, suggestions=near_matches(id, profiles, cutoff=60))
    return profiles[id]


@cache
def _packaged_tables() -> dict[str, Table]:
    return {id: read_toml(path) for id, path in profile_files().items()}


@cache
def _packaged() -> dict[str, Profile]:
    return {id: build_profile(id, table) for id, table in _packaged_tables().items()}


@cache
def _with_folder(folder: Path) -> dict[str, Profile]:
    own = {id: _operators_profile(id, path) for id, path in profile_files(folder).items()}
    return _packaged() | own


def _operators_profile(id: str, path: Path) -> Profile:
    if id in _packaged():
        raise SettingsError(f'{path} has the id of a packaged profile. Rename it, and set extends = "{id}".')
    table = {"name": id, "extends": BASE_PROFILE} | read_toml(path)
    check_keys(table, {"extends"}.union(*_packaged_tables().values()), str(path))
    if str(table["extends"]) not in _packaged():
        raise SettingsError(f"{path}: extends must be one of {', '.join(_packaged())}.")
    try:
        profile = build_profile(id, table)
        _check_references(profile, table)
    except (AttributeError, LookupError, TypeError, ValueError, re.error) as error:
        cause = f"{error} is missing or unknown" if isinstance(error, KeyError) else str(error)
        raise SettingsError(f"{path} is no profile: {cause}. docs/profiles.md explains the keys.") from None
    return profile


def _check_references(profile: Profile, table: Table) -> None:
    """Raise ValueError for an element or a word that means nothing, since its rule would never apply."""
    vocabulary_rules = [rule for rules in profile.vocabularies.values() for rule in rules]
    conditions = [rule.when for rule in vocabulary_rules] + [rule.when for rule in profile.rules]
    numbers = [*profile.vocabularies, *profile.value_order, *(rule.element for rule in profile.rules)]
    numbers += [condition.element for condition in conditions if condition]
    parts = [name for kinds in _PARTS.values() for name in kinds]
    for kind, used, known in (
        ("element", numbers, profile.elements),
        ("element", [*table.get("required", ()), *table.get("recommended", ())], [*profile.elements, *parts]),
        ("obligation", [rule.obligation for rule in profile.rules], get_args(Obligation)),
        ("use", [rule.use for rule in vocabulary_rules], get_args(Use)),
        ("type", [element.type for element in profile.elements.values()], get_args(ElementType)),
        ("severity", astuple(profile.severities), (*get_args(Severity), None)),
        ("way to cite a source", [profile.cites_source_by], ("name", "url")),
    ):
        for word in used:
            if word not in known:
                raise ValueError(f"there is no {kind} {word!r}")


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
        licence_names=table.get("licence_names", {}),
        detect={key: re.compile(pattern) for key, pattern in table.get("detect", {}).items()},
    )


def _inherit(table: Table) -> Table:
    if "extends" not in table:
        return table
    base = _inherit(_packaged_tables()[table["extends"]])
    return _merged(base | {"detect": {}}, table)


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
