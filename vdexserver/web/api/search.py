"""Search, and suggestions while typing."""

from collections.abc import Iterable
from itertools import accumulate
from typing import TYPE_CHECKING

import flask

from vdexserver.answers.hits import hits_json
from vdexserver.model.errors import BadRequest
from vdexserver.web.context import current
from vdexserver.web.http.responses import Response

if TYPE_CHECKING:
    from vdexserver.search.hits import Hit

blueprint = flask.Blueprint("search", __name__)

_USUAL_PAGE = 20


@blueprint.get("/search", defaults={"typing": False})
@blueprint.get("/suggest", defaults={"typing": True}, endpoint="suggest")
def search(typing: bool) -> Response:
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
        match=context.choice("match", ("caption",)),
        offset=offset,
        limit=limit,
    )
    if limit > _USUAL_PAGE:
        _limit_paths(hits, context.settings.max_answer_terms)
    return context.page(hits_json(hits, languages, context.addresses), total, offset, limit)


def _limit_paths(hits: Iterable["Hit"], most: int) -> None:
    """In a long chain of relationships, each hit brings thousands of ancestors."""
    lengths = (len(hit.vocabulary.first_path(hit.term)) for hit in hits)
    if any(terms > most for terms in accumulate(lengths)):
        detail = f"The hits' paths have over {most} terms (max_answer_terms). Lower limit."
        raise BadRequest(detail, code="too-large")
