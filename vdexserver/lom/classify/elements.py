"""Writing one element of a record, such as its title or its licence, in place of what is there."""

import re
from collections.abc import Sequence
from datetime import date

from vdexserver.config.locales import SOURCE_LANGUAGE, interface_languages, translate
from vdexserver.formats.safe_xml import escape
from vdexserver.lom.bindings import enclosed
from vdexserver.lom.check.review import Review
from vdexserver.lom.check.wording import quote
from vdexserver.lom.dialects import PLAIN
from vdexserver.lom.editing.editor import Editor
from vdexserver.lom.pick_lists import cite_value
from vdexserver.lom.profile_rules import Element
from vdexserver.lom.profiles import BASE_PROFILE, get_profile
from vdexserver.lom.records.fields import Field, way_down
from vdexserver.lom.records.reader import tag_of, wrapper_of
from vdexserver.lom.times import as_clock
from vdexserver.model.errors import BadRequest
from vdexserver.model.languages import NO_LANGUAGE, choose_language
from vdexserver.model.messages import Message
from vdexserver.model.text import clean, is_absolute_uri, near_matches

CATALOG, ENTRY, TITLE, LANGUAGE, DESCRIPTION = "1.1.1", "1.1.2", "1.2", "1.3", "1.4"
CONTRIBUTE, ROLE, AUTHOR, AUTHOR_DATE = "2.3", "2.3.1", "2.3.2", "2.3.3"
SCHEMA, RECORD_LANGUAGE = "3.3", "3.4"
FORMAT, SIZE, LOCATION = "4.1", "4.2", "4.3"
EDUCATIONAL, ADVICE_ON_USE, USER_LANGUAGE = "5", "5.10", "5.11"
ACCESS, ACCESS_DESCRIPTION = "6.4.1", "6.4.2"

# A record may have many of each of these, with parts that belong together. A number cannot say which.
_NOT_WRITTEN = (ROLE, "3.1", "3.2", "4.4", "7", "8", "9")
_LARGEST_SIZE_IN_IMS = 2**31 - 1
_VCARD_SPECIAL = re.compile(r"[\\,;]")


def writable_element(review: Review, number: str) -> Element:
    """Find the element with this number, or refuse if a value cannot be written in it."""
    element = review.profile.elements.get(number)
    if element is None:
        raise _no_such_element(review, number)
    if f"{number}.".startswith(tuple(f"{closed}." for closed in _NOT_WRITTEN)):
        remedy = Message("Use an editor for LOM.")
        if number.startswith("9"):
            remedy = Message("A classification is made of the terms that you choose.")
        raise BadRequest(Message("{element} cannot be set here. {remedy}", element=element, remedy=remedy))
    if element.type == "container":
        parts = [child.number for child in element.children.values() if child.number not in _NOT_WRITTEN]
        detail = Message("{element} only holds other elements. Set one of those.", element=element)
        raise BadRequest(detail, suggestions=parts[:3])
    dialect = review.record.dialect
    if not dialect.holds(number) or not _binding_holds(review, element):
        raise BadRequest(
            Message(
                "{element} cannot be written in {dialect}. Leave it out.",
                element=element,
                dialect=_name_of_form(review),
            )
        )
    return element


def is_writable(review: Review, number: str) -> bool:
    """Tell whether `writable_element` would take this number."""
    try:
        writable_element(review, number)
    except BadRequest:
        return False
    return True


def _binding_holds(review: Review, element: Element) -> bool:
    """Tell whether the binding has the element. Those of IMS have none that a profile adds."""
    return not review.record.binding.is_ims or element.number in get_profile(BASE_PROFILE).elements


def _name_of_form(review: Review) -> str:
    return review.record.binding.id if review.record.dialect is PLAIN else review.record.dialect.name


def _no_such_element(review: Review, number: str) -> BadRequest:
    names = {element.name: known for known, element in reversed([*review.profile.elements.items()])}
    detail = Message(
        "{profile} has no element {number!r}. Give its number, such as 1.2 for the title.",
        profile=review.profile.name,
        number=number[:80],
    )
    return BadRequest(detail, suggestions=[names[name] for name in near_matches(number, names, limit=1)])


