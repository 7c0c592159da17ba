"""Deciding which files make up each vocabulary, and its id and settings."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from vdexserver.catalogue.files.contents import SLO_FORMATS, Format, Part, ReadFile
from vdexserver.catalogue.files.excerpts import add_excerpts
from vdexserver.catalogue.files.members import (
    FileGroup,
    GroupMember,
    Known,
    as_id,
    clusters_of,
    known_id_by_name,
)
from vdexserver.catalogue.files.naming import FileName
from vdexserver.catalogue.spellings import source_key
from vdexserver.config.known import file_stem, is_operators, laid_over, matches_identifier
from vdexserver.model.languages import UNDETERMINED, choose_language
from vdexserver.model.text import is_web_url
from vdexserver.model.vocabulary_settings import VocabularySettings

_FAMILY_KEYS = ("reverse_relationships", "default_language", "purpose", "national_scope")


def group_files(files: Sequence[ReadFile], known: Known) -> list[FileGroup]:
    """Sort the files into vocabularies. The operator's take the place of the bundled ones that they match.

    VDEX is settled first, so that no file of another format changes the id of a VDEX vocabulary.
    """
    parts: dict[Format, list[Part]] = defaultdict(list)
    for file in files:
        parts[file.format] += (Part(file, number) for number in range(len(file.outlines)))

    vdex = [_group(cluster, known) for cluster in clusters_of(parts[Format.VDEX], known)]
    own = [group for group in vdex if not group.bundled]
    _recognise_by_vocab_name(own, known)
    vdex = _without_replaced(vdex, own)
    _settle(vdex, [], known)

    skos = [_group(cluster, known) for cluster in clusters_of(parts[Format.SKOS], known)]
    for group in skos:
        _give_way_to_vdex(group, vdex, known)
    slo = _slo_groups(parts[Format.SLO] + parts[Format.SLO_FO], known)
    others = slo + skos + _lomloe_groups(parts[Format.LOMLOE], known)
    vdex = _without_replaced(vdex, others)
    _settle(others, vdex, known)
    _warn_of_shared_schemes(skos)

    excerpts = add_excerpts(parts[Format.MAPPING_TABLE], vdex + others, known)
    _make_ids_unique(excerpts, vdex + others)
    return vdex + others + excerpts


def _group(cluster: list[GroupMember], known: Known) -> FileGroup:
    """Give a cluster the id and settings of its table, else an id from its file's name."""
    first = cluster[0]
    if first.known_id:
        group = FileGroup(first.known_id, known[first.known_id], cluster, first.known_id)
    else:
        stem = first.name.bare_stem if first.hint_holds else first.name.stem
        group = FileGroup(as_id(stem), _family(first.part, known), cluster)
    if first.outline.title and (first.known_by_name or not first.known_id):
        # One of a file's several schemes. The file's table is for them all.
        group.settings = _table_by_id(group.id, known) or group.settings
        group.id, group.known_id = as_id(f"{group.id}-{first.outline.title}"), None
    return group


def _slo_groups(parts: Sequence[Part], known: Known) -> list[FileGroup]:
    """Make one vocabulary of the lists in each of SLO's folders. A copy of a whole folder counts once."""
    lists: dict[tuple[str, Path], list[GroupMember]] = defaultdict(list)
    for part in parts:
        stem = part.file.path.stem
        lists[part.outline.title, part.file.path.parent].append(GroupMember(part, FileName(stem, stem, None)))
    groups: dict[object, FileGroup] = {}
    for (key, _), members in lists.items():
        digests = tuple(member.file.source.digest for member in members)
        groups.setdefault((key, digests), FileGroup(key, known.get(key, VocabularySettings()), members, key))
    return list(groups.values())


def _lomloe_groups(parts: Sequence[Part], known: Known) -> list[FileGroup]:
    """Make a vocabulary of each file, and of no copy. What looks like a language in a name is a region."""
    groups: dict[object, FileGroup] = {}
    for part in parts:
        source = part.file.source
        stem = file_stem(source.name)
        known_id = known_id_by_name(Path(source.name), known)
        member = GroupMember(part, FileName(stem, stem, None), language=part.outline.declared_language)
        settings = known[known_id] if known_id else VocabularySettings()
        group = FileGroup(known_id or as_id(stem), settings, [member], known_id)
        groups.setdefault((source.name, source.digest), group)
    return list(groups.values())


def _family(part: Part, known: Known) -> VocabularySettings:
    for settings in known.values():
        if settings.is_family and matches_identifier(settings, part.outline.identifier):
            return settings
    return VocabularySettings()


def _table_by_id(vocabulary_id: str, known: Known) -> VocabularySettings | None:
    """Give the table that names no files, and so is for the vocabulary whose file name gives its id."""
    settings = known.get(vocabulary_id)
    return settings if settings and not (settings.files or settings.identifiers) else None


def _recognise_by_vocab_name(own: Sequence[FileGroup], known: Known) -> None:
    """Know a renamed copy without a vocabIdentifier by its name, which records cite as its source."""
    ids_by_source: dict[str, set[str]] = defaultdict(set)
    for known_id, settings in known.items():
        if settings.files and settings.source and not is_web_url(settings.source):
            ids_by_source[source_key(settings.source)].add(known_id)
    present = {group.known_id for group in own}
    for group in own:
        key = _id_by_vocab_name(group, ids_by_source) if _is_anonymous(group, known) else None
        if key is None or key in present:
            continue
        # A stray translation may bear the name too, and is no stand-in for the whole.
        if any(member.language in (known[key].default_language, UNDETERMINED) for member in group.members):
            group.id = group.known_id = key
            group.settings = known[key]
            present.add(key)


def _is_anonymous(group: FileGroup, known: Known) -> bool:
    has_table = group.id in known and not known[group.id].files
    return not (group.known_id or has_table or any(member.outline.identifier for member in group.members))


