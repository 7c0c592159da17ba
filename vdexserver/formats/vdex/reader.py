"""Reading one VDEX file."""

from lxml import etree

from vdexserver.formats.safe_xml import Element, parse_xml
from vdexserver.formats.vdex.checks import check_document
from vdexserver.formats.vdex.elements import ElementReader, as_xml, text_of
from vdexserver.formats.vdex.own_attributes import own_attribute, read_own_attributes
from vdexserver.formats.vdex.profiles import NAMESPACE
from vdexserver.model.document import TOP_LEVEL, Document, Media, Relationship, TermEntry, Texts
from vdexserver.model.errors import Unreadable
from vdexserver.model.text import clean

_DUBLIN_CORE = "{http://purl.org/dc/elements/1.1/}"
# lxml refuses over 256 levels unless told otherwise, and a term has a few levels within it.
_DEEPEST_WITHOUT_HUGE_TREE = 240


def read_vdex(content: bytes, file: str, max_nesting: int = 200) -> Document:
    """Read one VDEX file.

    Raises Unreadable for what is no VDEX. Lesser faults become the document's findings.
    """
    root, findings = parse_xml(content, file, deep=max_nesting > _DEEPEST_WITHOUT_HUGE_TREE)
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
        self.read_root_attributes()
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

    def read_root_attributes(self) -> None:
        document, root = self.document, self.root
        if etree.QName(root).namespace != NAMESPACE:
            message = f'The file lacks VDEX\'s namespace. Add xmlns="{NAMESPACE}".'
            self.report("info", "namespace", message, root)
        document.language = self.language(root)
        document.profile_type = clean(root.get("profileType")) or "lax"
        document.order_significant = bool(self.boolean(root, "orderSignificant"))
        document.uri = own_attribute(root, "uri")
        document.source = own_attribute(root, "source")
        document.excerpt = own_attribute(root, "excerpt") == "true"
        document.original = own_attribute(root, "original") == "true"
        document.standard_direction = own_attribute(root, "direction") == "standard"
        document.colons_encoded = own_attribute(root, "colons") == "encoded"

    def read_terms(self, top: Element) -> None:
        """Read a term and all that are nested in it, depth first."""
        entries = self.document.entries
        pending = [(top, TOP_LEVEL, 1)]
        while pending:
            element, parent, depth = pending.pop()
            if depth > self.max_nesting:
                detail = (
                    f"Terms are nested over {self.max_nesting} deep. Raise max_nesting, or use relationships."
                )
                raise Unreadable(detail, line=element.sourceline)
            entry = TermEntry("", {}, parent, element.sourceline)
            nested = self.read_term(element, entry)
            if entry.id:
                parent = len(entries)
                entries.append(entry)
            else:
                message = "A term without a termIdentifier is left out; its children move up. Give it one."
                self.report("error", "missing-identifier", message, element)
            if nested:
                pending += [(child, parent, depth + 1) for child in reversed(nested)]

    def read_term(self, element: Element, entry: TermEntry) -> list[Element]:
        """Fill in the entry, and give the terms that are nested in it."""
        nested = []
        for child in element[:]:
            name = self.names[child.tag]
            if name == "termIdentifier" and not entry.id:
                entry.id = text_of(child) if len(child) else self.tokens[child.text]
            elif name == "caption":
                entry.other_captions += self.read_texts(child, entry.captions)
            elif name == "term":
                nested.append(child)
            else:
                self.read_term_detail(entry, name, child)
        if element.attrib:
            self.read_term_attributes(element, entry)
        return nested

    def read_term_attributes(self, element: Element, entry: TermEntry) -> None:
        entry.valid_index = self.boolean(element, "validIndex") is not False
        entry.order_significant = self.boolean(element, "orderSignificant")
        try:
            read_own_attributes(element, entry)
        except ValueError:
            message = (
                "This term's notations or hidden labels are left out. Write them as JSON: "
                """vs:notations='["1.2"]' vs:hiddenLabels='{"en": ["muck"]}'."""
            )
            self.report("warning", "invalid-attribute", message, element)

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
        name = end.get("vocabularyIdentifier")
        if name is None and end.get("vocabIdentifier"):
            name = end.get("vocabIdentifier")
            if not self.misnamed_ends:
                message = (
                    "vocabIdentifier is no attribute of a relationship's end. Write vocabularyIdentifier."
                )
                self.report("warning", "invalid-attribute", message, end)
            self.misnamed_ends = True
        return self.tokens[name] or None

    def take_targets_from_attributes(self) -> None:
        """Mend TemaTres's relationships, which have the target's identifier in the attribute."""
        known = {entry.id for entry in self.document.entries}
        relationships = self.document.relationships
        for index, stated in enumerate(relationships):
            if stated.target_vocabulary in known and stated.target not in known:
                relationships[index] = stated._replace(
                    target=stated.target_vocabulary, target_vocabulary=None
                )

    def read_metadata(self, element: Element) -> None:
        document = self.document
        document.metadata += (as_xml(element),)
        document.excerpt |= own_attribute(element, "excerpt") == "true"
        if note := _attribute(element, _DUBLIN_CORE + "description"):
            document.notes.setdefault(self.language(element), note)
        for child in element.iterchildren(_DUBLIN_CORE + "description"):
            document.notes.setdefault(self.language(child), text_of(child))
        document.origin = document.origin or _attribute(element, _DUBLIN_CORE + "source")


def _attribute(element: Element, name: str) -> str | None:
    return clean(element.get(name)) or None
