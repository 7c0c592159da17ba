"""Finding the terms that a collection cites, and reporting those that are not served."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from vdexserver.catalogue.mappings import Mappings
from vdexserver.catalogue.sources import Sources
from vdexserver.holdings.collection import Citation, FirstFindings, RecordCollection
from vdexserver.holdings.counting import Meanings, TermKey
from vdexserver.model.errors import NotFound
from vdexserver.model.findings import Finding
from vdexserver.model.messages import Message, sentences


class ResolvedCitations(NamedTuple):
    """What one collection's citations mean."""

    meanings: Meanings
    findings: list[tuple[Sequence[str], Finding]]  # each with the ids of the vocabularies that it concerns


class CitationResolver:
    """Resolves each distinct citation of a collection once, as `/resolve` does."""

    def __init__(self, sources: Sources, mappings: Mappings, base_url: str | None) -> None:
        self._sources = sources
        self._mappings = mappings
        self.base_url = base_url

    def resolve(self, collection: RecordCollection) -> ResolvedCitations:
        meanings = [self._meaning(citation) for citation in collection.citations]
        cited = sorted({key.vocabulary for keys in meanings for key in keys})
        findings: list[tuple[Sequence[str], Finding]] = [(cited, one) for one in collection.findings]
        for holders, its_findings in self._unknown(collection, meanings).items():
            findings += [(holders or cited, one) for one in its_findings.listed()]
        return ResolvedCitations(meanings, findings)

    def _meaning(self, citation: Citation) -> list[TermKey]:
        """List the terms that a citation counts for: those that it names, and the one successor of each."""
        source = self._sources.find(citation.source, self.base_url)
        value = source and (citation.id or source.term_id)
        # `resolve` would look for suggestions, which is too slow for thousands of unknown terms.
        if not (source and value and any(vocabulary.find(value) for vocabulary in source.vocabularies)):
            return []
        keys = []
        for vocabulary, term in self._sources.resolve(citation.source, value, base_url=self.base_url):
            if term:
                keys.append(TermKey(vocabulary.id, term.id))
                successors = self._mappings.successors(vocabulary, term)
                if len(successors) == 1 and successors[0].vocabulary:
                    keys.append(TermKey(successors[0].vocabulary.id, successors[0].id))
        return keys

    def _unknown(
        self, collection: RecordCollection, meanings: Meanings
    ) -> dict[tuple[str, ...], FirstFindings]:
        """Report each unknown term and source once, the commonest first, by the ids of its vocabularies."""
        faults: dict[int, Citation] = {}  # by the citation's position; an unknown source has no id here
        first_lines: dict[Citation, int] = {}
        for position, citation in enumerate(collection.citations):
            if not meanings[position]:
                is_known = self._sources.find(citation.source, self.base_url)
                faults[position] = citation if is_known else citation._replace(id="")
                first_lines.setdefault(faults[position], collection.first_lines[position])
        counts: Counter[Citation] = Counter()
        for record in range(len(collection) if faults else 0):
            for fault in dict.fromkeys(filter(None, map(faults.get, collection.cited_by(record)))):
                counts[fault] += 1
        findings: dict[tuple[str, ...], FirstFindings] = defaultdict(lambda: FirstFindings(collection.label))
        for citation, count in counts.most_common():
            source = self._sources.find(citation.source, self.base_url)
            kept = findings[tuple(vocabulary.id for vocabulary in source.vocabularies) if source else ()]
            code = "unknown-term" if source else "unknown-source"
            cause = "" if kept.is_full("warning", code) else self._cause(citation)
            message = sentences(cause, Message("Records that cite it: {count}.", count=count))
            kept.add("warning", code, message, first_lines[citation])
        return findings

    def _cause(self, citation: Citation) -> str:
        try:
            self._sources.resolve(citation.source, citation.id, base_url=self.base_url)
        except NotFound as error:
            return error.message
        return Message("A term of {source!r} has no id.", source=citation.source)
