"""From a LOM (source, value) pair to vocabularies and terms."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple
from urllib.parse import unquote, urlsplit

from vdexserver.catalogue.spellings import file_name, mirror_urls, source_key, without_scheme
from vdexserver.config.known import without_extension
from vdexserver.model.errors import NotFound
from vdexserver.model.term import Term
from vdexserver.model.text import clean, fold, is_absolute_uri, is_web_url, near_matches
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.model.vocabulary_settings import VocabularySettings

_OWN_PATH = re.compile(r"vocabularies/([^/?#]+)(?:/terms/([^?#]+)|/files/[^?#]+)?/?(?:\?[^#]*)?(?:#(.*))?")
_LOOPBACK = re.compile(r"(localhost|127\.0\.0\.1|\[::1\])(:\d+)?/")


class Source(NamedTuple):
    """What a spelling stands for. Several vocabularies may share a source."""

    vocabularies: tuple[Vocabulary, ...]
    spelling: str | None  # how to write it; None where that is this server's URL of the vocabulary
    exact: bool  # whether it was written so
    term_id: str | None = None  # where the spelling was a term's URI


class Match(NamedTuple):
    vocabulary: Vocabulary
    term: Term | None


def serves(vocabulary: Vocabulary, element: str) -> bool:
    """Whether the vocabulary may stand in a LOM element, given by number. Most name none, and so may."""
    elements = vocabulary.settings.elements
    return not elements or any(element == each or element.startswith(each + ".") for each in elements)


class Sources:
    def __init__(self, vocabularies: Mapping[str, Vocabulary], known: Iterable[VocabularySettings]) -> None:
        self._downloads = {
            source_key(each.source): each.download for each in known if each.source and each.download
        }
        self._vocabularies = vocabularies
        exact: dict[str, list[Vocabulary]] = defaultdict(list)
        for vocabulary in vocabularies.values():
            for spelling in dict.fromkeys(_registered(vocabulary)):
                exact[spelling].append(vocabulary)
        self._exact = {
            spelling: Source(tuple(found), right, right == spelling)
            for spelling, found in exact.items()
            for right in [_right_spelling(found[0], spelling)]
        }
        self._loose: dict[str, Source | None] = {}
        for rank in range(4):
            self._loose = self._keyed(rank) | self._loose

    def find(self, spelling: str, base_url: str | None = None) -> Source | None:
        """`base_url` is this server's, whose own URLs are sources too."""
        if found := self._exact.get(spelling):
            return found
        spelling = clean(spelling)
        return (
            self._exact.get(spelling)
            or self._own(spelling, base_url)
            or self._whole(spelling)
            or self._with_term(spelling)
            or self._with_language(spelling)
        )

    def resolve(
        self,
        spelling: str,
        value: str | None = None,
        elements: Collection[str] = (),
        base_url: str | None = None,
    ) -> list[Match]:
        """Every meaning of the pair in any of `elements`, which are numbers. Raises NotFound for none."""
        source = self.find(spelling, base_url)
        if source is None:
            detail = f"No vocabulary here has the source {clean(spelling)!r}."
            if download := self.download_for(spelling):
                detail += f" Run `vdexserver fetch {download}` to get it."
            raise NotFound(detail, code="unknown-source", suggestions=self.suggestions(spelling))
        value = clean(value) or source.term_id
        candidates: Sequence[Vocabulary] = source.vocabularies
        if elements:
            candidates = [each for each in candidates if any(serves(each, element) for element in elements)]
        if not candidates:
            served = dict.fromkeys(
                number for each in source.vocabularies for number in each.settings.elements
            )
            detail = f"{clean(spelling)!r} is not for element {min(elements)}, but for {', '.join(served)}."
            raise NotFound(detail, code="unknown-value" if value else "unknown-source")
        if not value:
            return [Match(each, None) for each in candidates]
        found = [(each, term) for each in candidates if (term := each.find(value))]
        if not found:
            raise _unknown_value(candidates, clean(spelling), value)
        values = [pair for pair in found if pair[1].valid_index]
        return [Match(*pair) for pair in values or found]

    def download_for(self, spelling: str) -> str | None:
        """The `fetch` set that would bring a source which is known but not here."""
        key = source_key(clean(spelling))
        return next(
            (name for known, name in self._downloads.items() if f"{key}/".startswith(f"{known}/")), None
        )

    def suggestions(self, spelling: str) -> list[str]:
        known = (source.spelling for source in self._exact.values() if source.spelling)
        # All URLs of one publisher are alike but for their ends.
        by_end = {file_name(each) or each if is_web_url(each) else each: each for each in known}
        end = file_name(spelling) if is_web_url(spelling) else spelling
        return [by_end[each] for each in near_matches(clean(end), by_end, cutoff=75)]

    def at_path(self, path: str, host: str) -> Source | None:
        """The source whose URL has this path. The host decides where two publishers use one path."""
        candidates = self._by_path.get(_path_key(path), [])
        on_host = [source for its_host, source in candidates if its_host == host]
        return next(iter(on_host or (source for _, source in candidates)), None)

    def _whole(self, spelling: str) -> Source | None:
        return self._loose.get(source_key(spelling))

    def _own(self, spelling: str, base_url: str | None) -> Source | None:
        address = without_scheme(spelling)
        if base_url and address.startswith(without_scheme(base_url)):
            path = address.removeprefix(without_scheme(base_url))
        elif loopback := _LOOPBACK.match(address):
            path = address[loopback.end() :]
        else:
            return None
        match = _OWN_PATH.fullmatch(path.removeprefix("api/v1/"))
        if not match or not (vocabulary := self._vocabularies.get(unquote(match[1]))):
            head, _, fragment = path.partition("#")
            found = self.at_path(unquote(head), "")
            return found and found._replace(exact=False, term_id=unquote(fragment) or None)
        term_id = unquote(match[2] or match[3] or "") or None
        if match.end(1) == len(match.string):
            return Source((vocabulary,), spelling, True)
        return Source((vocabulary,), vocabulary.source, False, term_id)

    def _with_term(self, spelling: str) -> Source | None:
        if is_absolute_uri(spelling):
            holders = tuple(each for each in self._vocabularies.values() if spelling in each.terms)
            if holders:
                return Source(holders, holders[0].source, False, spelling)
        head, _, tail = spelling.partition("#")
        if tail and (found := self._whole(head)):
            return found._replace(term_id=unquote(tail))
        head, _, tail = spelling.rstrip("/").rpartition("/")
        found = self._whole(head) if tail and "/" in head else None
        if found and found.vocabularies[0].settings.term_uri == "path":
            return found._replace(term_id=unquote(tail))
        return None

    def _with_language(self, spelling: str) -> Source | None:
        head, _, language = without_extension(spelling).rpartition("_")
        found = self._whole(head) if len(language) == 2 and not is_web_url(head) else None
        return found if found and language.lower() in found.vocabularies[0].languages else None

    def _keyed(self, rank: int) -> dict[str, Source | None]:
        """None marks a key that different sources share, which therefore stands for neither."""
        found: dict[str, dict[Vocabulary, str | None]] = defaultdict(dict)
        for vocabulary in self._vocabularies.values():
            for spelling, right in _spellings(vocabulary, rank):
                if key := source_key(spelling):
                    found[key].setdefault(vocabulary, right)
        return {
            key: Source(tuple(holders), next(iter(holders.values())), False)
            if len({right or vocabulary.id for vocabulary, right in holders.items()}) == 1
            else None
            for key, holders in found.items()
        }

    @cached_property
    def _by_path(self) -> dict[str, list[tuple[str, Source]]]:
        found: dict[str, list[tuple[str, Source]]] = defaultdict(list)
        for spelling, source in self._exact.items():
            for url in (spelling, *mirror_urls(spelling)) if is_web_url(spelling) else ():
                try:
                    parts = urlsplit(url)
                except ValueError:
                    continue
                if key := _path_key(unquote(parts.path)):
                    found[key].append((parts.hostname or "", source))
        return dict(found)


