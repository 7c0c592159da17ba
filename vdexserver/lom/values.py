"""Writing a pick-list's terms as the LOM elements that hold a source and a value."""

from collections.abc import Sequence
from typing import NamedTuple

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.lom.bindings import Binding
from vdexserver.lom.dialects import PLAIN, Dialect, Pair
from vdexserver.lom.profiles import Profile, all_profiles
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
    dialect: Dialect = PLAIN,
) -> ValueElements:
    """Write one element for each of a pick-list's terms, with the source that the profile wants."""
    number = vocabulary.settings.elements[0]
    source = source_in_profile(catalogue, vocabulary, profile) or addresses.source(vocabulary)
    tokens = map(vocabulary.value, terms)
    pairs = (dialect.spell(number, source, token) or Pair(source, token) for token in tokens)
    xml = binding.document(binding.value(_element_name(number, profile), *pair) for pair in pairs)
    return ValueElements(source, xml)


def _element_name(number: str, preferred: Profile) -> str:
    """Name an element by its number. Some, such as 5.12, exist only in another profile."""
    for profile in (preferred, *all_profiles().values()):
        if number in profile.elements:
            return profile.elements[number].name
    return "vocabulary"
