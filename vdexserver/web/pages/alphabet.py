"""The A–Z index, with the letters and the order of the content language."""

from collections import Counter
from weakref import WeakKeyDictionary

import flask
from flask import Response

from vdexserver.model.languages import primary_language
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.pages.page import Page
from vdexserver.web.pages.tree import Tree

blueprint = flask.Blueprint("alphabet", __name__)

_TERMS_A_PAGE = 200
_NO_LETTER = "#"

Letters = dict[str, list[Term]]

# Sorting a thesaurus takes longer than all else on the page. An entry goes when its vocabulary does.
_indexes: WeakKeyDictionary[Vocabulary, dict[str, Letters]] = WeakKeyDictionary()


@blueprint.get("/vocabularies/<vocabulary_id>/index")
def index(vocabulary_id: str) -> Response:
    """Show the terms that begin with one letter."""
    page = Page()
    vocabulary = page.catalogue.vocabulary(vocabulary_id)
    tree = Tree(page, vocabulary)
    letters = _letters_in_scope(vocabulary, tree.language, tree.scope)
    letter = page.context.text("letter") or ""
    if letter not in letters:
        letter = next(iter(letters), "")
    terms = letters.get(letter, [])
    pager = page.pager(len(terms), _TERMS_A_PAGE)
    return page.render(
        "alphabet.html",
        vocabulary=vocabulary,
        tree=tree,
        letters=letters,
        letter=letter,
        terms=terms[pager.offset : pager.end],
        captions=Counter(vocabulary.caption(term, tree.language)[0] for term in terms),
        pager=pager,
    )


def _letters_in_scope(vocabulary: Vocabulary, language: str, scope: str | None) -> Letters:
    known = _indexes.setdefault(vocabulary, {})
    if language not in known:
        known[language] = _by_letter(vocabulary, language)
    if not scope:
        return known[language]
    letters = {}
    for letter, terms in known[language].items():
        if kept := [term for term in terms if vocabulary.in_scope(term, scope)]:
            letters[letter] = kept
    return letters


def _by_letter(vocabulary: Vocabulary, language: str) -> Letters:
    import icu

    alphabet = icu.AlphabeticIndex(icu.Locale.forLanguageTag(primary_language(language)))
    alphabet.addLabels(icu.Locale.getEnglish())
    buckets = alphabet.buildImmutableIndex()
    labels = [buckets.getBucket(at)[0] for at in range(len(buckets))]
    letters: Letters = {}
    for term in vocabulary.by_caption(vocabulary.terms.values(), language):
        label = labels[buckets.getBucketIndex(vocabulary.caption(term, language)[0])]
        letters.setdefault(label if label.isalpha() else _NO_LETTER, []).append(term)
    if _NO_LETTER in letters:
        letters[_NO_LETTER] = letters.pop(_NO_LETTER)  # moves it to the end
    return letters
