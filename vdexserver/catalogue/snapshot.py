"""One immutable snapshot of everything that is served."""

import threading
from collections.abc import Collection, Iterable, Sequence
from typing import TYPE_CHECKING

from vdexserver.catalogue.holdings import Holdings, Precedent
from vdexserver.catalogue.mappings import Mappings
from vdexserver.catalogue.sources import Sources
from vdexserver.config.settings import Settings
from vdexserver.holdings.collection import RecordCollection
from vdexserver.model.errors import BadRequest, NotFound
from vdexserver.model.findings import Finding
from vdexserver.model.messages import Message
from vdexserver.model.text import fold, near_matches
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.exact.query import Query
from vdexserver.search.hits import Facet, Match, Results
from vdexserver.search.scopes import Within

if TYPE_CHECKING:
    from vdexserver.search.index import SearchIndex, ShowProgress


class Catalogue:
    """The vocabularies that are served, with what finds them and their terms."""

    def __init__(
        self,
        settings: Settings,
        vocabularies: Iterable[Vocabulary],
        problems: Sequence[tuple[str | None, Finding]] = (),
        unserved: Sequence[Finding] = (),
        collections: Sequence[RecordCollection] = (),
    ) -> None:
        """Hold the vocabularies and the collections, and what is known about the files that gave neither.

        `problems` are the unreadable files, each with the id of its vocabulary if that is known.
        `unserved` are the files of a kind that is not served, which is no fault of the server's.
        """
        self.settings = settings
        by_id = {vocabulary.id: vocabulary for vocabulary in vocabularies}
        self.vocabularies = dict(sorted(by_id.items()))
        self.taxonomies = list(filter(_is_taxonomy, self.vocabularies.values()))
        self.problems = [finding for _, finding in problems]
        self.sources = Sources(self.vocabularies, settings.vocabularies.values())
        self.unserved = list(unserved)
        self.mappings = Mappings(self.vocabularies, self.sources)
        self.holdings = Holdings(collections, settings, self.vocabularies, self.sources, self.mappings)
        self._problems = problems
        self._index: SearchIndex | None = None
        self._index_lock = threading.Lock()

    def vocabulary(self, vocabulary_id: str) -> Vocabulary:
        """Give the vocabulary with this id, or the only one that differs in case, accents or hyphens."""
        if vocabulary_id in self.vocabularies:
            return self.vocabularies[vocabulary_id]
        alike = [key for key in self.vocabularies if _loosely(key) == _loosely(vocabulary_id)]
        if len(alike) == 1:
            return self.vocabularies[alike[0]]
        detail = Message("There is no vocabulary {name!r}.", name=vocabulary_id)
        suggestions = near_matches(vocabulary_id, self.vocabularies, cutoff=60)
        starting = [key for key in self.vocabularies if key.startswith(vocabulary_id.lower())]
        raise NotFound(detail, code="unknown-vocabulary", suggestions=suggestions or starting[:3])

    def findings(self, vocabulary: Vocabulary) -> list[Finding]:
        """List what is wrong with a vocabulary's files, the unreadable ones first, and with its records."""
        unreadable = [finding for owner, finding in self._problems if owner == vocabulary.id]
        return [*unreadable, *vocabulary.findings, *self.holdings.findings(vocabulary)]

    def prepare_search(
        self, show_progress: "ShowProgress | None" = None, previous: "Catalogue | None" = None
    ) -> "SearchIndex":
        """Build or load the index now. Commands that never search do not pay for it."""
        from vdexserver.config.search_words import load_wordings
        from vdexserver.search.index import SearchIndex

        with self._index_lock:
            if not self._index:
                earlier = previous._index if previous else None
                wordings = earlier.wordings if earlier else load_wordings(self.settings.search_words)
                vocabularies = list(self.vocabularies.values())
                self._index = SearchIndex(
                    vocabularies,
                    wordings,
                    self.settings.cache_dir,
                    show_progress=show_progress,
                    previous=earlier,
                    superseded=lambda: self.mappings.superseded,
                )
            return self._index

    def search(
        self,
        text: str,
        vocabularies: Collection[str] = (),
        *,
        under: str | None = None,
        scope: str | None = None,
        languages: Sequence[str] = (),
        typing: bool = False,
        match: str | None = None,
        offset: int = 0,
        limit: int = 20,
        with_rivals: bool = False,
    ) -> Results:
        """Give one page of the terms that answer a query, best first.

        `languages` are normalised tags, the most wanted first. `typing` ranks completions higher.
        `match="caption"` leaves out context and partial hits.
        `with_rivals` ranks by the match alone, and keeps superseded terms, other languages and repeats.
        """
        if match not in (None, Match.CAPTION):
            raise BadRequest(f"match must be caption, not {match!r}. Leave it out to get every kind of hit.")
        _check_window(offset, limit)
        query, within = self._query(text, languages, typing), self._within(vocabularies, under, scope)
        return self._searcher().search(
            query, within, captions_only=bool(match), offset=offset, limit=limit, with_rivals=with_rivals
        )

    def narrow(
        self,
        text: str,
        vocabularies: Collection[str] = (),
        *,
        to: Collection[str] = (),
        under: str | None = None,
        scope: str | None = None,
        languages: Sequence[str] = (),
        offset: int = 0,
        limit: int = 20,
    ) -> tuple[Results, list[Facet]]:
        """Search `vocabularies`, count the hits, and give one page of those in `to` and `under`.

        Narrowing only picks from the hits, so that the counts hold. A narrower search could find others.
        """
        query, within = self._query(text, languages), self._within(vocabularies, scope=scope)
        return self._searcher().narrow(query, within, self._within(to, under), offset, limit)

    def precedents(self, text: str, vocabularies: Collection[Vocabulary]) -> list[Precedent]:
        """List the terms of the collections' records that are most like a text, best first."""
        return self.holdings.precedents(text, vocabularies, self._searcher().wordings)

    def _searcher(self) -> "SearchIndex":
        return self._index or self.prepare_search()

    def _query(self, text: str, languages: Sequence[str], typing: bool = False) -> Query:
        most = self.settings.max_query_length
        if len(text) > most:
            detail = Message("Shorten the query: it is over {most} characters (max_query_length).", most=most)
            raise BadRequest(detail, code="too-large")
        return Query(text, languages, typing)

    def _within(self, ids: Collection[str], under: str | None = None, scope: str | None = None) -> Within:
        wanted = [self.vocabulary(vocabulary_id) for vocabulary_id in ids]
        if under and len(set(wanted)) != 1:
            raise BadRequest("To search under a term, name exactly one vocabulary.")
        return Within(wanted, wanted[0].term(under) if under else None, scope)


def _is_taxonomy(vocabulary: Vocabulary) -> bool:
    """Tell whether records may cite a vocabulary in a taxonPath.

    A known download without a source or a purpose is cited by none: Agrega's table of all its pick-lists.
    """
    settings = vocabulary.settings
    is_uncited = settings.download and not (settings.source or settings.purpose or settings.elements)
    return not (vocabulary.is_pick_list or is_uncited)


def _check_window(offset: int, limit: int) -> None:
    """Refuse what would silently cut a list from its end."""
    if offset < 0 or limit < 1:
        raise BadRequest(f"offset must be 0 or more and limit 1 or more, not {offset} and {limit}.")


def _loosely(vocabulary_id: str) -> str:
    return fold(vocabulary_id).replace("_", "-")
