"""What a vocabulary has that a format cannot carry."""

from collections.abc import Iterator

from vdexserver.formats.reporting import some_of
from vdexserver.formats.vdex.identifiers import valid_identifier
from vdexserver.model.relationships import Meaning, meaning_of
from vdexserver.model.term import Term
from vdexserver.model.text import is_web_url
from vdexserver.model.vocabulary import Vocabulary


def losses(vocabulary: Vocabulary, format_name: str, *, by_language: bool = False) -> Iterator[str]:
    """Yield a sentence for each thing that this vocabulary has and the format cannot carry."""
    if format_name == "vdex":
        yield from _in_vdex(vocabulary, by_language)
        return
    title = "CSV" if format_name == "csv" else "SKOS"
    terms, relationships = vocabulary.terms.values(), vocabulary.relationships
    for what, holders in (
        ("media descriptors", [term.id for term in terms if term.media]),
        ("metadata or extensions", [term.id for term in terms if term.metadata or term.extensions]),
    ):
        if holders:
            yield f"{title} cannot carry the {what} of the terms {some_of(holders, 3)}."
    spellings = {stated.type for stated in relationships if meaning_of(stated.type) is not Meaning.OTHER}
    if respelled := sorted(spellings - {meaning.value for meaning in Meaning}):
        yield f"{title} keeps what relationships mean, but not their spelling: {some_of(respelled)}."
    for what, is_present in (
        ("the vocabulary's metadata or extensions", vocabulary.metadata or vocabulary.extensions),
        ("the vocabulary's description", format_name == "csv" and vocabulary.notes),
        ("that the vocabulary is an excerpt", format_name == "csv" and vocabulary.excerpt),
        ("the source that its concepts name", format_name == "csv" and vocabulary.stated_source),
        (
            "the concept scheme's URI",
            format_name == "csv" and _uri_needs_own_place(vocabulary),
        ),
        ("that the vocabulary's identifier is registered", vocabulary.is_registered),
        (
            "relationships' identifiers or metadata",
            any(stated.identifier or stated.metadata for stated in relationships),
        ),
        (
            "relationships that start in another vocabulary",
            any(
                stated.source_vocabulary and stated.source not in vocabulary.terms for stated in relationships
            ),
        ),
    ):
        if is_present:
            yield f"{title} cannot carry {what}."


def _uri_needs_own_place(vocabulary: Vocabulary) -> bool:
    """Tell whether the identifier fails to stand for the scheme's URI, as only the same web address does."""
    uri = vocabulary.uri
    return uri is not None and not (uri == vocabulary.identifier and is_web_url(uri))


def _in_vdex(vocabulary: Vocabulary, by_language: bool) -> Iterator[str]:
    invalid = [term_id for term_id in vocabulary.terms if valid_identifier(term_id) != term_id]
    if invalid and not vocabulary.colons_encoded:
        yield f"VDEX identifiers must be valid URIs, so these are percent-encoded: {some_of(invalid)}."
    if vocabulary.notes and not vocabulary.metadata:
        yield "VDEX cannot carry the vocabulary's description."
    languages = set(vocabulary.languages)
    holders = [term.id for term in vocabulary.terms.values() if _has_text_outside(term, languages)]
    if by_language and holders:
        yield (
            f"Language files cannot carry codes, or texts in other languages, of {some_of(holders, 3)}. "
            "Write one file to keep them."
        )


def _has_text_outside(term: Term, languages: set[str]) -> bool:
    """Tell whether a caption or description has no language file. A term's only one is written in all."""
    return any(len(texts) > 1 and texts.keys() - languages for texts in (term.captions, term.descriptions))
