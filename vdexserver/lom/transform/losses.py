"""The findings of a transformation: what the new form lacks, and what it holds in another way."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import cache

from vdexserver.lom.profile_rules import Element
from vdexserver.lom.transform.items import Item
from vdexserver.model.findings import Finding, Severity
from vdexserver.model.languages import NO_LANGUAGE
from vdexserver.model.messages import Message
from vdexserver.model.text import clean

LEFT_OUT = "left-out"
REWRITTEN = "rewritten"
_LONGEST_QUOTE = 80


class Losses:
    """The findings of one record. One that recurs is told once, at its first line."""

    def __init__(self, form: str, file: str) -> None:
        self.form = form
        self._file = file
        self._lines: dict[tuple[Severity, str, Element, str], list[int]] = defaultdict(list)

    def left_out(self, element: Element, line: int, message: str) -> None:
        self._add("warning", LEFT_OUT, element, line, message)

    def rewritten(self, element: Element, line: int, message: str) -> None:
        self._add("info", REWRITTEN, element, line, message)

    def blurred(self, element: Element, line: int, message: str) -> None:
        """Tell of something that is in the output, but says less there."""
        self._add("warning", REWRITTEN, element, line, message)

    def respelt(self, item: Item, text: str, fitted: str) -> None:
        message = Message(
            "{form} writes {text!r} in {element} as {fitted!r}.",
            form=self.form,
            text=excerpt([text]),
            element=named(item.element),
            fitted=excerpt([fitted]),
        )
        self.rewritten(item.element, item.line, message)

    def fitted(self, item: Item, text: str, fit: Callable[[str], str | None]) -> str:
        """Give a text as the form's type allows it, or an empty one. Any change is a finding."""
        fitted = fit(text)
        if not fitted:
            message = Message(
                "{form} refuses {text!r} in {element}, so it is left out.",
                form=self.form,
                text=excerpt([text]),
                element=named(item.element),
            )
            self.left_out(item.element, item.line, message)
        elif fitted != text:
            self.respelt(item, text, fitted)
        return fitted or ""

    def label_of(self, item: Item) -> None:
        """Name the label beside a value, which is about to be written without it."""
        if item.label:
            message = Message(
                "{form} has no label beside the value of {element}, so {label!r} is left out.",
                form=self.form,
                element=named(item.element),
                label=excerpt([item.label]),
            )
            self.left_out(item.element, item.line, message)

    def no_place_for(self, item: Item) -> None:
        """Name an element that the form does not have."""
        self.left_out(item.element, item.line, _no_place(self.form, item.element))

    def one_too_many(self, item: Item) -> None:
        """Name a second occurrence where the form has room for one, unless it is empty."""
        if item.has_text():
            message = Message(
                "{form} holds only one {element} here, so a further one is left out: {text!r}.",
                form=self.form,
                element=named(item.element),
                text=excerpt(item.all_texts()),
            )
            self.left_out(item.element, item.line, message)

    def joined(self, item: Item) -> None:
        """Tell that a second occurrence became part of the first. What belonged together no longer shows."""
        message = Message(
            "{form} holds only one {element} here, so a further one is joined to the first.",
            form=self.form,
            element=named(item.element),
        )
        self.blurred(item.element, item.line, message)

    def language_of(self, item: Item) -> None:
        """Name the language that IMS gave to a code, which is about to be written without one."""
        if item.texts and item.texts[0].language not in (None, "", NO_LANGUAGE):
            message = Message(
                "{form} gives {element} no language, so {language!r} is left out.",
                form=self.form,
                element=named(item.element),
                language=excerpt([item.texts[0].language or ""]),
            )
            self.left_out(item.element, item.line, message)

    def bad_language(self, item: Item, language: str) -> None:
        """Name a text's language that is no code. The text itself is kept."""
        message = Message(
            "{language!r} is no language code, so the text in {element} goes without a language.",
            language=excerpt([language]),
            element=named(item.element),
        )
        self.left_out(item.element, item.line, message)

    def findings(self) -> list[Finding]:
        findings = []
        for (severity, code, element, message), lines in self._lines.items():
            told = _recurring(message, len(lines)) if len(lines) > 1 else message
            findings.append(Finding(severity, code, told, self._file, lines[0], element.number or None))
        return sorted(findings, key=lambda finding: finding.line or 0)

    def _add(self, severity: Severity, code: str, element: Element, line: int, message: str) -> None:
        self._lines[severity, code, element, message].append(line)


@cache
def _no_place(form: str, element: Element) -> Message:
    return Message(
        "{form} has no place for this {element}, so it is left out.", form=form, element=named(element)
    )


def _recurring(message: str, count: int) -> Message:
    return Message("{message} This happens {count} times.", message=message, count=count)


def named(element: Element) -> str:
    """Name an element in a way that suits every language: `5.12 cognitiveProcess`, `2.3.3 date/dateTime`."""
    name = f"{element.part_of}/{element.name}" if element.part_of else element.name
    return f"{element.number} {name}".lstrip()


def excerpt(texts: Iterable[str]) -> str:
    """Join texts into the start of one line, for a message to quote."""
    text = clean(" ".join(texts))
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"
