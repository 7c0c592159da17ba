"""The page of search results."""

from functools import partial

import flask

from vdexserver.model.text import words
from vdexserver.web.http.responses import Response
from vdexserver.web.pages.marking import mark
from vdexserver.web.pages.page import Page, Pager
from vdexserver.web.pages.tree import Tree

blueprint = flask.Blueprint("search", __name__)

_HITS_A_PAGE = 25
_MOST_MARKED_WORDS = 20


@blueprint.get("/search")
def search() -> Response:
    page = Page()
    query, within = page.context.text("q") or "", page.context.text("vocabulary")
    offset = page.context.number("offset", 0, 0)
    vocabulary = page.catalogue.vocabulary(within) if within else None
    region = Tree(page, vocabulary).region if vocabulary else None
    hits, total = page.catalogue.search(
        query,
        [within] if within else [],
        scope=region,
        languages=page.languages,
        offset=offset,
        limit=_HITS_A_PAGE,
    )
    return page.render(
        "search.html",
        query=query,
        vocabulary=vocabulary,
        region=region,
        hits=hits,
        excerpts=[each for each in page.catalogue.vocabularies.values() if each.excerpt],
        pager=Pager(min(offset, total), _HITS_A_PAGE, total),
        mark=partial(mark, query_words=words(query)[:_MOST_MARKED_WORDS]),
    )
