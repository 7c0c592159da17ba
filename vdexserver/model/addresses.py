"""The one place that builds the URLs and URIs of vocabularies and terms."""

import ipaddress
import re
from typing import NamedTuple
from urllib.parse import quote, urlsplit

from vdexserver.model.term import Term
from vdexserver.model.text import is_absolute_uri, is_web_url, url_segment
from vdexserver.model.vocabulary import Vocabulary

_NOT_IN_AN_IRI = re.compile(r'[\s<>"{}|\\^`]')


class Addresses(NamedTuple):
    base: str  # ends in a slash
    configured: bool = False  # whether it is the base_url setting, and not a guess from a request
    avoids_loopback: bool = False

    def for_records(self) -> "Addresses":
        """Give the addresses for what goes into a record, and so leaves this machine.

        They cite no loopback address, unless the base_url setting names one.
        """
        return self._replace(avoids_loopback=not (self.configured and is_loopback(self.base)))

    def may_cite(self, url: str) -> bool:
        """Tell whether a URL or a term's URI may be written."""
        return not (self.avoids_loopback and is_loopback(url))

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
        source = vocabulary.source or self.vocabulary_url(vocabulary)
        return source if self.may_cite(source) else self.source_name(vocabulary)

    def source_name(self, vocabulary: Vocabulary) -> str:
        """Give the name by which a record cites the vocabulary."""
        source = vocabulary.settings.source
        return source if source and self.may_cite(source) else vocabulary.name(vocabulary.default_language)

    def source_url(self, vocabulary: Vocabulary) -> str:
        """Give the source if it is a URL, else this server's URL of the VDEX, else the name."""
        urls = (vocabulary.source or "", self.vocabulary_url(vocabulary))
        citable = (url for url in urls if is_web_url(url) and self.may_cite(url))
        return next(citable, None) or self.source_name(vocabulary)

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


def is_loopback(url: str) -> bool:
    """Tell whether a URL means another server on every machine that it is read on."""
    try:
        host = urlsplit(url).hostname or ""
        if host.rstrip(".").rpartition(".")[2] == "localhost":
            return True
        address = ipaddress.ip_address(host)
    except ValueError:
        return False
    return address.is_loopback or address.is_unspecified


def valid_iri(uri: str) -> str:
    """Percent-encode the characters that no RDF syntax can write in an IRI."""
    return _NOT_IN_AN_IRI.sub(lambda match: quote(match[0]), uri)
