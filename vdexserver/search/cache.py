"""Keeping a shard's tables in the cache folder."""

import marshal
from array import array
from collections.abc import Callable, Iterable
from pathlib import Path

import Stemmer
import whoosh

from vdexserver.cache import cached
from vdexserver.search.tables import Tables

_ARRAYS = ("owners", "by_identifier", "word_starts", "word_labels")


def cached_tables(folder: Path, digests: Iterable[str], build: Callable[[], Tables]) -> Tables:
    """Load the tables of the vocabularies with these digests, or build and keep them."""
    inputs = ["search index", Stemmer.version(), str(whoosh.__version__), *digests]
    # marshal writes an array as its bytes.
    values = marshal.loads(cached(folder, inputs, lambda: marshal.dumps(vars(build()))))
    values.update({name: array("I", values[name]) for name in _ARRAYS})
    for name in ("by_key", "first_pages"):
        values[name] = {key: array("I", packed) for key, packed in values[name].items()}
    return Tables(**values)
