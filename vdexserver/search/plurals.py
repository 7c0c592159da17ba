"""Regular plurals. Stemmers miss some ("luces", "artes"), and cannot tell a plural from a cousin."""

from collections.abc import Iterable

from vdexserver.model.languages import primary_language

# A folded plural ending, and what the singular has in its place.
Ending = tuple[str, str]

_S: tuple[Ending, ...] = (("s", ""), ("es", ""))
_PORTUGUESE = (*_S, ("ces", "z"), ("is", "l"), ("oes", "ao"), ("ns", "m"))
_ENDINGS: dict[str, tuple[Ending, ...]] = {
    "ca": (("s", ""), ("es", "a"), ("ques", "ca"), ("gues", "ga"), ("ges", "ja"), ("ns", ""), ("os", "")),
    "de": (("e", ""), ("en", ""), ("er", ""), ("n", ""), ("s", "")),
    "en": (*_S, ("ies", "y"), ("ves", "f")),
    "es": (*_S, ("ces", "z")),
    "eu": (("k", ""), ("ak", "")),
    "fr": (("s", ""), ("x", ""), ("aux", "al")),
    "gl": _PORTUGUESE,
    "it": (("i", "o"), ("i", "e"), ("e", "a")),
    "nl": (("s", ""), ("en", ""), ("n", "")),
    "pt": _PORTUGUESE,
}


def plural_endings(languages: Iterable[tuple[str, int]]) -> dict[Ending, int]:
    """From languages with their bits: each ending with the bits of those that have it."""
    found: dict[Ending, int] = {}
    for language, bit in languages:
        for ending in _ENDINGS.get(primary_language(language), ()):
            found[ending] = found.get(ending, 0) | bit
    return found
