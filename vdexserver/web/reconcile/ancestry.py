"""Telling terms with one caption apart by a term above them, which another column names."""

from collections.abc import Iterable, Sequence

from vdexserver.model.errors import BadRequest
from vdexserver.model.term import Term
from vdexserver.model.text import clean, fold
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.search.hits import Hit
from vdexserver.web.reconcile.service import Service

_MOST_CONDITIONS = 10


def lying_under(service: Service, hits: list[Hit], conditions: Sequence[Sequence[str]]) -> list[Hit]:
    """Keep the hits that have, anywhere above them, one of the captions or ids of each condition."""
    if len(conditions) > _MOST_CONDITIONS:
        detail = f"A query may give the property broader {_MOST_CONDITIONS} times at most. Send fewer."
        raise BadRequest(detail, code="too-large")
    wanted = [{fold(clean(value)) for value in values} for values in conditions]
    kept: set[Term] = set()
    for vocabulary in {hit.vocabulary for hit in hits}:
        hierarchy = vocabulary.hierarchy
        places = {place for hit in hits for place in hierarchy.places.get(hit.term, ())}
        above = _reach(places, hierarchy.parents)
        names = {place: _names(service, vocabulary, hierarchy.terms[place]) for place in above}
        for values in wanted:
            places &= _reach((place for place in above if names[place] & values), hierarchy.children)
        kept.update(hierarchy.terms[place] for place in places)
    return [hit for hit in hits if hit.term in kept]


def _names(service: Service, vocabulary: Vocabulary, term: Term) -> set[str]:
    return set(map(fold, (term.id, service.entity(vocabulary, term)["id"], *term.captions.values())))


def _reach(starts: Iterable[int], links: Sequence[Sequence[int]]) -> set[int]:
    """Collect the places one step or more from any start. Each is visited once."""
    reached: set[int] = set()
    frontier = set(starts)
    while frontier := {other for place in frontier for other in links[place]} - reached:
        reached |= frontier
    return reached
