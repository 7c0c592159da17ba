"""The JSON of search hits."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from vdexserver.answers.lists import Json
from vdexserver.answers.terms import TermWriter
from vdexserver.model.addresses import Addresses

if TYPE_CHECKING:
    from vdexserver.search.ranking import Hit


def hits_json(hits: Iterable["Hit"], languages: Sequence[str], addresses: Addresses) -> list[Json]:
    """Write each hit as its term's Ref, with its path and what matched."""
    return [_hit_json(hit, TermWriter(hit.vocabulary, languages, addresses)) for hit in hits]


def _hit_json(hit: "Hit", writer: TermWriter) -> Json:
    vocabulary, term, score, matched, matched_language = hit
    return {
        **writer.ref(term),
        "vocabulary": vocabulary.id,
        "path": writer.refs(vocabulary.first_path(term)),
        "score": score,
        "matched": {"text": matched, "lang": matched_language},
    }
