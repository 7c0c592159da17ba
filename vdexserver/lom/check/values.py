"""Whether the vocabulary of each (source, value) pair holds the value."""

from collections.abc import Sequence
from itertools import zip_longest

from vdexserver.lom.check.dialect import check_in_dialect, must_be_written, spelling_in_dialect
from vdexserver.lom.check.licences import check_licence_spelling
from vdexserver.lom.check.review import Review, respell
from vdexserver.lom.check.sources import check_source
from vdexserver.lom.check.spelling import MeantTerm, meant_by
from vdexserver.lom.check.successors import check_value_succession
from vdexserver.lom.check.wording import choices, did_you_mean, either, quote
from vdexserver.lom.dialects import LOM_SOURCE
from vdexserver.lom.records.fields import Field
from vdexserver.model.messages import Message, sentences
from vdexserver.model.vocabulary import Vocabulary

_MOST_LISTED = 10
_MOST_SUGGESTED = 5
_MOST_EXAMPLES = 3


def check_values(review: Review) -> None:
    """Check each vocabulary element, and set its `meaning` and `vocabulary`, on which the rules then rest."""
    for field in review.record.fields["vocabulary"]:
        sources = [part for part in field.children if part.filled and part.element.name == "source"]
        values = [part for part in field.children if part.filled and part.element.name == "value"]
        # Some editors put several pairs in one element. All are checked, and the first counts.
        vocabularies: Sequence[Vocabulary] = ()
        for source, value in zip_longest(sources, values):
            if source:
                vocabularies = check_source(review, source, [value.text] if value else [])
            elif not sources:
                vocabularies = _assumed_vocabularies(review, value)
            if value and vocabularies and not check_in_dialect(review, value, vocabularies):
                _check_value(review, field, value, vocabularies)
        if values:
            field.meaning, field.vocabulary = values[0].meaning, values[0].vocabulary
            check_value_succession(review, field, values[0])


def _assumed_vocabularies(review: Review, value: Field) -> Sequence[Vocabulary]:
    """Give the profile's lists for a value without a source, if it must be or can be from those."""
    number, dialect = value.element.number, review.record.dialect
    if dialect.closed_lists:
        return review.lookup.serving(LOM_SOURCE, number)
    rules = review.profile.vocabularies.get(number, ())
    lists: dict[Vocabulary, None] = {}
    for rule in rules:
        lists |= dict.fromkeys(review.lookup.serving(rule.source, number))
    is_bound = all(rule.use == "required" for rule in rules)
    if lists and (is_bound or any(vocabulary.find(value.text) for vocabulary in lists)):
        return list(lists)
    message = Message("{value} has no source, so it was not checked.", value=quote(value.text))
    review.report("info", "not-checked", value, message)
    return ()


def _check_value(review: Review, field: Field, value: Field, vocabularies: Sequence[Vocabulary]) -> None:
    term = vocabularies[0].terms.get(value.text)
    if term and term.selectable and "%" not in value.text:
        value.vocabulary = vocabularies[0]
        return
    named = _named_exactly(vocabularies, value.text)
    if not named and _report_if_tolerated(review, value, vocabularies):
        return
    if not named and check_licence_spelling(review, field, value, vocabularies):
        return
    # A retired term is still a value, and has a finding of its own.
    usable = [meaning for meaning in named if meaning.term.selectable or meaning.term.retired]
    meanings = usable[:1] if named else meant_by(vocabularies, value.text)
    spellings = list(dict.fromkeys(meaning.spelling for meaning in meanings))
    excerpt = next((vocabulary for vocabulary in vocabularies if vocabulary.may_lack_terms), None)
    if len(spellings) == 1:
        value.vocabulary, value.meaning = meanings[0].vocabulary, spellings[0]
        if value.text != value.meaning:
            _report_spelling(review, value, is_proven=not excerpt)
    elif named:
        _report_unselectable(review, value, named[0])
    elif excerpt:
        doubt = Message(
            "{text} is not in the excerpt of {vocabulary}, but may be right.",
            text=quote(value.text),
            vocabulary=excerpt.id,
        )
        review.report("info", "not-checked", value, sentences(doubt, excerpt.how_to_complete))
    else:
        _report_unknown(review, field, value, vocabularies, spellings)


