"""The page of terms proposed for a pasted text, and of the classification that the ticked ones make."""

from typing import NamedTuple

import flask
from flask import Response

from vdexserver.lom import questions
from vdexserver.lom.bindings import get_binding
from vdexserver.lom.classification import build_classifications
from vdexserver.model.errors import VdexserverError
from vdexserver.proposals import Proposal
from vdexserver.web.pages.classification import xml_choices
from vdexserver.web.pages.page import Page
from vdexserver.web.pages.term_options import TermOptions, ticked_choices

blueprint = flask.Blueprint("propose", __name__)

_MOST_PROPOSALS = 12
# Room for a text well over the limit, so that its refusal can give it back to be shortened.
_FORM_BYTES_A_CHARACTER = 24
_FORM_OVERHEAD = 64 * 1024


class Outcome(NamedTuple):
    """What a sent form leads to."""

    proposals: list[Proposal] | None = None  # None where there is no text, or it is refused
    text_refusal: VdexserverError | None = None
    xml: str = ""
    xml_refusal: VdexserverError | None = None


@blueprint.get("/propose")
def form() -> Response:
    """Show the empty form."""
    return _render(Page(), Outcome())


@blueprint.post("/propose")
def propose() -> Response:
    """Show the proposals for the form's text, and the classification of its ticked terms."""
    page, request = Page(), flask.request
    most_bytes = page.catalogue.settings.max_text_length * _FORM_BYTES_A_CHARACTER + _FORM_OVERHEAD
    request.max_content_length = request.max_form_memory_size = most_bytes
    page.languages = page.context.languages(request.form.get("lang"))
    response = _render(page, _outcome(page))
    # The browser must keep the page, or Back would show an error in place of the proposals.
    response.headers["Cache-Control"] = "private, no-cache"
    return response


def _outcome(page: Page) -> Outcome:
    try:
        proposals = _proposals(page)
    except VdexserverError as error:
        return Outcome(text_refusal=error)
    try:
        return Outcome(proposals, xml=_classification(page))
    except VdexserverError as error:
        return Outcome(proposals, xml_refusal=error)


def _proposals(page: Page) -> list[Proposal] | None:
    fields = flask.request.form
    # A browser sends each line break as two characters, which the visitor counts as one.
    text = fields.get("text", "").replace("\r\n", "\n").strip()
    if not text:
        return None
    vocabularies = [fields["vocabulary"]] if fields.get("vocabulary") else []
    return questions.propose(
        page.catalogue, text, vocabularies, languages=page.languages, limit=_MOST_PROPOSALS
    )


def _classification(page: Page) -> str:
    fields = flask.request.form
    if "term" not in fields:
        return ""
    return build_classifications(
        page.catalogue,
        ticked_choices(),
        fields.get("profile") or None,
        get_binding(fields.get("binding") or None),
        page.languages,
        page.context.addresses,
    )


def _render(page: Page, outcome: Outcome) -> Response:
    refusal = outcome.text_refusal or outcome.xml_refusal
    return page.render(
        "propose.html",
        refusal.status if refusal else 200,
        outcome=outcome,
        sent=flask.request.form,
        options=TermOptions(page),
        **xml_choices(),
    )
