"""Whether the vocabulary of each (source, value) pair holds the value."""

from collections.abc import Sequence
from itertools import zip_longest

from vdexserver.lom.check.review import Review, did_you_mean, either, quote, respell
from vdexserver.lom.check.sources import check_source
from vdexserver.lom.check.spelling import meant_by
from vdexserver.lom.records.fields import Field
from vdexserver.model.vocabulary import Vocabulary

_MOST_LISTED = 10


def check_values(review: Review) -> None:
    """Also sets `meaning` and `vocabulary`, on which the profile's conditions then rest."""
    for field in review.record.fields["vocabulary"]:
        sources = [part for part in field.children if part.filled and part.element.name == "source"]
        values = [part for part in field.children if part.filled and part.element.name == "value"]
        # Some editors put several pairs in one element. All are checked, and the first counts.
        vocabularies: Sequence[Vocabulary] = ()
        for source, value in zip_longest(sources, values):
            if source:
                vocabularies = check_source(review, source, [value.text] if value else [])
            elif value and not sources:
                vocabularies = _assumed(review, value)
            if value and vocabularies:
                _check_value(review, field, value, vocabularies)
        if values:
            field.meaning, field.vocabulary = values[0].meaning, values[0].vocabulary


def _assumed(review: Review, field: Field) -> Sequence[Vocabulary]:
    """Without a source, a value is read in the profile's lists, if it must be or can be."""
    number = field.element.number
    rules = review.profile.vocabularies.get(number, ())
    lists = list(dict.fromkeys(each for rule in rules for each in review.lookup.serving(rule.source, number)))
    if lists and (
        all(rule.use == "required" for rule in rules) or any(each.find(field.meaning) for each in lists)
    ):
        return lists
    review.report(
        "info", "not-checked", field, f"{quote(field.meaning)} has no source, so it was not checked."
    )
    return ()


def _check_value(review: Review, field: Field, value: Field, vocabularies: Sequence[Vocabulary]) -> None:
    text = value.text
    if (term := vocabularies[0].terms.get(text)) and term.selectable and "%" not in text:
        value.vocabulary = vocabularies[0]
        return
    found = [(each, term) for each in vocabularies if (term := each.find(text))]
    meant = [pair for pair in found if pair[1].selectable][:1] or (
        [] if found else meant_by(vocabularies, text)
    )
    tokens = list(dict.fromkeys(vocabulary.value(term) for vocabulary, term in meant))
    excerpt = next((each for each in vocabularies if each.excerpt), None)
    if len(tokens) == 1:
        value.vocabulary, value.meaning = meant[0][0], tokens[0]
        if text != value.meaning:
            _report_spelling(review, field, value, is_proven=not excerpt)
    elif found:
        vocabulary, term = found[0]
        others = [vocabulary.value(each) for each in (term.use or term.narrower)[:3]]
        remedy = f"Choose a value such as {either(others)}." if others else "Choose another."
        kind = "not a preferred term" if term.use else "only a heading"
        review.report("error", "unknown-value", value, f"{quote(text)} is {kind}. {remedy}")
    elif excerpt:
        message = f"{quote(text)} is not in the excerpt of {excerpt.id}, but may be right."
        review.report("info", "not-checked", value, f"{message} {excerpt.how_to_complete}")
    else:
        near = tokens or [
            each for known in vocabularies for each in review.lookup.similar_values(known, text)
        ]
        source = field.text_of("source") or vocabularies[0].source or vocabularies[0].id
        remedy = did_you_mean(near[:5], _choices(vocabularies))
        if sources := _sources_holding(review, field, text):
            remedy = f"It is a value of {either(sources)}: correct the source or the value. {remedy}"
        message = f"{quote(source)} has no value {quote(text)} for {field.element}. {remedy}"
        review.report("error", "unknown-value", value, message)


def _report_spelling(review: Review, field: Field, value: Field, *, is_proven: bool) -> None:
    message = f"In {field.element}, {quote(value.text)} must be written {quote(value.meaning)}."
    fix = respell(value, value.meaning)
    # SCORM 1.2 itself capitalises the values.
    is_customary = review.record.binding.nests_taxons and value.text.lower() == value.meaning
    if is_proven:
        review.report("warning" if is_customary else "error", "unknown-value", value, message, fix)
    else:
        review.report("info", "not-checked", value, message, fix)


def _sources_holding(review: Review, field: Field, text: str) -> list[str]:
    number = field.element.number
    return [
        rule.source
        for rule in review.profile.vocabularies.get(number, ())
        if any(each.find(text) for each in review.lookup.serving(rule.source, number))
    ]


def _choices(vocabularies: Sequence[Vocabulary]) -> str:
    if sum(len(each.terms) for each in vocabularies) <= _MOST_LISTED:
        tokens = [
            each.value(term) for each in vocabularies for term in each.terms.values() if term.selectable
        ]
        if tokens:
            return f"Write {either(tokens)}."
    return f"Choose one from {' or '.join(each.id for each in vocabularies)}."
