"""Reading one VDEX file."""

import copy
import re
from collections import Counter
from sys import intern

from lxml import etree

from vdexserver.formats.safe_xml import XML_LANG, Element, parse_xml
from vdexserver.formats.vdex_checks import check_document
from vdexserver.formats.vdex_profiles import NAMESPACE, OWN_NAMESPACE
from vdexserver.model.document import TOP_LEVEL, Document, Entry, Label, Media, Relationship, Texts
from vdexserver.model.errors import Unreadable
from vdexserver.model.findings import Finding, Severity
from vdexserver.model.languages import UNDETERMINED, normalise_language
from vdexserver.model.text import clean

_DUBLIN_CORE = "{http://purl.org/dc/elements/1.1/}"
_EXCERPT = f"{{{OWN_NAMESPACE}}}excerpt"
_ALTERNATIVE = f"{{{OWN_NAMESPACE}}}alternative"
_BOOLEANS = {"true": True, "1": True, "false": False, "0": False}
_ELEMENTS = """vdex vocabName vocabIdentifier term termIdentifier caption description langstring metadata
    mediaDescriptor mediaLocator interpretationNote relationship relationshipIdentifier sourceTerm
    targetTerm relationshipType"""
_BY_LOWER_CASE = {name.lower(): name for name in _ELEMENTS.split()}
_FOREIGN = "##other"
_MAX_FINDINGS_OF_A_KIND = 50


def read_vdex(content: bytes, file: str, max_nesting: int = 200) -> Document:
    """Raises Unreadable for what is no VDEX. Lesser faults become the document's findings."""
    root, findings = parse_xml(content, file, deep=max_nesting > 240)
    if etree.QName(root).localname.lower() != "vdex":
        detail = f"The root element is <{etree.QName(root).localname}>, not <vdex>. Is this a vocabulary?"
        raise Unreadable(detail, line=root.sourceline)
    document = Document(file, findings=findings, line=root.sourceline)
    _Reader(document, root, max_nesting).read()
    for entry in document.entries if document.colons_encoded else ():
        entry.id = entry.id.replace("%3A", ":")
    check_document(document)
    return document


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


