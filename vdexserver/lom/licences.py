"""Finding a Creative Commons licence in a record's text, by its address or its name."""

import re
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from vdexserver.config.resources import read_data
from vdexserver.model.text import fold

_ADDRESS = re.compile(
    r"creativecommons\.org/(?:licenses|publicdomain)/(by(?:-nc|-nd|-sa){0,2}|zero|mark)\b"
    r"(?:/(\d\.\d)(?:/([a-z]{2}|igo|scotland)(?![\w-]))?)?"
)
_ZERO = re.compile(r"\b(?:cc[ -]?0|cc[ -]zero|creative commons zero)\b")
_GAP = r"[\s:,()_\u2010-\u2015-]{0,8}"
_UNPORTED_FROM = "4.0"


class Licence(NamedTuple):
    code: str  # as in the address: `by-sa`, or `zero`
    version: str = ""
    port: str = ""  # the country, where it is that of one

    @property
    def address(self) -> str | None:
        """The address by which search engines know it. There is none without a version."""
        if not self.version:
            return None
        family = "licenses" if self.code.startswith("by") else "publicdomain"
        port = f"{self.port}/" if self.port else ""
        return f"https://creativecommons.org/{family}/{self.code}/{self.version}/{port}"

    def is_short_for(self, other: "Licence") -> bool:
        """Tell whether this is the other licence, perhaps without its version or its country."""
        return (
            self.code == other.code and self.version in ("", other.version) and self.port in ("", other.port)
        )

    @property
    def name(self) -> str:
        short = {"zero": "CC0", "mark": "Public Domain Mark"}.get(self.code, f"CC {self.code.upper()}")
        return " ".join(filter(None, (short, self.version, self.port.upper())))


def licences_in(text: str) -> list[Licence]:
    """List the licences whose address a text has, or else those that it names."""
    folded = fold(text)
    found = [Licence(*parts) for parts in _ADDRESS.findall(folded)]
    if not found:
        # A name that goes on after a dash may have a condition in words that are not listed.
        found = [_named(match) for match in _name_pattern().finditer(folded) if not match["more"]]
        # CC0 has only ever had one version.
        found += [Licence("zero", "1.0")] if _ZERO.search(folded) else []
    return list(dict.fromkeys(found))


def _named(match: re.Match[str]) -> Licence:
    """Read a licence's name. One that may be of a country that is not listed gets no version."""
    table = read_data("forms/licences")
    conditions = table["conditions"].items()
    code = "-".join(key for key, names in conditions if _has(match["conditions"], [key, *names]))
    if match["short"]:
        return Licence(code, *table["short_versions"][match["short"]])
    version, after = match["version"] or "", match["after"] or ""
    if not version or version >= _UNPORTED_FROM or not after or _has(after, table["fillers"]):
        return Licence(code, version)
    # In a sentence that goes on, `de` or `es` is a word and no country.
    is_last_word = not re.match(r" (?!licen)[a-z]", match.string[match.end() :])
    for port, names in table["ports"].items():
        if _has(after, names) or (after == port and is_last_word):
            return Licence(code, version, port)
    return Licence(code)


def _has(text: str, names: Iterable[str]) -> bool:
    return re.search(rf"(?<![a-z])(?:{_any_of(names)})(?![a-z])", text) is not None


def _any_of(names: Iterable[str]) -> str:
    longest_first = sorted(names, key=len, reverse=True)
    return "|".join(_GAP.join(map(re.escape, fold(name).split())) for name in longest_first)


@cache
def _name_pattern() -> re.Pattern[str]:
    table = read_data("forms/licences")
    first, *others = (_any_of([key, *names]) for key, names in table["conditions"].items())
    filler = rf"(?:{_GAP}(?:{_any_of(table['fillers'])})\.?){{0,3}}"
    ports = _any_of(name for names in table["ports"].values() for name in names)
    return re.compile(
        rf"\b(?:cc|creative{_GAP}commons){filler}{_GAP}"
        rf"(?P<conditions>(?:{first})(?:{_GAP}(?:{'|'.join(others)})(?![a-z])){{0,2}})(?![a-z])"
        rf"(?:-(?P<short>{_any_of(table['short_versions'])})\b"
        rf"|{filler}{_GAP}(?P<version>{_any_of(table['versions'])})(?:[\s(-]+(?P<after>{ports}|[a-z]+))?"
        r"|(?P<more>\s*[\u2010-\u2015-]\s*[a-z]))?"
    )
