"""Those of SKOS's integrity conditions that a vocabulary in any format can break.

Only `lint` asks for them: they change no answer, and would slow every start.
"""

from collections import defaultdict
from collections.abc import Iterator

from vdexserver.model.findings import Finding
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary

_NOT_WITH_EXACT = ("broad", "narrow", "related")


def integrity_findings(vocabulary: Vocabulary, file: str | None) -> list[Finding]:
    """List the breaches of SKOS's conditions S27 and S46, and notations that several terms have."""
    findings = [
        Finding("warning", "related-and-broader", text, file) for text in _related_ancestors(vocabulary)
    ]
    findings += [Finding("warning", "mapping-clash", text, file) for text in _clashing_mappings(vocabulary)]
    findings += [Finding("info", "shared-notation", text, file) for text in _shared_notations(vocabulary)]
    return findings


def _related_ancestors(vocabulary: Vocabulary) -> Iterator[str]:
    for term in vocabulary.terms.values():
        ancestors = vocabulary.hierarchy.ancestors(term) if term.related else set()
        for other in term.related:
            if other not in ancestors:
                continue
            position = "its parent" if other in term.broader else "above it"
            yield (
                f"Term {term.id!r} is related to {other.id!r}, which is also {position}. "
                "SKOS forbids that (S27); remove one of the two links."
            )


def _clashing_mappings(vocabulary: Vocabulary) -> Iterator[str]:
    for term in vocabulary.terms.values():
        exact = {(mapping.source, mapping.id) for mapping in term.mappings if mapping.type == "exact"}
        for mapping in term.mappings:
            if mapping.type in _NOT_WITH_EXACT and (mapping.source, mapping.id) in exact:
                yield (
                    f"Term {term.id!r} has both an exact and a {mapping.type} mapping to {mapping.id!r}. "
                    "SKOS forbids that (S46); keep one."
                )


def _shared_notations(vocabulary: Vocabulary) -> Iterator[str]:
    holders: dict[str, list[Term]] = defaultdict(list)
    for term in vocabulary.terms.values():
        for notation in () if term.retired else term.notations:
            holders[notation].append(term)
    shared = [notation for notation, terms in holders.items() if len(terms) > 1]
    if shared:
        first, second, *_ = holders[shared[0]]
        yield (
            f"{len(shared)} of the notations belong to several terms, and so find none. The first is "
            f"{shared[0]!r}, of {first.id!r} and {second.id!r}. Give each term its own."
        )