class _Reader:
    def __init__(self, document: Document, root: Element, max_nesting: int) -> None:
        self.document = document
        self.root = root
        self.max_nesting = max_nesting
        self.names = _ElementNames(etree.QName(root).namespace)
        self.tokens = _Tokens()
        self.languages: dict[str, str] = {}
        self.reported: Counter[str] = Counter()
        self.misnamed_ends = False

    def read(self) -> None:
        document, root = self.document, self.root
        if etree.QName(root).namespace != NAMESPACE:
            self.report(
                "info", "namespace", f'The file lacks VDEX\'s namespace. Add xmlns="{NAMESPACE}".', root
            )
        document.language = self.language(root)
        document.profile_type = clean(root.get("profileType")) or "lax"
        document.order_significant = bool(self.boolean(root, "orderSignificant"))
        document.excerpt = root.get(_EXCERPT) == "true"
        document.original = root.get(f"{{{OWN_NAMESPACE}}}original") == "true"
        document.standard_direction = root.get(f"{{{OWN_NAMESPACE}}}direction") == "standard"
        document.colons_encoded = root.get(f"{{{OWN_NAMESPACE}}}colons") == "encoded"
        for child in root:
            name = self.names[child.tag]
            if name == "term":
                self.read_terms(child)
            elif name == "relationship":
                self.read_relationship(child)
            elif name == "vocabName":
                self.read_texts(child, document.names)
            elif name == "vocabIdentifier":
                document.identifier = _text(child) or None
                document.is_registered = bool(self.boolean(child, "isRegistered"))
            elif name == "metadata":
                self.read_metadata(child)
            else:
                document.extensions += self.extension(child)
        if self.misnamed_ends:
            self.take_targets_from_attributes()

    def read_terms(self, top: Element) -> None:
        entries, names = self.document.entries, self.names
        pending = [(top, TOP_LEVEL, 1)]
        while pending:
            element, parent, depth = pending.pop()
            if depth > self.max_nesting:
                detail = (
                    f"Terms are nested over {self.max_nesting} deep. Raise max_nesting, or use relationships."
                )
                raise Unreadable(detail, line=element.sourceline)
            entry = Entry("", {}, parent, element.sourceline)
            nested = []
            for child in element[:]:
                name = names[child.tag]
                if name == "termIdentifier" and not entry.id:
                    entry.id = _text(child) if len(child) else self.tokens[child.text]
                elif name == "caption":
                    entry.other_captions += self.read_texts(child, entry.captions)
                elif name == "term":
                    nested.append(child)
                else:
                    self.read_term_detail(entry, name, child)
            if element.attrib:
                entry.valid_index = self.boolean(element, "validIndex") is not False
                entry.order_significant = self.boolean(element, "orderSignificant")
            if entry.id:
                parent = len(entries)
                entries.append(entry)
            else:
                message = "A term without a termIdentifier is left out; its children move up. Give it one."
                self.report("error", "missing-identifier", message, element)
            if nested:
                pending += [(child, parent, depth + 1) for child in reversed(nested)]

    def read_term_detail(self, entry: Entry, name: str, element: Element) -> None:
        if name == "description":
            for text, language in self.read_texts(element, entry.descriptions):
                entry.descriptions[language] = f"{entry.descriptions.get(language, '')} {text}".lstrip()
        elif name == "metadata":
            entry.metadata += (_as_xml(element),)
        elif name == "mediaDescriptor":
            locator = ""
            notes: Texts = {}
            for child in element:
                if self.names[child.tag] == "mediaLocator":
                    locator = _text(child)
                elif self.names[child.tag] == "interpretationNote":
                    self.read_texts(child, notes)
            entry.media += (Media(locator, notes),)
        else:
            entry.extensions += self.extension(element)

    def read_texts(self, bag: Element, texts: Texts) -> tuple[Label, ...]:
        """Fill `texts`, and give back those whose language was taken."""
        surplus: tuple[Label, ...] = ()
        for string in self.strings(bag):
            if text := _text(string):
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
        """The langstrings, or what stands in for them."""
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
        if not any(map(_text, langstrings)):
            self.report("info", "bare-text", "Text stands outside a <langstring>. Put it in one.", bag)
            return [bag]
        message = f"{clean(outside)!r} stands beside a <langstring>, and is left out. Put it in one."
        self.report("warning", "bare-text", message, bag)
        return langstrings

    def read_relationship(self, element: Element) -> None:
        names, tokens = self.names, self.tokens
        source = target = kind = ""
        kind_source = source_vocabulary = target_vocabulary = identifier = None
        metadata: tuple[str, ...] = ()
        for child in element[:]:
            name = names[child.tag]
            text = _text(child) if len(child) else tokens[child.text]
            if name == "sourceTerm":
                source, source_vocabulary = text, self.end_vocabulary(child) if child.keys() else None
            elif name == "targetTerm":
                target, target_vocabulary = text, self.end_vocabulary(child) if child.keys() else None
            elif name == "relationshipType":
                kind, kind_source = text, tokens[child.get("source")] or None
            elif name == "relationshipIdentifier":
                identifier = text
            else:
                metadata += (_as_xml(child),) if name == "metadata" else self.extension(child)
        ends = (source, target, kind, kind_source, source_vocabulary, target_vocabulary)
        self.document.relationships.append(Relationship(*ends, identifier, metadata, element.sourceline))

    def end_vocabulary(self, end: Element) -> str | None:
        if (name := end.get("vocabularyIdentifier")) is None and (name := end.get("vocabIdentifier")):
            if not self.misnamed_ends:
                message = (
                    "vocabIdentifier is no attribute of a relationship's end. Write vocabularyIdentifier."
                )
                self.report("warning", "invalid-attribute", message, end)
            self.misnamed_ends = True
        return self.tokens[name] or None

    def take_targets_from_attributes(self) -> None:
        """TemaTres writes the target's identifier in the attribute, and its caption as the text."""
        known = {entry.id for entry in self.document.entries}
        self.document.relationships = [
            each._replace(target=each.target_vocabulary, target_vocabulary=None)
            if each.target_vocabulary in known and each.target not in known
            else each
            for each in self.document.relationships
        ]

    def read_metadata(self, element: Element) -> None:
        document = self.document
        document.metadata += (_as_xml(element),)
        document.excerpt |= element.get(_EXCERPT) == "true"
        if note := _attribute(element, _DUBLIN_CORE + "description"):
            document.notes.setdefault(self.language(element), note)
        for child in element.iterchildren(_DUBLIN_CORE + "description"):
            document.notes.setdefault(self.language(child), _text(child))
        document.origin = document.origin or _attribute(element, _DUBLIN_CORE + "source")

    def extension(self, element: Element) -> tuple[str, ...]:
        name = self.names[element.tag]
        if name == _FOREIGN:
            return (_as_xml(element),)
        holds_terms = any(self.names[each.tag] == "termIdentifier" for each in element.iter())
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


def _text(element: Element) -> str:
    return clean("".join(element.itertext()) if len(element) else element.text)


def _attribute(element: Element, name: str) -> str | None:
    return clean(element.get(name)) or None


def _as_xml(element: Element) -> str:
    xml = etree.tostring(copy.deepcopy(element), encoding="unicode", with_tail=False)
    # A copy declares only the prefixes of its names, but xsi:type has one in its value.
    if re.search(r':type="[\w.-]+:', xml):
        return etree.tostring(element, encoding="unicode", with_tail=False)
    return xml
