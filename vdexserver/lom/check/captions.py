"""Whether a taxon's entry says what its term's caption says."""

import re
from enum import Enum, auto

from vdexserver.lom.check.paths import Step
from vdexserver.lom.check.review import Review
from vdexserver.lom.check.spelling import captions_of, letters, with_caption
from vdexserver.lom.check.wording import name_terms, quote
from vdexserver.lom.records.fields import Field
from vdexserver.lom.records.nodes import XmlNode
from vdexserver.model.languages import NOT_LANGUAGES, closest_language, normalise_language
from vdexserver.model.messages import Message, sentences
from vdexserver.model.term import Term
from vdexserver.model.text import clean
from vdexserver.model.vocabulary import Vocabulary

# Agrega's editor appends the regional scope: "(MEC)", "(CM, MA)", "( MEC )".
_SCOPE = re.compile(r" ?\( ?[A-Z]{2,3}([,;] ?[A-Z]{2,3})* ?\)$")
_CLOSING_PARENTHESIS = re.compile(r"(?<=.)\([^()]*\)\.?$")


class _Verdict(Enum):
    SAME_TERM = auto()
    OTHER_TERM = auto()
    OTHER_LANGUAGE = auto()


def check_entry(review: Review, step: Step, entry: Field) -> bool:
    """Compare an entry with its term's captions.

    Gives False where it names another term, so that it is in doubt which of the two is meant.
    """
    captions = captions_of(step.term)
    if not captions:
        return True
    verdicts = set()
    for string in entry.strings:
        verdicts.add(_check_string(review, step, entry, string, captions))
        if _Verdict.OTHER_TERM in verdicts:
            return False
    if verdicts == {_Verdict.OTHER_LANGUAGE}:
        message = Message(
            "{id} has no caption in the language of {entry}, so the entry was not checked.",
            id=quote(step.term.id),
            entry=quote(entry.text),
        )
        review.report("info", "not-checked", entry, message)
    return True


def _check_string(review: Review, step: Step, entry: Field, string: XmlNode, captions: list[str]) -> _Verdict:
    _, vocabulary, term = step
    text = clean(string.text)
    if text in captions or _SCOPE.sub("", text) in captions or text == vocabulary.value(term):
        return _Verdict.SAME_TERM
    language = normalise_language(string.language or "")
    differs = Message(
        "The entry is {entry}, but the caption of {id} is {caption}.",
        entry=quote(text),
        id=quote(term.id),
        caption=quote(vocabulary.caption(term, vocabulary.language(language))[0]),
    )
    if _differs_in_spelling(step, text, captions):
        review.report("info", "caption-spelling", entry, differs)
    elif others := terms_named((vocabulary,), text):
        # Captions repeat, so the term's siblings come first.
        others.sort(key=lambda other: other.broader != term.broader)
        remedy = Message("That entry belongs to {ids}. Correct the id or the entry.", ids=name_terms(others))
        review.report("warning", "caption-mismatch", entry, sentences(differs, remedy))
        return _Verdict.OTHER_TERM
    elif language and language not in NOT_LANGUAGES and not closest_language(language, term.captions):
        return _Verdict.OTHER_LANGUAGE
    elif vocabulary.bundled and vocabulary.excerpt:
        doubt = Message("An excerpt has only some of the captions.")
        review.report("info", "not-checked", entry, sentences(differs, doubt, vocabulary.how_to_complete))
    else:
        remedy = Message("See whether they mean the same.")
        review.report("warning", "caption-mismatch", entry, sentences(differs, remedy))
    return _Verdict.SAME_TERM


def _differs_in_spelling(step: Step, entry: str, captions: list[str]) -> bool:
    """Tell whether only case, accents, punctuation or a caption's closing parenthesis set the entry apart."""
    written = {entry, _SCOPE.sub("", entry)}
    if any(step.term in with_caption(step.vocabulary, text) for text in written):
        return True
    shortened = [_CLOSING_PARENTHESIS.sub("", caption) for caption in captions if ")" in caption]
    return any(letters(caption) == letters(text) for caption in shortened for text in written)


def terms_named(vocabularies: tuple[Vocabulary, ...], entry: str) -> list[Term]:
    """List the terms that have the entry as a caption."""
    terms: list[Term] = []
    for vocabulary in vocabularies:
        terms += with_caption(vocabulary, entry) or with_caption(vocabulary, _SCOPE.sub("", entry))
    return terms
