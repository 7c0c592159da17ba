"""The classifications that a record already has, as far as they bear on new ones."""

from typing import NamedTuple

from vdexserver.lom.check.lookup import Lookup
from vdexserver.lom.check.spelling import captions_of, with_caption, with_identifier
from vdexserver.lom.choices import ChosenPath
from vdexserver.lom.profile_rules import PURPOSE, TAXON_PATH, TAXON_SOURCE
from vdexserver.lom.records.fields import Field
from vdexserver.lom.records.reader import Record
from vdexserver.model.term import Term
from vdexserver.model.text import clean
from vdexserver.model.vocabulary import Vocabulary

_CLASSIFICATION, _TAXON = "9", "9.2.2"


class ExistingPath(NamedTuple):
    purpose: str | None
    sources: list[str]  # as written, in each language
    vocabularies: list[Vocabulary]  # those that its source may mean
    taxons: list[Field]

    @property
    def captions(self) -> list[str]:
        """The entries as the record has them, and the id for a taxon that has none."""
        return [taxon.text_of("entry") or taxon.text_of("id") for taxon in self.taxons]

    def is_from(self, vocabulary: Vocabulary) -> bool:
        """Tell whether its source means a vocabulary, however that is spelt.

        A cartridge has no sources, so there the id and the entry of its last taxon must both fit.
        """
        if self.sources or not self.taxons:
            names = (vocabulary.source, *vocabulary.names.values())
            return vocabulary in self.vocabularies or any(name in self.sources for name in names)
        last = self.taxons[-1]
        term = vocabulary.find(last.text_of("id"))
        return term is not None and last.text_of("entry") in (*captions_of(term), vocabulary.value(term))


class _Classification(NamedTuple):
    field: Field
    purpose: str | None
    paths: list[ExistingPath]


class Existing:
    """Reads a record that was reviewed, so that the purpose "disciplina" is known to mean `discipline`."""

    def __init__(self, record: Record, lookup: Lookup) -> None:
        self._lookup, self._dialect = lookup, record.dialect
        self._classifications = [self._read(field) for field in record.root.find(_CLASSIFICATION)]
        self.paths = [path for classification in self._classifications for path in classification.paths]

    def has(self, chosen: ChosenPath) -> bool:
        """Tell whether a path is there already, even if it leaves out ancestors or is spelt otherwise."""
        return any(
            path.is_from(chosen.vocabulary) and _leads_to(path, chosen) and self._serves(path, chosen)
            for path in self.paths
        )

    def home_for(self, chosen: ChosenPath, *, per_source: bool) -> Field | None:
        """Find the classification that a new path joins: the first with its purpose, and maybe its source."""
        for field, purpose, paths in self._classifications:
            shares_source = not paths or any(path.is_from(chosen.vocabulary) for path in paths)
            if purpose == chosen.purpose and (shares_source or not per_source):
                return field
        return None

    def _serves(self, path: ExistingPath, chosen: ChosenPath) -> bool:
        """Tell whether a path has the chosen purpose, or would have it once the record is repaired."""
        if path.purpose == chosen.purpose:
            return True
        # Under a purpose that has no taxonomy of its own, such as `prerequisite`, it says something else.
        is_astray = path.purpose is None or self._lookup.has_taxonomy(path.purpose, beside=chosen.vocabulary)
        return is_astray and chosen.purpose == chosen.vocabulary.settings.purpose

    def _read(self, classification: Field) -> _Classification:
        stated = classification.child("purpose")
        purpose = (stated.meaning or None) if stated else None
        twin = self._dialect.twin(PURPOSE, purpose or "")
        purpose = twin.token if twin and twin.token else purpose
        paths = [self._read_path(path, purpose) for path in classification.find(TAXON_PATH)]
        return _Classification(classification, purpose, paths)

    def _read_path(self, path: Field, purpose: str | None) -> ExistingPath:
        source = path.child("source")
        sources = [clean(string.text) for string in source.strings] if source else []
        vocabularies = [
            vocabulary for text in sources for vocabulary in self._lookup.serving(text, TAXON_SOURCE)
        ]
        return ExistingPath(purpose, sources, vocabularies, path.find(_TAXON))


def _leads_to(path: ExistingPath, chosen: ChosenPath) -> bool:
    """Tell whether a path ends in the chosen term. Any way there will do, unless one was asked for."""
    steps = [_terms_meant(taxon, chosen.vocabulary) for taxon in path.taxons]
    if not steps or chosen.terms[-1] not in steps[-1]:
        return False
    return not chosen.is_exact or all(step & set(chosen.terms) for step in steps)


def _terms_meant(taxon: Field, vocabulary: Vocabulary) -> set[Term]:
    """Find the terms that a taxon may stand for: by its id, or lacking that by its entry."""
    identifier, entry = taxon.text_of("id"), taxon.text_of("entry")
    if term := vocabulary.find(identifier or entry):
        return {term}
    return set(with_identifier(vocabulary, identifier) if identifier else with_caption(vocabulary, entry))
