"""The paths and purposes that templates/parts/proposals.html offers for a term, and reading the answers."""

from urllib.parse import quote, unquote

import flask

from vdexserver.lom.choices import Choice, parse_choice
from vdexserver.model.errors import BadRequest
from vdexserver.model.messages import Message
from vdexserver.model.term import Path, Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.pages.page import Page
from vdexserver.web.pages.paths import list_paths
from vdexserver.web.pages.purposes import purposes


class TermOptions:
    """What there is to choose for a ticked term."""

    def __init__(self, page: Page) -> None:
        self.purposes = purposes(page)

    def paths(self, vocabulary: Vocabulary, term: Term) -> list[tuple[Path, str]]:
        """List a term's paths, each with the value by which a form names it."""
        listed = list_paths(vocabulary, term, []).listed
        return [(path, " ".join(map(quote, via))) for path, via in listed]


def ticked_choices() -> list[Choice]:
    """Read the ticked terms from the request's form, each with its path and purpose."""
    fields = flask.request.form
    if "term" not in fields:
        raise BadRequest(Message("No term is ticked. Tick at least one."))
    choices = []
    for term in fields.getlist("term"):
        via = [unquote(term_id) for term_id in fields.get(f"via:{term}", "").split()]
        choices.append(parse_choice(term)._replace(via=via, purpose=fields.get(f"purpose:{term}") or None))
    return choices
