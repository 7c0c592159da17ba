"""The frame of the classification page. The list itself lives in the visitor's browser."""

import flask

from vdexserver.lom.bindings import BINDINGS
from vdexserver.lom.profiles import get_profile, profile_ids
from vdexserver.web.http.responses import Response
from vdexserver.web.pages.page import Page
from vdexserver.web.pages.purposes import purposes

blueprint = flask.Blueprint("classification", __name__)


@blueprint.get("/classification")
def classification() -> Response:
    page = Page()
    return page.render(
        "classification.html",
        profiles=[get_profile(each) for each in profile_ids()],
        bindings=BINDINGS.values(),
        purposes=purposes(page),
    )
