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
    """Find the source by which a profile knows a pick-list. NL-LOM has its own URLs for IEEE's lists."""
    for rule in profile.vocabularies.get(vocabulary.settings.elements[0], ()):
        source = catalogue.sources.find(rule.source)
        if source and vocabulary in source.vocabularies:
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
    """Write one element for each of a pick-list's terms, with the source that the profile wants."""
    name = _element_name(vocabulary.settings.elements[0], profile)
    source = source_in_profile(catalogue, vocabulary, profile) or addresses.source(vocabulary)
    xml = binding.document(binding.value(name, source, vocabulary.value(term)) for term in terms)
    return ValueElements(source, xml)


def _element_name(number: str, preferred: Profile) -> str:
    """Name an element by its number. Some, such as 5.12, exist only in another profile."""
    for profile in (preferred, *map(get_profile, profile_ids())):
        if number in profile.elements:
            return profile.elements[number].name
    return "vocabulary"
