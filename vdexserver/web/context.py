"""What one request works with: a snapshot, addresses, languages and its parameters."""

from collections.abc import Callable, Sequence
from contextvars import ContextVar
from typing import TypeVar
from urllib.parse import quote, unquote
from wsgiref.types import WSGIEnvironment

from werkzeug.exceptions import NotAcceptable

from vdexserver.answers.lists import Json, list_json
from vdexserver.answers.terms import TermWriter
from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.model.errors import BadRequest
from vdexserver.model.languages import normalise_language
from vdexserver.model.text import near_matches
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.http.negotiation import MEDIA_TYPES, accepted_languages, best_format
from vdexserver.web.http.responses import VARY, Response, json_response

MAX_LIMIT = 1000

_MOST_PARAMETERS = 1100
_BOOLEANS = {"true": True, "1": True, "false": False, "0": False}

Item = TypeVar("Item")


CONTEXT: ContextVar["Context"] = ContextVar("vdexserver")
current = CONTEXT.get


class Context:
    __slots__ = ("_parameters", "addresses", "catalogue", "environ", "settings")

    def __init__(self, environ: WSGIEnvironment, catalogue: Catalogue, base: str | None) -> None:
        self.environ = environ
        self.catalogue = catalogue
        self.settings = catalogue.settings
        self.addresses = self.settings.addresses(base)
        self._parameters: dict[str, list[str]] | None = None

    @property
    def parameters(self) -> dict[str, list[str]]:
        """The query string. An empty value is kept here, and counts as absent in the methods below."""
        if self._parameters is None:
            self._parameters = _parse_query(self.environ.get("QUERY_STRING", ""))
        return self._parameters

    def texts(self, name: str) -> list[str]:
        return [value for value in self.parameters.get(name, ()) if value]

    def text(self, name: str) -> str | None:
        values = self.parameters.get(name)
        return (values[0] or None) if values else None

    def required(self, name: str) -> str:
        if (value := self.text(name)) is None:
            raise BadRequest(f"The parameter {name} is missing. Add it to the URL.")
        return value

    def number(self, name: str, default: int, lowest: int, highest: int = 10**9) -> int:
        if (text := self.text(name)) is None:
            return default
        if text.isascii() and text.isdigit() and len(text) < 12 and lowest <= int(text) <= highest:
            return int(text)
        raise BadRequest(f"{name} must be a whole number from {lowest} to {highest}, not {text[:40]!r}.")

    def flag(self, name: str, default: bool) -> bool:
        value = _BOOLEANS.get((self.text(name) or str(default)).lower())
        if value is None:
            raise BadRequest(f"{name} must be true or false.")
        return value

    def choice(self, name: str, choices: Sequence[str]) -> str | None:
        value = self.text(name)
        if value is None or value in choices:
            return value
        detail = f"{name} must be one of {', '.join(choices)}, not {value[:40]!r}."
        raise BadRequest(detail, suggestions=near_matches(value, choices, limit=1))

    def scope(self) -> str | None:
        """A region's code, as vocabularies write it."""
        return (self.text("scope") or "").strip().upper() or None

    def vary(self, header: str) -> None:
        self.environ.setdefault(VARY, {})[header] = None

    def languages(self, lang: str | None = None) -> Sequence[str]:
        """The wanted languages, best first: `lang`, else Accept-Language."""
        if lang := lang or self.text("lang"):
            tag = normalise_language(lang)
            return [tag] if tag else []
        self.vary("Accept-Language")
        header = self.environ.get("HTTP_ACCEPT_LANGUAGE")
        return accepted_languages(header) if header else ()

    def writer(self, vocabulary: Vocabulary) -> TermWriter:
        return TermWriter(vocabulary, self.languages(), self.addresses)

    def negotiate(self, offered: Sequence[str]) -> str:
        """The format by `?format=`, else by Accept. The first is for a client with no preference."""
        self.vary("Accept")
        if found := self.choice("format", offered) or best_format(
            self.environ.get("HTTP_ACCEPT", ""), offered
        ):
            return found
        types = ", ".join(MEDIA_TYPES[each][0] for each in offered)
        raise NotAcceptable(f"None of the types in Accept is offered here. Ask for one of {types}.")

    def window(self, default_limit: int = 100) -> tuple[int, int]:
        return self.number("offset", 0, 0), self.number("limit", default_limit, 1, MAX_LIMIT)

    def page(self, items: list[Json], total: int, offset: int, limit: int) -> Response:
        """A list answer, of items that are already cut to the window."""
        next_url = self._url_at(offset + limit) if offset + limit < total else None
        return json_response(list_json(items, total, offset, limit, next_url))

    def paged(self, everything: Sequence[Item], write: Callable[[Sequence[Item]], list[Json]]) -> Response:
        offset, limit = self.window()
        return self.page(write(everything[offset : offset + limit]), len(everything), offset, limit)

    def _url_at(self, offset: int) -> str:
        """This request's URL with another offset."""
        pairs = self.environ.get("QUERY_STRING", "").split("&")
        query = "&".join(
            [f"offset={offset}", *(each for each in pairs if each and not each.startswith("offset="))]
        )
        path = quote(self.environ["PATH_INFO"].removeprefix("/"), "/", "latin-1", "replace")
        return f"{self.addresses.base}{path}?{quote(query, '%&=+', 'latin-1', 'replace')}"


def _parse_query(query: str) -> dict[str, list[str]]:
    if query.count("&") > _MOST_PARAMETERS:
        raise BadRequest(f"The URL has over {_MOST_PARAMETERS} parameters. Send fewer.", code="too-large")
    if not query.isascii():
        query = query.encode("latin-1", "replace").decode("utf-8", "replace")
    parameters: dict[str, list[str]] = {}
    for pair in filter(None, query.replace("+", " ").split("&")):
        name, _, value = pair.partition("=")
        parameters.setdefault(unquote(name), []).append(unquote(value))
    return parameters