def _id_by_vocab_name(group: FileGroup, ids_by_source: dict[str, set[str]]) -> str | None:
    candidates: set[str] = set()
    for member in group.members:
        for name in member.outline.names:
            candidates |= ids_by_source.get(source_key(name), set())
    return candidates.pop() if len(candidates) == 1 else None


def _without_replaced(groups: Sequence[FileGroup], own: Sequence[FileGroup]) -> list[FileGroup]:
    """Leave out the bundled vocabularies whose id, or whose unshared source, one of the operator's has."""
    bundled_sources = Counter(group.settings.source for group in groups if group.bundled)
    taken_ids = {group.known_id for group in own}
    taken_sources = {group.settings.source for group in own if bundled_sources[group.settings.source] == 1}
    taken_sources.discard(None)
    return [
        group
        for group in groups
        if not group.bundled or not (group.id in taken_ids or group.settings.source in taken_sources)
    ]


def _give_way_to_vdex(skos: FileGroup, vdex: Sequence[FileGroup], known: Known) -> None:
    """Leave a VDEX vocabulary its id and its source, as when it lies beside the SKOS that it was made from.

    The terms of SKOS have other ids, so it replaces a bundled vocabulary only by the operator's own table.
    """
    namesake = next((group for group in vdex if group.id == skos.id), None)
    if namesake and not (namesake.bundled and skos.known_id and is_operators(skos.id, known)):
        skos.id, skos.known_id, skos.settings = f"{skos.id}-skos", None, _family(skos.first, known)
        skos.warn_of_namesake(
            f"A VDEX vocabulary has the id {namesake.id!r}, so this one is served as {skos.id!r}. "
            "Remove one of the two, or rename this file."
        )
    twin = next((group for group in vdex if _has_same_source(group, skos)), None)
    if twin:
        skos.cedes_source = True
        skos.warn_of_namesake(
            f"The VDEX vocabulary {twin.id!r} has the source {skos.source!r} too, and keeps it. "
            "Remove its files if records should be checked against this one."
        )


def _has_same_source(vdex: FileGroup, skos: FileGroup) -> bool:
    """Tell whether two groups are the same vocabulary by their own word, and not two parts of one source."""
    if not skos.source or skos.settings.source:
        return False
    if skos.source.endswith(f"/vocabularies/{vdex.id}"):  # we wrote it, from that vocabulary
        return True
    stated = vdex.first.outline
    return skos.source in (vdex.source, stated.source) and stated.identifier == skos.first.outline.identifier


def _warn_of_shared_schemes(skos: Sequence[FileGroup]) -> None:
    """Warn of files with one concept scheme. They may be its parts or its versions, so they stay apart."""
    first_with: dict[str, FileGroup] = {}
    for group in skos:
        scheme = group.first.outline.identifier
        first = first_with.setdefault(scheme, group) if scheme else group
        if first is not group:
            group.warn_of_namesake(
                f"{first.first.file.label} has the concept scheme {scheme!r} too, and is served apart. "
                "If they are its parts, join them with `vdexserver convert --keep-uris`; else keep one."
            )


def _settle(groups: Sequence[FileGroup], settled: Sequence[FileGroup], known: Known) -> None:
    """Give the groups their final ids and settings, and put their members in order."""
    _make_ids_unique(groups, settled)
    for group in groups:
        settings = _table_by_id(group.id, known) or group.settings
        if implied := group.first.outline.settings:
            settings = laid_over(implied, settings)
        # A table of its own goes over the family's only in what it says.
        family = _family(group.first, known)
        inherited = {key: getattr(family, key) for key in _FAMILY_KEYS if getattr(settings, key) is None}
        group.settings = replace(settings, **inherited)
        group.members.sort(key=lambda member: member.language)
        if group.format not in SLO_FORMATS:
            giver = _structure_giver(group)
            group.members.remove(giver)
            group.members.insert(0, giver)


def _make_ids_unique(groups: Sequence[FileGroup], settled: Sequence[FileGroup]) -> None:
    """Rename each later holder of an id after its folder, or with a number."""
    holders = {group.id: group for group in settled}
    taken = {group.id for group in (*settled, *groups)}
    for group in sorted(groups, key=lambda group: not group.known_id):
        if holder := holders.get(group.id):
            folder = group.first.file.path.parent
            is_beside = holder.first.file.path.parent == folder
            group.id = _free_id(group.id if is_beside else as_id(f"{group.id}-{folder.name}"), taken)
            taken.add(group.id)
            group.warn_of_namesake(
                f"Another vocabulary has the id {holder.id!r}, so this one is served as {group.id!r}. "
                "To keep its address fixed, rename the file or give it a table in config.toml."
            )
        holders[group.id] = group


def _free_id(stem: str, taken: set[str]) -> str:
    candidate, number = stem, 1
    while candidate in taken:
        number += 1
        candidate = f"{stem}-{number}"
    return candidate


def _structure_giver(group: FileGroup) -> GroupMember:
    """Choose the default language's file, or without that setting the likeliest original."""
    members = group.members
    if group.format is Format.SKOS:  # a file that names no scheme may hold nothing but labels
        members = [member for member in members if member.outline.identifier] or members
    by_language = {member.language: member for member in members}
    if wanted := group.settings.default_language:
        language = choose_language([wanted], by_language) or UNDETERMINED
        if language in by_language:
            return by_language[language]
    # Translators copy the original, and often leave its `language` attribute as it was.
    declared = Counter(member.outline.declared_language for member in members)
    return max(
        members,
        key=lambda member: (
            not member.hint_holds,
            member.outline.original,
            declared[member.language],
            len(member.outline.term_ids),
            member.language == "en",
        ),
    )
