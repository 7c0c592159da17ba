"""The Python interface: the API's answers, as plain dicts, without a server."""

import os
import reprlib
from collections.abc import Iterable, Sequence
from typing import Any

from vdexserver.answers.hits import hits_json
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
        holder = self._catalogue.vocabulary(_text("vocabulary", vocabulary))
        writer = TermWriter(holder, _languages(lang), self._addresses, self._catalogue)
        return writer.term(holder.term(_text("id", id)))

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
            _text("text", text),
            _texts("vocabularies", vocabularies),
            under=under and _text("under", under),
            languages=languages,
            match=match,
            offset=checked_number("offset", offset, 0),
            limit=checked_number("limit", limit, 1, MAX_LIMIT),
        )
        return list_json(hits_json(hits, languages, self._addresses, self._catalogue), total, offset, limit)

    def propose(
        self,
        text: str,
        *,
        vocabularies: Sequence[str] = (),
        purpose: str | None = None,
        profile: str | None = None,
        lang: str | None = None,
        limit: int = 10,
    ) -> dict[str, Any]:
        """Propose the terms that a text is about, under `items`, each with what led to it.

        Without `vocabularies`, they come from every current taxonomy that has the text's language.
        `purpose` keeps the terms for one purpose, such as "educational level", and `profile` those that a
        record of that profile may cite.
        """
        from vdexserver.answers.proposals import proposals_json
        from vdexserver.lom.questions import propose

        languages = _languages(lang)
        proposals = propose(
            self._catalogue,
            _text("text", text),
            _texts("vocabularies", vocabularies),
            purpose=purpose and _text("purpose", purpose),
            profile=profile and _text("profile", profile),
            languages=languages,
            limit=checked_number("limit", limit, 1, MAX_LIMIT),
        )
        return proposals_json(proposals, limit, languages, self._addresses, self._catalogue)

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

        `via` keeps the paths that pass through those terms. `profile` is ieee, lom-es or nl-lom, and by
        default the vocabulary's own. `binding` is ieee, imsmd or imsmd-1.2.1. Without `ancestors`, a path
        holds only the term itself.
        """
        holder = self._catalogue.vocabulary(_text("vocabulary", vocabulary))
        if not ids:
            raise BadRequest("Name at least one term after the vocabulary.")
        mappings = self._catalogue.mappings
        paths = find_paths(
            holder, _texts("id", ids), _texts("via", via), ancestors=ancestors, mappings=mappings
        )
        return taxonpath_json(
            holder,
            paths,
            profile,
            binding,
            _languages(lang),
            self._addresses,
            settings=self._catalogue.settings,
        )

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

        return transform(self._catalogue, given, _text("to", to), base_url=self._addresses.base)


def _languages(lang: str | None) -> list[str]:
    tag = normalise_language(_text("lang", lang or ""))
    return [tag] if tag else []


def _text(name: str, value: object) -> str:
    """Refuse an argument that is no string. An identifier is none as a number: 1.10 would be 1.1."""
    if not isinstance(value, str):
        raise BadRequest(f"{name} must be text in quotes, not {reprlib.repr(value)}.")
    return value


def _texts(name: str, values: object) -> list[str]:
    """Read a list of strings, for which a single string or None may stand."""
    if values is None:
        return []
    if isinstance(values, Iterable) and not isinstance(values, str):
        return [_text(name, value) for value in values]
    return [_text(name, values)]
