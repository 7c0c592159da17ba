"""LOM elements by number or by name."""

import re
from collections import defaultdict
from functools import cache

from vdexserver.lom.profiles import get_profile, profile_ids
from vdexserver.model.errors import BadRequest
from vdexserver.model.text import near_matches


def element_numbers(text: str) -> tuple[str, ...]:
    """The numbers of `5.2`, `learningResourceType` or `lifeCycle.contribute.role`. `role` has two."""
    if found := _by_key().get(_key(text)):
        return found
    names = (each.name for profile in profile_ids() for each in get_profile(profile).elements.values())
    detail = f"LOM has no element {text[:80]!r}. Give a number, such as 5.2, or a name."
    raise BadRequest(detail, suggestions=near_matches(text, names))


def _key(text: str) -> str:
    return re.sub(r"[\s_-]", "", text.lower()).replace("/", ".").strip(".").removeprefix("lom.")


@cache
def _by_key() -> dict[str, tuple[str, ...]]:
    numbers: dict[str, dict[str, None]] = defaultdict(dict)
    for profile_id in profile_ids():
        elements = get_profile(profile_id).elements
        for number in elements:
            parts = number.split(".")
            names = [elements[".".join(parts[: end + 1])].name.lower() for end in range(len(parts))]
            tails = (".".join(names[start:]) for start in range(len(names)))
            for key in (number, *tails, f"{names[0]}.{names[-1]}"):
                numbers[key][number] = None
    return {key: tuple(found) for key, found in numbers.items()}
