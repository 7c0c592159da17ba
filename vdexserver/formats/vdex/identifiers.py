"""Identifiers that the VDEX schemas accept: they must be valid as xs:anyURI."""

import re
from dataclasses import replace
from functools import cache
from urllib.parse import quote

from lxml import etree

from vdexserver.formats.safe_xml import escape
from vdexserver.model.vocabulary import Vocabulary

_DELIMITER = re.compile(r"[%#:\[\]]")


def valid_identifier(identifier: str) -> str:
    """`100%` and `1:2` are no URIs. Percent-encoded, they still give the same value in a record."""
    if not _DELIMITER.search(identifier) or _schema().validate(etree.XML(f"<id>{escape(identifier)}</id>")):
        return identifier
    return _DELIMITER.sub(lambda found: quote(found[0]), identifier)


def with_valid_identifiers(vocabulary: Vocabulary) -> Vocabulary:
    """A copy that is fit only to be written."""
    valid = cache(valid_identifier)
    return replace(
        vocabulary,
        identifier=vocabulary.identifier and valid(vocabulary.identifier),
        nesting=[
            (term if valid(term.id) == term.id else replace(term, id=valid(term.id)), parent)
            for term, parent in vocabulary.nesting
        ],
        relationships=[
            each._replace(
                source=valid(each.source),
                target=valid(each.target),
                target_vocabulary=each.target_vocabulary and valid(each.target_vocabulary),
            )
            for each in vocabulary.relationships
        ],
    )


@cache
def _schema() -> etree.XMLSchema:
    xml = '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="id" type="anyURI"/></schema>'
    return etree.XMLSchema(etree.XML(xml))
