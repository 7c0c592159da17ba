"""The one family of errors. Each message names the cause and the remedy."""

from collections.abc import Iterable

from vdexserver.model.messages import Message, sentences


class VdexserverError(Exception):
    """A mistake in a call or an input, as opposed to a fault in this program."""

    code = "bad-request"
    status = 400

    def __init__(self, detail: str, *, code: str | None = None, suggestions: Iterable[str] = ()) -> None:
        super().__init__(detail)
        self.detail = detail
        self.code = code or self.code
        self.suggestions = list(suggestions)

    @property
    def message(self) -> str:
        """The detail and the suggestions, in a form that can be translated."""
        if not self.suggestions:
            return self.detail
        choices = repr(self.suggestions[0])
        for suggestion in self.suggestions[1:]:
            choices = Message("{others} or {last}", others=choices, last=repr(suggestion))
        return sentences(self.detail, Message("Did you mean {choices}?", choices=choices))

    def __str__(self) -> str:
        return self.message


class BadRequest(VdexserverError):
    """The call itself is wrong."""


class NotFound(VdexserverError):
    """No such vocabulary, term, source or value; `code` says which."""

    code = "not-found"
    status = 404


class TooLarge(VdexserverError):
    """A limit was passed."""

    code = "too-large"
    status = 413


class SettingsError(VdexserverError):
    """The settings cannot be used."""


class Unreadable(VdexserverError):
    """A file or an upload cannot be read at all."""

    def __init__(self, detail: str, *, line: int | None = None) -> None:
        super().__init__(detail)
        self.line = line
