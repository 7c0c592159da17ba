"""The documents and settings that one vocabulary is built from."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from vdexserver.catalogue.files.contents import Format, Part
from vdexserver.catalogue.files.members import Member
from vdexserver.model.findings import Finding
from vdexserver.model.vocabulary_settings import VocabularySettings


class Addition(NamedTuple):
    """What a mapping table says about a vocabulary."""

    part: Part
    new_ids: tuple[str, ...] | None  # the terms to add; None where it may only add mappings


@dataclass(eq=False)
class Group:
    id: str
    settings: VocabularySettings
    members: list[Member]  # the first gives the structure; none where mapping tables alone make it up
    known_id: str | None = None
    additions: list[Addition] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    cedes_source: bool = False  # whether the source that its file names stays another vocabulary's

    @property
    def first(self) -> Part:
        return self.members[0].part if self.members else self.additions[0].part

    @property
    def format(self) -> Format:
        return self.first.file.format

    @property
    def bundled(self) -> bool:
        return self.first.file.bundled

    @property
    def source(self) -> str | None:
        return self.settings.source or (None if self.cedes_source else self.first.outline.source)

    def warn_of_namesake(self, message: str) -> None:
        self.findings.append(Finding("warning", "duplicate-vocabulary", message, self.first.file.label))


def as_id(text: str) -> str:
    """Make a name fit to be a vocabulary's id."""
    return re.sub(r"[^\w.-]+", "-", text).strip("-.") or "vocabulary"
