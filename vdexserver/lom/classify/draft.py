"""A record while it is completed and classified, whether it was there or is new."""

import hashlib
import io
import mimetypes
import uuid
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.lom.check.lookup import Lookup
from vdexserver.lom.check.record import review_record
from vdexserver.lom.choices import Choice, ChosenPath, check_count, chosen_paths
from vdexserver.lom.classify.classifier import Changes, Classifier
from vdexserver.lom.classify.elements import (
    AUTHOR,
    AUTHOR_DATE,
    CONTRIBUTE,
    ROLE,
    ElementWriter,
    authors,
    is_writable,
)
from vdexserver.lom.classify.lesson import Lesson
from vdexserver.lom.classify.new_record import empty_record, place_record
from vdexserver.lom.classify.own_record import Material, XmlFile, outline_of, pages_of, record_in
from vdexserver.lom.classify.texts import as_language
from vdexserver.lom.editing.editor import Editor
from vdexserver.lom.profile_rules import Element
from vdexserver.lom.profiles import BASE_PROFILE, Profile
from vdexserver.lom.repair.mender import Mender
from vdexserver.model.errors import BadRequest
from vdexserver.model.findings import Finding
from vdexserver.model.languages import primary_language
from vdexserver.model.term import Term
from vdexserver.model.text import is_absolute_uri
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.proposals.paths import PathFitter

Values = Mapping[str, Sequence[str]]  # by the number of their element

CATALOG, ENTRY, TITLE, LANGUAGE, DESCRIPTION = "1.1.1", "1.1.2", "1.2", "1.3", "1.4"
SCHEMA, RECORD_LANGUAGE, FORMAT, USER_LANGUAGE = "3.3", "3.4", "4.1", "5.11"
ACCESS, ACCESS_DESCRIPTION = "6.4.1", "6.4.2"
# What needs no asking, in the order in which one follows from another.
TOLD = (SCHEMA, LANGUAGE, RECORD_LANGUAGE, USER_LANGUAGE, TITLE, FORMAT, ACCESS_DESCRIPTION)
IDENTIFIER = (ENTRY, CATALOG)
# An answer to the second fills in the first.
_FOLLOWS = {CATALOG: ENTRY, RECORD_LANGUAGE: LANGUAGE, USER_LANGUAGE: LANGUAGE, ACCESS_DESCRIPTION: ACCESS}
_ONLY_IF_REQUIRED = (USER_LANGUAGE, ACCESS_DESCRIPTION)
_FAULTS_OF_VALUES = ("invalid-value", "wrong-value", "unknown-value", "unknown-source", "wrong-vocabulary")


