"""The Whoosh index from stems to the labels that hold them."""

import threading
from collections.abc import Iterable

from whoosh import analysis, fields, formats
from whoosh.filedb.filestore import RamStorage
from whoosh.filedb.structfile import BufferFile

_FIELD = "stem"


class _PrivateStorage(RamStorage):  # type: ignore[misc]
    """RamStorage spills into one temporary folder that all processes share. This one needs no disk."""

    def temp_storage(self, name: str | None = None) -> RamStorage:
        return _PrivateStorage()

    def open_file(self, name: str, **options: object) -> BufferFile:
        # Given a memoryview, as RamStorage does, BufferFile copies the content.
        return BufferFile(self.files[name], name=name, **options)


def _schema() -> fields.Schema:
    # Stems arrive ready-made and we rank the labels ourselves, so Whoosh keeps no more than who has what.
    return fields.Schema(**{_FIELD: fields.FieldType(formats.Existence(), analysis.IDAnalyzer())})


def write_stem_index(stems_by_label: Iterable[list[str]]) -> dict[str, bytes]:
    """The index's files. A label's number is its document number."""
    storage = _PrivateStorage()
    writer = storage.create_index(_schema()).writer(compound=False)
    for stems in stems_by_label:
        writer.add_document(**{_FIELD: stems})
    writer.commit()
    return {name: bytes(content) for name, content in storage.files.items()}


class StemIndex:
    def __init__(self, files: dict[str, bytes]) -> None:
        storage = _PrivateStorage()
        storage.files = files
        self._reader = storage.open_index(schema=_schema()).reader()
        # A reader has one position in each file.
        self._lock = threading.Lock()

    def labels(self, stem: str) -> list[int]:
        """The stem must be in the index."""
        with self._lock:
            return list(self._reader.postings(_FIELD, stem).all_ids())
