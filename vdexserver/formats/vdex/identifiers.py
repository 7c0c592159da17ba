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
    """Percent-encode an identifier that is no URI, such as `100%` or `1:2`. Records write it as before."""
    if not _DELIMITER.search(identifier) or _schema().validate(etree.XML(f"<id>{escape(identifier)}</id>")):
        return identifier
    return _DELIMITER.sub(lambda match: quote(match[0]), identifier)


def with_valid_identifiers(vocabulary: Vocabulary) -> Vocabulary:
    """Make a copy with valid identifiers, which is fit only to be written."""
    valid = cache(valid_identifier)
    return replace(
        vocabulary,
        identifier=vocabulary.identifier and valid(vocabulary.identifier),
        nesting=[
            (term if valid(term.id) == term.id else replace(term, id=valid(term.id)), parent)
            for term, parent in vocabulary.nesting
        ],
        relationships=[
            stated._replace(
                source=valid(stated.source),
                target=valid(stated.target),
                target_vocabulary=stated.target_vocabulary and valid(stated.target_vocabulary),
            )
            for stated in vocabulary.relationships
        ],
    )


@cache
def _schema() -> etree.XMLSchema:
    xml = '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="id" type="anyURI"/></schema>'
    return etree.XMLSchema(etree.XML(xml))
