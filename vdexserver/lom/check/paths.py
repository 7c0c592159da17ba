"""What a record's taxonPaths were found to cite."""

from dataclasses import dataclass, field
from typing import NamedTuple

from vdexserver.lom.records.fields import Field
from vdexserver.model.term import Path, Term
from vdexserver.model.vocabulary import Vocabulary


class Step(NamedTuple):
    """A taxon, with the term that it was found to be."""

    taxon: Field
    vocabulary: Vocabulary
    term: Term

    def is_above(self, other: "Step") -> bool:
        """Tell whether this term is an ancestor of the other."""
        if self.term in other.term.broader:
            return True
        if self.term is other.term or self.vocabulary is not other.vocabulary:
            return False
        return bool(self.vocabulary.hierarchy.paths(other.term, 1, {self.term}))


class NewPath(NamedTuple):
    """A path that a migration writes."""

    vocabulary: Vocabulary
    terms: Path
    purpose: str  # empty where none is known


@dataclass(slots=True, eq=False)
class CheckedPath:
    """One taxonPath. The checks fill it in."""

    element: Field
    language: str | None  # of its entries, else of the record
    taxons: list[Field]  # less the empty ones
    steps: list[Step] = field(default_factory=list)  # those whose terms are known
    is_certain: bool = True  # false where an entry names another term than its id
    vocabularies: tuple[Vocabulary, ...] = ()  # that it is from, as far as that is known
    purpose: str = ""  # under which it stands after a repair; empty where that is not known
    replacements: dict[Field, NewPath] = field(default_factory=dict)  # what a migration writes, by taxon
    kept: set[Field] = field(default_factory=set)  # the taxons that it leaves behind, if it leaves any

    @property
    def is_whole(self) -> bool:
        """Whether all its terms are known."""
        return len(self.steps) == len(self.taxons)

    @property
    def last(self) -> Step | None:
        """Its last taxon, if that term is known."""
        return self.steps[-1] if self.steps and self.steps[-1].taxon is self.taxons[-1] else None

    @property
    def stays(self) -> bool:
        """Whether anything of it is left after a migration."""
        return bool(self.kept) or not self.replacements

    @property
    def source(self) -> str:
        """Its source, the same however the record spells it."""
        return source_of(self.vocabularies[0]) if self.vocabularies else self.element.text_of("source")


def source_of(vocabulary: Vocabulary) -> str:
    """Give what the files of one source have in common."""
    return vocabulary.source or vocabulary.id
