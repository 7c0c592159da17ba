"""The questions that checks ask of a catalogue. Records repeat themselves, so answers are kept."""

from collections import Counter, defaultdict
from functools import cached_property, lru_cache

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.catalogue.sources import Source, serves
from vdexserver.catalogue.spellings import source_key
from vdexserver.lom.profiles import BASE_PROFILE
from vdexserver.model.messages import Message
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.model.vocabulary_settings import VocabularySettings

_KEPT = 1024


class Lookup:
    """A catalogue with a memory. It lives for one run, so that nothing of an upload stays behind."""

    def __init__(self, catalogue: Catalogue, base_url: str | None) -> None:
        self.catalogue = catalogue
        self.addresses = catalogue.settings.addresses(base_url).for_records()
        self.source = lru_cache(_KEPT)(self._source)
        self.serving = lru_cache(_KEPT)(self._serving)
        self.may_cite = lru_cache(_KEPT)(self.addresses.may_cite)
        self.similar_sources = lru_cache(_KEPT)(catalogue.sources.suggestions)
        self.similar_values = lru_cache(_KEPT)(Vocabulary.near_misses)
        self.successors = catalogue.mappings.successors

    def _source(self, spelling: str) -> Source | None:
        return self.catalogue.sources.find(spelling, self.addresses.base)

    def _serving(self, spelling: str, element: str) -> tuple[Vocabulary, ...]:
        """List the vocabularies of a source that may stand in an element."""
        source = self.source(spelling)
        vocabularies = source.vocabularies if source else ()
        return tuple(vocabulary for vocabulary in vocabularies if serves(vocabulary, element))

    def has_taxonomy(self, purpose: str, *, beside: Vocabulary) -> bool:
        """Tell whether a purpose has a taxonomy of its own among those that are used with a vocabulary.

        A Dutch list of ideas does not stop a Spanish cataloguer from giving a subject as an idea.
        """
        profile = beside.settings.profile
        others = self._profiles_by_purpose.get(purpose, set())
        return bool(others) and (BASE_PROFILE in (profile, *others) or profile in others)

    def how_to_get(self, spelling: str) -> Message | None:
        """Give the remedy for a source that the settings know, but whose files are not here."""
        settings = self._settings_by_source.get(source_key(spelling))
        if settings is None:
            return None
        if settings.download:
            return Message("Run `vdexserver fetch {set}` to get that vocabulary.", set=settings.download)
        return Message("Put that vocabulary's VDEX file in a data folder.")

    @cached_property
    def divided_sources(self) -> set[str]:
        """The sources whose files serve different purposes, whether or not all of them are loaded."""
        known = self.catalogue.settings.vocabularies.values()
        uses = {(settings.source, settings.purpose) for settings in known if settings.purpose}
        purpose_counts = Counter(source for source, _ in uses)
        return {source for source, count in purpose_counts.items() if source and count > 1}

    @cached_property
    def _profiles_by_purpose(self) -> dict[str | None, set[str]]:
        profiles = defaultdict(set)
        for vocabulary in self.catalogue.vocabularies.values():
            profiles[vocabulary.settings.purpose].add(vocabulary.settings.profile)
        return profiles

    @cached_property
    def _settings_by_source(self) -> dict[str, VocabularySettings]:
        by_source = {}
        for settings in self.catalogue.settings.vocabularies.values():
            for spelling in filter(None, (settings.source, *settings.aliases)):
                by_source[source_key(spelling)] = settings
        return by_source
