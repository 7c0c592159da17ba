"""The speed of scored search and of proposals, with the answer store off."""

import json
import time
from collections import Counter
from statistics import median
from urllib.parse import quote, urlencode

from bench.harness import AGREGA, pinned, rate, require_tools, verdict
from bench.relevance import OWN_QUERIES, SHARED_QUERIES, read_cases
from bench.workload import peer_paths
from tests.support import Server, http
from vdexserver.catalogue.loader import load_catalogue
from vdexserver.config.settings import Settings, load_settings
from vdexserver.model.text import split_words

ROUNDS = 3
SECONDS = 3
STORE_OFF = {"VDEXSERVER_MEMORY_CACHE_MB": "0"}


def typed_paths() -> list[str]:
    queries = SHARED_QUERIES if SHARED_QUERIES.is_dir() else OWN_QUERIES
    return [
        "/api/v1/search?"
        + urlencode({"vocabulary": "arbol-curricular", "q": case.query, "lang": case.language})
        for case in read_cases(queries / "typed.tsv")
    ]


def spanish_words() -> list[str]:
    """The words of all Spanish captions, the commonest first."""
    counts: Counter[str] = Counter()
    for vocabulary in load_catalogue(load_settings(data_dirs=[AGREGA])).vocabularies.values():
        for term in vocabulary.terms.values():
            counts.update(split_words(term.captions.get("es", "").lower()))
    return [word for word, _ in counts.most_common()]


def filled(words: list[str], length: int) -> str:
    text = " ".join(words) + " "
    return (text * (length // len(text) + 1))[:length]


def milliseconds(server: Server, path: str, body: object = None) -> float:
    started = time.perf_counter()
    answer = http(server.url + path, data=json.dumps(body).encode() if body else None)
    assert answer.status == 200, answer.body
    return (time.perf_counter() - started) * 1000


def proposing(server: Server, text: str) -> float:
    return milliseconds(server, "/api/v1/propose", {"text": text})


def report_typed(us: Server, peer: Server) -> None:
    ours, theirs = typed_paths(), peer_paths()["search"]
    rates = [(rate(us, ours, SECONDS), rate(peer, theirs, SECONDS)) for _ in range(ROUNDS)]
    times = median(our_rate / their_rate for our_rate, their_rate in rates)
    our_rate = median(our_rate for our_rate, _ in rates)
    print(f"typed queries: {our_rate:.0f}/s, {times:.1f} x the peer's search (5: {verdict(times >= 5)})")


def report_lesson(us: Server) -> None:
    lesson, paths = (OWN_QUERIES / "lesson.txt").read_text(encoding="utf-8"), typed_paths()
    print(f"propose, {len(lesson.split())} words that no request had before: {proposing(us, lesson):.0f} ms")
    rounds = [
        (proposing(us, lesson), sum(milliseconds(us, path) for path in paths) / len(paths)) for _ in range(5)
    ]
    queries = median(text / query for text, query in rounds)
    again = median(text for text, _ in rounds)
    print(f"propose, again: {again:.0f} ms, as {queries:.1f} typed queries (20: {verdict(queries <= 20)})")


def report_worst_cases(us: Server) -> None:
    words, limits = spanish_words(), Settings()
    telling = [word for word in words if len(word) > 3]
    for name, chosen in (
        ("the commonest words", words),
        ("the commonest long words", telling),
        ("mistyped words", [word[:2] + "qx" + word[3:] for word in telling]),
        ("single letters", list("aeiouclpstdm")),
    ):
        query = quote(filled(chosen, limits.max_query_length))
        slowest = max(
            milliseconds(us, f"/api/v1/{route}?limit=1000&q={query}") for route in ("search", "suggest")
        )
        print(f"search, {limits.max_query_length:,} characters of {name}: {slowest:.0f} ms")
    for name, chosen in (("the 200 commonest words", words[:200]), ("all words", words)):
        short, long = (proposing(us, filled(chosen, limits.max_text_length // part)) for part in (10, 1))
        print(
            f"propose, {limits.max_text_length:,} characters of {name}: {long:.0f} ms, "
            f"{long / short:.1f} x a tenth of that (10: {verdict(long <= 10 * short)})"
        )


def main() -> None:
    require_tools()
    with pinned("vdexserver", "--data", AGREGA, env=STORE_OFF) as us, pinned("bench.peer") as peer:
        report_typed(us, peer)
        report_lesson(us)
        report_worst_cases(us)


if __name__ == "__main__":
    main()
