"""The page that takes a lesson to a valid, classified record.

The server keeps nothing. The form carries the lesson's text and the one XML file that is changed, so a
package, which may be large, is sent only twice: to be read, and for the download.
"""

import base64
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple

import flask
from flask import Response

from vdexserver.catalogue.examples import example_lesson
from vdexserver.lom.check import check_each
from vdexserver.lom.choices import Choice, choosable_term
from vdexserver.lom.classify import copy_of
from vdexserver.lom.classify.draft import Draft
from vdexserver.lom.classify.form import RecordForm
from vdexserver.lom.classify.lesson import Lesson, lesson_of, pasted_lesson
from vdexserver.lom.classify.new_record import kind_of
from vdexserver.lom.classify.own_record import Material, XmlFile, open_material, reopened
from vdexserver.lom.classify.texts import as_language
from vdexserver.lom.profiles import BASE_PROFILE, Profile, all_profiles, get_profile
from vdexserver.lom.questions import questions
from vdexserver.model.errors import BadRequest, NotFound, TooLarge, VdexserverError
from vdexserver.model.languages import known_languages, primary_language
from vdexserver.model.messages import Message
from vdexserver.model.term import Path, Term
from vdexserver.model.text import printable
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.proposals import Proposal
from vdexserver.proposals.paths import PathFitter
from vdexserver.web.http.uploads import Upload, form_upload
from vdexserver.web.pages.attachments import attachment
from vdexserver.web.pages.page import Page
from vdexserver.web.pages.term_options import TermOptions, ticked_choices

blueprint = flask.Blueprint("classify", __name__)

_LONGEST_NAME = 200


class TermGroup(NamedTuple):
    """The terms under one question: those proposed, and those that the visitor searched for."""

    key: str
    vocabularies: list[Vocabulary]
    proposals: list[Proposal]
    added: list[tuple[Vocabulary, Path]]
    is_answered: bool = False  # whether the record has all that was proposed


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
        sent = form_upload()
    except VdexserverError as error:
        # A form that is too large cannot be read again.
        return page.render("classify.html", error.status, refusal=error, sent={})
    try:
        with _material(page, sent) as material:
            lesson = _lesson(page, material)
            if _is_fresh() and not material.is_writable and not lesson.text:
                return _ask_for_text(page, material)
            draft = Draft(
                page.catalogue,
                material,
                lesson,
                asked=_asked_profile(page),
                usual=_usual_profile(page, lesson),
                base_url=page.context.addresses.base,
            )
            return _answer(page, draft, _carried(page, material, sent))
    except VdexserverError as error:
        return _render(page, error.status, refusal=error)


@blueprint.route("/classify/term", methods=["GET", "POST"])
def ticked_term() -> Response:
    """Give one more row, for a term that was searched for. Its path fits the form, if that is sent."""
    page = Page()
    form_upload()
    vocabulary = page.catalogue.vocabulary(page.context.required("vocabulary"))
    term = choosable_term(page.catalogue, vocabulary, page.context.required("id"))
    text = flask.request.form.get("text", "")[: page.catalogue.settings.max_text_length]
    fitter = PathFitter(page.catalogue.settings, text, _terms(page, ticked_choices()))
    return page.render(
        "classify_term.html",
        vocabulary=vocabulary,
        path=fitter.path(vocabulary, term),
        purpose=page.context.text("purpose"),
        options=TermOptions(page, folds_paths=True),
    )


@contextmanager
def _material(page: Page, sent: Upload | None) -> Iterator[Material]:
    """Open the file that was sent, or else make do with what the form carries of it."""
    fields = flask.request.form
    name = printable(fields.get("name", "")[:_LONGEST_NAME])
    if sent and ("text" not in fields or sent.name == name):
        with open_material(sent.content, page.catalogue.settings, sent.name) as material:
            yield material
    elif "document" in fields:
        yield reopened(XmlFile(_decoded(fields["document"]), name))
    else:
        yield Material(name, is_writable="packed" in fields)


def _decoded(carried: str) -> bytes:
    try:
        return base64.b64decode(carried, validate=True)
    except ValueError:
        raise BadRequest(Message("The form was damaged on its way. Start again.")) from None


def _lesson(page: Page, material: Material) -> Lesson:
    """Read the lesson from the form if it was read before, and else from the file and the pasted text."""
    fields, settings = flask.request.form, page.catalogue.settings
    if "text" in fields:
        lesson = pasted_lesson(fields["text"], settings)
        return Lesson("", as_language(fields.get("language")) or lesson.language, lesson.text)
    pasted = pasted_lesson(fields.get("pasted", ""), settings, [page.interface])
    read = lesson_of(material, settings)
    text = f"{pasted.text}\n{read.text}".strip()[: settings.max_text_length]
    return Lesson(read.title or pasted.title, pasted.language or read.language, text)


def _is_fresh() -> bool:
    """Tell whether the lesson has just been given, so that the form is yet to be shown."""
    return "text" not in flask.request.form and "download" not in flask.request.form


def _ask_for_text(page: Page, material: Material) -> Response:
    if not material.file:
        raise BadRequest(Message("Choose a file, or paste a text."))
    return _render(page, unread=material.file)


