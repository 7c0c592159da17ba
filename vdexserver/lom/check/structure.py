"""Which elements are missing, repeated or empty."""

from collections.abc import Collection
from functools import cache

from vdexserver.lom.check.review import Review
from vdexserver.lom.profile_rules import SEVERITY_OF, TAXON_ENTRY, Element
from vdexserver.lom.records.fields import Field
from vdexserver.model.messages import Message

# The schemas give these a form that the empty string does not have.
_NEVER_EMPTY = ("language", "size", "dateTime", "duration")


def check_structure(review: Review, settled: Collection[str]) -> None:
    """Check which children each element has. A conditional rule has reported the absence of `settled`."""
    for parent in containers(review):
        present = _check_repeats(review, parent)
        if not review.profile.empty_is_absent:
            _check_empty(review, parent, present)
        for element in _expected(parent.element):
            child = present.get(element)
            if child and (child.filled or _is_judged_by_its_children(review, element)):
                continue
            if element.number not in settled or element.obligation == "required":
                _report_missing(review, parent, element, child)


def containers(review: Review) -> list[Field]:
    """List the fields that hold others, less those that the profile counts as absent."""
    counts_empty = not review.profile.empty_is_absent
    return [
        field
        for kind in ("container", "vocabulary", "datetime", "duration")
        for field in review.record.fields[kind]
        if field.filled or counts_empty or not field.parent
    ]


@cache
def _expected(element: Element) -> tuple[Element, ...]:
    """List the children that must or should be there. The check of taxons asks for entries itself."""
    wanted = (child for child in element.children.values() if child.obligation != "optional")
    return tuple(child for child in wanted if child.number != TAXON_ENTRY)


def _is_judged_by_its_children(review: Review, element: Element) -> bool:
    return bool(_expected(element)) and not review.profile.empty_is_absent


def _check_repeats(review: Review, parent: Field) -> dict[Element, Field]:
    """Report the children that stand too often. Gives one of each element, a filled one if there is any."""
    present: dict[Element, Field] = {}
    for child in parent.children:
        earlier = present.setdefault(child.element, child)
        if earlier is child:
            continue
        both_count = (earlier.filled and child.filled) or not review.profile.empty_is_absent
        if both_count and not child.element.repeats:
            message = Message(
                "{parent} may have only one {name}. Remove or merge this one.",
                parent=parent.element,
                name=child.element.name,
            )
            review.report("error", "repeated-element", child, message)
        if not earlier.filled:
            present[child.element] = child
    return present


def _check_empty(review: Review, parent: Field, present: dict[Element, Field]) -> None:
    for child in parent.children:
        element = child.element
        if child.filled or element.type != "string" or element.name not in _NEVER_EMPTY:
            continue
        is_reported_as_missing = element.obligation == "required" and present[element] is child
        if not is_reported_as_missing:
            message = Message("{element} is empty. Fill it in or remove it.", element=element)
            review.report(review.profile.severities.schema_form, "invalid-value", child, message)


def _report_missing(review: Review, parent: Field, element: Element, empty: Field | None) -> None:
    severity = element.missing or SEVERITY_OF[element.obligation]
    names = {"element": element, "profile": review.profile.name}
    is_required = element.obligation == "required"
    if element.missing_in_some and review.record.root.find(element.number):
        severity = element.missing_in_some
        message = Message(
            "This {parent} has no {element}, though another has. {profile} may ask for it in each. Add it.",
            parent=parent.element,
            **names,
        )
    elif empty and is_required:
        message = Message("{element} is empty, and {profile} requires it. Fill it in.", **names)
    elif empty:
        message = Message("{element} is empty, and {profile} recommends it. Fill it in.", **names)
    elif is_required:
        message = Message("{element} is missing, and {profile} requires it. Add it.", **names)
    else:
        message = Message("{element} is missing, and {profile} recommends it. Add it.", **names)
    review.report(severity, "missing-element", empty or parent, message, element=element.number)
