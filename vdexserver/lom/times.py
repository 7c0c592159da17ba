"""Dates and durations in the forms of IEEE LOM, SCORM 1.2 and the web.

Each `as_` gives a text that has the form and means the same, or None.
"""

import re
from datetime import date

_DATE = re.compile(
    r"(?P<day>(?!0000)\d{4}(-(0[1-9]|1[0-2])(-(0[1-9]|[12]\d|3[01]))?)?)"
    r"((?<=\d{4}-\d\d-\d\d)[T ](?P<hour>[01]\d|2[0-3])(?P<minute>:[0-5]\d)?"
    r"((?P<second>:[0-5]\d)(?P<fraction>\.\d+)?)?"
    r"(?P<zone>Z|(?P<zone_hour>[+-]([01]\d|2[0-3]))(:?(?P<zone_minute>[0-5]\d))?)?)?",
    re.ASCII,
)
_DURATION = re.compile(
    r"P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)(\.\d+)?S)?)?", re.ASCII
)
# IMS 1.2 is older than LOM's durations, and writes them as a date and a time of day.
_CLOCK = re.compile(
    r"((?P<Y>00\d\d)-(?P<M>\d\d)-(?P<D>\d\d)T)?(?P<h>\d{1,4}):(?P<m>\d\d)(:(?P<s>\d\d(\.\d+)?))?", re.ASCII
)
_LONGEST_DURATION = 40
# With the year first, the month and the day are in no doubt: 2020/1/31, 20200131.
_YEAR_FIRST = re.compile(r"(\d{4})(?:[-/.](\d\d?)[-/.](\d\d?)|(\d\d)(\d\d))(?=[T ]|$)", re.ASCII)


def as_date(text: str) -> str | None:
    """Fit a date to IEEE's pattern, which has a time zone only after a fraction of a second."""
    text = _with_dashes(text)
    match = _DATE.fullmatch(text)
    if match is None:
        return None
    if not match["zone"]:
        return text.replace(" ", "T")
    time = (
        match["hour"] + (match["minute"] or ":00") + (match["second"] or ":00") + (match["fraction"] or ".0")
    )
    zone = f"{match['zone_hour']}:{match['zone_minute'] or '00'}" if match["zone_hour"] else "Z"
    return f"{match['day']}T{time}{zone}"


def _with_dashes(text: str) -> str:
    match = _YEAR_FIRST.match(text)
    if match is None:
        return text
    year, month, day = filter(None, match.groups())
    return f"{year}-{month:0>2}-{day:0>2}{text[match.end() :]}"


def as_duration(text: str) -> str | None:
    """Fit a duration to IEEE's pattern, also one that is written as a time of day."""
    if _DURATION.fullmatch(text.upper()):
        return text.upper()
    clock = _CLOCK.fullmatch(text)
    if clock is None:
        return None
    return f"P{_amounts(clock, 'YMD')}T{_amounts(clock, 'hms') or '0S'}"


def _amounts(clock: re.Match[str], units: str) -> str:
    """Write those of a clock's groups that are not zero, each followed by its unit."""
    amounts = {unit: re.sub(r"^0+(?=\d)", "", clock[unit] or "0") for unit in units}
    return "".join(amount + unit.upper() for unit, amount in amounts.items() if float(amount))


def as_clock(text: str) -> str | None:
    """Write a duration as SCORM 1.2 does: `01:30:00`, after the years, months and days if any."""
    match = _DURATION.fullmatch(text)
    if not match or not any(match.groups()) or len(text) > _LONGEST_DURATION:
        return None
    years, months, days, hours, minutes, seconds = (int(amount or 0) for amount in match.groups()[:6])
    minutes, seconds = divmod((hours * 60 + minutes) * 60 + seconds, 60)
    clock = f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}{match[7] or ''}"
    if years or months or days:
        clock = f"{years:04}-{months:02}-{days:02}T{clock}"
    return clock if _CLOCK.fullmatch(clock) else None


def as_iso_date(text: str) -> str | None:
    """Fit a date to ISO 8601 as the web takes it: a day that exists, and an hour with its minutes."""
    match, fitted = _DATE.fullmatch(_with_dashes(text)), as_date(text)
    if not (match and fitted):
        return None
    try:
        date.fromisoformat(f"{match['day']}-01-01"[:10])
    except ValueError:
        return None
    if match["hour"] and not (match["minute"] or match["zone"]):
        return f"{fitted}:00"
    # It does without the fraction of a second that IEEE's pattern adds.
    return fitted if match["fraction"] else fitted.replace(".0", "")


def as_iso_duration(text: str) -> str | None:
    """Fit a duration to ISO 8601. IEEE's pattern also takes `PT` and `P7DT`."""
    fitted = (as_duration(text) or "P").removesuffix("T")
    return None if fitted == "P" else fitted
