"""A vocabulary: immutable, in all its languages."""

import zlib
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple
from urllib.parse import unquote

from vdexserver.model.document import Relationship, Texts
from vdexserver.model.errors import NotFound
from vdexserver.model.findings import Finding
from vdexserver.model.hierarchy import Hierarchy
from vdexserver.model.languages import (
    NOT_LANGUAGES,
    choose_language,
    closest_language,
    collation_key,
    normalise_language,
    pick_text,
)
from vdexserver.model.messages import Message
from vdexserver.model.term import Path, Term
from vdexserver.model.text import (
    clean,
    fold,
    is_absolute_uri,
    is_web_url,
    last_segment,
    near_matches,
    url_segment,
)
from vdexserver.model.vocabulary_settings import VocabularySettings

MAX_PATHS = 100
# Keeping every path of a long chain would take memory by the square of its length.
_MAX_KEPT_PATH_TERMS = 256
_MAX_SUGGESTIONS = 5
# Above this, suggestions use one caption a term: all languages would cost megabytes and slow each miss.
_MAX_TERMS_WITH_ALL_LABELS = 1000


class SourceFile(NamedTuple):
    """A file's bytes as they were read, so that a later change on disk cannot show half-way."""

    name: str
    digest: str
    packed: bytes

    def content(self) -> bytes:
        return zlib.decompress(self.packed)


