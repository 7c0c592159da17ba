"""The frame of the classification page. The list itself lives in the visitor's browser."""

from typing import Any

import flask
from flask import Response

from vdexserver.lom.bindings import BINDINGS
from vdexserver.lom.profiles import get_profile, profile_ids
from vdexserver.web.pages.page import Page
from vdexserver.web.pages.purposes import purposes

blueprint = flask.Blueprint("classification", __name__)


@blueprint.get("/classification")
def classification() -> Response:
    """Show the page that static/js/pages/classification.js fills in."""
    page = Page()
    return page.render("classification.html", purposes=purposes(page), **xml_choices())


def xml_choices() -> dict[str, Any]:
    """Give a template the profiles and the bindings to choose from."""
    return {"profiles": list(map(get_profile, profile_ids())), "bindings": BINDINGS.values()}
