"""From a LOM (source, value) pair to vocabularies and terms."""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple
from urllib.parse import unquote, urlsplit

from vdexserver.catalogue.spellings import file_name, mirror_urls, source_key, without_scheme
from vdexserver.config.known import without_extension
from vdexserver.formats.sniffing import VDEX_EXTENSIONS
from vdexserver.model.errors import NotFound
from vdexserver.model.messages import Message, sentences
from vdexserver.model.term import Term
from vdexserver.model.text import clean, fold, is_absolute_uri, is_web_url, near_matches
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.model.vocabulary_settings import VocabularySettings

_OWN_PATH = re.compile(
    r"vocabularies/(?P<vocabulary>[^/?#]+)"
    r"(?:/terms/(?P<term>[^?#]+)|/files/[^?#]+)?/?(?:\?[^#]*)?(?:#(?P<fragment>.*))?"
)
_LOOPBACK = re.compile(r"(localhost|127\.0\.0\.1|\[::1\])(:\d+)?/")

# Ways to write a vocabulary's source, each with the right way.
_Spellings = dict[str, str | None]


class Source(NamedTuple):
    """What a spelling stands for. Several vocabularies may share a source."""

    vocabularies: tuple[Vocabulary, ...]
    spelling: str | None  # how to write it; None where that is this server's URL of the vocabulary
    exact: bool  # whether it was written so
    term_id: str | None = None  # where the spelling was a term's URI


class Resolution(NamedTuple):
    vocabulary: Vocabulary
    term: Term | None


def serves(vocabulary: Vocabulary, element: str) -> bool:
    """Tell whether the vocabulary may stand in a LOM element, given by number. Most name none, and so may."""
    numbers = vocabulary.settings.elements
    return not numbers or any(element == number or element.startswith(number + ".") for number in numbers)


