"""The Python interface: the API's answers, as plain dicts, without a server."""

import os
from collections.abc import Sequence
from typing import Any

from vdexserver.answers.hits import hits_json
from vdexserver.answers.lists import list_json
from vdexserver.answers.paths import taxonpath_json
from vdexserver.answers.terms import TermWriter
from vdexserver.answers.vocabularies import vocabulary_json
from vdexserver.catalogue.loader import load_catalogue
from vdexserver.config.settings import Settings
from vdexserver.lom.taxonpath import find_paths
from vdexserver.model.languages import normalise_language


class Library:
    """The vocabularies as they were when it was opened. Get one from `vdexserver.open_catalogue`."""

    def __init__(self, settings: Settings) -> None:
        self._catalogue = load_catalogue(settings)
        self._addresses = settings.addresses()

    def vocabularies(self, *, lang: str | None = None) -> list[dict[str, Any]]:
        found = self._catalogue.vocabularies.values()
        return [vocabulary_json(each, _languages(lang), self._addresses) for each in found]

    def term(self, vocabulary: str, id: str, *, lang: str | None = None) -> dict[str, Any]:
        holder = self._catalogue.vocabulary(vocabulary)
        return TermWriter(holder, _languages(lang), self._addresses).term(holder.term(id))

    def search(
        self,
        text: str,
        *,
        vocabularies: Sequence[str] = (),
        under: str | None = None,
        lang: str | None = None,
        offset: int = 0,
        limit: int = 20,
    ) -> dict[str, Any]:
        languages = _languages(lang)
        hits, total = self._catalogue.search(
            text, _listed(vocabularies), under=under, languages=languages, offset=offset, limit=limit
        )
        return list_json(hits_json(hits, languages, self._addresses), total, offset, limit)

    def taxonpath(
        self,
        vocabulary: str,
        *ids: str,
        via: Sequence[str] = (),
        profile: str | None = None,
        binding: str | None = None,
        ancestors: bool = True,
        lang: str | None = None,
    ) -> dict[str, Any]:
        holder = self._catalogue.vocabulary(vocabulary)
        found = find_paths(holder, ids, _listed(via), ancestors=ancestors)
        return taxonpath_json(holder, found, profile, binding, _languages(lang), self._addresses)

    def check(self, given: str | os.PathLike[str] | bytes, *, profile: str | None = None) -> dict[str, Any]:
        """The report on a file, a zip or a folder by its path, or on XML or a zip as bytes."""
        from vdexserver.lom.check import check

        return check(self._catalogue, given, profile, base_url=self._addresses.base).as_json()


def _languages(lang: str | None) -> list[str]:
    tag = normalise_language(lang or "")
    return [tag] if tag else []


def _listed(values: Sequence[str]) -> Sequence[str]:
    """One string is a sequence of strings too, but is never meant as its letters."""
    return [values] if isinstance(values, str) else values
