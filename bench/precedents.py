"""How much a collection helps proposals, on texts that people classified.

The texts are Makupalat's, which Finnish public libraries classified in YKL. train.tsv becomes a collection,
and the later texts of validate.tsv are proposed for.
"""

import json
import shutil
import tempfile
from pathlib import Path
from typing import NamedTuple

from bench.harness import required, verdict
from vdexserver.config.settings import load_settings
from vdexserver.library import Library


class Classified(NamedTuple):
    text: str
    uris: list[str]


def read_texts(path: Path) -> list[Classified]:
    rows = (line.split("\t") for line in path.read_text(encoding="utf-8").splitlines() if "\t" in line)
    return [Classified(text, [uri.strip("<>") for uri in uris.split()]) for text, uris in rows]


def write_collection(texts: list[Classified], path: Path) -> None:
    with path.open("w", encoding="utf-8") as file:
        for number, (text, uris) in enumerate(texts):
            terms = [{"source": "ykl", "id": uri} for uri in uris]
            print(json.dumps({"identifier": str(number), "text": text, "terms": terms}), file=file)


def shares_right(library: Library, texts: list[Classified]) -> tuple[float, float]:
    """Give the percentages of texts that get a right class first, and one among the first five."""
    first = among_five = 0
    for text, uris in texts:
        ids = {library.term("ykl", uri)["id"] for uri in uris}
        right = [item["id"] in ids for item in library.propose(text, limit=5)["items"]]
        first += any(right[:1])
        among_five += any(right)
    return 100 * first / len(texts), 100 * among_five / len(texts)


def main() -> None:
    source = required("makupalat")
    texts = read_texts(source / "validate.tsv")
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryDirectory() as cache:
        shutil.copy(source / "ykl.ttl", folder)
        settings = load_settings(data_dirs=[folder], bundled=False, cache_dir=cache)
        without = Library(settings)
        write_collection(read_texts(source / "train.tsv"), Path(folder, "makupalat.records.jsonl"))
        with_collection = Library(settings)
        first, among_five = shares_right(without, texts)
        print(f"{len(texts)} texts, by their words: {first:.1f}% first, {among_five:.1f}% among five")
        first, among_five = shares_right(with_collection, texts)
    print(
        f"with the collection: {first:.1f}% first (41: {verdict(first >= 41)}), "
        f"{among_five:.1f}% among five (69: {verdict(among_five >= 69)})"
    )


if __name__ == "__main__":
    main()
