"""Whether elements stand in the order that the binding or the profile fixes."""

from itertools import pairwise

from vdexserver.lom.check.review import Review
from vdexserver.lom.check.structure import containers
from vdexserver.lom.check.wording import quote
from vdexserver.lom.profile_rules import Element
from vdexserver.lom.records.fields import Field
from vdexserver.model.findings import Severity
from vdexserver.model.messages import Message

# IMS puts `catalogentry` after the title or the description, except in metametadata.
_META_METADATA = "3"
_FIRST, _AFTER_SECOND = -1.0, 1.5


def check_order(review: Review) -> None:
    """Report the first child of each element that stands too late, and values that are out of order."""
    severity = "error" if review.record.binding.is_ims else review.profile.severities.order
    if severity:
        for parent in containers(review):
            if len(parent.children) > 1:
                _check_children(review, parent, severity)
    for number, values in review.profile.value_order.items():
        _check_values(review, number, values)


def _check_children(review: Review, parent: Field, severity: Severity) -> None:
    is_ims = review.record.binding.is_ims
    latest, highest = parent.children[0], _FIRST
    seen: set[Element] = set()
    for child in parent.children:
        rank: float = child.element.position
        if is_ims and child.node.name.key == "catalogentry":
            rank = _FIRST if parent.element.number == _META_METADATA else _AFTER_SECOND
        # An element that stands once too often has its own finding.
        if rank < highest and (child.element.repeats or child.element not in seen):
            message = Message(
                "{element} must come before {other} (line {line}). Move it.",
                element=child.element,
                other=latest.element,
                line=latest.node.line,
            )
            review.report(severity, "wrong-order", child, message)
            return
        seen.add(child.element)
        if rank > highest:
            latest, highest = child, rank


def _check_values(review: Review, number: str, values: list[str]) -> None:
    fields = [field for field in review.record.root.find(number) if field.meaning in values]
    for earlier, later in pairwise(fields):
        if values.index(later.meaning) < values.index(earlier.meaning):
            message = Message(
                "In {element}, {profile} wants {value} before {other} (line {line}). Change their order.",
                element=later.element,
                profile=review.profile.name,
                value=quote(later.meaning),
                other=quote(earlier.meaning),
                line=earlier.node.line,
            )
            review.report(review.profile.severities.order, "wrong-order", later, message)
            return