@dataclass(frozen=True, eq=False, repr=False)
class Vocabulary:
    id: str
    settings: VocabularySettings
    terms: Mapping[str, Term]  # in file order
    hierarchy: Hierarchy
    nesting: Sequence[tuple[Term, int]]  # each `<term>` element, with the index of the enclosing one
    relationships: Sequence[Relationship]  # as stated, but in the standard direction
    names: Texts
    identifier: str | None
    is_registered: bool
    languages: tuple[str, ...]
    default_language: str
    profile_type: str
    order_significant: bool
    metadata: tuple[str, ...]
    extensions: tuple[str, ...]
    notes: Texts
    origin: str | None
    excerpt: bool
    colons_encoded: bool
    findings: tuple[Finding, ...]
    uri: str | None = None  # of the concept scheme, as its owner gave it
    stated_source: str | None = None  # what its file says that records cite
    files: tuple[SourceFile, ...] = ()
    bundled: bool = False
    digest: str = ""  # of the files and the settings: equal digests, equal answers
    _paths: dict[Term, list[Path]] = field(default_factory=dict, init=False)
    _first_paths: dict[Term, Path] = field(default_factory=dict, init=False)
    _orders: dict[tuple[Term | None, str], Sequence[Term]] = field(default_factory=dict, init=False)

    def __repr__(self) -> str:
        return f"Vocabulary({self.id!r})"

    @cached_property
    def source(self) -> str | None:
        """What records cite, if that is known. Otherwise they cite this server's URL of the VDEX."""
        web_identifier = self.identifier if self.identifier and is_web_url(self.identifier) else None
        return self.settings.source or self.stated_source or web_identifier or self.uri

    @property
    def may_lack_terms(self) -> bool:
        """Whether its source may have terms that it has not, so that it cannot prove a value wrong.

        That holds for an excerpt, and for a scheme whose concepts name a source that is not the scheme's
        own: all of Edurep's schemes share one.
        """
        if self.excerpt:
            return True
        if not self.stated_source or self.source != self.stated_source:
            return False
        return not (self.uri or "").startswith(self.stated_source)

    @property
    def is_pick_list(self) -> bool:
        """Whether records cite it as a source and a value, and not in a taxonPath."""
        return bool(self.settings.elements) and "9.2" not in self.settings.elements

    def may_be_in(self, language: str) -> bool:
        """Tell whether it has a language. One whose files and settings name none may have any."""
        stated = {*self.languages, self.default_language}.difference(NOT_LANGUAGES)
        return not stated or closest_language(language, stated) is not None

    def language_for(self, wanted: Iterable[str]) -> str:
        """Choose the first of the wanted (normalised) tags that is offered, else the default language."""
        return choose_language(wanted, self.languages) or self.default_language

    def language(self, lang: str | None) -> str:
        """Choose the language for a tag as a user wrote it."""
        tag = normalise_language(lang) if lang else None
        return self.language_for([tag] if tag else ())

    def name(self, language: str) -> str:
        """Give the name in the closest language, or the id if there is none."""
        name, _ = pick_text(self.names, language, self.default_language) or (self.id, None)
        return name

    def caption(self, term: Term, language: str) -> tuple[str, str | None]:
        """Give the caption and its language, or the identifier and None if the term has no caption."""
        if text := term.captions.get(language):
            return text, language
        return pick_text(term.captions, language, self.default_language) or (term.id, None)

    def value(self, term: Term) -> str:
        """Give the identifier as a LOM record writes it: without percent-encoding."""
        if "%" not in term.id or is_absolute_uri(term.id):
            return term.id
        decoded = unquote(term.id)
        return decoded if decoded.isprintable() and self.find(decoded) is term else term.id

    def find(self, identifier: str) -> Term | None:
        """Find a term by its identifier, its URI, a notation that only it has, or its URI's last segment.

        Padding and percent-encoding make no difference.
        """
        if term := self.terms.get(identifier):
            return term
        cleaned = clean(identifier)
        return (
            self.terms.get(cleaned)
            or self._by_decoded_id.get(cleaned)
            or self.terms.get(unquote(cleaned))
            or self._by_other_name.get(cleaned)
            or self._by_other_name.get(unquote(cleaned))
            or (self._at_made_uri(cleaned) if self.settings.term_uri == "path" else None)
        )

    def term(self, identifier: str) -> Term:
        """Find a term as `find` does, or by a URI that we made for it, which is no value for a record."""
        if term := self.find(identifier) or self._at_made_uri(clean(identifier)):
            return term
        raise self.miss(identifier, "unknown-term")

    def _at_made_uri(self, uri: str) -> Term | None:
        """Find the term whose URI is made from the source, or is its URL on a server."""
        namespace = uri[: max(uri.rfind("/"), uri.rfind("#")) + 1]
        is_of_source = self.source and namespace.rstrip("/#") == self.source.rstrip("/")
        if not (is_of_source or namespace.endswith(f"/vocabularies/{url_segment(self.id)}/terms/")):
            return None
        identifier = unquote(uri.removeprefix(namespace))
        return self.terms.get(identifier) or self._by_decoded_id.get(identifier)

    def miss(self, identifier: str, code: str) -> NotFound:
        """Make the error for an absent term. An excerpt cannot prove it wrong."""
        if self.excerpt:
            code = "not-in-excerpt"
            detail = Message(
                "{term!r} is not in this excerpt of {vocabulary}, but may be right. {remedy}",
                term=identifier,
                vocabulary=self.id,
                remedy=self.how_to_complete,
            )
        else:
            detail = Message("{vocabulary} has no term {term!r}.", vocabulary=self.id, term=identifier)
        return NotFound(detail, code=code, suggestions=self.near_misses(identifier))

    @property
    def how_to_complete(self) -> Message:
        """What to do to serve all the terms, where this is an excerpt."""
        if self.bundled and self.settings.download:
            return Message(
                "Run `vdexserver fetch {name}` to get the whole vocabulary.", name=self.settings.download
            )
        if self.may_lack_terms and not self.excerpt:
            return Message("Its source has other vocabularies too; put their files in a data folder.")
        return Message("Put the owner's whole VDEX file in a data folder to serve all its terms.")

    def spelled_as(self, text: str) -> list[str]:
        """List the values that are `text` but for case, accents or a final dot, or have it as a caption."""
        return [self.value(term) for term in self._by_spelling.get(fold(clean(text)).rstrip("."), ())]

    def near_misses(self, text: str) -> list[str]:
        """List the values that `text` may have been meant as."""
        if certain := self.spelled_as(text):
            return certain
        keys = near_matches(clean(text), self._by_spelling, cutoff=75, folded=True)
        values = dict.fromkeys(self.value(term) for key in keys for term in self._by_spelling[key])
        return list(values)[:_MAX_SUGGESTIONS]

    def paths(self, term: Term, via: Collection[Term] = ()) -> list[Path]:
        """List the paths to a term in their one order: up to MAX_PATHS, and one more if there are more."""
        if via:
            return self.hierarchy.paths(term, MAX_PATHS + 1, via)
        paths = self._paths.get(term)
        if paths is None:
            paths = self.hierarchy.paths(term, MAX_PATHS + 1)
            if sum(map(len, paths)) <= _MAX_KEPT_PATH_TERMS:
                self._paths[term] = paths
        return paths

    def first_path(self, term: Term) -> Path:
        """Give the first path to a term. It is empty for one without a place, such as a synonym."""
        path = self._first_paths.get(term)
        if path is None:
            path = next(iter(self.hierarchy.paths(term, 1)), ())
            if len(path) <= _MAX_KEPT_PATH_TERMS:
                self._first_paths[term] = path
        return path

    def children(
        self, term: Term | None, language: str, scope: str | None = None, via: Term | None = None
    ) -> Sequence[Term]:
        """List the terms below one, or the top level with the unplaced terms last, in the order to show.

        A term that is nested twice has other children in each place; `via` is the parent that picks one.
        """
        ordered = self._ordered_children(term, language)
        if term and via and len(self.hierarchy.places.get(term, ())) > 1:
            here = self.hierarchy.children_via(term, via)
            ordered = [child for child in ordered if child in here]
        return [child for child in ordered if self.in_scope(child, scope)] if scope else ordered

    def in_scope(self, term: Term, scope: str) -> bool:
        """Tell whether a term holds in a region. One that names no region holds in all."""
        return not term.scopes or scope in term.scopes or self.settings.national_scope in term.scopes

    @cached_property
    def scopes(self) -> tuple[str, ...]:
        """The regional and national codes in use."""
        return tuple(sorted({code for term in self.terms.values() for code in term.scopes}))

    @cached_property
    def unplaced(self) -> frozenset[Term]:
        """Terms without a parent that are no proper top terms."""
        return frozenset(self.hierarchy.terms[place] for place in self.hierarchy.unplaced)

    def by_caption(self, terms: Iterable[Term], language: str) -> list[Term]:
        key = collation_key(language)
        return sorted(terms, key=lambda term: key(self.caption(term, language)[0]))

    def _ordered_children(self, term: Term | None, language: str) -> Sequence[Term]:
        if term and (term.order_significant or len(term.narrower) < 2):
            return term.narrower
        if (term, language) not in self._orders:
            ordered = self.by_caption(term.narrower, language) if term else self._ordered_tops(language)
            self._orders[term, language] = ordered
        return self._orders[term, language]

    def _ordered_tops(self, language: str) -> list[Term]:
        tops = [self.hierarchy.terms[place] for place in self.hierarchy.roots]
        ordered = tops if self.order_significant else self.by_caption(tops, language)
        return sorted(ordered, key=lambda top: top in self.unplaced)

    @cached_property
    def _by_decoded_id(self) -> dict[str, Term]:
        return {unquote(identifier): term for identifier, term in self.terms.items() if "%" in identifier}

    @cached_property
    def _by_other_name(self) -> dict[str, Term | None]:
        """Terms by URI, else by notation, else by last segment. A name that several share gives None."""
        by_uri: dict[str, Term | None] = {}
        by_notation: dict[str, Term | None] = {}
        by_old_notation: dict[str, Term | None] = {}  # a successor often takes over the notation
        by_segment: dict[str, Term | None] = {}
        for term in self.terms.values():
            for notation in term.notations:
                _claim(by_old_notation if term.retired else by_notation, notation, term)
            uri = term.uri or term.id
            if term.uri or is_absolute_uri(uri):
                _claim(by_uri, unquote(uri), term)
                _claim(by_segment, unquote(last_segment(uri)), term)
        return by_segment | by_old_notation | by_notation | by_uri

    @cached_property
    def _by_spelling(self) -> dict[str, tuple[Term, ...]]:
        index: dict[str, tuple[Term, ...]] = {}
        for term in self.terms.values():
            if term.valid_index:
                for key in set(map(fold, self._spellings(term))):
                    index[key] = (*index.get(key, ()), term)[:_MAX_SUGGESTIONS]
        return dict(sorted(index.items()))

    def _spellings(self, term: Term) -> list[str]:
        if len(self.terms) > _MAX_TERMS_WITH_ALL_LABELS:
            caption, _ = self.caption(term, self.default_language)
            return [unquote(term.id), caption]
        return [unquote(term.id), *term.captions.values(), *(label.text for label in term.other_captions)]


def _claim(index: dict[str, Term | None], name: str, term: Term) -> None:
    index[name] = None if name in index else term
