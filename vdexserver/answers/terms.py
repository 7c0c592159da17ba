"""The JSON of a term, whole or as a Ref."""

from collections.abc import Iterable, Sequence

from vdexserver.answers.lists import Json
from vdexserver.catalogue.mappings import MappedTerm
from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.model.addresses import Addresses
from vdexserver.model.languages import NO_LANGUAGE, NOT_LANGUAGES, pick_text
from vdexserver.model.term import Link, Term
from vdexserver.model.vocabulary import MAX_PATHS, Vocabulary

MAX_NARROWER = 200


class TermWriter:
    """Writes the terms of one vocabulary in one language."""

    __slots__ = ("addresses", "language", "mappings", "prefix", "usage", "vocabulary", "wanted_languages")

    def __init__(
        self,
        vocabulary: Vocabulary,
        languages: Sequence[str],
        addresses: Addresses,
        catalogue: Catalogue,
    ) -> None:
        self.vocabulary = vocabulary
        self.wanted_languages = languages
        self.language = vocabulary.language_for(languages)
        self.addresses = addresses
        self.prefix = addresses.terms_url(vocabulary)
        self.mappings = catalogue.mappings
        self.usage = catalogue.holdings.usage(vocabulary)

    def ref(self, term: Term) -> Json:
        """Write what a list needs to show a term and lead to it."""
        caption, language = self.vocabulary.caption(term, self.language)
        ref: Json = {
            "id": term.id,
            "caption": caption,
            "lang": language,
            "url": self.prefix + term.segment,
            "has_children": bool(term.narrower),
            "selectable": term.selectable,
        }
        if term.notations:
            ref["notations"] = list(term.notations)
        if term in self.mappings.superseded:
            ref["superseded"] = True
        if self.usage:
            records = self.usage.of(term)
            ref["records"] = {"own": records.own, "total": records.total}
        return ref

    def refs(self, terms: Iterable[Term]) -> list[Json]:
        return list(map(self.ref, terms))

    def scoped_refs(self, terms: Sequence[Term], scope: str | None) -> list[Json]:
        """Write Refs for one region. A term whose children all lie outside it has none."""
        refs = self.refs(terms)
        if scope:
            for ref, term in zip(refs, terms, strict=True):
                ref["has_children"] = any(self.vocabulary.in_scope(child, scope) for child in term.narrower)
        return refs

    def term(self, term: Term) -> Json:
        """Write the whole term, with its neighbours, its paths and its mappings."""
        vocabulary, language, refs = self.vocabulary, self.language, self.refs
        description = pick_text(term.descriptions, language, vocabulary.default_language)
        answer = self.ref(term)
        shown_languages = (language, answer["lang"], *NOT_LANGUAGES)
        answer.update(
            uri=self.addresses.term_uri(vocabulary, term),
            vocabulary=vocabulary.id,
            captions=_captions(term),
            description=description and description[0],
            alt_labels=[label.text for label in term.alt_labels() if label.language in shown_languages],
            broader=refs(term.broader),
            narrower=refs(vocabulary.children(term, language)[:MAX_NARROWER]),
            narrower_count=len(term.narrower),
            related=refs(term.related),
            use=refs(term.use),
            relations=self._relations(term),
            paths=[refs(path) for path in vocabulary.paths(term)[:MAX_PATHS]],
            notations=list(term.notations),
            mappings=list(map(self._mapping, self.mappings.of(vocabulary, term))),
        )
        return answer

    def _relations(self, term: Term) -> dict[str, list[Json]]:
        relations: dict[str, list[Json]] = {}
        for link in term.links:
            relations.setdefault(link.type, []).append(self._linked(link))
        return relations

    def _linked(self, link: Link) -> Json:
        if link.local:
            return self.ref(self.vocabulary.terms[link.target])
        outside = {"lang": None, "url": None, "has_children": False, "selectable": False}
        return {"id": link.target, "caption": link.target, **outside, "source": link.vocabulary}

    def _mapping(self, mapped: MappedTerm) -> Json:
        answer = {"type": mapped.type, "source": mapped.source, "id": mapped.id}
        vocabulary, term = mapped.vocabulary, mapped.term
        if not (vocabulary and term):
            return {**answer, "vocabulary": None, "caption": None, "url": None}
        caption, _ = vocabulary.caption(term, vocabulary.language_for(self.wanted_languages))
        return {
            **answer,
            "source": self.addresses.source(vocabulary),
            "vocabulary": vocabulary.id,
            "caption": caption,
            "url": self.addresses.term_url(vocabulary, term),
        }


def _captions(term: Term) -> dict[str, str]:
    """Give the captions by language. One in no language is left out where there are others."""
    captions = dict(term.captions)
    if len(captions) > 1:
        captions.pop(NO_LANGUAGE, None)
    return captions
