"""The form of dates and durations."""

import calendar
import re

from vdexserver.lom.check.review import Fix, Review, respell
from vdexserver.lom.check.wording import quote
from vdexserver.lom.profiles import BASE_PROFILE
from vdexserver.lom.records.fields import Field
from vdexserver.lom.times import as_date, as_duration
from vdexserver.model.messages import Message

_DATETIME = re.compile(
    r"(?!0000)(?P<year>\d{4})(-(?P<month>0[1-9]|1[0-2])(-(?P<day>0[1-9]|[12]\d|3[01])"
    r"(T([01]\d|2[0-3])(:[0-5]\d(:[0-5]\d(?P<fraction>\.\d+)?)?)?(?P<zone>Z|[+-]([01]\d|2[0-3])(:[0-5]\d)?)?)?)?)?",
    re.ASCII,
)
# The bare T of "P7DT" is in LOM-ES's own example, and the schemas accept it.
_DURATION = re.compile(r"P(?=.*\d)(\d+Y)?(\d+M)?(\d+D)?(T(\d+H)?(\d+M)?(\d+(\.\d+)?S)?)?", re.ASCII)
# IMS 1.2 is older than LOM's durations, and writes them as a time of day.
_CLOCK_DURATION = re.compile(r"(\d{4}-\d\d-\d\dT)?\d{2,4}:\d\d(:\d\d(\.\d+)?)?", re.ASCII)


def check_times(review: Review) -> None:
    """Check that each date and duration is written as ISO 8601 and the binding's schema want it."""
    for kind, check_part in (("datetime", _check_date), ("duration", _check_duration)):
        for field in review.record.fields[kind]:
            for part in field.children:
                if part.filled and part.element.type == "string":
                    check_part(review, part)


def _check_date(review: Review, part: Field) -> None:
    match = _DATETIME.fullmatch(part.text)
    if not match or not _is_in_calendar(match):
        message = Message(
            "{text} is not valid in {element}. "
            "Write an ISO 8601 date such as '2008-03-12' or '2008-03-12T09:30:00.0Z'.",
            text=quote(part.text),
            element=part.element,
        )
        review.report("error", "invalid-value", part, message, _date_respelling(part))
    elif match["zone"] and (not match["fraction"] or len(match["zone"]) == len("+01")):
        message = Message(
            "The binding's schema refuses the time zone of {text}. Write it like 'T09:30:00.0+01:00'.",
            text=quote(part.text),
        )
        _report_schema_fault(review, part, message, _date_respelling(part))
    else:
        _check_padding(review, part)


def _date_respelling(part: Field) -> Fix | None:
    right = as_date(part.text) or ""
    match = _DATETIME.fullmatch(right)
    return respell(part, right) if match and _is_in_calendar(match) else None


def _duration_respelling(review: Review, part: Field) -> Fix | None:
    if review.record.dialect.clock_durations:
        return None
    right = as_duration(part.text) or ""
    # "12:30" may be hours and minutes, or minutes and seconds.
    is_ambiguous = part.text.count(":") == 1
    return respell(part, right) if _DURATION.fullmatch(right) and not is_ambiguous else None


def _check_duration(review: Review, part: Field) -> None:
    binding = review.record.binding
    is_clock = bool(_CLOCK_DURATION.fullmatch(part.text))
    if _DURATION.fullmatch(part.text) or (is_clock and review.record.dialect.clock_durations):
        _check_padding(review, part)
        return
    # SCORM 1.2 editors write the old form in the namespace that IMS 1.2.4 shares with 1.2.2.
    is_dated = is_clock and binding.is_ims and review.profile.id == BASE_PROFILE
    message = Message(
        "{text} is not valid in {element}. Write an ISO 8601 duration such as 'PT1H30M'.",
        text=quote(part.text),
        element=part.element,
    )
    if is_dated:
        review.report("warning", "invalid-value", part, message)
    else:
        review.report("error", "invalid-value", part, message, _duration_respelling(review, part))


def _check_padding(review: Review, part: Field) -> None:
    if part.strings[0].text != part.text:
        message = Message(
            "The binding's schema refuses spaces around {text}. Remove them.", text=quote(part.text)
        )
        holder = part.strings[0]
        fix = Fix(part.text, lambda editor: editor.remove_spaces(holder))
        is_plain_padding = holder.text.strip(" \t\r\n") == part.text
        _report_schema_fault(review, part, message, fix if is_plain_padding else None)


def _report_schema_fault(review: Review, part: Field, message: Message, fix: Fix | None) -> None:
    """Report what only the IEEE binding's schema refuses."""
    if not review.record.binding.is_ims:
        review.report(review.schema_form, "invalid-value", part, message, fix)


def _is_in_calendar(date: re.Match[str]) -> bool:
    if not date["day"]:
        return True
    _, days = calendar.monthrange(int(date["year"]), int(date["month"]))
    return int(date["day"]) <= days
