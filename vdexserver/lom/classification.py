"""Building finished `<classification>` elements from chosen terms."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.lom.bindings import Binding, LangString, Taxon, TaxonPath
from vdexserver.lom.choices import Choice, ChosenPath, check_count, chosen_paths
from vdexserver.lom.dialects import PLAIN, Dialect, Pair, dialect_of_namespace
from vdexserver.lom.profile_rules import PURPOSE
from vdexserver.lom.profiles import BASE_PROFILE, Profile, get_profile
from vdexserver.lom.taxonpath import as_taxon, cite_source
from vdexserver.model.addresses import Addresses
from vdexserver.model.errors import BadRequest, NotFound
from vdexserver.model.languages import NO_LANGUAGE, UNDETERMINED, closest_language
from vdexserver.model.messages import Message
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary


class Remarks(NamedTuple):
    """What a classification says beside its paths: 9.3 and 9.4."""

    description: str | None = None
    keywords: Sequence[str] = ()
    language: str | None = None  # without one, they are taken to be in that of the entries


class Group(NamedTuple):
    """The paths that share one classification."""

    purpose: str | None
    paths: list[ChosenPath]


def build_classifications(
    catalogue: Catalogue,
    choices: Sequence[Choice],
    profile_id: str | None,
    binding: Binding,
    languages: Sequence[str],
    addresses: Addresses,
    *,
    multilingual: bool = False,
    remarks: Remarks | None = None,
    is_look_up: bool = False,
) -> str:
    """Write the classifications for the chosen terms, each with the same `remarks`.

    Without `profile_id`, the profile is that of the first term's vocabulary. An entry is in the first of
    the `languages` that its vocabulary has, or if `multilingual` in all of them that its term has.
    The answer to a look-up may cite a loopback address, and has IEEE's values in every binding.
    """
    check_count(catalogue, choices)
    profile_id = profile_id or catalogue.vocabulary(choices[0].vocabulary).settings.profile
    profile = get_profile(profile_id, catalogue.settings)
    addresses = addresses if is_look_up else addresses.for_records()
    dialect = PLAIN if is_look_up else dialect_of_namespace(binding.namespace) or PLAIN
    description, keywords, stated_language = remarks or Remarks()
    elements = []
    for group in group_paths(chosen_paths(catalogue, choices, profile), profile):
        paths = [
            cite_path(path, profile, languages, addresses, multilingual=multilingual) for path in group.paths
        ]
        language = stated_language or group.paths[0].vocabulary.language_for(languages)
        language = NO_LANGUAGE if language == UNDETERMINED else language
        elements.append(
            binding.classification(
                cite_purpose(catalogue, profile, group.purpose, dialect),
                paths,
                LangString(description, language) if description else None,
                [LangString(keyword, language) for keyword in keywords],
            )
        )
    return binding.document(elements)


def group_paths(paths: Iterable[ChosenPath], profile: Profile) -> list[Group]:
    """Group paths by their purpose, and also by their source where the profile says so."""
    groups: dict[tuple[str | None, str | None], Group] = {}
    for path in paths:
        source = path.vocabulary.source or path.vocabulary.id
        key = (path.purpose, source if profile.classification_per_source else None)
        groups.setdefault(key, Group(path.purpose, [])).paths.append(path)
    return list(groups.values())


def cite_path(
    path: ChosenPath,
    profile: Profile,
    languages: Sequence[str],
    addresses: Addresses,
    *,
    multilingual: bool = False,
) -> TaxonPath:
    """Give a path the source, the ids and the entries that a record writes."""
    vocabulary = path.vocabulary
    language = vocabulary.language_for(languages)
    if multilingual:
        taxons = [_multilingual_taxon(vocabulary, term, languages) for term in path.terms]
    else:
        taxons = [as_taxon(vocabulary, term, language) for term in path.terms]
    return TaxonPath(*cite_source(vocabulary, profile, language, addresses), taxons)


def cite_purpose(
    catalogue: Catalogue, profile: Profile, purpose: str | None, dialect: Dialect = PLAIN
) -> Pair | None:
    """Write a purpose as a dialect does, with the first of the profile's sources that holds it."""
    if purpose is None:
        return None
    profile = get_profile(BASE_PROFILE) if dialect.closed_lists else profile
    source = _source_of_purpose(catalogue, profile, purpose)
    if pair := dialect.spell(PURPOSE, source, purpose):
        return pair
    if dialect.closed_lists:
        raise BadRequest(
            Message(
                "A term cannot be written under the purpose {purpose!r} in {dialect}. Choose another term.",
                purpose=purpose,
                dialect=dialect.name,
            )
        )
    return Pair(source, purpose)


def _source_of_purpose(catalogue: Catalogue, profile: Profile, purpose: str) -> str:
    refusals = []
    for source in profile.purpose_sources:
        try:
            catalogue.sources.resolve(source, purpose, [PURPOSE])
        except NotFound as error:
            # Without the bundled lists, nothing can show a purpose to be wrong.
            if error.code != "unknown-source":
                refusals.append(error)
                continue
        return source
    detail = Message(
        "{profile} has no purpose {purpose!r}. Give another purpose, or another profile.",
        profile=profile.name,
        purpose=purpose,
    )
    raise BadRequest(detail, suggestions=refusals[0].suggestions)


def _multilingual_taxon(vocabulary: Vocabulary, term: Term, wanted: Sequence[str]) -> Taxon:
    """Make a taxon in each wanted language that the term has, or with none of them in the usual one."""
    closest = (closest_language(language, term.captions) for language in wanted)
    first, *others = dict.fromkeys(filter(None, closest)) or [vocabulary.default_language]
    translations = [LangString(term.captions[language], language) for language in others]
    return as_taxon(vocabulary, term, first)._replace(translations=translations)
