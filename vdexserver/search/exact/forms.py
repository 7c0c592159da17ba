"""The other forms of a query's word, in the languages of a shard."""

from collections import defaultdict
from functools import lru_cache
from typing import NamedTuple

from vdexserver.search.words.plurals import SHORTEST_INFLECTED, singulars
from vdexserver.search.words.stems import index_term, stem_in

# Primary languages, each with the bits of its tags. A frozenset remembers its hash.
LanguageBits = frozenset[tuple[str, int]]


class Forms(NamedTuple):
    """What else to look up for a word."""

    stems: set[str]  # as the index names them
    # These two give each form the bits of the languages in which it is one.
    words: dict[str, int]  # the singulars, and the stems where they are words: "volcan" for "volcanes"
    singulars: dict[str, int]


# Shards mostly have the same languages, and so share the work.
@lru_cache(256)
def other_forms(word: str, language_bits: LanguageBits, stemming: bool) -> Forms:
    """Work out the stems and singulars of a folded word."""
    forms = Forms(set(), defaultdict(int), defaultdict(int))
    if len(word) < SHORTEST_INFLECTED or word.isdigit():
        return forms
    for language, bits in language_bits:
        for singular in singulars(word, language):
            forms.singulars[singular] |= bits
            forms.words[singular] |= bits
        if stemming:
            term = index_term(word, language)
            forms.stems.add(term)
            forms.words[stem_in(term)] |= bits
    forms.words.pop(word, None)
    return forms
