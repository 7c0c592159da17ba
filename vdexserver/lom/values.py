"""Writing a pick-list's terms as the LOM elements that hold a source and a value."""

from collections.abc import Sequence
from typing import NamedTuple

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.lom.bindings import Binding
from vdexserver.lom.profiles import Profile, get_profile, profile_ids
from vdexserver.model.addresses import Addresses
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary


class ValueElements(NamedTuple):
    source: str
    xml: str


def source_in_profile(catalogue: Catalogue, vocabulary: Vocabulary, profile: Profile) -> str | None:
    """The source by which the profile knows a pick-list. NL-LOM cites IEEE's lists by URLs of its own."""
    for rule in profile.vocabularies.get(vocabulary.settings.elements[0], ()):
        if (found := catalogue.sources.find(rule.source)) and vocabulary in found.vocabularies:
            return rule.source
    return None


def value_elements(
    catalogue: Catalogue,
    vocabulary: Vocabulary,
    terms: Sequence[Term],
    profile: Profile,
    binding: Binding,
    addresses: Addresses,
) -> ValueElements:
    number = vocabulary.settings.elements[0]
    profiles = (profile, *map(get_profile, profile_ids()))
    name = next((each.elements[number].name for each in profiles if number in each.elements), "vocabulary")
    source = source_in_profile(catalogue, vocabulary, profile) or addresses.source(vocabulary)
    xml = binding.document(binding.value(name, source, vocabulary.value(term)) for term in terms)
    return ValueElements(source, xml)
