"""Keeping a shard's tables in the cache folder."""

import marshal
from array import array
from collections.abc import Callable, Iterable
from dataclasses import fields
from pathlib import Path

import Stemmer
import whoosh

from vdexserver.cache import cached
from vdexserver.search.tables import Numbers, Tables


def cached_tables(folder: Path, digests: Iterable[str], build: Callable[[], Tables]) -> Tables:
    """Load the tables that were built from inputs with these digests, or build and keep them."""
    inputs = ["search index", Stemmer.version(), str(whoosh.__version__), *digests]
    values = marshal.loads(cached(folder, inputs, lambda: marshal.dumps(vars(build()))))
    # marshal writes an array as its bytes.
    for column in fields(Tables):
        if column.type is Numbers:
            values[column.name] = array("I", values[column.name])
    values["first_pages"] = {key: array("I", packed) for key, packed in values["first_pages"].items()}
    return Tables(**values)
