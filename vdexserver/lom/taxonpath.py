"""Building the taxonPaths of a term."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from vdexserver.lom.bindings import Taxon, TaxonPath
from vdexserver.lom.profiles import Profile
from vdexserver.model.addresses import Addresses
from vdexserver.model.errors import BadRequest
from vdexserver.model.languages import NO_LANGUAGE, UNDETERMINED
from vdexserver.model.term import Path, Term
from vdexserver.model.vocabulary import MAX_PATHS, Vocabulary


class FoundPaths(NamedTuple):
    paths: list[Path]
    truncated: bool


def find_paths(
    vocabulary: Vocabulary, term_ids: Sequence[str], via_ids: Collection[str] = (), *, ancestors: bool = True
) -> FoundPaths:
    """The paths of each term in turn, none twice. A non-preferred term has those of its preferred terms."""
    via = {vocabulary.term(each) for each in via_ids}
    asked = [vocabulary.term(each) for each in term_ids]
    found: dict[Path, None] = {}
    for term in dict.fromkeys(preferred for each in asked for preferred in each.use or (each,)):
        if len(found) > MAX_PATHS:
            break
        paths = vocabulary.paths(term, via)
        if not paths:
            raise _no_path(term, via_ids)
        found.update(dict.fromkeys(paths if ancestors else [(term,)]))
    return FoundPaths(list(found)[:MAX_PATHS], len(found) > MAX_PATHS)


def first_path(vocabulary: Vocabulary, term: Term, via_ids: Collection[str] = ()) -> Path:
    via = {vocabulary.term(each) for each in via_ids}
    if paths := vocabulary.hierarchy.paths(term, 1, via):
        return paths[0]
    raise _no_path(term, via_ids)


def cite_source(
    vocabulary: Vocabulary, profile: Profile, language: str, addresses: Addresses
) -> tuple[str, str]:
    """What stands in a taxonPath's `source`, and in which language."""
    if profile.cites_source_by == "url":
        return addresses.source_url(vocabulary), NO_LANGUAGE
    named = vocabulary.settings.source or vocabulary.name(vocabulary.default_language)
    return named, _lom_language(language)


def as_taxon_path(vocabulary: Vocabulary, path: Path, source: tuple[str, str], language: str) -> TaxonPath:
    return TaxonPath(*source, [as_taxon(vocabulary, term, language) for term in path])


def as_taxon(vocabulary: Vocabulary, term: Term, language: str) -> Taxon:
    entry, its_language = vocabulary.caption(term, language)
    value = vocabulary.value(term)
    return Taxon(value, entry if its_language else value, _lom_language(its_language))


def _lom_language(language: str | None) -> str:
    return language if language and language != UNDETERMINED else NO_LANGUAGE


def _no_path(term: Term, via_ids: Collection[str]) -> BadRequest:
    through = ", ".join(map(repr, via_ids))
    return BadRequest(f"No path to {term.id!r} passes through {through}. Leave out via to see all its paths.")
