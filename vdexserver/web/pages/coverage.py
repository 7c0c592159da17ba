"""The pages about a repository's resources: how they cover a vocabulary, and all those under one term."""

from typing import NamedTuple
from urllib.parse import quote

import flask
from flask import Response

from vdexserver.holdings.counting import UNUSED
from vdexserver.holdings.coverage import FEW_RECORDS, Branch, Coverage
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.pages.page import Page
from vdexserver.web.pages.tree import Tree

blueprint = flask.Blueprint("coverage", __name__)

_BRANCHES_A_PAGE = 50
_RESOURCES_A_PAGE = 100
# More blocks than these would be too narrow to point at.
_MOST_BLOCKS = 60


class Block(NamedTuple):
    """A part of a branch in the picture. It is as wide as its share of the terms."""

    branch: Branch | None  # None where it stands for the whole branch
    left: float  # these two in percent
    width: float


@blueprint.get("/vocabularies/<vocabulary_id>/coverage")
def coverage_page(vocabulary_id: str) -> Response:
    """Show which branches have resources and which have none, in the whole vocabulary or below `id`."""
    page = Page()
    vocabulary = page.catalogue.vocabulary(vocabulary_id)
    term, tree = _term_in_tree(page, vocabulary)
    usage = page.catalogue.holdings.usage(vocabulary)
    coverage = Coverage(vocabulary, usage or UNUSED, tree.language, tree.scope)
    if page.context.choice("format", ["html", "csv"]) == "csv":
        disposition = f"attachment; filename*=UTF-8''{quote(vocabulary.id, safe='')}-coverage.csv"
        return Response(coverage.as_csv(), headers={"Content-Disposition": disposition}, mimetype="text/csv")
    tops = coverage.children(term)
    pager = page.pager(len(tops), _BRANCHES_A_PAGE)
    branches = [coverage.branch(top) for top in tops[pager.offset : pager.end]]
    return page.render(
        "coverage.html",
        vocabulary=vocabulary,
        term=term,
        tree=tree,
        usage=usage,
        spread=coverage.spread(tops),
        rows=[(branch, _blocks(coverage, branch)) for branch in branches],
        pager=pager,
        empty=coverage.gaps(term, least=0, most=0),
        thin=coverage.gaps(term, least=1, most=FEW_RECORDS),
        few=FEW_RECORDS,
    )


@blueprint.get("/vocabularies/<vocabulary_id>/records")
def resources_page(vocabulary_id: str) -> Response:
    """List the resources under `id`, or all that cite the vocabulary."""
    page = Page()
    vocabulary, holdings = page.catalogue.vocabulary(vocabulary_id), page.catalogue.holdings
    term, tree = _term_in_tree(page, vocabulary)
    records = (holdings.usage(vocabulary) or UNUSED).of(term)
    pager = page.pager(records.total, _RESOURCES_A_PAGE)
    return page.render(
        "resources.html",
        vocabulary=vocabulary,
        term=term,
        tree=tree,
        records=records,
        resources=[holdings.resource(number) for number in records.numbers[pager.offset : pager.end]],
        pager=pager,
    )


def _term_in_tree(page: Page, vocabulary: Vocabulary) -> tuple[Term | None, Tree]:
    """Find the term that `id` names, if any, and open the tree at it."""
    term_id = page.context.text("id")
    term = vocabulary.term(term_id) if term_id else None
    return term, Tree(page, vocabulary, vocabulary.first_path(term) if term else ())


def _blocks(coverage: Coverage, branch: Branch) -> list[Block]:
    """Lay out the terms below a branch side by side. With none or too many, it is one block."""
    below = coverage.children(branch.term)
    if len(below) == 1 and below[0].narrower:  # one block would show nothing new
        below = coverage.children(below[0])
    if not 0 < len(below) <= _MOST_BLOCKS:
        return [Block(None, left=0, width=100)]
    parts = [coverage.branch(term) for term in below]
    terms = sum(part.spread.terms for part in parts)
    blocks, left = [], 0.0
    for part in parts:
        width = 100 * part.spread.terms / terms
        blocks.append(Block(part, left=round(left, 2), width=round(width, 2)))
        left += width
    return blocks
