"""Whole vocabularies as downloads. Writing one takes up to seconds, so the results are kept."""

import io
import threading
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence

from cachetools import LRUCache

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.formats.writing import EXTENSIONS, write_parts
from vdexserver.model.addresses import Addresses
from vdexserver.model.combining import combine
from vdexserver.model.document import StatedMapping
from vdexserver.model.messages import Message
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.http.lanes import Lane

EXPORT_FORMATS = tuple(EXTENSIONS)

_MOST_KEPT_BYTES = 10 * 1024 * 1024  # compressed
_WAITING = Lane(16, Message("downloads that are still being written"))

# Each export is a list of compressed parts.
_kept: LRUCache[object, list[bytes]] = LRUCache(
    _MOST_KEPT_BYTES, lambda parts: min(sum(map(len, parts)), _MOST_KEPT_BYTES)
)
_kept_lock = threading.Lock()
# One export is written at a time, which bounds memory too.
_writing = threading.Lock()


def export(
    catalogue: Catalogue,
    parts: Sequence[Vocabulary],
    format_name: str,
    language: str | None,
    addresses: Addresses,
) -> bytes:
    """Write one vocabulary, or the parts of one source together. `language` is one that they offer."""
    # A base that comes from the request is put in afterwards, so a new Host header costs no new export.
    stand_in = addresses if addresses.configured else Addresses(f"http://{parts[0].digest[:32]}.invalid/")

    def mappings_of(term: Term) -> Iterator[StatedMapping]:
        for part in parts:
            if term.id in part.terms:
                yield from catalogue.mappings.as_uris(part, stand_in)(part.terms[term.id])

    def write() -> Iterable[bytes]:
        vocabulary = parts[0] if len(parts) == 1 else combine(parts, stand_in.source(parts[0]))
        return write_parts(vocabulary, format_name, language, stand_in, mappings_of)

    content = io.BytesIO()
    key = (_digests(catalogue, parts), format_name, language, stand_in)
    for packed in _recall_or_write(key, write):
        content.write(zlib.decompress(packed).replace(stand_in.base.encode(), addresses.base.encode()))
    return content.getvalue()


def _digests(catalogue: Catalogue, parts: Sequence[Vocabulary]) -> tuple[str, ...]:
    """List the digests of all that an export depends on. With mappings, that is any other vocabulary too."""
    is_mapped = any(catalogue.mappings.of(part, term) for part in parts for term in part.terms.values())
    others = catalogue.vocabularies.values() if is_mapped else ()
    return tuple(vocabulary.digest for vocabulary in (*parts, *others))


def _recall_or_write(key: object, write: Callable[[], Iterable[bytes]]) -> list[bytes]:
    if packed := _recall(key):
        return packed
    with _WAITING, _writing:
        packed = _recall(key) or [zlib.compress(part, 3) for part in write()]
        with _kept_lock:
            _kept[key] = packed
    return packed


def _recall(key: object) -> list[bytes] | None:
    with _kept_lock:
        return _kept.get(key)
