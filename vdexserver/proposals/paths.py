"""Choosing among a term's paths the one that fits a text and the other terms."""

from collections import Counter
from collections.abc import Collection, Iterable
from functools import cached_property
from math import sqrt

from vdexserver.config.search_words import kept_wordings
from vdexserver.config.settings import Settings
from vdexserver.model.languages import primary_language
from vdexserver.model.term import Path, Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.proposals.gist import Gist
from vdexserver.proposals.levels import Fit
from vdexserver.proposals.places import agreement, heading, level_fit
from vdexserver.proposals.reading import phrasebook
from vdexserver.search.words.stems import stem

# What a path gains, beside 1 for a step whose caption the text has.
_UNDER_THE_SUBJECT = 3
_WIDER_SUBJECT = 0.5
_THROUGH_OTHER_TERM = 3
_BESIDE_OTHER_TERM = 1
_BY_LEVEL = {Fit.OTHER_STAGE: -4, Fit.UNKNOWN: 0, Fit.OTHER_YEAR: 1, Fit.STAGE: 2, Fit.YEAR: 3}


class PathChooser:
    """Chooses paths by a text that has been read, and by the other terms."""

    def __init__(self, gist: Gist, terms: Iterable[tuple[Vocabulary, Term]]) -> None:
        self._gist = gist
        self._terms = dict.fromkeys(terms)
        self._is_named: dict[Term, bool] = {}

    def path(self, vocabulary: Vocabulary, term: Term, via: Collection[Term] = ()) -> Path:
        """Give the best of the paths through `via`, or the first where nothing tells them apart."""
        paths = vocabulary.paths(term, via)
        if len(paths) < 2:
            return paths[0] if paths else ()
        nearness = self._nearness(vocabulary, term)
        return max(paths, key=lambda path: round(self._fit(vocabulary, path, nearness), 6))

    def _fit(self, vocabulary: Vocabulary, path: Path, nearness: Counter[Term]) -> float:
        gist, above = self._gist, path[:-1]
        senses = [heading(vocabulary, step, gist.book).sense for step in above]
        is_in_field = any(gist.subjects.best in sense.spans for sense in senses)
        # A step counts for less the further up it is, or a long path would win by its length.
        upward = list(enumerate(reversed(above), 1))
        beside_others = max((nearness[step] / distance for distance, step in upward), default=0)
        in_text = sum(self._names(vocabulary, step) / sqrt(distance) for distance, step in upward)
        return (
            in_text
            + _UNDER_THE_SUBJECT * (agreement(gist, vocabulary, above) or 0)
            + _WIDER_SUBJECT * is_in_field
            + _BY_LEVEL[level_fit(gist, vocabulary, path)]
            + _THROUGH_OTHER_TERM * sum((vocabulary, step) in self._terms for step in above)
            + _BESIDE_OTHER_TERM * beside_others
        )

    def _nearness(self, vocabulary: Vocabulary, term: Term) -> Counter[Term]:
        """Count for each term how many of the other terms stand below it, without standing below this one."""
        others = [other for holder, other in self._terms if holder is vocabulary and other is not term]
        ancestries = (vocabulary.hierarchy.ancestors(other) for other in others)
        return Counter(step for ancestors in ancestries if term not in ancestors for step in ancestors)

    def _names(self, vocabulary: Vocabulary, term: Term) -> bool:
        """Tell whether the text has all words of a term's caption."""
        if term not in self._is_named:
            wording = self._gist.book.wording
            caption, _ = vocabulary.caption(term, vocabulary.language_for([wording.language]))
            stems = {stem(word, wording.language) for word in wording.phrase(caption) if not word.isdigit()}
            self._is_named[term] = bool(stems) and stems <= self._stems
        return self._is_named[term]

    @cached_property
    def _stems(self) -> set[str]:
        wording = self._gist.book.wording
        return {stem(word, wording.language) for word in set(wording.phrase(self._gist.telling_text))}


class PathFitter:
    """Chooses paths for the terms that someone chose for a text. It needs no search index."""

    def __init__(self, settings: Settings, text: str, terms: Iterable[tuple[Vocabulary, Term]] = ()) -> None:
        self._settings = settings
        self._text = text
        self._terms = list(terms)
        self._choosers: dict[str, PathChooser] = {}

    def path(self, vocabulary: Vocabulary, term: Term, via: Collection[Term] = ()) -> Path:
        """Give the best of the paths through `via`, or the first where nothing tells them apart."""
        paths = vocabulary.paths(term, via)
        if len(paths) < 2:
            return paths[0] if paths else ()
        wordings = kept_wordings(self._settings.search_words)
        offered = [primary_language(tag) for tag in (vocabulary.default_language, *vocabulary.languages)]
        language = max(offered, key=wordings.small_words_in(self._text).__getitem__)
        if language not in self._choosers:
            # The other terms say what the lesson is about as well, whichever vocabulary they are from.
            others = (
                holder.caption(other, holder.language_for([language]))[0] for holder, other in self._terms
            )
            text = "\n".join([self._text, *others]) if len(self._terms) > 1 else self._text
            self._choosers[language] = PathChooser(Gist(text, phrasebook(wordings[language])), self._terms)
        return self._choosers[language].path(vocabulary, term, via)
