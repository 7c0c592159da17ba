"""The profile's rules on which elements and values a record must have, and how often."""

import re
from collections.abc import Collection

from vdexserver.lom.check.conditions import explain, holds
from vdexserver.lom.check.review import Review
from vdexserver.lom.check.wording import quote
from vdexserver.lom.profile_rules import PURPOSE, SEVERITY_OF, PresenceRule
from vdexserver.lom.records.fields import Field
from vdexserver.model.messages import Message, sentences


def check_presence(review: Review, vacated: Collection[Field]) -> set[str]:
    """Apply the profile's rules, and give the numbers of the elements that were reported as missing.

    `vacated` are the purposes that have no path of their own. They satisfy no rule.
    """
    root = review.record.root
    missing: set[str] = set()
    # Where two rules ask for one element, the stricter decides.
    for rule in sorted(review.profile.rules, key=lambda rule: rule.obligation != "required"):
        if not review.record.dialect.holds(rule.element):
            continue
        if rule.element in missing or not holds(review, rule.when, root):
            continue
        fields = root.find(rule.element)
        if rule.value:
            fields = [field for field in fields if field.meaning == rule.value and field not in vacated]
        if rule.at_most is not None and len(fields) > rule.at_most:
            _report_excess(review, rule, fields[rule.at_most])
        if not fields and rule.obligation != "optional":
            _report_absence(review, rule)
            if not rule.value:
                missing.add(rule.element)
    return missing


def _report_excess(review: Review, rule: PresenceRule, extra: Field) -> None:
    names = {"profile": review.profile.name, "what": _subject(review, rule)}
    if rule.at_most:
        code = "repeated-element"
        fault = Message("{profile} allows only {count} of {what}.", count=rule.at_most, **names)
    else:
        code = "forbidden-element"
        fault = Message("{profile} does not allow {what}.", **names)
    review.report("error", code, extra, sentences(fault, _grounds(review, rule), Message("Remove this one.")))


def _report_absence(review: Review, rule: PresenceRule) -> None:
    root = review.record.root
    category = rule.element.partition(".")[0]
    place = next((child for child in root.children if child.element.number == category), root)
    names = {"profile": review.profile.name, "what": _subject(review, rule)}
    if rule.obligation == "required":
        fault = Message("{profile} requires {what}.", **names)
    else:
        fault = Message("{profile} recommends {what}.", **names)
    severity = SEVERITY_OF[rule.obligation]
    if excuse := _excuse(review, rule):
        severity = "info"
        remedy = Message("A record that follows {other} may do without it.", other=quote(excuse))
    elif rule.element == PURPOSE:
        remedy = Message("Add such a classification, with its own taxonPath.")
    else:
        remedy = Message("Add that element.")
    message = sentences(fault, _grounds(review, rule), remedy)
    review.report(severity, "missing-element", place, message, element=rule.element)


def _excuse(review: Review, rule: PresenceRule) -> str | None:
    """Find the value of the rule's element that frees the record from the rule."""
    if rule.waived_by is None:
        return None
    values = (field.meaning for field in review.record.root.find(rule.element))
    return next((value for value in values if re.search(rule.waived_by, value)), None)


def _subject(review: Review, rule: PresenceRule) -> str:
    element = review.profile.elements[rule.element]
    if rule.value:
        return Message("{element} with the value {value}", element=element, value=quote(rule.value))
    return str(element)


def _grounds(review: Review, rule: PresenceRule) -> str:
    name = Message("The rule is called {name}.", name=quote(rule.name)) if rule.name else ""
    return sentences(explain(review, rule.when, review.record.root), name)
