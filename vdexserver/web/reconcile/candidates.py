"""The candidates for a batch of queries, and which of them a client may accept unseen."""

from collections.abc import Mapping, Sequence

from vdexserver.answers.lists import Json
from vdexserver.model.errors import TooLarge
from vdexserver.search.hits import Hit, Match
from vdexserver.web.reconcile.ancestry import lying_under
from vdexserver.web.reconcile.queries import CellQuery
from vdexserver.web.reconcile.service import Service

_EXACT = 100
# Whether a match is the only one must not depend on how many candidates were asked for.
_HITS_WEIGHED = 25
_HITS_SIFTED = 500


def answer_queries(service: Service, queries: Mapping[str, CellQuery]) -> Json:
    """Give each query of a batch its candidates."""
    most = service.context.settings.max_answer_terms
    answer, listed = {}, 0
    for key, query in queries.items():
        candidates = _candidates(service, query)
        listed += len(candidates)
        if listed > most:
            raise TooLarge(f"The answer has over {most} candidates (max_answer_terms). Lower limit.")
        answer[key] = {"result": candidates}
    return answer


def _candidates(service: Service, query: CellQuery) -> list[Json]:
    scope = service.search_scope(query.types)
    # A client marks every cell of a batch as failed if one is refused.
    if scope is None or len(query.text) > service.context.settings.max_query_length:
        return []
    limit = _HITS_SIFTED if query.broader else max(query.limit, _HITS_WEIGHED)
    # A match is sure only if it has no rival, so none may be lowered or left out.
    hits, total = service.catalogue.search(
        query.text, scope, languages=service.languages, limit=limit, with_rivals=True
    )
    more_are_exact = total > len(hits) and hits[-1].score == _EXACT
    if query.broader:
        hits = lying_under(service, hits, query.broader)
    sure = None if more_are_exact else _sole_exact_match(service, hits)
    return [
        {
            **service.entity(hit.vocabulary, hit.term),
            "description": service.whereabouts(hit.vocabulary, hit.term),
            "score": hit.score,
            "match": hit is sure,
            "type": [service.type_of(hit.vocabulary)],
        }
        for hit in sorted(hits, key=lambda hit: hit is not sure)[: query.limit]
    ]


def _sole_exact_match(service: Service, hits: Sequence[Hit]) -> Hit | None:
    """Pick the hit that a client may accept unseen, if there is one.

    A word of another language may be a false friend or a slip: it can be a rival, but never the match.
    """
    exact = [hit for hit in hits if hit.match == Match.CAPTION and hit.score == _EXACT]
    ours = [hit for hit in exact if _in_our_language(service, hit)]
    contenders = ours if service.language else exact
    return ours[0] if len(ours) == len(contenders) == 1 and ours[0].term.selectable else None


def _in_our_language(service: Service, hit: Hit) -> bool:
    language = hit.vocabulary.language_for(service.languages)
    return hit.matched_language in (None, language, hit.vocabulary.caption(hit.term, language)[1])
