"""A plainer wording of a query, for when nothing matches it as it stands."""

import re

from vdexserver.search.query import Query

# Articles and linking words, folded, in Spanish, Catalan, Galician, Dutch, English and French.
# Not "and": dropping it would make it work as an operator.
_SMALL_WORDS = """el la los las un una unos unas de del al en y e  l d els les dels i  o a os as do da dos das
    het een van in  the an of  le une du des et"""
_SMALL = frozenset(_SMALL_WORDS.split())
_JOINED_NUMBER = re.compile(r"\b([a-z]{3,})(\d+)\b")


def reworded(query: Query) -> Query | None:
    """`los animales` as `animales`, `groep3` as `groep 3`, `1.1.` as `1.1`. None if nothing changes."""
    # The last word stays: it may be unfinished, and "vitamina A" is not "vitamina".
    kept = [word for word in query.words[:-1] if word not in _SMALL] + query.words[-1:]
    words = _JOINED_NUMBER.sub(r"\1 \2", " ".join(kept)).split()
    text = " ".join(words) if words != query.words else query.text.rstrip(".")
    if text in ("", query.text):
        return None
    plainer = Query(text, query.languages, query.typing)
    plainer.stemming = True
    return plainer
