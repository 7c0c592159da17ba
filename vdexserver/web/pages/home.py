"""The home page: a search box, the taxonomies, and the pick-lists by profile and element."""

import re
from collections import Counter
from itertools import chain
from typing import NamedTuple

import flask
from flask import Response

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.lom.profiles import get_profile, profile_ids
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.context import current
from vdexserver.web.pages.page import Page, Text
from vdexserver.web.pages.purposes import purposes

blueprint = flask.Blueprint("home", __name__)


class _Listed(NamedTuple):
    element: str
    name: Text
    vocabulary: Vocabulary


@blueprint.get("/")
def home() -> Response:
    page = Page()
    vocabularies = list(page.catalogue.vocabularies.values())
    taxonomies = sorted(page.catalogue.taxonomies, key=_prominence)
    pick_lists = _pick_lists_by_profile(page, vocabularies)
    placed = set(taxonomies)
    for pick_list in chain(*pick_lists.values()):
        placed.add(pick_list.vocabulary)
    others = [vocabulary for vocabulary in vocabularies if vocabulary not in placed]
    return page.render(
        "home.html",
        taxonomies=taxonomies,
        names=Counter(page.name(taxonomy).text for taxonomy in taxonomies),
        pick_lists=pick_lists,
        others=[_Listed("", page.name(vocabulary), vocabulary) for vocabulary in others],
        fetchable=_completed_by_fetching(page.catalogue),
        term_count=sum(len(vocabulary.terms) for vocabulary in vocabularies),
        purposes=purposes(page),
    )


@blueprint.get("/browse")
def browse() -> Response:
    return Response(status=302, headers={"Location": current().addresses.base})


def _completed_by_fetching(catalogue: Catalogue) -> list[Vocabulary]:
    """List the bundled excerpts that a download replaces, in the order of their settings."""
    described = (catalogue.vocabularies.get(key) for key in catalogue.settings.vocabularies)
    return [
        vocabulary
        for vocabulary in described
        if vocabulary and vocabulary.excerpt and vocabulary.bundled and vocabulary.settings.download
    ]


def _prominence(vocabulary: Vocabulary) -> tuple[int, ...]:
    settings = vocabulary.settings
    return settings.status == "withdrawn", vocabulary.bundled, not settings.purpose, -len(vocabulary.terms)


def _pick_lists_by_profile(page: Page, vocabularies: list[Vocabulary]) -> dict[str, list[_Listed]]:
    by_profile = {}
    for profile in profile_ids():
        pick_lists = [
            _listed(page, vocabulary)
            for vocabulary in vocabularies
            if vocabulary.is_pick_list and vocabulary.settings.profile == profile
        ]
        if pick_lists:
            by_profile[get_profile(profile).name] = sorted(pick_lists, key=_in_lom_order)
    return by_profile


def _listed(page: Page, vocabulary: Vocabulary) -> _Listed:
    """Shorten a pick-list's name: under its profile, "LOM 5.6 Context" need only say "Context"."""
    element, name = vocabulary.settings.elements[0], page.name(vocabulary)
    return _Listed(
        element, name._replace(text=name.text.partition(f" {element} ")[2] or name.text), vocabulary
    )


def _in_lom_order(pick_list: _Listed) -> list[int]:
    return [int(part) for part in re.findall(r"[0-9]+", pick_list.element)]
