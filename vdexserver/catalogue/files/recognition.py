"""Telling which reader a file needs, or why there is none for it."""

import re

from vdexserver.catalogue.files.contents import Format, read_start
from vdexserver.catalogue.files.discovery import FoundFile
from vdexserver.formats.dutch.mapping_tables import is_mapping_table
from vdexserver.formats.dutch.slo import slo_vocabulary_of
from vdexserver.formats.dutch.slo_fo import has_slo_fo_name, is_slo_fo_list
from vdexserver.formats.lomloe import is_lomloe
from vdexserver.formats.sniffing import RDF_EXTENSIONS, is_skos
from vdexserver.model.errors import Unreadable
from vdexserver.model.messages import Message

_LOOKED_AT = 64 * 1024
_TEXT_TABLE_EXTENSIONS = (".csv", ".tsv")
_TABLE_EXTENSIONS = (*_TEXT_TABLE_EXTENSIONS, ".xlsx", ".xlsm")
_OTHER_SPREADSHEET_EXTENSIONS = (".xls", ".xlsb", ".ods", ".numbers")
_PACKED_EXTENSIONS = (".gz", ".tgz", ".bz2", ".xz", ".zst", ".zip", ".7z", ".rar", ".tar")
# How gzip, zip, bzip2, xz and Zstandard begin.
_PACKED_STARTS = (b"\x1f\x8b", b"PK\x03\x04", b"BZh", b"\xfd7zXZ", b"\x28\xb5\x2f\xfd")
_VDEX_ROOT = re.compile(rb"<(\w+:)?vdex[\s>]")


class NotServed(Unreadable):
    """The file is sound for all we know, but holds no vocabulary that can be served."""


def recognise(found: FoundFile) -> Format:
    """Tell a file's format by its name and its first bytes. Raise NotServed for any other kind of file."""
    name = found.path.name.lower()
    if has_slo_fo_name(name) and is_slo_fo_list(read_start(found, _LOOKED_AT), name):
        return Format.SLO_FO
    if slo_vocabulary_of(found.path):
        return Format.SLO
    if name.endswith(_OTHER_SPREADSHEET_EXTENSIONS):
        raise NotServed(
            Message(
                "Spreadsheets are not served. Save it as .xlsx or .csv, and run `vdexserver convert` on that."
            )
        )
    start = read_start(found, _LOOKED_AT)
    if name.endswith(_TEXT_TABLE_EXTENSIONS) and is_mapping_table(start):
        return Format.MAPPING_TABLE
    if name.endswith(_TABLE_EXTENSIONS):
        raise NotServed(Message("Tables are not served. Run `vdexserver convert` to turn it into VDEX."))
    if name.endswith(_PACKED_EXTENSIONS) or (_may_be_served(found) and start.startswith(_PACKED_STARTS)):
        raise NotServed(Message("The file is compressed or an archive. Unpack it into this folder."))
    return _by_content(found, start)


def _may_be_served(found: FoundFile) -> bool:
    return found.expected or found.path.name.lower().endswith((*RDF_EXTENSIONS, ".json"))


def _by_content(found: FoundFile, start: bytes) -> Format:
    name = found.path.name.lower()
    looks_like_vdex = _VDEX_ROOT.search(start.replace(b"\0", b""))  # the zeros of UTF-16
    if name.endswith(RDF_EXTENSIONS) and not looks_like_vdex:
        return Format.SKOS
    # JSON-LD may have its context at the end, so a label is reason enough to look at all of it.
    if _may_be_served(found) and (is_skos(start, name) or (name.endswith(".json") and b"prefLabel" in start)):
        return Format.SKOS
    if name.endswith(".json") and is_lomloe(start, name):
        return Format.LOMLOE
    if found.expected:
        return Format.VDEX
    if looks_like_vdex:
        raise NotServed(Message("The file looks like VDEX. Give it the extension .xml to have it served."))
    if name.endswith((".jsonl", ".ndjson")):
        raise NotServed(Message("If the file is a collection, let its name end in .records.jsonl."))
    raise NotServed(
        Message(
            "The file is neither VDEX (.xml) nor SKOS (.ttl, .rdf, .nt, .jsonld). "
            "If it holds a vocabulary, save it as one of those; if not, move it elsewhere."
        )
    )


def is_meant_to_be_served(found: FoundFile, error: Unreadable) -> bool:
    """Tell whether a file that gave no vocabulary is a fault. JSON may be anything, so it never is."""
    if found.expected:
        return True
    if isinstance(error, NotServed) or found.path.suffix.lower() == ".json":
        return False
    try:
        start = read_start(found, _LOOKED_AT)
    except Unreadable:
        return False
    # Many an ontology borrows a property of SKOS, and many a record has a prefLabel without naming SKOS.
    return is_mapping_table(start) or (b"/skos/core" in start and b"prefLabel" in start)
