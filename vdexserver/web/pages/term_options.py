"""The paths and purposes that templates/parts/proposals.html offers for a term, and reading the answers."""

from urllib.parse import quote, unquote

import flask

from vdexserver.lom.choices import Choice, parse_choice
from vdexserver.model.term import Path
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.pages.page import Page
from vdexserver.web.pages.paths import list_paths, via_of
from vdexserver.web.pages.purposes import purposes


class TermOptions:
    """What there is to choose for a ticked term. With `folds_paths`, its other paths show only on request."""

    def __init__(self, page: Page, *, folds_paths: bool = False) -> None:
        self.folds_paths = folds_paths
        self.purposes = purposes(page)

    def paths(self, vocabulary: Vocabulary, fitting: Path) -> list[tuple[Path, str]]:
        """List the paths to the term that a path ends in, each with the value by which a form names it."""
        term = fitting[-1]
        listed = list_paths(vocabulary, term, via_of(vocabulary, fitting)).listed
        # The first path needs a name too, since a term without one gets the path that fits.
        return [(path, " ".join(map(quote, via or [term.id]))) for path, via in listed]


def ticked_choices() -> list[Choice]:
    """Read the ticked terms from the request's form, each with its path and purpose."""
    fields = flask.request.form
    choices = []
    for term in dict.fromkeys(fields.getlist("term")):
        via = [unquote(term_id) for term_id in fields.get(f"via:{term}", "").split()]
        choices.append(parse_choice(term)._replace(via=via, purpose=fields.get(f"purpose:{term}") or None))
    return choices
