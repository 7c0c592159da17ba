"""Keeping documents and vocabularies in the cache folder, so that an unchanged file is not parsed again."""

import copyreg
import io
import pickle
from collections.abc import Callable, Iterable
from dataclasses import fields
from operator import attrgetter
from pathlib import Path
from typing import Any, TypeVar

from vdexserver.cache import cached
from vdexserver.model.document import TermEntry
from vdexserver.model.term import Term

Result = TypeVar("Result")

_TERM_FIELDS = [field.name for field in fields(Term)]
_entry_values = attrgetter(*(field.name for field in fields(TermEntry)))


def remembered(folder: Path, kind: str, inputs: Iterable[object], build: Callable[[], Result]) -> Result:
    """Give what `build` gave before for the same inputs, and call it only if that is not kept."""
    built: list[Result] = []

    def build_and_pack() -> bytes:
        built.append(build())
        return _pack(built[0])

    packed = cached(folder, [kind, *map(repr, inputs)], build_and_pack)
    return built[0] if built else _unpack(packed)


def _pack(result: object) -> bytes:
    """Pickle a result with its terms left empty, and then the terms' values.

    Terms point at each other in chains of thousands, which pickle would follow until the stack ran out.
    """
    terms: list[Term] = []

    def as_empty_term(term: Term) -> tuple[Any, ...]:
        terms.append(term)
        return object.__new__, (Term,)

    stream = io.BytesIO()
    pickler = pickle.Pickler(stream, pickle.HIGHEST_PROTOCOL)
    pickler.dispatch_table = copyreg.dispatch_table | {Term: as_empty_term, TermEntry: _as_arguments}
    pickler.dump(result)
    pickler.dump((terms, [list(map(attrgetter(name), terms)) for name in _TERM_FIELDS]))
    return stream.getvalue()


def _as_arguments(entry: TermEntry) -> tuple[Any, ...]:
    """Pickle an entry without the names of its fields, which is several times as quick."""
    return TermEntry, _entry_values(entry)


def _unpack(packed: bytes) -> Any:
    # `cached` gives only what no other user can have written.
    unpickler = pickle.Unpickler(io.BytesIO(packed))
    result = unpickler.load()
    terms, columns = unpickler.load()
    for name, values in zip(_TERM_FIELDS, columns, strict=True):
        for term, value in zip(terms, values, strict=True):
            setattr(term, name, value)
    return result
