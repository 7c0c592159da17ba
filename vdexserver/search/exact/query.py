"""A query's text, taken apart once for all shards. No character in it is syntax."""

from collections.abc import Sequence
from copy import copy

from vdexserver.model.languages import primary_language
from vdexserver.model.text import clean, fold, split_words


class Query:
    """A text to search for, with the wanted languages, best first."""

    def __init__(self, text: str, languages: Sequence[str] = (), typing: bool = False) -> None:
        self.text = clean(text)
        self.folded = fold(self.text)
        self.words = split_words(self.folded)
        self.key = f" {' '.join(self.words)} "
        # All words but the last, each as a key has it.
        self.finished = {word: f" {word} " for word in self.words[:-1]}
        self.languages = tuple(languages)
        self.typing = typing
        # Half a word has no stem worth matching: "mate" is on its way to "matemáticas", not to "matar".
        self.stemming = not typing
        # A letter or two would bring up identifiers that nobody is typing.
        self.may_begin_an_identifier = len(self.folded) > 2 or not self.folded.isalpha()
        # Some identifiers are plain words. Only a query with other characters surely means an identifier.
        self.is_prose = self.folded.replace(" ", "").isalpha()

    def in_language(self, language: str | None) -> "Query":
        """Give the query with the language that it is written in before those that were asked for."""
        if not (language and self.languages) or language == primary_language(self.languages[0]):
            return self
        changed = copy(self)
        changed.languages = (language, *self.languages)
        return changed

    def with_stemming(self) -> "Query":
        """Give the query with its last word taken as finished, if need be."""
        changed = copy(self)
        changed.stemming = True
        return changed
