"""The binding's own rules: namespace, element names, and what is no LOM at all."""

from collections import defaultdict
from collections.abc import Callable
from itertools import chain
from typing import NamedTuple

from vdexserver.lom.check.review import Fix, Review, Stage
from vdexserver.lom.check.wording import did_you_mean, quote
from vdexserver.lom.editing.editor import Editor
from vdexserver.lom.editing.tags import TagEditor
from vdexserver.lom.records.fields import Field
from vdexserver.lom.records.forms import NAMESPACES
from vdexserver.lom.records.nodes import XmlNode
from vdexserver.lom.records.reader import WRAPPERS, Oddity, tag_of
from vdexserver.model.languages import NO_LANGUAGE
from vdexserver.model.messages import Message, sentences
from vdexserver.model.text import near_matches

# With more kinds than this, the record was written in another binding, which is one fault.
_MOST_KINDS = 5
_LONGEST_NAME = 60
_PLAIN_ATTRIBUTES = ("xmlns", "xsi:")

_TagEdit = Callable[[TagEditor], None]


def check_markup(review: Review) -> None:
    """Report each liberty that the reader had to take with the record's XML."""
    _check_namespace(review)
    _check_names(review)
    _check_misplaced(review)
    _check_extensions(review)
    if review.profile.severities.extension == "error" and not review.record.binding.is_ims:
        _check_attributes(review)


def _check_namespace(review: Review) -> None:
    if not review.record.foreign:
        return
    first = review.record.foreign[0]
    name, right = first.node.name, review.record.namespace
    fix = _namespace_mending(review)
    if _names_contradict_namespace(review):
        message = Message(
            "The names are those of the {binding} binding, but the namespace is {namespace}. Use {right}.",
            binding=review.record.binding.id,
            namespace=quote(name.namespace or ""),
            right=quote(right),
        )
        review.report("error", "wrong-name", first, message, fix)
        return
    if name.namespace is None:
        message = Message(
            "The prefix '{prefix}' is never declared. Add xmlns:{prefix}=\"{right}\".",
            prefix=name.prefix.removesuffix(":")[:_LONGEST_NAME],
            right=right,
        )
    elif name.namespace:
        message = Message(
            "{tag} is in the namespace {namespace}, where other programs will not find it. Use {right}.",
            tag=_tag(first.node),
            namespace=quote(name.namespace),
            right=quote(right),
        )
    else:
        message = Message(
            "{tag} is in no namespace, so other programs will not find it. Use {right}.",
            tag=_tag(first.node),
            right=quote(right),
        )
    review.report("error", "wrong-namespace", first, message, fix)


def _namespace_mending(review: Review) -> Fix | None:
    record = review.record
    # What LOM has no name for may be an extension, whose namespace is its own business.
    strangers = {oddity.node for oddity in record.misplaced}
    nodes = [oddity.node for oddity in record.foreign if oddity.node not in strangers]
    if not nodes or record.foreign[0].node in strangers:
        return None
    namespace = record.namespace
    return Fix(
        namespace,
        lambda editor: editor.tags.move_to_namespace(record.root.node, nodes, namespace),
        Stage.NAMESPACE,
    )


def _names_contradict_namespace(review: Review) -> bool:
    declared = NAMESPACES.get(review.record.root.node.name.namespace or "")
    return declared is not None and declared.is_ims != review.record.binding.is_ims


class _Slip(NamedTuple):
    """A wrong name or a lacking wrapper."""

    oddity: Oddity
    fault: Message
    edit: _TagEdit | None  # None where there is no one right answer that loses no text


def _check_names(review: Review) -> None:
    record = review.record
    if not record.misnamed and not record.unwrapped:
        return
    fields = chain.from_iterable(record.fields.values())
    parents = {child: field.node for field in fields for child in field.node.children}
    slips = [
        _Slip(oddity, _describe_misnamed(oddity), _name_mending(oddity, parents))
        for oddity in record.misnamed
        # Where a dialect is not known to have an element, its name for it is not known either.
        if record.dialect.holds(oddity.element.key)
    ]
    slips += (_Slip(oddity, _describe_unwrapped(oddity), _wrapping(oddity)) for oddity in record.unwrapped)
    # What needs a person has its own findings, so that it does not hold back the rest.
    _report_slips(review, [slip for slip in slips if slip.edit])
    _report_slips(review, [slip for slip in slips if not slip.edit])


def _report_slips(review: Review, slips: list[_Slip]) -> None:
    binding = review.record.binding.id
    by_fault: dict[Message, list[_Slip]] = defaultdict(list)
    for slip in slips:
        by_fault[slip.fault].append(slip)
    if len(by_fault) > _MOST_KINDS:
        first = min(slips, key=lambda slip: slip.oddity.node.line)
        remedy = Message(
            "There are more such faults. "
            "Follow the {binding} binding, or declare the one that the record follows.",
            binding=binding,
        )
        message = sentences(*list(by_fault)[:_MOST_KINDS], remedy)
        review.report("error", "wrong-name", first.oddity, message, _renaming(slips))
        return
    for fault, alike in by_fault.items():
        times = Message("This occurs {count} times.", count=len(alike)) if len(alike) > 1 else ""
        message = sentences(fault, times, Message("Follow the {binding} binding.", binding=binding))
        review.report("error", "wrong-name", alike[0].oddity, message, _renaming(alike))