def _path_key(path: str) -> str:
    return without_extension(fold(path).strip("/"))


def _registered(vocabulary: Vocabulary) -> Iterator[str]:
    return (clean(each) for each in (vocabulary.source, *vocabulary.settings.aliases) if each)


def _right_spelling(vocabulary: Vocabulary, registered: str) -> str:
    """An alias that is a URL is a source in its own right. Any other is a known misspelling."""
    return registered if is_web_url(registered) else vocabulary.source or registered


def _spellings(vocabulary: Vocabulary, rank: int) -> Iterator[tuple[str, str | None]]:
    """Spellings with their right forms, from the surest rank to the loosest."""
    if rank == 0:
        return ((each, _right_spelling(vocabulary, each)) for each in _registered(vocabulary))
    if rank == 1:
        return ((file_name(each), each) for each in _registered(vocabulary) if is_web_url(each))
    if rank == 2:
        others = [vocabulary.id, vocabulary.identifier or ""]
    else:
        others = [*vocabulary.names.values(), *(file.name for file in vocabulary.files)]
    return ((each, vocabulary.source) for each in others)


def _unknown_value(candidates: Sequence[Vocabulary], source: str, value: str) -> NotFound:
    near = list(dict.fromkeys(each for vocabulary in candidates for each in vocabulary.near_misses(value)))
    certain = [each for vocabulary in candidates for each in vocabulary.spelled_as(value)]
    suggestions = list(dict.fromkeys(certain or near_matches(value, near, limit=5, cutoff=0)))
    if excerpt := next((each for each in candidates if each.excerpt), None):
        error = excerpt.miss(value, "unknown-value")
        return NotFound(error.detail, code=error.code, suggestions=suggestions)
    return NotFound(f"{source!r} has no value {value!r}.", code="unknown-value", suggestions=suggestions)
