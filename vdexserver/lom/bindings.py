"""The three XML bindings of LOM, and writing taxonPaths and vocabulary values in each."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from vdexserver.formats.safe_xml import escape, quoted
from vdexserver.model.errors import BadRequest
from vdexserver.model.languages import NO_LANGUAGE
from vdexserver.model.text import near_matches


class Taxon(NamedTuple):
    id: str
    entry: str
    language: str


class TaxonPath(NamedTuple):
    source: str
    source_language: str
    taxons: Sequence[Taxon]


class Binding(NamedTuple):
    """The writing methods give lines of XML that declare no namespace; `document` declares it."""

    id: str
    namespace: str
    is_ims: bool
    nests_taxons: bool = False

    def element_name(self, ieee_name: str) -> str:
        return ieee_name.lower() if self.is_ims else ieee_name

    def string(self, text: str, language: str) -> str:
        if self.is_ims:
            return f"<langstring xml:lang={quoted(language)}>{escape(text)}</langstring>"
        return f"<string language={quoted(language)}>{escape(text)}</string>"

    def value(self, ieee_name: str, source: str, value: str) -> list[str]:
        """An element that holds a source and a value, such as `purpose`."""
        first, second = (
            self.string(each, NO_LANGUAGE) if self.is_ims else escape(each) for each in (source, value)
        )
        return _element(
            self.element_name(ieee_name), [f"<source>{first}</source>", f"<value>{second}</value>"]
        )

    def taxon_path(self, path: TaxonPath) -> list[str]:
        name = self.element_name("taxonPath")
        lines = [f"<{name}>", f"  <source>{self.string(path.source, path.source_language)}</source>"]
        closing = []
        indent = "  "
        for taxon in path.taxons:
            lines.append(
                f"{indent}<taxon>\n{indent}  <id>{escape(taxon.id)}</id>\n"
                f"{indent}  <entry>{self.string(taxon.entry, taxon.language)}</entry>"
            )
            if self.nests_taxons:
                closing.append(f"{indent}</taxon>")
                # Indenting a very long chain would make its size grow by the square of its length.
                indent += "  " * (len(closing) < 20)
            else:
                lines.append(f"{indent}</taxon>")
        return [*lines, *reversed(closing), f"</{name}>"]

    def classification(self, purpose: tuple[str, str] | None, paths: Iterable[TaxonPath]) -> list[str]:
        """`purpose` is a source and a value."""
        lines = self.value("purpose", *purpose) if purpose else []
        return _element(
            "classification", [*lines, *(line for path in paths for line in self.taxon_path(path))]
        )

    def document(self, elements: Iterable[list[str]]) -> str:
        """Elements in a row, each with the namespace, so that it can be pasted into any record."""
        return "\n".join(
            "\n".join([f'{first[:-1]} xmlns="{self.namespace}">', *rest]) for first, *rest in elements
        )


def _element(name: str, lines: Iterable[str]) -> list[str]:
    return [f"<{name}>", *("  " + line.replace("\n", "\n  ") for line in lines), f"</{name}>"]


BINDINGS = {
    each.id: each
    for each in (
        Binding("ieee", "http://ltsc.ieee.org/xsd/LOM", is_ims=False),
        Binding("imsmd", "http://www.imsglobal.org/xsd/imsmd_v1p2", is_ims=True),
        Binding(
            "imsmd-1.2.1", "http://www.imsglobal.org/xsd/imsmd_rootv1p2p1", is_ims=True, nests_taxons=True
        ),
    )
}


def get_binding(binding_id: str | None) -> Binding:
    if binding := BINDINGS.get(binding_id or "ieee"):
        return binding
    detail = f"There is no binding {binding_id!r}. The bindings are {', '.join(BINDINGS)}."
    raise BadRequest(detail, suggestions=near_matches(binding_id or "", BINDINGS, limit=1))
