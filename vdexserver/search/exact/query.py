"""A query's text, taken apart once for all shards. No character in it is syntax."""

from collections.abc import Sequence

from vdexserver.model.text import clean, fold, split_words


class Query:
    """A text to search for, with the wanted languages, best first."""

    __slots__ = ("folded", "is_code", "key", "languages", "stemming", "text", "typing", "words")

    def __init__(self, text: str, languages: Sequence[str] = (), typing: bool = False) -> None:
        self.text = clean(text)
        self.folded = fold(self.text)
        self.words = split_words(self.folded)
        self.key = f" {' '.join(self.words)} "
        self.languages = tuple(languages)
        self.typing = typing
        # Half a word has no stem worth matching: "mate" is on its way to "matemáticas", not to "matar".
        self.stemming = not typing
        # A letter or two would bring up identifiers that nobody is typing.
        self.is_code = len(self.folded) > 2 or not self.folded.isalpha()
