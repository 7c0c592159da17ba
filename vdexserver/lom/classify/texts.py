"""What a record says in words about its resource, from which terms can be proposed."""

from collections import Counter
from typing import NamedTuple

from vdexserver.lom.records.fields import Field
from vdexserver.lom.records.reader import Record
from vdexserver.model.languages import NOT_LANGUAGES, closest_language, normalise_language
from vdexserver.model.text import clean

_TITLE, _RESOURCE_LANGUAGE, _DESCRIPTION, _KEYWORD = "1.2", "1.3", "1.4", "1.5"


class RecordText(NamedTuple):
    title: str
    descriptions: list[str]
    keywords: list[str]
    language: str | None

    @property
    def text(self) -> str:
        """The title, the descriptions and the keywords, a line each."""
        return "\n".join(filter(None, (self.title, *self.descriptions, *self.keywords)))


def text_of(record: Record) -> RecordText:
    """Gather a record's title, descriptions and keywords, in the language that most of them have."""
    language = _main_language(record)

    def texts(number: str) -> list[str]:
        return [text for field in record.root.find(number) for text in _texts_in(field, language)]

    return RecordText(" ".join(texts(_TITLE)), texts(_DESCRIPTION), texts(_KEYWORD), language)


def _main_language(record: Record) -> str | None:
    """Find the language with the most text. A string that names none is in that of the metadata."""
    stated = (record.language, *(field.text for field in record.root.find(_RESOURCE_LANGUAGE)))
    default = next(filter(None, map(as_language, stated)), None)
    lengths = Counter[str]()
    for number in (_TITLE, _DESCRIPTION, _KEYWORD):
        for field in record.root.find(number):
            for string in field.strings:
                if language := as_language(string.language) or default:
                    lengths[language] += len(string.text)
    return max(lengths, key=lengths.__getitem__, default=default)


def _texts_in(field: Field, language: str | None) -> list[str]:
    """List a field's texts but for its translations. With none in the language, its first will do."""
    texts = []
    for string in field.strings:
        its_language = as_language(string.language)
        if not its_language or closest_language(language or "", [its_language]):
            texts.append(clean(string.text))
    return texts or [field.text]


def as_language(tag: str | None) -> str | None:
    """Normalise a tag. One that names no language, such as `x-none`, gives None."""
    language = normalise_language(tag or "")
    return None if language in NOT_LANGUAGES else language
