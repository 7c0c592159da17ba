"""How text is cleaned, compared and put in a URL."""

import html
import re
import unicodedata
from collections.abc import Iterable
from urllib.parse import quote

_INVISIBLE = re.compile("[\u200b\u2060\ufeff\u00ad]")
_ACCENTS = re.compile("[\u0300-\u036f]")
# Letters that people type without their stroke, and the marks that word processors put for plain ones.
_PLAIN_LETTERS = str.maketrans(
    {"ø": "o", "ł": "l", "đ": "d", "ħ": "h", "ı": "i", "æ": "ae", "œ": "oe", "’": "'"}
    | dict.fromkeys("\u2010\u2013\u2014", "-")
)
# The middle dot of Catalan "col·legi" lies inside a word.
_GEMINATE_L = re.compile("(?<=l)·(?=l)")
_WORD = re.compile(r"[^\W_]+")
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_TAG = re.compile(r"<[^<>]*>")
_BLOCK_TAG = re.compile(r"</?(?:p|br|li|div|td|h\d)\b[^<>]*>", re.IGNORECASE)
_URL_SAFE = re.compile(r"[A-Za-z0-9_.~-]+")
_ABSOLUTE_URI = re.compile(
    r"(?:[a-z][a-z0-9+.-]*://|(?:urn|info|tag|doi|hdl|ark):)[^\s<>\"{}|\\^`]+", re.IGNORECASE
)


def clean(text: str | None) -> str:
    """Give the same string however an editor saved it: composed accents, single plain spaces."""
    if not text:
        return ""
    if not text.isprintable():
        text = _INVISIBLE.sub("", text)
    return unicodedata.normalize("NFC", " ".join(text.split()))


def fold(text: str) -> str:
    """Drop case and accents."""
    if text.isascii():
        return text.lower()
    plain = _ACCENTS.sub("", unicodedata.normalize("NFKD", text)).casefold()
    return plain if plain.isascii() else _GEMINATE_L.sub("", plain.translate(_PLAIN_LETTERS))


def without_tags(markup: str) -> str:
    """Give the text of a scrap of HTML or XML, which need not be well-formed."""
    return html.unescape(_TAG.sub("", markup))


def html_as_text(markup: str) -> str:
    """Give HTML as one line of text, with a space where a paragraph or a line ended."""
    return clean(without_tags(_BLOCK_TAG.sub(" ", markup)))


def split_words(text: str) -> list[str]:
    return _WORD.findall(text)


def words(text: str) -> list[str]:
    """List the folded words of a text, without its punctuation."""
    return _WORD.findall(fold(text))


def printable(text: str) -> str:
    """Escape whatever could forge a line in a log or drive a terminal."""
    return _CONTROL.sub(lambda match: match[0].encode("unicode_escape").decode(), text)


def url_segment(identifier: str) -> str:
    """Percent-encode an identifier as one segment of a URL's path."""
    if identifier in (".", ".."):
        # Clients drop these segments even when encoded once. Look-ups decode a second time.
        return identifier.replace(".", "%252E")
    return identifier if _URL_SAFE.fullmatch(identifier) else quote(identifier, safe="")


def is_absolute_uri(text: str) -> bool:
    return _ABSOLUTE_URI.fullmatch(text) is not None


def namespace_of(uri: str) -> str:
    """Give a URI up to and with its last `/`, `#` or `:`."""
    return uri[: max(uri.rfind("/"), uri.rfind("#"), uri.rfind(":")) + 1]


def last_segment(uri: str) -> str:
    """Give what follows a URI's last `/` or `#`, or a URN's last colon. A final slash does not count."""
    bare = uri.rstrip("/#")
    start = max(bare.rfind("/"), bare.rfind("#"))
    return bare[start + 1 :] if start >= 0 else bare.rpartition(":")[2]


def is_web_url(text: str) -> bool:
    return text[:8].lower().startswith(("http://", "https://"))


def near_matches(
    text: str, choices: Iterable[str], limit: int = 3, cutoff: int = 70, *, folded: bool = False
) -> list[str]:
    """List the choices that `text` may have been meant as, best first. `folded` says that they are folded."""
    from rapidfuzz import fuzz, process

    distinct = list(dict.fromkeys(choices))
    keys = distinct if folded else [fold(choice) for choice in distinct]
    matches = process.extract(fold(text[:200]), keys, scorer=fuzz.ratio, limit=limit, score_cutoff=cutoff)
    return [distinct[index] for _, _, index in matches]
