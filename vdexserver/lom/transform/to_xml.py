"""Writing a record in one of the XML bindings, as data/forms/bindings.toml describes them."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache

from vdexserver.config.resources import read_data
from vdexserver.formats.safe_xml import escape
from vdexserver.lom.bindings import Binding
from vdexserver.lom.profile_rules import Element
from vdexserver.lom.records.reader import tag_of, wrapper_of
from vdexserver.lom.transform.content import as_one
from vdexserver.lom.transform.datatypes import (
    FIT_TIME,
    TYPES,
    as_language,
    with_original_time,
    with_patterned_time,
)
from vdexserver.lom.transform.items import Item, ItemText
from vdexserver.lom.transform.losses import Losses
from vdexserver.model.languages import NO_LANGUAGE
from vdexserver.model.messages import Message

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>'
_STEP = "  "
# Indenting a very long chain of nested taxons would make its size grow by the square of its length.
_DEEPEST_INDENT = 40


@dataclass(frozen=True, slots=True)
class _Rule:
    """How a binding writes one element."""

    tag: str
    wrapper: str
    is_lacking: bool
    is_single: bool
    is_flattened: bool
    is_first: bool
    has_one_string: bool
    fit: Callable[[str], str | None] | None
    required: tuple[Element, ...]  # of its children


class _Rules(dict[Element, _Rule]):
    """The rule for each element, made from a binding's table at its first use."""

    def __init__(self, is_ims: bool) -> None:
        self._is_ims = is_ims
        self._table = read_data("forms/bindings")["ims" if is_ims else "ieee"]

    def __missing__(self, element: Element) -> _Rule:
        self[element] = _Rule(
            tag=tag_of(element, self._is_ims),
            wrapper=wrapper_of(element, self._is_ims),
            is_lacking=self._lists("lacks", element),
            is_single=self._lists("once", element),
            is_flattened=self._lists("flattened", element),
            is_first=self._lists("first", element),
            has_one_string=self._lists("one_string", element),
            fit=TYPES[self._table["types"][element.number]] if self._lists("types", element) else None,
            required=tuple(child for child in element.children.values() if self._lists("required", child)),
        )
        return self[element]

    def _lists(self, key: str, element: Element) -> bool:
        return (element.name if element.part_of else element.number) in self._table.get(key, ())


_rules_of = cache(_Rules)


def write_xml(root: Item, binding: Binding, losses: Losses) -> str:
    """Write a whole document, which the binding's schema accepts."""
    writer = _BindingWriter(binding, losses)
    writer.write_children(root, _STEP)
    return "\n".join([DECLARATION, f'<lom xmlns="{binding.namespace}">', *writer.lines, "</lom>\n"])


