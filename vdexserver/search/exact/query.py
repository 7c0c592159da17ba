"""A query's text, taken apart once for all shards. No character in it is syntax."""

from collections.abc import Sequence

from vdexserver.model.text import clean, fold, split_words
from vdexserver.search.exact.forms import Forms, LanguageBits, other_forms


class Query:
    """A text to search for, with the wanted languages, best first."""

    __slots__ = (
        "_forms",
        "finished",
        "folded",
        "is_code",
        "key",
        "languages",
        "stemming",
        "text",
        "typing",
        "words",
    )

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
        self.is_code = len(self.folded) > 2 or not self.folded.isalpha()
        self._forms: dict[tuple[str, LanguageBits, bool], Forms] = {}

    def forms(self, word: str, languages: LanguageBits) -> Forms:
        """Give the other forms of a word. Shards mostly have the same languages, and so share the work."""
        key = (word, languages, self.stemming)
        return self._forms.get(key) or self._forms.setdefault(key, other_forms(*key))
