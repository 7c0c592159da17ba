"""Regular plurals. Stemmers miss some ("luces", "artes"), and cannot tell a plural from a cousin."""

from typing import NamedTuple

# Shorter words are mostly codes and particles, and their other forms match too much.
SHORTEST_INFLECTED = 3


class _Ending(NamedTuple):
    plural: str
    singular: str


def _endings(*pairs: str) -> tuple[_Ending, ...]:
    return tuple(_Ending(*pair.split(">")) for pair in pairs)


_PORTUGUESE = _endings("s>", "es>", "ces>z", "is>l", "oes>ao", "ns>m")
# Dutch spells a syllable anew when it opens: "cellen" from "cel", "vulkanen" from "vulkaan".
_DUTCH = _endings(
    *("s>", "en>", "n>", "ven>f", "zen>s", "heden>heid"),
    *(f"{letter}{letter}en>{letter}" for letter in "gklmnprst"),
    *(f"{vowel}{letter}en>{vowel}{vowel}{letter}" for vowel in "aeou" for letter in "dklmnprt"),
)
# Folded, as plural>singular.
_ENDINGS = {
    "ca": _endings("s>", "es>a", "ques>ca", "gues>ga", "ges>ja", "ns>", "os>"),
    "de": _endings("e>", "en>", "er>", "n>", "s>"),
    "en": _endings("s>", "es>", "ies>y", "ves>f"),
    "es": _endings("s>", "es>", "ces>z"),
    "eu": _endings("k>", "ak>"),
    "fr": _endings("s>", "x>", "aux>al"),
    "gl": _PORTUGUESE,
    "it": _endings("i>o", "i>e", "e>a"),
    "nl": _DUTCH,
    "pt": _PORTUGUESE,
}
_PLURAL_ENDINGS = {language: tuple(plural for plural, _ in endings) for language, endings in _ENDINGS.items()}


def singulars(word: str, language: str) -> list[str]:
    """List the words that a folded word may be the plural of, in a primary language."""
    if not word.endswith(_PLURAL_ENDINGS.get(language, ())):
        return []
    endings = _ENDINGS[language]
    forms = [word.removesuffix(plural) + singular for plural, singular in endings if word.endswith(plural)]
    return [form for form in forms if len(form) >= SHORTEST_INFLECTED]


def inflections(word: str, language: str) -> set[str]:
    """Give a folded word with its possible singulars and plurals. Some of those are no real words."""
    if len(word) < SHORTEST_INFLECTED:
        return {word}
    endings = _ENDINGS.get(language, ())
    plurals = [
        word.removesuffix(singular) + plural for plural, singular in endings if word.endswith(singular)
    ]
    return {word, *singulars(word, language), *plurals}
