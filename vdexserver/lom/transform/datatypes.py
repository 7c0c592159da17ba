"""Fitting texts to the types of the new form. Each `as_` gives a text that fits and means the same, or None.

Dates and durations are free text in IMS, and follow a pattern in IEEE. One that IEEE refuses goes into the
element's description, and from there back to IMS as it was.
"""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

from vdexserver.lom.times import as_date, as_duration
from vdexserver.lom.transform.items import Item, ItemText
from vdexserver.lom.transform.losses import Losses, excerpt, named
from vdexserver.model.addresses import valid_iri
from vdexserver.model.languages import (
    NO_LANGUAGE,
    NOT_LANGUAGES,
    SCHEMA_LANGUAGE,
    is_known_language,
    normalise_language,
    standard_tag,
)
from vdexserver.model.messages import Message
from vdexserver.model.text import fold

_COUNT = re.compile(r"\+?[0-9]+")
_INT = re.compile(r"[+-]?0*[0-9]{1,10}")
_INT_LIMIT = 2**31
_LANGUAGE_URI = re.compile(r"https?://(?:id\.loc\.gov/vocabulary|lexvo\.org/id)/iso639-\d/([a-z]{2,3})")
_MEDIA_TYPE = re.compile(
    r"(application|audio|font|image|message|model|multipart|text|video)/[\w.+-]+(\s*;.*)?", re.IGNORECASE
)
_URL = re.compile(r"(https?|ftp)://[^\s/?#]+([/?#].*)?", re.IGNORECASE)
_INTERACTIVITY_TYPES = ("active", "expositive", "mixed")
# Without such a word, the numbers in a sentence may be school years.
_AGE_WORD = re.compile(
    r"\b(age[ds]?|edad|edat|idade|leeftijd|alter)\b|\d\W*(years?|anos|anys|ans|jaar|jahren?)\b"
)
_MONTHS = re.compile(r"\b(months?|meses|mesos|maanden|mois|monate)\b")
_BOTH_AGES = re.compile(
    r"\D*(\d\d?) ?(?:[-–—]|to|and|a|y|i|tot|t/m|en|bis) ?(\d\d?)\D*"  # "entre 12 y 16 años"
    r"|\D*\bmin\D+(\d\d?)\D*\bmax\D+(\d\d?)\D*"  # "edad mínima: 8, máxima: 10"
)
_LOWEST_AGE = re.compile(
    r"\D*\b(?:min|from\b|desde|a partir|vanaf|ab\b)\D*(\d\d?)\D*"  # "vanaf 9 jaar"
    r"|\D*(\d\d?) ?(?:\+\D*|- ?[*u]?"  # "16+", "16-*"
    r"|\D*\b(?:and up|(?:and|or) o(?:ld|v)er|o mas|en adelante|en ouder)\D*)"  # "ages 12 and up"
)
_HIGHEST_AGE = re.compile(r"(?:-|\D*\b(?:max|up to|hasta|tot\b|bis\b)\D*)(\d\d?)\D*")  # "hasta 6 años"
_ONE_AGE = re.compile(r"(\d\d?)(?: [a-z]+)?")
_LONGEST_AGE_RANGE = 200


@lru_cache(256)
def as_language(text: str) -> str | None:
    """Fit a language to XML Schema's type. ScoLOMFR writes one as a URI."""
    if uri := _LANGUAGE_URI.fullmatch(text):
        return _shortest_code(uri[1])
    tag = text.replace("_", "-")
    return tag if SCHEMA_LANGUAGE.fullmatch(tag) else None


@lru_cache(256)
def as_language_tag(text: str) -> str | None:
    """Fit a language to BCP 47, which knows `es` and not `spa`, and has no tag for "none"."""
    tag = normalise_language(as_language(text) or "")
    if tag is None or tag in NOT_LANGUAGES:
        return None
    primary, dash, rest = standard_tag(tag).partition("-")
    if len(primary) == 3:
        return _shortest_code(primary) + dash + rest
    return standard_tag(tag) if is_known_language(tag) else None


