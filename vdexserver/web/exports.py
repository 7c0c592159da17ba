"""Whole vocabularies as downloads. Writing one takes up to seconds, so the results are kept."""

import threading
import zlib
from collections import OrderedDict
from collections.abc import Callable, Sequence

from vdexserver.formats.tables.writer import write_csv
from vdexserver.formats.vdex_writer import write_vdex
from vdexserver.model.addresses import Addresses
from vdexserver.model.combining import combine
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.admission import EXPORTS

EXPORT_FORMATS = ("vdex", "turtle", "rdfxml", "jsonld", "ntriples", "csv")

_MOST_KEPT_BYTES = 24 * 1024 * 1024  # compressed


class _Kept:
    """The most recently used exports. One is written at a time, which bounds memory too."""

    def __init__(self) -> None:
        self._packed: OrderedDict[object, bytes] = OrderedDict()
        self._lock = threading.Lock()
        self._writing = threading.Lock()

    def get(self, key: object, write: Callable[[], bytes]) -> bytes:
        if (packed := self._recall(key)) is None:
            with EXPORTS, self._writing:
                packed = self._recall(key) or self._keep(key, zlib.compress(write(), 3))
        return zlib.decompress(packed)

    def _recall(self, key: object) -> bytes | None:
        with self._lock:
            if key in self._packed:
                self._packed.move_to_end(key)
            return self._packed.get(key)

    def _keep(self, key: object, packed: bytes) -> bytes:
        with self._lock:
            self._packed[key] = packed
            while len(self._packed) > 1 and sum(map(len, self._packed.values())) > _MOST_KEPT_BYTES:
                self._packed.popitem(last=False)
        return packed


_kept = _Kept()


def export(
    parts: Sequence[Vocabulary], format_name: str, language: str | None, addresses: Addresses
) -> bytes:
    """One vocabulary, or the parts of one source together. `language` is one that they offer."""
    # A base that comes from the request is put in afterwards, so a new Host header costs no new export.
    stand_in = addresses if addresses.configured else Addresses(f"http://{parts[0].digest[:32]}.invalid/")

    def write() -> bytes:
        vocabulary = parts[0] if len(parts) == 1 else combine(parts, stand_in.source(parts[0]))
        return _write(vocabulary, format_name, language, stand_in)

    content = _kept.get((tuple(each.digest for each in parts), format_name, language, stand_in), write)
    return (
        content if addresses.configured else content.replace(stand_in.base.encode(), addresses.base.encode())
    )


def _write(vocabulary: Vocabulary, format_name: str, language: str | None, addresses: Addresses) -> bytes:
    if format_name == "vdex":
        return write_vdex(vocabulary, language)
    if format_name == "csv":
        return write_csv(vocabulary, language)
    from vdexserver.formats.skos_writer import serialise, vocabulary_graph

    return serialise(vocabulary_graph(vocabulary, addresses, language), format_name)
