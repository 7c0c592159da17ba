"""The one shape of an error: RFC 9457 problem details."""

from http import HTTPStatus
from typing import Any

from flask import Response
from werkzeug.exceptions import HTTPException

from vdexserver.model.errors import Unreadable, VdexserverError
from vdexserver.model.messages import Message
from vdexserver.web.http.responses import json_response

_TITLES = {status.value: status.phrase for status in HTTPStatus}
_CODES = {
    404: "not-found",
    405: "method-not-allowed",
    406: "not-acceptable",
    413: "too-large",
    429: "busy",
    500: "internal-error",
}
_DETAILS = {
    404: "There is nothing at this address. /api/v1/openapi.json lists the routes.",
    500: "The server failed. Its log has the cause.",
}


def problem(error: VdexserverError | HTTPException) -> dict[str, Any]:
    """Describe an error as problem details."""
    suggestions: list[str] = []
    if isinstance(error, VdexserverError):
        status, code, detail, suggestions = error.status, error.code, error.detail, error.suggestions
        if isinstance(error, Unreadable) and error.line:
            detail = Message("Line {line}: {detail}", line=error.line, detail=detail)
    else:
        status = error.code or 500
        code, detail = _CODES.get(status, "bad-request"), error.description or ""
        if detail == type(error).description:  # Werkzeug's own words
            detail = _DETAILS.get(status, detail)
    details = {"status": status, "title": _TITLES.get(status, "Error"), "detail": detail, "code": code}
    return details | {"suggestions": suggestions} if suggestions else details


def problem_response(error: VdexserverError | HTTPException) -> Response:
    """Answer with an error's problem details."""
    details = problem(error)
    response = json_response(details, details["status"], "application/problem+json")
    response.headers.extend(error_headers(error))
    return response


def error_headers(error: VdexserverError | HTTPException) -> list[tuple[str, str]]:
    """List the headers that an error brings along, such as Retry-After and WWW-Authenticate."""
    headers = error.get_headers() if isinstance(error, HTTPException) else []
    return [(name, value) for name, value in headers if name != "Content-Type"]
