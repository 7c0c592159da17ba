"""The page of search results, which can be narrowed to a vocabulary and to one of its top terms."""

from collections.abc import Sequence
from typing import NamedTuple

import flask
from flask import Response
from markupsafe import Markup

from vdexserver.model.term import Path, Term
from vdexserver.model.text import words
from vdexserver.search.hits import Facet, Hit
from vdexserver.web.pages.marking import mark_starts, mark_words
from vdexserver.web.pages.page import Page, Pager
from vdexserver.web.pages.tree import Tree

blueprint = flask.Blueprint("search", __name__)

_HITS_A_PAGE = 25
_FEW_HITS = 5  # these are read sooner than narrowed
_MOST_MARKED_WORDS = 20


class Result(NamedTuple):
    """A hit as the page shows it."""

    hit: Hit
    path: Path
    query_words: Sequence[str]

    def mark_label(self, text: str) -> Markup:
        """Mark what was found in the term's own caption, synonym or code."""
        return mark_words(text, self.hit.marks) if self.hit.marks else mark_starts(text, self.query_words)

    def mark_ancestor(self, text: str) -> Markup:
        """Mark what was found in a caption of the path."""
        return mark_words(text, self.hit.marks)


@blueprint.get("/search")
def search() -> Response:
    """Show one page of hits, and the ways to narrow them."""
    page = Page()
    catalogue, context = page.catalogue, page.context
    query, offset = context.text("q") or "", context.number("offset", 0, 0)
    vocabulary_id, under_id = context.text("vocabulary"), context.text("under")
    vocabulary = catalogue.vocabulary(vocabulary_id) if vocabulary_id else None
    within = [vocabulary.id] if vocabulary else []
    under = vocabulary.term(under_id) if vocabulary and under_id else None
    # A link that narrows a search of all vocabularies says so, and then picks from the same hits.
    is_of_all = not vocabulary or bool(context.choice("from", ("all",)))
    region = None if is_of_all or not vocabulary else Tree(page, vocabulary).region

    (hits, total), facets = catalogue.narrow(
        query,
        [] if is_of_all else within,
        to=within,
        under=under_id,
        scope=region,
        languages=page.languages,
        offset=offset,
        limit=_HITS_A_PAGE,
    )
    if not under and sum(facet.total for facet in facets) <= _FEW_HITS:
        facets = []
    shown = [facet for facet in facets if vocabulary in (None, facet.vocabulary)]
    query_words = words(query)[:_MOST_MARKED_WORDS]
    return page.render(
        "search.html",
        query=query,
        vocabulary=vocabulary,
        under=under,
        region=region,
        results=[Result(hit, _path_of(hit, under), query_words) for hit in hits],
        is_of_all=is_of_all,
        facets=facets,
        branching=[facet for facet in shown if under or _is_branching(facet)],
        excerpts=[served for served in catalogue.vocabularies.values() if served.excerpt],
        pager=Pager(min(offset, total), _HITS_A_PAGE, total),
    )


def _is_branching(facet: Facet) -> bool:
    """Tell whether top terms divide a vocabulary's hits. In a flat list, each hit is its own top term."""
    return len(facet.tops) > 1 and any(count > 1 for _, count in facet.tops)


def _path_of(hit: Hit, under: Term | None) -> Path:
    """Choose the path to show: one through the term that the search is narrowed to, or else the first."""
    through = hit.vocabulary.hierarchy.paths(hit.term, 1, {under}) if under else []
    return through[0] if through else hit.vocabulary.first_path(hit.term)
