"""The examples that a newcomer explores: when their vocabularies are served, and their lesson."""

import io
import zipfile
from collections.abc import Iterable, Sequence

from vdexserver.catalogue.files.discovery import FoundFile, find_all_files
from vdexserver.config.resources import resource_path
from vdexserver.config.settings import Settings
from vdexserver.holdings.collection import is_collection
from vdexserver.model.languages import choose_language

_LESSON_LANGUAGES = ("en", "es", "nl")


def example_files(settings: Settings, own_files: Iterable[FoundFile]) -> list[FoundFile]:
    """List the example files, if they are asked for and the operator has no vocabulary yet.

    A file that cannot be read counts as the operator's too, so that the examples never stand in for it.
    """
    if not settings.examples:
        return []
    if not all(is_collection(file.path.name) for file in own_files):
        return []
    return find_all_files([resource_path("examples") / "school"])


def example_lesson(languages: Sequence[str]) -> bytes:
    """Zip the example lesson, in the first of the languages that it has, or else in English."""
    language = choose_language(languages, _LESSON_LANGUAGES) or "en"
    package = io.BytesIO()
    with zipfile.ZipFile(package, "w") as archive:
        for path in sorted((resource_path("examples") / "lessons" / language).iterdir()):
            # Without the file's own date and mode, every machine gives the same bytes.
            member = zipfile.ZipInfo(path.name)
            member.external_attr = 0o100644 << 16
            archive.writestr(member, path.read_bytes())
    return package.getvalue()
