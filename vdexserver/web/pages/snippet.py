"""The LOM XML that a term's page offers to copy."""

from contextlib import suppress
from typing import NamedTuple

from vdexserver.lom.bindings import BINDINGS, Binding, get_binding
from vdexserver.lom.classification import cite_purpose
from vdexserver.lom.dialects import PLAIN, dialect_of_namespace
from vdexserver.lom.profiles import BASE_PROFILE, Profile, all_profiles, get_profile
from vdexserver.lom.taxonpath import as_taxon_path, cite_source
from vdexserver.lom.values import source_in_profile, value_elements
from vdexserver.model.errors import BadRequest
from vdexserver.model.term import Path
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.pages.page import Page


class Snippet(NamedTuple):
    forms: dict[str, str]  # XML by kind (value, classification, taxonPath), the fullest first
    refusal: BadRequest | None  # why there is none
    profile: Profile
    profiles: list[Profile]
    binding: Binding
    bindings: list[Binding]


def snippet(page: Page, vocabulary: Vocabulary, path: Path) -> Snippet:
    """Write the XML for a path, in the profile and the binding that the visitor chose."""
    own = vocabulary.settings.profile
    profiles = {
        profile.id: profile
        for profile in all_profiles(page.catalogue.settings).values()
        if not vocabulary.is_pick_list
        or profile.id == own
        or source_in_profile(page.catalogue, vocabulary, profile)
    }
    profile = profiles.get(page.carried.get("profile", own)) or profiles.get(own) or get_profile(BASE_PROFILE)
    binding = BINDINGS.get(page.carried.get("binding", "")) or get_binding(None)
    try:
        forms, refusal = _forms(page, vocabulary, path, profile, binding), None
    except BadRequest as error:
        forms, refusal = {}, error
    return Snippet(forms, refusal, profile, list(profiles.values()), binding, list(BINDINGS.values()))


def _forms(
    page: Page, vocabulary: Vocabulary, path: Path, profile: Profile, binding: Binding
) -> dict[str, str]:
    addresses = page.context.addresses.for_records()
    dialect = dialect_of_namespace(binding.namespace) or PLAIN
    if vocabulary.is_pick_list:
        elements = value_elements(page.catalogue, vocabulary, path[-1:], profile, binding, addresses, dialect)
        return {"value": elements.xml}
    language = page.language(vocabulary)
    source = cite_source(vocabulary, profile, language, addresses)
    taxon_path = as_taxon_path(vocabulary, path, source, language)
    forms = {}
    # Where the profile lacks the purpose, the taxonPath is still good.
    with suppress(BadRequest):
        if purpose := cite_purpose(page.catalogue, profile, vocabulary.settings.purpose, dialect):
            forms["classification"] = binding.document([binding.classification(purpose, [taxon_path])])
    return forms | {"taxonPath": binding.document([binding.taxon_path(taxon_path)])}
