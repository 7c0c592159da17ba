"""What every page works with: its languages, its links, and the headers it goes out with."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple
from urllib.parse import quote_plus, urlsplit

from flask import Response

from vdexserver.config.locales import SOURCE_LANGUAGE, interface_languages
from vdexserver.model.addresses import Addresses
from vdexserver.model.errors import BadRequest
from vdexserver.model.languages import choose_language, normalise_language, pick_text
from vdexserver.model.term import Path, Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.context import current
from vdexserver.web.http.negotiation import accepted_languages
from vdexserver.web.pages.paths import is_fork, via_of
from vdexserver.web.pages.rendering import environment

# A visitor's choices travel in the links: no cookie, and any cache can keep a page.
_CARRIED = ("ui", "lang", "scope", "profile", "binding")
_LONGEST_CHOICE = 40
# Enough to tell any path that a person walks down, and short enough for a URL.
_MOST_VIA = 40
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)


class Text(NamedTuple):
    text: str
    language: str | None


class Pager(NamedTuple):
    offset: int
    size: int
    total: int

    @property
    def end(self) -> int:
        return min(self.offset + self.size, self.total)


class Page:
    def __init__(self) -> None:
        self.context = context = current()
        self.catalogue = context.catalogue
        # Links leave out the host, so that they stay within the page's own origin and its policy.
        self.links = Addresses(urlsplit(context.addresses.base).path)
        self.parameters: Mapping[str, Sequence[str]] = {}
        self.languages: Sequence[str] = ()
        # The page that reports an unreadable query string must do without it.
        with suppress(BadRequest):
            self.parameters, self.languages = context.parameters, context.languages()
        given = {name: self.parameters[name][0] for name in _CARRIED if name in self.parameters}
        self.carried = {name: value for name, value in given.items() if 0 < len(value) <= _LONGEST_CHOICE}
        self.interface = self._interface_language()
        self._query = _query(self.carried)

    def url(self, path: str = "", **parameters: Any) -> str:
        return self._with_choices(self.links.base + path, parameters)

    def static(self, name: str) -> str:
        return f"{self.links.base}static/{name}"

    def vocabulary_url(self, vocabulary: Vocabulary, view: str = "", **parameters: Any) -> str:
        return self._with_choices(self.links.vocabulary_url(vocabulary) + view, parameters)

    def term_url(self, vocabulary: Vocabulary, term: Term, **parameters: Any) -> str:
        return self._with_choices(self.links.term_url(vocabulary, term), parameters)

    def path_url(self, vocabulary: Vocabulary, path: Path, **parameters: Any) -> str:
        """Link to the last term of a path, with that path chosen."""
        if via := via_of(vocabulary, path):
            parameters["via"] = via[-_MOST_VIA:]
        return self.term_url(vocabulary, path[-1], **parameters)

    def urls_below(self, vocabulary: Vocabulary, path: Path, children: Iterable[Term]) -> list[str]:
        """Link to children of a path's last term, as `path_url` does. Most have the same query."""
        prefix = self.links.terms_url(vocabulary)
        query = self._with_choices("", {"via": via_of(vocabulary, path)[-_MOST_VIA:]})
        return [
            self.path_url(vocabulary, (*path, child))
            if is_fork(vocabulary, child)
            else prefix + child.segment + query
            for child in children
        ]

    def here(self, **changes: Any) -> str:
        """Link to this page with some parameters changed. None removes one."""
        # A query alone keeps the path as the browser has it; WSGI has lost how it was encoded.
        return _query({**self.parameters, **changes}) or "?"

    def caption(self, vocabulary: Vocabulary, term: Term) -> Text:
        return Text(*vocabulary.caption(term, self.language(vocabulary)))

    def language(self, vocabulary: Vocabulary) -> str:
        return vocabulary.language_for(self.languages)

    def name(self, vocabulary: Vocabulary) -> Text:
        return self.about(vocabulary, vocabulary.names) or Text(vocabulary.id, None)

    def about(self, vocabulary: Vocabulary, texts: Mapping[str, str]) -> Text | None:
        """Pick what is said about a vocabulary. It belongs to the interface, and follows its language."""
        picked = pick_text(texts, self.interface, vocabulary.default_language)
        return Text(*picked) if picked else None

    def pager(self, total: int, size: int) -> Pager:
        """Read which page of a list is wanted. An offset past the end gives the last page."""
        offset = self.context.number("offset", 0, 0)
        return Pager(offset if offset < total else max(total - 1, 0) // size * size, size, total)

    def render(self, template: str, status: int = 200, **values: Any) -> Response:
        html = environment(self.interface).get_template(template).render(values, page=self)
        return Response(html, status, {"Content-Security-Policy": _POLICY})

    def _with_choices(self, url: str, parameters: Mapping[str, Any]) -> str:
        return url + (_query({**self.carried, **parameters}) if parameters else self._query)

    def _interface_language(self) -> str:
        offered = interface_languages()
        if asked := choose_language([normalise_language(self.carried.get("ui", "")) or ""], offered):
            return asked
        self.context.vary("Accept-Language")
        accepted = accepted_languages(self.context.environ.get("HTTP_ACCEPT_LANGUAGE", ""))
        return choose_language(accepted, offered) or SOURCE_LANGUAGE


def _query(parameters: Mapping[str, Any]) -> str:
    """Write the parameters that have a value. A list gives one for each item."""
    pairs = [
        f"{_encoded(name)}={_encoded(str(item))}"
        for name, value in parameters.items()
        if value
        for item in (value if isinstance(value, list | tuple) else [value])
    ]
    return "?" + "&".join(pairs) if pairs else ""


def _encoded(text: str) -> str:
    return text if text.isalnum() and text.isascii() else quote_plus(text)