class ElementWriter:
    """Writes in the record's own binding and dialect. Its texts are marked as being in `language`."""

    def __init__(self, review: Review, editor: Editor, language: str | None) -> None:
        self._review = review
        self._editor = editor
        self._language = language or NO_LANGUAGE
        self._binding, self._dialect = review.record.binding, review.record.dialect

    def replace(self, number: str, values: Sequence[str]) -> None:
        """Write an element with these values, and whatever must stand around it."""
        element = writable_element(self._review, number)
        values = list(dict.fromkeys(map(_tidy, values)))
        self._check_amount(element, values)
        self._check_company(element)
        root = self._review.record.root
        self._write(root, way_down(root.element, number), [self._leaf(element, value) for value in values])

    def _check_amount(self, element: Element, values: Sequence[str]) -> None:
        """Refuse no value, too many, or too much text."""
        if not values or not all(values):
            raise BadRequest(Message("The value for {element} is empty. Give one.", element=element))
        is_single = self._binding.is_ims and element.number == ADVICE_ON_USE
        if len(values) > 1 and (is_single or not self._dialect.may_repeat(element)):
            raise BadRequest(Message("{element} takes one value. Give only one.", element=element))
        most = self._review.lookup.catalogue.settings.max_text_length
        if len("".join(values)) > most:
            detail = Message(
                "{element} takes {most} characters at most (max_text_length). Shorten it.",
                element=element,
                most=most,
            )
            raise BadRequest(detail)

    def _check_company(self, element: Element) -> None:
        """Refuse an element that cannot stand without another, which the record lacks."""
        if element.number == AUTHOR_DATE and not authors(self._review.record.root):
            raise BadRequest(Message("{element} is the author’s date. Set 2.3.2 too.", element=element))
        category = element.number.partition(".")[0]
        needed = self._dialect.needs.get(category)
        if needed and needed != element.number and not texts_in(self._review, needed):
            raise BadRequest(
                Message(
                    "{dialect} takes {element} only together with {needed}. Set that too.",
                    dialect=self._dialect.name,
                    element=element,
                    needed=self._review.profile.elements[needed],
                )
            )

    def _check_text(self, element: Element, text: str) -> None:
        """Refuse a text that LOM takes, and the schema of this binding or dialect does not."""
        pattern = self._dialect.patterns.get(element.number)
        is_size_in_ims = element.number == SIZE and self._binding.is_ims and text.isdecimal()
        is_too_large = is_size_in_ims and float(text) > _LARGEST_SIZE_IN_IMS
        if is_too_large or (pattern and not re.fullmatch(pattern, text)):
            raise BadRequest(
                Message(
                    "{element} cannot be {value} in {dialect}. Give another value, or leave it out.",
                    element=element,
                    value=quote(text),
                    dialect=_name_of_form(self._review),
                )
            )

    def _write(self, parent: Field, steps: Sequence[Element], leaves: list[list[str]]) -> None:
        step, *below = steps
        present = [child for child in parent.children if child.element is step]
        if not below:
            for old in present:
                self._editor.remove(old)
            self._editor.add_children(parent, step.name, leaves)
            return
        homes = self._homes(step, present, steps[-1])
        for home in homes:
            self._write(home, below, leaves)
        if not homes:
            lines = [line for leaf in leaves for line in leaf]
            for container in reversed(steps[:-1]):
                lines = self._container(container, lines)
            # LOM-ES wants the author before all other contributors.
            self._editor.add_children(parent, step.name, [lines], first=step.number == CONTRIBUTE)

    def _homes(self, step: Element, present: list[Field], leaf: Element) -> list[Field]:
        """Choose the occurrences of a container to write in. New authors replace all the old ones."""
        if step.number == EDUCATIONAL:
            return present
        if step.number == CONTRIBUTE:
            present = authors(self._review.record.root)
            for other in present[1:] if leaf.number == AUTHOR else ():
                self._editor.remove(other)
        return present[:1]

    def _container(self, element: Element, lines: list[str]) -> list[str]:
        if element.number == CONTRIBUTE:
            role, _, dated = element.children.values()
            lines = self._leaf(role, "author") + lines
            if dated.obligation == "required":
                lines += self._leaf(dated, date.today().isoformat())
        return enclosed(self._tag(element), lines)

    def _leaf(self, element: Element, value: str) -> list[str]:
        if element.type == "vocabulary":
            return self._binding.value(element.name, *cite_value(self._review, element, value))
        if element.type == "duration" and self._dialect.clock_durations:
            value = as_clock(value) or value
        self._check_text(element, value)
        if element.type in ("datetime", "duration"):
            return self._time(element, value)
        if element.type == "vcard":
            value = _as_vcard(value)
        language = (element.language or self._language) if element.type == "langstring" else NO_LANGUAGE
        return [self._text(element, value, language)]

    def _time(self, element: Element, value: str) -> list[str]:
        """Write a date or a duration, with the description that LOM-ES wants of each."""
        moment, description = element.children.values()
        lines = [self._text(moment, value, NO_LANGUAGE)]
        if description.obligation == "required":
            language = choose_language([self._language], interface_languages()) or SOURCE_LANGUAGE
            words = Message("Date recorded") if element.type == "datetime" else Message("Duration")
            lines.append(self._text(description, translate(words, language), language))
        return enclosed(self._tag(element), lines)

    def _text(self, element: Element, text: str, language: str) -> str:
        wrapper = wrapper_of(element, self._binding.is_ims, self._dialect)
        if wrapper == "vcard":
            content = f"<vcard>{escape(text)}</vcard>"
        else:
            content = self._binding.string(text, language) if wrapper else escape(text)
        tag, attributes = self._tag(element), ""
        if element.number == LOCATION and self._binding.is_ims:
            attributes = ' type="URI"' if is_absolute_uri(text) else ' type="TEXT"'
        return f"<{tag}{attributes}>{content}</{tag}>"

    def _tag(self, element: Element) -> str:
        return tag_of(element, self._binding.is_ims, self._dialect)


def texts_in(review: Review, number: str) -> list[str]:
    """List what a record has in an element."""
    return [field.meaning for field in review.record.root.find(number)]


def authors(root: Field) -> list[Field]:
    """List the contributions whose role is that of author."""
    return [role.parent for role in root.find(ROLE) if role.parent and role.meaning.lower() == "author"]


def _tidy(text: str) -> str:
    return "\n".join(filter(None, map(clean, text.splitlines())))


def _as_vcard(name: str) -> str:
    if name.upper().startswith("BEGIN:VCARD"):
        return name
    # Nobody can tell which words are the surname, so the name stays whole.
    escaped = _VCARD_SPECIAL.sub(r"\\\g<0>", clean(name))
    return f"BEGIN:VCARD\nVERSION:3.0\nFN:{escaped}\nN:{escaped};;;;\nEND:VCARD"
