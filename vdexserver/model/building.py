"""Turning the documents of one vocabulary into a Vocabulary."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from vdexserver.model.cycles import closing_links
from vdexserver.model.document import TOP_LEVEL, Document, TermEntry
from vdexserver.model.findings import Finding
from vdexserver.model.identifying import identify_terms
from vdexserver.model.languages import NO_LANGUAGE, UNDETERMINED, caption_languages, choose_language
from vdexserver.model.mappings import mappings_among
from vdexserver.model.placing import place_terms
from vdexserver.model.relationships import Pairs, Relations, interpret, reverse
from vdexserver.model.term import Link, Term
from vdexserver.model.text import is_absolute_uri, url_segment
from vdexserver.model.translations import absorb, merge_translation
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.model.vocabulary_settings import VocabularySettings

# With fewer top terms, or fewer of them to each bottom term, a tree does not look upside down.
_MIN_SUSPICIOUS_ROOTS = 5
_SUSPICIOUS_ROOTS_A_LEAF = 3


def build_vocabulary(
    vocabulary_id: str, documents: Sequence[Document], settings: VocabularySettings | None = None
) -> Vocabulary:
    """Merge the documents into one vocabulary: the first gives the structure, and the others captions.

    The documents cannot be used again. Their parts are moved, not copied, to save memory.
    """
    settings = settings or VocabularySettings()
    base = _merge(documents, settings)
    terms = _collect_terms(base)
    stated = base.relationships
    if settings.reverse_relationships and not base.standard_direction:
        stated = [reverse(relationship) for relationship in stated]
    relations = interpret(base, stated, terms, settings.source)
    _link_terms(relations)
    findings = base.findings + relations.findings + _link_synonyms(base.file, terms, relations.use)
    hierarchy, cycles = place_terms(base, terms, relations.parent_child, settings.top_terms)
    findings += cycles + _doubt_direction(base, terms.values(), relations.parent_child, settings)

    languages = caption_languages(term.captions for term in terms.values())
    default_language = _default_language(languages, settings.default_language, base.language)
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
        findings=tuple(sorted(findings, key=lambda finding: (finding.file or "", finding.line or 0))),
        uri=base.uri,
        stated_source=base.source,
    )


def _merge(documents: Sequence[Document], settings: VocabularySettings) -> Document:
    for document in documents:
        if document.language == UNDETERMINED and settings.default_language:
            document.language = settings.default_language
        document.relabel(UNDETERMINED, document.language)
    base, *translations = documents
    for translation in translations:
        merge_translation(base, translation)
    # Only now, since a translation may lack the notations.
    if term_id := settings.term_id or base.term_id:
        identify_terms(base, term_id)
    return base


def _default_language(languages: Sequence[str], configured: str | None, declared: str) -> str:
    """Choose the setting's language or else the file's, if captions have it, and else their commonest."""
    wanted = [configured, declared] if configured else [declared]
    return choose_language(wanted, languages) or (languages or wanted)[0]


def _collect_terms(document: Document) -> dict[str, Term]:
    """Make one term of all the entries that share an identifier."""
    terms: dict[str, Term] = {}
    for entry in document.entries:
        if entry.order_significant is None:
            enclosing = document if entry.parent == TOP_LEVEL else document.entries[entry.parent]
            entry.order_significant = enclosing.order_significant
        if entry.id in terms:
            absorb(terms[entry.id], entry)
        else:
            terms[entry.id] = _new_term(entry)
    for term in terms.values():
        term.selectable = term.valid_index and not term.retired
        # Beside a URI, a code that is written as a caption is the notation: VDEX has no other place for it.
        if NO_LANGUAGE in term.captions and len(term.captions) > 1 and is_absolute_uri(term.id):
            term.notations = tuple(dict.fromkeys([*term.notations, term.captions.pop(NO_LANGUAGE)]))
    return terms


def _new_term(entry: TermEntry) -> Term:
    return Term(
        id=entry.id,
        segment=url_segment(entry.id),
        captions=entry.captions,
        descriptions=entry.descriptions,
        other_captions=entry.other_captions,
        valid_index=entry.valid_index,
        order_significant=bool(entry.order_significant),
        media=entry.media,
        metadata=entry.metadata,
        extensions=entry.extensions,
        uri=entry.uri,
        notations=entry.notations,
        hidden_labels=entry.hidden_labels,
        mappings=entry.mappings,
        retired=entry.retired,
    )


def _grouped(pairs: Iterable[tuple[Term, Term]]) -> dict[Term, list[Term]]:
    groups: dict[Term, list[Term]] = defaultdict(list)
    for term, other in pairs:
        groups[term].append(other)
    return dict(groups)


def _link_terms(relations: Relations) -> None:
    """Give the terms their related terms, their other links, and the mappings among those."""
    for term, related in _grouped(relations.related).items():
        term.related = tuple(related)
    links: dict[Term, list[Link]] = defaultdict(list)
    for term, link in relations.links:
        links[term].append(link)
    for term, its_links in links.items():
        term.links = tuple(its_links)
        term.mappings = tuple(dict.fromkeys([*term.mappings, *mappings_among(its_links)]))


def _link_synonyms(file: str, terms: Mapping[str, Term], use: Pairs) -> list[Finding]:
    """Join non-preferred and preferred terms, and report the cycles that had to be cut."""
    findings = []
    for term, other in closing_links(terms.values(), _grouped(use)):
        message = f"Terms {term.id!r} and {other.id!r} each lead to the other by USE. Remove one direction."
        findings.append(Finding("error", "cycle", message, file, use.pop((term, other))))
    targets = _grouped(use)
    _follow_use(targets)
    pairs = ((preferred, synonym) for synonym in targets for preferred in synonym.use)
    for preferred, synonyms in _grouped(pairs).items():
        preferred.used_for = tuple(synonyms)
    return findings


def _follow_use(targets: dict[Term, list[Term]]) -> None:
    """Point each non-preferred term at the end of its chain of USE."""
    pending = list(targets)
    while pending:
        term = pending[-1]
        unresolved = [target for target in targets[term] if target in targets and not target.use]
        if unresolved:
            pending += unresolved
            continue
        ends: list[Term] = []
        for target in targets[term]:
            ends += target.use or [target]
        term.use = tuple(dict.fromkeys(ends))
        term.selectable = False
        pending.pop()


def _doubt_direction(
    document: Document, terms: Iterable[Term], parent_child: Pairs, settings: VocabularySettings
) -> list[Finding]:
    """Warn if the relationships give far more roots than leaves, as an upside-down tree does."""
    roots = len({parent for parent, _ in parent_child if not parent.broader})
    leaves = sum(1 for term in terms if term.broader and not term.narrower)
    if roots < max(_MIN_SUSPICIOUS_ROOTS, _SUSPICIOUS_ROOTS_A_LEAF * leaves):
        return []
    setting = "false" if settings.reverse_relationships else "true"
    message = (
        f"The relationships give {roots} top terms but only {leaves} at the bottom, so they may be written "
        f"the other way round. If so, set reverse_relationships = {setting} for this vocabulary."
    )
    first_line = next(iter(parent_child.values()))
    return [Finding("warning", "reversed-relationships", message, document.file, first_line)]


def _read_scopes(terms: Iterable[Term], language: str) -> None:
    """Take the codes of regions, such as AND or CAT, from the terms' descriptions."""
    shared: dict[str, frozenset[str]] = {}
    for term in terms:
        text = term.descriptions.get(language, "")
        if text not in shared:
            shared[text] = frozenset(re.findall(r"\b[A-Z]{2,3}\b", text))
        term.scopes = shared[text]
