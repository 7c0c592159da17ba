"""Showing a term to the user of a client, in a small frame or on its own page.

OpenRefine puts an identifier into these URLs with encodeURI, which leaves `+`, `&` and `#` as they are.
"""

from urllib.parse import unquote

import flask
from flask import Response

from vdexserver.answers.lists import Json
from vdexserver.model.errors import TooLarge
from vdexserver.model.languages import pick_text, standard_tag
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.context import current
from vdexserver.web.reconcile.service import Service

blueprint = flask.Blueprint("previews", __name__)

# With no frame-ancestors: the preview is made to be framed by any origin, and has nothing to act on.
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'"

# Each term that an identifier may stand for, by the fragment that the browser kept back.
_Meant = dict[str | None, Term]


@blueprint.get("/<vocabulary_id>/<lang>/preview")
def preview(vocabulary_id: str, lang: str) -> Response:
    """Show a term's caption, path, synonyms and description."""
    service = Service(current(), vocabulary_id, lang)
    return _cards(service, *_requested_terms(service))


@blueprint.get("/<vocabulary_id>/<lang>/view")
def view(vocabulary_id: str, lang: str) -> Response:
    """Lead to a term's page. Where only the browser knows which term, show the card that links to it."""
    service = Service(current(), vocabulary_id, lang)
    vocabulary, meant = _requested_terms(service)
    if len(meant) > 1:
        return _cards(service, vocabulary, meant)
    [term] = meant.values()
    url = service.localised(service.context.addresses.term_url(vocabulary, term))
    # Without a fragment of its own, a redirect takes the request's along.
    return Response(status=303, headers={"Location": url if None in meant else url + "#"})


def _requested_terms(service: Service) -> tuple[Vocabulary, _Meant]:
    parameter = service.context.required("id")
    rest_of_query = unquote(flask.request.query_string.decode().partition("id=")[2])
    for entity_id in dict.fromkeys([rest_of_query, parameter]):
        vocabulary, term_id = service.split(entity_id)
        if meant := _terms_meant_by(vocabulary, term_id):
            return vocabulary, meant
    raise vocabulary.miss(term_id, "unknown-term")


def _terms_meant_by(vocabulary: Vocabulary, term_id: str) -> _Meant:
    """Find the term with this identifier, and those whose identifier a browser cuts to it at a `#`."""
    whole = vocabulary.find(term_id)
    meant: _Meant = {None: whole} if whole else {}
    start = term_id + "#"
    for identifier, term in vocabulary.terms.items():
        if identifier.startswith(start):
            meant[identifier.removeprefix(start)] = term
    return meant


def _cards(service: Service, vocabulary: Vocabulary, meant: _Meant) -> Response:
    """Show a card for each term. The page's style hides all but the one that the fragment names."""
    most = service.context.settings.max_answer_terms
    if len(meant) > most:
        raise TooLarge(f"This may be any of over {most} terms (max_answer_terms). Write # as %23 in the id.")
    page = flask.render_template(
        "reconcile/preview.html",
        language=standard_tag(vocabulary.language_for(service.languages)),
        cards=[_card(service, vocabulary, term) | {"fragment": fragment} for fragment, term in meant.items()],
    )
    return Response(page, headers={"Content-Security-Policy": _POLICY})


def _card(service: Service, vocabulary: Vocabulary, term: Term) -> Json:
    language = vocabulary.language_for(service.languages)
    description = pick_text(term.descriptions, language, vocabulary.default_language)
    return {
        "caption": service.caption(vocabulary, term),
        "identifier": term.id,
        "url": service.localised(service.context.addresses.term_url(vocabulary, term)),
        "whereabouts": service.whereabouts(vocabulary, term),
        "alt_labels": [label.text for label in term.alt_labels() if label.language == language],
        "description": description and description[0],
    }
