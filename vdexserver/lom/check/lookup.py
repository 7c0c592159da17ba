"""The questions that checks ask of a catalogue. Records repeat themselves, so answers are kept."""

from collections import Counter
from functools import cached_property, lru_cache

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.catalogue.sources import Source, serves
from vdexserver.catalogue.spellings import source_key
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.model.vocabulary_settings import VocabularySettings

_KEPT = 1024


class Lookup:
    """Lives for one run, so that nothing of an upload stays behind."""

    def __init__(self, catalogue: Catalogue, base_url: str | None) -> None:
        self.catalogue = catalogue
        self._base_url = catalogue.settings.addresses(base_url).base
        self.source = lru_cache(_KEPT)(self._source)
        self.serving = lru_cache(_KEPT)(self._serving)
        self.similar_sources = lru_cache(_KEPT)(catalogue.sources.suggestions)
        self.similar_values = lru_cache(_KEPT)(Vocabulary.near_misses)
        self.purposes = {each.settings.purpose for each in catalogue.vocabularies.values()}

    def _source(self, spelling: str) -> Source | None:
        return self.catalogue.sources.find(spelling, self._base_url)

    def _serving(self, spelling: str, element: str) -> tuple[Vocabulary, ...]:
        source = self.source(spelling)
        return tuple(each for each in source.vocabularies if serves(each, element)) if source else ()

    def how_to_get(self, spelling: str) -> str | None:
        """The remedy for a source that the settings know, but whose files are not here."""
        known = self._described.get(source_key(spelling))
        if known and known.download:
            return f"Run `vdexserver fetch {known.download}` to get it."
        return "Put its VDEX file in a data folder." if known else None

    @cached_property
    def divided_sources(self) -> set[str]:
        """Those whose files serve different purposes, whether or not all of them are loaded."""
        described = self.catalogue.settings.vocabularies.values()
        uses = {(each.source, each.purpose) for each in described if each.purpose}
        return {source for source, count in Counter(use[0] for use in uses).items() if source and count > 1}

    @cached_property
    def _described(self) -> dict[str, VocabularySettings]:
        described = self.catalogue.settings.vocabularies.values()
        return {source_key(text): each for each in described for text in (each.source, *each.aliases) if text}
