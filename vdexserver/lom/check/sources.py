"""Whether the source of a value or a taxonPath is known, rightly spelt, and meant for its element."""

from typing import NamedTuple

from vdexserver.catalogue.sources import Source
from vdexserver.lom.check.review import Fix, Review, respell
from vdexserver.lom.check.wording import did_you_mean, either, first_few, quote
from vdexserver.lom.profile_rules import TAXON_PATH, TAXON_SOURCE
from vdexserver.lom.records.fields import Field
from vdexserver.lom.taxonpath import lacks_url
from vdexserver.model.messages import Message, sentences
from vdexserver.model.text import clean, is_absolute_uri, is_web_url
from vdexserver.model.vocabulary import Vocabulary


class _Citation(NamedTuple):
    """The string of a source element that names a known source."""

    position: int
    text: str
    source: Source


def check_source(review: Review, field: Field, values: list[str]) -> tuple[Vocabulary, ...]:
    """Give the vocabularies to look in, or none after saying why. `values` are those that it stands with."""
    if review.record.dialect.owns(field.text):
        return ()
    citation = _citation(review, field)
    vocabularies = review.lookup.serving(citation.text, field.element.number) if citation else ()
    fix = _respelling(review, field, citation, values) if citation and vocabularies else None
    if _must_be_url(review, field) and not is_absolute_uri(citation.text if citation else field.text):
        _report_name(review, field, vocabularies, fix)
    elif citation and vocabularies and not citation.source.exact:
        _report_spelling(review, field, citation, fix)
    elif citation and vocabularies and not review.lookup.may_cite(citation.text):
        _report_loopback(review, field, citation, vocabularies[0])
    if not citation:
        _report_unknown(review, field)
    elif not vocabularies:
        _report_other_element(review, field, citation)
    for vocabulary in vocabularies:
        if vocabulary.settings.status == "withdrawn":
            message = Message("{vocabulary} is withdrawn. Move to its successor.", vocabulary=vocabulary.id)
            review.report("info", "withdrawn", field, message)
    return vocabularies


def _citation(review: Review, field: Field) -> _Citation | None:
    """Find the first string that is a source as it stands, else the first that is one loosely."""
    loose = None
    for position, string in enumerate(field.strings):
        text = clean(string.text) if position else field.text
        source = review.lookup.source(text)
        if source and source.exact:
            return _Citation(position, text, source)
        if source and not loose:
            loose = _Citation(position, text, source)
    return loose


def _must_be_url(review: Review, field: Field) -> bool:
    return field.element.number == TAXON_SOURCE and review.profile.severities.taxonomy_by_name is not None


def _respelling(review: Review, field: Field, citation: _Citation, values: list[str]) -> Fix | None:
    source = citation.source
    # A term's URI as the source says more than the source, unless the value repeats it.
    if source.exact or not source.spelling or source.term_id not in (None, *values):
        return None
    if not review.lookup.may_cite(source.spelling):
        return None
    if _must_be_url(review, field) and not is_absolute_uri(source.spelling):
        return None
    return respell(field, source.spelling, citation.position)


def _report_name(review: Review, field: Field, vocabularies: tuple[Vocabulary, ...], fix: Fix | None) -> None:
    fault = Message(
        "{profile} cites a taxonomy by the URL of its VDEX file, and {text} is not a URL.",
        profile=review.profile.name,
        text=quote(field.text),
    )
    remedy = ""
    if vocabularies:
        url = fix.text if fix else review.lookup.addresses.source_url(vocabularies[0])
        lack = None if fix else lacks_url(vocabularies[0], review.profile, review.lookup.addresses)
        remedy = lack or Message("Write {choices}.", choices=quote(url))
    severity = review.profile.severities.taxonomy_by_name
    review.report(severity, "source-not-url", field, sentences(fault, remedy), fix)


def _report_loopback(review: Review, field: Field, citation: _Citation, vocabulary: Vocabulary) -> None:
    addresses, fix = review.lookup.addresses, None
    fault = Message("{text} is a loopback address, which others cannot reach.", text=quote(citation.text))
    is_taxonomy = field.element.number == TAXON_SOURCE
    remedy = lacks_url(vocabulary, review.profile, addresses) if is_taxonomy else None
    if not remedy:
        by_url = is_taxonomy and review.profile.cites_source_by == "url"
        right = addresses.source_url(vocabulary) if by_url else addresses.source(vocabulary)
        remedy = Message("Write {choices}.", choices=quote(right))
        # Another vocabulary may have the same name.
        if vocabulary in review.lookup.serving(right, field.element.number):
            fix = respell(field, right, citation.position)
    review.report("info", "source-spelling", field, sentences(fault, remedy), fix)


def _report_spelling(review: Review, field: Field, citation: _Citation, fix: Fix | None) -> None:
    severities, right = review.profile.severities, citation.source.spelling
    is_taxonomy = field.element.number == TAXON_SOURCE
    if not right or (is_taxonomy and _is_its_name(review, citation)):
        return
    message = Message(
        "The source {text} is properly written {right}.", text=quote(citation.text), right=quote(right)
    )
    severity = severities.taxonomy_spelling if is_taxonomy else severities.source_spelling
    review.report(severity, "source-spelling", field, message, fix)


def _is_its_name(review: Review, citation: _Citation) -> bool:
    """Tell whether a taxonomy is cited by the name in its file, where nothing better can be written."""
    vocabulary = review.lookup.serving(citation.text, TAXON_SOURCE)[0]
    has_url = is_web_url(review.lookup.addresses.source_url(vocabulary))
    by_name = review.profile.cites_source_by == "name" or not has_url
    return (
        by_name
        and not vocabulary.settings.source
        and citation.text in (vocabulary.id, *vocabulary.names.values())
    )


def _report_unknown(review: Review, field: Field) -> None:
    lookup, text = review.lookup, quote(field.text)
    if how_to_get := lookup.how_to_get(field.text):
        doubt = Message("The vocabulary {text} is not loaded, so its terms were not checked.", text=text)
        review.report("info", "not-checked", field, sentences(doubt, how_to_get))
        return
    fault = Message("No vocabulary here has the source {text}, so its terms were not checked.", text=text)
    remedy = did_you_mean(lookup.similar_sources(field.text), _advice(review, field))
    severity = "warning" if field.element.number == TAXON_SOURCE else review.profile.severities.unknown_source
    review.report(severity, "unknown-source", field, sentences(fault, remedy))


def _report_other_element(review: Review, field: Field, citation: _Citation) -> None:
    served: list[str] = []
    for vocabulary in citation.source.vocabularies:
        served += (number for number in vocabulary.settings.elements if number not in served)
    fault = Message(
        "{text} has no values for element {number}, only for {others}.",
        text=quote(citation.text),
        number=TAXON_PATH if field.element.number == TAXON_SOURCE else field.element.number,
        others=first_few(served),
    )
    review.report("error", "wrong-vocabulary", field, sentences(fault, _advice(review, field)))


def _advice(review: Review, field: Field) -> Message:
    if rules := review.profile.vocabularies.get(field.element.number):
        sources = either(rule.source for rule in rules)
        return Message("{profile} uses {sources} here.", profile=review.profile.name, sources=sources)
    return Message("Correct the source, or put the vocabulary's VDEX file in a data folder.")
