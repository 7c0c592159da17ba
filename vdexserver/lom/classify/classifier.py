"""Writing chosen terms into one record."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.lom.bindings import TaxonPath
from vdexserver.lom.check.dialect import unknown_rules
from vdexserver.lom.check.lookup import Lookup
from vdexserver.lom.check.record import review_record
from vdexserver.lom.check.wording import either
from vdexserver.lom.choices import ChosenPath
from vdexserver.lom.classification import Group, cite_path, cite_purpose, group_paths
from vdexserver.lom.classify.existing import Existing
from vdexserver.lom.classify.own_record import OwnRecord
from vdexserver.lom.classify.texts import text_of
from vdexserver.lom.dialects import LOM_SOURCE, Dialect, Pair
from vdexserver.lom.editing.editor import Editor
from vdexserver.lom.editing.style import binding_to_write
from vdexserver.lom.profile_rules import PURPOSE, TAXON_PATH, TAXON_SOURCE
from vdexserver.lom.profiles import get_profile
from vdexserver.lom.records.fields import Field
from vdexserver.lom.records.scanner import Lom
from vdexserver.model.errors import BadRequest
from vdexserver.model.findings import Finding
from vdexserver.model.languages import NO_LANGUAGE
from vdexserver.model.messages import Message, sentences
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary


class Changes(NamedTuple):
    added: list[Finding]  # one for each new path, at its line in the original
    already_there: list[Finding]
    notes: list[Finding]  # what the record's dialect could not hold, or may not allow


class Classifier:
    """One record, with what is needed to classify it: its profile, its language and its paths so far."""

    def __init__(
        self, catalogue: Catalogue, own: OwnRecord, profile: str | None = None, base_url: str | None = None
    ) -> None:
        _check_editable(own.lom)
        lookup = Lookup(catalogue, base_url)
        self.file = own.document.file
        chosen = get_profile(profile, catalogue.settings) if profile else None
        review = review_record(own.lom, self.file, lookup, chosen)
        self.record, self.profile = review.record, review.profile
        self.about = text_of(self.record)
        self.languages = [self.about.language] if self.about.language else []
        self.existing = Existing(self.record, lookup)
        self._catalogue = catalogue
        self._addresses = catalogue.settings.addresses(base_url).for_records()
        self._editor = Editor(own.splice)
        self._binding = binding_to_write(self.record)
        self._doubt = unknown_rules(review)
        self._notes: list[Finding] = []

    def has_term(self, vocabulary: Vocabulary, term: Term) -> bool:
        """Tell whether the record has a term already, for the purpose that its vocabulary serves."""
        path = ChosenPath(vocabulary, vocabulary.first_path(term), vocabulary.settings.purpose)
        return self.existing.has(path)

    def add_paths(self, paths: Sequence[ChosenPath]) -> Changes:
        """Put the paths that the record lacks in its splice. Call it once."""
        missing = [path for path in paths if not self.existing.has(path)]
        added = []
        for group in group_paths(missing, self.profile):
            added += self._add_group(group)
        if added and self._doubt:
            advice = Message("The terms were written as LOM has them. See if that is allowed.")
            self._note_loss(sentences(self._doubt, advice))
        there = [self._note_there(self._cite(path)) for path in paths if path not in missing]
        return Changes(added, there, self._notes)

    def _add_group(self, group: Group) -> list[Finding]:
        """Add paths to the classification that they belong in, or else as a new one."""
        cited = [self._cite(path) for path in group.paths]
        fitted = [self._fit(path) for path in cited]
        parent = self.existing.home_for(group.paths[0], per_source=self.profile.classification_per_source)
        if parent:
            name, elements = "taxonPath", [self._binding.taxon_path(path) for path in fitted]
        else:
            purpose = self._new_purpose(group.purpose)
            parent, name = self.record.root, "classification"
            elements = [self._binding.classification(purpose, fitted)]
        self._editor.add_children(parent, name, elements)
        return [self._note_added(path, parent) for path in cited]

    def _fit(self, path: TaxonPath) -> TaxonPath:
        """Cut a path down to what the dialect holds, or refuse one from a taxonomy that it does not take."""
        dialect = self.record.dialect
        if dialect.taxonomies:
            _check_taxonomy(path, dialect)
        if dialect.holds(TAXON_SOURCE):
            return path
        self._note_loss(
            Message(
                "{dialect} holds only the id and the caption of {term!r}. "
                "That it is from {source}, and the terms above it, are lost.",
                dialect=dialect.name,
                term=path.taxons[-1].entry,
                source=path.source,
            )
        )
        return path._replace(source="", taxons=path.taxons[-1:])

    def _new_purpose(self, purpose: str | None) -> Pair | None:
        """Write the purpose of a new classification, or refuse where the dialect has no room for one."""
        dialect, classification = self.record.dialect, self.profile.elements["9"]
        pair = cite_purpose(self._catalogue, self.profile, purpose, dialect)
        has_one = any(child.element is classification for child in self.record.root.children)
        if not dialect.may_repeat(classification) and (has_one or not pair):
            detail = Message(
                "{dialect} has one classification, and this term lacks its purpose. Choose another term.",
                dialect=dialect.name,
            )
            raise BadRequest(detail)
        if pair and dialect.concepts:
            # The source names the version of the dialect, which the record's other values tell.
            sources = (value.text_of("source") for value in self.record.fields["vocabulary"])
            own = (source for source in sources if re.search(dialect.detect["source"], source))
            return pair._replace(source=next(own, pair.source))
        if pair and purpose and not dialect.spell(PURPOSE, pair.source or LOM_SOURCE, purpose):
            self._note_loss(
                Message(
                    "{dialect} has no purpose {purpose!r}, so it was written as IEEE LOM has it.",
                    dialect=dialect.name,
                    purpose=purpose,
                )
            )
        return pair

    def _cite(self, path: ChosenPath) -> TaxonPath:
        cited = cite_path(path, self.profile, self.languages, self._addresses)
        source = path.vocabulary.source
        if source and source in self.record.dialect.taxonomies:
            return cited._replace(source=source, source_language=NO_LANGUAGE)
        return cited

    def _note_added(self, path: TaxonPath, parent: Field) -> Finding:
        message = Message("Added {term!r} from {source}.", term=path.taxons[-1].entry, source=path.source)
        route = " > ".join(taxon.id for taxon in path.taxons)
        return Finding("info", "classified", message, self.file, parent.node.line, TAXON_PATH, route)

    def _note_there(self, path: TaxonPath) -> Finding:
        message = Message(
            "The record already has {term!r} from {source}.", term=path.taxons[-1].entry, source=path.source
        )
        return Finding(
            "info", "already-classified", message, self.file, self.record.root.node.line, TAXON_PATH
        )

    def _note_loss(self, message: Message) -> None:
        line = self.record.root.node.line
        self._notes.append(Finding("warning", "lost", message, self.file, line, TAXON_PATH))


def _check_taxonomy(path: TaxonPath, dialect: Dialect) -> None:
    form = dialect.taxonomies.get(path.source)
    if not form or not all(re.fullmatch(form, taxon.id) for taxon in path.taxons):
        detail = Message(
            "{dialect} takes terms only from {sources}, and with their own ids. Choose one of those.",
            dialect=dialect.name,
            sources=either(dialect.taxonomies),
        )
        raise BadRequest(detail)


def _check_editable(lom: Lom) -> None:
    if lom.is_json:
        raise BadRequest(
            Message(
                "Terms are written only into XML. Run `vdexserver transform --to ieee` on the file first."
            )
        )
    if lom.escaped:
        raise BadRequest(
            Message(
                "The reply holds its record as a string, in which nothing can be written. "
                "Ask the server for recordPacking=xml (recordXMLEscaping=xml in SRU 2)."
            )
        )
