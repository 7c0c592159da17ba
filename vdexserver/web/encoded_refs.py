"""Each term's Ref as ready JSON. An answer repeats the same ancestors many times, and so do all answers."""

from collections.abc import Iterable, Sequence
from typing import Any
from weakref import WeakKeyDictionary

import orjson

from vdexserver.model.addresses import Addresses
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.payloads import TermWriter

# For each vocabulary and language, one table, and the URL prefix that it was made with.
_tables: WeakKeyDictionary[Vocabulary, dict[str, tuple[str, dict[Term, orjson.Fragment]]]] = (
    WeakKeyDictionary()
)


class EncodedTermWriter(TermWriter):
    """For answers that go straight to `json_response`."""

    __slots__ = ("_table",)

    def __init__(self, vocabulary: Vocabulary, languages: Sequence[str], addresses: Addresses) -> None:
        super().__init__(vocabulary, languages, addresses)
        by_language = _tables.get(vocabulary) or _tables.setdefault(vocabulary, {})
        kept = by_language.get(self.language)
        # Another Host header takes the table's place, so no client can make the tables grow.
        if kept is None or kept[0] != self.prefix:
            kept = by_language[self.language] = (self.prefix, {})
        self._table = kept[1]

    def nested_refs(self, terms: Iterable[Term]) -> list[Any]:
        table = self._table
        return [table.get(term) or self._encode(term) for term in terms]

    def _encode(self, term: Term) -> orjson.Fragment:
        # orjson leaves a kilobyte or more of room behind what it writes; the copy has none.
        fragment = self._table[term] = orjson.Fragment(bytes(memoryview(orjson.dumps(self.ref(term)))))
        return fragment
