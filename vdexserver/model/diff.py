"""What changed between two versions of a vocabulary, and what that does to existing records."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator
from typing import Literal, NamedTuple

from vdexserver.model.document import Texts
from vdexserver.model.languages import UNDETERMINED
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


def compare(old: Vocabulary, new: Vocabulary) -> list[Change]:
    """By kind, and then in file order. Terms are the same if records write their identifiers alike."""
    changes = _Comparison(_Version(old, new), _Version(new, old)).changes()
    return sorted(changes, key=lambda change: KINDS.index(change.kind))


class _Version:
    """One side, in the terms that both sides share."""

    def __init__(self, vocabulary: Vocabulary, other: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.keys = {
            term: term.id if term.id in other.terms else vocabulary.value(term)
            for term in vocabulary.terms.values()
        }
        self.terms = {key: term for term, key in self.keys.items()}
        # A table that names no language is taken to be in the other version's.
        self.untagged = UNDETERMINED if vocabulary.languages else other.default_language
        self.languages = set(vocabulary.languages) or {self.untagged} - {UNDETERMINED}

    def named(self, terms: Iterable[Term]) -> list[str]:
        return [self.keys[term] for term in terms]

    def caption(self, term: Term) -> str:
        return self.vocabulary.caption(term, self.vocabulary.default_language)[0]

    def texts(self, texts: Texts) -> Texts:
        return {
            self.untagged if language == UNDETERMINED else language: text for language, text in texts.items()
        }

    def children(self, term: Term | None) -> list[str]:
        hierarchy = self.vocabulary.hierarchy
        return self.named(term.narrower if term else (hierarchy.terms[place] for place in hierarchy.roots))

    def routes(self, term: Term) -> set[tuple[str, str]]:
        """Grandparent and parent. They tell apart the places of a parent that is nested twice."""
        hierarchy = self.vocabulary.hierarchy
        return {
            (self.keys[hierarchy.terms[above]], self.keys[hierarchy.terms[parent]])
            for place in hierarchy.places.get(term, ())
            for parent in hierarchy.parents[place]
            for above in hierarchy.parents[parent]
        }

    def links(self, term: Term) -> list[str]:
        terms = self.vocabulary.terms
        return [
            f"{link.type} {self.keys[terms[link.target]] if link.local else link.target}"
            for link in term.links
        ]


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
            breaks = "Records that cite it, or a path through it, name an unknown term."
            if successors := namesakes.get((old.caption(term), *old.named(term.broader))):
                breaks += f" It may have become {successors[0]!r}."
            yield Change(
                "removed", key, old.caption(term), "parents", old.named(term.broader), [], None, breaks
            )

    def of_vocabulary(self) -> Iterator[Change]:
        """A table may not state a name or a source, which is no change."""
        old, new = self.old.vocabulary, self.new.vocabulary
        if self.unshared:
            yield Change(
                "changed", None, None, "languages", sorted(self.old.languages), sorted(self.new.languages)
            )
        if old.source and new.source and old.source != new.source:
            breaks = (
                None
                if old.source in new.settings.aliases
                else "Records cite the old source. Add it to aliases."
            )
            yield Change("changed", None, None, "source", [old.source], [new.source], None, breaks)
        elif old.identifier and new.identifier and old.identifier != new.identifier:
            yield Change("changed", None, None, "identifier", [old.identifier], [new.identifier])
        for language, before, after in self.differing(old.names, new.names):
            if before and after:
                yield Change("changed", None, None, "name", before, after, language)
        if order := self.reordered(None, None, old.order_significant or new.order_significant):
            yield Change("changed", None, None, "order", *order)

    def of_term(self, key: str, was: Term, now: Term) -> Iterator[Change]:
        old, new = self.old, self.new
        caption = new.caption(now)
        if moved := self.moved(was, now):
            before, after = moved
            is_lost = not before or not set(before) <= set(after)
            breaks = "Old paths to it, and to the terms below it, no longer hold." if is_lost else None
            yield Change("moved", key, caption, "parents", before, after, None, breaks)
        for language, before, after in self.differing(was.captions, now.captions):
            yield Change(
                "renamed" if before and after else "changed", key, caption, "caption", before, after, language
            )
        for language, before, after in self.differing(was.descriptions, now.descriptions):
            yield Change("changed", key, caption, "description", before, after, language)
        if was.selectable != now.selectable:
            breaks = (
                "Records that cite it name a term that may no longer be chosen." if was.selectable else None
            )
            before, after = ([str(each.selectable).lower()] for each in (was, now))
            yield Change("changed", key, caption, "selectable", before, after, None, breaks)
        fields: dict[str, Callable[[_Version, Term], Collection[str]]] = {
            "alt_labels": lambda _, term: [
                text for text, tag in term.other_captions if tag not in self.unshared
            ],
            "related": lambda version, term: version.named(term.related),
            "use": lambda version, term: version.named(term.use),
            "links": _Version.links,
        }
        for field, values in fields.items():
            if (before := sorted(values(old, was))) != (after := sorted(values(new, now))):
                yield Change("changed", key, caption, field, before, after)
        if order := self.reordered(was, now, was.order_significant or now.order_significant):
            yield Change("changed", key, caption, "order", *order)

    def moved(self, was: Term, now: Term) -> tuple[list[str], list[str]] | None:
        old, new = self.old, self.new
        if was.use or now.use:
            return None
        before, after = old.named(was.broader), new.named(now.broader)
        if set(before) != set(after):
            return before, after
        kept = {
            (above, parent)
            for parent in before
            for above in set(old.named(old.terms[parent].broader)) & set(new.named(new.terms[parent].broader))
        }
        before, after = (sorted(map(" > ".join, each & kept)) for each in (old.routes(was), new.routes(now)))
        return (before, after) if before != after else None

    def reordered(
        self, was: Term | None, now: Term | None, matters: bool
    ) -> tuple[list[str], list[str]] | None:
        if not matters:
            return None
        before, after = self.old.children(was), self.new.children(now)
        shared = set(before) & set(after)
        before, after = ([key for key in each if key in shared] for each in (before, after))
        return (before, after) if before != after else None

    def differing(self, old: Texts, new: Texts) -> Iterator[tuple[str, list[str], list[str]]]:
        before, after = self.old.texts(old), self.new.texts(new)
        for language in sorted((before.keys() | after.keys()) - self.unshared) if before != after else ():
            if before.get(language) != after.get(language):
                was, now = ([each[language]] if language in each else [] for each in (before, after))
                yield language, was, now
