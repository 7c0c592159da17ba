"""The form of texts: languages, dates, durations, vCards and the profile's own patterns."""

import calendar
import re

from vdexserver.lom.check.review import Review, quote
from vdexserver.lom.profiles import BASE_PROFILE
from vdexserver.lom.records.fields import Field
from vdexserver.lom.records.reader import Oddity
from vdexserver.model.findings import Severity
from vdexserver.model.languages import NO_LANGUAGE, is_known_language
from vdexserver.model.text import clean

_DATETIME = re.compile(
    r"(?!0000)(?P<year>\d{4})(-(?P<month>0[1-9]|1[0-2])(-(?P<day>0[1-9]|[12]\d|3[01])"
    r"(T([01]\d|2[0-3])(:[0-5]\d(:[0-5]\d(?P<fraction>\.\d+)?)?)?(?P<zone>Z|[+-]([01]\d|2[0-3])(:[0-5]\d)?)?)?)?)?",
    re.ASCII,
)
# The bare T of "P7DT" is in LOM-ES's own example, and the schemas accept it.
_DURATION = re.compile(r"P(?=.*\d)(\d+Y)?(\d+M)?(\d+D)?(T(\d+H)?(\d+M)?(\d+(\.\d+)?S)?)?", re.ASCII)
# IMS 1.2 is older than LOM's durations, and writes them as a time of day.
_CLOCK_DURATION = re.compile(r"(\d{4}-\d\d-\d\dT)?\d{2,4}:\d\d(:\d\d(\.\d+)?)?", re.ASCII)
_LANGUAGE_TAG = re.compile(r"[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8})*")
# The standard's own examples write each line break as \n, the last one too.
_VCARD = re.compile(r"BEGIN ?: ?VCARD.*END ?: ?VCARD( ?\\[rn])*", re.IGNORECASE)
_VCARD_PROPERTIES = {name: re.compile(rf"{name}[:; ]", re.IGNORECASE) for name in ("VERSION", "FN")}
_TAXON_ENTRY = "9.2.2.2"


def check_datatypes(review: Review) -> None:
    fields = review.record.fields
    for field in (*fields["string"], *fields["langstring"]):
        if field.element.datatype:
            _check_pattern(review, field)
    for field in fields["string"]:
        if field.filled and not field.strings[0].text.isascii():
            _check_hidden_characters(review, field)
    for field in fields["langstring"]:
        _check_string_languages(review, field)
    if review.record.binding.is_ims and review.profile.severities.string_language:
        for field in fields["string"]:
            _check_code_language(review, field)
    for field in fields["vcard"]:
        _check_vcard(review, field)
    for field in (*fields["datetime"], *fields["duration"]):
        for part in field.children:
            if part.filled and part.element.type == "string":
                _check_time(review, part)


def _check_pattern(review: Review, field: Field) -> None:
    datatype = field.element.datatype
    assert datatype
    for text in (clean(node.text) for node in field.strings):
        if not datatype.accepts(text):
            message = f"{quote(text)} cannot stand in {field.element}. Write {datatype.expects}."
            review.report("error", "invalid-value", field, message)
        elif field.element.name == "language" and _is_unassigned(text):
            message = f"ISO 639 has no language {quote(text)}. Write {datatype.expects}."
            review.report("warning", "invalid-value", field, message)


def _check_hidden_characters(review: Review, field: Field) -> None:
    """A code is read here without them, but other programs will not know it. Pasting leaves them."""
    is_code = field.element.datatype or field.element.name in ("source", "value", "id")
    hidden = (each for each in field.strings[0].text if not each.isascii() and not each.isprintable())
    if is_code and (first := next(hidden, None)):
        message = (
            f"{quote(field.text)} is written with the invisible character U+{ord(first):04X}. Retype it."
        )
        review.report(review.profile.severities.schema_form, "invalid-value", field, message)


def _is_unassigned(tag: str) -> bool:
    primary = tag.partition("-")[0].lower()
    return len(primary) == 2 and not is_known_language(primary)


