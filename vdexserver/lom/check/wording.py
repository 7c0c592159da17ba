"""The pieces that many findings share, each in a form that can be translated."""

from collections.abc import Iterable, Sequence

from vdexserver.model.messages import Message
from vdexserver.model.term import Term

_LONGEST_QUOTE = 120
_MOST_NAMED = 3


def quote(text: str) -> str:
    """Put a text of the record between quotes, and cut a long one short."""
    shown = text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"
    return f"'{shown}'"


def either(texts: Iterable[str]) -> str:
    """Quote the texts as a list of choices: 'a', 'b' or 'c'."""
    return choices([quote(text) for text in dict.fromkeys(texts)])


def choices(items: Sequence[str]) -> str:
    """List the items, with the reader's word for "or" before the last."""
    *others, last = items
    return Message("{others} or {last}", others=", ".join(others), last=last) if others else last


def first_few(items: Sequence[str]) -> str:
    """List the first items, and count the rest."""
    named = ", ".join(items[:_MOST_NAMED])
    if len(items) <= _MOST_NAMED:
        return named
    return Message("{named} and {count} more", named=named, count=len(items) - _MOST_NAMED)


def name_terms(terms: Iterable[Term]) -> str:
    """List the first terms by their identifiers."""
    return first_few([quote(term.id) for term in terms])


def did_you_mean(texts: Sequence[str], otherwise: str) -> str:
    """Suggest the texts, or give the other advice if there are none."""
    return Message("Did you mean {choices}?", choices=either(texts)) if texts else otherwise
