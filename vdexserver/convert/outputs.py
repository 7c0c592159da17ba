"""A vocabulary as the files of another format, written whole or not at all."""

import os
import shutil
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from vdexserver.formats.vdex.identifiers import with_valid_identifiers
from vdexserver.formats.writing import EXTENSIONS, write_parts
from vdexserver.model.addresses import Addresses
from vdexserver.model.errors import BadRequest
from vdexserver.model.vocabulary import Vocabulary


def render(vocabulary: Vocabulary, format_name: str, language: str | None, addresses: Addresses) -> bytes:
    """Write a vocabulary in all its languages, or in one."""
    written = with_valid_identifiers(vocabulary) if format_name == "vdex" else vocabulary
    return b"".join(write_parts(written, format_name, language, addresses))


def render_folder(
    vocabulary: Vocabulary, name: str, format_name: str, addresses: Addresses
) -> dict[str, bytes]:
    """Give the names and contents of a folder's files. VDEX gets one a language, named as Agrega does."""
    if format_name == "vdex" and vocabulary.languages:
        return {
            f"{name}_{language}.xml": render(vocabulary, "vdex", language, addresses)
            for language in vocabulary.languages
        }
    return {name + EXTENSIONS[format_name]: render(vocabulary, format_name, None, addresses)}


def save_files(contents: Mapping[Path, bytes], inputs: Iterable[Path]) -> None:
    """Save all the files, or none.

    Each is written beside its place first, so a full disk leaves the old ones as they were.
    """
    _check_targets(contents, list(inputs))
    staged: dict[Path, Path] = {}
    try:
        for path, content in contents.items():
            target = Path(os.path.realpath(path))
            staged[target] = target.with_name(f".{os.getpid()}-{len(staged)}.partial")
            target.parent.mkdir(parents=True, exist_ok=True)
            staged[target].write_bytes(content)
            if target.exists():
                shutil.copymode(target, staged[target])
        for path, partial in staged.items():
            partial.replace(path)
    except OSError as error:
        raise BadRequest(f"{path} cannot be written: {error.strerror}. Choose another --output.") from None
    finally:
        for partial in staged.values():
            with suppress(OSError):
                partial.unlink()


def _check_targets(paths: Iterable[Path], inputs: list[Path]) -> None:
    for path in filter(Path.exists, paths):
        if any(path.samefile(source) for source in inputs):
            raise BadRequest(f"{path} is an input, and is never overwritten. Choose another --output.")
        if not path.is_file():
            raise BadRequest(
                f"{path} is no ordinary file. Choose another --output, or - for standard output."
            )
