"""A whole vocabulary in any of the formats."""

from collections.abc import Iterable

from vdexserver.formats.tables.writer import write_csv
from vdexserver.formats.vdex.writer import write_vdex
from vdexserver.model.addresses import Addresses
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
    vocabulary: Vocabulary, format_name: str, language: str | None, addresses: Addresses
) -> Iterable[bytes]:
    """The document, in parts that each hold whole terms. All languages, or one."""
    if format_name == "vdex":
        return [write_vdex(vocabulary, language)]
    if format_name == "csv":
        return [write_csv(vocabulary, language)]
    from vdexserver.formats.skos.writer import write_skos

    return write_skos(vocabulary, addresses, format_name, language)
