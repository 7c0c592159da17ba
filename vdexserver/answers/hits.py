"""The JSON of search hits."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from vdexserver.answers.lists import Json
from vdexserver.answers.terms import TermWriter
from vdexserver.model.addresses import Addresses

if TYPE_CHECKING:
    from vdexserver.search.hits import Hit


def hits_json(hits: Iterable["Hit"], languages: Sequence[str], addresses: Addresses) -> list[Json]:
    """Write each hit as its term's Ref, with its path and what matched."""
    return [_hit_json(hit, TermWriter(hit.vocabulary, languages, addresses)) for hit in hits]


def proposals_json(hits: Sequence["Hit"], languages: Sequence[str], addresses: Addresses) -> list[Json]:
    """Write proposed terms as hits, each with the words of the text that led to it."""
    written = hits_json(hits, languages, addresses)
    return [{**item, "evidence": list(hit.evidence)} for item, hit in zip(written, hits, strict=True)]


def _hit_json(hit: "Hit", writer: TermWriter) -> Json:
    vocabulary, term, score, matched, matched_language, match, _ = hit
    return {
        **writer.ref(term),
        "vocabulary": vocabulary.id,
        "path": writer.refs(vocabulary.first_path(term)),
        "score": score,
        "matched": {"text": matched, "lang": matched_language},
        "match": match.value,
    }
