"""The page that takes a lesson to a valid, classified record."""

from typing import Any

import flask
from flask import Response

from vdexserver.catalogue.examples import example_lesson
from vdexserver.lom.choices import choosable_term
from vdexserver.lom.classify.copies import copy_of
from vdexserver.lom.classify.draft import Draft
from vdexserver.lom.classify.form import RecordForm
from vdexserver.lom.classify.lesson import Lesson
from vdexserver.lom.classify.material import Material
from vdexserver.lom.classify.new_record import kind_of
from vdexserver.lom.profiles import BASE_PROFILE, Profile, all_profiles, get_profile
from vdexserver.model.errors import BadRequest, NotFound, VdexserverError
from vdexserver.model.languages import known_languages, primary_language
from vdexserver.model.messages import Message
from vdexserver.proposals.paths import PathFitter
from vdexserver.web.http.responses import attachment
from vdexserver.web.http.uploads import form_upload
from vdexserver.web.pages.classify_fields import SentForm
from vdexserver.web.pages.classify_terms import served_terms, term_groups
from vdexserver.web.pages.page import Page
from vdexserver.web.pages.term_options import TermOptions, ticked_choices

blueprint = flask.Blueprint("classify", __name__)


@blueprint.get("/classify")
def start() -> Response:
    """Ask for a file or a text."""
    return _render(Page())


@blueprint.get("/classify/example")
def example() -> Response:
    """Give the example lesson, in the interface's language."""
    page = Page()
    if not page.catalogue.settings.examples:
        raise NotFound(Message("This server offers no examples."))
    disposition = {"Content-Disposition": "attachment; filename=example.zip"}
    return Response(example_lesson([page.interface]), headers=disposition, content_type="application/zip")


@blueprint.post("/classify")
def work() -> Response:
    """Show the questions and the form for a lesson, or after `download` give its classified copy."""
    page = Page()
    try:
        sent = SentForm(page)
    except VdexserverError as error:
        # A form that is too large cannot be read again.
        return page.render("classify.html", error.status, refusal=error, sent={})
    try:
        with sent.material() as material:
            return _answer(page, sent, material)
    except VdexserverError as error:
        return _render(page, error.status, refusal=error, refused_file=sent.has_file and sent.is_first)


@blueprint.route("/classify/term", methods=["GET", "POST"])
def ticked_term() -> Response:
    """Give one more row, for a term that was searched for. Its path fits the form, if that is sent."""
    page = Page()
    form_upload()
    vocabulary = page.catalogue.vocabulary(page.context.required("vocabulary"))
    term = choosable_term(page.catalogue, vocabulary, page.context.required("id"))
    text = flask.request.form.get("text", "")[: page.catalogue.settings.max_text_length]
    fitter = PathFitter(page.catalogue.settings, text, served_terms(page, ticked_choices()))
    return page.render(
        "classify_term.html",
        vocabulary=vocabulary,
        path=fitter.path(vocabulary, term),
        purpose=page.context.text("purpose"),
        options=TermOptions(page, folds_paths=True),
    )


def _answer(page: Page, sent: SentForm, material: Material) -> Response:
    """Start the material's record, or ask for the text of a file that gives none."""
    lesson = sent.lesson(material)
    if sent.is_first and not material.is_writable and not lesson.text:
        if not material.file:
            raise BadRequest(Message("Choose a file, or paste a text."))
        return _render(page, unread=material.file)
    draft = Draft(
        page.catalogue,
        material,
        lesson,
        asked=sent.profile(),
        usual=_usual_profile(page, lesson),
        base_url=page.context.addresses.base,
    )
    return _download_or_worksheet(page, sent, draft)


def _download_or_worksheet(page: Page, sent: SentForm, draft: Draft) -> Response:
    """Write the form into the draft, and give the download or else the form again."""
    material, choices = draft.material, ticked_choices()
    repairs = draft.gaps.repairs()
    if repairs and sent.mends:
        draft.mend()
    form = RecordForm(draft, sent.answers(draft.profile), choices)
    obstacle = _obstacle(sent, draft, form) if sent.wants_download else None
    if sent.wants_download and not obstacle:
        change = "classified" if material.is_writable else "lom"
        return attachment(copy_of(draft), material.file or "lesson", change)
    # The captions are shown as they will be written: in the record's language, not the visitor's.
    page.languages = [draft.language] if draft.language else []
    return _render(
        page,
        400 if obstacle else 200,
        draft=draft,
        form=form,
        blanks=form.blanks([page.interface]),
        repairs=repairs,
        mends=sent.mends,
        obstacle=obstacle,
        groups=[] if sent.wants_verdict_only else term_groups(page, draft, choices),
        carried=sent.to_carry(material),
        profiles=_profiles_to_offer(page, material),
        languages=known_languages(),
        options=TermOptions(page, folds_paths=True),
    )


def _profiles_to_offer(page: Page, material: Material) -> list[Profile]:
    if material.own or kind_of(material).exclusive:
        return []
    return list(all_profiles(page.catalogue.settings).values())


def _usual_profile(page: Page, lesson: Lesson) -> Profile:
    """Choose the profile whose vocabularies are in the lesson's language, or else in the visitor's."""
    for language in filter(None, (lesson.language, page.interface)):
        for vocabulary in page.catalogue.taxonomies:
            profile = vocabulary.settings.profile
            if profile != BASE_PROFILE and vocabulary.default_language == primary_language(language):
                return get_profile(profile, page.catalogue.settings)
    return get_profile(BASE_PROFILE)


def _obstacle(sent: SentForm, draft: Draft, form: RecordForm) -> str | None:
    """Say what stands in the way of the download. That the record is not valid does not."""
    if form.is_refused:
        return Message("Nothing was downloaded. First correct what is marked.")
    if sent.was_package and not draft.material.package:
        return Message("Choose {file} again, to have the record written into it.", file=draft.material.file)
    if not draft.paths and draft.content == draft.original:
        return Message("No term is ticked. Tick at least one.")
    return None


def _render(page: Page, status: int = 200, **values: Any) -> Response:
    return page.render("classify.html", status, sent=flask.request.form, **values)
