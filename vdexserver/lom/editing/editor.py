"""The edits that fixes are made of. New markup takes the prefix and layout of its neighbours."""

from collections.abc import Sequence

from vdexserver.formats.safe_xml import escape, quoted
from vdexserver.lom.bindings import Binding, Taxon
from vdexserver.lom.editing.layout import Layout
from vdexserver.lom.editing.splice import Piece, Span, Splice
from vdexserver.lom.records.fields import Field
from vdexserver.lom.records.nodes import XmlNode
from vdexserver.model.languages import NO_LANGUAGE


class Editor:
    def __init__(self, splice: Splice) -> None:
        self._splice = splice
        self._layout = Layout(splice.utf8)
        self._moved: dict[object, list[Piece]] = {}

    def set_text(self, node: XmlNode, text: str) -> None:
        """The padding and any comments around the old text stay."""
        stretches = [] if self._layout.is_self_closed(node) else self._layout.texts(node)
        if not stretches:
            self._fill(node, escape(text))
            return
        (first, in_section), *others = stretches
        is_plain = text.isascii() and escape(text) == text
        self._splice.replace(
            first, f"]]>{escape(text)}<![CDATA[" if in_section and not is_plain else escape(text)
        )
        for span, _ in others:
            self._splice.replace(span)

    def add_entry(self, taxon: Field, new: Taxon, binding: Binding) -> None:
        entry, identifier = taxon.child("entry"), taxon.child("id")
        is_ims = _writes_ims(taxon, binding)
        if entry and (string := entry.node.child("string", "langstring")):
            self.set_text(string, new.entry)
        elif entry:
            self._fill(entry.node, _string(entry.node, new.entry, new.language, is_ims))
        elif identifier:
            markup = _element(taxon.node, "entry", _string(taxon.node, new.entry, new.language, is_ims))
            self._splice.insert(
                self._layout.whole(identifier.node).end, self._layout.lead(identifier.node) + markup
            )

    def add_taxons(self, before: Field, taxons: Sequence[Taxon], binding: Binding) -> None:
        assert before.parent
        path, layout = before.parent.node, self._layout
        is_ims = _writes_ims(before, binding)
        outermost = [child for child in path.children if child.name.key == "taxon"]
        if len(outermost) == 1 and outermost[0].child("taxon"):
            nests = True
        else:
            nests = binding.nests_taxons and len(outermost) == 1
        lead, inner = layout.lead(before.node), layout.inner_lead(before.node)
        opening, closing = f"<{path.name.prefix}taxon>", f"{lead if inner else ''}</{path.name.prefix}taxon>"
        for taxon in taxons:
            identifier = _element(path, "id", escape(taxon.id))
            entry = _element(path, "entry", _string(path, taxon.entry, taxon.language, is_ims))
            markup = opening + inner + identifier + inner + entry + ("" if nests else closing) + lead
            self._splice.insert(before.node.start, markup)
        if nests:
            self._splice.insert(layout.whole(before.node).end, closing * len(taxons))

    def set_purpose(self, purpose: Field, source: str, value: str) -> None:
        for name, text in (("source", source), ("value", value)):
            if (part := purpose.child(name)) and part.strings and part.text != text:
                self.set_text(part.strings[0], text)

    def move_path(self, path: Field, after: Field) -> None:
        self._splice.insert(self._layout.whole(after.node).end, *self._cut(path.node))

    def move_path_apart(self, path: Field, group: object, source: str, value: str, binding: Binding) -> None:
        """Into a new classification after its own. Paths of one record with the same `group` share it."""
        assert path.parent
        old, layout = path.parent.node, self._layout
        key = (path.parent.parent, group)
        if key not in self._moved:
            purpose = path.parent.child("purpose")
            assert purpose
            self._moved[key] = []
            self._splice.insert(
                layout.whole(old).end,
                layout.lead(old),
                layout.start_tag(old),
                self._purpose(old, purpose, source, value, binding),
                self._moved[key],
                f"{layout.lead(old) if layout.inner_lead(old) else ''}</{old.name.prefix}{old.name.local}>",
            )
        self._moved[key] += self._cut(path.node)

    def _purpose(
        self, classification: XmlNode, model: Field, source: str, value: str, binding: Binding
    ) -> str:
        lead, inner = self._layout.lead(model.node), self._layout.inner_lead(model.node)
        parts = ""
        for name, text in (("source", source), ("value", value)):
            old = model.child(name)
            is_wrapped = old.node.child("langstring") is not None if old and old.filled else binding.is_ims
            content = _string(classification, text, NO_LANGUAGE, True) if is_wrapped else escape(text)
            parts += inner + _element(classification, name, content)
        return lead + _element(classification, "purpose", parts + (lead if inner else ""))

    def _cut(self, node: XmlNode) -> list[Piece]:
        whole, lead = self._layout.whole(node), self._layout.lead(node)
        self._splice.replace(Span(whole.start - len(lead), whole.end))
        return [lead, whole]

    def _fill(self, node: XmlNode, markup: str) -> None:
        end = self._layout.start_tag(node).end
        if self._layout.is_self_closed(node):
            self._splice.replace(Span(end - 2, end), f">{markup}</{node.name.prefix}{node.name.local}>")
        else:
            self._splice.replace(Span(end, end), markup)


def _writes_ims(taxon: Field, binding: Binding) -> bool:
    """Some editors write one binding's names in the other's namespace. The path's source shows which."""
    source = taxon.parent.child("source") if taxon.parent else None
    string = source.node.child("string", "langstring") if source else None
    return string.name.key == "langstring" if string else binding.is_ims


def _element(beside: XmlNode, name: str, content: str) -> str:
    return f"<{beside.name.prefix}{name}>{content}</{beside.name.prefix}{name}>"


def _string(beside: XmlNode, text: str, language: str, is_ims: bool) -> str:
    name, attribute = ("langstring", "xml:lang") if is_ims else ("string", "language")
    tag = beside.name.prefix + name
    return f"<{tag} {attribute}={quoted(language)}>{escape(text)}</{tag}>"
