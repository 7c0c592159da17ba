"""Reading a table in tests."""

from vdexserver.formats.tables.reader import read_table
from vdexserver.model.building import build_vocabulary


def read(content, *columns):
    content = content.encode() if isinstance(content, str) else content
    return build_vocabulary("test", [read_table(content, "test.csv", columns=columns)])


def paths(vocabulary):
    return [
        " > ".join(vocabulary.caption(step, vocabulary.default_language)[0] for step in path)
        for term in vocabulary.terms.values()
        for path in vocabulary.paths(term)
    ]
