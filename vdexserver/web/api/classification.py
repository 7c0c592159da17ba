"""LOM XML: the taxonPaths of a term, and whole classifications."""

import flask
from flask import Response

from vdexserver.answers.paths import taxonpath_json
from vdexserver.lom.bindings import get_binding
from vdexserver.lom.choices import Choice
from vdexserver.lom.classification import Remarks, build_classifications
from vdexserver.lom.taxonpath import find_paths
from vdexserver.model.errors import BadRequest
from vdexserver.model.languages import normalise_language
from vdexserver.web.context import current
from vdexserver.web.http.bodies import fields_of, json_body, optional_text, required_text
from vdexserver.web.http.negotiation import content_type
from vdexserver.web.http.responses import json_response

blueprint = flask.Blueprint("classification", __name__)

_KEYS = ("terms", "profile", "binding", "lang", "langs", "description", "keywords")


@blueprint.get("/vocabularies/<vocabulary_id>/taxonpath")
def taxonpath(vocabulary_id: str) -> Response:
    """Give the paths from the top down to the terms that `id` names, with their XML."""
    context = current()
    vocabulary = context.catalogue.vocabulary(vocabulary_id)
    as_xml = context.choice("format", ("json", "xml")) == "xml"
    term_ids = context.texts("id") or [context.required("id")]
    paths = find_paths(
        vocabulary,
        term_ids,
        context.texts("via"),
        ancestors=context.flag("ancestors", True),
        mappings=context.catalogue.mappings,
    )
    answer = taxonpath_json(
        vocabulary,
        paths,
        context.text("profile"),
        context.text("binding"),
        context.languages(),
        context.addresses,
        settings=context.catalogue.settings,
        one_root=as_xml,
    )
    if as_xml:
        return Response(answer["xml"] + "\n", content_type=content_type("vdex"))
    return json_response(answer)


@blueprint.post("/classification")
def classification() -> Response:
    """Give finished `classification` elements for the terms in the body."""
    return answer_classification(is_look_up=True)


def answer_classification(*, is_look_up: bool) -> Response:
    """Answer a request whose JSON body holds terms with their XML."""
    context = current()
    body = fields_of(json_body(), "The body", _KEYS)
    choices = read_choices(body.get("terms"), "The body")
    lang = optional_text(body.get("lang"), "lang")
    langs = [_language(tag) for tag in _texts(body.get("langs"), "langs")]
    xml = build_classifications(
        context.catalogue,
        choices,
        optional_text(body.get("profile"), "profile"),
        get_binding(optional_text(body.get("binding"), "binding")),
        langs or context.languages(lang),
        context.addresses,
        multilingual=bool(langs),
        remarks=_remarks(body, normalise_language(lang or "") or next(iter(langs), None)),
        is_look_up=is_look_up,
    )
    return json_response({"xml": xml})


def read_choices(terms: object, place: str) -> list[Choice]:
    """Read the `terms` of a request. `place` says where they were expected."""
    if not isinstance(terms, list):
        raise BadRequest(f'{place} needs "terms": a list such as [{{"vocabulary": "etb-lre", "id": "790"}}].')
    return [_choice(item, f"terms[{index}]") for index, item in enumerate(terms)]


def _choice(item: object, place: str) -> Choice:
    given = fields_of(item, place, Choice._fields)
    return Choice(
        required_text(given.get("vocabulary"), f"{place}.vocabulary"),
        required_text(given.get("id"), f"{place}.id"),
        _texts(given.get("via"), f"{place}.via"),
        optional_text(given.get("purpose"), f"{place}.purpose"),
    )


def _remarks(body: dict[str, object], language: str | None) -> Remarks:
    """Read the description and the keywords, leaving out what is blank or repeated."""
    description = optional_text(body.get("description"), "description") or ""
    keywords = dict.fromkeys(keyword.strip() for keyword in _texts(body.get("keywords"), "keywords"))
    return Remarks(description.strip(), list(filter(None, keywords)), language)


def _texts(value: object, place: str) -> list[str]:
    """Read a list of texts, for which a single text or null may stand."""
    if value is None:
        return []
    return [required_text(item, place) for item in (value if isinstance(value, list) else [value])]


def _language(tag: str) -> str:
    language = normalise_language(tag)
    if language is None:
        raise BadRequest(
            f'langs must be a list of language tags, such as ["es", "ca"]; {tag[:40]!r} is none.'
        )
    return language
