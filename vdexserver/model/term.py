"""A term, with what all its files say about it."""

from dataclasses import dataclass
from typing import NamedTuple

from vdexserver.model.document import Label, Media, StatedMapping, Texts
from vdexserver.model.text import is_absolute_uri


class Link(NamedTuple):
    """A relationship that is neither hierarchy, `related` nor `use`."""

    type: str
    target: str
    local: bool  # whether the target is a term of this vocabulary
    vocabulary: str | None = None  # the target's vocabularyIdentifier


@dataclass(slots=True, eq=False, repr=False)
class Term:
    """One term. It is filled in while its vocabulary is built, and never changed after."""

    id: str
    segment: str  # the identifier as it stands in a URL
    captions: Texts
    descriptions: Texts
    other_captions: tuple[Label, ...] = ()
    valid_index: bool = True
    order_significant: bool = False  # of its children
    media: tuple[Media, ...] = ()
    metadata: tuple[str, ...] = ()
    extensions: tuple[str, ...] = ()
    uri: str | None = None  # the one that its owner gave it
    notations: tuple[str, ...] = ()
    hidden_labels: tuple[Label, ...] = ()  # searched, and never shown
    mappings: tuple[StatedMapping, ...] = ()  # Catalogue.mappings adds those that others state
    retired: bool = False
    selectable: bool = True  # false for headings, and for non-preferred and retired terms
    broader: tuple["Term", ...] = ()
    narrower: tuple["Term", ...] = ()  # in file order; Vocabulary.children gives the order to show
    related: tuple["Term", ...] = ()
    use: tuple["Term", ...] = ()  # the preferred terms, where this one is not
    used_for: tuple["Term", ...] = ()
    links: tuple[Link, ...] = ()
    scopes: frozenset[str] = frozenset()

    def alt_labels(self) -> list[Label]:
        """List the second captions, and the captions of the non-preferred terms that point here."""
        labels = list(self.other_captions)
        for other in self.used_for:
            labels += (Label(text, language) for language, text in other.captions.items())
        return [label for label in dict.fromkeys(labels) if self.captions.get(label.language) != label.text]

    def codes(self) -> tuple[str, ...]:
        """Give what SKOS calls the term's notations: its owner's, or else an identifier that is no URI."""
        if self.notations or self.uri or is_absolute_uri(self.id):
            return self.notations
        return (self.id,)

    def __repr__(self) -> str:
        return f"Term({self.id!r})"


Path = tuple[Term, ...]
