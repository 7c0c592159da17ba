"""The one place that builds the URLs and URIs of vocabularies and terms."""

import re
from typing import NamedTuple
from urllib.parse import quote

from vdexserver.model.term import Term
from vdexserver.model.text import is_absolute_uri, is_web_url, url_segment
from vdexserver.model.vocabulary import Vocabulary

_NOT_IN_AN_IRI = re.compile(r'[\s<>"{}|\\^`]')


class Addresses(NamedTuple):
    base: str  # ends in a slash
    configured: bool = False  # whether it is the base_url setting, and not a guess from a request

    def vocabulary_url(self, vocabulary: Vocabulary) -> str:
        return f"{self.base}vocabularies/{url_segment(vocabulary.id)}"

    def terms_url(self, vocabulary: Vocabulary) -> str:
        """Give what a term's `segment` is appended to."""
        return self.vocabulary_url(vocabulary) + "/terms/"

    def term_url(self, vocabulary: Vocabulary, term: Term) -> str:
        return self.terms_url(vocabulary) + term.segment

    def file_url(self, vocabulary: Vocabulary, name: str) -> str:
        return f"{self.vocabulary_url(vocabulary)}/files/{url_segment(name)}"

    def source(self, vocabulary: Vocabulary) -> str:
        """Give what a record writes in `<source>`."""
        return vocabulary.source or self.vocabulary_url(vocabulary)

    def source_url(self, vocabulary: Vocabulary) -> str:
        """Give the source if it is a URL, else this server's URL of the VDEX."""
        source = self.source(vocabulary)
        return source if is_web_url(source) else self.vocabulary_url(vocabulary)

    def scheme_uri(self, vocabulary: Vocabulary) -> str:
        """Give the vocabulary's identity in RDF. One that is a part of its source has its own."""
        if vocabulary.uri:
            return valid_iri(vocabulary.uri)
        whole = None if vocabulary.settings.excerpt else self._foreign_source(vocabulary)
        return whole or self.vocabulary_url(vocabulary)

    def term_uri(self, vocabulary: Vocabulary, term: Term) -> str:
        """Give the term's identity in RDF: its owner's URI, or else one made from the source."""
        if term.uri:
            return valid_iri(term.uri)
        if ":" in term.id and is_absolute_uri(term.id):
            return term.id
        source = self._foreign_source(vocabulary)
        if source is None or "#" in source:
            return self.term_url(vocabulary, term)
        encoded = url_segment(vocabulary.value(term))
        if vocabulary.settings.term_uri == "path":
            return f"{source.rstrip('/')}/{encoded}"
        return f"{source}#{encoded}"

    def _foreign_source(self, vocabulary: Vocabulary) -> str | None:
        source = vocabulary.source
        if not source or not is_web_url(source) or (self.configured and source.startswith(self.base)):
            return None
        return source if is_absolute_uri(source) else quote(source, safe="%/:?#[]@!$&'()*+,;=")


def valid_iri(uri: str) -> str:
    """Percent-encode the characters that no RDF syntax can write in an IRI."""
    return _NOT_IN_AN_IRI.sub(lambda match: quote(match[0]), uri)
