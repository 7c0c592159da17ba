"""What a LOM element says, in the plain terms of Dublin Core and schema.org."""

from functools import lru_cache
from typing import NamedTuple

from vdexserver.lom.transform.items import Item, Text
from vdexserver.lom.transform.losses import Losses, excerpt, named
from vdexserver.lom.transform.schema_types import as_language
from vdexserver.lom.transform.terms import Terms
from vdexserver.lom.transform.times import FIT_TIME, time_of
from vdexserver.lom.transform.vcards import read_vcard
from vdexserver.model.languages import NOT_LANGUAGES, normalise_language, standard_tag
from vdexserver.model.messages import Message
from vdexserver.model.text import is_absolute_uri, words


class Value(NamedTuple):
    """A text, a name, a date or a term. A term's text is its caption."""

    text: str
    language: str | None = None
    uri: str | None = None
    code: str | None = None
    source: str | None = None  # as the record cites it
    scheme: str | None = None  # the URL of the source
    agent: str | None = None  # Person or Organization


class Values:
    """Reads the items of one record, and remembers which of them were taken."""

    def __init__(self, root: Item, terms: Terms, losses: Losses) -> None:
        self.taken: set[Item] = set()
        self._terms = terms
        self._losses = losses
        self._language = next((item.text for item in root.find("3.4") + root.find("1.3") if item.text), None)
        self._known: dict[Item, list[Value]] = {}

    def of(self, item: Item) -> list[Value]:
        if item not in self._known:
            self._known[item] = self._read(item)
        return self._known[item]

    def _read(self, item: Item) -> list[Value]:
        kind = item.element.type
        if kind in FIT_TIME:
            return self._time(item)
        if kind == "vcard":
            return self._agent(item)
        if kind == "vocabulary":
            return self._pick(item)
        if item.element.name == "taxonPath":
            return self._taxon(item)
        self.taken.add(item)
        if kind == "langstring":
            return [self._string(item, text) for text in item.texts if text.text]
        return [Value(item.text)] if item.text else []

    def _string(self, item: Item, text: Text) -> Value:
        tag = _tag(text.language)
        if text.language and not tag and not as_language(text.language):
            self._losses.bad_language(item, text.language)
        return Value(text.text, tag)

    def _time(self, item: Item) -> list[Value]:
        time = time_of(item)
        fitted = time and FIT_TIME[item.element.type](time.text)
        if not (time and fitted):
            return []
        self.taken.add(time)
        # ISO 8601 does without the fraction of a second that IEEE's pattern adds.
        return [Value(fitted if "." in time.text else fitted.replace(".0", ""))]

    def _agent(self, item: Item) -> list[Value]:
        agent = read_vcard(item.text)
        if not agent.name:
            return []
        self.taken.add(item)
        if agent.other_properties:
            message = Message(
                "{form} holds only the name from a vCard, so this is left out: {properties}.",
                form=self._losses.form,
                properties=excerpt([", ".join(agent.other_properties)]),
            )
            self._losses.left_out(item.element, item.line, message)
        return [Value(agent.name, agent="Organization" if agent.is_organization else "Person")]

    def _pick(self, item: Item) -> list[Value]:
        source, code = item.text_of("source"), item.text_of("value")
        if not code:
            return []
        self.taken.add(item)
        term = self._terms.find(source, code, item.element.number, self._language)
        if term is None:
            return [self._unknown(item, source, code, Text(""))]
        return [
            Value(term.caption.text, _tag(term.caption.language), term.uri, term.code, source, term.scheme)
        ]

    def _taxon(self, path: Item) -> list[Value]:
        """Give the term in which a path ends. The taxons above it follow from its URI, if it has one."""
        taxons = [child for child in path.children if child.element.name == "taxon" and child.has_text()]
        if not taxons:
            return []
        source, code, entry = path.text_of("source"), taxons[-1].text_of("id"), taxons[-1].child("entry")
        entries = [text for text in entry.texts if text.text] if entry else []
        caption = entries[0] if entries else Text("")
        value = self._known_taxon(path, source, code, caption) or self._unknown(path, source, code, caption)
        self.taken.update([path] if value.uri else filter(None, (path.child("source"), taxons[-1])))
        if entry and len(entries) > 1:
            self._losses.one_too_many(Item(entry.element, entry.line, [], entries[1:]))
        return [value]

    def _known_taxon(self, path: Item, source: str, code: str, entry: Text) -> Value | None:
        language = entry.language if _tag(entry.language) else self._language
        term = self._terms.find(source, code, path.element.number, language)
        if term is None:
            return None
        caption = term.caption if term.is_translated or not entry.text else entry
        if entry.text and entry.text != caption.text and words(entry.text) != words(caption.text):
            message = Message(
                "The entry {entry!r} is replaced by {caption!r}, the caption of the term {code!r}.",
                entry=excerpt([entry.text]),
                caption=excerpt([caption.text]),
                code=excerpt([code]),
            )
            self._losses.rewritten(path.element, path.line, message)
        return Value(caption.text, _tag(caption.language), term.uri, term.code, source, term.scheme)

    def _unknown(self, item: Item, source: str, code: str, caption: Text) -> Value:
        """Give a term that no vocabulary here has, as far as the record describes it."""
        uri = code if is_absolute_uri(code) else None
        if uri is None:
            message = Message(
                "No vocabulary here has the term {code!r} of {source!r}, so {element} goes without its URI.",
                code=excerpt([code or caption.text]),
                source=excerpt([source]),
                element=named(item.element),
            )
            self._losses.left_out(item.element, item.line, message)
        return Value(caption.text or code, _tag(caption.language), uri, code or None, source or None)


@lru_cache(256)
def _tag(language: str | None) -> str | None:
    """Give the BCP 47 tag of a text's language, if it is in one."""
    tag = normalise_language(language) if language else None
    return standard_tag(tag) if tag and tag not in NOT_LANGUAGES else None
