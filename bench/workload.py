"""Varied requests, drawn with a fixed seed from the real vocabularies."""

import random
import string
from functools import cache
from urllib.parse import quote

from bench.harness import AGREGA
from vdexserver.catalogue.loader import load_catalogue
from vdexserver.config.settings import load_settings

_ETB = "/api/v1/vocabularies/etb-lre"


@cache
def _sample() -> tuple[list[str], list[str], list[str], list[str]]:
    catalogue = load_catalogue(load_settings(data_dirs=[AGREGA]))
    chance = random.Random(1)
    terms = list(catalogue.vocabulary("etb-lre").terms.values())
    chance.shuffle(terms)
    captions = [term.captions["es"].split() for term in terms]
    # Half are one word of a caption, and half its first two or three.
    queries = [
        quote(max(words, key=len) if number % 2 else " ".join(words[: chance.randint(2, 3)]), safe="")
        for number, words in enumerate(captions)
    ]
    typed = [quote(" ".join(words)[: chance.randint(2, 8)], safe="") for words in captions]
    return [term.segment for term in terms], [term.segment for term in terms if term.narrower], queries, typed


def our_paths() -> dict[str, list[str]]:
    ids, parents, queries, typed = _sample()
    pairs = [
        f"/api/v1/resolve?source={quote(vocabulary.source)}&value={quote(term.id, safe='')}"
        for vocabulary in load_catalogue(load_settings(data_dirs=[])).vocabularies.values()
        for term in vocabulary.terms.values()
        if vocabulary.source and vocabulary.is_pick_list
    ]
    return {
        "term": [f"{_ETB}/terms/{each}" for each in ids],
        "children": [f"{_ETB}/children?id={each}" for each in parents],
        "search": [f"/api/v1/search?vocabulary=etb-lre&q={each}" for each in queries],
        "search, all vocabularies": [f"/api/v1/search?q={each}" for each in queries],
        "suggest": [f"/api/v1/suggest?vocabulary=etb-lre&q={each}" for each in typed],
        "suggest, all vocabularies": [f"/api/v1/suggest?q={each}" for each in typed],
        "suggest, one letter": [
            f"/api/v1/suggest?vocabulary=etb-lre&q={each}" for each in string.ascii_lowercase
        ],
        "suggest, one letter, all": [f"/api/v1/suggest?q={each}" for each in string.ascii_lowercase],
        "taxonpath": [f"{_ETB}/taxonpath?id={each}" for each in ids],
        "resolve": pairs,
    }


def term_pages() -> list[str]:
    return [f"/vocabularies/etb-lre/terms/{term_id}?format=html" for term_id in _sample()[0]]


def repeated_paths() -> dict[str, list[str]]:
    """Give requests that are few enough to stay in the answer store together."""
    paths = our_paths()
    pages = term_pages()[:200]
    return {"term": paths["term"][:1000], "search": paths["search"][:500], "page, gzip": pages, "page": pages}


def peer_paths() -> dict[str, list[str]]:
    ids, parents, queries, _ = _sample()
    return {
        "term": [f"/conceptschemes/etb/c/{each}?language=es" for each in ids],
        "children": [f"/conceptschemes/etb/c/{each}/displaychildren?language=es" for each in parents],
        "search": [f"/conceptschemes/etb/c?language=es&label={each}" for each in queries],
    }