def _answer(page: Page, draft: Draft, carried: dict[str, str]) -> Response:
    """Write the form into the draft, and give the download or else the form again."""
    fields, material = flask.request.form, draft.material
    repairs, mends = draft.repairs(), _is_fresh() or "mend" in fields
    if repairs and mends:
        draft.mend()
    choices = ticked_choices()
    form = RecordForm(draft, _answers(draft.profile), choices)
    obstacle = _obstacle(draft, form) if "download" in fields else None
    if "download" in fields and not obstacle:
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
        mends=mends,
        obstacle=obstacle,
        # The script asks for the verdict alone, and keeps the terms that it has.
        groups=[] if "live" in fields else _groups(page, draft, choices),
        carried=carried,
        profiles=_profiles_to_offer(page, material),
        languages=known_languages(),
        options=TermOptions(page, folds_paths=True),
    )


def _answers(profile: Profile) -> dict[str, str] | None:
    if _is_fresh():
        return None
    fields = flask.request.form
    return {number: fields[f"set:{number}"] for number in profile.elements if f"set:{number}" in fields}


def _profiles_to_offer(page: Page, material: Material) -> list[Profile]:
    if material.own or kind_of(material).exclusive:
        return []
    return list(all_profiles(page.catalogue.settings).values())


def _asked_profile(page: Page) -> Profile | None:
    asked = page.context.text("profile") or flask.request.form.get("profile")
    return get_profile(asked, page.catalogue.settings) if asked else None


def _usual_profile(page: Page, lesson: Lesson) -> Profile:
    """Choose the profile whose vocabularies are in the lesson's language, or else in the visitor's."""
    for language in filter(None, (lesson.language, page.interface)):
        for vocabulary in page.catalogue.taxonomies:
            profile = vocabulary.settings.profile
            if profile != BASE_PROFILE and vocabulary.default_language == primary_language(language):
                return get_profile(profile, page.catalogue.settings)
    return get_profile(BASE_PROFILE)


def _obstacle(draft: Draft, form: RecordForm) -> str | None:
    """Say what stands in the way of the download. That the record is not valid does not."""
    if form.is_refused:
        return Message("Nothing was downloaded. First correct what is marked.")
    if "packed" in flask.request.form and not draft.material.package:
        return Message("Choose {file} again, to have the record written into it.", file=draft.material.file)
    if not draft.paths and draft.own.document.content == draft.original:
        return Message("No term is ticked. Tick at least one.")
    return None


def _groups(page: Page, draft: Draft, choices: Sequence[Choice]) -> list[TermGroup]:
    """Sort the proposals and the other ticked terms by question. The last group takes any term."""
    groups = []
    for key, among, proposals in questions(page.catalogue, draft.lesson.text, draft.profile, page.languages):
        new = [one for one in proposals if not _is_present(draft, one)]
        if among:
            groups.append(TermGroup(key, among, new, [], is_answered=bool(proposals) and not new))
    proposed = {(one.vocabulary, one.term) for group in groups for one in group.proposals}
    groups.append(TermGroup("other", [], [], []))
    ticked = _terms(page, choices)
    fitter = draft.path_fitter(ticked)
    for vocabulary, term in ticked:
        if (vocabulary, term) not in proposed:
            group = next((group for group in groups if vocabulary in group.vocabularies), groups[-1])
            group.added.append((vocabulary, fitter.path(vocabulary, term)))
    return groups


def _is_present(draft: Draft, proposal: Proposal) -> bool:
    try:
        return draft.classifier.has_term(proposal.vocabulary, proposal.term)
    except BadRequest:
        return False  # The record cannot cite it, and ticking it will say why.


def _terms(page: Page, choices: Sequence[Choice]) -> list[tuple[Vocabulary, Term]]:
    """Find the ticked terms. One that is no longer served is left out."""
    terms = []
    for choice in choices[: page.catalogue.settings.max_classification_terms]:
        vocabulary = page.catalogue.vocabularies.get(choice.vocabulary)
        if vocabulary and (term := vocabulary.find(choice.id)):
            terms.append((vocabulary, term))
    return terms


def _carried(page: Page, material: Material, sent: Upload | None) -> dict[str, str]:
    """Give the hidden fields from which the next request knows the material without its file."""
    fields = flask.request.form
    carried = {"name": material.file}
    if document := material.own.document if material.own else material.manifest:
        carried["document"] = base64.b64encode(document.content).decode()
    if material.is_writable and (material.package or "packed" in fields):
        carried["packed"] = "1"
    if "flawed" in fields or (sent and _is_fresh() and _has_flawed_parts(page, material, sent)):
        carried["flawed"] = "1"
    return carried


def _has_flawed_parts(page: Page, material: Material, sent: Upload) -> bool:
    """Tell whether the records of a package's items or files have errors, which the form cannot answer."""
    if not material.manifest:
        return False
    own = material.own and (material.own.document.file, material.own.lom.root.line)
    reports = check_each(page.catalogue, sent.content, name=sent.name, base_url=page.context.addresses.base)
    with suppress(TooLarge):
        return any(one.profile and not one.valid and (one.file, one.line) != own for one in reports)
    return False


def _render(page: Page, status: int = 200, **values: Any) -> Response:
    return page.render("classify.html", status, sent=flask.request.form, **values)
