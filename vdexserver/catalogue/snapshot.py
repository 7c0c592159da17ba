"""One immutable snapshot of everything that is served."""

import threading
from collections.abc import Collection, Iterable, Sequence
from typing import TYPE_CHECKING

from vdexserver.catalogue.mappings import Mappings
from vdexserver.catalogue.sources import Sources
from vdexserver.config.settings import Settings
from vdexserver.model.errors import BadRequest, NotFound
from vdexserver.model.findings import Finding
from vdexserver.model.text import fold, near_matches
from vdexserver.model.vocabulary import Vocabulary

if TYPE_CHECKING:
    from vdexserver.search.hits import Hit, Results
    from vdexserver.search.index import SearchIndex, ShowProgress


class Catalogue:
    def __init__(
        self,
        settings: Settings,
        vocabularies: Iterable[Vocabulary],
        problems: Sequence[tuple[str | None, Finding]] = (),
        unserved: Sequence[Finding] = (),
    ) -> None:
        """Hold the vocabularies, and what is known about the files that gave none.

        `problems` are the unreadable files, each with the id of its vocabulary if that is known.
        `unserved` are the files of a kind that is not served, which is no fault of the server's.
        """
        self.settings = settings
        self.vocabularies = {each.id: each for each in sorted(vocabularies, key=lambda each: each.id)}
        self.problems = [finding for _, finding in problems]
        self.sources = Sources(self.vocabularies, settings.vocabularies.values())
        self.unserved = list(unserved)
        self.mappings = Mappings(self.vocabularies, self.sources)
        self._problems = problems
        self._index: SearchIndex | None = None
        self._index_lock = threading.Lock()

    def vocabulary(self, vocabulary_id: str) -> Vocabulary:
        if vocabulary := self.vocabularies.get(vocabulary_id):
            return vocabulary
        alike = [each for key, each in self.vocabularies.items() if _loosely(key) == _loosely(vocabulary_id)]
        if len(alike) == 1:
            return alike[0]
        detail = f"There is no vocabulary {vocabulary_id!r}."
        suggestions = near_matches(vocabulary_id, self.vocabularies, cutoff=60)
        starting = [key for key in self.vocabularies if key.startswith(vocabulary_id.lower())]
        raise NotFound(detail, code="unknown-vocabulary", suggestions=suggestions or starting[:3])

    def findings(self, vocabulary: Vocabulary) -> list[Finding]:
        return [finding for owner, finding in self._problems if owner == vocabulary.id] + list(
            vocabulary.findings
        )

    def prepare_search(
        self, show_progress: "ShowProgress | None" = None, previous: "Catalogue | None" = None
    ) -> "SearchIndex":
        """Build or load the index now. Commands that never search do not pay for it."""
        from vdexserver.search.index import SearchIndex, no_progress

        with self._index_lock:
            self._index = self._index or SearchIndex(
                self.vocabularies.values(),
                self.settings.cache_dir,
                show_progress or no_progress,
                previous._index if previous else None,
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
    ) -> "Results":
        """`languages` are normalised tags, the most wanted first. `typing` ranks completions higher."""
        if len(text) > (most := self.settings.max_query_length):
            detail = f"Shorten the query: it is over {most} characters (max_query_length)."
            raise BadRequest(detail, code="too-large")
        wanted = [self.vocabulary(each) for each in vocabularies]
        if under and len(set(wanted)) != 1:
            raise BadRequest("To search under a term, name exactly one vocabulary.")
        index = self._index or self.prepare_search()
        above = wanted[0].term(under) if under else None
        return index.search(text, wanted, above, scope, languages, typing, offset, limit)

    def propose(
        self, text: str, vocabularies: Collection[str] = (), *, languages: Sequence[str] = (), limit: int = 10
    ) -> list["Hit"]:
        """Give the terms that a text is about, best first, each with the words that led to it."""
        if len(text) > (most := self.settings.max_text_length):
            detail = f"Shorten the text: it is over {most} characters (max_text_length)."
            raise BadRequest(detail, code="too-large")
        wanted = [self.vocabulary(vocabulary_id) for vocabulary_id in vocabularies]
        return (self._index or self.prepare_search()).propose(text, wanted, languages, limit)


def _loosely(vocabulary_id: str) -> str:
    return fold(vocabulary_id).replace("_", "-")