def _check_string_languages(review: Review, field: Field) -> None:
    element, strictness = field.element, review.profile.severities.string_language
    seen = set()
    for node in field.node.children:
        language = node.language
        if language is not None and not _LANGUAGE_TAG.fullmatch(language.strip()):
            message = f"{quote(language)} is no language code. Write one such as 'en' or 'en-GB'."
            review.report(
                review.profile.severities.schema_form, "invalid-value", Oddity(node, element), message
            )
        # An entry's language is that of the vocabulary's caption, whatever the profile prefers.
        elif strictness and node.text.strip() and element.number != _TAXON_ENTRY:
            datatype = review.profile.datatypes["language"]
            if element.language and language != element.language:
                message = (
                    f"{element} holds a code, not words. Give it the language {quote(element.language)}."
                )
            elif language is None or not datatype.accepts(language):
                message = f"This string of {element} needs a language: {datatype.expects}."
            elif language in seen:
                message = f"{element} has two strings in {quote(language)}. Keep one for each language."
            else:
                seen.add(language)
                continue
            review.report(strictness, "string-language", Oddity(node, element), message)


def _check_code_language(review: Review, field: Field) -> None:
    """IMS wraps sources and values in a langstring, though they are codes."""
    if (
        field.element.part_of
        and field.strings
        and field.node.children
        and field.strings[0].language != NO_LANGUAGE
    ):
        message = f"{field.element} holds a code, not words. Give it the language {quote(NO_LANGUAGE)}."
        review.report(review.profile.severities.string_language, "string-language", field, message)


def _check_vcard(review: Review, field: Field) -> None:
    if not field.filled:
        return
    text = field.text
    if not _VCARD.fullmatch(text):
        message = f"{quote(field.text)} is no vCard. It must run from BEGIN:VCARD to END:VCARD."
        review.report("error", "invalid-value", field, message)
    elif lacking := [name for name, pattern in _VCARD_PROPERTIES.items() if not pattern.search(text)]:
        message = f"The vCard lacks {' and '.join(lacking)}, which vCard 3.0 asks for. Add it."
        review.report("warning", "invalid-value", field, message)


def _check_time(review: Review, part: Field) -> None:
    text, binding = part.text, review.record.binding
    refused = "The binding's schema refuses"
    flaw = f"{refused} spaces around {quote(text)}. Remove them." if part.strings[0].text != text else None
    if part.element.name == "duration":
        expects = "an ISO 8601 duration such as 'PT1H30M'"
        valid = bool(_DURATION.fullmatch(text) or (binding.nests_taxons and _CLOCK_DURATION.fullmatch(text)))
    else:
        expects = "an ISO 8601 date such as '2008-03-12' or '2008-03-12T09:30:00.0Z'"
        match = _DATETIME.fullmatch(text)
        valid = match is not None and _is_in_calendar(match)
        if match and match["zone"] and (not match["fraction"] or len(match["zone"]) == len("+01")):
            flaw = f"{refused} the time zone of {quote(text)}. Write it like 'T09:30:00.0+01:00'."
    if not valid:
        severity: Severity = "warning" if _is_dated_duration(review, part) else "error"
        review.report(
            severity, "invalid-value", part, f"{quote(text)} cannot be {part.element}. Write {expects}."
        )
    elif flaw and not binding.is_ims:
        review.report(review.profile.severities.schema_form, "invalid-value", part, flaw)


def _is_dated_duration(review: Review, part: Field) -> bool:
    """SCORM 1.2 editors write the old form in the namespace that IMS 1.2.4 shares with 1.2.2."""
    is_plain_ims = review.record.binding.is_ims and review.profile.id == BASE_PROFILE
    return is_plain_ims and part.element.name == "duration" and bool(_CLOCK_DURATION.fullmatch(part.text))


def _is_in_calendar(match: re.Match[str]) -> bool:
    return (
        not match["day"]
        or int(match["day"]) <= calendar.monthrange(int(match["year"]), int(match["month"]))[1]
    )
