"""The rows of a CSV or TSV file, whatever its encoding and delimiter."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from vdexserver.formats.decoding import decode
from vdexserver.formats.reporting import Reporter
from vdexserver.formats.tables.given import NO_ROLES, GivenRoles
from vdexserver.formats.tables.grid import DELIMITERS, Grid
from vdexserver.formats.tables.header import find_header
from vdexserver.model.errors import Unreadable

_SAMPLE_ROWS = 300
_LONGEST_WESTERN_RUN = 4  # of accents and typographic signs, as in ó…”»
_EXCEL_HINT = re.compile(r'\s*"?sep=([^\w"\n])"?[,;\t ]*(?=\n)', re.IGNORECASE)
_ACCENTED_WORD = re.compile(r"\w{0,30}[^\x00-\x7f]\w{0,30}")
# What the accents of DOS and Mac files look like when they are read as Windows-1252.
_MISREAD = re.compile("[A-Za-z][\x81\x8d\x8f\x90\x9d‚ƒ„†‡ˆ‰‹˜›¢¡£¤¥ŽŠŸ¿][a-z]|ci[—–]n\\b|(?<=[a-z])[ŽŠŸ‡‚]")
_WESTERN_LETTER = re.compile("[à-öø-ÿ]")
# Western text seldom has three different signs beyond ASCII in a row. Shift-JIS begins kana with ‚ or ƒ.
_OTHER_SCRIPT = re.compile(r"([^\0-\x7f])(?!\1\1)[^\0-\x7f]{2,}|(?:[‚ƒ].){2,}")
_CYRILLIC_OR_GREEK = re.compile("[À-ÿ]{5}")


def read_delimited(content: bytes, report: Reporter, given: GivenRoles = NO_ROLES) -> Grid:
    """Read the rows, with the delimiter that gives the best header."""
    text = _decoded(content, report)
    delimiters = DELIMITERS
    if hint := _EXCEL_HINT.match(text):
        delimiters, text = hint[1], text[hint.end() :]
    delimiter = max(delimiters, key=lambda candidate: _fit(text, candidate, given))
    try:
        return _grid(text, delimiter, quoted=True)
    except Unreadable:
        # Tab-separated files often know no quoting, so a quote is a letter like any other.
        if delimiter != "\t" or re.search(r'(^|\t)"[^"\t\n]*"(\t|$)', text, re.MULTILINE):
            raise
        return _grid(text, delimiter, quoted=False)


def _decoded(content: bytes, report: Reporter) -> str:
    text, _, _, doubt, line = decode(content)
    text = re.sub(r"\r+\n?", "\n", text.rstrip("\0\x1a")).replace("\ufeff", "")
    if "\0" in text:
        raise Unreadable("This is no text file. Give VDEX, SKOS, or a table saved as CSV, TSV or xlsx.")
    if doubt:
        if sign := _sign_of_another_encoding(text):
            start = sign.start()
            detail = (
                f"The text {text[max(start - 10, 0) : start + 10]!r} is neither UTF-8 nor Windows-1252. "
                "Save the file as CSV UTF-8 or as xlsx."
            )
            raise Unreadable(detail, line=text.count("\n", 0, start) + 1)
        word = _ACCENTED_WORD.search(text)
        report.add("warning", "encoding", doubt + (f" One word reads {word[0]!r}." if word else ""), line)
    return text


def _sign_of_another_encoding(text: str) -> re.Match[str] | None:
    """Find the first sign that a text was wrongly read as Windows-1252, if there are enough of them."""
    if len(_MISREAD.findall(text)) > len(_WESTERN_LETTER.findall(text)) / 4:
        return _MISREAD.search(text)
    runs = list(_OTHER_SCRIPT.finditer(text))
    beyond_ascii = len(text) - len(text.encode("ascii", "ignore"))
    if sum(len(run[0]) for run in runs) > max(beyond_ascii / 2, _LONGEST_WESTERN_RUN):
        return runs[0]
    return _CYRILLIC_OR_GREEK.search(text)


def _fit(text: str, delimiter: str, given: GivenRoles) -> tuple[int, int]:
    """Rate a delimiter by the columns of a header that it reveals, and then by how often it comes."""
    sample = Grid(delimiter=delimiter)
    with suppress(csv.Error):
        for number, cells in enumerate(islice(_records(text, delimiter, strict=False), _SAMPLE_ROWS), 1):
            sample.append(number, cells)
    header = find_header(sample, given)
    return len(header.columns) if header else 0, text.count(delimiter, 0, 10_000)


def _grid(text: str, delimiter: str, *, quoted: bool) -> Grid:
    grid = Grid(delimiter=delimiter)
    # Padding after a closing quote is harmless, but a strict reader stops at it.
    text = re.sub(rf'(?<=[^"]") +(?=$|{re.escape(delimiter)})', "", text, flags=re.MULTILINE)
    number = 0
    try:
        for number, cells in enumerate(_records(text, delimiter, strict=True, quoted=quoted), 1):
            grid.append(number, cells)
    except csv.Error:
        detail = (
            "A cell in this row begins with a quote, but does not end with one, or is far too long. "
            'Put the whole cell in quotes, and write a quote inside it twice ("").'
        )
        raise Unreadable(detail, line=number + 1) from None
    return grid


def _records(text: str, delimiter: str, *, strict: bool, quoted: bool = True) -> Iterator[list[str]]:
    return csv.reader(
        io.StringIO(text),
        delimiter=delimiter,
        skipinitialspace=delimiter != " ",
        strict=strict,
        quoting=csv.QUOTE_MINIMAL if quoted else csv.QUOTE_NONE,
    )
