"""The JSON of search hits."""

from collections.abc import Iterable, Sequence

from vdexserver.answers.lists import Json
from vdexserver.answers.terms import TermWriter
from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.model.addresses import Addresses
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.hits import Hit


class _Refs(dict[Term, Json]):
    """The Refs of one answer, each written once, since the paths of its hits share most of their terms."""

    def __init__(self, writer: TermWriter) -> None:
        self._write = writer.ref

    def __missing__(self, term: Term) -> Json:
        ref = self[term] = self._write(term)
        return ref


def hits_json(
    hits: Iterable[Hit], languages: Sequence[str], addresses: Addresses, catalogue: Catalogue
) -> list[Json]:
    """Write each hit as its term's Ref, with its path, what matched, and any successors."""
    refs_of: dict[Vocabulary, _Refs] = {}

    def refs(vocabulary: Vocabulary) -> _Refs:
        if vocabulary not in refs_of:
            refs_of[vocabulary] = _Refs(TermWriter(vocabulary, languages, addresses, catalogue))
        return refs_of[vocabulary]

    written = []
    for hit in hits:
        item = _hit_json(hit, refs(hit.vocabulary))
        if successors := catalogue.mappings.superseded.get(hit.term):
            item["successors"] = [
                refs(holder)[term] | {"vocabulary": holder.id} for holder, term in successors
            ]
        written.append(item)
    return written


def _hit_json(hit: Hit, refs: _Refs) -> Json:
    item = refs[hit.term].copy()
    item["vocabulary"] = hit.vocabulary.id
    item["path"] = [refs[step] for step in hit.vocabulary.first_path(hit.term)]
    item["score"] = hit.score
    item["matched"] = {"text": hit.matched, "lang": hit.matched_language}
    item["match"] = str(hit.match)
    if hit.term.retired:
        item["retired"] = True
    if hit.marks or hit.missing:
        item.update(marks=list(hit.marks), missing=list(hit.missing))
    return item
