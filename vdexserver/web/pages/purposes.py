"""The purposes of a classification, with captions from whichever vocabularies serve that element."""

from vdexserver.web.pages.page import Page, Text

_PURPOSE = "9.1"


def purposes(page: Page) -> dict[str, Text]:
    found: dict[str, Text] = {}
    lists = [each for each in page.catalogue.vocabularies.values() if _PURPOSE in each.settings.elements]
    for vocabulary in sorted(lists, key=lambda each: page.interface not in each.languages):
        for term in vocabulary.terms.values():
            if term.selectable:
                found.setdefault(vocabulary.value(term), Text(*vocabulary.caption(term, page.interface)))
    return found
