"""Reading vocabularies from SKOS, ours or anyone's."""

from collections import Counter
from collections.abc import Mapping

from vdexserver.formats.outline import assemble
from vdexserver.formats.reporting import Reporter, some_of
from vdexserver.formats.skos import names
from vdexserver.formats.skos.entries import EntryReader, is_status
from vdexserver.formats.skos.hierarchy import place_concepts
from vdexserver.formats.skos.identifiers import cited_source, identify, is_written_by_us
from vdexserver.formats.skos.links import LINK_TYPES, LinkReader
from vdexserver.formats.skos.scheme import Contents, Scheme
from vdexserver.formats.skos.statements import Progress, Resource, Statements, as_written, is_global
from vdexserver.formats.sniffing import format_of
from vdexserver.model.document import Document, TermEntry
from vdexserver.model.languages import UNDETERMINED, normalise_language
from vdexserver.model.text import last_segment

_ALWAYS_READ = {
    *(names.TYPE, names.IN_SCHEME, names.TOP_CONCEPT_OF, names.MEMBER, names.MEMBER_LIST, *names.POSITIONS),
    *(*names.PREF_LABELS, *names.ALT_LABELS, *names.HIDDEN_LABELS, *names.DEFINITIONS, names.NOTATION),
    *(*LINK_TYPES, names.BROADER_TRANSITIVE, names.NARROWER_TRANSITIVE, names.DEPRECATED),
}


def read_skos(content: bytes, file: str, progress: Progress | None = None) -> list[Document]:
    """Read a file in any RDF syntax, and give a document for each concept scheme, or none without concepts.

    Concepts are identified by their URIs; `build_vocabulary` applies the `term_id` setting.
    Raises Unreadable for what is no RDF. Lesser faults become the documents' findings.
    """
    statements, whole_file = Statements(progress), Document(file)
    parse_into(statements, content, whole_file)
    report = Reporter(whole_file)
    contents = Contents(statements, report)
    schemes = contents.distinct_schemes()
    if doubles := {scheme.node for scheme in contents.schemes} - {scheme.node for scheme in schemes}:
        listed = some_of(sorted(as_written(node) for node in doubles if node))
        message = f"These schemes have the same concepts as another, and are not served apart: {listed}."
        report.add("info", "same-scheme", message)
    documents = [read_scheme(contents, scheme, file) for scheme in schemes]
    if documents:
        documents[0].findings[:0] = whole_file.findings
    return documents


def parse_into(statements: Statements, content: bytes, document: Document) -> None:
    """Add a file's triples to the statements, and the doubts about its encoding to the document."""
    from vdexserver.formats.skos.parsing import parse_rdf  # rdflib is slow to import

    parse_rdf(content, format_of(content, document.file), statements, Reporter(document))


def read_scheme(contents: Contents, scheme: Scheme, file: str) -> Document:
    """Make the document of one concept scheme."""
    statements, document = contents.statements, Document(file)
    report = Reporter(document)
    node = scheme.node or ""
    reader = EntryReader(statements, report, _language(statements, node, "untaggedLanguage"))
    _describe_scheme(document, scheme, reader)

    identifiers = identify(statements, scheme.concepts, report)
    entries = {concept: reader.entry(concept, identifier) for concept, identifier in identifiers.items()}
    links = LinkReader(contents, identifiers, report)
    for concept in entries:
        document.relationships += links.relationships(concept)
    _drop_repeated_synonyms(statements, entries)
    _retire_replaced(statements, entries)

    collections = contents.collections_of(scheme)
    terms, has_positions = place_concepts(statements, entries, collections)
    stated_order = statements.flag(node, names.OWN + "orderSignificant")
    document.order_significant = has_positions if stated_order is None else stated_order
    assemble(document, terms)

    _report_mixed_types(statements, scheme, report)
    _report_unread_properties(statements, scheme, document, report)
    _report_collections([node for node in collections if node not in entries], reader)
    return document


