"""What one request works with: a snapshot, addresses, languages and its parameters."""

import io
import string
import tempfile
from collections.abc import Callable, Sequence
from typing import IO, Any, TypeVar, cast
from urllib.parse import quote
from wsgiref.types import WSGIEnvironment

import flask
from flask import Response
from werkzeug.exceptions import NotAcceptable
from werkzeug.local import LocalProxy

from vdexserver.answers.lists import MAX_LIMIT, Json, checked_number, list_json
from vdexserver.answers.terms import TermWriter
from vdexserver.catalogue.live import LiveCatalogue
from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.config.settings import MEGABYTE
from vdexserver.model.errors import BadRequest
from vdexserver.model.languages import normalise_language
from vdexserver.model.messages import Message
from vdexserver.model.text import near_matches
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.http.hosts import requested_base
from vdexserver.web.http.negotiation import MEDIA_TYPES, accepted_languages, best_format
from vdexserver.web.http.responses import json_response

_MOST_PARAMETERS = 1100
_BOOLEANS = {"true": True, "1": True, "false": False, "0": False}

Item = TypeVar("Item")

_IN_MEMORY = MEGABYTE


class Request(flask.Request):
    """The application's request class."""

    def __init__(self, environ: WSGIEnvironment, *arguments: bool, **options: bool) -> None:
        super().__init__(environ, *arguments, **options)
        self.context: Context | None = None
        self.varies_by: list[str] = []  # the headers that the answer depends on
        if not self.query_string.isascii():
            # Werkzeug fails on a raw byte that is no UTF-8, but not on a percent-encoded one.
            self.query_string = quote(self.query_string, string.punctuation).encode()

    def _get_file_stream(self, *arguments: Any, **options: Any) -> IO[bytes]:
        """Hold a form's file. Werkzeug's own way fails where there is no disk to write on."""
        return spool_file()


def current_request() -> Request:
    """Give the request that is being answered, and not Flask's proxy, which costs time at every use."""
    return cast("LocalProxy[Request]", flask.request)._get_current_object()


def current() -> "Context":
    """Give the request's Context. The first call takes the snapshot, and later ones keep to it."""
    request = current_request()
    if request.context is None:
        live: LiveCatalogue = flask.current_app.extensions["vdexserver"]
        live.watch()
        request.context = Context(request, live.current)
    return request.context


def _parameters_of(request: Request) -> dict[str, list[str]] | None:
    """Parse the query string, or give None for one that has too many parameters to be worth parsing."""
    if request.query_string.count(b"&") > _MOST_PARAMETERS:
        return None
    return request.args.to_dict(flat=False) if request.query_string else {}