class _BindingWriter:
    def __init__(self, binding: Binding, losses: Losses) -> None:
        self.lines: list[str] = []
        self._binding = binding
        self._losses = losses
        self._rules = _rules_of(binding.is_ims)

    def write_children(self, parent: Item, indent: str) -> None:
        if self._binding.is_ims:
            children = self._as_ims_has_them(parent, indent)
        elif parent.element.type in FIT_TIME:
            children = with_patterned_time(parent, self._losses)
        else:
            children = parent.children
        if self._binding.nests_taxons and parent.element.name == "taxonPath":
            self._write_nested(children, indent)
            return
        for child in children:
            self._write(child, indent)

    def _write(self, item: Item, indent: str) -> None:
        rule = self._rules[item.element]
        if rule.is_flattened:
            self._write_alternatives(item, rule.tag, indent)
        elif item.element.children:
            self._write_container(item, rule.tag, indent)
        elif rule.wrapper:
            self._write_wrapped(item, rule, indent)
        else:
            self._write_plain(item, rule, indent)

    def _write_container(self, item: Item, tag: str, indent: str) -> None:
        # An empty pair says nothing, and no list of values has an empty one.
        if item.element.type == "vocabulary" and not (self._binding.is_ims or item.has_text()):
            return
        self._losses.label_of(item)
        self.lines.append(f"{indent}<{tag}>")
        self.write_children(item, indent + _STEP)
        self.lines.append(f"{indent}</{tag}>")

    def _write_plain(self, item: Item, rule: _Rule, indent: str) -> None:
        text = item.text
        self._losses.language_of(item)
        if not text and (rule.fit or item.element.part_of):
            return
        if rule.fit:
            text = self._losses.fitted(item, text, rule.fit)
            if not text:
                return
        self.lines.append(f"{indent}<{rule.tag}>{escape(text)}</{rule.tag}>")

    def _write_wrapped(self, item: Item, rule: _Rule, indent: str) -> None:
        texts = item.texts or ([ItemText("")] if self._binding.is_ims else [])
        if rule.has_one_string and len(texts) > 1:
            kept, *others = sorted(texts, key=lambda text: not text.text)
            texts = [kept]
            self._losses.one_too_many(replace(item, texts=others))
        self.lines.append(f"{indent}<{rule.tag}>")
        for text in texts:
            start = rule.wrapper + self._language_attribute(item, text)
            self.lines.append(f"{indent}{_STEP}<{start}>{escape(text.text)}</{rule.wrapper}>")
        self.lines.append(f"{indent}</{rule.tag}>")

    def _language_attribute(self, item: Item, text: ItemText) -> str:
        if item.element.type == "vcard":
            self._losses.language_of(item)
            return ""
        # IMS wraps sources, values and entries in a langstring, though they are codes.
        language = text.language or (NO_LANGUAGE if item.element.type == "string" else "")
        if not language:
            return ""
        if not as_language(language):
            self._losses.bad_language(item, language)
            return ""
        language = self._losses.fitted(item, language, as_language)
        return f' xml:lang="{language}"' if self._binding.is_ims else f' language="{language}"'

    def _write_alternatives(self, requirement: Item, tag: str, indent: str) -> None:
        """Write each orComposite as a requirement of its own."""
        for composite in requirement.children:
            self._write_container(composite, tag, indent)
        if len(requirement.children) > 1:
            message = Message(
                "{form} cannot say that one of several requirements is enough. "
                "Each orComposite is now a requirement of its own.",
                form=self._losses.form,
            )
            self._losses.left_out(requirement.children[0].element, requirement.line, message)

    def _write_nested(self, children: list[Item], indent: str) -> None:
        """Write a path with each taxon inside the one before it."""
        closing = []
        for child in children:
            if child.element.name != "taxon":
                self._write(child, indent)
                continue
            self.lines.append(f"{indent}<taxon>")
            closing.append(f"{indent}</taxon>")
            indent = (indent + _STEP)[:_DEEPEST_INDENT]
            self.write_children(child, indent)
        self.lines += reversed(closing)

    def _as_ims_has_them(self, parent: Item, indent: str) -> list[Item]:
        """Give the children that IMS has room for, in its order, and with those that it cannot do without."""
        if parent.element.type in FIT_TIME:
            return with_original_time(parent)
        children = self._with_room(parent.children)
        if "identifier" in parent.element.children:
            self._write_reserved_identifier(children, indent)
        for element in self._rules[parent.element].required:
            if not parent.child(element.name):
                children.insert(element.position, Item(element, parent.line, [], []))
        return children

    def _with_room(self, items: list[Item]) -> list[Item]:
        first: list[Item] = []
        others: list[Item] = []
        for item in items:
            rule = self._rules[item.element]
            kept = first if rule.is_first else others
            if rule.is_lacking:
                self._losses.no_place_for(item)
            elif rule.is_single and kept and kept[-1].element is item.element:
                kept[-1] = as_one(kept[-1], item, self._losses)
            else:
                kept.append(item)
        return first + others

    def _write_reserved_identifier(self, children: list[Item], indent: str) -> None:
        """Take out an identifier that has no catalog, and write it as IMS's own `identifier`."""
        for child in children:
            entry = child.child("entry") if child.element.name == "identifier" else None
            if entry and not child.child("catalog"):
                self._losses.language_of(entry)
                self.lines.append(f"{indent}<identifier>{escape(entry.text)}</identifier>")
                children.remove(child)
                return
