"""A record while it is completed and classified, whether it was there or is new."""

import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.lom.check.lookup import Lookup
from vdexserver.lom.check.record import review_record
from vdexserver.lom.choices import Choice, ChosenPath, check_count, chosen_paths
from vdexserver.lom.classify.classifier import Changes, Classifier
from vdexserver.lom.classify.elements import LANGUAGE, RECORD_LANGUAGE, ElementWriter, texts_in
from vdexserver.lom.classify.gaps import Gaps
from vdexserver.lom.classify.lesson import Lesson
from vdexserver.lom.classify.material import Material
from vdexserver.lom.classify.new_record import empty_record
from vdexserver.lom.classify.own_record import XmlFile, record_in
from vdexserver.lom.classify.texts import as_language
from vdexserver.lom.editing.editor import Editor
from vdexserver.lom.profiles import Profile
from vdexserver.lom.repair.mender import Mender
from vdexserver.model.errors import BadRequest
from vdexserver.model.languages import primary_language
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.proposals.paths import PathFitter

Values = Mapping[str, Sequence[str]]  # by the number of their element

_WRONG_VALUES = ("invalid-value", "wrong-value")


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
        self.is_completed = False  # whether it gets what it needs to be valid, and not only terms
        self._catalogue, self._base_url = catalogue, base_url
        self._lookup = Lookup(catalogue, base_url)
        if material.own:
            self.own = material.own
        else:
            content, asked = empty_record(material, asked, usual)
            self.own = record_in(XmlFile(content, material.file))
        self.original = self.content
        self.is_new = not self.own.lom.root.children
        self.review = review_record(self.own.lom, self.own.document.file, self._lookup, asked)
        self.profile = self.review.profile
        self.classifier = Classifier(catalogue, self.own, self.profile.id, base_url)
        self._stated_language = self.classifier.about.language

    @property
    def content(self) -> bytes:
        """The file that holds the record, as it is now."""
        return self.own.document.content

    @property
    def gaps(self) -> Gaps:
        """What keeps the record from being valid now."""
        return Gaps(self.review)

    @property
    def language(self) -> str | None:
        """The language in which the record is written."""
        for tag in (*self.written.get(RECORD_LANGUAGE, ()), self._stated_language, *self.texts(LANGUAGE)):
            if language := as_language(tag):
                return language
        return self.lesson.language

    def as_allowed(self, language: str | None) -> str | None:
        """Give a language in a form that the profile takes: NL-LOM has `en`, but no `en-GB`."""
        forms = (language, primary_language(language)) if language else ()
        return next(filter(self.profile.datatypes["metadata-language"].accepts, forms), None)

    def texts(self, number: str) -> list[str]:
        """List what the record has in an element."""
        return texts_in(self.review, number)

    def mend(self) -> None:
        """Repair the file that holds the record."""
        mended = io.BytesIO()
        mender = Mender(self._catalogue, self.asked.id if self.asked else None, self._base_url)
        mender.mend(io.BytesIO(self.content), mended, self.own.document.file)
        self._read(mended.getvalue())

    def set(self, values: Values) -> dict[str, BadRequest]:
        """Write the values in place of what is there, and give the refusal of each element that fails."""
        said_before = {finding.message for finding in self.review.findings}
        refusals = {}
        for number in sorted(values, key=_languages_first):
            try:
                self.write(number, values[number])
            except BadRequest as refusal:
                refusals[number] = refusal
        # One value may be wrong only beside another, so they are judged when all are in.
        for finding in self.review.findings:
            is_new_fault = finding.code in _WRONG_VALUES and finding.message not in said_before
            if is_new_fault and finding.element and finding.element in values:
                refusals.setdefault(finding.element, BadRequest(finding.message))
        return refusals

    def write(self, number: str, values: Sequence[str]) -> None:
        """Write one element in place of what is there, or refuse."""
        with self._editing():
            writer = ElementWriter(self.review, Editor(self.own.splice), self.as_allowed(self.language))
            writer.replace(number, values)
        self.written[number] = values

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
        terms = list(chosen)
        for path in self.classifier.existing.paths:
            last_id = path.taxons[-1].text_of("id") if path.taxons else ""
            for vocabulary in path.vocabularies:
                if term := vocabulary.find(last_id):
                    terms.append((vocabulary, term))
        return PathFitter(self._catalogue.settings, self.lesson.text, terms)

    @contextmanager
    def _editing(self) -> Iterator[None]:
        """Read back the changes to the record's splice. After a refusal, none of them is made."""
        content = self.content
        try:
            yield
            content = self.own.splice.result()
        finally:
            self._read(content)

    def _read(self, content: bytes) -> None:
        self.own = record_in(self.own.document._replace(content=content))
        self.review = review_record(self.own.lom, self.own.document.file, self._lookup, self.profile)


def _languages_first(number: str) -> tuple[bool, str]:
    """Order the elements for writing. The texts are marked with the languages."""
    return number not in (LANGUAGE, RECORD_LANGUAGE), number
