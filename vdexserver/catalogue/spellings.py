"""Reducing the spellings of one source to one key, without joining different sources or versions."""

import re
from functools import cache
from typing import NamedTuple
from urllib.parse import unquote

from vdexserver.config.known import without_extension
from vdexserver.config.resources import read_data
from vdexserver.model.text import fold, is_web_url

_SCHEME = re.compile(r"^https?://", re.IGNORECASE)
_HOST_AND_PATH = re.compile(r"[\w-]+(\.[\w-]+)+/\S+")
_BETWEEN_DIGITS = re.compile(r"(?<=\d)[\W_]+(?=\d)")
_PUNCTUATION = re.compile(r"[^\w\0+#]|_")


class _Mirror(NamedTuple):
    """A place that publishes the same files as `home`. Both are addresses that end in a slash."""

    address: str
    pattern: re.Pattern[str]
    home: str


def source_key(spelling: str) -> str:
    """Give the key that all spellings of one source share. The spelling must have been cleaned."""
    if is_web_url(spelling) or _HOST_AND_PATH.fullmatch(spelling):
        return "//" + _at_home(_address(spelling))
    # What separates two numbers counts: version 1.10 is not 11.0.
    name = _BETWEEN_DIGITS.sub("\0", fold(_without_extensions(spelling.rstrip("/"))))
    return _PUNCTUATION.sub("", name)


def without_scheme(url: str) -> str:
    return _SCHEME.sub("", url)


def file_name(url: str) -> str:
    """Give the last segment of a URL's path, or nothing if it has no path."""
    address = without_scheme(url).partition("#")[0].partition("?")[0]
    _, _, path = address.partition("/")
    return unquote(path.rstrip("/").rpartition("/")[2])


def mirror_urls(url: str) -> list[str]:
    """List the other addresses of the same file, as far as they can be written out."""
    address = without_scheme(url)
    return [
        f"http://{mirror.address}{address.removeprefix(mirror.home)}"
        for mirror in _mirrors()
        if address.startswith(mirror.home) and "*" not in mirror.address
    ]


def _address(url: str) -> str:
    return _without_extensions(unquote(without_scheme(url)).lower().rstrip("/#"))


def _without_extensions(name: str) -> str:
    """Drop `.xml` or `.vdex`, and both where EduStandaard writes `.xml.vdex`."""
    return without_extension(name.removesuffix(".vdex"))


def _at_home(address: str) -> str:
    for mirror in _mirrors():
        if match := mirror.pattern.match(address):
            return mirror.home + address[match.end() :]
    return address


@cache
def _mirrors() -> list[_Mirror]:
    described = read_data("source-mirrors")
    mirrors = []
    for publisher in described["publishers"]:
        for url in publisher["mirrors"]:
            address = _address(url) + "/"
            pattern = re.compile(re.escape(address).replace(r"\*", "[^/]+"))
            mirrors.append(_Mirror(address, pattern, _address(publisher["home"]) + "/"))
    return mirrors
