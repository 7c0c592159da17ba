"""What a SKOS concept says about itself: its labels, notations, description and status."""

from collections.abc import Iterable
from functools import lru_cache

from vdexserver.formats.reporting import Reporter
from vdexserver.formats.skos import names
from vdexserver.formats.skos.statements import Literal, Resource, Statements, is_global
from vdexserver.formats.statuses import means_retired
from vdexserver.model.document import Label, TermEntry, Texts
from vdexserver.model.languages import normalise_language
from vdexserver.model.text import is_absolute_uri, last_segment

# Where SKOS-XL labels, and notes that are resources, hold their text.
_HOLDERS = (names.XL + "literalForm", names.RDF + "value", names.RDFS + "label")

_language = lru_cache(maxsize=256)(normalise_language)


class EntryReader:
    def __init__(self, statements: Statements, report: Reporter, untagged: str) -> None:
        """`untagged` is the language of the literals that have none."""
        self.statements = statements
        self.report = report
        self.untagged = untagged

    def entry(self, concept: Resource, identifier: str) -> TermEntry:
        statements = self.statements
        entry = TermEntry(identifier, {})
        entry.uri = self.report.text(concept) if is_global(concept) else None
        entry.notations = self._notations(concept, identifier)
        self._read_labels(concept, entry)
        descriptions = self.labels(concept, *names.DEFINITIONS) or self.labels(concept, *names.DESCRIPTIONS)
        for text, language in descriptions:
            entry.descriptions[language] = f"{entry.descriptions.get(language, '')} {text}".lstrip()
        entry.order_significant = statements.flag(concept, names.OWN + "orderSignificant")
        is_heading = statements.flag(concept, names.OWN + "validIndex") is False
        entry.valid_index = not (is_heading or statements.is_a(concept, *names.COLLECTIONS))
        entry.retired = self._is_retired(concept)
        return entry

    def texts(self, subject: Resource, *predicates: Resource) -> Texts:
        """Give the first text in each language."""
        return _first_in_each_language(self.labels(subject, *predicates))

    def labels(self, subject: Resource, *predicates: Resource) -> list[Label]:
        labels: dict[Label, None] = {}
        for value in self.statements.values(subject, *predicates):
            for literal in [value] if isinstance(value, Literal) else self._held_by(value):
                if text := self.report.text(literal.text):
                    labels[Label(text, _language(literal.language) or self.untagged)] = None
        return list(labels)

    def _held_by(self, holder: Resource) -> list[Literal]:
        """List the texts, in every language, of a label or a note that is a resource."""
        for predicate in _HOLDERS:
            if literals := self.statements.literals(holder, predicate):
                return literals
        return []

    def _notations(self, concept: Resource, identifier: str) -> tuple[str, ...]:
        """List the codes. An identifier that is a URI is none, though older files of ours state it as one."""
        texts = dict.fromkeys(label.text for label in self.labels(concept, names.NOTATION))
        return tuple(text for text in texts if not (text == identifier and is_absolute_uri(text)))

    def _read_labels(self, concept: Resource, entry: TermEntry) -> None:
        preferred = self.labels(concept, *names.PREF_LABELS)
        alternative = self.labels(concept, *names.ALT_LABELS)
        hidden = self.labels(concept, *names.HIDDEN_LABELS)
        self._check_labels(entry.id, preferred, alternative + hidden)
        preferred = preferred or self.labels(concept, *names.TITLES)
        if not preferred and not self.statements.has(concept, names.OWN_POSITION):
            message = f"{entry.id!r} has no label, so it is shown by its identifier. Add a skos:prefLabel."
            self.report.add("warning", "missing-caption", message)
        entry.captions = _first_in_each_language(preferred)
        shown = dict.fromkeys(preferred + alternative)
        entry.other_captions = tuple(
            label for label in shown if entry.captions.get(label.language) != label.text
        )
        entry.hidden_labels = tuple(label for label in hidden if label not in shown)

    def _check_labels(self, identifier: str, preferred: list[Label], others: list[Label]) -> None:
        """Report breaches of SKOS's integrity conditions S13 and S14."""
        languages = set()
        for text, language in preferred:
            if language in languages:
                message = (
                    f"{identifier!r} has two prefLabels in one language, so {text!r} is read as an "
                    "altLabel. SKOS allows one (S14)."
                )
                self.report.add("warning", "repeated-language", message)
            languages.add(language)
        seen = set(preferred)
        for label in others:
            if label in seen:
                message = (
                    f"{identifier!r} has {label.text!r} as more than one of prefLabel, altLabel and "
                    "hiddenLabel, which SKOS forbids (S13). Keep one."
                )
                self.report.add("warning", "label-clash", message)
            seen.add(label)

    def _is_retired(self, concept: Resource) -> bool:
        statements = self.statements
        if statements.flag(concept, names.DEPRECATED):
            return True
        # Our own files mark every retired term, and use isReplacedBy for non-preferred terms too.
        if statements.has(concept, names.REPLACED_BY):
            return not statements.has(concept, names.OWN_POSITION)
        statuses = statements.values(concept, *filter(is_status, statements.about[concept]))
        words = (last_segment(status) if isinstance(status, str) else status.text for status in statuses)
        return any(map(means_retired, words))


def is_status(predicate: Resource) -> bool:
    return predicate.endswith(("status", "Status"))


def _first_in_each_language(labels: Iterable[Label]) -> Texts:
    texts: Texts = {}
    for text, language in labels:
        texts.setdefault(language, text)
    return texts
