"""What a record's dialect prescribes, and what is not known of it here."""

from collections.abc import Sequence
from itertools import chain

from vdexserver.lom.check.review import Review, respell
from vdexserver.lom.check.wording import either, quote
from vdexserver.lom.dialects import LOM_SOURCE, PLAIN, UNKNOWN, Twin
from vdexserver.lom.profiles import BASE_PROFILE
from vdexserver.lom.records.fields import Field
from vdexserver.model.findings import Severity
from vdexserver.model.messages import Message, sentences
from vdexserver.model.vocabulary import Vocabulary


def check_dialect(review: Review) -> None:
    """Report the elements for which the dialect has no place, and say which rules were not checked."""
    dialect, root = review.record.dialect, review.record.root
    if dialect.strict:
        _check_places(review)
    if unknown := unknown_rules(review):
        review.report(
            "info", "not-checked", root, sentences(unknown, Message("It was checked as plain LOM."))
        )
    elif dialect is not PLAIN and review.profile.id == BASE_PROFILE and not review.frame:
        message = Message(
            "The record follows {dialect}, whose rules are known here only in part. "
            "Which elements it requires, and the values of any lists of its own, were not checked.",
            dialect=dialect.name,
        )
        review.report("info", "not-checked", root, message)


def unknown_rules(review: Review) -> Message | None:
    """Name the namespace or the profile of a record, if nothing is known of that here."""
    if review.record.dialect is UNKNOWN:
        namespace = review.record.root.node.name.namespace or ""
        return Message("The rules of the namespace {name} are not known here.", name=quote(namespace))
    if review.foreign_profile:
        return Message(
            "The rules of the profile {name} are not known here.", name=quote(review.foreign_profile)
        )
    return None


def why_not_mended(review: Review, *, is_profile_given: bool) -> Message | None:
    """Explain that a record is left alone, where its rules may differ from those that found the faults."""
    if not review.record.dialect.mends:
        return Message("Nothing is mended, since the record may follow other rules than those known here.")
    if review.foreign_profile and not is_profile_given:
        return Message(
            "Nothing is mended, since {name} may have other rules. Choose a profile to mend it by.",
            name=quote(review.foreign_profile),
        )
    return None


def check_in_dialect(review: Review, value: Field, vocabularies: Sequence[Vocabulary]) -> bool:
    """Judge one of LOM's values by the dialect's own list. Gives False where that leaves it to LOM's."""
    number, dialect = value.element.number, review.record.dialect
    own = dialect.lists.get(number)
    if own is None or not _is_of_lom(review, value, vocabularies[0]):
        return False
    if not own:
        return True
    spelling = _spelling_meant(own, value.text)
    token = own[spelling].token if spelling else value.text
    vocabulary = next((vocabulary for vocabulary in vocabularies if token in vocabulary.terms), None)
    if not spelling and not vocabulary:
        return False
    value.meaning, value.vocabulary = token or value.text, vocabulary
    if spelling != value.text:
        _report_other_spelling(review, value, spelling)
    return True


def spelling_in_dialect(review: Review, value: Field) -> str:
    """Give the way to write what a value was found to mean."""
    is_of_lom = value.vocabulary and _is_of_lom(review, value, value.vocabulary)
    pair = review.record.dialect.spell(value.element.number, LOM_SOURCE, value.meaning)
    return pair.value if pair and is_of_lom and not pair.label else value.meaning


def must_be_written(value: Field, right: str) -> Message:
    """Say how a value is rightly spelt."""
    return Message(
        "In {element}, {value} must be written {right}.",
        element=value.parent.element if value.parent else value.element,
        value=quote(value.text),
        right=quote(right),
    )


def _is_of_lom(review: Review, value: Field, vocabulary: Vocabulary) -> bool:
    return vocabulary in review.lookup.serving(LOM_SOURCE, value.element.number)


def _spelling_meant(own: dict[str, Twin], text: str) -> str | None:
    """Find the dialect's value that a text is: as it stands, in another case, or as IEEE's token."""
    if text in own:
        return text
    lower = text.lower()
    return next(
        (value for value, twin in own.items() if value.lower() == lower or twin == Twin(lower, True)), None
    )


def _report_other_spelling(review: Review, value: Field, right: str | None) -> None:
    """Report a value that the dialect lacks or spells otherwise, unless its tools take that too."""
    dialect, number = review.record.dialect, value.element.number
    # A profile's own text prescribes the tokens, so then both spellings have a claim.
    if not dialect.strict and review.profile.id != BASE_PROFILE:
        return
    severity: Severity = "error" if dialect.strict else "warning"
    if right is None:
        message = Message(
            "{dialect} has no value {value} for {element}. It has {choices}.",
            dialect=dialect.name,
            value=quote(value.text),
            element=review.profile.elements[number],
            choices=either(dialect.lists[number]),
        )
        review.report(severity if dialect.strict else "info", "unknown-value", value, message)
    elif dialect.strict or number in dialect.exact:
        review.report(severity, "unknown-value", value, must_be_written(value, right), respell(value, right))


def _check_places(review: Review) -> None:
    dialect = review.record.dialect
    # A profile may well require what the dialect has no place for.
    severity: Severity = "error" if review.profile.id == BASE_PROFILE else "info"
    for field in chain.from_iterable(review.record.fields.values()):
        if field.parent and dialect.holds(field.parent.element.key) and not dialect.holds(field.element.key):
            message = Message(
                "{dialect} has no place for {element}. Remove it.",
                dialect=dialect.name,
                element=field.element,
            )
            review.report(severity, "forbidden-element", field, message)
