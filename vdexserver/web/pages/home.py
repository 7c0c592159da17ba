"""The home page: a search box, the taxonomies, and the pick-lists by profile and element."""

import re
from collections import Counter
from typing import NamedTuple

import flask

from vdexserver.lom.profiles import get_profile, profile_ids
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.context import current
from vdexserver.web.http.responses import Response
from vdexserver.web.pages.page import Page, Text
from vdexserver.web.pages.purposes import purposes

blueprint = flask.Blueprint("home", __name__)

# A flat list with no purpose and fewer terms is hardly a taxonomy, whatever its settings leave unsaid.
_SMALLEST_THESAURUS = 50


class _Listed(NamedTuple):
    element: str
    name: Text
    vocabulary: Vocabulary


@blueprint.get("/")
def home() -> Response:
    page = Page()
    everything = list(page.catalogue.vocabularies.values())
    taxonomies = [each for each in everything if _is_taxonomy(each)]
    taxonomies.sort(key=_prominence)
    pick_lists = [each for each in everything if each.is_pick_list]
    by_profile = {
        get_profile(profile).name: sorted(listed, key=lambda each: _in_lom_order(each.element))
        for profile in profile_ids()
        if (listed := [_listed(page, each) for each in pick_lists if each.settings.profile == profile])
    }
    placed = {*taxonomies, *(each.vocabulary for listed in by_profile.values() for each in listed)}
    return page.render(
        "home.html",
        taxonomies=taxonomies,
        names=Counter(page.name(each).text for each in taxonomies),
        pick_lists=by_profile,
        others=[_Listed("", page.name(each), each) for each in everything if each not in placed],
        term_count=sum(len(each.terms) for each in everything),
        purposes=purposes(page),
    )


@blueprint.get("/browse")
def browse() -> Response:
    return Response(status=302, headers={"Location": current().addresses.base})


def _is_taxonomy(vocabulary: Vocabulary) -> bool:
    if vocabulary.is_pick_list:
        return False
    settings, count = vocabulary.settings, len(vocabulary.terms)
    nested = len(vocabulary.hierarchy.roots) < count
    return bool(settings.purpose or settings.elements) or nested or count >= _SMALLEST_THESAURUS


def _prominence(vocabulary: Vocabulary) -> tuple[int, ...]:
    about = vocabulary.settings
    return about.status == "withdrawn", vocabulary.bundled, not about.purpose, -len(vocabulary.terms)


def _listed(page: Page, vocabulary: Vocabulary) -> _Listed:
    """Under its profile and beside its number, "LOM 5.6 Context" need only say "Context"."""
    element, name = vocabulary.settings.elements[0], page.name(vocabulary)
    return _Listed(
        element, name._replace(text=name.text.partition(f" {element} ")[2] or name.text), vocabulary
    )


def _in_lom_order(element: str) -> list[int]:
    return [int(part) for part in re.findall(r"[0-9]+", element)]