class Context:
    """One request's view of the server. In its methods, an empty parameter counts as absent."""

    def __init__(self, request: Request, catalogue: Catalogue) -> None:
        self.environ = request.environ
        self.catalogue = catalogue
        self.settings = catalogue.settings
        self.addresses = self.settings.addresses(requested_base(self.environ, self.settings.allowed_hosts))
        self._varies_by = request.varies_by
        self._query = request.query_string.decode()
        self._parameters = _parameters_of(request)

    @property
    def parameters(self) -> dict[str, list[str]]:
        """Every value of each parameter, the empty ones too."""
        if self._parameters is None:
            detail = Message("The URL has over {most} parameters. Send fewer.", most=_MOST_PARAMETERS)
            raise BadRequest(detail, code="too-large")
        return self._parameters

    def texts(self, name: str) -> list[str]:
        """Read every value of a parameter."""
        return [value for value in self.parameters.get(name, ()) if value]

    def text(self, name: str) -> str | None:
        """Read the first value of a parameter."""
        values = self.parameters.get(name)
        return (values[0] or None) if values else None

    def required(self, name: str) -> str:
        """Read a parameter that must be there."""
        value = self.text(name)
        if value is None:
            raise BadRequest(Message("The parameter {name} is missing. Add it to the URL.", name=name))
        return value

    def number(self, name: str, default: int, lowest: int, highest: int = 10**9) -> int:
        """Read a whole number within bounds."""
        text = self.text(name)
        if text is None:
            return default
        is_number = text.isascii() and text.isdigit() and len(text) < 12
        return checked_number(name, int(text) if is_number else text[:40], lowest, highest)

    def flag(self, name: str, default: bool) -> bool:
        """Read true or false."""
        value = _BOOLEANS.get((self.text(name) or str(default)).lower())
        if value is None:
            raise BadRequest(Message("{name} must be true or false.", name=name))
        return value

    def choice(self, name: str, choices: Sequence[str]) -> str | None:
        """Read one of a few values."""
        value = self.text(name)
        if value is None or value in choices:
            return value
        detail = Message(
            "{name} must be one of {choices}, not {value!r}.",
            name=name,
            choices=", ".join(choices),
            value=value[:40],
        )
        raise BadRequest(detail, suggestions=near_matches(value, choices, limit=1))

    def scope(self) -> str | None:
        """Read a region's code, as vocabularies write it."""
        return (self.text("scope") or "").strip().upper() or None

    def vary(self, header: str) -> None:
        """Note that the answer depends on a request header."""
        if header not in self._varies_by:
            self._varies_by.append(header)

    def languages(self, lang: str | None = None) -> Sequence[str]:
        """List the wanted languages, best first: the argument, the parameter `lang`, or Accept-Language."""
        lang = lang or self.text("lang")
        if lang:
            tag = normalise_language(lang)
            return [tag] if tag else []
        self.vary("Accept-Language")
        header = self.environ.get("HTTP_ACCEPT_LANGUAGE")
        return accepted_languages(header) if header else ()

    def writer(self, vocabulary: Vocabulary) -> TermWriter:
        """Make a writer of a vocabulary's terms, in the wanted language."""
        return TermWriter(vocabulary, self.languages(), self.addresses, self.catalogue)

    def negotiate(self, offered: Sequence[str]) -> str:
        """Choose a format by `?format=`, else by Accept. The first is for a client with no preference."""
        self.vary("Accept")
        chosen = self.choice("format", offered) or best_format(self.environ.get("HTTP_ACCEPT", ""), offered)
        if chosen:
            return chosen
        types = ", ".join(MEDIA_TYPES[name][0] for name in offered)
        raise NotAcceptable(f"None of the types in Accept is offered here. Ask for one of {types}.")

    def window(self, default_limit: int = 100) -> tuple[int, int]:
        """Read `offset` and `limit`."""
        return self.number("offset", 0, 0), self.number("limit", default_limit, 1, MAX_LIMIT)

    def page(self, items: list[Json], total: int, offset: int, limit: int) -> Response:
        """Answer with a list, of items that are already cut to the window."""
        next_url = self._url_at(offset + limit) if offset + limit < total else None
        return json_response(list_json(items, total, offset, limit, next_url))

    def paged(self, everything: Sequence[Item], write: Callable[[Sequence[Item]], list[Json]]) -> Response:
        """Answer with the requested window of a list. `write` makes the JSON of the items in it."""
        offset, limit = self.window()
        return self.page(write(everything[offset : offset + limit]), len(everything), offset, limit)

    def _url_at(self, offset: int) -> str:
        """Give this request's URL with another offset. The other parameters stay as they were written."""
        others = [pair for pair in self._query.split("&") if pair and not pair.startswith("offset=")]
        query = quote("&".join([f"offset={offset}", *others]), "%&=+")
        path = quote(self.environ["PATH_INFO"].removeprefix("/"), "/", "latin-1", "replace")
        return f"{self.addresses.base}{path}?{query}"


def spool_file() -> IO[bytes]:
    """Open a file that moves to disk past a small size, unless there is no disk to write on."""
    try:
        tempfile.gettempdir()
    except FileNotFoundError:
        return io.BytesIO()
    return tempfile.SpooledTemporaryFile(_IN_MEMORY)
