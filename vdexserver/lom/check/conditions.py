"""Whether the condition of a rule holds in a record, and how to say why."""

from vdexserver.lom.check.review import Review
from vdexserver.lom.check.wording import quote
from vdexserver.lom.profile_rules import Condition
from vdexserver.lom.records.fields import Field
from vdexserver.model.messages import Message


def holds(review: Review, condition: Condition | None, scope: Field) -> bool:
    """Tell whether a condition holds for the elements within `scope`. No condition always holds."""
    if condition is None:
        return True
    fields = scope.find(condition.element)
    matching = _matching(review, condition, fields) if condition.values else fields
    is_met = bool(matching) and (len(matching) == len(fields) or not condition.only)
    return is_met != condition.negated


def explain(review: Review, condition: Condition | None, scope: Field) -> str:
    """Say why a condition holds. Empty where there is nothing to say."""
    if condition is None or not condition.values:
        return ""
    element = review.profile.elements[condition.element]
    if condition.negated and len(condition.values) == 1:
        value = quote(condition.values[0])
        return Message("That holds unless {element} is {value}.", element=element, value=value)
    fields = scope.find(condition.element)
    if not fields:
        return ""
    cause = (_matching(review, condition, fields) or fields)[0]
    return Message("That is because {element} is {value}.", element=element, value=quote(cause.meaning))


def _matching(review: Review, condition: Condition, fields: list[Field]) -> list[Field]:
    matching = [field for field in fields if field.meaning in condition.values]
    if not condition.source:
        return matching
    vocabularies = review.lookup.serving(condition.source, condition.element)
    return [field for field in matching if field.vocabulary in vocabularies]
