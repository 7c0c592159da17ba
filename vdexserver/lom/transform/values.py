"""What a LOM element says, in the plain terms of Dublin Core and schema.org."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.catalogue.sources import serves
from vdexserver.lom.dialects import Dialect
from vdexserver.lom.licences import Licence, licences_in
from vdexserver.lom.times import as_iso_date, as_iso_duration
from vdexserver.lom.transform.datatypes import as_language, as_language_tag, time_of
from vdexserver.lom.transform.items import Item, ItemText
from vdexserver.lom.transform.losses import Losses, excerpt, named
from vdexserver.lom.transform.vcards import read_vcard
from vdexserver.model.languages import closest_language, normalise_language
from vdexserver.model.messages import Message
from vdexserver.model.term import Term
from vdexserver.model.text import clean, is_absolute_uri, words
from vdexserver.model.vocabulary import Vocabulary

_KEPT = 1024
_ISO_TIMES = {"datetime": as_iso_date, "duration": as_iso_duration}
_NO_LANGUAGE = re.compile(r"x-|(und|none)$", re.IGNORECASE)
_RIGHTS = "6"
# 6.2 may also say "yes", "unknown" or "not appropriate", which are no licences.
_OTHER_LICENCE = re.compile(r"licen[cst]|public domain|creative commons", re.IGNORECASE)


class Value(NamedTuple):
    """A text, a name, a date or a term. A term's text is its caption."""

    text: str
    language: str | None = None
    uri: str | None = None
    code: str | None = None  # as a record should write it
    source: str | None = None  # as the record cites it
    scheme: str | None = None  # the URL of the source, or its name where it has none that others can reach
    agent: str | None = None  # Person or Organization


class KnownTerm(NamedTuple):
    value: Value
    is_translated: bool  # whether the caption is in the language that was asked for


class Meanings:
    """Looks up terms, names and licences for one run. Records repeat themselves, so the answers are kept."""

    def __init__(self, catalogue: Catalogue, base_url: str | None) -> None:
        self._sources = catalogue.sources
        self._addresses = catalogue.settings.addresses(base_url).for_records()
        self._vocabularies = lru_cache(_KEPT)(self._serving)
        self.find = lru_cache(_KEPT)(self._find)
        self.citable = lru_cache(_KEPT)(self._citable)
        self.agent = lru_cache(_KEPT)(read_vcard)
        self.licences = lru_cache(_KEPT)(licences_in)

    def respell_local_sources(self, parent: Item, losses: Losses) -> None:
        """Cite by its name each vocabulary of this server that a record cites at a loopback address."""
        for item in parent.children:
            if item.children:
                self.respell_local_sources(item, losses)
            elif item.element.name == "source" and not self.citable(item.text):
                for vocabulary in self._vocabularies(item.text, parent.element.number)[:1]:
                    name = self._addresses.source(vocabulary)
                    losses.respelt(item, item.text, name)
                    item.texts[0] = ItemText(name, item.texts[0].language)

    def _find(self, source: str, code: str, element: str, language: str | None) -> KnownTerm | None:
        for vocabulary in self._vocabularies(source, element):
            if term := _term(vocabulary, clean(code)):
                wanted = normalise_language(language or "")
                caption, its_language = vocabulary.caption(term, vocabulary.language(language))
                value = Value(
                    caption,
                    _tag(its_language),
                    uri=self._citable(self._addresses.term_uri(vocabulary, term)),
                    code=vocabulary.value(term),
                    source=self._citable(source) or self._addresses.source(vocabulary),
                    scheme=self._addresses.source_url(vocabulary),
                )
                return KnownTerm(value, bool(wanted and closest_language(wanted, term.captions)))
        return None

    def _citable(self, text: str) -> str | None:
        """Give a text, unless it is empty or an address that only this machine can reach."""
        return text if text and self._addresses.may_cite(text) else None

    def _serving(self, spelling: str, element: str) -> list[Vocabulary]:
        source = self._sources.find(spelling, self._addresses.base) if spelling else None
        candidates = source.vocabularies if source else ()
        return [vocabulary for vocabulary in candidates if serves(vocabulary, element)]


