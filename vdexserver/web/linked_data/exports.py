"""Whole vocabularies as downloads. Writing one takes up to seconds, so the results are kept."""

import io
import threading
import zlib
from collections import OrderedDict
from collections.abc import Callable, Iterable, Sequence

from vdexserver.formats.writing import EXTENSIONS, write_parts
from vdexserver.model.addresses import Addresses
from vdexserver.model.combining import combine
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.serving.admission import EXPORTS

EXPORT_FORMATS = tuple(EXTENSIONS)

_MOST_KEPT_BYTES = 10 * 1024 * 1024  # compressed


class _Kept:
    """The most recently used exports. One is written at a time, which bounds memory too."""

    def __init__(self) -> None:
        self._packed: OrderedDict[object, list[bytes]] = OrderedDict()
        self._lock = threading.Lock()
        self._writing = threading.Lock()

    def get(self, key: object, write: Callable[[], Iterable[bytes]]) -> list[bytes]:
        """The parts, each compressed."""
        if (packed := self._recall(key)) is None:
            with EXPORTS, self._writing:
                packed = self._recall(key) or self._keep(key, [zlib.compress(part, 3) for part in write()])
        return packed

    def _recall(self, key: object) -> list[bytes] | None:
        with self._lock:
            if key in self._packed:
                self._packed.move_to_end(key)
            return self._packed.get(key)

    def _keep(self, key: object, packed: list[bytes]) -> list[bytes]:
        with self._lock:
            self._packed[key] = packed
            while len(self._packed) > 1 and self._size() > _MOST_KEPT_BYTES:
                self._packed.popitem(last=False)
        return packed

    def _size(self) -> int:
        return sum(len(part) for packed in self._packed.values() for part in packed)


_kept = _Kept()


def export(
    parts: Sequence[Vocabulary], format_name: str, language: str | None, addresses: Addresses
) -> bytes:
    """One vocabulary, or the parts of one source together. `language` is one that they offer."""
    # A base that comes from the request is put in afterwards, so a new Host header costs no new export.
    stand_in = addresses if addresses.configured else Addresses(f"http://{parts[0].digest[:32]}.invalid/")

    def write() -> Iterable[bytes]:
        vocabulary = parts[0] if len(parts) == 1 else combine(parts, stand_in.source(parts[0]))
        return write_parts(vocabulary, format_name, language, stand_in)

    content = io.BytesIO()
    for packed in _kept.get((tuple(each.digest for each in parts), format_name, language, stand_in), write):
        content.write(zlib.decompress(packed).replace(stand_in.base.encode(), addresses.base.encode()))
    return content.getvalue()
