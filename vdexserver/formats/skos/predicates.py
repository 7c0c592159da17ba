"""Predicates for the relationship types that SKOS has no word for."""

import re
from urllib.parse import unquote

from vdexserver.formats.skos.names import RELATIONSHIP

_NOT_IN_A_NAME = re.compile("^[^A-Za-z]|[^A-Za-z0-9-]")


def custom_predicate(type_name: str) -> str:
    """Encode a type as a predicate. RDF/XML needs one that ends in a name, so `_` stands for `%`."""
    return RELATIONSHIP + _NOT_IN_A_NAME.sub(
        lambda match: "_" + match[0].encode().hex("_").upper(), type_name
    )


def custom_type(predicate: str) -> str:
    """Undo `custom_predicate`."""
    return unquote(predicate.removeprefix(RELATIONSHIP).replace("_", "%"))
