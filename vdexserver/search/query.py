"""A query's text, taken apart once for all shards. No character in it is syntax."""

from collections.abc import Sequence

from vdexserver.model.text import clean, fold, split_words
from vdexserver.search.forms import Forms, Grammar


class Query:
    __slots__ = ("_forms", "folded", "is_code", "key", "languages", "stemming", "text", "typing", "words")

    def __init__(self, text: str, languages: Sequence[str] = (), typing: bool = False) -> None:
        self.text = clean(text)
        self.folded = fold(self.text)
        self.words = split_words(self.folded)
        self.key = f" {' '.join(self.words)} "
        self.languages = languages
        self.typing = typing
        # Half a word has no stem worth matching: "mate" is on its way to "matemáticas", not to "matar".
        self.stemming = not typing
        # A letter or two would bring up identifiers that nobody is typing.
        self.is_code = len(self.folded) > 2 or not self.folded.isalpha()
        self._forms: dict[tuple[str, Grammar, bool], Forms] = {}

    def forms(self, word: str, grammar: Grammar) -> Forms:
        key = (word, grammar, self.stemming)
        return self._forms.get(key) or self._forms.setdefault(key, grammar.forms(word, self.stemming))
