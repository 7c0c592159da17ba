"""A whole vocabulary in any of the formats."""

from collections.abc import Callable, Iterable

from vdexserver.formats.tables.writer import write_csv
from vdexserver.formats.vdex.writer import write_vdex
from vdexserver.model.addresses import Addresses
from vdexserver.model.document import StatedMapping
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary

EXTENSIONS = {
    "vdex": ".xml",
    "turtle": ".ttl",
    "rdfxml": ".rdf",
    "jsonld": ".jsonld",
    "ntriples": ".nt",
    "csv": ".csv",
}


def write_parts(
    vocabulary: Vocabulary,
    format_name: str,
    language: str | None,
    addresses: Addresses,
    mappings: Callable[[Term], Iterable[StatedMapping]] | None = None,
) -> Iterable[bytes]:
    """Write a vocabulary in all its languages or in one, in parts that each hold whole terms.

    For SKOS, `mappings` may give more of them than the vocabulary states itself.
    """
    if format_name == "vdex":
        return [write_vdex(vocabulary, language)]
    if format_name == "csv":
        return [write_csv(vocabulary, language)]
    from vdexserver.formats.skos.writer import write_skos

    return write_skos(vocabulary, addresses, format_name, language, mappings)
