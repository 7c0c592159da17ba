"""Finding a reading's words in the passages of a shard."""

from functools import lru_cache
from typing import NamedTuple

from vdexserver.search.shard import Shard
from vdexserver.search.text_index import weight_in_label
from vdexserver.search.words.plurals import inflections
from vdexserver.search.words.stems import index_term
from vdexserver.search.words.wording import Phrase

# A stem joins "medida" to "media", so a word counts in full only as itself or its plural.
_OTHER_ENDING = 0.8
_SAME_STEM = 0.55
_KEPT_PHRASES = 4096


class Posting(NamedTuple):
    """How well some words fit a passage that has them."""

    score: float
    share: float  # of the passage's words, each weighed by its rarity; 0 in a description


class Postings:
    """Whoosh's scored postings of one shard. Decoding them is slow, so the latest are kept."""

    def __init__(self, shard: Shard) -> None:
        self._shard = shard
        self._kept = lru_cache(_KEPT_PHRASES)(self._find)

    def of(self, language: str, phrase: Phrase) -> dict[int, Posting]:
        """Give the passages that have all the words."""
        stems = self._shard.tables.stems
        return self._kept(language, phrase) if _first_term(language, phrase) in stems else {}

    def _find(self, language: str, phrase: Phrase) -> dict[int, Posting]:
        if len(phrase) == 1:
            return self._find_word(language, phrase[0])
        by_word = [self.of(language, (word,)) for word in phrase]
        postings = {}
        for passage in sorted(set(by_word[0]).intersection(*by_word[1:])):
            scores, shares = zip(*(of_word[passage] for of_word in by_word), strict=True)
            postings[passage] = Posting(sum(scores) / len(scores) ** 0.5, sum(shares))
        return postings

    def _find_word(self, language: str, word: str) -> dict[int, Posting]:
        shard, tables = self._shard, self._shard.tables
        stem = index_term(word, language)
        scores = shard.text_index.scores(stem)
        weight = weight_in_label(stem, len(scores))
        forms = inflections(word, language)
        postings = {}
        for passage, score in scores.items():
            if passage >= tables.first_description:
                postings[passage] = Posting(score, 0)
            else:
                closeness = _closeness(word, forms, tables.keys[shard.labels_of(passage)[0]])
                share = weight / tables.passage_weights[passage]
                postings[passage] = Posting(score * closeness, share * closeness)
        return postings


@lru_cache(_KEPT_PHRASES)
def _first_term(language: str, phrase: Phrase) -> str:
    return index_term(phrase[0], language)


def _closeness(word: str, forms: set[str], key: str) -> float:
    held = key.split()
    if word.isdigit() or not forms.isdisjoint(held):
        return 1
    root = min(forms, key=len)[:-1]
    is_near = any(other.startswith(root) and len(other) <= len(root) + 2 for other in held)
    return _OTHER_ENDING if is_near else _SAME_STEM
