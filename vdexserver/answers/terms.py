"""The JSON of a term, whole or as a Ref."""

from collections.abc import Iterable, Sequence

from vdexserver.answers.lists import Json
from vdexserver.model.addresses import Addresses
from vdexserver.model.languages import NO_LANGUAGE, NOT_LANGUAGES, pick_text
from vdexserver.model.term import Link, Term
from vdexserver.model.vocabulary import MAX_PATHS, Vocabulary

MAX_NARROWER = 200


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

    def scoped_refs(self, terms: Sequence[Term], scope: str | None) -> list[Json]:
        """Under a scope, a term whose children all lie outside it has none."""
        found = self.refs(terms)
        if scope:
            for ref, term in zip(found, terms, strict=True):
                ref["has_children"] = any(self.vocabulary.in_scope(child, scope) for child in term.narrower)
        return found

    def term(self, term: Term) -> Json:
        vocabulary, language, refs = self.vocabulary, self.language, self.refs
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
