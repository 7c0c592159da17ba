"""The frame of the classification page. The list itself lives in the visitor's browser."""

from typing import Any

import flask
from flask import Response

from vdexserver.lom.bindings import BINDINGS
from vdexserver.lom.profiles import all_profiles
from vdexserver.web.api.classification import answer_classification
from vdexserver.web.context import current
from vdexserver.web.pages.page import Page
from vdexserver.web.pages.purposes import purposes

blueprint = flask.Blueprint("classification", __name__)


@blueprint.get("/classification")
def classification() -> Response:
    """Show the page that static/js/pages/classification.js fills in."""
    page = Page()
    return page.render("classification.html", purposes=purposes(page), **xml_choices())


@blueprint.post("/classification")
def xml_to_copy() -> Response:
    """Give the XML that the page offers to copy. Unlike the API, it cites no loopback address."""
    return answer_classification(is_look_up=False)


def xml_choices() -> dict[str, Any]:
    """Give a template the profiles and the bindings to choose from."""
    return {"profiles": all_profiles(current().catalogue.settings).values(), "bindings": BINDINGS.values()}
