"""The Python interface: the API's answers, as plain dicts, without a server."""

import os
from collections.abc import Sequence
from typing import Any

from vdexserver.answers.hits import hits_json, proposals_json
from vdexserver.answers.lists import MAX_LIMIT, checked_number, list_json
from vdexserver.answers.paths import taxonpath_json
from vdexserver.answers.terms import TermWriter
from vdexserver.answers.vocabularies import vocabulary_json
from vdexserver.catalogue.loader import load_catalogue
from vdexserver.config.settings import Settings
from vdexserver.lom.taxonpath import find_paths
from vdexserver.model.errors import BadRequest
from vdexserver.model.languages import normalise_language


class Library:
    """The vocabularies as they were when it was opened. Get one from `vdexserver.open_catalogue`.

    Each method raises `VdexserverError` where the API would refuse the same call. `lang` is a language
    tag such as "es"; without it, captions are in each vocabulary's default language.
    """

    def __init__(self, settings: Settings) -> None:
        self._catalogue = load_catalogue(settings)
        self._addresses = settings.addresses()

    def vocabularies(self, *, lang: str | None = None) -> list[dict[str, Any]]:
        """List every vocabulary, with its id, name, source and languages."""
        vocabularies = self._catalogue.vocabularies.values()
        return [vocabulary_json(vocabulary, _languages(lang), self._addresses) for vocabulary in vocabularies]

    def term(self, vocabulary: str, id: str, *, lang: str | None = None) -> dict[str, Any]:
        """Look one term up, with its captions, neighbours, paths and mappings."""
        holder = self._catalogue.vocabulary(vocabulary)
        writer = TermWriter(holder, _languages(lang), self._addresses)
        return writer.term(holder.term(id), self._catalogue.mappings)

    def search(
        self,
        text: str,
        *,
        vocabularies: Sequence[str] = (),
        under: str | None = None,
        lang: str | None = None,
        match: str | None = None,
        offset: int = 0,
        limit: int = 20,
    ) -> dict[str, Any]:
        """Search for terms, and give one page of hits under `items`, the best first.

        `under` keeps the terms below one term, and needs exactly one vocabulary. `match="caption"` keeps
        the terms whose own labels answer the whole query.
        """
        languages = _languages(lang)
        hits, total = self._catalogue.search(
            text,
            _listed(vocabularies),
            under=under,
            languages=languages,
            match=match,
            offset=checked_number("offset", offset, 0),
            limit=checked_number("limit", limit, 1, MAX_LIMIT),
        )
        return list_json(hits_json(hits, languages, self._addresses), total, offset, limit)

    def propose(
        self, text: str, *, vocabularies: Sequence[str] = (), lang: str | None = None, limit: int = 10
    ) -> dict[str, Any]:
        """Propose the terms that a text is about, under `items`, each with the words that led to it.

        Without `vocabularies`, they come from every taxonomy that has the text's language.
        """
        languages = _languages(lang)
        checked_number("limit", limit, 1, MAX_LIMIT)
        hits = self._catalogue.propose(text, _listed(vocabularies), languages=languages, limit=limit)
        return list_json(proposals_json(hits, languages, self._addresses), len(hits), 0, limit)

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
        """Give the paths from the top down to the terms, and under `xml` their LOM taxonPath elements.

        `via` keeps the paths that pass through those terms.
        """
        holder = self._catalogue.vocabulary(vocabulary)
        if not ids:
            raise BadRequest("Name at least one term after the vocabulary.")
        paths = find_paths(holder, ids, _listed(via), ancestors=ancestors, mappings=self._catalogue.mappings)
        return taxonpath_json(holder, paths, profile, binding, _languages(lang), self._addresses)

    def check(
        self, given: str | os.PathLike[str] | bytes, *, profile: str | None = None, lang: str | None = None
    ) -> dict[str, Any]:
        """Check LOM records, and give the report.

        `given` is the path of a file, a zip or a folder, or the bytes of a record or a zip. Without
        `profile`, each record's own is detected. `lang` is the language of the messages: en, es or nl.
        """
        from vdexserver.lom.check import check
        from vdexserver.lom.report import refusals_in, report_language

        language = report_language(lang)
        with refusals_in(language):
            report = check(self._catalogue, given, profile, base_url=self._addresses.base)
        return report.translated(language).as_json()

    def transform(self, given: str | os.PathLike[str] | bytes, to: str) -> dict[str, Any]:
        """Write LOM records in another form, each as `content` under `records`, with what that form lost.

        `given` is as for `check`. `to` is ieee, imsmd, imsmd-1.2.1, json, schemaorg or oai_dc.
        """
        from vdexserver.lom.transform import transform

        return transform(self._catalogue, given, to, base_url=self._addresses.base)


def _languages(lang: str | None) -> list[str]:
    tag = normalise_language(lang or "")
    return [tag] if tag else []


def _listed(values: Sequence[str]) -> Sequence[str]:
    """Take one string for a list of one. It is a sequence too, but is never meant as its letters."""
    return [values] if isinstance(values, str) else values
