"""The short form that completes a record: what it still needs, with the values to choose from."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from vdexserver.lom.choices import Choice
from vdexserver.lom.classify.draft import Draft
from vdexserver.lom.classify.elements import AUTHOR, DESCRIPTION, LANGUAGE, TITLE, authors, is_writable
from vdexserver.lom.classify.filling import FILLED_IN, fill_in, identify, left_to_ask, told
from vdexserver.lom.pick_lists import Json, offered_values
from vdexserver.lom.profile_rules import Element
from vdexserver.model.errors import VdexserverError
from vdexserver.model.findings import Finding

_PARAGRAPH_LENGTHS = range(80, 600)


class Blank(NamedTuple):
    """One field of the form."""

    element: Element
    text: str
    options: list[Json]  # of a vocabulary element
    is_optional: bool
    needs_answer: bool
    refusal: str | None  # why its answer is not taken


class RecordForm:
    """Writes a form's answers and terms into a draft, and tells what there is left to ask.

    `answers` are by the number of their element. Without any, the form starts with what the lesson suggests.
    """

    def __init__(self, draft: Draft, answers: Mapping[str, str] | None, choices: Sequence[Choice]) -> None:
        self._draft = draft
        self._needed = set(draft.gaps.elements())
        self._optional = self._worth_adding()
        self._answers = self._suggestions() if answers is None else answers
        self._refusals = draft.set(self._changed_answers())
        fill_in(draft, leave=self._answers)
        self.term_refusal: VdexserverError | None = None
        self.losses: list[Finding] = []
        try:
            self.losses = draft.add(choices).notes if choices else []
        except VdexserverError as refusal:
            self.term_refusal = refusal
        identify(draft)

    @property
    def is_refused(self) -> bool:
        """Whether an answer or a term could not be written."""
        return bool(self._refusals or self.term_refusal)

    def blanks(self, languages: Sequence[str]) -> list[Blank]:
        """List the fields, the optional ones last. Their options have captions in one of the languages."""
        draft = self._draft
        lacking, shown = draft.gaps.elements(), self._shown()
        blanks = [
            Blank(
                element,
                text=self._answers.get(number, self._faulty_text(element)),
                options=offered_values(draft.review, element, languages),
                is_optional=number in self._optional and number not in lacking,
                needs_answer=number in lacking or number in self._refusals,
                refusal=self._why_refused(element),
            )
            for number, element in draft.profile.elements.items()
            if number in shown
        ]
        return sorted(blanks, key=lambda blank: blank.is_optional)

    def _changed_answers(self) -> dict[str, list[str]]:
        """Give the answers to write. What the record says already is left as it is written there."""
        changed = {}
        for number, text in self._answers.items():
            if text.strip() and (number in self._needed or self._draft.texts(number) != [text]):
                changed[number] = [text]
        return changed

    def _shown(self) -> set[str]:
        """Give the elements that get a field. One that was answered keeps it, so that it can be changed."""
        answered = {number for number, text in self._answers.items() if text}
        to_read_over = self._answers.keys() & {TITLE, LANGUAGE}
        needed_at_first = self._needed.difference(FILLED_IN)
        return {*left_to_ask(self._draft), *answered, *to_read_over, *needed_at_first, *self._optional}

    def _why_refused(self, element: Element) -> str | None:
        """Explain a refusal. Beside its field, saying what to write is enough, and spares LOM's names."""
        refusal = self._refusals.get(element.number)
        if refusal is None:
            return None
        return element.datatype.remedy if element.datatype else refusal.message

    def _faulty_text(self, element: Element) -> str:
        """Give what the record has in an element that is asked for again, to be corrected."""
        fields = [] if element.number == AUTHOR else self._draft.review.record.root.find(element.number)
        return next((field.meaning or field.text_of("duration") for field in fields), "")

    def _worth_adding(self) -> list[str]:
        """List what no profile may require and every reader wants: a description and an author."""
        draft = self._draft
        present = {DESCRIPTION: draft.texts(DESCRIPTION), AUTHOR: authors(draft.review.record.root)}
        absent = (number for number in present if not present[number] and number not in self._needed)
        return [number for number in absent if is_writable(draft.review, number)]

    def _suggestions(self) -> dict[str, str]:
        """Start the form with what the lesson tells, for a person to read over."""
        draft, lesson = self._draft, self._draft.lesson
        suggested = {}
        if not lesson.title or lesson.title != draft.classifier.about.title:
            suggested[TITLE] = lesson.title
        if draft.is_new or LANGUAGE in self._needed:
            suggested[LANGUAGE] = next(iter(told(draft, LANGUAGE)), "")
        if DESCRIPTION in self._needed and not draft.texts(DESCRIPTION):
            lines = (line for line in lesson.text.splitlines() if line != lesson.title)
            suggested[DESCRIPTION] = next((line for line in lines if len(line) in _PARAGRAPH_LENGTHS), "")
        return suggested
