"""Turning the documents of one vocabulary into a Vocabulary."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence

from vdexserver.model.cycles import closing_links
from vdexserver.model.document import TOP_LEVEL, Document
from vdexserver.model.findings import Finding
from vdexserver.model.languages import NOT_LANGUAGES, UNDETERMINED, choose_language
from vdexserver.model.placing import place_terms
from vdexserver.model.relationships import Pairs, Relations, interpret, reverse
from vdexserver.model.term import Link, Term
from vdexserver.model.text import url_segment
from vdexserver.model.translations import absorb, merge_translation
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.model.vocabulary_settings import VocabularySettings


def build_vocabulary(
    vocabulary_id: str, documents: Sequence[Document], settings: VocabularySettings | None = None
) -> Vocabulary:
    """The first document gives the structure and the others give captions. All are used up."""
    settings = settings or VocabularySettings()
    base, *translations = documents
    for document in documents:
        if document.language == UNDETERMINED and settings.default_language:
            document.language = settings.default_language
        document.relabel(UNDETERMINED, document.language)
    for translation in translations:
        merge_translation(base, translation)

    terms = _collect_terms(base)
    stated = base.relationships
    if settings.reverse_relationships and not base.standard_direction:
        stated = [reverse(each) for each in stated]
    relations = interpret(base, stated, terms, settings.source)
    findings = base.findings + relations.findings + _link_terms(base.file, terms, relations)
    hierarchy, cycles = place_terms(base, terms, relations.parent_child, settings.top_terms)
    findings += cycles + _doubt_direction(base, relations.parent_child, settings)

    counts = Counter(language for term in terms.values() for language in term.captions)
    languages = [language for language, _ in counts.most_common() if language not in NOT_LANGUAGES]
    wanted = [each for each in (settings.default_language, base.language) if each]
    default_language = choose_language(wanted, languages) or next(iter(languages), wanted[0])
    if settings.national_scope:
        _read_scopes(terms.values(), default_language)
    return Vocabulary(
        id=vocabulary_id,
        settings=settings,
        terms=terms,
        hierarchy=hierarchy,
        nesting=[(terms[entry.id], entry.parent) for entry in base.entries],
        relationships=stated,
        names=base.names,
        identifier=base.identifier,
        is_registered=base.is_registered,
        languages=tuple(sorted(languages)),
        default_language=default_language,
        profile_type=base.profile_type,
        order_significant=base.order_significant,
        metadata=base.metadata,
        extensions=base.extensions,
        notes=base.notes,
        origin=base.origin,
        excerpt=base.excerpt or settings.excerpt,
        colons_encoded=base.colons_encoded,
        findings=tuple(sorted(findings, key=lambda each: (each.file or "", each.line or 0))),
    )


def _collect_terms(document: Document) -> dict[str, Term]:
    terms: dict[str, Term] = {}
    for entry in document.entries:
        if entry.order_significant is None:
            enclosing = document if entry.parent == TOP_LEVEL else document.entries[entry.parent]
            entry.order_significant = enclosing.order_significant
        if entry.id in terms:
            absorb(terms[entry.id], entry)
            continue
        terms[entry.id] = Term(
            entry.id,
            url_segment(entry.id),
            entry.captions,
            entry.descriptions,
            entry.other_captions,
            entry.valid_index,
            bool(entry.order_significant),
            entry.media,
            entry.metadata,
            entry.extensions,
            uri=entry.uri,
            notations=entry.notations,
            hidden_labels=entry.hidden_labels,
            mappings=entry.mappings,
            retired=entry.retired,
        )
    for term in terms.values():
        term.selectable = term.valid_index and not term.retired
    return terms


def _grouped(pairs: Iterable[tuple[Term, Term]]) -> dict[Term, list[Term]]:
    groups: dict[Term, list[Term]] = defaultdict(list)
    for term, other in pairs:
        groups[term].append(other)
    return dict(groups)


def _link_terms(file: str, terms: Mapping[str, Term], relations: Relations) -> list[Finding]:
    for term, related in _grouped(relations.related).items():
        term.related = tuple(related)
    links: dict[Term, list[Link]] = defaultdict(list)
    for term, link in relations.links:
        links[term].append(link)
    for term, its_links in links.items():
        term.links = tuple(its_links)

    findings = []
    for term, other in closing_links(terms.values(), _grouped(relations.use)):
        message = f"Terms {term.id!r} and {other.id!r} each lead to the other by USE. Remove one direction."
        findings.append(Finding("error", "cycle", message, file, relations.use.pop((term, other))))
    pointing = _grouped(relations.use)
    _follow_use(pointing)
    for preferred, synonyms in _grouped((each, term) for term in pointing for each in term.use).items():
        preferred.used_for = tuple(synonyms)
    return findings


def _follow_use(pointing: dict[Term, list[Term]]) -> None:
    """Point each non-preferred term at the end of its chain of USE."""
    pending = list(pointing)
    while pending:
        term = pending[-1]
        if unresolved := [each for each in pointing[term] if each in pointing and not each.use]:
            pending += unresolved
            continue
        term.use = tuple(dict.fromkeys(end for each in pointing[term] for end in each.use or (each,)))
        term.selectable = False
        pending.pop()


def _doubt_direction(document: Document, parent_child: Pairs, settings: VocabularySettings) -> list[Finding]:
    """An upside-down tree has far more roots than leaves."""
    parents = {parent for parent, _ in parent_child}
    children = {child for _, child in parent_child}
    roots, leaves = len(parents - children), len(children - parents)
    if roots < 5 or roots < 3 * leaves:
        return []
    setting = "false" if settings.reverse_relationships else "true"
    message = (
        f"The relationships give {roots} top terms but only {leaves} at the bottom, so they may be written "
        f"the other way round. If so, set reverse_relationships = {setting} for this vocabulary."
    )
    return [
        Finding(
            "warning", "reversed-relationships", message, document.file, next(iter(parent_child.values()))
        )
    ]


def _read_scopes(terms: Iterable[Term], language: str) -> None:
    shared: dict[str, frozenset[str]] = {}
    for term in terms:
        text = term.descriptions.get(language, "")
        if text not in shared:
            shared[text] = frozenset(re.findall(r"\b[A-Z]{2,3}\b", text))
        term.scopes = shared[text]
