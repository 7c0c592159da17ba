"""Reading Accept, Accept-Language and Accept-Encoding."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from vdexserver.model.languages import normalise_language

# The first of each is the type that is sent.
MEDIA_TYPES = {
    "vdex": ("application/xml", "text/xml", "application/vdex+xml"),
    "html": ("text/html", "application/xhtml+xml"),
    "json": ("application/json",),
    "turtle": ("text/turtle", "application/x-turtle"),
    "rdfxml": ("application/rdf+xml",),
    "jsonld": ("application/ld+json",),
    "ntriples": ("application/n-triples",),
    "csv": ("text/csv",),
}

# No real header is longer, and the caches below must stay small.
_LONGEST = 500
_MOST_LANGUAGES = 12


class _Choice(NamedTuple):
    value: str
    quality: float


def best_format(accept: str, offered: Sequence[str]) -> str | None:
    """Choose by q-value, then the more specific range, then our order. None means that none will do."""
    return _best_format(accept[:_LONGEST], tuple(offered))


def accepted_languages(header: str) -> tuple[str, ...]:
    """List the normalised tags of Accept-Language, the most wanted first."""
    return _accepted_languages(header[:_LONGEST])


def accepts_gzip(header: str) -> bool:
    """Tell whether Accept-Encoding allows gzip."""
    return "gzip" in header and dict(_weighted(header[:_LONGEST])).get("gzip", 0) > 0


def is_browser(accept: str) -> bool:
    """Tell whether Accept is that of a browser that opens a page."""
    return dict(_weighted(accept[:_LONGEST])).get("application/xhtml+xml", 0) > 0


def content_type(format_name: str) -> str:
    """Give the Content-Type that a format is sent with."""
    media_type = MEDIA_TYPES[format_name][0]
    return media_type if media_type.endswith("json") else f"{media_type}; charset=utf-8"


@lru_cache(maxsize=256)
def _weighted(header: str) -> tuple[_Choice, ...]:
    """Read a header's values and their q-values. Werkzeug's parser drops Java's `q=.2`."""
    choices = []
    for item in header.lower().split(","):
        value, *parameters = (part.strip() for part in item.split(";"))
        weight = next((part.partition("=")[2] for part in parameters if part.startswith(("q=", "q "))), "1")
        try:
            quality = float(weight)
        except ValueError:
            quality = 1
        if value:
            choices.append(_Choice(value, quality if 0 <= quality <= 1 else 1))
    return tuple(choices)


@lru_cache(maxsize=256)
def _best_format(accept: str, offered: tuple[str, ...]) -> str | None:
    ranges = dict(_weighted(accept))
    # Java's default header asks for HTML and GIF first, and means nothing by it.
    if not ranges or ({"image/gif", "text/html", "*/*"} <= ranges.keys() and not is_browser(accept)):
        return offered[0]

    def rank(format_name: str) -> tuple[float, int]:
        sent, *synonyms = MEDIA_TYPES[format_name]
        if named := [ranges[name] for name in (sent, *synonyms) if name in ranges]:
            return max(named), 2
        family = sent.partition("/")[0] + "/*"
        return (ranges[family], 1) if family in ranges else (ranges.get("*/*", ranges.get("*", 0)), 0)

    best = max(offered, key=rank)
    return best if rank(best)[0] > 0 else None


@lru_cache(maxsize=256)
def _accepted_languages(header: str) -> tuple[str, ...]:
    wanted = [choice for choice in _weighted(header) if choice.quality > 0]
    wanted.sort(key=lambda choice: -choice.quality)
    tags = (normalise_language(choice.value) for choice in wanted[:_MOST_LANGUAGES])
    return tuple(filter(None, tags))
