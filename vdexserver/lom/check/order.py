"""Whether elements stand in the order that the binding or the profile fixes."""

from itertools import pairwise

from vdexserver.lom.check.review import Fix, Review, Stage
from vdexserver.lom.check.structure import containers
from vdexserver.lom.check.wording import quote
from vdexserver.lom.profile_rules import Element
from vdexserver.lom.records.fields import Field, rank_of
from vdexserver.model.findings import Severity
from vdexserver.model.messages import Message


def check_order(review: Review) -> None:
    """Report the first child of each element that stands too late, and values that are out of order."""
    severity = "error" if review.record.binding.is_ims else review.profile.severities.order
    if severity and not review.record.dialect.free_order:
        for parent in containers(review):
            if len(parent.children) > 1:
                _check_children(review, parent, severity)
    for number, values in review.profile.value_order.items():
        _check_values(review, number, values)


def _check_children(review: Review, parent: Field, severity: Severity) -> None:
    is_ims = review.record.binding.is_ims
    latest, highest = parent.children[0], -1.0
    seen: set[Element] = set()
    for child in parent.children:
        rank = rank_of(child.element, is_ims=True) if is_ims else child.element.position
        # An element that stands once too often has its own finding.
        if rank < highest and (child.element.repeats or child.element not in seen):
            message = Message(
                "{element} must come before {other} (line {line}). Move it.",
                element=child.element,
                other=latest.element,
                line=latest.node.line,
            )
            review.report(severity, "wrong-order", child, message, _sorting(parent, is_ims=is_ims))
            return
        seen.add(child.element)
        if rank > highest:
            latest, highest = child, rank


def _sorting(parent: Field, *, is_ims: bool) -> Fix | None:
    """Make the fix that sorts an element's children. A repeated part could lose its partner."""
    own = set(parent.node.children)
    children = [child for child in parent.children if child.node in own]
    single = [child.element for child in children if not child.element.repeats]
    if len(single) > len(set(single)):
        return None
    children.sort(key=lambda child: rank_of(child.element, is_ims=is_ims))
    names = ", ".join(dict.fromkeys(child.element.name for child in children))
    return Fix(names, lambda editor: editor.arrange(children), Stage.ELEMENT_ORDER)


def _value_sorting(fields: list[Field], values: list[str]) -> Fix | None:
    """Make the fix that sorts values, each with the contribution or the like that it belongs to."""
    fields = sorted(fields, key=lambda field: values.index(field.meaning))
    movers = [field if field.element.repeats or not field.parent else field.parent for field in fields]
    if len(set(movers)) < len(movers) or len({mover.parent for mover in movers}) > 1:
        return None
    names = ", ".join(dict.fromkeys(field.meaning for field in fields))
    return Fix(names, lambda editor: editor.arrange(movers), Stage.VALUE_ORDER)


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
            review.report(
                review.profile.severities.order, "wrong-order", later, message, _value_sorting(fields, values)
            )
            return
