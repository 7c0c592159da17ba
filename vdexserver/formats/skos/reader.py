"""Reading a vocabulary from SKOS, ours or anyone's."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from rdflib import DC, DCTERMS, OWL, RDF, RDFS, SKOS, BNode, Literal, URIRef
from rdflib.term import Node

from vdexserver.formats.outline import assemble
from vdexserver.formats.reporting import Reporter, some_of
from vdexserver.formats.skos.hierarchy import POSITIONS, TRANSITIVE, place_concepts
from vdexserver.formats.skos.parsing import RELATIVE_BASE, Statements
from vdexserver.formats.skos.relationship_graph import RELATIONSHIP, type_of
from vdexserver.formats.skos.scheme import COLLECTIONS, NAMES, XL, choose_scheme, identify, iri
from vdexserver.formats.skos.writer import OWN
from vdexserver.model.document import Document, Label, Relationship, TermEntry, Texts
from vdexserver.model.languages import NO_LANGUAGE, UNDETERMINED, normalise_language
from vdexserver.model.text import without_tags

_TYPES: dict[Node, str] = {
    SKOS.related: "RT",
    DCTERMS.isReplacedBy: "USE",
    SKOS.exactMatch: "exact",
    SKOS.closeMatch: "inexact",
    SKOS.relatedMatch: "partial",
    SKOS.broadMatch: "broadMatch",
    SKOS.narrowMatch: "narrowMatch",
}
# A parent or child in another scheme is no part of this hierarchy.
_OUTWARD: dict[Node, str] = {SKOS.broader: "broadMatch", SKOS.narrower: "narrowMatch"}
_DESCRIPTIONS = (SKOS.definition, SKOS.scopeNote)
_OTHER_DESCRIPTIONS = (DCTERMS.description, DC.description, RDFS.comment)
_READ = {
    *(*_TYPES, *_OUTWARD, *_DESCRIPTIONS, *POSITIONS, RDF.type, OWL.deprecated, XL.prefLabel, XL.altLabel),
    *(SKOS.prefLabel, SKOS.altLabel, SKOS.notation, SKOS.inScheme, SKOS.topConceptOf, SKOS.member),
    *TRANSITIVE,
}
_BREAK = re.compile(r"</?(?:p|br|div|li)\b[^<>]*>", re.IGNORECASE)
_MARKED_LANGUAGE = re.compile(r"""\A\s*<[^<>]*\blang=["']([\w-]+)""")


def read_skos(
    statements: Statements, document: Document, scheme: str | None = None, keep_uris: bool = False
) -> None:
    """Fill the document. `scheme` is needed where the statements have several."""
    statements.generalise()
    _Reader(statements, document, scheme, keep_uris).read()


