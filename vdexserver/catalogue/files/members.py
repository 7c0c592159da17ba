"""The group of documents that makes one vocabulary: which belong to it, and which language each is in."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path, PurePath
from typing import NamedTuple

from vdexserver.catalogue.files.contents import DocumentOutline, Format, Part, ReadFile
from vdexserver.catalogue.files.naming import FileName, read_names
from vdexserver.config.known import matches_identifier, matches_name, without_extension
from vdexserver.model.findings import Finding
from vdexserver.model.languages import UNDETERMINED, primary_language
from vdexserver.model.text import fold
from vdexserver.model.vocabulary_settings import VocabularySettings

Known = Mapping[str, VocabularySettings]


@dataclass(eq=False)
class GroupMember:
    """A document of a vocabulary, and the language that it is read in."""

    part: Part
    name: FileName
    known_id: str | None = None
    known_by_name: bool = False
    language: str = UNDETERMINED
    hint_holds: bool = False  # whether the language that its name suggests is borne out

    @property
    def file(self) -> ReadFile:
        return self.part.file

    @property
    def outline(self) -> DocumentOutline:
        return self.part.outline

    @property
    def folder(self) -> Path:
        return self.file.path.parent


class Addition(NamedTuple):
    """What a mapping table says about a vocabulary."""

    part: Part
    new_ids: tuple[str, ...] | None  # the terms to add; None where it may only add mappings


@dataclass(eq=False)
class FileGroup:
    """The documents and settings that one vocabulary is built from."""

    id: str
    settings: VocabularySettings
    members: list[GroupMember]  # the first gives the structure; none where mapping tables alone make it up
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


def clusters_of(parts: Sequence[Part], known: Known) -> Iterator[list[GroupMember]]:
    """Give the members of each vocabulary that the parts make up."""
    namesakes: dict[object, list[GroupMember]] = defaultdict(list)
    for part, name in zip(parts, read_names(parts), strict=True):
        by_name = known_id_by_name(part.file.path.with_name(part.file.source.name), known)
        known_id = by_name or _known_id_by_identifier(part.outline.identifier, name.stem, known)
        member = GroupMember(part, name, known_id, by_name is not None, part.outline.declared_language)
        stem = None if known_id else _name_key(name.bare_stem)
        namesakes[part.file.bundled, known_id, stem, part.outline.title].append(member)
    for members in namesakes.values():
        for member in members:
            _settle_language(member, members, known)
        yield from _clusters(members)


def known_id_by_name(path: PurePath, known: Known) -> str | None:
    """Give the id of the first table that is for a file of this name."""
    return next((key for key, settings in known.items() if matches_name(settings, path)), None)


def _name_key(stem: str) -> str:
    return re.sub(r"[ _-]+", "_", fold(stem))


def _known_id_by_identifier(identifier: str | None, stem: str, known: Known) -> str | None:
    # "list_2007.xml" that still calls itself "list_2006" is another version, made from a copy.
    said, named = _name_key(without_extension(identifier or "")), _name_key(stem)
    if said != named and re.sub(r"\d+", "0", said) == re.sub(r"\d+", "0", named):
        return None
    for key, settings in known.items():
        if not settings.is_family and matches_identifier(settings, identifier):
            return key
    return None


def _clusters(namesakes: Sequence[GroupMember]) -> list[list[GroupMember]]:
    """Put namesakes together if each brings another language and they have the same terms."""
    # Two whole distributions side by side must not be shuffled together, nor a stray copy get in first.
    folder_sizes = Counter(member.folder for member in namesakes)
    ordered = sorted(namesakes, key=lambda member: (not member.known_by_name, -folder_sizes[member.folder]))
    clusters: list[list[GroupMember]] = []
    placed: set[tuple[str, str, str]] = set()
    for member in ordered:
        identity = (member.file.source.name, member.file.source.digest, member.language)
        if identity in placed:
            continue  # a copy counts once
        placed.add(identity)
        fitting = [cluster for cluster in clusters if _fits(member, cluster)]
        beside = [cluster for cluster in fitting if cluster[0].folder == member.folder]
        if fitting:
            (beside or fitting)[0].append(member)
        else:
            clusters.append([member])
    return clusters


def _fits(member: GroupMember, cluster: Sequence[GroupMember]) -> bool:
    if any(other.language == member.language for other in cluster):
        return False
    return bool(member.known_id) or _are_translations(cluster[0], member)


def _settle_language(member: GroupMember, namesakes: Sequence[GroupMember], known: Known) -> None:
    """Take a suffix for a language only where something bears it out: `yes_no.vdex` is not Norwegian."""
    hinted, labelled = member.name.hinted, member.outline.caption_languages
    if len(labelled) == 1 and member.outline.declared_language == UNDETERMINED:
        member.language = labelled[0]
    if hinted is None:
        return
    agrees = primary_language(hinted) == primary_language(member.language)
    by_siblings = any(other.name.hinted != hinted and _are_translations(other, member) for other in namesakes)
    if agrees or (len(labelled) <= 1 and (by_siblings or _settings_bear_out(member, hinted, known))):
        member.hint_holds = True
        if not (agrees and member.language.startswith(hinted)):
            member.language = hinted


def _settings_bear_out(member: GroupMember, hinted: str, known: Known) -> bool:
    """Tell whether a known vocabulary's table shows that the file's suffix is a language."""
    stem, bare_stem, _ = member.name
    if not member.known_id or bare_stem == stem or member.outline.caption_languages:
        return False
    # In "Competencia_LOM-ES.xml", the last two letters are part of the name.
    if stem.endswith("-" + hinted.upper()):
        return False
    settings, path = known[member.known_id], member.file.path
    return (
        hinted == settings.default_language
        or matches_name(settings, path.with_name(bare_stem))
        or (stem[-3] == "_" and not matches_name(settings, path))
    )


def _are_translations(one: GroupMember, other: GroupMember) -> bool:
    """Tell whether two documents seem to be one vocabulary in two languages."""
    if not _share_most_terms(one.outline, other.outline):
        return False
    # Numbered lists all share their term identifiers, so something else must agree as well.
    identifier, other_identifier = _identifier_without_hint(one), _identifier_without_hint(other)
    hints = (one.name.hinted, other.name.hinted)
    if identifier and other_identifier:
        declared = (one.outline.declared_language, other.outline.declared_language)
        return identifier == other_identifier or hints == declared
    labelled = one.outline.caption_languages
    if all(hints) and labelled and not identifier and not other_identifier:
        # "vakken_it" and "vakken_hr", both labelled Dutch, are not Italian and Croatian.
        return labelled != other.outline.caption_languages or labelled[0] in hints
    return any(hints) or one.outline.term_ids == other.outline.term_ids


def _share_most_terms(one: DocumentOutline, other: DocumentOutline) -> bool:
    ids, other_ids = set(one.term_ids), set(other.term_ids)
    shared = len(ids & other_ids)
    return shared > 0 and shared * 2 >= min(len(ids), len(other_ids))


def _identifier_without_hint(member: GroupMember) -> str | None:
    identifier, hinted = member.outline.identifier, member.name.hinted
    if identifier and hinted == member.outline.declared_language:
        return re.sub(rf"[_./-]{hinted}(\.xml)?$", r"\1", identifier, flags=re.IGNORECASE)
    return identifier
