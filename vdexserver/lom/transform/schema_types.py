"""Fitting texts to the schemas' types. Each function gives a text that fits and means the same, or None."""

import re
from collections.abc import Callable
from functools import lru_cache

from vdexserver.model.languages import SCHEMA_LANGUAGE

_DATE = re.compile(
    r"(?P<day>(?!0000)\d{4}(-(0[1-9]|1[0-2])(-(0[1-9]|[12]\d|3[01]))?)?)"
    r"((?<=\d{4}-\d\d-\d\d)[T ](?P<hour>[01]\d|2[0-3])(?P<minute>:[0-5]\d)?"
    r"((?P<second>:[0-5]\d)(?P<fraction>\.\d+)?)?"
    r"(?P<zone>Z|(?P<zone_hour>[+-]([01]\d|2[0-3]))(:?(?P<zone_minute>[0-5]\d))?)?)?",
    re.ASCII,
)
_DURATION = re.compile(r"P(\d+Y)?(\d+M)?(\d+D)?(T(\d+H)?(\d+M)?(\d+(\.\d+)?S)?)?", re.ASCII)
# IMS 1.2 is older than LOM's durations, and writes them as a date and a time of day.
_CLOCK = re.compile(
    r"((?P<Y>00\d\d)-(?P<M>\d\d)-(?P<D>\d\d)T)?(?P<h>\d{1,4}):(?P<m>\d\d)(:(?P<s>\d\d(\.\d+)?))?", re.ASCII
)
_COUNT = re.compile(r"\+?[0-9]+")
_INT = re.compile(r"[+-]?0*[0-9]{1,10}")
_INT_LIMIT = 2**31


@lru_cache(256)
def as_language(text: str) -> str | None:
    tag = text.replace("_", "-")
    return tag if SCHEMA_LANGUAGE.fullmatch(tag) else None


def as_date(text: str) -> str | None:
    """Fit a date to IEEE's pattern, which has a time zone only after a fraction of a second."""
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


def as_duration(text: str) -> str | None:
    if _DURATION.fullmatch(text):
        return text
    clock = _CLOCK.fullmatch(text)
    if clock is None:
        return None
    return f"P{_amounts(clock, 'YMD')}T{_amounts(clock, 'hms') or '0S'}"


def _amounts(clock: re.Match[str], units: str) -> str:
    """Write those of a clock's groups that are not zero, each followed by its unit."""
    amounts = {unit: re.sub(r"^0+(?=\d)", "", clock[unit] or "0") for unit in units}
    return "".join(amount + unit.upper() for unit, amount in amounts.items() if float(amount))


def as_count(text: str) -> str | None:
    return text if _COUNT.fullmatch(text) else None


def as_int(text: str) -> str | None:
    return text if _INT.fullmatch(text) and -_INT_LIMIT <= float(text) < _INT_LIMIT else None


TYPES: dict[str, Callable[[str], str | None]] = {
    "language": as_language,
    "count": as_count,
    "int": as_int,
}
