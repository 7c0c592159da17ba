"""A term's page."""

from collections.abc import Sequence
from functools import partial

from flask import Response

from vdexserver.catalogue.mappings import MappedTerm
from vdexserver.model.document import MappingType
from vdexserver.model.languages import pick_text
from vdexserver.model.mappings import mapping_type
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.pages import picture
from vdexserver.web.pages.page import Page, Pager, Text
from vdexserver.web.pages.paths import list_paths
from vdexserver.web.pages.snippet import snippet
from vdexserver.web.pages.tree import MOST_SIBLINGS, Tree

_MOST_RESOURCES = 20


def term_page(vocabulary: Vocabulary, term: Term) -> Response:
    """Render a term beside the tree, which is open along the path that `via` chooses."""
    page = Page()
    paths = list_paths(vocabulary, term, page.context.texts("via"))
    path = paths.chosen.path
    tree = Tree(page, vocabulary, path, page.context.number("offset", 0, 0))
    language = tree.language
    narrower = tree.children(len(path)) if path else ()
    start = tree.offset // MOST_SIBLINGS * MOST_SIBLINGS if tree.offset < len(narrower) else 0
    related = vocabulary.by_caption(term.related, language)
    description = pick_text(term.descriptions, language, vocabulary.default_language)
    successors = page.catalogue.mappings.successors(vocabulary, term)
    records = tree.usage.of(term) if tree.usage else None
    listed = records.numbers[:_MOST_RESOURCES] if records else ()

    def url_of(neighbour: Term) -> str:
        """Give a neighbour's URL. A step up or down stays on the chosen path, so that the XML does too."""
        if term in neighbour.broader:
            return page.path_url(vocabulary, (*path, neighbour))
        if neighbour in path[-2:-1]:
            return page.path_url(vocabulary, path[:-1])
        return page.term_url(vocabulary, neighbour)

    return page.render(
        "term.html",
        vocabulary=vocabulary,
        term=term,
        caption=page.caption(vocabulary, term),
        tree=tree,
        paths=paths,
        url_of=url_of,
        narrower=narrower,
        pager=Pager(start, MOST_SIBLINGS, len(narrower)),
        related=related,
        links=[link for link in term.links if not mapping_type(link.type)],
        records=records,
        resources=[page.catalogue.holdings.resource(number) for number in listed],
        successors=successors,
        mappings=_by_type(page.catalogue.mappings.of(vocabulary, term), successors),
        # Where the description holds the regions, the page shows those instead.
        description=Text(*description) if description and not term.scopes else None,
        snippet=snippet(page, vocabulary, path) if term.selectable and path else None,
        picture=picture.draw(term, term.broader, narrower, related, partial(page.caption, vocabulary)),
        picture_size=(picture.WIDTH, picture.NODE_HEIGHT),
    )


def _by_type(
    mappings: Sequence[MappedTerm], successors: Sequence[MappedTerm]
) -> dict[MappingType, list[MappedTerm]]:
    """Group the mappings, but for the successors, which the page shows further up."""
    shown = {successor.identity for successor in successors}
    groups: dict[MappingType, list[MappedTerm]] = {}
    for mapped in mappings:
        if mapped.identity not in shown:
            groups.setdefault(mapped.type, []).append(mapped)
    return groups
