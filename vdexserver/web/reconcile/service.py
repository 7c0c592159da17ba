"""One reconciliation service: a vocabulary or all of them, in a language."""

from collections.abc import Sequence

from vdexserver.answers.lists import Json
from vdexserver.model.errors import NotFound
from vdexserver.model.languages import normalise_language
from vdexserver.model.term import Term
from vdexserver.model.text import url_segment
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.context import Context

# In a helper's URL: every vocabulary, or no particular language.
ANY = "-"
PATH_SEPARATOR = " > "

_SHOWN_ANCESTORS = 20


class Service:
    """The vocabularies and the language that one request asks for."""

    def __init__(self, context: Context, vocabulary_id: str, lang: str | None) -> None:
        self.context = context
        self.catalogue = context.catalogue
        self.only = None if vocabulary_id == ANY else self.catalogue.vocabulary(vocabulary_id)
        # Accept-Language is the language of the user's browser, and says nothing about their column.
        self.language = normalise_language(lang) if lang else None
        self.languages = [self.language] if self.language else []
        self._deep_terms_left = context.settings.max_answer_terms

    @property
    def vocabularies(self) -> Sequence[Vocabulary]:
        return [self.only] if self.only else list(self.catalogue.vocabularies.values())

    @property
    def helpers_url(self) -> str:
        """The helpers' common URL. Clients append `?prefix=` blindly, so the language is in the path."""
        vocabulary = url_segment(self.only.id) if self.only else ANY
        return f"{self.context.addresses.base}reconcile/{vocabulary}/{self.language or ANY}"

    def localised(self, url: str) -> str:
        return f"{url}?lang={self.language}" if self.language else url

    def search_scope(self, types: Sequence[str]) -> list[str] | None:
        """List the vocabularies to search: empty for all, and None where the types rule out ours."""
        wanted = list({self.catalogue.vocabulary(type_id).id for type_id in set(types)})
        if not self.only:
            return wanted
        return [self.only.id] if not wanted or self.only.id in wanted else None

    def find(self, entity_id: str) -> tuple[Vocabulary, Term] | None:
        vocabulary_id, term_id = self._parts(entity_id)
        vocabulary = self.catalogue.vocabularies.get(vocabulary_id)
        term = vocabulary.find(term_id) if vocabulary else None
        return (vocabulary, term) if vocabulary and term else None

    def split(self, entity_id: str) -> tuple[Vocabulary, str]:
        """Give an entity's vocabulary and its term's identifier, or refuse an id that names no vocabulary."""
        if not self.only and "/" not in entity_id:
            detail = f"{entity_id[:80]!r} names no vocabulary. Write the id as vocabulary/identifier."
            raise NotFound(detail, code="unknown-term")
        vocabulary_id, term_id = self._parts(entity_id)
        return self.catalogue.vocabulary(vocabulary_id), term_id

    def caption(self, vocabulary: Vocabulary, term: Term) -> str:
        return vocabulary.caption(term, vocabulary.language_for(self.languages))[0]

    def entity(self, vocabulary: Vocabulary, term: Term) -> Json:
        entity_id = term.id if self.only else f"{vocabulary.id}/{term.id}"
        return {"id": entity_id, "name": self.caption(vocabulary, term)}

    def type_of(self, vocabulary: Vocabulary) -> Json:
        return {"id": vocabulary.id, "name": vocabulary.name(vocabulary.language_for(self.languages))}

    def whereabouts(self, vocabulary: Vocabulary, term: Term) -> str:
        """Write the term's first path as text, which tells it from others with its caption."""
        # A very long path costs its length each time, so an answer looks up only so many.
        path = vocabulary.first_path(term) if self._deep_terms_left > 0 else (*term.broader[:1], term)
        shown = path[-_SHOWN_ANCESTORS - 1 :] or (term,)
        self._deep_terms_left -= max(len(path) - len(shown), 0)
        captions = [self.caption(vocabulary, step) for step in shown]
        text = PATH_SEPARATOR.join(["…", *captions] if shown[0].broader else captions)
        return text if self.only else f"{self.type_of(vocabulary)['name']}: {text}"

    def _parts(self, entity_id: str) -> tuple[str, str]:
        vocabulary_id, _, term_id = entity_id.partition("/")
        return (self.only.id, entity_id) if self.only else (vocabulary_id, term_id)
