"""Answers with JSON, and with a file to save."""

import io
from pathlib import PurePosixPath
from typing import Any
from urllib.parse import quote

import orjson
from flask import Response

from vdexserver.lom.records.packages import XML_SUFFIXES, ZIP_SUFFIXES, is_zip


def json_response(payload: Any, status: int = 200, content_type: str = "application/json") -> Response:
    """Answer with JSON, in UTF-8 and with its keys in their order."""
    return Response(orjson.dumps(payload), status, content_type=content_type)


def attachment(content: bytes, name: str, change: str) -> Response:
    """Offer XML or a zip for download, as `course-repaired.zip` for the change `repaired`."""
    kind, suffixes = ("zip", ZIP_SUFFIXES) if is_zip(io.BytesIO(content)) else ("xml", XML_SUFFIXES)
    original = PurePosixPath(name)
    suffix = original.suffix if original.suffix.lower() in suffixes else f".{kind}"
    disposition = f"attachment; filename*=UTF-8''{quote(original.stem, safe='')}-{change}{suffix}"
    return Response(content, headers={"Content-Disposition": disposition}, content_type=f"application/{kind}")
