"""What all answers share: a JSON-LD context, a limit on size, and errors in plain text."""

from collections.abc import Mapping

from flask import Response
from werkzeug.exceptions import HTTPException

from vdexserver.answers.lists import Json
from vdexserver.formats.skos.names import SKOS
from vdexserver.model.errors import BadRequest, VdexserverError
from vdexserver.model.languages import standard_tag
from vdexserver.web.context import Context
from vdexserver.web.http.problems import problem, problem_response
from vdexserver.web.http.responses import json_response

CONCEPT = "skos:Concept"
BASE_CONTEXT = {"skos": SKOS, "uri": "@id", "type": "@type"}

_ONKI = "http://schema.onki.fi/onki#"
_KEYS: dict[str, object] = {
    **{key: f"skos:{key}" for key in ("prefLabel", "altLabel")},
    **{key: {"@id": f"skos:{key}", "@type": "@id"} for key in ("broader", "narrower", "related")},
    "topConceptOf": {"@id": "skos:topConceptOf", "@type": "@id"},
    "notation": {"@id": "skos:notation", "@language": None},
    "topconcepts": "skos:hasTopConcept",
    "label": "http://www.w3.org/2000/01/rdf-schema#label",
    "title": "http://purl.org/dc/terms/title",
    "@vocab": _ONKI,
}


def answer(body: Json, language: str | None, keys: Mapping[str, object] | None = None) -> Response:
    """Answer with JSON-LD. `keys` explains those of the body's keys that only this route has."""
    context = {**BASE_CONTEXT, **_KEYS, **(keys or {}), "@language": language and standard_tag(language)}
    return json_response({"@context": context, "uri": "", **body})


def asked_size(context: Context, name: str) -> int:
    """Read how many terms a client wants, where 0 is all. One past the limit is enough to refuse them."""
    too_many = context.settings.max_answer_terms + 1
    return min(context.number(name, 0, 0) or too_many, too_many)


def check_size(context: Context, terms: int, remedy: str) -> None:
    """Refuse an answer of too many terms."""
    if terms > (most := context.settings.max_answer_terms):
        raise BadRequest(f"The answer has over {most} terms (max_answer_terms). {remedy}", code="too-large")


def error_response(error: VdexserverError | HTTPException) -> Response:
    """Answer an error in plain text, as Skosmos does."""
    details = problem(error)
    message = str(error) if isinstance(error, VdexserverError) else details["detail"]
    response = problem_response(error)
    response.set_data(f"{details['status']} {details['title']} : {message}")
    response.mimetype = "text/plain"
    return response
