"""The purposes of a classification, with captions from whichever vocabularies serve that element."""

from vdexserver.web.pages.page import Page, Text

_PURPOSE = "9.1"


def purposes(page: Page) -> dict[str, Text]:
    """Give each purpose's caption, in the interface's language where a list has it."""
    captions: dict[str, Text] = {}
    lists = [
        pick_list
        for pick_list in page.catalogue.vocabularies.values()
        if _PURPOSE in pick_list.settings.elements
    ]
    for vocabulary in sorted(lists, key=lambda pick_list: page.interface not in pick_list.languages):
        for term in vocabulary.terms.values():
            if term.selectable:
                captions.setdefault(vocabulary.value(term), Text(*vocabulary.caption(term, page.interface)))
    return captions