def _term(vocabulary: Vocabulary, code: str) -> Term | None:
    """Find a term by its code. In a pick-list the case may differ, or a caption stand in its place."""
    term = vocabulary.find(code)
    if term or not vocabulary.is_pick_list:
        return term
    meant = vocabulary.spelled_as(code)
    return vocabulary.find(meant[0]) if len(meant) == 1 else None


class Values:
    """Reads the items of one record, and remembers which of them were taken."""

    def __init__(self, root: Item, dialect: Dialect, meanings: Meanings, losses: Losses) -> None:
        self.taken: set[Item] = set()
        self._root = root
        self._dialect = dialect
        self._meanings = meanings
        self._losses = losses
        language = next((item.text for item in root.find("3.4") + root.find("1.3") if item.text), None)
        self._language = language and as_language(language)
        self._known: dict[Item, list[Value]] = {}

    def token_of(self, item: Item) -> str:
        """Give the token that a vocabulary element stands for, though it may hold a caption or a URI."""
        source, code = item.text_of("source"), item.text_of("value")
        if term := self._meanings.find(source, code, item.element.number, None):
            return term.value.code or code
        twin = self._dialect.twin(item.element.number, code)
        return twin.token if twin and twin.token else code

    def of(self, item: Item) -> list[Value]:
        """Give what an element says. It is read once, so that its findings are told once."""
        if item not in self._known:
            self._known[item] = self._read(item)
        return self._known[item]

    def fitted(self, item: Item, fit: Callable[[str], str | None]) -> list[Value]:
        """Give an element's token or its texts, as far as they can be fitted to a type."""
        self.taken.add(item)
        texts = [self.token_of(item)] if item.element.type == "vocabulary" else item.all_texts()
        fitted = (self._losses.fitted(item, text, fit) for text in texts if text)
        return [Value(text) for text in fitted if text]

    def _read(self, item: Item) -> list[Value]:
        kind = item.element.type
        if kind in _ISO_TIMES:
            return self._time(item)
        if kind == "vcard":
            return self._agent(item)
        if kind == "vocabulary":
            return self._pick(item)
        if item.element.name == "taxonPath":
            return self._taxon(item)
        if item.element.number == _RIGHTS:
            return self._licence(item)
        self.taken.add(item)
        if kind == "langstring":
            return [self._string(item, text) for text in item.texts if text.text]
        return [Value(item.text)] if item.text else []

    def _string(self, item: Item, text: ItemText) -> Value:
        tag = _tag(text.language)
        if text.language and not tag and not _NO_LANGUAGE.match(text.language):
            self._losses.bad_language(item, text.language)
        return Value(text.text, tag)

    def _time(self, item: Item) -> list[Value]:
        time = time_of(item)
        if time is None:
            return []
        self.taken.add(time)
        fitted = self._losses.fitted(item, time.text, _ISO_TIMES[item.element.type])
        return [Value(fitted)] if fitted else []

    def _agent(self, item: Item) -> list[Value]:
        agent = self._meanings.agent(item.text)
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
        term = self._meanings.find(source, code, item.element.number, self._language)
        return [self._cited(term, item) if term else self._unknown(item, source, code, ItemText(item.label))]

    def _licence(self, rights: Item) -> list[Value]:
        """Give the licence that 6.2 names, or else 6.3. The version may be in either."""
        choice, description = rights.child("copyrightAndOtherRestrictions"), rights.child("description")
        texts = description.all_texts() if description else ()
        described = [licence for text in texts for licence in self._meanings.licences(text)]
        stated = f"{self.token_of(choice)}\n{choice.label}" if choice else ""
        chosen = self._meanings.licences(stated)[:1]
        if choice is None or not (chosen or _OTHER_LICENCE.search(stated)):
            licence = self._one_licence(described, rights)
            return [Value(licence.name, uri=licence.address)] if licence else []
        self.taken.add(choice)
        if chosen:
            licence = self._one_licence(chosen + described, rights) or chosen[0]
            if licence.address:
                return [Value(licence.name, uri=licence.address)]
        # Beside a licence of another kind, what 6.3 says of Creative Commons is about a part of the work.
        code = choice.text_of("value")
        term = self._meanings.find(choice.text_of("source"), code, choice.element.number, self._language)
        name = term.value if term else Value(choice.label or code, code=code)
        return [Value(name.text, name.language, code=name.code)]

    def _one_licence(self, mentions: list[Licence], rights: Item) -> Licence | None:
        """Give the fullest of several mentions of one licence. Tell if they differ, or lack the version."""
        if not mentions:
            return None
        fullest = max(mentions, key=lambda licence: (bool(licence.version), bool(licence.port)))
        if not all(mention.is_short_for(fullest) for mention in mentions):
            message = Message(
                "The rights name several licences: {names}. Only one in 6.2 is taken for the licence.",
                names=excerpt([", ".join(dict.fromkeys(mention.name for mention in mentions))]),
            )
            self._losses.left_out(rights.element, rights.line, message)
            return None
        if not fullest.address:
            message = Message(
                "The record gives no version of {licence}, so it goes without its address. Put that in 6.3.",
                licence=fullest.name,
            )
            self._losses.left_out(rights.element, rights.line, message)
        return fullest

    def _taxon(self, path: Item) -> list[Value]:
        """Give the term in which a path ends. The taxons above it follow from its URI, if it has one."""
        taxons = [child for child in path.children if child.element.name == "taxon" and child.has_text()]
        if not taxons:
            return []
        source, code, entry = path.text_of("source"), taxons[-1].text_of("id"), taxons[-1].child("entry")
        entries = [text for text in entry.texts if text.text] if entry else []
        caption = entries[0] if entries else ItemText("")
        known = self._known_taxon(path, source, code, caption)
        value = known or self._unknown(path, source, code, caption)
        self.taken.update([path] if known or value.uri else filter(None, (path.child("source"), taxons[-1])))
        if entry and len(entries) > 1:
            self._losses.one_too_many(Item(entry.element, entry.line, [], entries[1:]))
        return [value]

    def _known_taxon(self, path: Item, source: str, code: str, entry: ItemText) -> Value | None:
        language = entry.language if _tag(entry.language) else self._language
        term = self._meanings.find(source, code, path.element.number, language)
        if term is None:
            return None
        caption = self._cited(term, path)
        if entry.text and not term.is_translated:
            return caption._replace(text=entry.text, language=_tag(entry.language))
        if entry.text and entry.text != caption.text and words(entry.text) != words(caption.text):
            message = Message(
                "The entry {entry!r} is replaced by {caption!r}, the caption of the term {code!r}.",
                entry=excerpt([entry.text]),
                caption=excerpt([caption.text]),
                code=excerpt([code]),
            )
            self._losses.rewritten(path.element, path.line, message)
        return caption

    def _cited(self, term: KnownTerm, item: Item) -> Value:
        if term.value.uri is None:
            message = Message(
                "A term goes without its URI, which is on this server. Set base_url to write it."
            )
            self._losses.left_out(self._root.element, item.line, message)
        return term.value

    def _unknown(self, item: Item, source: str, code: str, caption: ItemText) -> Value:
        """Give a term that no vocabulary here has, as far as the record describes it."""
        uri = self._meanings.citable(code) if is_absolute_uri(code) else None
        if uri is None:
            message = Message(
                "No vocabulary here has the term {code!r} of {source!r}, so {element} goes without its URI.",
                code=excerpt([code or caption.text]),
                source=excerpt([source]),
                element=named(item.element),
            )
            self._losses.left_out(item.element, item.line, message)
        citable = self._meanings.citable
        return Value(
            caption.text or code, _tag(caption.language), uri, code=citable(code), source=citable(source)
        )


def _tag(language: str | None) -> str | None:
    return as_language_tag(language) if language else None
