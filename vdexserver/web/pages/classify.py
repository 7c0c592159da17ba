"""The page that classifies a dropped record or package. The file comes along with every request."""

from typing import TYPE_CHECKING

import flask
from flask import Response

from vdexserver.lom.choices import choosable_term
from vdexserver.lom.classify import classify
from vdexserver.lom.classify.classifier import Classifier
from vdexserver.lom.classify.own_record import open_own_record
from vdexserver.model.errors import Unreadable, VdexserverError
from vdexserver.web.http.uploads import Upload, upload
from vdexserver.web.pages.attachments import attachment
from vdexserver.web.pages.page import Page
from vdexserver.web.pages.term_options import TermOptions, ticked_choices

if TYPE_CHECKING:
    from vdexserver.search.hits import Hit

blueprint = flask.Blueprint("classify", __name__)

_MOST_PROPOSALS = 12


@blueprint.get("/classify")
def form() -> Response:
    return Page().render("classify.html")


@blueprint.post("/classify")
def classify_upload() -> Response:
    """Show the proposals for the form's file, or after `download` give it back with the ticked terms."""
    page = Page()
    try:
        with upload() as given:
            return _download(page, given) if "download" in flask.request.form else _proposals(page, given)
    except VdexserverError as error:
        line = error.line if isinstance(error, Unreadable) else None
        return page.render("classify.html", error.status, refusal=error, line=line)


@blueprint.get("/classify/term")
def ticked_term() -> Response:
    """Give one more row for the list, for a term that the visitor found by searching."""
    page = Page()
    vocabulary = page.catalogue.vocabulary(page.context.required("vocabulary"))
    term = choosable_term(page.catalogue, vocabulary, page.context.required("id"))
    return page.render("classify_term.html", vocabulary=vocabulary, term=term, options=TermOptions(page))


def _proposals(page: Page, given: Upload) -> Response:
    with open_own_record(given.content, page.catalogue.settings, given.name) as own:
        classifier = Classifier(page.catalogue, own, given.profile, page.context.addresses.base)
    # The captions are shown as they will be written: in the record's language, not the visitor's.
    page.languages = classifier.languages
    return page.render(
        "classify.html", classifier=classifier, hits=_new_terms(page, classifier), options=TermOptions(page)
    )


def _new_terms(page: Page, classifier: Classifier) -> list["Hit"]:
    text = classifier.about.text[: page.catalogue.settings.max_text_length]
    if not text:
        return []
    hits = page.catalogue.propose(text, languages=classifier.languages, limit=_MOST_PROPOSALS)
    return [hit for hit in hits if not classifier.has_term(hit.vocabulary, hit.term)]


def _download(page: Page, given: Upload) -> Response:
    base_url = page.context.addresses.base
    copy, _ = classify(
        page.catalogue, given.content, ticked_choices(), given.profile, name=given.name, base_url=base_url
    )
    return attachment(copy, given.name, "classified")
