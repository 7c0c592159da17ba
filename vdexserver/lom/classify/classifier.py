"""Writing chosen terms into one record."""

from collections.abc import Sequence
from typing import NamedTuple

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.lom.bindings import TaxonPath
from vdexserver.lom.check.lookup import Lookup
from vdexserver.lom.check.record import review_record
from vdexserver.lom.choices import Choice, ChosenPath, check_count, chosen_paths
from vdexserver.lom.classification import Group, cite_path, cite_purpose, group_paths
from vdexserver.lom.classify.existing import Existing
from vdexserver.lom.classify.own_record import OwnRecord
from vdexserver.lom.classify.texts import text_of
from vdexserver.lom.editing.editor import Editor
from vdexserver.lom.editing.style import binding_to_write
from vdexserver.lom.profile_rules import TAXON_PATH
from vdexserver.lom.profiles import get_profile
from vdexserver.lom.records.fields import Field
from vdexserver.lom.records.scanner import Lom
from vdexserver.model.errors import BadRequest
from vdexserver.model.findings import Finding
from vdexserver.model.messages import Message
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary


class Changes(NamedTuple):
    added: list[Finding]  # one for each new path, at its line in the original
    already_there: list[Finding]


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

    def has_term(self, vocabulary: Vocabulary, term: Term) -> bool:
        """Tell whether the record has a term already, for the purpose that its vocabulary serves."""
        return self._has(ChosenPath(vocabulary, vocabulary.first_path(term), vocabulary.settings.purpose))

    def add(self, choices: Sequence[Choice]) -> Changes:
        """Put the paths to the chosen terms in the record's splice."""
        check_count(self._catalogue, choices)
        return self.add_paths(chosen_paths(self._catalogue, choices, self.profile))

    def add_paths(self, paths: Sequence[ChosenPath]) -> Changes:
        """Put the paths that the record lacks in its splice. Call it once."""
        missing = [path for path in paths if not self._has(path)]
        added = []
        for group in group_paths(missing, self.profile):
            added += self._add_group(group)
        return Changes(added, [self._note_there(self._cite(path)) for path in paths if path not in missing])

    def _add_group(self, group: Group) -> list[Finding]:
        """Add paths to the classification that they belong in, or else as a new one."""
        cited = [self._cite(path) for path in group.paths]
        per_source = self.profile.classification_per_source
        parent = self.existing.home_for(group.paths[0], cited[0], per_source=per_source)
        if parent:
            self._editor.add_children(parent, "taxonPath", [self._binding.taxon_path(path) for path in cited])
        else:
            parent = self.record.root
            purpose = cite_purpose(self._catalogue, self.profile, group.purpose)
            self._editor.add_children(
                parent, "classification", [self._binding.classification(purpose, cited)]
            )
        return [self._note_added(path, parent) for path in cited]

    def _has(self, path: ChosenPath) -> bool:
        return self.existing.has(path, self._cite(path))

    def _cite(self, path: ChosenPath) -> TaxonPath:
        return cite_path(path, self.profile, self.languages, self._addresses)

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
