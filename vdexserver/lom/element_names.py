"""LOM's elements across all profiles, by number or by name."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from vdexserver.lom.profile_rules import Element
from vdexserver.lom.profiles import BASE_PROFILE, Profile, all_profiles, get_profile
from vdexserver.model.errors import BadRequest
from vdexserver.model.messages import Message
from vdexserver.model.text import near_matches


def element_numbers(text: str) -> tuple[str, ...]:
    """Give the numbers of `5.2`, `learningResourceType` or `lifeCycle.contribute.role`. `role` has two."""
    if numbers := _by_key().get(_key(text)):
        return numbers
    names = (element.name for element in widest_profile().elements.values())
    detail = Message("LOM has no element {text!r}. Give a number, such as 5.2, or a name.", text=text[:80])
    raise BadRequest(detail, suggestions=near_matches(text, names))


@cache
def widest_profile() -> Profile:
    """Make the base profile with the elements that any other adds to it, such as LOM-ES's 5.12."""
    base = get_profile(BASE_PROFILE)
    root = base.root
    for profile in all_profiles().values():
        root = _widened(root, profile.root)
    return replace(base, root=root, elements={element.number: element for element in _numbered(root)})


def _widened(element: Element, other: Element) -> Element:
    children = dict(element.children)
    for key, child in other.children.items():
        children[key] = _widened(children[key], child) if key in children else child
    return replace(element, children=children)


def _numbered(parent: Element) -> Iterator[Element]:
    for child in parent.children.values():
        if not child.part_of:
            yield child
            yield from _numbered(child)


def _key(text: str) -> str:
    return re.sub(r"[\s_-]", "", text.lower()).replace("/", ".").strip(".").removeprefix("lom.")


@cache
def _by_key() -> dict[str, tuple[str, ...]]:
    numbers: dict[str, list[str]] = defaultdict(list)
    elements = widest_profile().elements
    for number in elements:
        parts = number.split(".")
        names = [elements[".".join(parts[: end + 1])].name.lower() for end in range(len(parts))]
        tails = (".".join(names[start:]) for start in range(len(names)))
        for key in {number, *tails, f"{names[0]}.{names[-1]}"}:
            numbers[key].append(number)
    return {key: tuple(its_numbers) for key, its_numbers in numbers.items()}
