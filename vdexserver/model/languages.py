"""Language tags, caption fallback and collation."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Mapping
from functools import cache, lru_cache

UNDETERMINED = "und"
# LOM's tag for a code rather than a word.
NO_LANGUAGE = "x-none"
NOT_LANGUAGES = (UNDETERMINED, NO_LANGUAGE)
# What XML Schema's type `language` accepts.
SCHEMA_LANGUAGE = re.compile(r"[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8})*")

_TAG = re.compile(r"[a-z]{1,8}(?:-[a-z0-9]{1,8}){0,7}")
_SPELLINGS = {"ca-valencia": "va", "ca-es-valencia": "va", "none": NO_LANGUAGE}


def normalise_language(tag: str) -> str | None:
    """Give `en_us` as `en-US`, or None for what is no language tag."""
    lowered = tag.strip().lower().replace("_", "-")
    if not _TAG.fullmatch(lowered):
        return None
    if lowered in _SPELLINGS:
        return _SPELLINGS[lowered]
    primary, *rest = lowered.split("-")
    if primary == "x":
        return lowered
    cased = (part.upper() if len(part) == 2 else part.title() if len(part) == 4 else part for part in rest)
    return "-".join([primary, *cased])


def standard_tag(language: str) -> str:
    """Give the BCP 47 tag, for RDF and HTML. LOM-ES writes Valencian as `va`, which BCP 47 lacks."""
    return "ca-valencia" if language == "va" else language


def primary_language(language: str) -> str:
    return standard_tag(language).partition("-")[0]


@cache
def _two_letter_codes() -> frozenset[str]:
    import icu

    return frozenset(code for code in icu.Locale.getISOLanguages() if len(code) == 2)


def known_languages() -> list[str]:
    """List the two-letter codes of ISO 639."""
    return sorted(_two_letter_codes())


def is_known_language(language: str) -> bool:
    return primary_language(language) in _two_letter_codes()


def closest_language(wanted: str, available: Collection[str]) -> str | None:
    """Choose the language itself, else a regional relative."""
    if wanted in available:
        return wanted
    if wanted.startswith("x-"):
        return None
    primary = primary_language(wanted)
    if primary in available:
        return primary
    return next((language for language in available if primary_language(language) == primary), None)


def choose_language(wanted: Iterable[str], available: Collection[str]) -> str | None:
    """Choose the first of the wanted languages that is available, itself or as a regional relative."""
    for language in wanted:
        if closest := closest_language(language, available):
            return closest
    return None


def pick_text(texts: Mapping[str, str], language: str, default: str) -> tuple[str, str] | None:
    """Choose a text and its language: as wanted, else a relative, the default language, or any."""
    if not texts:
        return None
    chosen = choose_language((language, default), texts)
    chosen = chosen or next((other for other in texts if other != NO_LANGUAGE), NO_LANGUAGE)
    return texts[chosen], chosen


def caption_languages(captions: Iterable[Mapping[str, str]]) -> list[str]:
    """List the real languages that the terms' captions are in, the commonest first."""
    counts = Counter(language for by_language in captions for language in by_language)
    return [language for language, _ in counts.most_common() if language not in NOT_LANGUAGES]


@lru_cache(maxsize=64)
def collation_key(language: str) -> Callable[[str], bytes]:
    """Make a sort key in the language's own order, with numbers by value."""
    import icu

    collator = icu.Collator.createInstance(icu.Locale.forLanguageTag(primary_language(language)))
    collator.setAttribute(icu.UCollAttribute.NUMERIC_COLLATION, icu.UCollAttributeValue.ON)
    key: Callable[[str], bytes] = collator.getSortKey
    return key
