"""Files of an earlier conversion that a new one does not replace, and that a server would go on serving."""

import re
from collections.abc import Collection, Iterator
from pathlib import Path

from vdexserver.config.known import file_stem
from vdexserver.config.settings import Settings
from vdexserver.convert.inputs import Choices, open_vocabulary
from vdexserver.formats.reporting import some_of
from vdexserver.formats.sniffing import VDEX_EXTENSIONS
from vdexserver.formats.vdex.identifiers import with_valid_identifiers
from vdexserver.model.errors import VdexserverError
from vdexserver.model.findings import Finding
from vdexserver.model.languages import is_known_language, normalise_language
from vdexserver.model.vocabulary import Vocabulary

_BEFORE_A_TAG = re.compile(r"(?<=.)[_.-](?=[a-z]{2,3}([_-]|$))")


def leftovers(
    vocabulary: Vocabulary, written: Collection[Path], inputs: Collection[Path], settings: Settings
) -> Iterator[Finding]:
    """Warn of each file beside the written ones that has their name, and would spoil what they serve.

    It is not removed, since it may be someone's own translation.
    """
    namesakes = _namesakes(written, inputs)
    if not namesakes:
        return
    identifiers = vocabulary.terms.keys() | with_valid_identifiers(vocabulary).terms.keys()
    for path in namesakes:
        try:
            earlier = open_vocabulary([path], settings, Choices()).vocabulary
        except VdexserverError:
            continue  # the server reports it, and serves none of its terms
        if gone := [identifier for identifier in earlier.terms if identifier not in identifiers]:
            cause = f"It has terms that the new version lacks: {some_of(gone)}. They stay served"
        elif any(_is_double(path, new) for new in written):
            cause = "It holds the same vocabulary, which is served from both files"
        else:
            continue
        message = f"This file was not replaced. {cause} until you remove it."
        yield Finding("warning", "left-over", message, str(path))


def _namesakes(written: Collection[Path], inputs: Collection[Path]) -> list[Path]:
    """List the other vocabulary files in the folder whose names differ only in language or format."""
    first = next(iter(written))
    if file_stem(first.name) == first.name:
        return []  # a table, which is not served
    name = _without_language(first).casefold()
    namesakes = [
        path
        for path in first.parent.iterdir()
        if file_stem(path.name) != path.name and _without_language(path).casefold() == name
    ]
    known = {path.resolve() for path in (*written, *inputs)}
    return [path for path in sorted(namesakes) if path.is_file() and path.resolve() not in known]


def _without_language(path: Path) -> str:
    stem = file_stem(path.name)
    for separator in _BEFORE_A_TAG.finditer(stem):
        language = normalise_language(stem[separator.end() :])
        if language and is_known_language(language):
            return stem[: separator.start()]
    return stem


def _is_double(earlier: Path, new: Path) -> bool:
    """Tell whether two VDEX files overlap, because one of them is not for a single language."""
    if not all(path.name.lower().endswith(VDEX_EXTENSIONS) for path in (earlier, new)):
        return False
    return any(_without_language(path) == file_stem(path.name) for path in (earlier, new))
