"""Writing a vocabulary as VDEX."""

from collections.abc import Iterable, Iterator, Sequence

from vdexserver.formats.safe_xml import escape, quoted
from vdexserver.formats.vdex.profiles import FORBIDDEN, NAMESPACE, OWN_NAMESPACE, Feature
from vdexserver.model.document import TOP_LEVEL, Label, Relationship, Texts
from vdexserver.model.languages import UNDETERMINED, pick_text
from vdexserver.model.relationships import EQUIVALENCES, ISO_2788, ISO_5964
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary


def write_vdex(vocabulary: Vocabulary, language: str | None = None) -> bytes:
    """All languages, or one. The profile is the file's own if the content keeps to it, else lax."""
    return "\n".join(_Writer(vocabulary, language).lines()).encode()


class _Writer:
    def __init__(self, vocabulary: Vocabulary, language: str | None) -> None:
        self.vocabulary = vocabulary
        self.language = language
        self.used: set[Feature] = set()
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
        for relationship in vocabulary.relationships:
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
        if vocabulary.excerpt:
            attributes |= {"xmlns:vs": OWN_NAMESPACE, "vs:excerpt": "true"}
        if self.language == vocabulary.default_language and len(vocabulary.languages) > 1:
            attributes |= {"xmlns:vs": OWN_NAMESPACE, "vs:original": "true"}
        if vocabulary.settings.reverse_relationships:
            attributes |= {"xmlns:vs": OWN_NAMESPACE, "vs:direction": "standard"}
        if vocabulary.colons_encoded:
            attributes |= {"xmlns:vs": OWN_NAMESPACE, "vs:colons": "encoded"}
        return f"<vdex {' '.join(f'{name}={quoted(value)}' for name, value in attributes.items())}>"

    def terms(self) -> Iterator[str]:
        nesting = self.vocabulary.nesting
        nested: dict[int, list[int]] = {}
        for index, (_, parent) in enumerate(nesting):
            nested.setdefault(parent, []).append(index)
        if len(nested) > 1:
            self.used.add("nested terms")
        ordered = self.vocabulary.order_significant
        pending = [(index, "  ", ordered, False) for index in reversed(nested.get(TOP_LEVEL, []))]
        while pending:
            index, indent, ordered, closing = pending.pop()
            term = nesting[index][0]
            if closing:
                yield from (f"{indent}  {xml}" for xml in term.extensions)
                yield f"{indent}</term>"
                continue
            attributes = "" if term.valid_index else ' validIndex="false"'
            if term.narrower and term.order_significant != ordered:
                ordered = term.order_significant
                attributes += f' orderSignificant="{str(ordered).lower()}"'
                self.used.add("orderSignificant on a term")
            yield f"{indent}<term{attributes}>"
            yield from self.term_content(term, indent + "  ")
            pending.append((index, indent, ordered, True))
            pending += [(child, indent + "  ", ordered, False) for child in reversed(nested.get(index, []))]

    def term_content(self, term: Term, indent: str) -> Iterator[str]:
        identifier = term.id.replace(":", "%3A") if self.vocabulary.colons_encoded else term.id
        yield f"{indent}<termIdentifier>{escape(identifier)}</termIdentifier>"
        captions = self.labels(term.captions)
        others = [each for each in term.other_captions if self.language in (None, each.language)]
        if (count := len(captions + others)) != 1:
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
        found = pick_text(texts, self.language, self.vocabulary.default_language)
        return [Label(*found)] if found else []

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
        # The schema demands a source.
        source = relationship.type_source or (ISO_5964 if relationship.type in EQUIVALENCES else ISO_2788)
        yield f"    <relationshipType source={quoted(source)}>{escape(relationship.type)}</relationshipType>"
    yield from (f"    {xml}" for xml in relationship.metadata)
    yield "  </relationship>"
