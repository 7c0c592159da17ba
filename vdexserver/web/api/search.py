"""Search, and suggestions while typing."""

import flask

from vdexserver.web.context import current
from vdexserver.web.encoded_refs import EncodedTermWriter
from vdexserver.web.payloads import hits_json
from vdexserver.web.responses import Response
from vdexserver.web.shortcut import direct

blueprint = flask.Blueprint("search", __name__)


@blueprint.get("/search", defaults={"typing": False})
@blueprint.get("/suggest", defaults={"typing": True}, endpoint="suggest")
@direct
def search(typing: bool) -> Response:
    context = current()
    offset, limit = context.window(20)
    languages = context.languages()
    hits, total = context.catalogue.search(
        # A search box that was just emptied is no mistake.
        context.parameters["q"][0] if "q" in context.parameters else context.required("q"),
        context.texts("vocabulary"),
        under=context.text("under"),
        languages=languages,
        typing=typing,
        offset=offset,
        limit=limit,
    )
    return context.page(
        hits_json(hits, languages, context.addresses, EncodedTermWriter), total, offset, limit
    )
