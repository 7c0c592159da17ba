"""A concept's label and its neighbours, near and far."""

from collections import deque
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

import flask
from flask import Response

from vdexserver.answers.lists import Json
from vdexserver.model.addresses import Addresses
from vdexserver.model.cycles import closing_links
from vdexserver.model.languages import NOT_LANGUAGES
from vdexserver.model.term import Path, Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.context import Context, current
from vdexserver.web.skosmos.answers import answer, asked_size, check_size
from vdexserver.web.skosmos.uris import find_concept

blueprint = flask.Blueprint("concepts", __name__)

PAGE_THROUGH_CHILDREN = "Page through the children in /api/v1."

Onward = Callable[[Term], Sequence[Term]]


def notation(term: Term) -> dict[str, str]:
    """Give the code that clients show before the label, if the term has one."""
    codes = term.codes()
    return {"notation": codes[0]} if codes else {}


class ConceptWriter(NamedTuple):
    vocabulary: Vocabulary
    language: str
    addresses: Addresses

    @classmethod
    def requested(cls, context: Context, vocabulary_id: str) -> "ConceptWriter":
        vocabulary = context.catalogue.vocabulary(vocabulary_id)
        return cls(vocabulary, vocabulary.language_for(context.languages()), context.addresses)

    def uri(self, term: Term) -> str:
        return self.addresses.term_uri(self.vocabulary, term)

    def ref(self, term: Term, label_key: str = "prefLabel") -> Json:
        return {"uri": self.uri(term), label_key: self.vocabulary.caption(term, self.language)[0]}

    def node(self, term: Term, label_key: str = "prefLabel") -> Json:
        """Write a concept as a line in a tree."""
        return self.ref(term, label_key) | {"hasChildren": bool(term.narrower)} | notation(term)

    def children(self, term: Term | None) -> Sequence[Term]:
        return self.vocabulary.children(term, self.language)


@blueprint.get("/label")
@blueprint.get("/<vocabulary_id>/label")
def label(vocabulary_id: str | None = None) -> Response:
    """Give a concept's caption and synonyms."""
    writer, term = _concept(vocabulary_id)
    body = writer.ref(term)
    shown = (writer.language, *NOT_LANGUAGES)
    if others := [text for text, language in term.alt_labels() if language in shown]:
        body["altLabel"] = others
    return answer(body, writer.language)


@blueprint.get("/<vocabulary_id>/<any(broader, narrower, related, children):relation>")
def neighbours(vocabulary_id: str, relation: str) -> Response:
    """List the concepts one step from a concept."""
    writer, term = _concept(vocabulary_id)
    others = getattr(term, relation) if relation in ("broader", "related") else writer.children(term)
    check_size(current(), len(others), PAGE_THROUGH_CHILDREN)
    key, write = ("narrower", writer.node) if relation == "children" else (relation, writer.ref)
    return answer({"uri": writer.uri(term), key: [write(other) for other in others]}, writer.language)


@blueprint.get("/<vocabulary_id>/<any(broaderTransitive, narrowerTransitive):relation>")
def transitive(vocabulary_id: str, relation: str) -> Response:
    """List all concepts above or below a concept."""
    context = current()
    writer, term = _concept(vocabulary_id)
    step = relation.removesuffix("Transitive")
    onward = writer.children if step == "narrower" else parents_towards(writer.vocabulary.first_path(term))
    links = closure(term, onward, asked_size(context, "limit"))
    check_size(context, max(len(links), sum(map(len, links.values()))), "Ask for fewer with limit.")
    uris = {concept: writer.uri(concept) for concept in links}
    concepts = {
        uris[concept]: writer.ref(concept) | ({step: [uris[other] for other in others]} if others else {})
        for concept, others in links.items()
    }
    keys = {relation: {"@id": f"skos:{relation}", "@container": "@index"}}
    return answer({"uri": uris[term], relation: concepts}, writer.language, keys)


@blueprint.get("/<vocabulary_id>/hierarchy")
def hierarchy(vocabulary_id: str) -> Response:
    """Give what a tree needs to open at a concept: the top level, and its ancestors with their children."""
    context = current()
    writer, term = _concept(vocabulary_id)
    too_many = context.settings.max_answer_terms + 1
    ancestors = closure(term, parents_towards(writer.vocabulary.first_path(term)), too_many)
    tops = writer.children(None)
    size = len(tops) + sum(1 + len(ancestor.narrower) for ancestor in ancestors)
    check_size(context, size, PAGE_THROUGH_CHILDREN)
    scheme = context.addresses.scheme_uri(writer.vocabulary)
    concepts = {writer.uri(top): writer.node(top) | {"top": scheme, "tops": [scheme]} for top in tops}
    for ancestor, parents in ancestors.items():
        concept = concepts.setdefault(writer.uri(ancestor), writer.node(ancestor))
        if parents:
            concept["broader"] = [writer.uri(parent) for parent in parents]
        if ancestor.narrower:
            concept["narrower"] = [writer.node(child, "label") for child in writer.children(ancestor)]
    keys = {"broaderTransitive": {"@id": "skos:broaderTransitive", "@container": "@index"}}
    return answer({"uri": writer.uri(term), "broaderTransitive": concepts}, writer.language, keys)


def _concept(vocabulary_id: str | None) -> tuple[ConceptWriter, Term]:
    """Find the concept that `uri` names, in one vocabulary or in any."""
    context = current()
    catalogue = context.catalogue
    holders = [catalogue.vocabulary(vocabulary_id)] if vocabulary_id else catalogue.vocabularies.values()
    vocabulary, term = find_concept(context.required("uri"), holders, context.addresses)
    return ConceptWriter.requested(context, vocabulary.id), term


def parents_towards(path: Path) -> Onward:
    """Order each term's parents so that the one on this path comes first.

    Clients show the chain of first parents as the term's path, so that chain must be a true one.
    """
    parent_on_path = {child: parent for parent, child in pairwise(path)}
    return lambda term: sorted(term.broader, key=lambda parent: parent is not parent_on_path.get(term))


def closure(start: Term, onward: Onward, limit: int) -> dict[Term, list[Term]]:
    """Collect the nearest `limit` terms, each with its links. No link leaves them or closes a cycle."""
    links: dict[Term, Sequence[Term]] = {}
    pending = deque([start])
    while pending and len(links) < limit:
        if (term := pending.popleft()) not in links:
            links[term] = onward(term)
            pending += links[term]
    # An identifier that is nested twice can make a term its own ancestor.
    closing = set(closing_links([start], links))
    return {
        term: [other for other in others if other in links and (term, other) not in closing]
        for term, others in links.items()
    }
