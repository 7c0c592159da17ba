"""The JSON of search hits and of proposed terms."""

from collections.abc import Iterable, Sequence

from vdexserver.answers.lists import Json
from vdexserver.answers.terms import TermWriter
from vdexserver.model.addresses import Addresses
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.hits import Hit


def hits_json(hits: Iterable[Hit], languages: Sequence[str], addresses: Addresses) -> list[Json]:
    """Write each hit as its term's Ref, with its path and what matched."""
    writers: dict[Vocabulary, TermWriter] = {}
    written = []
    for hit in hits:
        if hit.vocabulary not in writers:
            writers[hit.vocabulary] = TermWriter(hit.vocabulary, languages, addresses)
        written.append(_hit_json(hit, writers[hit.vocabulary]))
    return written


def proposals_json(hits: Sequence[Hit], languages: Sequence[str], addresses: Addresses) -> list[Json]:
    """Write proposed terms as hits, each with the words of the text that led to it."""
    written = hits_json(hits, languages, addresses)
    return [{**item, "evidence": list(hit.evidence)} for item, hit in zip(written, hits, strict=True)]


def _hit_json(hit: Hit, writer: TermWriter) -> Json:
    path = writer.refs(hit.vocabulary.first_path(hit.term))
    item = {
        **(path[-1] if path else writer.ref(hit.term)),
        "vocabulary": hit.vocabulary.id,
        "path": path,
        "score": hit.score,
        "matched": {"text": hit.matched, "lang": hit.matched_language},
        "match": str(hit.match),
    }
    if hit.marks or hit.missing:
        item.update(marks=list(hit.marks), missing=list(hit.missing))
    return item
