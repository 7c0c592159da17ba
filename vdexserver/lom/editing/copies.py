"""Writing a copy of a file or a folder, whole or not at all, and never over the original."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from vdexserver.model.errors import BadRequest


def check_target(source: Path | None, target: Path) -> None:
    """Refuse a place for the output that is the original, lies in it, or cannot take the output."""
    is_folder = source is not None and source.is_dir()
    if source and _lies_in(target, source):
        raise BadRequest(
            "The output is the input, or lies inside it. That is never written over: name another."
        )
    if not target.absolute().parent.is_dir():
        raise BadRequest(f"There is no folder {str(target.parent)!r} for the output. Make it first.")
    if is_folder and target.exists() and (not target.is_dir() or any(target.iterdir())):
        raise BadRequest(f"{str(target)!r} is in use. Name a new or empty folder for the output.")
    if not is_folder and target.exists() and not target.is_file():
        raise BadRequest(f"{str(target)!r} is no ordinary file. Give the output a file name.")


def _lies_in(target: Path, source: Path) -> bool:
    return target.resolve().is_relative_to(source.resolve()) or (target.exists() and target.samefile(source))


@contextmanager
def staged(target: Path) -> Iterator[Path]:
    """Give a path to write to, which takes the target's place only if all goes well."""
    target = target.resolve()
    with tempfile.TemporaryDirectory(dir=target.parent, prefix=".vdexserver-") as folder:
        draft = Path(folder) / "copy"
        yield draft
        if target.is_dir():
            target.rmdir()
        draft.replace(target)


def copy_folder(source: Path, target: Path) -> list[tuple[Path, str]]:
    """Copy a folder, and list what could not be read, each with the cause.

    A fault in writing, such as a full disk, raises. Links stay links. Folders are made anew, so that the
    copy of a read-only one can be written to.
    """
    unlisted: list[OSError] = []
    left_out = []
    for folder, subfolders, files in os.walk(source, onerror=unlisted.append):
        here = target / Path(folder).relative_to(source)
        here.mkdir()
        linked_folders = [name for name in subfolders if Path(folder, name).is_symlink()]
        for name in files + linked_folders:
            path = Path(folder, name)
            if path.is_symlink() or (path.is_file() and os.access(path, os.R_OK)):
                shutil.copy2(path, here / name, follow_symlinks=False)
            else:
                left_out.append((path, "it is no ordinary file that may be read"))
    return left_out + [(Path(error.filename), str(error.strerror)) for error in unlisted]
