"""Choosing among a term's paths the one that fits a text and the other terms."""

from collections.abc import Collection, Iterable

from vdexserver.config.settings import Settings
from vdexserver.model.term import Path, Term
from vdexserver.model.text import words
from vdexserver.model.vocabulary import Vocabulary


class PathFitter:
    """Chooses paths for the terms of one text."""

    def __init__(self, settings: Settings, text: str, terms: Iterable[tuple[Vocabulary, Term]] = ()) -> None:
        self._words = set(words(text))
        self._terms = {term for _, term in terms}

    def path(self, vocabulary: Vocabulary, term: Term, via: Collection[Term] = ()) -> Path:
        """Give the best of the paths through `via`, or the first where nothing tells them apart."""
        return max(vocabulary.paths(term, via), key=self._fit, default=())

    def _fit(self, path: Path) -> int:
        return sum(step in self._terms or self._is_named(step) for step in path[:-1])

    def _is_named(self, term: Term) -> bool:
        return any(self._words.issuperset(words(caption)) for caption in term.captions.values())