class _Reader:
    def __init__(
        self, statements: Statements, document: Document, wanted: str | None, keep_uris: bool
    ) -> None:
        self.statements = statements
        self.document = document
        self.report = Reporter(document)
        self.scheme = choose_scheme(statements, wanted, self.report)
        self.identifiers = identify(statements, self.scheme.concepts, keep_uris, self.report)
        self.namespaces = {_namespace(each) for each in self.identifiers}
        self.untagged = UNDETERMINED
        self.unread: Counter[str] = Counter()

    def read(self) -> None:
        document = self.document
        stated_order = self.read_scheme(self.scheme.node) if self.scheme.node is not None else None
        entries = {concept: self.entry(concept, name) for concept, name in self.identifiers.items()}
        for concept, entry in entries.items():
            document.relationships += self.relationships(concept, entry.id)
        self.drop_repeated_synonyms(entries)
        nodes, is_ordered = place_concepts(self.statements, entries)
        document.order_significant = is_ordered if stated_order is None else stated_order
        assemble(document, nodes)
        self.report_unread()

    def read_scheme(self, scheme: Node) -> bool | None:
        document = self.document
        self.untagged = self.language(scheme, OWN.untaggedLanguage)
        document.language = self.language(scheme, OWN.defaultLanguage)
        document.names = self.texts(scheme, XL.prefLabel, *NAMES)[0]
        document.notes = self.texts(scheme, DCTERMS.description, DC.description, SKOS.definition)[0]
        document.excerpt = bool(self.flag(scheme, OWN.excerpt))
        stated_order = self.flag(scheme, OWN.orderSignificant)
        if stated_order is not None:
            document.identifier = self.first(scheme, DCTERMS.identifier) or None
        elif isinstance(scheme, URIRef) and not str(scheme).startswith(RELATIVE_BASE):
            document.identifier = self.report.text(scheme)
        return stated_order

    def entry(self, concept: Node, identifier: str) -> TermEntry:
        captions, surplus = self.texts(concept, SKOS.prefLabel, XL.prefLabel)
        if surplus:
            message = (
                f"{identifier!r} has two prefLabels in one language, so {surplus[0].text!r} is read as an "
                "altLabel. Keep one."
            )
            self.report.add("warning", "repeated-language", message)
        read = _READ
        if not captions:
            captions, surplus = self.texts(concept, *NAMES)
            read = _READ | {*NAMES}
        if not captions and not self.statements.values(concept, OWN.position):
            message = f"{identifier!r} has no label, so it is shown by its identifier. Add a skos:prefLabel."
            self.report.add("warning", "missing-caption", message)
        notations = [self.report.text(each) for each in self.statements.literals(concept, SKOS.notation)]
        for code in notations:
            if code and code != identifier and captions.setdefault(NO_LANGUAGE, code) != code:
                surplus.append(Label(code, NO_LANGUAGE))
        labels = dict.fromkeys([*surplus, *self.labels(concept, SKOS.altLabel, XL.altLabel)])
        entry = TermEntry(identifier, captions, order_significant=self.flag(concept, OWN.orderSignificant))
        entry.other_captions = tuple(each for each in labels if captions.get(each.language) != each.text)
        entry.descriptions, further = self.texts(concept, *_DESCRIPTIONS)
        if not entry.descriptions:
            entry.descriptions, further = self.texts(concept, *_OTHER_DESCRIPTIONS)
            read = read | {*_OTHER_DESCRIPTIONS}
        for text, language in further:
            entry.descriptions[language] += " " + text
        entry.valid_index = not (
            self.flag(concept, OWN.validIndex) is False
            or self.flag(concept, OWL.deprecated)
            or COLLECTIONS.intersection(self.statements.values(concept, RDF.type))
        )
        self.unread.update(str(each) for each in self.statements.about[concept] if each not in read)
        return entry

    def relationships(self, concept: Node, source: str) -> Iterator[Relationship]:
        for predicate, targets in self.statements.about[concept].items():
            is_custom = str(predicate).startswith(RELATIONSHIP)
            kind = type_of(predicate) if is_custom else _TYPES.get(predicate) or _OUTWARD.get(predicate)
            for target in targets if kind else ():
                if target not in self.identifiers:
                    yield from self.outward(source, kind or "", target, predicate)
                elif predicate not in _OUTWARD:
                    yield Relationship(source, self.identifiers[target], kind or "")

    def outward(self, source: str, kind: str, target: Node, predicate: Node) -> Iterator[Relationship]:
        if name := self.first(target, OWN.termIdentifier):
            yield Relationship(
                source, name, kind, target_vocabulary=self.first(target, OWN.vocabularyIdentifier)
            )
            return
        is_inward = (
            predicate in (SKOS.broader, SKOS.narrower, SKOS.related) and target not in self.scheme.others
        )
        if isinstance(target, Literal | BNode) or (is_inward and _namespace(target) in self.namespaces):
            message = (
                f"{source!r} has {_short(str(predicate))} {iri(target)!r}, which is no concept here. "
                "The link is left out; add the concept."
            )
            self.report.add("warning", "dangling-relationship", message)
        else:
            uri = self.report.text(iri(target))
            yield Relationship(source, uri, kind, target_vocabulary=_namespace(uri) or uri)

    def drop_repeated_synonyms(self, entries: dict[Node, TermEntry]) -> None:
        """A non-preferred term's captions are stated again as altLabels, for readers of plain SKOS."""
        for concept, entry in entries.items():
            for target in self.statements.values(concept, DCTERMS.isReplacedBy):
                if preferred := entries.get(target):
                    preferred.other_captions = tuple(
                        each
                        for each in preferred.other_captions
                        if entry.captions.get(each.language) != each.text
                    )

    def report_unread(self) -> None:
        own = (str(OWN), str(RELATIONSHIP))
        unread = (each for each, _ in self.unread.most_common() if not each.startswith(own))
        if names := dict.fromkeys(map(_short, unread)):
            message = f"VDEX has no place for these properties, so they are left out: {some_of(names, 12)}."
            self.report.add("warning", "not-carried", message)
        if groups := [
            iri(each) if isinstance(each, URIRef) else self.first(each, SKOS.prefLabel)
            for each in self.statements.about
            if each not in self.identifiers
            and COLLECTIONS.intersection(self.statements.values(each, RDF.type))
            and self.scheme.others.isdisjoint(self.statements.values(each, SKOS.member))
        ]:
            message = f"These collections are left out, but their concepts are read: {some_of(groups)}."
            self.report.add("warning", "not-carried", message)

    def texts(self, subject: Node, *predicates: Node) -> tuple[Texts, list[Label]]:
        """The first text in each language, and the others."""
        texts: Texts = {}
        labels = dict.fromkeys(self.labels(subject, *predicates))
        return texts, [each for each in labels if texts.setdefault(each.language, each.text) != each.text]

    def labels(self, subject: Node, *predicates: Node) -> Iterable[Label]:
        for value in self.statements.values(subject, *predicates):
            # SKOS-XL labels, and notes that are resources, hold their text one step further.
            held = (
                [value]
                if isinstance(value, Literal)
                else self.statements.literals(value, XL.literalForm, RDF.value, RDFS.label)[:1]
            )
            for literal in held:
                raw, tag = _without_markup(literal)
                if text := self.report.text(raw):
                    yield Label(text, normalise_language(tag) or self.untagged)

    def first(self, subject: Node, predicate: Node) -> str:
        return next((self.report.text(each) for each in self.statements.literals(subject, predicate)), "")

    def flag(self, subject: Node, predicate: Node) -> bool | None:
        text = self.first(subject, predicate).lower()
        return text in ("true", "1") if text else None

    def language(self, subject: Node, predicate: Node) -> str:
        return normalise_language(self.first(subject, predicate)) or UNDETERMINED


def _without_markup(literal: Literal) -> tuple[str, str]:
    """The text and its language, which a literal of HTML can only give inside."""
    if literal.datatype not in (RDF.HTML, RDF.XMLLiteral):
        return literal, literal.language or ""
    tag = _MARKED_LANGUAGE.search(literal)
    return without_tags(_BREAK.sub(" ", literal)), tag[1] if tag else ""


def _namespace(uri: object) -> str:
    text = str(uri)
    return text[: max(map(text.rfind, "#/:")) + 1]


def _short(predicate: str) -> str:
    return predicate.removeprefix(_namespace(predicate)) or predicate
