"""Writing a vocabulary as VDEX."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from vdexserver.formats.safe_xml import escape, quoted
from vdexserver.formats.vdex.identifiers import valid_identifier
from vdexserver.formats.vdex.own_attributes import own_attributes
from vdexserver.formats.vdex.profiles import FORBIDDEN, NAMESPACE, OWN_NAMESPACE, Feature
from vdexserver.model.document import TOP_LEVEL, Label, Relationship, Texts
from vdexserver.model.languages import UNDETERMINED, pick_text
from vdexserver.model.mappings import mapping_links
from vdexserver.model.relationships import EQUIVALENCES, ISO_2788, ISO_5964
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary

_ISO_2788_TYPES = ("BT", "NT", "RT", "TT", "USE", "UF")
# The schema demands a source for every type.
_TYPE_SOURCES = {
    **dict.fromkeys(_ISO_2788_TYPES, ISO_2788),
    **dict.fromkeys((*EQUIVALENCES, "singleToMultiple", "nonExact"), ISO_5964),
    **dict.fromkeys(("broadMatch", "narrowMatch"), "http://www.w3.org/2004/02/skos/core"),
    **dict.fromkeys(("isReplacedBy", "replaces"), "http://purl.org/dc/terms/"),
}
_OTHER_TYPES = "urn:vdexserver:relationship"


class _Tag(NamedTuple):
    """The start or the end of a `<term>`, still to be written."""

    position: int  # in the vocabulary's nesting
    indent: str
    inherited_order: bool
    is_end: bool = False


def write_vdex(vocabulary: Vocabulary, language: str | None = None) -> bytes:
    """Write a vocabulary in all its languages, or in one.

    The profile is the file's own if the content keeps to it, and else lax.
    """
    return "\n".join(_Writer(vocabulary, language).lines()).encode()


class _Writer:
    def __init__(self, vocabulary: Vocabulary, language: str | None) -> None:
        self.vocabulary = vocabulary
        self.language = language
        self.used: set[Feature] = set()
        self.uses_own_namespace = False
        # Without a language on the root, a text that has none reads back as it was.
        undetermined = any(UNDETERMINED in term.captions for term in vocabulary.terms.values())
        self.root_language = UNDETERMINED if undetermined else language or vocabulary.default_language

    def lines(self) -> list[str]:
        vocabulary = self.vocabulary
        body = list(self.bag("vocabName", self.labels(vocabulary.names), "  "))
        if vocabulary.identifier:
            registered = ""
            if vocabulary.is_registered:
                registered = ' isRegistered="true"'
                self.used.add("isRegistered")
            body.append(f"  <vocabIdentifier{registered}>{escape(vocabulary.identifier)}</vocabIdentifier>")
        body += self.terms()
        for relationship in (*vocabulary.relationships, *_mapping_relationships(vocabulary)):
            self.used.add("relationships")
            body += _relationship(relationship)
        body += (f"  {xml}" for xml in vocabulary.metadata + vocabulary.extensions)
        return ['<?xml version="1.0" encoding="UTF-8"?>', self.root(), *body, "</vdex>", ""]

    def root(self) -> str:
        vocabulary = self.vocabulary
        profile = vocabulary.profile_type
        attributes = {
            "xmlns": NAMESPACE,
            "profileType": profile if profile in FORBIDDEN and not FORBIDDEN[profile] & self.used else "lax",
            "orderSignificant": str(vocabulary.order_significant).lower(),
        }
        if self.root_language != UNDETERMINED:
            attributes["language"] = self.root_language
        is_original = self.language == vocabulary.default_language and len(vocabulary.languages) > 1
        own = {
            "excerpt": "true" if vocabulary.excerpt else None,
            "original": "true" if is_original else None,
            "direction": "standard" if vocabulary.settings.reverse_relationships else None,
            "colons": "encoded" if vocabulary.colons_encoded else None,
            "uri": vocabulary.uri,
            "source": vocabulary.stated_source,
        }
        if self.uses_own_namespace or any(own.values()):
            attributes["xmlns:vs"] = OWN_NAMESPACE
        return f"<vdex{_attributes(attributes)}{_attributes(own, 'vs:')}>"

    def terms(self) -> Iterator[str]:
        nesting = self.vocabulary.nesting
        nested: dict[int, list[int]] = {}
        for position, (_, parent) in enumerate(nesting):
            nested.setdefault(parent, []).append(position)
        if len(nested) > 1:
            self.used.add("nested terms")
        pending = [
            _Tag(top, "  ", self.vocabulary.order_significant) for top in reversed(nested.get(TOP_LEVEL, []))
        ]
        while pending:
            tag = pending.pop()
            term, _ = nesting[tag.position]
            inner = tag.indent + "  "
            if tag.is_end:
                yield from (inner + xml for xml in term.extensions)
                yield f"{tag.indent}</term>"
                continue
            ordered = term.order_significant if term.narrower else tag.inherited_order
            yield f"{tag.indent}<term{self.term_attributes(term, ordered != tag.inherited_order)}>"
            yield from self.term_content(term, inner)
            pending.append(tag._replace(is_end=True))
            pending += [_Tag(child, inner, ordered) for child in reversed(nested.get(tag.position, []))]

    def term_attributes(self, term: Term, order_differs: bool) -> str:
        written = "" if term.valid_index and not term.retired else ' validIndex="false"'
        if order_differs:
            written += f' orderSignificant="{str(term.order_significant).lower()}"'
            self.used.add("orderSignificant on a term")
        own = own_attributes(term, self.in_this_file(term.hidden_labels))
        self.uses_own_namespace |= bool(own)
        return written + _attributes(own, "vs:")

    def in_this_file(self, labels: Iterable[Label]) -> list[Label]:
        """Choose the labels of this file's language. The default language takes those that have no file."""
        if self.language is None:
            return list(labels)
        languages, default = self.vocabulary.languages, self.vocabulary.default_language
        return [
            label
            for label in labels
            if self.language == (label.language if label.language in languages else default)
        ]

    def term_content(self, term: Term, indent: str) -> Iterator[str]:
        identifier = term.id.replace(":", "%3A") if self.vocabulary.colons_encoded else term.id
        yield f"{indent}<termIdentifier>{escape(identifier)}</termIdentifier>"
        captions = self.labels(term.captions)
        others = self.in_this_file(term.other_captions)
        count = len(captions) + len(others)
        if count != 1:
            self.used.add("captions in several languages" if count else "terms without a caption")
        yield from self.bag("caption", captions, indent, others)
        yield from self.bag("description", self.labels(term.descriptions), indent)
        for media in term.media:
            self.used.add("media descriptors")
            yield f"{indent}<mediaDescriptor>"
            yield f"{indent}  <mediaLocator>{escape(media.locator)}</mediaLocator>"
            yield from self.bag("interpretationNote", self.labels(media.notes), indent + "  ")
            yield f"{indent}</mediaDescriptor>"
        yield from (indent + xml for xml in term.metadata)

    def labels(self, texts: Texts) -> list[Label]:
        if self.language is None:
            return [Label(text, language) for language, text in texts.items()]
        chosen = pick_text(texts, self.language, self.vocabulary.default_language)
        return [Label(*chosen)] if chosen else []

    def bag(
        self, name: str, labels: Sequence[Label], indent: str, alternatives: Sequence[Label] = ()
    ) -> Iterable[str]:
        if labels or alternatives:
            yield f"{indent}<{name}>"
            for position, (text, language) in enumerate((*labels, *alternatives)):
                attribute = "" if language == UNDETERMINED else f' language="{language}"'
                if position >= len(labels):
                    attribute += f' xmlns:vs="{OWN_NAMESPACE}" vs:alternative="true"'
                yield f"{indent}  <langstring{attribute}>{escape(text)}</langstring>"
            yield f"{indent}</{name}>"


