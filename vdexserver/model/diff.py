"""What changed between two versions of a vocabulary, and what that does to existing records."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import partial
from typing import Literal, NamedTuple

from vdexserver.model.document import Texts
from vdexserver.model.languages import UNDETERMINED
from vdexserver.model.mappings import mapping_links
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary

Kind = Literal["removed", "moved", "renamed", "added", "changed"]
KINDS: tuple[Kind, ...] = ("removed", "moved", "renamed", "added", "changed")


class Change(NamedTuple):
    kind: Kind
    id: str | None  # None: the vocabulary as a whole
    caption: str | None
    field: str | None  # what `old` and `new` are values of
    old: list[str]
    new: list[str]
    lang: str | None = None
    breaks: str | None = None  # how it breaks existing records, if it does


class _Difference(NamedTuple):
    old: list[str]
    new: list[str]


def compare(old: Vocabulary, new: Vocabulary) -> list[Change]:
    """List the changes by kind, and then in file order.

    Two terms are the same if records write their identifiers alike, or if each one's finds the other.
    """
    old_keys, new_keys = _keys(old, new), _keys(new, old)
    for was, key in old_keys.items():
        now = new.find(was.id)
        if now and old.find(now.id) is was:
            new_keys[now] = key
    changes = _Comparison(_Version(old, old_keys, new), _Version(new, new_keys, old)).changes()
    return sorted(changes, key=lambda change: KINDS.index(change.kind))


def _keys(vocabulary: Vocabulary, other: Vocabulary) -> dict[Term, str]:
    return {
        term: term.id if term.id in other.terms else vocabulary.value(term)
        for term in vocabulary.terms.values()
    }


class _Version:
    """One side, in the terms that both sides share."""

    def __init__(self, vocabulary: Vocabulary, keys: dict[Term, str], other: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.keys = keys
        self.terms = {key: term for term, key in keys.items()}
        # A table that names no language is taken to be in the other version's.
        self.untagged = UNDETERMINED if vocabulary.languages else other.default_language
        self.languages = set(vocabulary.languages) or {self.untagged} - {UNDETERMINED}

    def named(self, terms: Iterable[Term]) -> list[str]:
        return [self.keys[term] for term in terms]

    def caption(self, term: Term) -> str:
        caption, _ = self.vocabulary.caption(term, self.vocabulary.default_language)
        return caption

    def texts(self, texts: Texts) -> Texts:
        return {
            self.untagged if language == UNDETERMINED else language: text for language, text in texts.items()
        }

    def children(self, term: Term | None) -> list[str]:
        hierarchy = self.vocabulary.hierarchy
        return self.named(term.narrower if term else (hierarchy.terms[place] for place in hierarchy.roots))

    def routes(self, term: Term) -> set[tuple[str, str]]:
        """Collect the pairs of grandparent and parent, which tell apart the places of a repeated parent."""
        hierarchy = self.vocabulary.hierarchy
        return {
            (self.keys[hierarchy.terms[above]], self.keys[hierarchy.terms[parent]])
            for place in hierarchy.places.get(term, ())
            for parent in hierarchy.parents[place]
            for above in hierarchy.parents[parent]
        }

    def links(self, term: Term) -> list[str]:
        described = []
        for link in (*term.links, *mapping_links(term)):
            target = self.vocabulary.terms.get(link.target) if link.local else None
            described.append(f"{link.type} {self.keys[target] if target else link.target}")
        return described

    def lists(self, term: Term, ignored_languages: set[str]) -> dict[str, list[str]]:
        """Give the fields of a term whose values have no order."""
        return {
            "alt_labels": [
                text for text, language in term.other_captions if language not in ignored_languages
            ],
            "hidden_labels": [
                text for text, language in term.hidden_labels if language not in ignored_languages
            ],
            "related": self.named(term.related),
            "use": self.named(term.use),
            "links": self.links(term),
        }


class _Comparison:
    def __init__(self, old: _Version, new: _Version) -> None:
        self.old, self.new = old, new
        # A whole translation that comes or goes is one change, not one for each term.
        self.unshared = old.languages ^ new.languages

    def changes(self) -> Iterator[Change]:
        old, new = self.old, self.new
        yield from self.of_vocabulary()
        namesakes: dict[object, list[str]] = defaultdict(list)
        for key, term in new.terms.items():
            if key not in old.terms:
                namesakes[new.caption(term), *new.named(term.broader)].append(key)
                yield Change("added", key, new.caption(term), "parents", [], new.named(term.broader))
        for key, term in old.terms.items():
            if key in new.terms:
                yield from self.of_term(key, term, new.terms[key])
                continue
            caption, parents = old.caption(term), old.named(term.broader)
            breaks = "Records that cite it, or a path through it, name an unknown term."
            if successors := namesakes.get((caption, *parents)):
                breaks += f" It may have become {successors[0]!r}."
            yield Change("removed", key, caption, "parents", parents, [], breaks=breaks)

    def of_vocabulary(self) -> Iterator[Change]:
        """Compare the vocabularies as wholes. A name or a source that one does not state is no change."""
        old, new = self.old.vocabulary, self.new.vocabulary
        changed = partial(Change, "changed", None, None)
        if self.unshared:
            yield changed("languages", sorted(self.old.languages), sorted(self.new.languages))
        if old.source and new.source and old.source != new.source:
            is_alias = old.source in new.settings.aliases
            breaks = None if is_alias else "Records cite the old source. Add it to aliases."
            yield changed("source", [old.source], [new.source], breaks=breaks)
        elif old.identifier and new.identifier and old.identifier != new.identifier:
            yield changed("identifier", [old.identifier], [new.identifier])
        for language, before, after in self.differing(old.names, new.names):
            if before and after:
                yield changed("name", before, after, language)
        if order := self.reordered(None, None, old.order_significant or new.order_significant):
            yield changed("order", *order)

    def of_term(self, key: str, was: Term, now: Term) -> Iterator[Change]:
        """Compare the two versions of a term."""
        caption = self.new.caption(now)
        changed = partial(Change, "changed", key, caption)
        if moved := self.moved(was, now):
            before, after = moved
            is_lost = not before or not set(before) <= set(after)
            breaks = "Old paths to it, and to the terms below it, no longer hold." if is_lost else None
            yield Change("moved", key, caption, "parents", before, after, breaks=breaks)
        for language, before, after in self.differing(was.captions, now.captions):
            kind: Kind = "renamed" if before and after else "changed"
            yield Change(kind, key, caption, "caption", before, after, language)
        for language, before, after in self.differing(was.descriptions, now.descriptions):
            yield changed("description", before, after, language)
        if was.selectable and not now.selectable:
            breaks = "Records that cite it name a term that may no longer be chosen."
            yield changed("selectable", ["true"], ["false"], breaks=breaks)
        elif now.selectable and not was.selectable:
            yield changed("selectable", ["false"], ["true"])
        for field, (before, after) in self.other_fields(was, now).items():
            if before != after:
                yield changed(field, before, after)
        if order := self.reordered(was, now, was.order_significant or now.order_significant):
            yield changed("order", *order)

    def other_fields(self, was: Term, now: Term) -> dict[str, _Difference]:
        before, after = self.old.lists(was, self.unshared), self.new.lists(now, self.unshared)
        fields = {field: _Difference(sorted(before[field]), sorted(after[field])) for field in before}
        # SKOS that we write has an identifier as its notation, and a URI for every term.
        if set(was.notations) - {was.id} or set(now.notations) - {now.id}:
            fields["notations"] = _Difference(sorted(was.notations), sorted(now.notations))
        if was.uri and now.uri:
            fields["uri"] = _Difference([was.uri], [now.uri])
        fields["retired"] = _Difference(_flag(was.retired), _flag(now.retired))
        return fields

    def moved(self, was: Term, now: Term) -> _Difference | None:
        """Compare the parents, and where those are the same, the places of theirs that the term is under."""
        old, new = self.old, self.new
        if was.use or now.use:
            return None
        before, after = old.named(was.broader), new.named(now.broader)
        if set(before) != set(after):
            return _Difference(before, after)
        kept: set[tuple[str, str]] = set()
        for parent in before:
            old_above, new_above = old.named(old.terms[parent].broader), new.named(new.terms[parent].broader)
            kept.update((grandparent, parent) for grandparent in set(old_above) & set(new_above))
        before = sorted(map(" > ".join, old.routes(was) & kept))
        after = sorted(map(" > ".join, new.routes(now) & kept))
        return _Difference(before, after) if before != after else None

    def reordered(self, was: Term | None, now: Term | None, matters: bool) -> _Difference | None:
        """Compare the order of the children that both versions have."""
        if not matters:
            return None
        old_children, new_children = self.old.children(was), self.new.children(now)
        shared = set(old_children) & set(new_children)
        before = [key for key in old_children if key in shared]
        after = [key for key in new_children if key in shared]
        return _Difference(before, after) if before != after else None

    def differing(self, old: Texts, new: Texts) -> Iterator[tuple[str, list[str], list[str]]]:
        """Yield each language whose text differs, with the old and the new text, if any."""
        before, after = self.old.texts(old), self.new.texts(new)
        if before == after:
            return
        for language in sorted((before.keys() | after.keys()) - self.unshared):
            was, now = before.get(language), after.get(language)
            if was != now:
                yield language, [was] if was else [], [now] if now else []


def _flag(value: bool) -> list[str]:
    return [str(value).lower()]
