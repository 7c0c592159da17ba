"""Whether a taxon's entry says what its term's caption says."""

import re
from typing import NamedTuple

from vdexserver.lom.check.review import Review, quote
from vdexserver.lom.check.spelling import captions_of, letters, with_caption
from vdexserver.lom.records.fields import Field
from vdexserver.model.languages import NOT_LANGUAGES, closest_language, normalise_language
from vdexserver.model.term import Term
from vdexserver.model.text import clean
from vdexserver.model.vocabulary import Vocabulary

# Agrega's editor appends the regional scope: "(MEC)", "(CM, MA)".
_SCOPE = re.compile(r" ?\([A-Z]{2,3}([,;] ?[A-Z]{2,3})*\)$")
_MOST_NAMED = 3


class Step(NamedTuple):
    """A taxon, with the term that it was found to be."""

    taxon: Field
    vocabulary: Vocabulary
    term: Term


def check_entry(review: Review, step: Step, entry: Field) -> bool:
    """False where the entry names another term, so that it is in doubt which of the two is meant."""
    _, vocabulary, term = step
    captions = captions_of(term)
    unjudged = 0
    for node in entry.strings:
        text = clean(node.text)
        bare = _SCOPE.sub("", text)
        if not captions or text in captions or bare in captions or text == vocabulary.value(term):
            continue
        language = normalise_language(node.language or "")
        caption = vocabulary.caption(term, vocabulary.language(language))[0]
        differs = f"The entry is {quote(text)}, but the caption of {quote(term.id)} is {quote(caption)}."
        if not {letters(text), letters(bare)}.isdisjoint(map(letters, captions)):
            review.report("info", "caption-spelling", entry, differs)
        elif others := with_caption(vocabulary, text) or with_caption(vocabulary, bare):
            remedy = f"That entry belongs to {name_terms(others, near=term)}. Correct the id or the entry."
            review.report("warning", "caption-mismatch", entry, f"{differs} {remedy}")
            return False
        elif language and language not in NOT_LANGUAGES and not closest_language(language, term.captions):
            unjudged += 1
        elif vocabulary.bundled and vocabulary.excerpt:
            message = f"{differs} An excerpt has only some of the captions. {vocabulary.how_to_complete}"
            review.report("info", "not-checked", entry, message)
        else:
            review.report("warning", "caption-mismatch", entry, f"{differs} See whether they mean the same.")
    if unjudged == len(entry.strings):
        message = (
            f"{quote(term.id)} has no caption in the language of {quote(entry.text)} to check it against."
        )
        review.report("info", "not-checked", entry, message)
    return True


def terms_named(vocabularies: tuple[Vocabulary, ...], entry: str) -> tuple[Term, ...]:
    texts = dict.fromkeys((entry, _SCOPE.sub("", entry)))
    return tuple({term: None for each in vocabularies for text in texts for term in with_caption(each, text)})


def name_terms(terms: tuple[Term, ...], near: Term | None = None) -> str:
    """Captions repeat, so a term's siblings come first."""
    if near:
        terms = tuple(sorted(terms, key=lambda term: term.broader != near.broader))
    more = f" and {len(terms) - _MOST_NAMED} more" if len(terms) > _MOST_NAMED else ""
    return ", ".join(quote(term.id) for term in terms[:_MOST_NAMED]) + more
