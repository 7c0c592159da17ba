"""Getting a URL from a host that may be busy. Only `fetch` and `harvest` do so."""

import time
from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from http import HTTPStatus
from http.client import HTTPException, IncompleteRead
from urllib.error import HTTPError, URLError
from urllib.parse import urlsplit
from urllib.request import Request, urlopen

TIMEOUT = 20.0  # Seconds of silence, so that a slow line still gets there.
PAUSES = (0.5, 1.0, 2.0, 4.0, 8.0)  # Seconds before each retry, unless the host asks for more.
LONGEST_PAUSE = 120  # Nobody waits at a command for a host that asks for more than this.

_PIECE = 65536
_BUSY = (HTTPStatus.REQUEST_TIMEOUT, HTTPStatus.TOO_MANY_REQUESTS, HTTPStatus.SERVICE_UNAVAILABLE)


class RequestFailed(Exception):
    """A URL could not be got. The text is the cause, as a part of a sentence."""

    def __init__(self, cause: str, *, may_pass: bool, is_about_url: bool = False, body: bytes = b"") -> None:
        super().__init__(cause)
        self.may_pass = may_pass  # whether a later run may well succeed
        self.is_about_url = is_about_url  # whether the host answered, and did not say that it is busy
        self.body = body  # how a final refusal begins


def is_usable_url(url: str) -> bool:
    """Tell whether a URL is http or https, has a host, and has neither a password nor a space."""
    try:
        parts = urlsplit(url)
        has_host = parts.hostname and parts.port != 0 and "@" not in parts.netloc
    except ValueError:
        return False
    return bool(has_host) and parts.scheme in ("http", "https") and all("!" <= sign <= "~" for sign in url)


def get(
    url: str,
    *,
    most_bytes: int,
    least_bytes: int = 0,
    patience: float = 1,
    received: Callable[[int], None] = lambda count: None,
    retrying: Callable[[str], None] = lambda message: None,
) -> bytes:
    """Get a URL's content, and try again after each failure that may pass. Raise RequestFailed in the end.

    Reading stops soon after `most_bytes`, so an endless answer cannot fill the memory. An answer that
    names no length counts as cut below `least_bytes`. `patience` multiplies TIMEOUT.
    """
    timeout = TIMEOUT * patience
    pauses = list(PAUSES)
    while True:
        asked, is_about_url = None, False
        try:
            return _read(url, timeout, least_bytes, most_bytes, received)
        except HTTPError as error:
            body = _start_of_body(error)
            cause, asked = f"the server answered {error.code} {error.reason}", _asked_pause(error)
            is_about_url = asked is None and error.code not in _BUSY
            if is_about_url and error.code < HTTPStatus.INTERNAL_SERVER_ERROR:
                raise RequestFailed(cause, may_pass=False, is_about_url=True, body=body) from error
        except (OSError, HTTPException, ValueError) as error:
            cause = _cause(error, timeout)
        if asked and asked > LONGEST_PAUSE:
            raise RequestFailed(f"{cause}, and asks to wait {asked / 60:,.0f} minutes", may_pass=True)
        if not pauses:
            cause = f"{cause}, in the last of {len(PAUSES) + 1} tries"
            raise RequestFailed(cause, may_pass=True, is_about_url=is_about_url)
        pause = max(pauses.pop(0), asked or 0)
        retrying(f"{cause}; trying again in {pause:.3g} s.")
        time.sleep(pause)


def _read(url: str, timeout: float, least: int, most: int, received: Callable[[int], None]) -> bytes:
    content = bytearray()
    received(0)
    with urlopen(Request(url, headers={"User-Agent": "vdexserver"}), timeout=timeout) as response:
        while chunk := response.read1(_PIECE):
            content += chunk
            received(min(len(content), most))
            if len(content) > most:
                return bytes(content)
        # http.client reports no cut when it is read in pieces; `length` is what it still expected.
        has_no_length = response.length is None and not response.chunked
        if response.length or (has_no_length and len(content) < least):
            raise IncompleteRead(b"")
    return bytes(content)


def _start_of_body(refusal: HTTPError) -> bytes:
    with refusal, suppress(OSError, HTTPException):
        return refusal.read(_PIECE)
    return b""


def _asked_pause(refusal: HTTPError) -> float | None:
    """Give the seconds that `Retry-After` asks for, as a number or as a date."""
    asked = refusal.headers.get("Retry-After", "").strip()
    if asked.isdecimal():
        return float(asked)
    until = _http_date(asked)
    # By the host's own clock, which may differ from ours.
    now = _http_date(refusal.headers.get("Date", "")) or datetime.now(UTC)
    return (until - now).total_seconds() if until else None


def _http_date(text: str) -> datetime | None:
    with suppress(ValueError, OverflowError):
        date = parsedate_to_datetime(text)
        return date.replace(tzinfo=date.tzinfo or UTC)
    return None


def _cause(error: Exception, timeout: float) -> str:
    reason = error.reason if isinstance(error, URLError) else error
    if isinstance(reason, TimeoutError):
        return f"timed out after {timeout:g} seconds without an answer"
    if isinstance(reason, IncompleteRead | ConnectionResetError):
        return "the connection was cut"
    return getattr(reason, "strerror", None) or str(reason).strip()
