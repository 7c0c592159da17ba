"""Which labels of a shard hold every word of a query, as it was typed or in another form."""

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from vdexserver.search.exact.query import Query
from vdexserver.search.shard import Shard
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


class _Need(NamedTuple):
    """A word of the query."""

    holders: Sequence[int]
    word: str
    in_key: str  # what the key of a label that holds it contains


def matching_labels(shard: Shard, query: Query) -> set[int]:
    """Find the labels that hold every word, or another form of it. The last word may be unfinished."""
    if not query.words:
        return {label for label in shard.wordless_labels() if shard.tables.texts[label] == query.text}
    last = query.words[-1]
    if len(query.words) == 1:
        return _with_other_form(shard, query, last).union(shard.with_prefix(last))
    needs = [_Need(shard.with_word(word), word, padded) for word, padded in query.finished.items()]
    needs.append(_Need(shard.with_prefix(last), last, f" {last}"))
    # Starting from the rarest word, the others are checked in the few labels that are left.
    rarest, *others = sorted(needs, key=lambda need: len(need.holders))
    labels = _with_other_form(shard, query, rarest.word).union(rarest.holders)
    keys = shard.tables.keys
    for _, word, in_key in others:
        lacking = {label for label in labels if in_key not in keys[label]}
        if lacking:
            labels -= lacking - _with_other_form(shard, query, word)
    return labels


def matching_identifiers(shard: Shard, query: Query) -> Sequence[int]:
    """Find the identifiers that are the query, or begin with it."""
    labels = shard.with_identifier(query.folded, prefix=query.may_begin_an_identifier)
    if not labels and query.folded.endswith("."):
        # Outlines and sentences put a dot after a code.
        return shard.with_identifier(query.folded.rstrip("."), prefix=False)
    return labels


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


def _with_other_form(shard: Shard, query: Query, word: str) -> set[int]:
    """Find the labels that hold another form of a word, each by the rules of its own language."""
    forms = other_forms(word, shard.primary_bits, query.stemming)
    language_bits = shard.tables.language_bits
    labels: set[int] = set()
    for stem in forms.stems & shard.tables.stems:
        labels.update(shard.with_stem(stem))
    for form in forms.words.keys() & shard.words:
        bits = forms.words[form]
        labels.update([label for label in shard.with_word(form) if language_bits[label] & bits])
    return labels
