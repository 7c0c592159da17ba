"""The binding's own rules: namespace, element names, and what is no LOM at all."""

from collections import defaultdict
from functools import cache

from vdexserver.lom.check.review import Review, did_you_mean, quote
from vdexserver.lom.profile_rules import Element
from vdexserver.lom.records.fields import Field
from vdexserver.lom.records.nodes import XmlNode
from vdexserver.lom.records.reader import Oddity, tag_of
from vdexserver.model.text import near_matches

# With more kinds than this, the record was written in another binding, which is one fault.
_MOST_NAMED = 5
_PLAIN_ATTRIBUTES = ("xmlns", "xsi:")
_UNMARKED = ("3.4", "4.6", "7.2.1", "8.1", "9.2.2.2")


def check_markup(review: Review) -> None:
    _check_namespace(review)
    _check_names(review)
    _check_strangers(review)
    if review.profile.severities.extension == "error":
        _check_attributes(review)


def _check_namespace(review: Review) -> None:
    if not review.record.foreign:
        return
    first = review.record.foreign[0]
    name, right = first.node.name, review.record.binding.namespace
    if name.namespace is None:
        prefix = name.prefix[:-1]
        message = f'The prefix {quote(prefix)} is never declared. Add xmlns:{prefix[:40]}="{right}".'
    else:
        where = f"the namespace {quote(name.namespace)}" if name.namespace else "no namespace"
        message = (
            f"{_tag(first.node)} is in {where}, where other programs will not find it. Use {quote(right)}."
        )
    review.report("error", "wrong-namespace", first, message)


def _check_names(review: Review) -> None:
    record = review.record
    kinds: dict[str, list[Oddity]] = defaultdict(list)
    for each in record.misnamed:
        kinds[f"{_tag(each.node)} for {f'<{each.expected}>' if each.expected else 'plain text'}"].append(each)
    for each in record.unwrapped:
        lacking = f"no <{each.expected}>" if each.expected else "loose text"
        kinds[f"{_tag(each.node)} with {lacking} in it"].append(each)
    remedy = f"Follow the {record.binding.id} binding"
    if len(kinds) > _MOST_NAMED:
        first = min((found[0] for found in kinds.values()), key=lambda each: each.node.line)
        examples = ", ".join(list(kinds)[:_MOST_NAMED])
        message = f"The record has {examples}, and more. {remedy}, or declare the one that it follows."
        review.report("error", "wrong-name", first, message)
        return
    for kind, found in kinds.items():
        times = f" ({len(found)} times)" if len(found) > 1 else ""
        review.report("error", "wrong-name", found[0], f"The record has {kind}{times}. {remedy}.")


def _check_strangers(review: Review) -> None:
    record, profile = review.record, review.profile
    for each in _first_of_each(record.misplaced):
        names = [tag_of(child, record.binding.is_ims) for child in each.element.children.values()]
        remedy = did_you_mean(near_matches(each.node.name.local, names, limit=1), "Move or remove it.")
        message = f"{profile.name} has no {_tag(each.node)} in {each.element}. {remedy}"
        review.report("error", "unknown-element", each, message)
    severity = profile.severities.extension
    for each in _first_of_each(record.extensions):
        stance = "does not allow. Remove it" if severity == "error" else "advises against"
        message = f"{_tag(each.node)} is an extension, which {profile.name} {stance}."
        review.report(severity, "extension", each, message)


def _check_attributes(review: Review) -> None:
    if review.record.binding.is_ims:
        return
    reported = set()
    for fields in review.record.fields.values():
        for field in fields:
            for node in (field.node, *field.strings) if field.element.type == "langstring" else (field.node,):
                for name in node.attributes:
                    if not _is_defined(node, field, name) and name not in reported:
                        reported.add(name)
                        written = f"{name[:40]}={quote(node.attributes[name])}"
                        message = f"{_tag(node)} may not have the attribute {written}. Remove it."
                        review.report("error", "extension", Oddity(node, field.element), message)


def _is_defined(node: XmlNode, field: Field, attribute: str) -> bool:
    if attribute == "uniqueElementName":
        return node is field.node and node.attributes[attribute] == _mark_of(field.element)
    if attribute == "language" or node.name.key == "langstring":
        return node.name.key in ("string", "langstring")
    return attribute.startswith(_PLAIN_ATTRIBUTES)


@cache
def _mark_of(element: Element) -> str | None:
    """The `uniqueElementName` that LOM-ES's schema gives to most elements that stand once, and to 5.12."""
    is_single = not element.repeats and element.name != "description" and element.number not in _UNMARKED
    return element.name if is_single or element.number == "5.12" else None


def _first_of_each(oddities: list[Oddity]) -> list[Oddity]:
    return list({(each.node.name, each.element): each for each in reversed(oddities)}.values())[::-1]


def _tag(node: XmlNode) -> str:
    return f"<{(node.name.prefix + node.name.local)[:60]}>"
