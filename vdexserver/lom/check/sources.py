"""Whether the source of a value or a taxonPath is known, rightly spelt, and meant for its element."""

from vdexserver.lom.check.review import Review, did_you_mean, either, quote, respell
from vdexserver.lom.records.fields import Field
from vdexserver.model.findings import Severity
from vdexserver.model.text import clean
from vdexserver.model.vocabulary import Vocabulary

_TAXON_SOURCE = "9.2.1"


def check_source(review: Review, field: Field, values: list[str]) -> tuple[Vocabulary, ...]:
    """The vocabularies to look in, or none after saying why. `values` are those that it stands with."""
    lookup, number, severities = review.lookup, field.element.number, review.profile.severities
    source = lookup.source(field.text)
    if source and source.exact and (usual := lookup.serving(field.text, number)):
        return _note_withdrawn(review, field, usual)
    in_path = number == _TAXON_SOURCE
    texts = [field.text, *(clean(node.text) for node in field.strings[1:])]
    known = [(index, source) for index, text in enumerate(texts) if (source := lookup.source(text))]
    if not known:
        _report_unknown(review, field, "warning" if in_path else severities.unknown_source)
        return ()
    index, source = next((each for each in known if each[1].exact), known[0])
    text = texts[index]
    vocabularies = lookup.serving(text, number)
    if not vocabularies:
        served = list(dict.fromkeys(n for each in source.vocabularies for n in each.settings.elements))
        only = f", only for {', '.join(served)}" if len(served) < 4 else ""
        message = f"{quote(text)} has no values for {'9.2 taxonPath' if in_path else number}{only}."
        review.report("error", "wrong-vocabulary", field, f"{message} {_advice(review, number)}")
    elif (
        not source.exact and source.spelling and not (in_path and _is_its_name(review, vocabularies[0], text))
    ):
        # A term's URI as the source says more than the source, unless the value repeats it.
        fix = respell(field, source.spelling, index) if source.term_id in (None, *values) else None
        severity = severities.taxonomy_spelling if in_path else severities.source_spelling
        message = f"The source {quote(text)} is properly written {quote(source.spelling)}."
        review.report(severity, "source-spelling", field, message, fix)
    return _note_withdrawn(review, field, vocabularies)


def _is_its_name(review: Review, vocabulary: Vocabulary, text: str) -> bool:
    """A profile that cites by name takes the one in the file, unless the settings give the source."""
    by_name = review.profile.cites_source_by == "name" and not vocabulary.settings.source
    return by_name and text in (vocabulary.id, *vocabulary.names.values())


def _note_withdrawn(
    review: Review, field: Field, vocabularies: tuple[Vocabulary, ...]
) -> tuple[Vocabulary, ...]:
    for each in vocabularies:
        if each.settings.status == "withdrawn":
            review.report("info", "withdrawn", field, f"{each.id} is withdrawn. Move to its successor.")
    return vocabularies


def _report_unknown(review: Review, field: Field, severity: Severity | None) -> None:
    text = field.text
    if remedy := review.lookup.how_to_get(text):
        message = f"The vocabulary {quote(text)} is not loaded, so what it holds was not checked. {remedy}"
        review.report("info", "not-checked", field, message)
        return
    remedy = did_you_mean(review.lookup.similar_sources(text), _advice(review, field.element.number))
    message = f"No vocabulary here has the source {quote(text)}, so what it holds was not checked. {remedy}"
    review.report(severity, "unknown-source", field, message)


def _advice(review: Review, number: str) -> str:
    if rules := review.profile.vocabularies.get(number):
        return f"{review.profile.name} uses {either(rule.source for rule in rules)} here."
    return "Correct the source, or put the vocabulary's VDEX file in a data folder."
