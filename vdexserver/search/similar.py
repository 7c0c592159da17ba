"""Finding the texts that are most like a given one, by the cosine of their TF-IDF weights.

Whoosh would take minutes to index 100,000 records, and too long to score them for each proposal. This index
is a few flat arrays, and a look-up costs the same however many texts there are.
"""

from array import array
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from functools import cache, partial
from heapq import nlargest
from itertools import islice
from math import hypot, log, sqrt
from operator import itemgetter

from vdexserver.model.languages import UNDETERMINED, is_known_language, primary_language
from vdexserver.model.text import words
from vdexserver.search.words.stems import stem
from vdexserver.search.words.wording import Wording, Wordings, WordRole

# The start of a stem also joins a word with its compounds and derivations.
_STEM_LETTERS = 6
# These two bound the work of a look-up. A stem keeps the texts in which it weighs most.
_MOST_STEMS_OF_A_QUERY = 40
_MOST_TEXTS_OF_A_STEM = 600
_TEXTS_TO_TELL_A_LANGUAGE = 200
_TEXTS_BETWEEN_COUNTS = 1000

Texts = Callable[[], Iterable[tuple[str | None, str]]]  # gives each text's language, and the text


class SimilarTexts:
    """An index of numbered texts. Each is compared with a query in its own language."""

    def __init__(self, texts: Texts, wordings: Wordings, count: Callable[[int], None]) -> None:
        """Index the texts, and tell `count` how many are done."""
        sample = islice(
            (text for tag, text in texts() if text and not _language_of(tag)), _TEXTS_TO_TELL_A_LANGUAGE
        )
        unstated = _language_by_small_words(" ".join(sample), wordings)
        builders: dict[str, _IndexBuilder] = {}
        for number, (tag, text) in enumerate(texts()):
            language = _language_of(tag) or unstated
            if language not in builders:
                builders[language] = _IndexBuilder(wordings[language])
            builders[language].add(number, text)
            if number % _TEXTS_BETWEEN_COUNTS == 0:
                count(number)
        self._by_language = {language: builder.finish() for language, builder in builders.items()}

    def nearest(self, text: str, wordings: Wordings, limit: int) -> list[tuple[int, float]]:
        """List the numbers of the most alike texts, best first, each with its likeness from 0 to 1."""
        counted = Counter(words(text))
        # Spanish "los" is no name in a Spanish text, though it is one among Finnish texts.
        for word in wordings[_language_by_small_words(" ".join(counted), wordings)].small.intersection(
            counted
        ):
            del counted[word]
        likeness: dict[int, float] = {}
        for language, index in self._by_language.items():
            likeness |= index.likeness(_query_stems(counted, wordings[language]))
        best_first = sorted(likeness, key=likeness.__getitem__, reverse=True)
        return [(number, likeness[number]) for number in best_first[:limit]]


class _LanguageIndex:
    """For each stem of one language, the texts that hold it and its weight in each."""

    def __init__(self, text_count: int) -> None:
        self._text_count = text_count
        self._positions: dict[str, int] = {}
        self._rarities = array("f")
        self._starts = array("I", [0])
        self._texts = array("I")
        self._weights = array("f")

    def rarity(self, holders: int) -> float:
        return log(1 + self._text_count / (holders + 1))

    def add(self, stem: str, rarity: float, weighed: list[tuple[float, int]]) -> None:
        """Add a stem, with its weight in each text and that text's number."""
        self._positions[stem] = len(self._positions)
        self._rarities.append(rarity)
        for weight, number in nlargest(_MOST_TEXTS_OF_A_STEM, weighed, key=itemgetter(0)):
            self._weights.append(weight)
            self._texts.append(number)
        self._starts.append(len(self._texts))

    def likeness(self, stems: Counter[str]) -> dict[int, float]:
        """Score the texts that share a stem. A stem that no text has makes every text less alike."""
        weighed = []
        for one, count in stems.items():
            position = self._positions.get(one)
            rarity = self.rarity(0) if position is None else self._rarities[position]
            weighed.append((_repeated(count) * rarity, position))
        telling = nlargest(_MOST_STEMS_OF_A_QUERY, weighed, key=itemgetter(0))
        length = hypot(*(weight for weight, _ in telling))
        scores: dict[int, float] = {}
        for weight, position in telling:
            if position is not None:
                share = weight / length
                start, end = self._starts[position : position + 2]
                for number, its_share in zip(self._texts[start:end], self._weights[start:end], strict=True):
                    scores[number] = scores.get(number, 0.0) + share * its_share
        return scores


class _IndexBuilder:
    """Gathers the texts of one language. Their weights are known only when all are in."""

    def __init__(self, wording: Wording) -> None:
        self._stem_of = cache(partial(_short_stem, wording=wording))
        self._text_count = self._last_number = 0
        # For each stem, the number of a text for each time that it stands there.
        self._occurrences: dict[str, array[int]] = defaultdict(lambda: array("I"))

    def add(self, number: int, text: str) -> None:
        self._text_count += bool(text)
        self._last_number = number
        for one in filter(None, map(self._stem_of, words(text))):
            self._occurrences[one].append(number)

    def finish(self) -> _LanguageIndex:
        index = _LanguageIndex(self._text_count)
        # By a text's number. A dict of a million floats would be read from all over the memory.
        squared_lengths = array("d", [0]) * (self._last_number + 1)
        for occurrences in self._occurrences.values():
            counts = Counter(occurrences)
            rarity = index.rarity(len(counts))
            for number, count in counts.items():
                squared_lengths[number] += (_repeated(count) * rarity) ** 2
        for one, occurrences in self._occurrences.items():
            counts = Counter(occurrences)
            rarity = index.rarity(len(counts))
            weighed = [
                (_repeated(count) * rarity / sqrt(squared_lengths[number]), number)
                for number, count in counts.items()
            ]
            index.add(one, rarity, weighed)
        return index


def _repeated(count: int) -> float:
    """Weigh a stem that a text has so many times. Each repeat says less."""
    return 1 + log(count)


def _short_stem(word: str, wording: Wording) -> str | None:
    if len(word) < 2 or word in wording.small:
        return None
    return stem(word, wording.language)[:_STEM_LETTERS]


def _query_stems(counted: Counter[str], wording: Wording) -> Counter[str]:
    """Count the stems of a query. Fillers are left out: two lessons are not alike for being worksheets."""
    stems: Counter[str] = Counter()
    for word, count in counted.items():
        one = _short_stem(word, wording)
        if one and not any(
            rule.role is WordRole.FILLER for rule in wording.rules_at([wording.spellings(word)], 0)
        ):
            stems[one] += count
    return stems


def _language_of(tag: str | None) -> str | None:
    return primary_language(tag) if tag and is_known_language(tag) else None


def _language_by_small_words(text: str, wordings: Wordings) -> str:
    """Tell the language of a text. One small word proves nothing: Spanish has "sea" and "son"."""
    ((language, count),) = wordings.small_words_in(text).most_common(1)
    return language if count > 1 else UNDETERMINED
