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
    """The term that has this `uri` or `url`. The operator's vocabularies come before the bundled ones."""
    # The identifier is either the whole URI or, percent-encoded, its last part.
    last_part = unquote(uri[max(uri.rfind("#"), uri.rfind("/")) + 1 :])
    meant = []
    for vocabulary in sorted(vocabularies, key=lambda each: each.bundled):
        for term in filter(None, (vocabulary.terms.get(uri), vocabulary.find(last_part))):
            own = addresses.term_uri(vocabulary, term)
            if uri in (own, addresses.term_url(vocabulary, term)):
                return vocabulary, term
            meant.append(own)
    detail = f"There is no concept {uri[:300]!r}. Give a uri from search, percent-encoded."
    raise NotFound(detail, code="unknown-term", suggestions=list(dict.fromkeys(meant))[:3])
