"""Building the taxonPaths of a term."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from vdexserver.catalogue.mappings import MappedTerm, Mappings
from vdexserver.lom.bindings import Taxon, TaxonPath
from vdexserver.lom.profiles import Profile
from vdexserver.model.addresses import Addresses
from vdexserver.model.errors import BadRequest
from vdexserver.model.languages import NO_LANGUAGE, UNDETERMINED
from vdexserver.model.messages import Message
from vdexserver.model.term import Path, Term
from vdexserver.model.text import is_web_url
from vdexserver.model.vocabulary import MAX_PATHS, Vocabulary

_MOST_NAMED = 10


class FoundPaths(NamedTuple):
    paths: list[Path]
    truncated: bool


def find_paths(
    vocabulary: Vocabulary,
    term_ids: Sequence[str],
    via_ids: Collection[str] = (),
    *,
    mappings: Mappings,
    ancestors: bool = True,
) -> FoundPaths:
    """List the paths of each term in turn, none twice.

    A non-preferred term has those of its preferred terms. A retired term is refused.
    """
    via = set(map(vocabulary.term, via_ids))
    preferred: list[Term] = []
    for term in map(vocabulary.term, term_ids):
        preferred += term.use or (term,)
    distinct: dict[Path, None] = {}
    for term in dict.fromkeys(preferred):
        if len(distinct) > MAX_PATHS:
            break
        refuse_retired(vocabulary, term, mappings)
        paths = vocabulary.paths(term, via)
        if not paths:
            raise _no_path(term, via_ids)
        distinct.update(dict.fromkeys(paths if ancestors else [(term,)]))
    return FoundPaths(list(distinct)[:MAX_PATHS], len(distinct) > MAX_PATHS)


def first_path(vocabulary: Vocabulary, term: Term, via_ids: Collection[str] = ()) -> Path:
    """Give the first of a term's paths that passes through all of `via_ids`."""
    via = set(map(vocabulary.term, via_ids))
    if paths := vocabulary.hierarchy.paths(term, 1, via):
        return paths[0]
    raise _no_path(term, via_ids)


def refuse_retired(vocabulary: Vocabulary, term: Term, mappings: Mappings) -> None:
    """Raise BadRequest for a retired term, naming its successors."""
    if not term.retired:
        return
    successors = mappings.successors(vocabulary, term)[:_MOST_NAMED]
    if not successors:
        raise BadRequest(Message("{id!r} is retired, and has no successor. Choose another term.", id=term.id))
    names = ", ".join(map(_name_of, successors))
    detail = Message(
        "{id!r} is retired, and cannot be chosen. It is replaced by {names}.", id=term.id, names=names
    )
    # A suggestion is an id to try in the same call.
    at_hand = [successor.id for successor in successors if successor.vocabulary is vocabulary]
    raise BadRequest(detail, suggestions=at_hand)


def cite_source(
    vocabulary: Vocabulary, profile: Profile, language: str, addresses: Addresses
) -> tuple[str, str]:
    """Give what stands in a taxonPath's `source`, and its language."""
    if profile.cites_source_by == "name":
        return addresses.source_name(vocabulary), _lom_language(language)
    if lack := lacks_url(vocabulary, profile, addresses):
        raise BadRequest(lack)
    return addresses.source_url(vocabulary), NO_LANGUAGE


def lacks_url(vocabulary: Vocabulary, profile: Profile, addresses: Addresses) -> Message | None:
    """Say what to do where a profile needs a taxonomy's URL, and only a loopback one is at hand."""
    if profile.severities.taxonomy_by_name != "error" or is_web_url(addresses.source_url(vocabulary)):
        return None
    return Message(
        "{profile} cites a taxonomy by its URL, and {vocabulary} has none that others can reach. "
        "Set base_url to this server's public address.",
        profile=profile.name,
        vocabulary=vocabulary.id,
    )


def as_taxon_path(vocabulary: Vocabulary, path: Path, source: tuple[str, str], language: str) -> TaxonPath:
    return TaxonPath(*source, [as_taxon(vocabulary, term, language) for term in path])


def as_taxon(vocabulary: Vocabulary, term: Term, language: str) -> Taxon:
    """Write a term as a taxon. One without a caption has its value for an entry."""
    entry, its_language = vocabulary.caption(term, language)
    value = vocabulary.value(term)
    return Taxon(value, entry if its_language else value, _lom_language(its_language))


def _lom_language(language: str | None) -> str:
    return language if language and language != UNDETERMINED else NO_LANGUAGE


def _name_of(successor: MappedTerm) -> str:
    place = successor.vocabulary.id if successor.vocabulary else successor.source
    return f"{successor.id!r} ({place})" if place else repr(successor.id)


def _no_path(term: Term, via_ids: Collection[str]) -> BadRequest:
    detail = Message(
        "No path to {id!r} passes through {via}. Leave out via to see all its paths.",
        id=term.id,
        via=", ".join(map(repr, via_ids)),
    )
    return BadRequest(detail)