def _attributes(values: Mapping[str, str | None], prefix: str = "") -> str:
    return "".join(f" {prefix}{name}={quoted(value)}" for name, value in values.items() if value)


def _mapping_relationships(vocabulary: Vocabulary) -> Iterator[Relationship]:
    """Yield a relationship for each mapping that was not read from one."""
    for term in vocabulary.terms.values():
        for link in mapping_links(term) if term.mappings else ():
            target = valid_identifier(link.target)
            yield Relationship(
                valid_identifier(term.id), target, link.type, target_vocabulary=link.vocabulary
            )


def _type_source(relationship: Relationship) -> str:
    """Give the list that a relationship's type is from: as stated, but ISO 2788 only for its own types."""
    stated = relationship.type_source
    if stated and (stated != ISO_2788 or relationship.type in _ISO_2788_TYPES):
        return stated
    return _TYPE_SOURCES.get(relationship.type, _OTHER_TYPES)


def _relationship(relationship: Relationship) -> Iterator[str]:
    yield "  <relationship>"
    if relationship.identifier:
        yield f"    <relationshipIdentifier>{escape(relationship.identifier)}</relationshipIdentifier>"
    for name, term, vocabulary in (
        ("sourceTerm", relationship.source, relationship.source_vocabulary),
        ("targetTerm", relationship.target, relationship.target_vocabulary),
    ):
        attribute = f" vocabularyIdentifier={quoted(vocabulary)}" if vocabulary else ""
        yield f"    <{name}{attribute}>{escape(term)}</{name}>"
    if relationship.type:
        source = _type_source(relationship)
        yield f"    <relationshipType source={quoted(source)}>{escape(relationship.type)}</relationshipType>"
    yield from (f"    {xml}" for xml in relationship.metadata)
    yield "  </relationship>"