def _renaming(slips: list[_Slip]) -> Fix | None:
    edits = [slip.edit for slip in slips if slip.edit]
    if not edits:
        return None

    def apply(editor: Editor) -> None:
        for edit in edits:
            edit(editor.tags)

    names = dict.fromkeys(slip.oddity.expected or slip.oddity.element.name for slip in slips)
    return Fix(", ".join(f"<{name}>" for name in names), apply, Stage.NAMES)


def _name_mending(oddity: Oddity, parents: dict[XmlNode, XmlNode]) -> _TagEdit | None:
    node = oddity.node
    if oddity.expected:
        return lambda tags: tags.rename(node, oddity.expected)
    holder = parents[node]
    is_sole_text = len(holder.children) == 1 and not holder.text
    return (lambda tags: tags.unwrap(node, holder)) if is_sole_text else None


def _wrapping(oddity: Oddity) -> _TagEdit | None:
    node, element, wrapper = oddity
    if not wrapper or (node.children and wrapper in WRAPPERS):
        return None
    is_code = wrapper == "langstring" and element.type == "string"
    return lambda tags: tags.wrap(node, wrapper, NO_LANGUAGE if is_code else None)


def _describe_misnamed(oddity: Oddity) -> Message:
    if oddity.expected:
        return Message("{tag} should be <{right}>.", tag=_tag(oddity.node), right=oddity.expected)
    return Message("{tag} should be plain text.", tag=_tag(oddity.node))


def _describe_unwrapped(oddity: Oddity) -> Message:
    if oddity.expected:
        return Message("{tag} has no <{wrapper}> in it.", tag=_tag(oddity.node), wrapper=oddity.expected)
    return Message("{tag} has loose text in it.", tag=_tag(oddity.node))


def _check_misplaced(review: Review) -> None:
    for oddity in _first_of_each_kind(review.record.misplaced):
        names = [
            tag_of(child, review.record.binding.is_ims, review.record.dialect)
            for child in oddity.element.children.values()
        ]
        fault = Message(
            "{profile} has no {tag} in {element}.",
            profile=review.profile.name,
            tag=_tag(oddity.node),
            element=oddity.element,
        )
        near = near_matches(oddity.node.name.local, names, limit=1)
        remedy = did_you_mean(near, Message("Move or remove it."))
        review.report("error", "unknown-element", oddity, sentences(fault, remedy))


def _check_extensions(review: Review) -> None:
    severities = review.profile.severities
    for oddity in _first_of_each_kind(review.record.extensions):
        names = {"tag": _tag(oddity.node), "profile": review.profile.name}
        if severities.reserved_identifier and _is_reserved_identifier(review, oddity.node):
            message = Message("{profile} forbids the IMS binding's {tag}. Use <catalogentry>.", **names)
            review.report(severities.reserved_identifier, "forbidden-element", oddity, message)
        elif severities.extension == "error":
            message = Message("{tag} is an extension, which {profile} does not allow. Remove it.", **names)
            review.report("error", "extension", oddity, message)
        else:
            message = Message("{tag} is an extension, which {profile} advises against.", **names)
            review.report(severities.extension, "extension", oddity, message)


def _is_reserved_identifier(review: Review, node: XmlNode) -> bool:
    """Tell whether this is the `identifier` that IMS keeps free, and that is not LOM's 1.1."""
    is_absent = review.profile.empty_is_absent and not node.text.strip()
    is_own = node.name.namespace == review.record.root.node.name.namespace
    return node.name.key == "identifier" and is_own and not is_absent


def _check_attributes(review: Review) -> None:
    reported = set()
    for field in chain.from_iterable(review.record.fields.values()):
        nodes = (field.node, *field.strings) if field.element.type == "langstring" else (field.node,)
        for node in nodes:
            for name in node.attributes:
                if not _is_defined(node, field, name) and name not in reported:
                    reported.add(name)
                    _report_attribute(review, Oddity(node, field.element), name)


def _is_defined(node: XmlNode, field: Field, attribute: str) -> bool:
    if not field.has_own_node:
        return True  # It is judged with the parent.
    if attribute == "uniqueElementName":
        is_right = node.attributes[attribute] == field.element.name
        return is_right and node is field.node and field.element.has_unique_name
    if attribute == "language" or node.name.key == "langstring":
        return node.name.key in ("string", "langstring")
    return attribute.startswith(_PLAIN_ATTRIBUTES)


def _report_attribute(review: Review, holder: Oddity, name: str) -> None:
    message = Message(
        "{tag} may not have the attribute {name}={value}. Remove it.",
        tag=_tag(holder.node),
        name=name[:_LONGEST_NAME],
        value=quote(holder.node.attributes[name]),
    )
    review.report("error", "extension", holder, message)


def _first_of_each_kind(oddities: list[Oddity]) -> list[Oddity]:
    firsts: dict[object, Oddity] = {}
    for oddity in oddities:
        firsts.setdefault((oddity.node.name, oddity.element), oddity)
    return list(firsts.values())


def _tag(node: XmlNode) -> str:
    return f"<{(node.name.prefix + node.name.local)[:_LONGEST_NAME]}>"
