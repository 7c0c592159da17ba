"""Collecting the findings of a table or SKOS reader."""

import re
from collections import Counter
from collections.abc import Collection
from itertools import islice

from vdexserver.model.document import Document
from vdexserver.model.findings import Finding, Severity
from vdexserver.model.text import clean

_MOST_OF_A_KIND = 20
_NOT_TEXT = re.compile("[\x00-\x08\x0e-\x1b\x7f\ud800-\udfff\ufffe\uffff]")


class Reporter:
    def __init__(self, document: Document) -> None:
        self._document = document
        self._counts: Counter[tuple[Severity, str]] = Counter()

    def add(self, severity: Severity, code: str, message: str, line: int | None = None) -> None:
        self._counts[severity, code] += 1
        if self._counts[severity, code] == _MOST_OF_A_KIND:
            message += " Further findings of this kind are not listed."
        if self._counts[severity, code] <= _MOST_OF_A_KIND:
            self._document.findings.append(Finding(severity, code, message, self._document.file, line))

    def text(self, raw: str, line: int | None = None) -> str:
        """Clean a text, and drop the control characters that XML cannot hold."""
        text, dropped = _NOT_TEXT.subn("", raw)
        if dropped:
            message = f"{raw[:60]!r} holds a control character, which is left out. Check the text."
            self.add("warning", "damaged-text", message, line)
        return clean(text)


def some_of(names: Collection[str], most: int = 5) -> str:
    """Quote the first few names for a message, and count the rest."""
    shown = ", ".join(repr(name[:120]) for name in islice(names, most))
    return shown if len(names) <= most else f"{shown} and {len(names) - most} more"
