"""What the fuzzer feeds, and with which first inputs. Each target goes on to use what was read."""

import io
import zipfile
from contextlib import suppress
from functools import cache

import openpyxl
from lxml import etree

from tests.formats.vdex.test_writer import EVERY_ELEMENT
from tests.lom import samples
from tests.support import relationship, term, vdex
from vdexserver.catalogue.loader import load_catalogue
from vdexserver.config.settings import load_settings
from vdexserver.formats.tables.reader import read_table
from vdexserver.formats.vdex.reader import read_vdex
from vdexserver.formats.vdex.writer import write_vdex
from vdexserver.lom.check import check
from vdexserver.lom.repair import repair
from vdexserver.model.building import build_vocabulary
from vdexserver.model.errors import VdexserverError


def _use(documents):
    vocabulary = build_vocabulary("fuzzed", documents)
    for each in vocabulary.terms.values():
        assert vocabulary.paths(each) or each.use
        vocabulary.children(each, vocabulary.default_language)
    etree.fromstring(write_vdex(vocabulary), etree.XMLParser(huge_tree=True))


def vdex_files(content):
    """A form feed parts a file from its translations."""
    with suppress(VdexserverError):
        _use([read_vdex(part, "fuzzed.xml") for part in content.split(b"\f")])


def table(content):
    with suppress(VdexserverError):
        _use([read_table(content, "fuzzed.xlsx" if content.startswith(b"PK") else "fuzzed.csv")])


@cache
def _catalogue():
    return load_catalogue(load_settings(data_dirs=[]))


def record(content):
    with suppress(VdexserverError):
        check(_catalogue(), content).as_json()
        repair(_catalogue(), content)


def _workbook():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in (["id", "parent", "caption"], [1, None, "One"], ["1.10", 1, "Ten"]):
        book.active.append(row)
    book.save(stream)
    return stream.getvalue()


def _package(content):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("imsmanifest.xml", samples.manifest(samples.located("lom.xml")))
        archive.writestr("lom.xml", content)
    return stream.getvalue()


_THESAURUS = vdex(
    term("a", "A", term("b", "B", term("c", "C")), term("d", "D", term("b", "B"))),
    term("e", {"en": "E", "es": "É"}),
    *(
        relationship(*each)
        for each in (["a", "BT", "e"], ["e", "USE", "d"], ["c", "RT", "d"], ["c", "TE1", "e"])
    ),
)
_SPANISH = samples.lom_es(
    samples.classification(
        "competency", samples.path("ETB MEC-CCAA v.1.0", "m70=", "441.=ética"), source="LOM-ES V1.0"
    )
)
_RECORDS = [
    _SPANISH,
    samples.nl_lom(),
    samples.as_ims(_SPANISH, "imsmd-1.2.1"),
    samples.manifest(samples.nl_lom()),
]
_TABLES = ['Título\n\nid;padre;es;en\n1;;Uno;One\n1.1;1;Dos;"T""wo"\n', "Niveau 1,Niveau 2\nA,\n,B\nA,C\n"]

TARGETS = {
    "vdex": (
        vdex_files,
        [each.encode() for each in (EVERY_ELEMENT, _THESAURUS, f"{_THESAURUS}\f{_THESAURUS}")],
    ),
    "record": (record, [*(each.encode() for each in _RECORDS), _package(_SPANISH)]),
    "table": (table, [*(each.encode() for each in _TABLES), _TABLES[0].encode("utf-16"), _workbook()]),
}
