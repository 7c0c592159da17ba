"""Reading Accept, Accept-Language and Accept-Encoding."""

from collections.abc import Sequence
from functools import lru_cache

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


def best_format(accept: str, offered: Sequence[str]) -> str | None:
    """By q-value, then the more specific range, then our order. None if the client accepts none."""
    return _best_format(accept[:_LONGEST], tuple(offered))


def accepted_languages(header: str) -> tuple[str, ...]:
    return _accepted_languages(header[:_LONGEST])


def accepts_gzip(header: str) -> bool:
    return "gzip" in header and dict(_weighted(header[:_LONGEST])).get("gzip", 0) > 0


def is_browser(accept: str) -> bool:
    return dict(_weighted(accept[:_LONGEST])).get("application/xhtml+xml", 0) > 0


def content_type(format_name: str) -> str:
    media_type = MEDIA_TYPES[format_name][0]
    return media_type if media_type.endswith("json") else f"{media_type}; charset=utf-8"


@lru_cache(maxsize=256)
def _weighted(header: str) -> tuple[tuple[str, float], ...]:
    """Werkzeug's parser drops Java's `q=.2`."""
    found = []
    for item in header.lower().split(","):
        value, *parameters = (part.strip() for part in item.split(";"))
        weight = next((each.partition("=")[2] for each in parameters if each.startswith(("q=", "q "))), "1")
        try:
            quality = float(weight)
        except ValueError:
            quality = 1
        if value:
            found.append((value, quality if 0 <= quality <= 1 else 1))
    return tuple(found)


@lru_cache(maxsize=256)
def _best_format(accept: str, offered: tuple[str, ...]) -> str | None:
    ranges = dict(_weighted(accept))
    # Java's default header asks for HTML and GIF first, and means nothing by it.
    if not ranges or ({"image/gif", "text/html", "*/*"} <= ranges.keys() and not is_browser(accept)):
        return offered[0]

    def rank(format_name: str) -> tuple[float, int]:
        sent, *synonyms = MEDIA_TYPES[format_name]
        if named := [ranges[each] for each in (sent, *synonyms) if each in ranges]:
            return max(named), 2
        family = sent.partition("/")[0] + "/*"
        return (ranges[family], 1) if family in ranges else (ranges.get("*/*", ranges.get("*", 0)), 0)

    best = max(offered, key=rank)
    return best if rank(best)[0] > 0 else None


@lru_cache(maxsize=256)
def _accepted_languages(header: str) -> tuple[str, ...]:
    wanted = sorted((each for each in _weighted(header) if each[1] > 0), key=lambda each: -each[1])
    return tuple(tag for value, _ in wanted[:12] if (tag := normalise_language(value)))
