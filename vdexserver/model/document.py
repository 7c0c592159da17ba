"""What one vocabulary file says, before it is interpreted. Every reader gives a Document."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from vdexserver.model.findings import Finding
from vdexserver.model.languages import UNDETERMINED

# Language to text. UNDETERMINED stands for "the file's language", which grouping decides.
Texts = dict[str, str]

TOP_LEVEL = -1


class Label(NamedTuple):
    text: str
    language: str


class Media(NamedTuple):
    locator: str
    notes: Texts


MappingType = Literal["exact", "close", "broad", "narrow", "related", "replaced-by", "replaces"]


class StatedMapping(NamedTuple):
    """A link to a term that may lie in another vocabulary, as a file states it."""

    type: MappingType
    source: str | None  # the target's vocabulary; None where `id` is a URI, or a term of this vocabulary
    id: str
    purpose: str | None = None  # the target's LOM 9.1 purpose, where the file says it


@dataclass(slots=True)
class TermEntry:
    """One `<term>` element. An identifier that is repeated has several."""

    id: str
    captions: Texts
    parent: int = TOP_LEVEL  # the index of the entry that this one is nested in
    line: int | None = None
    descriptions: Texts = field(default_factory=dict)
    other_captions: tuple[Label, ...] = ()  # where one language comes twice
    valid_index: bool = True
    order_significant: bool | None = None  # None: as the enclosing element
    media: tuple[Media, ...] = ()
    metadata: tuple[str, ...] = ()  # `<metadata>` elements, as XML
    extensions: tuple[str, ...] = ()  # elements of other namespaces, as XML
    uri: str | None = None  # the one that its owner gave it
    notations: tuple[str, ...] = ()
    hidden_labels: tuple[Label, ...] = ()  # searched, and never shown
    mappings: tuple[StatedMapping, ...] = ()
    retired: bool = False


class Relationship(NamedTuple):
    source: str
    target: str
    type: str
    type_source: str | None = None
    source_vocabulary: str | None = None
    target_vocabulary: str | None = None
    identifier: str | None = None
    metadata: tuple[str, ...] = ()
    line: int | None = None

    @property
    def statement(self) -> tuple[str, str, str]:
        """The two terms and the type, which is what language files must agree on."""
        return self.source, self.target, self.type

    @property
    def identity(self) -> tuple[str | None, ...]:
        """Everything that tells it from another relationship, wherever it is written."""
        return *self.statement, self.type_source, self.source_vocabulary, self.target_vocabulary


@dataclass(slots=True)
class Document:
    file: str
    entries: list[TermEntry] = field(default_factory=list)  # a parent comes before its children
    relationships: list[Relationship] = field(default_factory=list)
    names: Texts = field(default_factory=dict)
    identifier: str | None = None
    uri: str | None = None  # of the concept scheme, as its owner gave it
    source: str | None = None  # what records cite, where the file says that it is not the identifier
    term_id: str | None = None  # the rule that gives identifiers, unless the settings name one
    is_registered: bool = False
    language: str = UNDETERMINED
    profile_type: str = "lax"
    order_significant: bool = False
    metadata: tuple[str, ...] = ()
    extensions: tuple[str, ...] = ()
    notes: Texts = field(default_factory=dict)  # Dublin Core descriptions among the metadata
    origin: str | None = None  # the Dublin Core source among the metadata
    excerpt: bool = False
    original: bool = False  # of several language files that we wrote, the default language's
    standard_direction: bool = False  # written by us, so `reverse_relationships` is already applied
    colons_encoded: bool = False  # `%3A` in its identifiers stands for a colon, which anyURI may refuse
    line: int | None = None
    findings: list[Finding] = field(default_factory=list)

    def relabel(self, old: str, new: str) -> None:
        """Move every text from one language to another."""
        if old == new:
            return
        _relabel(self.names, old, new)
        for entry in self.entries:
            if displaced := _relabel(entry.captions, old, new):
                entry.other_captions += (Label(displaced, new),)
            if entry.descriptions:
                _relabel(entry.descriptions, old, new)
            if entry.other_captions:
                entry.other_captions = _relabelled(entry.other_captions, old, new)
            if entry.hidden_labels:
                entry.hidden_labels = _relabelled(entry.hidden_labels, old, new)
            for media in entry.media:
                _relabel(media.notes, old, new)


def _relabelled(labels: tuple[Label, ...], old: str, new: str) -> tuple[Label, ...]:
    return tuple(Label(text, new if language == old else language) for text, language in labels)


def _relabel(texts: Texts, old: str, new: str) -> str | None:
    """Move a text to another language. Give it back if another text already stands there."""
    text = texts.pop(old, None)
    return text if text is not None and texts.setdefault(new, text) != text else None
