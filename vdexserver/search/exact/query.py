"""A query's text, taken apart once for all shards. No character in it is syntax."""

from collections.abc import Sequence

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
        self.is_code = len(self.folded) > 2 or not self.folded.isalpha()