def _describe_scheme(document: Document, scheme: Scheme, reader: EntryReader) -> None:
    statements, text, node = reader.statements, reader.report.text, scheme.node or ""
    document.language = _language(statements, node, "defaultLanguage")
    document.names = reader.texts(node, *names.TITLES)
    document.notes = reader.texts(node, *names.DESCRIPTIONS, *names.DEFINITIONS)
    document.excerpt = bool(statements.flag(node, names.OWN + "excerpt"))
    document.uri = text(node) if node and is_global(node) else None
    document.source = cited_source(statements, scheme.concepts)
    if is_written_by_us(statements, scheme.concepts):
        document.identifier = text(statements.text(node, names.DCTERMS + "identifier")) or None
    else:
        document.identifier = document.uri
        document.term_id = "segment" if document.source else "uri"


def _language(statements: Statements, scheme: Resource, own_property: str) -> str:
    return normalise_language(statements.text(scheme, names.OWN + own_property)) or UNDETERMINED


def _drop_repeated_synonyms(statements: Statements, entries: Mapping[Resource, TermEntry]) -> None:
    """Drop the altLabels that only state a non-preferred term's captions again, for readers of plain SKOS."""
    for concept, entry in entries.items():
        for target in () if entry.retired else statements.resources(concept, names.REPLACED_BY):
            if preferred := entries.get(target):
                preferred.other_captions = tuple(
                    label
                    for label in preferred.other_captions
                    if entry.captions.get(label.language) != label.text
                )


def _retire_replaced(statements: Statements, entries: Mapping[Resource, TermEntry]) -> None:
    """Retire the concepts that another one replaces. Our own files mark every retired term themselves."""
    for concept in entries:
        for replaced in statements.resources(concept, names.REPLACES):
            if (
                replaced in entries
                and replaced != concept
                and not statements.has(replaced, names.OWN_POSITION)
            ):
                entries[replaced].retired = True


def _report_mixed_types(statements: Statements, scheme: Scheme, report: Reporter) -> None:
    """Report breaches of SKOS's integrity conditions S9 and S37."""
    for subject in dict.fromkeys([scheme.node or "", *scheme.concepts]):
        kinds = []
        if statements.is_a(subject, names.CONCEPT) or statements.has(subject, names.BROADER, names.NARROWER):
            kinds.append("a concept")
        if statements.is_a(subject, names.CONCEPT_SCHEME) or subject == scheme.node:
            kinds.append("a concept scheme")
        if statements.is_a(subject, *names.COLLECTIONS):
            kinds.append("a collection")
        if len(kinds) > 1:
            condition = "S37" if "a collection" in kinds else "S9"
            message = (
                f"{as_written(subject)!r} is used as {' and as '.join(kinds)}, "
                f"which SKOS forbids ({condition}). Make them separate resources."
            )
            report.add("warning", "class-clash", message)


def _report_unread_properties(
    statements: Statements, scheme: Scheme, document: Document, report: Reporter
) -> None:
    counts: Counter[Resource] = Counter()
    for concept in scheme.concepts:
        unread = statements.about[concept].keys() - _ALWAYS_READ
        if not statements.has(concept, *names.PREF_LABELS):
            unread.difference_update(names.TITLES)
        if not statements.has(concept, *names.DEFINITIONS):
            unread.difference_update(names.DESCRIPTIONS)
        counts.update(sorted(unread))
    if document.source:
        del counts[names.SOURCE]
    left_out = [
        last_segment(predicate)
        for predicate, _ in counts.most_common()
        if not (predicate.startswith((names.OWN, names.RELATIONSHIP)) or is_status(predicate))
    ]
    if left_out:
        listed = some_of(dict.fromkeys(left_out), 12)
        message = f"Terms have no place for these properties, so they are left out: {listed}."
        report.add("warning", "not-carried", message)


def _report_collections(collections: list[Resource], reader: EntryReader) -> None:
    titles = [
        next(iter(reader.texts(node, *names.TITLES).values()), as_written(node)) for node in collections
    ]
    if titles:
        message = f"These collections are left out, but their concepts are read: {some_of(titles)}."
        reader.report.add("warning", "not-carried", message)
