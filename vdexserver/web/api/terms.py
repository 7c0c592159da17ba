"""Terms: one, several, the children of one, a tree, a graph, and the records under one."""

from collections.abc import Sequence
from typing import NamedTuple

import flask
from flask import Response

from vdexserver.answers.lists import Json
from vdexserver.answers.terms import TermWriter
from vdexserver.holdings.counting import UNUSED
from vdexserver.model.errors import BadRequest
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.context import Context, current
from vdexserver.web.http.responses import json_response

blueprint = flask.Blueprint("terms", __name__)

# JSON parsers, ours too, give up on much deeper nesting.
MAX_TREE_DEPTH = 100


@blueprint.get("/vocabularies/<vocabulary_id>/terms")
def terms(vocabulary_id: str) -> Response:
    """List the terms that `id` names, or all."""
    context = current()
    vocabulary = context.catalogue.vocabulary(vocabulary_id)
    wanted = [vocabulary.term(term_id) for term_id in context.texts("id")]
    return context.paged(wanted or list(vocabulary.terms.values()), context.writer(vocabulary).refs)


@blueprint.get("/vocabularies/<vocabulary_id>/terms/<identifier:term_id>")
def term(vocabulary_id: str, term_id: str) -> Response:
    """Give one term, with its captions, neighbours and paths."""
    context = current()
    vocabulary = context.catalogue.vocabulary(vocabulary_id)
    return json_response(context.writer(vocabulary).term(vocabulary.term(term_id)))


@blueprint.get("/vocabularies/<vocabulary_id>/children")
def children(vocabulary_id: str) -> Response:
    """List the terms below one, or the top level."""
    context = current()
    vocabulary = context.catalogue.vocabulary(vocabulary_id)
    writer, scope = context.writer(vocabulary), context.scope()
    parent = _optional_term(context, vocabulary, "id")
    grandparent = _optional_term(context, vocabulary, "via")
    below = vocabulary.children(parent, writer.language, scope, grandparent)

    def write(page: Sequence[Term]) -> list[Json]:
        refs = writer.scoped_refs(page, scope)
        if parent is None:
            for ref, term in zip(refs, page, strict=True):
                if term in vocabulary.unplaced:
                    ref["unplaced"] = True
        return refs

    return context.paged(below, write)


@blueprint.get("/vocabularies/<vocabulary_id>/tree")
def tree(vocabulary_id: str) -> Response:
    """Give the terms below one, nested."""
    context = current()
    vocabulary = context.catalogue.vocabulary(vocabulary_id)
    depth = context.number("depth", 0, 1)
    start = _optional_term(context, vocabulary, "id")
    most = context.settings.max_answer_terms
    items, cut = _grow(context.writer(vocabulary), start, context.scope(), depth, most)
    if cut and (depth or not items):
        detail = (
            f"The tree has over {most} terms (max_answer_terms) or {MAX_TREE_DEPTH} levels. "
            "Lower depth, or page through /children."
        )
        raise BadRequest(detail, code="too-large")
    return json_response({"items": items, "truncated": cut})


@blueprint.get("/vocabularies/<vocabulary_id>/graph")
def graph(vocabulary_id: str) -> Response:
    """Give the terms and relationships within a few steps of one."""
    from vdexserver.formats.skos.relationship_graph import relationship_graph

    context = current()
    vocabulary = context.catalogue.vocabulary(vocabulary_id)
    writer = context.writer(vocabulary)
    start = _optional_term(context, vocabulary, "id")
    nodes, edges = relationship_graph(vocabulary).neighbourhood(
        [start] if start else vocabulary.children(None, writer.language),
        context.number("depth", 1, 1),
        context.settings.max_answer_terms,
    )
    listed = [{"source": edge.source.id, "type": edge.type, "target": edge.target.id} for edge in edges]
    return json_response({"nodes": writer.refs(nodes), "edges": listed})


@blueprint.get("/vocabularies/<vocabulary_id>/records")
def records(vocabulary_id: str) -> Response:
    """List the records of a term and of those below it, or all that cite the vocabulary."""
    context = current()
    vocabulary, holdings = context.catalogue.vocabulary(vocabulary_id), context.catalogue.holdings
    usage = holdings.usage(vocabulary) or UNUSED
    numbers = usage.of(_optional_term(context, vocabulary, "id")).numbers
    return context.paged(numbers, lambda page: [holdings.resource(number)._asdict() for number in page])


def _optional_term(context: Context, vocabulary: Vocabulary, name: str) -> Term | None:
    term_id = context.text(name)
    return vocabulary.term(term_id) if term_id else None


class _TreeBranch(NamedTuple):
    """A term in a growing tree, with the list that takes the Refs of its children."""

    term: Term | None
    parent: Term | None
    children: list[Json]


def _grow(
    writer: TermWriter, start: Term | None, scope: str | None, depth: int, most: int
) -> tuple[list[Json], bool]:
    """Nest whole levels down to `depth` (0 for all), and tell whether a limit stopped that sooner."""
    top = _TreeBranch(start, None, [])
    level, levels_done = [top], 0
    while level and (not depth or levels_done < depth):
        below: list[tuple[_TreeBranch, Sequence[Term]]] = []
        for branch in level:
            children = writer.vocabulary.children(branch.term, writer.language, scope, branch.parent)
            most -= len(children)
            if most < 0 or (children and levels_done == MAX_TREE_DEPTH):
                return top.children, True
            below.append((branch, children))
        level, levels_done = [], levels_done + 1
        for branch, children in below:
            for ref, child in zip(writer.scoped_refs(children, scope), children, strict=True):
                ref["children"] = []
                branch.children.append(ref)
                level.append(_TreeBranch(child, branch.term, ref["children"]))
    return top.children, False