class Sources:
    """The sources of one snapshot, by every spelling that records use."""

    def __init__(self, vocabularies: Mapping[str, Vocabulary], known: Iterable[VocabularySettings]) -> None:
        self._downloads = {
            source_key(spelling): settings.download
            for settings in known
            for spelling in (settings.source, *settings.aliases)
            if spelling and settings.download
        }
        self._vocabularies = vocabularies
        self._exact = _index_exactly(vocabularies.values())
        self._loose: dict[str, Source | None] = {}
        # A surer kind of spelling goes over a looser one.
        for spellings_of in (_names, _identifiers, _url_ends, _registered):
            self._loose |= _index_loosely(vocabularies.values(), spellings_of)

    def find(self, spelling: str, base_url: str | None = None) -> Source | None:
        """Find what a spelling stands for. `base_url` is this server's, whose own URLs are sources too."""
        if source := self._exact.get(spelling):
            return source
        spelling = clean(spelling)
        return (
            self._exact.get(spelling)
            or self._as_own_url(spelling, base_url)
            or self._loosely(spelling)
            or self._as_term_uri(spelling)
            or self._without_language(spelling)
        )

    def resolve(
        self,
        spelling: str,
        value: str | None = None,
        elements: Collection[str] = (),
        base_url: str | None = None,
    ) -> list[Resolution]:
        """List every meaning of the pair in any of `elements`, which are numbers. Raise NotFound for none."""
        source = self.find(spelling, base_url)
        if source is None:
            raise self._unknown_source(spelling)
        value = clean(value) or source.term_id
        candidates = _serving(source.vocabularies, elements)
        if not candidates:
            raise _wrong_element(source, clean(spelling), min(elements), value)
        if not value:
            return [Resolution(vocabulary, None) for vocabulary in candidates]
        holders = _holders(candidates, value)
        if not holders:
            raise _unknown_value(candidates, clean(spelling), value)
        values = [Resolution(vocabulary, term) for vocabulary, term in holders if term.valid_index]
        return values or [Resolution(vocabulary, heading) for vocabulary, heading in holders]

    def terms_at(self, uri: str) -> list[tuple[Vocabulary, Term]]:
        """List the terms that have this URI, be it their owner's or one made from their source."""
        source = self._as_term_uri(uri) if is_absolute_uri(uri) else None
        return _holders(source.vocabularies, source.term_id) if source and source.term_id else []

    def download_for(self, spelling: str) -> str | None:
        """Name the `fetch` set that would bring a source which is known but not here."""
        key = source_key(clean(spelling)) + "/"
        return next((name for known, name in self._downloads.items() if key.startswith(known + "/")), None)

    def suggestions(self, spelling: str) -> list[str]:
        """List the sources that a spelling may have been meant as."""
        known = (source.spelling for source in self._exact.values() if source.spelling)
        # All URLs of one publisher are alike but for their ends.
        by_end = {_telling_end(right) or right: right for right in known}
        return [by_end[end] for end in near_matches(clean(_telling_end(spelling)), by_end, cutoff=75)]

    def at_path(self, path: str, host: str) -> Source | None:
        """Find the source whose URL has this path. The host decides where two publishers use one path."""
        candidates = self._by_path.get(_path_key(path), [])
        on_host = [source for its_host, source in candidates if its_host == host]
        return next(iter(on_host or (source for _, source in candidates)), None)

    def _loosely(self, spelling: str) -> Source | None:
        return self._loose.get(source_key(spelling))

    def _as_own_url(self, spelling: str, base_url: str | None) -> Source | None:
        path = _own_path(spelling, base_url)
        if path is None:
            return None
        match = _OWN_PATH.fullmatch(path.removeprefix("api/v1/"))
        vocabulary = self._vocabularies.get(unquote(match["vocabulary"])) if match else None
        if not (match and vocabulary):
            return self._as_path_of_source(path)
        if match.end("vocabulary") == len(match.string):
            return Source((vocabulary,), spelling, exact=True)
        term_id = unquote(match["term"] or match["fragment"] or "")
        return Source((vocabulary,), vocabulary.source, exact=False, term_id=term_id or None)

    def _as_path_of_source(self, path: str) -> Source | None:
        head, _, fragment = path.partition("#")
        source = self.at_path(unquote(head), "")
        return source and source._replace(exact=False, term_id=unquote(fragment) or None)

    def _as_term_uri(self, spelling: str) -> Source | None:
        if owners := self._by_term_uri.get(without_scheme(spelling)):
            first, term = owners[0]
            holders = tuple(vocabulary for vocabulary, namesake in owners if namesake.id == term.id)
            return Source(holders, first.source, exact=False, term_id=term.id)
        head, _, fragment = spelling.partition("#")
        if fragment and (source := self._loosely(head)):
            return source._replace(term_id=unquote(fragment))
        head, _, segment = spelling.rstrip("/").rpartition("/")
        source = self._loosely(head) if segment and "/" in head else None
        if source and source.vocabularies[0].settings.term_uri == "path":
            return source._replace(term_id=unquote(segment))
        return None

    def _without_language(self, spelling: str) -> Source | None:
        head, _, language = without_extension(spelling).rpartition("_")
        source = self._loosely(head) if len(language) == 2 and not is_web_url(head) else None
        return source if source and language.lower() in source.vocabularies[0].languages else None

    def _unknown_source(self, spelling: str) -> NotFound:
        detail = Message("No vocabulary here has the source {source!r}.", source=clean(spelling))
        if download := self.download_for(spelling):
            detail = sentences(detail, Message("Run `vdexserver fetch {name}` to get it.", name=download))
        return NotFound(detail, code="unknown-source", suggestions=self.suggestions(spelling))

    @cached_property
    def _by_term_uri(self) -> dict[str, list[tuple[Vocabulary, Term]]]:
        """The terms whose owner gave them a URI, by that URI without `http://` or `https://`."""
        owners = defaultdict(list)
        for vocabulary in self._vocabularies.values():
            for term in vocabulary.terms.values():
                if term.uri or (":" in term.id and is_absolute_uri(term.id)):
                    owners[without_scheme(term.uri or term.id)].append((vocabulary, term))
        return dict(owners)

    @cached_property
    def _by_path(self) -> dict[str, list[tuple[str, Source]]]:
        """The sources that are URLs, by path, each with its host."""
        sources = defaultdict(list)
        for spelling in filter(is_web_url, self._exact):
            for url in (spelling, *mirror_urls(spelling)):
                try:
                    parts = urlsplit(url)
                except ValueError:
                    continue
                if key := _path_key(unquote(parts.path)):
                    sources[key].append((parts.hostname or "", self._exact[spelling]))
        return dict(sources)


def _index_exactly(vocabularies: Iterable[Vocabulary]) -> dict[str, Source]:
    holders = defaultdict(list)
    for vocabulary in vocabularies:
        for spelling in _registered(vocabulary):
            holders[spelling].append(vocabulary)
    index = {}
    for spelling, its_holders in holders.items():
        right = _registered(its_holders[0])[spelling]
        index[spelling] = Source(tuple(its_holders), right, exact=right == spelling)
    return index


