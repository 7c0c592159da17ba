"""Reading one VDEX file."""

from lxml import etree

from vdexserver.formats.safe_xml import Element, parse_xml
from vdexserver.formats.vdex.checks import check_document
from vdexserver.formats.vdex.elements import ElementReader, as_xml, text_of
from vdexserver.formats.vdex.profiles import NAMESPACE, OWN_NAMESPACE
from vdexserver.model.document import TOP_LEVEL, Document, Media, Relationship, TermEntry, Texts
from vdexserver.model.errors import Unreadable
from vdexserver.model.text import clean

_DUBLIN_CORE = "{http://purl.org/dc/elements/1.1/}"
_EXCERPT = f"{{{OWN_NAMESPACE}}}excerpt"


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


class _Reader(ElementReader):
    def __init__(self, document: Document, root: Element, max_nesting: int) -> None:
        super().__init__(document, root)
        self.root = root
        self.max_nesting = max_nesting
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
                document.identifier = text_of(child) or None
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
            entry = TermEntry("", {}, parent, element.sourceline)
            nested = []
            for child in element[:]:
                name = names[child.tag]
                if name == "termIdentifier" and not entry.id:
                    entry.id = text_of(child) if len(child) else self.tokens[child.text]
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

    def read_term_detail(self, entry: TermEntry, name: str, element: Element) -> None:
        if name == "description":
            for text, language in self.read_texts(element, entry.descriptions):
                entry.descriptions[language] = f"{entry.descriptions.get(language, '')} {text}".lstrip()
        elif name == "metadata":
            entry.metadata += (as_xml(element),)
        elif name == "mediaDescriptor":
            locator = ""
            notes: Texts = {}
            for child in element:
                if self.names[child.tag] == "mediaLocator":
                    locator = text_of(child)
                elif self.names[child.tag] == "interpretationNote":
                    self.read_texts(child, notes)
            entry.media += (Media(locator, notes),)
        else:
            entry.extensions += self.extension(element)

    def read_relationship(self, element: Element) -> None:
        names, tokens = self.names, self.tokens
        source = target = kind = ""
        kind_source = source_vocabulary = target_vocabulary = identifier = None
        metadata: tuple[str, ...] = ()
        for child in element[:]:
            name = names[child.tag]
            text = text_of(child) if len(child) else tokens[child.text]
            if name == "sourceTerm":
                source, source_vocabulary = text, self.end_vocabulary(child) if child.keys() else None
            elif name == "targetTerm":
                target, target_vocabulary = text, self.end_vocabulary(child) if child.keys() else None
            elif name == "relationshipType":
                kind, kind_source = text, tokens[child.get("source")] or None
            elif name == "relationshipIdentifier":
                identifier = text
            else:
                metadata += (as_xml(child),) if name == "metadata" else self.extension(child)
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
        document.metadata += (as_xml(element),)
        document.excerpt |= element.get(_EXCERPT) == "true"
        if note := _attribute(element, _DUBLIN_CORE + "description"):
            document.notes.setdefault(self.language(element), note)
        for child in element.iterchildren(_DUBLIN_CORE + "description"):
            document.notes.setdefault(self.language(child), text_of(child))
        document.origin = document.origin or _attribute(element, _DUBLIN_CORE + "source")


def _attribute(element: Element, name: str) -> str | None:
    return clean(element.get(name)) or None
