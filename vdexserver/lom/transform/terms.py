"""The URIs and captions of the terms that records cite."""

from functools import lru_cache
from typing import NamedTuple

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.catalogue.sources import serves
from vdexserver.lom.transform.items import Text
from vdexserver.model.languages import closest_language, normalise_language
from vdexserver.model.term import Term
from vdexserver.model.text import clean
from vdexserver.model.vocabulary import Vocabulary

_KEPT = 4096


class KnownTerm(NamedTuple):
    uri: str
    code: str  # as a record should write it
    scheme: str  # the URL of its vocabulary
    caption: Text
    is_translated: bool  # whether the caption is in the language that was asked for


class Terms:
    """Looks terms up for one run. Records repeat themselves, so the answers are kept."""

    def __init__(self, catalogue: Catalogue, base_url: str | None) -> None:
        self._sources = catalogue.sources
        self._addresses = catalogue.settings.addresses(base_url)
        self._vocabularies = lru_cache(_KEPT)(self._serving)
        self.find = lru_cache(_KEPT)(self._find)

    def _find(self, source: str, code: str, element: str, language: str | None) -> KnownTerm | None:
        for vocabulary in self._vocabularies(source, element):
            if term := _term(vocabulary, clean(code)):
                wanted = normalise_language(language or "")
                return KnownTerm(
                    self._addresses.term_uri(vocabulary, term),
                    vocabulary.value(term),
                    self._addresses.source_url(vocabulary),
                    Text(*vocabulary.caption(term, vocabulary.language(language))),
                    bool(wanted and closest_language(wanted, term.captions)),
                )
        return None

    def _serving(self, spelling: str, element: str) -> list[Vocabulary]:
        source = self._sources.find(spelling, self._addresses.base) if spelling else None
        candidates = source.vocabularies if source else ()
        return [vocabulary for vocabulary in candidates if serves(vocabulary, element)]


def _term(vocabulary: Vocabulary, code: str) -> Term | None:
    """Find a term by its code. In a pick-list the case may differ, as SCORM 1.2 capitalises the values."""
    term = vocabulary.find(code)
    if term or not vocabulary.is_pick_list:
        return term
    meant = vocabulary.spelled_as(code)
    return vocabulary.find(meant[0]) if len(meant) == 1 else None
