"""Which elements are missing, repeated or empty."""

import re
from collections.abc import Collection
from functools import cache

from vdexserver.lom.check.review import REMOVED, Fix, Review, Stage
from vdexserver.lom.dialects import Dialect
from vdexserver.lom.profile_rules import SEVERITY_OF, TAXON_ENTRY, Element
from vdexserver.lom.records.fields import Field
from vdexserver.model.messages import Message
from vdexserver.model.vocabulary import Vocabulary

# The schemas give these a form that the empty string does not have.
_NEVER_EMPTY = ("language", "size", "dateTime", "duration")
# The parts of an element in which it is clear which source or catalog goes with each value or entry.
_PAIRS = re.compile(r"( ?source( value)+)+|( ?catalog( entry)+)+")


def check_structure(review: Review, settled: Collection[str]) -> None:
    """Check which children each element has. A conditional rule has reported the absence of `settled`."""
    for parent in containers(review):
        if parent.node in review.frame:
            continue
        present = _check_repeats(review, parent)
        for element in _expected(parent.element, review.record.dialect):
            child = present.get(element)
            if child and (child.filled or _is_judged_by_its_children(review, element)):
                continue
            if element.number not in settled or element.obligation == "required":
                _report_missing(review, parent, element, child)
    for field in review.record.fields["string"]:
        if not field.filled and field.element.name in _NEVER_EMPTY:
            _check_empty(review, field)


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
def _expected(element: Element, dialect: Dialect) -> tuple[Element, ...]:
    """List the children that must or should be there. The check of taxons asks for entries itself."""
    wanted = (child for child in element.children.values() if child.obligation != "optional")
    possible = (child for child in wanted if dialect.holds(child.key) and child.name not in dialect.optional)
    return tuple(child for child in possible if child.number != TAXON_ENTRY)


def _is_judged_by_its_children(review: Review, element: Element) -> bool:
    return bool(_expected(element, review.record.dialect)) and not review.profile.empty_is_absent


def _check_repeats(review: Review, parent: Field) -> dict[Element, Field]:
    """Report the children that stand too often. Gives one of each element, a filled one if there is any."""
    dialect = review.record.dialect
    present: dict[Element, Field] = {}
    for child in parent.children:
        earlier = present.setdefault(child.element, child)
        if earlier is child:
            continue
        both_count = (earlier.filled and child.filled) or not review.profile.empty_is_absent
        may_repeat = dialect.may_repeat(child.element) if dialect.strict else child.element.repeats
        if both_count and not may_repeat:
            message = Message(
                "{parent} may have only one {name}. Remove or merge this one.",
                parent=parent.element,
                name=child.element.name,
            )
            review.report("error", "repeated-element", child, message, _parting(review, parent))
        if not earlier.filled:
            present[child.element] = child
    return present


def _parting(review: Review, field: Field) -> Fix | None:
    """Make the fix that gives each of several values an element of its own, where that may repeat."""
    shape = " ".join(part.element.name if part.filled else "?" for part in field.children)
    is_only_pairs = _PAIRS.fullmatch(shape) and len(field.children) == len(field.node.children)
    if not is_only_pairs or not review.record.dialect.may_repeat(field.element):
        return None
    return Fix(f"<{field.node.name.local}>", lambda editor: editor.part_pairs(field), Stage.PAIRS)


def _check_empty(review: Review, empty: Field) -> None:
    """Report an empty element that the schema refuses. IMS takes any text but in a size."""
    element, is_absent = empty.element, review.profile.empty_is_absent
    # A required one is reported as missing, and stays as the place to fill in.
    if element.obligation == "required" and not is_absent and _is_the_only_one(empty):
        return
    is_refused = element.name == "size" or not review.record.binding.is_ims
    fix = (
        Fix(REMOVED, lambda editor: editor.remove(empty)) if is_refused and not empty.node.children else None
    )
    if fix or not is_absent:
        message = Message("{element} is empty. Fill it in or remove it.", element=element)
        severity = "info" if is_absent and review.schema_form else review.schema_form
        review.report(severity, "invalid-value", empty, message, fix)


def _is_the_only_one(empty: Field) -> bool:
    """Tell whether an empty field is the one that stands for its element: the first, with none filled."""
    return empty.parent is not None and empty.parent.child(empty.element.name) is empty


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
    fix = (
        _source_filling(review, parent)
        if is_required and not empty and element.key.endswith("/source")
        else None
    )
    review.report(severity, "missing-element", empty or parent, message, fix, element=element.number)


def _source_filling(review: Review, field: Field) -> Fix | None:
    """Make the fix for a value that must have a source, where just one of the profile's lists has it."""
    number, serving = field.element.number, review.lookup.serving
    sources: dict[Vocabulary, str] = {}
    for rule in review.profile.vocabularies.get(number, ()):
        for vocabulary in serving(rule.source, number):
            if vocabulary.find(field.meaning):
                sources.setdefault(vocabulary, rule.source)
    if list(sources) != [field.vocabulary]:
        return None
    [source] = sources.values()
    lines = [f"<source>{review.record.binding.code(source)}</source>"]
    return Fix(source, lambda editor: editor.add_children(field, "source", [lines]))
