"""The Whoosh index of a shard: which passages hold a stem, and how well it scores in each."""

import threading
from collections.abc import Iterable
from math import log

from whoosh import analysis, fields, formats, scoring
from whoosh.filedb.filestore import RamStorage
from whoosh.filedb.structfile import BufferFile

from vdexserver.search.words.stems import stem_in

_FIELD = "stem"
# Length counts for less than usual, because how much of a label is covered is weighed apart.
_LENGTH_WEIGHT = 0.2
# A word that a label repeats says little more than it does once.
_REPEAT_WEIGHT = 0.4


class _PrivateStorage(RamStorage):  # type: ignore[misc]
    """RamStorage spills into one temporary folder that all processes share. This one needs no disk."""

    def temp_storage(self, name: str | None = None) -> RamStorage:
        return _PrivateStorage()

    def open_file(self, name: str, **options: object) -> BufferFile:
        # Given a memoryview, as RamStorage does, BufferFile copies the content.
        return BufferFile(self.files[name], name=name, **options)


def _rarity(holders: int) -> float:
    """Weigh a stem by how few passages hold it.

    The usual measure grows with the index. This one does not, so that the scores of shards compare.
    """
    return log(1 + 2000 / (holders + 1))


def weight_in_label(stem: str, holders: int) -> float:
    """Weigh a stem as a part of a label. The "II" of "Latín II" is hardly one, nor is a code such as "E1"."""
    return 1 if stem_in(stem)[-1:].isdigit() else _rarity(holders)


class _Weighting(scoring.BM25F):  # type: ignore[misc]
    def idf(self, searcher: object, fieldname: str, text: str) -> float:
        return _rarity(searcher.doc_frequency(fieldname, text))  # type: ignore[attr-defined]


def _schema() -> fields.Schema:
    # Each language has its own analysis chain, so the stems arrive ready-made.
    stems = fields.FieldType(formats.Existence(), analysis.IDAnalyzer(), scorable=True)
    return fields.Schema(**{_FIELD: stems})


def write_text_index(stems_by_passage: Iterable[list[str]]) -> dict[str, bytes]:
    """Index the passages, and give the index's files. A passage's number is its document number."""
    storage = _PrivateStorage()
    writer = storage.create_index(_schema()).writer(compound=False)
    for stems in stems_by_passage:
        writer.add_document(**{_FIELD: stems})
    writer.commit()
    return {name: bytes(content) for name, content in storage.files.items()}


class TextIndex:
    """An opened index. Ask it only for stems that it has."""

    def __init__(self, files: dict[str, bytes]) -> None:
        storage = _PrivateStorage()
        storage.files = files
        weighting = _Weighting(B=_LENGTH_WEIGHT, K1=_REPEAT_WEIGHT)
        self._searcher = storage.open_index(schema=_schema()).searcher(weighting=weighting)
        # A reader has one position in each file.
        self._lock = threading.Lock()

    def passages(self, stem: str) -> list[int]:
        """List the passages that hold a stem."""
        with self._lock:
            return list(self._searcher.reader().postings(_FIELD, stem).all_ids())

    def scores(self, stem: str) -> dict[int, float]:
        """Give the BM25 score of a stem in each passage that holds it.

        This walks the postings itself: Whoosh's collectors can loop forever as they skip weak blocks.
        """
        scores = {}
        with self._lock:
            matcher = self._searcher.postings(_FIELD, stem)
            while matcher.is_active():
                scores[matcher.id()] = matcher.score()
                matcher.next()
        return scores
