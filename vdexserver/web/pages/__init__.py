"""The HTML pages. They are whole without JavaScript; static/ makes them quicker."""

import flask

from vdexserver.web.pages import (
    alphabet,
    check,
    classification,
    classify,
    coverage,
    home,
    propose,
    reference,
    resolve,
    search,
    translation,
    vocabulary,
)
from vdexserver.web.pages.errors import error_page
from vdexserver.web.pages.term import term_page
from vdexserver.web.pages.vocabulary import vocabulary_page

__all__ = ["blueprint", "error_page", "term_page", "vocabulary_page"]

blueprint = flask.Blueprint("pages", __name__)
for _module in (
    home,
    search,
    propose,
    resolve,
    vocabulary,
    alphabet,
    coverage,
    classification,
    classify,
    check,
    reference,
    translation,
):
    blueprint.register_blueprint(_module.blueprint)
