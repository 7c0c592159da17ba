"""Building finished `<classification>` elements from chosen terms."""

from collections.abc import Sequence
from typing import NamedTuple

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.lom.bindings import Binding, TaxonPath
from vdexserver.lom.profiles import Profile, get_profile
from vdexserver.lom.taxonpath import as_taxon_path, cite_source, first_path
from vdexserver.model.addresses import Addresses
from vdexserver.model.errors import BadRequest, NotFound, TooLarge
from vdexserver.model.term import Path, Term
from vdexserver.model.vocabulary import Vocabulary

_PURPOSE = "9.1"


class Choice(NamedTuple):
    vocabulary: str
    id: str
    via: Sequence[str] = ()
    purpose: str | None = None


def build_classifications(
    catalogue: Catalogue,
    choices: Sequence[Choice],
    profile_id: str | None,
    binding: Binding,
    languages: Sequence[str],
    addresses: Addresses,
) -> str:
    """Without `profile_id`, the profile is that of the first term's vocabulary."""
    settings = catalogue.settings
    if not choices:
        raise BadRequest("There are no terms to classify with. Give at least one.")
    if len(choices) > (most := settings.max_classification_terms):
        raise TooLarge(f"A classification holds {most} terms at most (max_classification_terms). Send fewer.")
    profile = get_profile(profile_id or catalogue.vocabulary(choices[0].vocabulary).settings.profile)

    groups: dict[tuple[str | None, str | None], list[TaxonPath]] = {}
    seen = set()
    taxons = 0
    for choice in choices:
        vocabulary = catalogue.vocabulary(choice.vocabulary)
        path = _chosen_path(vocabulary, choice)
        if (taxons := taxons + len(path)) > settings.max_answer_terms:
            raise TooLarge(
                f"The paths have over {settings.max_answer_terms} taxons (max_answer_terms). Send fewer."
            )
        language = vocabulary.language_for(languages)
        source = cite_source(vocabulary, profile, language, addresses)
        purpose = _purpose(vocabulary, choice, profile)
        if (identity := (purpose, source[0], tuple(term.id for term in path))) not in seen:
            seen.add(identity)
            group = groups.setdefault((purpose, source[0] if profile.classification_per_source else None), [])
            group.append(as_taxon_path(vocabulary, path, source, language))
    return binding.document(
        binding.classification(cite_purpose(catalogue, profile, purpose), paths)
        for (purpose, _), paths in groups.items()
    )


def cite_purpose(catalogue: Catalogue, profile: Profile, purpose: str | None) -> tuple[str, str] | None:
    """The first of the profile's sources that holds the purpose, and the purpose."""
    if purpose is None:
        return None
    refusals = []
    for source in profile.purpose_sources:
        try:
            catalogue.sources.resolve(source, purpose, [_PURPOSE])
        except NotFound as error:
            # Without the bundled lists, nothing can show a purpose to be wrong.
            if error.code != "unknown-source":
                refusals.append(error)
                continue
        return source, purpose
    detail = f"{profile.name} has no purpose {purpose!r}. Give another purpose, or another profile."
    raise BadRequest(detail, suggestions=refusals[0].suggestions)


def _chosen_path(vocabulary: Vocabulary, choice: Choice) -> Path:
    if vocabulary.is_pick_list:
        element = vocabulary.settings.elements[0]
        raise BadRequest(f"{vocabulary.id} holds the values of element {element}, and is no taxonomy.")
    return first_path(vocabulary, _selectable(vocabulary.term(choice.id)), choice.via)


def _selectable(term: Term) -> Term:
    if len(term.use) > 1:
        detail = f"{term.id!r} is not a preferred term, and stands for several. Choose one."
        raise BadRequest(detail, suggestions=[each.id for each in term.use])
    preferred = term.use[0] if term.use else term
    if not preferred.selectable:
        detail = f"{preferred.id!r} is a heading. Choose a term under it."
        raise BadRequest(detail, suggestions=[each.id for each in preferred.narrower[:3]])
    return preferred


def _purpose(vocabulary: Vocabulary, choice: Choice, profile: Profile) -> str | None:
    purpose = choice.purpose or vocabulary.settings.purpose
    if purpose is None and profile.elements[_PURPOSE].obligation == "required":
        raise BadRequest(
            f"{profile.name} needs a purpose, and {vocabulary.id} has none. "
            "Give the term a purpose, or set one for the vocabulary in config.toml."
        )
    return purpose
