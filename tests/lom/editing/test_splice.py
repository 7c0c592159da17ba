"""Changing a few bytes of a file, in whatever encoding it has."""

import codecs

import pytest

from vdexserver.lom.editing.splice import Span, Splice
from vdexserver.lom.records.blocks import BLOCK_SIZE
from vdexserver.model.errors import Unreadable


def span_of(splice, text):
    start = splice.utf8.index(text.encode())
    return Span(start, start + len(text.encode()))


def declaring(encoding):
    return f'<?xml version="1.0" encoding="{encoding}"?>'


@pytest.mark.parametrize(
    ("mark", "declaration", "encoding", "written"),
    [
        (b"", "", "utf-8", "é∑"),
        (codecs.BOM_UTF8, declaring("ISO-8859-1"), "utf-8", "é∑"),
        (codecs.BOM_UTF16_BE, declaring("UTF-16"), "utf-16-be", "é∑"),
        (b"", declaring("UTF-16"), "utf-16-le", "é∑"),
        (b"", declaring("ISO-8859-1"), "latin-1", "é&#8721;"),
        (b"", declaring("UTF-8"), "cp1252", "&#233;&#8721;"),
        (b"", declaring("ISO-8859-1"), "utf-8", "&#233;&#8721;"),
    ],
)
def test_new_text_reads_the_same_by_the_bytes_and_by_the_declaration(mark, declaration, encoding, written):
    before = f"{declaration}<a>ñandú old señal</a>"
    splice = Splice(mark + before.encode(encoding))
    splice.replace(span_of(splice, "old"), "é∑")
    assert splice.result() == mark + before.replace("old", written).encode(encoding)


def test_a_byte_that_the_encoding_lacks_stays():
    before = declaring("windows-1252").encode() + b"<a>\x81\xe9 old</a>"
    splice = Splice(before)
    splice.replace(span_of(splice, "old"), "new")
    assert splice.result() == before.replace(b"old", b"new")


def test_a_file_whose_bytes_cannot_be_kept_is_refused():
    # This is a second way to write "∵", which would come back as the first.
    with pytest.raises(Unreadable, match="cp932 cannot be mended in place"):
        Splice(declaring("cp932").encode() + b"<a>\xfa\x5b</a>").result()


def test_a_moved_span_takes_its_own_changes_along_but_not_what_was_put_at_its_edges():
    splice = Splice(b"<r><a>1</a><b/></r>")
    moved = span_of(splice, "<a>1</a>")
    splice.replace(moved)
    splice.replace(span_of(splice, "1"), "2")
    splice.insert(moved.start, "[")
    splice.insert(moved.end, "]")
    splice.insert(span_of(splice, "<b/>").end, moved)
    splice.insert(span_of(splice, "<b/>").end, "!")
    assert splice.result() == b"<r>[]<b/><a>2</a>!</r>"


def test_the_blocks_of_a_long_file_make_up_its_text():
    text = f"<a>{'xyz' * BLOCK_SIZE}</a>"
    assert "".join(Splice(text.encode()).blocks()) == text