def _named_exactly(vocabularies: Sequence[Vocabulary], text: str) -> list[MeantTerm]:
    meanings = []
    for vocabulary in vocabularies:
        if term := vocabulary.find(text):
            meanings.append(MeantTerm(vocabulary, term, text if text == term.uri else vocabulary.value(term)))
    return meanings


def _report_if_tolerated(review: Review, value: Field, vocabularies: Sequence[Vocabulary]) -> bool:
    """Warn of a value that the profile's text prescribes and its list lacks. Gives whether this is one."""
    number = value.element.number
    for rule in review.profile.vocabularies.get(number, ()):
        if value.text in rule.tolerated and vocabularies[0] in review.lookup.serving(rule.source, number):
            message = Message(
                "The text of {profile} names {value}, but the official list lacks it. Write {choices}.",
                profile=review.profile.name,
                value=quote(value.text),
                choices=either(rule.tolerated[value.text]),
            )
            review.report("warning", "unknown-value", value, message)
            return True
    return False


def _report_spelling(review: Review, value: Field, *, is_proven: bool) -> None:
    right = spelling_in_dialect(review, value)
    message, fix = must_be_written(value, right), respell(value, right)
    # SCORM 1.2's tools give a capital to any value.
    is_customary = review.record.binding.nests_taxons and value.text.lower() == value.meaning
    if is_proven:
        review.report("warning" if is_customary else "error", "unknown-value", value, message, fix)
    else:
        review.report("info", "not-checked", value, message, fix)


def _report_unselectable(review: Review, value: Field, meaning: MeantTerm) -> None:
    vocabulary, term, _ = meaning
    if term.use:
        fault = Message("{value} is not a preferred term.", value=quote(value.text))
    else:
        fault = Message("{value} is only a heading.", value=quote(value.text))
    examples = [vocabulary.value(other) for other in (term.use or term.narrower)[:_MOST_EXAMPLES]]
    if examples:
        remedy = Message("Choose a value such as {choices}.", choices=either(examples))
    else:
        remedy = Message("Choose another value.")
    review.report("error", "unknown-value", value, sentences(fault, remedy))


def _report_unknown(
    review: Review, field: Field, value: Field, vocabularies: Sequence[Vocabulary], candidates: list[str]
) -> None:
    if not candidates:
        for vocabulary in vocabularies:
            candidates += review.lookup.similar_values(vocabulary, value.text)
    fault = Message(
        "{source} has no value {value} for {element}.",
        source=quote(field.text_of("source") or vocabularies[0].source or vocabularies[0].id),
        value=quote(value.text),
        element=field.element,
    )
    remedy = did_you_mean(candidates[:_MOST_SUGGESTED], _list_choices(vocabularies))
    review.report("error", "unknown-value", value, sentences(fault, _hint_at_source(review, value), remedy))


def _hint_at_source(review: Review, value: Field) -> str:
    """Name the profile's other sources for this element that do have the value."""
    number = value.element.number
    sources = [
        rule.source
        for rule in review.profile.vocabularies.get(number, ())
        if _named_exactly(review.lookup.serving(rule.source, number), value.text)
    ]
    if not sources:
        return ""
    return Message("It is a value of {sources}: correct the source or the value.", sources=either(sources))


def _list_choices(vocabularies: Sequence[Vocabulary]) -> Message:
    values = []
    if sum(len(vocabulary.terms) for vocabulary in vocabularies) <= _MOST_LISTED:
        for vocabulary in vocabularies:
            values += [vocabulary.value(term) for term in vocabulary.terms.values() if term.selectable]
    if values:
        return Message("Write {choices}.", choices=either(values))
    names = choices([vocabulary.id for vocabulary in vocabularies])
    return Message("Choose a value from {vocabularies}.", vocabularies=names)
