"""Reducing the spellings of one source to one key, without joining different sources or versions."""

import re
import tomllib
from functools import cache
from urllib.parse import unquote

from vdexserver.config.known import without_extension
from vdexserver.config.resources import resource_path
from vdexserver.model.text import fold, is_web_url

_SCHEME = re.compile(r"^https?://", re.IGNORECASE)
_HOST_AND_PATH = re.compile(r"[\w-]+(\.[\w-]+)+/\S+")
_BETWEEN_DIGITS = re.compile(r"(?<=\d)[\W_]+(?=\d)")
_PUNCTUATION = re.compile(r"[^\w\0+#]|_")


def source_key(spelling: str) -> str:
    """`spelling` has been cleaned."""
    if is_web_url(spelling) or _HOST_AND_PATH.fullmatch(spelling):
        address = _address(spelling)
        for mirror, home in _mirrors().items():
            if address.startswith(mirror + "/"):
                return "//" + home + address.removeprefix(mirror)
        return "//" + address
    # What separates two numbers counts: version 1.10 is not 11.0.
    name = _BETWEEN_DIGITS.sub("\0", fold(without_extension(spelling.rstrip("/"))))
    return _PUNCTUATION.sub("", name)


def without_scheme(url: str) -> str:
    return _SCHEME.sub("", url)


def file_name(url: str) -> str:
    """The last segment of a URL's path, or nothing if it has no path."""
    path = without_scheme(url).partition("#")[0].partition("?")[0].partition("/")[2]
    return unquote(path.rstrip("/").rpartition("/")[2])


def mirror_urls(url: str) -> list[str]:
    """The other addresses of the same file."""
    address = without_scheme(url)
    homes = _mirrors().items()
    return [
        f"http://{mirror}{address.removeprefix(home)}"
        for mirror, home in homes
        if address.startswith(home + "/")
    ]


def _address(url: str) -> str:
    return without_extension(unquote(without_scheme(url)).lower().rstrip("/#"))


@cache
def _mirrors() -> dict[str, str]:
    publishers = tomllib.loads((resource_path("data") / "source-mirrors.toml").read_text("utf-8"))[
        "publishers"
    ]
    return {_address(mirror): _address(each["home"]) for each in publishers for mirror in each["mirrors"]}
