"""Which elements are missing, repeated or out of order."""

from collections.abc import Collection
from functools import cache

from vdexserver.lom.check.review import Review
from vdexserver.lom.profile_rules import Element
from vdexserver.lom.records.fields import Field
from vdexserver.model.findings import Severity

SEVERITY_OF: dict[str, Severity] = {"required": "error", "recommended": "warning", "optional": "info"}
VERB_OF = {"required": "requires", "recommended": "recommends"}
# The check of taxons reports this one, because it may know the caption.
_ENTRY = "9.2.2.2"


def check_structure(review: Review, settled: Collection[str]) -> None:
    """`settled` are the elements whose absence a conditional rule has already reported."""
    fields = review.record.fields
    skips_empty = review.profile.empty_is_absent
    checks_order = review.record.binding.is_ims or review.profile.severities.order
    for kind in ("container", "vocabulary", "datetime", "duration"):
        for field in fields[kind]:
            if field.filled or not field.parent or not skips_empty:
                _check_children(review, field, settled)
                if checks_order and len(field.children) > 1:
                    _check_order(review, field)


@cache
def _expected(element: Element) -> tuple[Element, ...]:
    children = element.children.values()
    return tuple(each for each in children if each.obligation != "optional" and each.number != _ENTRY)


def _check_children(review: Review, parent: Field, settled: Collection[str]) -> None:
    profile = review.profile
    present: dict[Element, Field] = {}
    empty = []
    for child in parent.children:
        earlier = present.setdefault(child.element, child)
        if not child.filled:
            empty.append(child)
        if earlier is child:
            continue
        if not child.element.repeats and ((earlier.filled and child.filled) or not profile.empty_is_absent):
            message = f"{parent.element} may have only one {child.element.name}. Remove or merge this one."
            review.report("error", "repeated-element", child, message)
        if not earlier.filled:
            present[child.element] = child
    for child in () if profile.empty_is_absent else empty:
        is_reported_below = child.element.obligation == "required" and present[child.element] is child
        if _needs_text(child.element) and not is_reported_below:
            message = f"{child.element} is empty. Fill it in or remove it."
            review.report(profile.severities.schema_form, "invalid-value", child, message)
    for element in _expected(parent.element):
        found = present.get(element)
        if found and (found.filled or (_expected(element) and not profile.empty_is_absent)):
            continue
        if element.number in settled and element.obligation != "required":
            continue
        state, remedy = ("empty", "Fill it in") if found else ("missing", "Add it")
        message = f"{element} is {state}, and {profile.name} {VERB_OF[element.obligation]} it. {remedy}."
        severity = element.missing or SEVERITY_OF[element.obligation]
        review.report(severity, "missing-element", found or parent, message, element=element.number)


def _needs_text(element: Element) -> bool:
    """The schemas give these a form that the empty string does not have."""
    return element.type == "string" and element.name in ("language", "size", "dateTime", "duration")


def _check_order(review: Review, parent: Field) -> None:
    latest, highest = parent.children[0], -1.0
    seen = set()
    for child in parent.children:
        rank: float = child.element.position
        if child.node.name.key == "catalogentry" and review.record.binding.is_ims:
            # IMS puts it after the title or the description, except in metametadata.
            rank = -1 if parent.element.number == "3" else 1.5
        if rank < highest and (child.element.repeats or child.element not in seen):
            severity = "error" if review.record.binding.is_ims else review.profile.severities.order
            message = f"{child.element} must come before {latest.element} (line {latest.node.line}). Move it."
            review.report(severity, "wrong-order", child, message)
            return
        seen.add(child.element)
        if rank > highest:
            latest, highest = child, rank