def _shortest_code(language: str) -> str:
    import icu

    return str(icu.Locale.createCanonical(language).getLanguage()) or language


def as_age_range(text: str) -> str | None:
    """Fit ages to schema.org's `12-16` or `16-`, also those of a sentence that plainly gives them."""
    words = " ".join(fold(text).split())
    is_bare = not re.search("[a-z]", words.removesuffix("-u"))
    if len(words) > _LONGEST_AGE_RANGE or _MONTHS.search(words) or not (is_bare or _AGE_WORD.search(words)):
        return None
    if both := _BOTH_AGES.fullmatch(words):
        lowest, highest = map(int, filter(None, both.groups()))
        return f"{lowest}-{highest}" if lowest <= highest else None
    if lowest_only := _LOWEST_AGE.fullmatch(words):
        return f"{int(lowest_only[1] or lowest_only[2])}-"
    if highest_only := _HIGHEST_AGE.fullmatch(words):
        return f"0-{int(highest_only[1])}"
    one = _ONE_AGE.fullmatch(words)
    return f"{int(one[1])}-{int(one[1])}" if one else None


def as_url(text: str) -> str | None:
    return valid_iri(text) if _URL.fullmatch(text) else None


def as_media_type(text: str) -> str | None:
    return text if _MEDIA_TYPE.fullmatch(text) else None


def as_interactivity_type(text: str) -> str | None:
    return text.lower() if text.lower() in _INTERACTIVITY_TYPES else None


def as_count(text: str) -> str | None:
    return text if _COUNT.fullmatch(text) else None


def as_int(text: str) -> str | None:
    return text if _INT.fullmatch(text) and -_INT_LIMIT <= float(text) < _INT_LIMIT else None


# By the names that the tables in data/forms use.
TYPES: dict[str, Callable[[str], str | None]] = {
    "language": as_language,
    "language tag": as_language_tag,
    "age range": as_age_range,
    "url": as_url,
    "media type": as_media_type,
    "interactivity type": as_interactivity_type,
    "count": as_count,
    "int": as_int,
}
FIT_TIME = {"datetime": as_date, "duration": as_duration}


def time_of(item: Item) -> Item | None:
    """Give the part of a date or a duration that is not its description, if that has a text."""
    part = item.child("dateTime") or item.child("duration")
    return part if part and part.text else None


def with_patterned_time(item: Item, losses: Losses) -> list[Item]:
    """Give the parts of a date or a duration as IEEE's schema takes them."""
    time, description = time_of(item), item.child("description")
    if time is None:
        return [description] if description else []
    fitted = FIT_TIME[item.element.type](time.text)
    if fitted == time.text:
        return item.children
    texts = [*(description.texts if description else ()), ItemText(time.text, NO_LANGUAGE)]
    description = Item(item.element.children["description"], time.line, [], texts)
    parts = {"form": losses.form, "text": excerpt([time.text]), "element": named(item.element)}
    if fitted is None:
        message = Message("{form} refuses {text!r} in {element}, so it is moved to the description.", **parts)
        losses.rewritten(item.element, time.line, message)
        return [description]
    message = Message(
        "{form} writes {text!r} in {element} as {fitted!r}. The description keeps the old spelling.",
        fitted=excerpt([fitted]),
        **parts,
    )
    losses.rewritten(item.element, time.line, message)
    return [replace(time, texts=[ItemText(fitted)]), description]


def with_original_time(item: Item) -> list[Item]:
    """Give the parts of a date or a duration as they were before `with_patterned_time` respelt it."""
    time, description = time_of(item), item.child("description")
    if not (time and description and description.texts):
        return item.children
    *others, last = description.texts
    is_respelling = last.text != time.text and FIT_TIME[item.element.type](last.text) == time.text
    if last.language != NO_LANGUAGE or not is_respelling:
        return item.children
    original = replace(time, texts=[ItemText(last.text)])
    return [original, replace(description, texts=others)] if others else [original]
