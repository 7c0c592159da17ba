"""The JSON shapes of the interface. The command line and the Python API give the same ones."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

from vdexserver.lom.bindings import get_binding
from vdexserver.lom.profiles import get_profile
from vdexserver.lom.taxonpath import FoundPaths, as_taxon_path, cite_source
from vdexserver.model.addresses import Addresses
from vdexserver.model.languages import NO_LANGUAGE, NOT_LANGUAGES, choose_language, pick_text
from vdexserver.model.term import Link, Term
from vdexserver.model.vocabulary import MAX_PATHS, Vocabulary

if TYPE_CHECKING:
    from vdexserver.search.ranking import Hit

Json = dict[str, Any]

MAX_NARROWER = 200


def vocabulary_json(vocabulary: Vocabulary, languages: Sequence[str], addresses: Addresses) -> Json:
    description = vocabulary.description
    return {
        "id": vocabulary.id,
        "name": vocabulary.name(choose_language(languages, vocabulary.names) or vocabulary.default_language),
        "source": addresses.source(vocabulary),
        "aliases": list(description.aliases),
        "url": addresses.vocabulary_url(vocabulary),
        "languages": list(vocabulary.languages),
        "default_language": vocabulary.default_language,
        "profile_type": vocabulary.profile_type,
        "profile": description.profile,
        "elements": list(description.elements),
        "purpose": description.purpose,
        "status": description.status,
        "term_count": len(vocabulary.terms),
        "files": [file.name for file in vocabulary.files],
        "bundled": vocabulary.bundled,
        "excerpt": vocabulary.excerpt,
    }


class TermWriter:
    """Writes the terms of one vocabulary in one language."""

    __slots__ = ("addresses", "language", "prefix", "vocabulary")

    def __init__(self, vocabulary: Vocabulary, languages: Sequence[str], addresses: Addresses) -> None:
        self.vocabulary = vocabulary
        self.language = vocabulary.language_for(languages)
        self.addresses = addresses
        self.prefix = addresses.terms_url(vocabulary)

    def ref(self, term: Term) -> Json:
        caption, language = self.vocabulary.caption(term, self.language)
        return {
            "id": term.id,
            "caption": caption,
            "lang": language,
            "url": self.prefix + term.segment,
            "has_children": bool(term.narrower),
            "selectable": term.selectable,
        }

    def refs(self, terms: Iterable[Term]) -> list[Json]:
        return list(map(self.ref, terms))

    def nested_refs(self, terms: Iterable[Term]) -> list[Any]:
        """Refs that go into an answer as they are."""
        return self.refs(terms)

    def scoped_refs(self, terms: Sequence[Term], scope: str | None) -> list[Json]:
        """Under a scope, a term whose children all lie outside it has none."""
        found = self.refs(terms)
        if scope:
            for ref, term in zip(found, terms, strict=True):
                ref["has_children"] = any(self.vocabulary.in_scope(child, scope) for child in term.narrower)
        return found

    def hit(self, term: Term) -> Json:
        """The part of a Hit that does not depend on the query."""
        path = self.nested_refs(self.vocabulary.first_path(term))
        return {**self.ref(term), "vocabulary": self.vocabulary.id, "path": path}

    def term(self, term: Term) -> Json:
        vocabulary, language, refs = self.vocabulary, self.language, self.nested_refs
        description = pick_text(term.descriptions, language, vocabulary.default_language)
        relations: dict[str, list[Json]] = {}
        for link in term.links:
            relations.setdefault(link.type, []).append(self._linked(link))
        captions = term.captions
        if NO_LANGUAGE in captions and len(captions) > 1:
            captions = {key: text for key, text in captions.items() if key != NO_LANGUAGE}
        found = self.ref(term)
        shown = (language, found["lang"], *NOT_LANGUAGES)
        found.update(
            uri=self.addresses.term_uri(vocabulary, term),
            vocabulary=vocabulary.id,
            captions=dict(captions),
            description=description and description[0],
            alt_labels=[text for text, its_language in term.alt_labels() if its_language in shown],
            broader=refs(term.broader),
            narrower=refs(vocabulary.children(term, language)[:MAX_NARROWER]),
            narrower_count=len(term.narrower),
            related=refs(term.related),
            use=refs(term.use),
            relations=relations,
            paths=[refs(path) for path in vocabulary.paths(term)[:MAX_PATHS]],
        )
        return found

    def _linked(self, link: Link) -> Json:
        if link.local:
            return self.ref(self.vocabulary.terms[link.target])
        outside = {"lang": None, "url": None, "has_children": False, "selectable": False}
        return {"id": link.target, "caption": link.target, **outside, "source": link.vocabulary}


def hits_json(
    hits: Iterable["Hit"], languages: Sequence[str], addresses: Addresses, kind: type[TermWriter] = TermWriter
) -> list[Json]:
    writers: dict[Vocabulary, TermWriter] = {}
    found = []
    for vocabulary, term, score, matched, matched_language in hits:
        if (writer := writers.get(vocabulary)) is None:
            writer = writers[vocabulary] = kind(vocabulary, languages, addresses)
        found.append(
            {**writer.hit(term), "score": score, "matched": {"text": matched, "lang": matched_language}}
        )
    return found


def taxonpath_json(
    vocabulary: Vocabulary,
    found: FoundPaths,
    profile_id: str | None,
    binding_id: str | None,
    languages: Sequence[str],
    addresses: Addresses,
    *,
    one_root: bool = False,
) -> Json:
    """With `one_root`, several taxonPaths come inside a `classification`, so that `xml` is a document."""
    profile = get_profile(profile_id or vocabulary.description.profile)
    binding = get_binding(binding_id)
    language = vocabulary.language_for(languages)
    source = cite_source(vocabulary, profile, language, addresses)
    paths = [as_taxon_path(vocabulary, path, source, language) for path in found.paths]
    wrap = one_root and len(paths) > 1
    return {
        "source": source[0],
        "purpose": vocabulary.description.purpose,
        "paths": [[{"id": taxon.id, "entry": taxon.entry} for taxon in path.taxons] for path in paths],
        "truncated": found.truncated,
        "xml": binding.document(
            [binding.classification(None, paths)] if wrap else map(binding.taxon_path, paths)
        ),
    }


def list_json(items: list[Json], total: int, offset: int, limit: int, next_url: str | None = None) -> Json:
    return {"items": items, "total": total, "offset": offset, "limit": limit, "next": next_url}
