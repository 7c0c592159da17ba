"""Search, and suggestions while typing."""

from collections.abc import Sequence
from itertools import accumulate

import flask
from flask import Response

from vdexserver.answers.hits import hits_json
from vdexserver.model.errors import BadRequest
from vdexserver.search.hits import Hit, Match
from vdexserver.web.context import current

blueprint = flask.Blueprint("search", __name__)

_USUAL_PAGE = 20


@blueprint.get("/search", defaults={"typing": False})
@blueprint.get("/suggest", defaults={"typing": True}, endpoint="suggest")
def search(typing: bool) -> Response:
    """Answer with one page of hits."""
    context = current()
    offset, limit = context.window(_USUAL_PAGE)
    languages = context.languages()
    hits, total = context.catalogue.search(
        # A search box that was just emptied is no mistake.
        context.parameters["q"][0] if "q" in context.parameters else context.required("q"),
        context.texts("vocabulary"),
        under=context.text("under"),
        scope=context.scope(),
        languages=languages,
        typing=typing,
        match=context.choice("match", (Match.CAPTION.value,)),
        offset=offset,
        limit=limit,
    )
    limit_paths(hits, context.settings.max_answer_terms)
    return context.page(
        hits_json(hits, languages, context.addresses, context.catalogue), total, offset, limit
    )


def limit_paths(hits: Sequence[Hit], most: int) -> None:
    """Refuse a long list whose paths are too large: in a deep tree, each has thousands of terms."""
    if len(hits) <= _USUAL_PAGE:
        return
    lengths = (len(hit.vocabulary.first_path(hit.term)) for hit in hits)
    if any(terms > most for terms in accumulate(lengths)):
        detail = f"The hits' paths have over {most} terms (max_answer_terms). Lower limit."
        raise BadRequest(detail, code="too-large")
