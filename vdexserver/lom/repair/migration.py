"""Writing the paths to successors into the classifications where they belong."""

from collections import defaultdict
from typing import NamedTuple

from vdexserver.lom.bindings import TaxonPath
from vdexserver.lom.check.paths import CheckedPath, NewPath, source_of
from vdexserver.lom.check.purposes import purpose_pair
from vdexserver.lom.check.review import Review
from vdexserver.lom.editing.editor import Editor
from vdexserver.lom.editing.style import binding_to_write
from vdexserver.lom.records.fields import Field
from vdexserver.lom.taxonpath import as_taxon_path, cite_source


class _Group(NamedTuple):
    """What the paths of one classification have in common."""

    purpose: str
    source: str | None  # where the profile wants a classification for each


def migrate(review: Review, editor: Editor) -> None:
    """Make all the migrations that the review of a record offers."""
    if not review.migrations:
        return
    for part, text in review.new_texts.items():
        editor.set_text(part.strings[0], text)
    _Rehousing(review, editor).write()


class _Rehousing:
    """Puts each new path in a classification with its purpose: one that stays, the old one, or a new one."""

    def __init__(self, review: Review, editor: Editor) -> None:
        self._review, self._editor = review, editor
        self._binding = binding_to_write(review.record)
        self._homes: dict[_Group, Field] = {}
        self._homeless: dict[_Group, list[TaxonPath]] = defaultdict(list)
        self._cited: set[tuple[str, str, str]] = set()  # each term by its purpose, source and id

    def write(self) -> None:
        """Take the old paths out, and put the new ones in."""
        for classification, paths in self._review.paths.items():
            for path in paths:
                if path.stays:
                    self._note_staying(classification, path)
        for classification, paths in self._review.paths.items():
            if any(path.replacements for path in paths):
                self._rehouse(classification, paths)
        self._house_the_rest()

    def _note_staying(self, classification: Field, path: CheckedPath) -> None:
        self._homes.setdefault(self._group(path.purpose, path.source), classification)
        if path.last and not path.replacements:
            self._cited.add((path.purpose, path.source, path.last.term.id))

    def _rehouse(self, classification: Field, paths: list[CheckedPath]) -> None:
        """Migrate the paths of one classification. If none stays, it is used again or removed."""
        is_vacant = not any(path.stays for path in paths)
        # One that says more than its paths stays, and needs a path whatever the record has elsewhere.
        says_more = any(child.element.name in ("description", "keyword") for child in classification.children)
        for old in paths:
            self._take_out(old)
            for new in _longest(list(old.replacements.values())):
                group = self._group(new.purpose, source_of(new.vocabulary))
                # Nothing says that two classifications without a purpose belong together.
                stays_here = not new.purpose or (is_vacant and says_more)
                if _citation(new) in self._cited and not stays_here:
                    continue
                if stays_here or (is_vacant and group not in self._homes):
                    self._relabel(classification, old, new.purpose)
                    self._homes[group], is_vacant = classification, False
                self._cited.add(_citation(new))
                self._add_path(group, self._as_written(new, old.language))
        if is_vacant:
            self._editor.remove(classification)

    def _take_out(self, path: CheckedPath) -> None:
        if not path.stays:
            self._editor.remove(path.element)
        elif path.replacements:
            for taxon in set(path.taxons) - path.kept:
                self._editor.remove(taxon)

    def _add_path(self, group: _Group, path: TaxonPath) -> None:
        if group in self._homes:
            self._editor.add_children(self._homes[group], "taxonPath", [self._binding.taxon_path(path)])
        else:
            self._homeless[group].append(path)

    def _relabel(self, classification: Field, old: CheckedPath, purpose: str) -> None:
        if purpose == old.purpose:
            return
        present = classification.child("purpose")
        pair = purpose_pair(self._review, present, purpose)
        assert pair, "The check offers no migration to a purpose that cannot be written."
        if present and present.text_of("source") and present.text_of("value"):
            self._editor.set_purpose(present, pair.source, pair.value)
            return
        if present:
            self._editor.remove(present)
        self._editor.add_children(classification, "purpose", [self._binding.value("purpose", *pair)])

    def _house_the_rest(self) -> None:
        """Put each path that still waits in a home that came later, or else in a new classification."""
        for group, paths in self._homeless.items():
            if group in self._homes:
                for path in paths:
                    self._add_path(group, path)
                continue
            lines = self._binding.classification(purpose_pair(self._review, None, group.purpose), paths)
            self._editor.add_children(self._review.record.root, "classification", [lines])

    def _group(self, purpose: str, source: str) -> _Group:
        return _Group(purpose, source if self._review.profile.classification_per_source else None)

    def _as_written(self, new: NewPath, wanted_language: str | None) -> TaxonPath:
        language = new.vocabulary.language(wanted_language)
        source = cite_source(new.vocabulary, self._review.profile, language, self._review.lookup.addresses)
        return as_taxon_path(new.vocabulary, new.terms, source, language)


def _longest(paths: list[NewPath]) -> list[NewPath]:
    """Leave out each path whose term another passes through."""
    passed = {(path.purpose, term) for path in paths for term in path.terms[:-1]}
    return [path for path in dict.fromkeys(paths) if (path.purpose, path.terms[-1]) not in passed]


def _citation(path: NewPath) -> tuple[str, str, str]:
    return path.purpose, source_of(path.vocabulary), path.terms[-1].id
