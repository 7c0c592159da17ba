"""From a concept's URI back to its term. No table is kept, since URIs may depend on the request's host."""

from collections.abc import Iterable
from urllib.parse import unquote

from vdexserver.model.addresses import Addresses
from vdexserver.model.errors import NotFound
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary


def find_concept(
    uri: str, vocabularies: Iterable[Vocabulary], addresses: Addresses
) -> tuple[Vocabulary, Term]:
    """Find the term that has this `uri` or `url`. The bundled vocabularies are asked last."""
    # The identifier is either the whole URI or, percent-encoded, its last part.
    last_part = unquote(uri[max(uri.rfind("#"), uri.rfind("/")) + 1 :])
    meant = []
    for vocabulary in sorted(vocabularies, key=lambda vocabulary: vocabulary.bundled):
        for term in filter(None, (vocabulary.find(uri), vocabulary.find(last_part))):
            own = addresses.term_uri(vocabulary, term)
            # A client that puts a URI into a query unencoded has lost one round of percent-encoding.
            if uri in (own, unquote(own), addresses.term_url(vocabulary, term)):
                return vocabulary, term
            meant.append(own)
    detail = f"There is no concept {uri[:300]!r}. Give a uri from search, percent-encoded."
    raise NotFound(detail, code="unknown-term", suggestions=list(dict.fromkeys(meant))[:3])
