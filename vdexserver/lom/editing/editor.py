"""The edits that repairing and classifying are made of. New markup looks like its neighbours."""

import re
from collections.abc import Sequence
from itertools import pairwise

from vdexserver.formats.safe_xml import escape
from vdexserver.lom.bindings import Binding, Taxon
from vdexserver.lom.editing.layout import Layout
from vdexserver.lom.editing.splice import Piece, Span, Splice
from vdexserver.lom.editing.style import binding_as_spelt, indented, prefixed, with_namespace_of
from vdexserver.lom.editing.tags import TagEditor
from vdexserver.lom.profile_rules import Element
from vdexserver.lom.records.fields import Field, rank_of
from vdexserver.lom.records.nodes import XmlNode

_COMMENT_OR_SPACE = re.compile(
    rb"(?P<comment><!--.*?-->|<\?.*?\?>)|\s+|&#(9|10|13|32|x0?[9ad]|x20);", re.I | re.S
)


class Editor:
    """Turns changes to a record's fields into changes to its file."""

    def __init__(self, splice: Splice) -> None:
        self._splice = splice
        self._layout = Layout(splice.utf8)
        self.tags = TagEditor(splice)
        self._moved: dict[object, list[Piece]] = {}
        self._first_children: dict[XmlNode, str] = {}

    def set_text(self, node: XmlNode, text: str) -> None:
        """Replace a node's text. The padding and any comments around the old text stay."""
        markup = escape(text)
        stretches = self._layout.texts(node)
        if not stretches:
            self._fill(node, markup)
            return
        first, *others = stretches
        # CDATA knows no escapes, and the file's encoding may need them for any letter beyond ASCII.
        if first.in_cdata and (markup != text or not text.isascii()):
            markup = f"]]>{markup}<![CDATA["
        self._splice.replace(first.span, markup)
        for stretch in others:
            self._splice.replace(stretch.span)

    def add_line(self, node: XmlNode, line: str) -> None:
        """Add a line of plain ASCII after a node's text, or a space and that where the text is one line."""
        stretches = self._layout.texts(node)
        text = self._splice.utf8[stretches[0].span.start : stretches[-1].span.end]
        line_break = re.search(rb"\r?\n|\r", text)
        self._splice.insert(stretches[-1].span.end, (line_break[0].decode() if line_break else " ") + line)

    def remove_spaces(self, node: XmlNode) -> None:
        """Take all white space out of a node's text. Comments stay."""
        for match in _COMMENT_OR_SPACE.finditer(
            self._splice.utf8, self._layout.start_tag(node).end, node.close
        ):
            if not match["comment"]:
                self._splice.replace(Span(*match.span()))

    def add_string(self, field: Field, markup: str) -> None:
        """Add a string, as a binding wrote it, after those that a field has."""
        if field.node.children:
            last = field.node.children[-1]
            self._splice.insert(
                self._layout.whole(last).end, self._layout.lead(last) + prefixed(markup, field.node)
            )
        else:
            self._fill(field.node, prefixed(markup, field.node))

    def arrange(self, siblings: Sequence[Field]) -> None:
        """Put elements in this order, in the places that they take up now. What lies between them stays."""
        spans = [self._layout.whole(field.node) for field in siblings]
        for place, span in zip(sorted(spans), spans, strict=True):
            self._splice.replace(place, span)

    def part_pairs(self, field: Field) -> None:
        """Start a new element after each value or entry but the last. A source holds until the next one."""
        layout, node, first = self._layout, field.node, field.children[0]
        lead, end_tag = layout.lead(node), layout.closing(node)
        source = first
        for part, following in pairwise(field.children):
            if part.element is first.element:
                source = part
                continue
            pieces: list[Piece] = [end_tag, lead, layout.start_tag(node)]
            if following.element is not first.element:
                pieces += [layout.lead(source.node), layout.whole(source.node)]
            # Each repeated part asks for this edit, and replacing makes it only once.
            end = layout.whole(part.node).end
            self._splice.replace(Span(end, end), *pieces)

    def set_purpose(self, purpose: Field, source: str, value: str) -> None:
        """Replace the source and the value of a purpose, where it has them."""
        for name, text in (("source", source), ("value", value)):
            part = purpose.child(name)
            if part and part.strings and part.text != text:
                self.set_text(part.strings[0], text)

    def add_children(
        self, parent: Field, name: str, elements: Sequence[list[str]], *, first: bool = False
    ) -> None:
        """Add elements of one name, each as a binding's lines, where the schemas want that name.

        That is after the last child that may precede them, and so before any extensions at the end.
        With `first`, they go before those that have their name.
        """
        earlier = _nodes_before(parent, parent.element.children[name.lower()], elements, first=first)
        if not earlier and not parent.children:
            self._add_first_children(parent.node, elements)
            return
        sibling = earlier[-1] if earlier else parent.children[0].node
        lead = self._layout.lead(sibling) or self._layout.inner_lead(parent.node)
        step = self._layout.indent_step(sibling, parent.node)
        offset = self._layout.whole(sibling).end if earlier else self._layout.start_tag(parent.node).end
        for lines in elements:
            markup = indented(with_namespace_of(sibling, parent.node, lines), lead, step)
            self._splice.insert(offset, prefixed(markup, sibling))

    def _add_first_children(self, parent: XmlNode, elements: Sequence[list[str]]) -> None:
        # Filling a node again replaces what it was filled with.
        markup = self._first_children.get(parent, "") + "".join(indented(lines, "", "") for lines in elements)
        self._first_children[parent] = markup
        self._fill(parent, prefixed(markup, parent))

    def add_entry(self, taxon: Field, new: Taxon, binding: Binding) -> None:
        """Write the entry of a taxon that has an empty one or none."""
        entry, identifier = taxon.child("entry"), taxon.child("id")
        binding = _binding_of_path(taxon, binding)
        if entry and (string := entry.node.child("string", "langstring")):
            self.set_text(string, new.entry)
        elif entry:
            self._fill(entry.node, prefixed(binding.string(new.entry, new.language), entry.node))
        elif identifier:
            markup = self._layout.lead(identifier.node) + prefixed(binding.entry(new), taxon.node)
            self._splice.insert(self._layout.whole(identifier.node).end, markup)

    def add_taxons(self, before: Field, taxons: Sequence[Taxon], binding: Binding) -> None:
        """Add ancestors before a taxon, or around it where the path nests its taxons."""
        assert before.parent
        path = before.parent.node
        nests = _nests_taxons(path, binding)
        binding = _binding_of_path(before, binding)
        lead, inner = self._layout.lead(before.node), self._layout.inner_lead(before.node)
        end_tag = (lead if inner else "") + "</taxon>"
        for taxon in taxons:
            markup = f"<taxon>{inner}<id>{escape(taxon.id)}</id>{inner}{binding.entry(taxon)}"
            markup += lead if nests else end_tag + lead
            self._splice.insert(before.node.start, prefixed(markup, path))
        if nests:
            self._splice.insert(self._layout.whole(before.node).end, prefixed(end_tag * len(taxons), path))

    def remove(self, field: Field) -> None:
        """Remove an element, with the line break and indentation before it."""
        self._cut(field.node)

    def move_path(self, path: Field, after: Field) -> None:
        """Move a taxonPath to behind another."""
        self._splice.insert(self._layout.whole(after.node).end, *self._cut(path.node))

    def move_path_apart(self, path: Field, group: object, source: str, value: str, binding: Binding) -> None:
        """Move a taxonPath into a new classification after its own, with this source and value as purpose.

        The paths of one record that have the same `group` share the new classification.
        """
        old = path.parent
        assert old
        key = (old.parent, group)
        if key not in self._moved:
            self._moved[key] = []
            self._add_classification_after(old, source, value, binding, self._moved[key])
        self._moved[key] += self._cut(path.node)

    def _add_classification_after(
        self, old: Field, source: str, value: str, binding: Binding, paths: list[Piece]
    ) -> None:
        layout, node = self._layout, old.node
        lead, end_tag = layout.lead(node), layout.closing(node)
        purpose = self._purpose_like(old, source, value, binding)
        # The start tag is copied for the prefixes that it may declare.
        self._splice.insert(layout.whole(node).end, lead, layout.start_tag(node), purpose, paths, end_tag)

    def _purpose_like(self, classification: Field, source: str, value: str, binding: Binding) -> str:
        """Write a purpose in the form and layout of a classification's own."""
        model = classification.child("purpose")
        assert model
        is_ims = any(node.name.key == "langstring" for node in model.node.walk())
        start_tag, *parts, end_tag = binding._replace(is_ims=is_ims).value("purpose", source, value)
        lead, inner = self._layout.lead(model.node), self._layout.inner_lead(model.node)
        markup = lead + start_tag + indented(parts, inner, "") + (lead if inner else "") + end_tag
        return prefixed(markup, classification.node)

    def _cut(self, node: XmlNode) -> list[Piece]:
        """Remove a node with its lead, and give both to be put elsewhere."""
        whole, lead = self._layout.whole(node), self._layout.lead(node)
        self._splice.replace(Span(whole.start - len(lead), whole.end))
        return [lead, whole]

    def _fill(self, node: XmlNode, markup: str) -> None:
        """Put markup right after a node's start tag, opening `<a/>` up for it."""
        end = self._layout.start_tag(node).end
        if self._layout.is_self_closed(node):
            end_tag = f"</{node.name.prefix}{node.name.local}>"
            self._splice.replace(Span(end - len("/>"), end), f">{markup}{end_tag}")
        else:
            self._splice.replace(Span(end, end), markup)


def _nodes_before(
    parent: Field, new: Element, elements: Sequence[list[str]], *, first: bool
) -> list[XmlNode]:
    """List the children that new elements must follow."""
    is_catalogentry = any(lines[0].startswith("<catalogentry") for lines in elements)
    rank = rank_of(new, is_ims=is_catalogentry)
    known = [child.node for child in parent.children]
    # IMS's reserved `identifier` is no field, and stands before all else.
    earlier = [
        node for node in parent.node.children[:1] if node.name.key == "identifier" and node not in known
    ]
    for child in parent.children:
        its_rank = rank_of(child.element, is_ims=child.node.name.key == "catalogentry")
        if its_rank < rank or (its_rank == rank and not first):
            earlier.append(child.node)
    return earlier


def _binding_of_path(taxon: Field, declared: Binding) -> Binding:
    assert taxon.parent
    return binding_as_spelt(declared, taxon.parent.node)


def _nests_taxons(path: XmlNode, binding: Binding) -> bool:
    """Tell whether a path nests its taxons. With only one taxon, the binding decides."""
    outermost = [child for child in path.children if child.name.key == "taxon"]
    return len(outermost) == 1 and (binding.nests_taxons or outermost[0].child("taxon") is not None)
