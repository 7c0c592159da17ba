"""Reading the small parts of a VDEX file, however they were written: names, texts, languages and flags."""

import copy
import re
from collections import Counter
from sys import intern

from lxml import etree

from vdexserver.formats.safe_xml import XML_LANG, Element
from vdexserver.formats.vdex.profiles import NAMESPACE, OWN_NAMESPACE
from vdexserver.model.document import Document, Label, Texts
from vdexserver.model.findings import Finding, Severity
from vdexserver.model.languages import UNDETERMINED, normalise_language
from vdexserver.model.text import clean

_ALTERNATIVE = f"{{{OWN_NAMESPACE}}}alternative"
_BOOLEANS = {"true": True, "1": True, "false": False, "0": False}
_ELEMENTS = """vdex vocabName vocabIdentifier term termIdentifier caption description langstring metadata
    mediaDescriptor mediaLocator interpretationNote relationship relationshipIdentifier sourceTerm
    targetTerm relationshipType"""
_BY_LOWER_CASE = {name.lower(): name for name in _ELEMENTS.split()}
_FOREIGN = "##other"
_MAX_FINDINGS_OF_A_KIND = 50


class _ElementNames(dict[object, str]):
    """Tag to VDEX element name, whatever the file's namespace and case."""

    def __init__(self, namespace: str | None) -> None:
        self.namespaces = (namespace, NAMESPACE, None)

    def __missing__(self, tag: object) -> str:
        name = etree.QName(str(tag))
        own = name.namespace in self.namespaces
        self[tag] = _BY_LOWER_CASE.get(name.localname.lower(), name.localname) if own else _FOREIGN
        return self[tag]


class _Tokens(dict[str | None, str]):
    """Raw text to clean text, for identifiers and types, which a thesaurus repeats many times."""

    def __missing__(self, raw: str | None) -> str:
        text = self[raw] = intern(clean(raw))
        return text


class ElementReader:
    def __init__(self, document: Document, root: Element) -> None:
        self.document = document
        self.names = _ElementNames(etree.QName(root).namespace)
        self.tokens = _Tokens()
        self.languages: dict[str, str] = {}
        self.reported: Counter[str] = Counter()

    def read_texts(self, bag: Element, texts: Texts) -> tuple[Label, ...]:
        """Fill `texts`, and give back those whose language was taken."""
        surplus: tuple[Label, ...] = ()
        for string in self.strings(bag):
            if text := text_of(string):
                holder = string if string.attrib else bag
                language = self.language(holder) if holder.attrib else UNDETERMINED
                if string.get(_ALTERNATIVE):
                    surplus += (Label(text, language),)
                elif texts.setdefault(language, text) != text:
                    surplus += (Label(text, language),)
                    message = f"{text!r} is a second text in one language. Both are kept; check its language."
                    self.report("warning", "repeated-language", message, string)
        return surplus

    def strings(self, bag: Element) -> list[Element]:
        """List the langstrings, or what stands in for them."""
        children = bag[:]
        regular, outside = True, bag.text or ""
        for child in children:
            regular &= self.names[child.tag] == "langstring"
            outside += child.tail or ""
        if not outside or outside.isspace():
            if not regular:
                self.report("info", "bare-text", "Another element stands for <langstring>. Rename it.", bag)
            return children
        langstrings = [child for child in children if self.names[child.tag] == "langstring"]
        if not any(map(text_of, langstrings)):
            self.report("info", "bare-text", "Text stands outside a <langstring>. Put it in one.", bag)
            return [bag]
        message = f"{clean(outside)!r} stands beside a <langstring>, and is left out. Put it in one."
        self.report("warning", "bare-text", message, bag)
        return langstrings

    def extension(self, element: Element) -> tuple[str, ...]:
        """Keep an element of another namespace as XML, and report one that VDEX does not have here."""
        name = self.names[element.tag]
        if name == _FOREIGN:
            if etree.QName(element).localname == "term" and element.find("{*}termIdentifier") is not None:
                message = "This <term> is in another namespace, so it is not read as a term. Mend its xmlns."
                self.report("error", "unknown-element", message, element)
            return (as_xml(element),)
        holds_terms = any(self.names[inner.tag] == "termIdentifier" for inner in element.iter())
        message = f"VDEX has no <{name}> here, so it is left out with all that it holds. Move or rename it."
        self.report("error" if holds_terms else "warning", "unknown-element", message, element)
        return ()

    def language(self, element: Element) -> str:
        tag = element.get("language") or element.get(XML_LANG) or element.get("lang") or ""
        if tag not in self.languages:
            normalised = normalise_language(tag)
            if not normalised and tag.strip():
                message = f"{tag!r} is no language tag, so it is ignored. Write one like 'es' or 'en-GB'."
                self.report("warning", "invalid-language", message, element)
            self.languages[tag] = normalised or UNDETERMINED
        return self.languages[tag]

    def boolean(self, element: Element, name: str) -> bool | None:
        value = clean(element.get(name)).lower()
        if value and value not in _BOOLEANS:
            self.report(
                "warning", "invalid-attribute", f"{name}={value!r} is ignored. Write true or false.", element
            )
        return _BOOLEANS.get(value)

    def report(self, severity: Severity, code: str, message: str, element: Element) -> None:
        self.reported[code] += 1
        if self.reported[code] == _MAX_FINDINGS_OF_A_KIND:
            message += " Further findings of this kind in this file are not listed."
        if self.reported[code] <= _MAX_FINDINGS_OF_A_KIND:
            self.document.findings.append(
                Finding(severity, code, message, self.document.file, element.sourceline)
            )


def text_of(element: Element) -> str:
    return clean("".join(element.itertext()) if len(element) else element.text)


def as_xml(element: Element) -> str:
    xml = etree.tostring(copy.deepcopy(element), encoding="unicode", with_tail=False)
    # A copy declares only the prefixes of its names, but xsi:type has one in its value.
    if re.search(r':type="[\w.-]+:', xml):
        return etree.tostring(element, encoding="unicode", with_tail=False)
    return xml