def _index_loosely(
    vocabularies: Iterable[Vocabulary], spellings_of: Callable[[Vocabulary], _Spellings]
) -> dict[str, Source | None]:
    """Index one kind of spelling by key. None marks a key that sources share, and so stands for neither."""
    holders: dict[str, dict[Vocabulary, str | None]] = defaultdict(dict)
    for vocabulary in vocabularies:
        for spelling, right in spellings_of(vocabulary).items():
            if key := source_key(spelling):
                holders[key].setdefault(vocabulary, right)
    return {key: _sole_source(rights) or _sole_source(_of_vdex(rights)) for key, rights in holders.items()}


def _sole_source(rights: Mapping[Vocabulary, str | None]) -> Source | None:
    meanings = {right or vocabulary.id for vocabulary, right in rights.items()}
    return Source(tuple(rights), next(iter(rights.values())), exact=False) if len(meanings) == 1 else None


def _of_vdex(rights: Mapping[Vocabulary, str | None]) -> dict[Vocabulary, str | None]:
    """Keep the vocabularies that are read from VDEX. SKOS of the same name takes no spelling from them."""
    return {
        vocabulary: right
        for vocabulary, right in rights.items()
        if any(file.name.lower().endswith(VDEX_EXTENSIONS) for file in vocabulary.files)
    }


def _registered(vocabulary: Vocabulary) -> _Spellings:
    """Give the source and its aliases. An alias that is a URL is right too; any other is a misspelling."""
    spellings = [clean(text) for text in (vocabulary.source, *vocabulary.settings.aliases) if text]
    return {text: text if is_web_url(text) else vocabulary.source or text for text in spellings}


def _url_ends(vocabulary: Vocabulary) -> _Spellings:
    urls = [url for url in _registered(vocabulary) if is_web_url(url)]
    # Of two URLs with one end, the first is the right one.
    return {file_name(url): url for url in reversed(urls)}


def _identifiers(vocabulary: Vocabulary) -> _Spellings:
    return dict.fromkeys([vocabulary.id, vocabulary.identifier or ""], vocabulary.source)


def _names(vocabulary: Vocabulary) -> _Spellings:
    file_names = [file.name for file in vocabulary.files]
    return dict.fromkeys([*vocabulary.names.values(), *file_names], vocabulary.source)


def _own_path(spelling: str, base_url: str | None) -> str | None:
    """Give what follows this server's address, or a loopback one, in a spelling."""
    address = without_scheme(spelling)
    if base_url and address.startswith(without_scheme(base_url)):
        return address.removeprefix(without_scheme(base_url))
    loopback = _LOOPBACK.match(address)
    return address[loopback.end() :] if loopback else None


def _path_key(path: str) -> str:
    return without_extension(fold(path).strip("/"))


def _telling_end(spelling: str) -> str:
    return file_name(spelling) if is_web_url(spelling) else spelling


def _serving(vocabularies: Sequence[Vocabulary], elements: Collection[str]) -> Sequence[Vocabulary]:
    if not elements:
        return vocabularies
    return [
        vocabulary for vocabulary in vocabularies if any(serves(vocabulary, number) for number in elements)
    ]


def _holders(vocabularies: Iterable[Vocabulary], value: str) -> list[tuple[Vocabulary, Term]]:
    return [(vocabulary, term) for vocabulary in vocabularies if (term := vocabulary.find(value))]


def _wrong_element(source: Source, spelling: str, element: str, value: str | None) -> NotFound:
    served = [number for vocabulary in source.vocabularies for number in vocabulary.settings.elements]
    detail = Message(
        "{source!r} is not for element {element}, but for {served}.",
        source=spelling,
        element=element,
        served=", ".join(dict.fromkeys(served)),
    )
    return NotFound(detail, code="unknown-value" if value else "unknown-source")


def _unknown_value(candidates: Sequence[Vocabulary], source: str, value: str) -> NotFound:
    certain: list[str] = []
    near: list[str] = []
    for vocabulary in candidates:
        certain += vocabulary.spelled_as(value)
        near += vocabulary.near_misses(value)
    suggestions = list(dict.fromkeys(certain or near_matches(value, near, limit=5, cutoff=0)))
    excerpts = [vocabulary for vocabulary in candidates if vocabulary.excerpt]
    if excerpts:
        error = excerpts[0].miss(value, "unknown-value")
        return NotFound(error.detail, code=error.code, suggestions=suggestions)
    detail = Message("{source!r} has no value {value!r}.", source=source, value=value)
    return NotFound(detail, code="unknown-value", suggestions=suggestions)
