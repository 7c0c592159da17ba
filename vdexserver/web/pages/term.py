"""A term's page."""

from vdexserver.model.languages import pick_text
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.http.responses import Response
from vdexserver.web.pages import picture
from vdexserver.web.pages.page import Page, Pager, Text
from vdexserver.web.pages.paths import list_paths
from vdexserver.web.pages.snippet import snippet
from vdexserver.web.pages.tree import MOST_SIBLINGS, Tree


def term_page(vocabulary: Vocabulary, term: Term) -> Response:
    page = Page()
    paths = list_paths(vocabulary, term, page.context.texts("via"))
    path = paths.chosen.path
    tree = Tree(page, vocabulary, path, page.context.number("offset", 0, 0))
    language = tree.language
    narrower = tree.children(len(path)) if path else ()
    start = tree.offset // MOST_SIBLINGS * MOST_SIBLINGS if tree.offset < len(narrower) else 0
    related = vocabulary.by_caption(term.related, language)
    description = pick_text(term.descriptions, language, vocabulary.default_language)

    def url_of(neighbour: Term) -> str:
        """A step up or down stays on the chosen path, so that the XML does too."""
        if term in neighbour.broader:
            return page.path_url(vocabulary, (*path, neighbour))
        if neighbour in path[-2:-1]:
            return page.path_url(vocabulary, path[:-1])
        return page.term_url(vocabulary, neighbour)

    return page.render(
        "term.html",
        vocabulary=vocabulary,
        term=term,
        tree=tree,
        paths=paths,
        url_of=url_of,
        narrower=narrower,
        pager=Pager(start, MOST_SIBLINGS, len(narrower)),
        related=related,
        # Where the description holds the regions, the page shows those instead.
        description=Text(*description) if description and not term.scopes else None,
        snippet=snippet(page, vocabulary, path) if term.selectable and path else None,
        picture=picture.draw(
            term, term.broader, narrower, related, lambda each: vocabulary.caption(each, language)[0]
        ),
        picture_size=(picture.WIDTH, picture.NODE_HEIGHT),
    )
