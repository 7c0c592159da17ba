"""The three XML bindings of LOM, and writing taxonPaths and vocabulary values in each."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from vdexserver.formats.safe_xml import escape, quoted
from vdexserver.lom.dialects import Pair
from vdexserver.model.errors import BadRequest
from vdexserver.model.languages import NO_LANGUAGE
from vdexserver.model.messages import Message
from vdexserver.model.text import near_matches

INDENT = "  "
# Indenting a very long chain of taxons would make its size grow by the square of its length.
_DEEPEST_INDENT = 20


class LangString(NamedTuple):
    text: str
    language: str


class Taxon(NamedTuple):
    id: str
    entry: str
    language: str
    translations: Sequence[LangString] = ()  # of the entry


class TaxonPath(NamedTuple):
    source: str
    source_language: str
    taxons: Sequence[Taxon]


class Binding(NamedTuple):
    """One way to spell LOM in XML. It writes lines that have no namespace, until `document` adds it."""

    id: str
    namespace: str
    is_ims: bool
    nests_taxons: bool = False

    def element_name(self, ieee_name: str) -> str:
        """Spell the name of a classification's part, or of an element that holds a value."""
        return ieee_name.lower() if self.is_ims else ieee_name

    def string(self, text: str, language: str) -> str:
        """Write a text in one language."""
        if self.is_ims:
            return f"<langstring xml:lang={quoted(language)}>{escape(text)}</langstring>"
        return f"<string language={quoted(language)}>{escape(text)}</string>"

    def value(self, ieee_name: str, source: str, value: str, label: str = "") -> list[str]:
        """Write an element that holds a value, such as `purpose`. An empty source or label is left out."""
        texts = {"source": source, "value": value, "label": label}
        parts = [f"<{name}>{self.code(text)}</{name}>" for name, text in texts.items() if text]
        return enclosed(self.element_name(ieee_name), parts)

    def entry(self, taxon: Taxon) -> str:
        """Write a taxon's entry in all its languages."""
        strings = self.string(taxon.entry, taxon.language)
        for translation in taxon.translations:
            strings += self.string(*translation)
        return f"<entry>{strings}</entry>"

    def taxon_path(self, path: TaxonPath) -> list[str]:
        """Write a taxonPath, with its taxons side by side or each inside the one before."""
        name = self.element_name("taxonPath")
        lines = [f"<{name}>"]
        if path.source:
            lines.append(f"{INDENT}<source>{self.string(path.source, path.source_language)}</source>")
        end_tags = []
        for depth, taxon in enumerate(path.taxons, 1):
            indent = INDENT * min(depth, _DEEPEST_INDENT) if self.nests_taxons else INDENT
            lines.append(f"{indent}<taxon>")
            lines.append(f"{indent}{INDENT}<id>{escape(taxon.id)}</id>")
            lines.append(f"{indent}{INDENT}{self.entry(taxon)}")
            if self.nests_taxons:
                end_tags.append(f"{indent}</taxon>")
            else:
                lines.append(f"{indent}</taxon>")
        return [*lines, *reversed(end_tags), f"</{name}>"]

    def classification(
        self,
        purpose: Pair | None,
        paths: Iterable[TaxonPath],
        description: LangString | None = None,
        keywords: Iterable[LangString] = (),
    ) -> list[str]:
        """Write a classification."""
        lines = self.value("purpose", *purpose) if purpose else []
        for path in paths:
            lines += self.taxon_path(path)
        if description:
            lines.append(f"<description>{self.string(*description)}</description>")
        lines += (f"<keyword>{self.string(*keyword)}</keyword>" for keyword in keywords)
        return enclosed("classification", lines)

    def document(self, elements: Iterable[list[str]]) -> str:
        """Join elements into one text. Each declares the namespace, so it can be pasted into any record."""
        lines = []
        for start_tag, *rest in elements:
            lines += [with_attribute(start_tag, "xmlns", self.namespace), *rest]
        return "\n".join(lines)

    def code(self, text: str) -> str:
        """Write the text of a source or a value."""
        return self.string(text, NO_LANGUAGE) if self.is_ims else escape(text)


def with_attribute(line: str, name: str, value: str) -> str:
    """Add an attribute to the start tag with which a line begins."""
    return line.replace(">", f" {name}={quoted(value)}>", 1)


def enclosed(name: str, lines: Iterable[str]) -> list[str]:
    """Put lines inside an element, one step further in."""
    return [f"<{name}>", *(INDENT + line for line in lines), f"</{name}>"]


BINDINGS = {
    binding.id: binding
    for binding in (
        Binding("ieee", "http://ltsc.ieee.org/xsd/LOM", is_ims=False),
        Binding("imsmd", "http://www.imsglobal.org/xsd/imsmd_v1p2", is_ims=True),
        Binding(
            "imsmd-1.2.1", "http://www.imsglobal.org/xsd/imsmd_rootv1p2p1", is_ims=True, nests_taxons=True
        ),
    )
}


def get_binding(binding_id: str | None) -> Binding:
    """Find a binding by its id. Without one it is IEEE's."""
    if binding := BINDINGS.get(binding_id or "ieee"):
        return binding
    detail = Message(
        "There is no binding {id!r}. The bindings are {known}.", id=binding_id, known=", ".join(BINDINGS)
    )
    raise BadRequest(detail, suggestions=near_matches(binding_id or "", BINDINGS, limit=1))