class Draft:
    """The record of some material. Each edit is read back and checked, so that the next one sees it.

    A new record has the profile that is `asked` for, or else the `usual` one.
    """

    def __init__(
        self,
        catalogue: Catalogue,
        material: Material,
        lesson: Lesson,
        *,
        asked: Profile | None,
        usual: Profile,
        base_url: str | None,
    ) -> None:
        self.material, self.lesson, self.asked = material, lesson, asked
        self.written: dict[str, Sequence[str]] = {}
        self.paths: list[ChosenPath] = []
        self._catalogue, self._base_url = catalogue, base_url
        self._lookup = Lookup(catalogue, base_url)
        if material.own:
            self.own = material.own
        else:
            content, asked = empty_record(material, asked, usual)
            self.own = record_in(XmlFile(content, material.file))
        self.original = self.own.document.content
        self.is_new = not self.own.lom.root.children
        self.review = review_record(self.own.lom, self.own.document.file, self._lookup, asked)
        self.profile = self.review.profile
        self.classifier = Classifier(catalogue, self.own, self.profile.id, base_url)
        self._stated_language = self.classifier.about.language

    @property
    def errors(self) -> list[Finding]:
        """What keeps the record from being valid."""
        return [finding for finding in self.review.findings if finding.severity == "error"]

    @property
    def language(self) -> str | None:
        """The language in which the record is written."""
        tags = (*self.written.get(RECORD_LANGUAGE, ()), self._stated_language, *self.texts(LANGUAGE))
        return next(filter(None, map(as_language, tags)), self.lesson.language)

    def texts(self, number: str) -> list[str]:
        """List what the record has in an element."""
        return [field.meaning for field in self.review.record.root.find(number)]

    def repairs(self) -> list[Finding]:
        """List what `repair` would mend, if the record needs some of that to be valid."""
        fixable = [finding for finding in self.review.findings if finding.fix]
        return fixable if any(finding.severity == "error" for finding in fixable) else []

    def mend(self) -> None:
        """Repair the file that holds the record."""
        document, mended = self.own.document, io.BytesIO()
        mender = Mender(self._catalogue, self.asked.id if self.asked else None, self._base_url)
        mender.mend(io.BytesIO(document.content), mended, document.file)
        self._read(mended.getvalue())

    def set(self, values: Values) -> dict[str, BadRequest]:
        """Write the values in place of what is there, and give the refusal of each element that fails."""
        known = {finding.message for finding in self.review.findings}
        refusals = {}
        # The languages come first, since the texts are marked with them.
        for number in sorted(values, key=lambda number: (number not in (LANGUAGE, RECORD_LANGUAGE), number)):
            try:
                self._write(number, values[number])
            except BadRequest as refusal:
                refusals[number] = refusal
        for finding in self.review.findings:
            is_fault = finding.code in ("invalid-value", "wrong-value") and finding.message not in known
            if is_fault and finding.element and finding.element in values:
                refusals.setdefault(finding.element, BadRequest(finding.message))
        return refusals

    def fill_in(self, numbers: Sequence[str]) -> None:
        """Write what the material tells of some elements, where the record is new or not valid without."""
        for number in numbers:
            if number not in self.written and self._wants(number) and (values := self.told(number)):
                self._write(number, values)

    def _wants(self, number: str) -> bool:
        # Half an identifier is none, and the schemas of IMS refuse it.
        is_other_half = number in IDENTIFIER and not self.written.keys().isdisjoint(IDENTIFIER)
        is_usual = self.is_new and number not in _ONLY_IF_REQUIRED
        return is_writable(self.review, number) if is_other_half or is_usual else number in self.lacking()

    def add(self, choices: Sequence[Choice]) -> Changes:
        """Add the terms that the record lacks, each by the path asked for or else the one that fits."""
        if choices:
            check_count(self._catalogue, choices)
        paths = chosen_paths(self._catalogue, choices, self.profile)
        fitter = self.path_fitter((path.vocabulary, path.terms[-1]) for path in paths)
        for path in paths:
            fitting = path.terms if path.is_exact else fitter.path(path.vocabulary, path.terms[-1])
            self.paths.append(path._replace(terms=fitting))
        with self._editing():
            classifier = Classifier(self._catalogue, self.own, self.profile.id, self._base_url)
            return classifier.add_paths(list(dict.fromkeys(self.paths)))

    def path_fitter(self, chosen: Iterable[tuple[Vocabulary, Term]]) -> PathFitter:
        """Give what chooses paths by the lesson, the chosen terms and those that the record has."""
        present = [
            (vocabulary, term)
            for path in self.classifier.existing.paths
            for vocabulary in path.vocabularies
            for taxon in path.taxons[-1:]
            if (term := vocabulary.find(taxon.text_of("id")))
        ]
        return PathFitter(self._catalogue.settings, self.lesson.text, [*chosen, *present])

    def lacking(self) -> list[str]:
        """List the elements that need a value, or a better one, for the record to be valid."""
        numbers = {number for error in self.errors for number in self._remedies(error)}
        return [number for number in self.profile.elements if number in numbers]

    def to_ask(self) -> list[str]:
        """List those of the lacking elements that neither the material nor another answer fills in."""
        lacking = self.lacking()
        untold = (number for number in lacking if number not in (*TOLD, *IDENTIFIER) or not self.told(number))
        return [number for number in untold if _FOLLOWS.get(number) not in lacking] or lacking

    def other_errors(self) -> list[Finding]:
        """List the errors that no value answers, such as a classification that is lacking."""
        return [error for error in self.errors if not self._remedies(error)]

    def _remedies(self, error: Finding) -> list[str]:
        """List the elements to set in answer to an error."""
        # A fault in a contribution may be anyone's, and only the author is written here.
        if not error.element or error.fix or error.element in (AUTHOR, AUTHOR_DATE):
            return []
        if error.code == "missing-element":
            wants_author = error.element in (CONTRIBUTE, ROLE) and not authors(self.review.record.root)
            numbers = [AUTHOR] if wants_author else _required_leaves(self.profile.elements[error.element])
        else:
            numbers = [error.element] if error.code in _FAULTS_OF_VALUES else []
        return [number for number in numbers if is_writable(self.review, number) and self._is_lone(number)]

    def _is_lone(self, number: str) -> bool:
        """Tell whether one answer would wipe out no sound values beside a faulty one."""
        return number in (SCHEMA, AUTHOR) or len(self.texts(number)) < 2

    def files(self) -> dict[str, bytes]:
        """Give the files that are new or changed, by their names in the package. The record's is first."""
        content = self.own.document.content
        if self.material.own:
            return {self.own.document.name: content}
        return place_record(self.material, content)

    def _write(self, number: str, values: Sequence[str]) -> None:
        with self._editing() as editor:
            ElementWriter(self.review, editor, self._as_allowed(self.language)).replace(number, values)
        self.written[number] = values

    @contextmanager
    def _editing(self) -> Iterator[Editor]:
        """Give an editor, and read its changes back. After a refusal, none of them is made."""
        content = self.own.document.content
        try:
            yield Editor(self.own.splice)
            content = self.own.splice.result()
        finally:
            self._read(content)

    def _read(self, content: bytes) -> None:
        self.own = record_in(self.own.document._replace(content=content))
        self.review = review_record(self.own.lom, self.own.document.file, self._lookup, self.profile)

    def told(self, number: str) -> list[str]:
        """Give what the material tells of an element. A licence, an author or a cost is never among it."""
        present = self.texts(number)
        if number == SCHEMA:
            named = self.review.record.dialect.metadata_schemas if self.profile.id == BASE_PROFILE else ()
            absent = [name for name in named or self.profile.metadata_schemas if name not in present]
            return absent and present + absent
        if present:
            return []
        if number in (LANGUAGE, RECORD_LANGUAGE, USER_LANGUAGE):
            spoken = next(filter(None, map(as_language, self.texts(LANGUAGE))), self.lesson.language)
            told = self._as_allowed(self.language if number == RECORD_LANGUAGE else spoken)
        elif number == TITLE:
            told = self.lesson.title
        elif number == FORMAT:
            told = _format_of(self.material)
        elif number == ACCESS_DESCRIPTION:
            told = self._caption(ACCESS)
        elif number == ENTRY:
            told = _manifest_identifier(self.material) or _digest(self.own.document.content, self.lesson)
        else:
            told = next(("URI" if is_absolute_uri(entry) else "local" for entry in self.texts(ENTRY)), "")
        return [told] if told else []

    def _as_allowed(self, language: str | None) -> str | None:
        """Give a language in a form that the profile takes: NL-LOM has `en`, but no `en-GB`."""
        forms = (language, primary_language(language)) if language else ()
        return next(filter(self.profile.datatypes["metadata-language"].accepts, forms), None)

    def _caption(self, number: str) -> str:
        for field in self.review.record.root.find(number):
            if field.vocabulary and (term := field.vocabulary.find(field.meaning)):
                return field.vocabulary.caption(term, field.vocabulary.language_for([self.language or ""]))[0]
        return ""


def _required_leaves(element: Element) -> list[str]:
    if element.type != "container":
        return [element.number]
    required = (child for child in element.children.values() if child.obligation == "required")
    return [number for child in required for number in _required_leaves(child)]


def _format_of(material: Material) -> str | None:
    if not material.is_writable:
        # A table of its own, since the system's differs from one machine to the next.
        return mimetypes.MimeTypes().guess_type(material.file)[0]
    if material.package:
        return "text/html" if pages_of(material.package) else "application/zip"
    return None


def _manifest_identifier(material: Material) -> str:
    """Give the manifest's identifier. One without a digit is what its tool calls every package."""
    root = material.manifest and outline_of(material.manifest.content)
    identifier = root.attributes.get("identifier", "") if root else ""
    return identifier if any(map(str.isdigit, identifier)) else ""


def _digest(record: bytes, lesson: Lesson) -> str:
    """Make an identifier that is the same for the same lesson and record, and differs for any other."""
    return uuid.uuid5(uuid.NAMESPACE_URL, hashlib.sha256(record + lesson.text.encode()).hexdigest()).urn
