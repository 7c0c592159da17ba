"""How often reconciliation finds an ETB term from a damaged caption: `python -m bench.reconciliation`.

Each caption of the default language is damaged in three ways and sent to `/reconcile/etb-lre`, with no
`lang`. Nothing here uses the server's own folding or stemming.

- Where several terms share a caption, no service could tell which was meant, so any of them is right.
  A `match: true` for one of them is wrong.
- A damaged caption that spells another term's caption is that term's query. It is counted as a miss
  when the other term comes first. A match for that other term is shown apart, and is not called wrong.
- A caption that a damage leaves as it is (no accent, already plural, under four letters) is left out.
"""

import argparse
import json
import random
import re
import string
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from flask.testing import FlaskClient

from bench.harness import required
from vdexserver import create_app

VOCABULARY = "etb-lre"
SEED = 1

_BATCH = 100
# Articles, prepositions and the like: the plural stops at one.
_LINKING_WORD = re.compile("a|al|con|contra|de|del|e|el|en|entre|la|lo|no|o|para|por|sin|sobre|u|y")

Damage = Callable[[str, random.Random], str]


def without_accents(caption: str, _: random.Random | None = None) -> str:
    return "".join(each for each in unicodedata.normalize("NFD", caption) if not unicodedata.combining(each))


def in_plural(caption: str, _: random.Random | None = None) -> str:
    """The Spanish plural of the leading noun and its adjectives: `lluvias ácidas`, `lenguas de signos`."""
    words = caption.split()
    for position, word in enumerate(words):
        if _LINKING_WORD.fullmatch(word) or not (word.isalpha() and word.islower()) or word.endswith("s"):
            break
        if word[-1] in "aeiouáéó":
            words[position] = word + "s"
        elif word[-1] == "z":
            words[position] = word[:-1] + "ces"
        else:
            words[position] = re.sub("[áéó]n$", lambda ending: without_accents(ending[0]), word) + "es"
    return " ".join(words)


def with_typo(caption: str, chance: random.Random) -> str:
    """One letter, the first included, is dropped, added, replaced, or swapped with the next character."""
    letters = [position for position, each in enumerate(caption) if each.isalpha()]
    damaged = caption
    while len(letters) >= 4 and _plain(damaged) == _plain(caption):
        at, other = chance.choice(letters), chance.choice(string.ascii_lowercase)
        head, letter, tail = caption[:at], caption[at], caption[at + 1 :]
        damaged = head + chance.choice(
            [tail, other + letter + tail, other + tail, tail[:1] + letter + tail[1:]]
        )
    return damaged


DAMAGES: dict[str, Damage] = {"accents dropped": without_accents, "plural": in_plural, "one typo": with_typo}


@dataclass
class Tally:
    queries: int = 0
    shared: int = 0  # of the queries, those from a caption that several terms have
    matches: int = 0
    misses: list[str] = field(default_factory=list)
    wrong_matches: list[str] = field(default_factory=list)
    other_captions: list[str] = field(default_factory=list)  # matches for the term that the damage spelt

    @property
    def first(self) -> float:
        return 1 - len(self.misses) / self.queries


def measure(client: FlaskClient, damage: Damage, sample: int | None = None, seed: int = SEED) -> Tally:
    captions = dict(_captions(client))
    holders: dict[str, set[str]] = defaultdict(set)
    for term_id, caption in captions.items():
        holders[caption.lower()].add(term_id)
    chance = random.Random(seed)
    damaged = ((caption, damage(caption, chance)) for caption in captions.values())
    cases = [(caption, query) for caption, query in damaged if query != caption]
    cases = chance.sample(cases, sample) if sample else cases
    tally = Tally(len(cases))
    for start in range(0, len(cases), _BATCH):
        batch = {str(n): case for n, case in enumerate(cases[start : start + _BATCH])}
        queries = json.dumps({key: {"query": query} for key, (_, query) in batch.items()})
        answer = client.post(f"/reconcile/{VOCABULARY}", data={"queries": queries}).get_json()
        for key, (caption, query) in batch.items():
            _judge(tally, query, holders[caption.lower()], answer[key]["result"], caption)
    return tally


def _judge(tally: Tally, query: str, right: set[str], candidates: list[Mapping], caption: str) -> None:
    story = f"{query!r} for {caption!r} gave {candidates[0]['name'] if candidates else None!r}"
    tally.shared += len(right) > 1
    if not candidates or candidates[0]["id"] not in right:
        tally.misses.append(story)
    for candidate in (each for each in candidates if each["match"]):
        if right == {candidate["id"]}:
            tally.matches += 1
        elif _plain(candidate["name"]) == _plain(query) != _plain(caption):
            tally.other_captions.append(story)
        else:
            tally.wrong_matches.append(story)


def _plain(text: str) -> str:
    return " ".join(without_accents(text).lower().split())


def _captions(client: FlaskClient) -> Iterator[tuple[str, str]]:
    url = f"/api/v1/vocabularies/{VOCABULARY}/terms?limit=1000"
    while url:
        page = client.get(url).get_json()
        yield from ((each["id"], each["caption"]) for each in page["items"])
        url = page["next"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--data", type=Path)
    parser.add_argument("--seed", type=int, default=SEED)
    parser.add_argument("--misses", action="store_true", help="list each miss and each doubtful match")
    arguments = parser.parse_args()
    app = create_app(
        {"data_dirs": [arguments.data or required("agrega")], "watch": False, "base_url": "http://localhost/"}
    )
    client = app.test_client()
    if client.get(f"/api/v1/vocabularies/{VOCABULARY}").get_json()["excerpt"]:
        parser.error(
            f"{arguments.data} lacks ETB. Run `vdexserver fetch agrega`, and give --data its folder."
        )
    tallies = {name: measure(client, damage, seed=arguments.seed) for name, damage in DAMAGES.items()}
    print("| Damage | Queries | Shared caption | Right first | Right matches | Wrong | Spelt another term |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for name, each in tallies.items():
        matches = f"{each.matches} | {len(each.wrong_matches)} | {len(each.other_captions)}"
        print(f"| {name} | {each.queries} | {each.shared} | {each.first:.2%} | {matches} |")
    for name, each in tallies.items() if arguments.misses else ():
        listed = {"miss": each.misses, "wrong match": each.wrong_matches, "another term": each.other_captions}
        for kind, stories in listed.items():
            for story in stories:
                print(f"{name}, {kind}: {story}")


if __name__ == "__main__":
    main()
