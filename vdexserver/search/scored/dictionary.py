"""The words that the vocabularies have in a language, and what an unknown word may have been meant as."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property, lru_cache
from heapq import nlargest
from itertools import takewhile
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from vdexserver.search.words.plurals import inflections
from vdexserver.search.words.stems import stem
from vdexserver.search.words.wording import Wording

_ONE_SLIP_FROM = 4
_TWO_SLIPS_FROM = 8
_MOST_CORRECTIONS = 5
_MOST_COMPLETIONS = 12
_SHORTEST_SHARED_ROOT = 5
_LONGEST_DERIVING_ENDING = 4
_MOST_RELATIVES = 6
_SHORTEST_PART = 4
_LONGEST_WORD = 40
_KEPT_WORDS = 4096


class Kin(NamedTuple):
    """A word for each stem that another word is looked up under."""

    forms: list[str]  # the word itself, and a singular or plural that is stemmed otherwise: "volcanes"
    relatives: list[str]  # "prehistóricas" for "prehistoria"


class Dictionary:
    """The folded words of one primary language, over all shards and the word list."""

    def __init__(self, wording: Wording, counts_by_shard: Iterable[Mapping[str, int]]) -> None:
        self.wording = wording
        self.counts: Counter[str] = Counter()
        for counts in counts_by_shard:
            self.counts.update(counts)
        self.counts.update(wording.words)
        self.knows = lru_cache(_KEPT_WORDS)(self._knows)
        self.kin = lru_cache(_KEPT_WORDS)(self._find_kin)

    def knows_stem(self, word: str) -> bool:
        """Tell whether a word with the same stem occurs."""
        return stem(word, self.wording.language) in self._by_stem

    def knows_beginning(self, start: str) -> bool:
        """Tell whether a word begins like this."""
        return any(_beginning_with(start, self._sorted_words))

    def completions(self, start: str) -> list[str]:
        """List the commonest longer words that begin like this."""
        longer = (word for word in _beginning_with(start, self._sorted_words) if word != start)
        return nlargest(_MOST_COMPLETIONS, longer, key=self.counts.__getitem__)

    def corrections(self, word: str, slips: int) -> list[str]:
        """List the commonest words that are so many slips away, if the word is long enough for that."""
        if len(word) < (_ONE_SLIP_FROM if slips == 1 else _TWO_SLIPS_FROM):
            return []
        near: list[str] = []
        for length in range(len(word) - slips, len(word) + slips + 1):
            others = self._by_length.get(length, ())
            extracted = process.extract(word, others, scorer=OSA.distance, score_cutoff=slips, limit=None)
            near += [other for other, _, _ in extracted if other.isalpha()]
        if slips > 1:
            near = [other for other in near if other[0] == word[0]]
        return nlargest(_MOST_CORRECTIONS, near, key=self.counts.__getitem__)

    def parts(self, word: str) -> list[str]:
        """Split a compound such as "breukensommen" in two words. Failing that, give its greater part."""
        if len(word) > _LONGEST_WORD:
            return []
        greater = ""
        for cut in range(2, len(word) - 1):
            halves = (word[:cut], word[cut:])
            known = [half for half in halves if len(half) >= _SHORTEST_PART and self.knows(half)]
            if len(known) == len(halves):
                return known
            greater = max([greater, *known], key=len)
        return [greater] if len(greater) > max(_SHORTEST_PART + 2, len(word) // 2) else []

    def _knows(self, word: str) -> bool:
        """Tell whether the word occurs, in the singular or the plural."""
        return not self.counts.keys().isdisjoint(inflections(word, self.wording.language))

    def _find_kin(self, word: str) -> Kin:
        """Find the words to look up beside one, since stemmers part many that a searcher takes for one."""
        language = self.wording.language
        forms = {stem(word, language): word}
        for form in sorted(self.counts.keys() & inflections(word, language)):
            forms.setdefault(stem(form, language), form)
        stems = [other for other in self._near_stems(word) if other not in forms]
        relatives = nlargest(
            _MOST_RELATIVES, map(self._by_stem.__getitem__, stems), key=self.counts.__getitem__
        )
        return Kin(list(forms.values()), relatives)

    def _near_stems(self, word: str) -> list[str]:
        """List the stems that are this word's, cut short or made longer."""
        own = stem(word, self.wording.language)
        root = own if len(own) >= _SHORTEST_SHARED_ROOT else word
        if not _SHORTEST_SHARED_ROOT <= len(root) <= _LONGEST_WORD:
            return []
        lengths = range(max(_SHORTEST_SHARED_ROOT, len(root) - _LONGEST_DERIVING_ENDING), len(root))
        shorter = [root[:length] for length in lengths if root[:length] in self._by_stem]
        longer = _beginning_with(root, self._sorted_stems)
        return shorter + [other for other in longer if len(other) <= len(root) + _LONGEST_DERIVING_ENDING]

    @cached_property
    def _sorted_words(self) -> list[str]:
        return sorted(self.counts)

    @cached_property
    def _by_length(self) -> dict[int, list[str]]:
        by_length = defaultdict(list)
        for word in self._sorted_words:
            by_length[len(word)].append(word)
        return dict(by_length)

    @cached_property
    def _by_stem(self) -> dict[str, str]:
        """The commonest word of each stem."""
        rarest_first = sorted(self._sorted_words, key=self.counts.__getitem__)
        return {stem(word, self.wording.language): word for word in rarest_first}

    @cached_property
    def _sorted_stems(self) -> list[str]:
        return sorted(self._by_stem)


def _beginning_with(start: str, ordered: list[str]) -> Iterator[str]:
    following = (ordered[place] for place in range(bisect_left(ordered, start), len(ordered)))
    return takewhile(lambda word: word.startswith(start), following)
