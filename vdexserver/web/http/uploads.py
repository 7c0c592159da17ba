"""Taking in XML or a zip, as a request's body or as its form file. Nothing of it outlives the request."""

import io
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, NamedTuple

import flask
from werkzeug.exceptions import RequestEntityTooLarge

from vdexserver.config.settings import MEGABYTE
from vdexserver.lom.records.inputs import UNNAMED, check_size
from vdexserver.lom.records.packages import is_zip
from vdexserver.model.errors import BadRequest, TooLarge
from vdexserver.model.messages import Message
from vdexserver.model.text import printable
from vdexserver.web.context import current, spool_file

_SNIFFED_BYTES = 64 * 1024
_FORM_OVERHEAD = 64 * 1024


class Upload(NamedTuple):
    content: IO[bytes]
    name: str
    profile: str | None


@contextmanager
def upload() -> Iterator[Upload]:
    """Take the request's upload in, or refuse it for being empty or too large."""
    with spool_file() as spool:
        with _within_limit():
            sent = _from_form() if flask.request.mimetype == "multipart/form-data" else _from_body(spool)
        if not sent.content.seek(0, io.SEEK_END):
            raise BadRequest(
                Message("No record was sent. Send one, or a zip, as the body or as the form file `file`.")
            )
        yield sent._replace(profile=current().text("profile") or sent.profile)


def form_upload() -> Upload | None:
    """Take a form in, and give its file if it has one. An empty file is refused."""
    with _within_limit():
        sent = _from_form()
    if sent.content.seek(0, io.SEEK_END):
        return sent
    if sent.name != UNNAMED:
        raise BadRequest(Message("The file is empty. Copy or save it again."))
    return None


@contextmanager
def _within_limit() -> Iterator[None]:
    most = current().settings.max_upload_mb
    # Without a Content-Length, Werkzeug cuts the body at this limit in silence. The real one lies below it.
    flask.request.max_content_length = most * MEGABYTE + _FORM_OVERHEAD
    try:
        yield
    except RequestEntityTooLarge:
        raise TooLarge(
            Message(
                "An upload may be {most} MB at most (max_upload_mb), in a form of a few fields. "
                "Use the `vdexserver` command for a larger file.",
                most=most,
            )
        ) from None


def _from_body(spool: IO[bytes]) -> Upload:
    """Take the body in, of any content type, since curl sends that of a form unless told otherwise."""
    request = flask.request
    spool.write(request.stream.read(_SNIFFED_BYTES))
    spool.seek(0)
    check_size(request.content_length or 0, current().settings, zipped=is_zip(spool))
    spool.seek(0, io.SEEK_END)
    shutil.copyfileobj(request.stream, spool)
    return Upload(spool, UNNAMED, None)


def _from_form() -> Upload:
    request = flask.request
    request.max_form_memory_size = current().settings.max_xml_mb * MEGABYTE + _FORM_OVERHEAD
    profile = request.form.get("profile") or None
    # A browser also sends the file fields in which nothing was chosen.
    if file := next(filter(None, request.files.getlist("file")), None):
        name = (file.filename or "").replace("\\", "/").rpartition("/")[2]
        return Upload(file.stream, printable(name[:200]) or UNNAMED, profile)
    return Upload(io.BytesIO(request.form.get("file", "").encode("utf-8", "replace")), UNNAMED, profile)
