"""Each term's Ref and path as ready JSON. Answers repeat the same ancestors over and over."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any
from weakref import WeakKeyDictionary

import orjson

from vdexserver.model.addresses import Addresses
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.payloads import Json, TermWriter

_MOST_BYTES = 8 * 1024 * 1024  # for each vocabulary
_BYTES_AROUND_A_PIECE = 250


@dataclass
class _Pieces:
    prefix: str  # of the URLs in them
    refs: dict[str, dict[Term, orjson.Fragment]] = field(default_factory=dict)  # by language
    hits: dict[str, dict[Term, Json]] = field(default_factory=dict)
    size: int = 0


_pieces: WeakKeyDictionary[Vocabulary, _Pieces] = WeakKeyDictionary()


class EncodedTermWriter(TermWriter):
    """For answers that go straight to `json_response`."""

    __slots__ = ("_hits", "_pieces", "_refs")

    def __init__(self, vocabulary: Vocabulary, languages: Sequence[str], addresses: Addresses) -> None:
        super().__init__(vocabulary, languages, addresses)
        pieces = _pieces.get(vocabulary)
        # Another Host header starts afresh too, so no client can make this grow.
        if pieces is None or pieces.prefix != self.prefix or pieces.size > _MOST_BYTES:
            pieces = _pieces[vocabulary] = _Pieces(self.prefix)
        self._pieces = pieces
        self._refs = pieces.refs.setdefault(self.language, {})
        self._hits = pieces.hits.setdefault(self.language, {})

    def nested_refs(self, terms: Iterable[Term]) -> list[Any]:
        refs = self._refs
        return [refs.get(term) or refs.setdefault(term, self._encode(self.ref(term))) for term in terms]

    def hit(self, term: Term) -> Json:
        if (found := self._hits.get(term)) is None:
            found = super().hit(term)
            found["path"] = self._encode(found["path"])
            self._hits[term] = found
        return found

    def _encode(self, value: object) -> orjson.Fragment:
        # orjson leaves a kilobyte or more of room behind what it writes; the copy has none.
        encoded = bytes(memoryview(orjson.dumps(value)))
        self._pieces.size += len(encoded) + _BYTES_AROUND_A_PIECE
        return orjson.Fragment(encoded)
