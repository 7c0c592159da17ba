"""Deciding which files make up one vocabulary, their languages, and the vocabulary's id."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import PurePath

from vdexserver.catalogue.files.contents import VdexFile
from vdexserver.catalogue.files.naming import Name, read_names
from vdexserver.catalogue.spellings import source_key
from vdexserver.config.known import matches_identifier, matches_name, without_extension
from vdexserver.model.findings import Finding
from vdexserver.model.languages import UNDETERMINED, choose_language, primary_language
from vdexserver.model.text import fold, is_web_url
from vdexserver.model.vocabulary_settings import VocabularySettings

_FAMILY_KEYS = ("reverse_relationships", "default_language", "purpose", "national_scope")


@dataclass(eq=False)
class Member:
    """A file, and the language that it is read in."""

    file: VdexFile
    stem: str  # its name without extension
    bare_stem: str  # and without what may be a language suffix
    hinted: str | None  # the language that its suffix or folder suggests
    known_id: str | None
    known_by_name: bool
    language: str = UNDETERMINED
    hint_holds: bool = False


@dataclass(eq=False)
class Group:
    id: str
    settings: VocabularySettings
    members: list[Member]  # the first gives the structure
    findings: list[Finding] = field(default_factory=list)


def group_files(files: Sequence[VdexFile], known: Mapping[str, VocabularySettings]) -> list[Group]:
    """The operator's files take the place of the bundled vocabularies that they match."""
    namesakes: dict[tuple[bool, bool, str], list[Member]] = defaultdict(list)
    for file, name in zip(files, read_names(files), strict=True):
        member = _member(file, name, known)
        namesakes[file.bundled, not member.known_id, member.known_id or _name_key(member.bare_stem)].append(
            member
        )
    groups = [
        _group(cluster, known) for members in namesakes.values() for cluster in _clusters(members, known)
    ]

    own = [group for group in groups if not group.members[0].file.bundled]
    _recognise_by_vocab_name(own, known)
    taken_over = {group.members[0].known_id for group in own}
    sources = Counter(group.settings.source for group in groups if group.members[0].file.bundled)
    replaced = {group.settings.source for group in own if sources[group.settings.source] == 1}
    kept = [
        group
        for group in groups
        if group in own or not (group.id in taken_over or group.settings.source in replaced - {None})
    ]
    _make_ids_unique(kept)
    return [_with_settings_by_id(group, known) for group in kept]


def known_id_by_name(path: PurePath, known: Mapping[str, VocabularySettings]) -> str | None:
    return next((key for key, settings in known.items() if matches_name(settings, path)), None)


def _name_key(stem: str) -> str:
    return re.sub(r"[ _-]+", "_", fold(stem))


def _member(file: VdexFile, name: Name, known: Mapping[str, VocabularySettings]) -> Member:
    by_name = known_id_by_name(file.path.with_name(file.source.name), known)
    known_id = by_name or _known_id_by_identifier(file.identifier, name.stem, known)
    return Member(file, *name, known_id, by_name is not None, file.declared_language)


def _known_id_by_identifier(
    identifier: str | None, stem: str, known: Mapping[str, VocabularySettings]
) -> str | None:
    # "list_2007.xml" that still calls itself "list_2006" is another version, made from a copy.
    said, named = _name_key(without_extension(identifier or "")), _name_key(stem)
    if said != named and re.sub(r"\d+", "0", said) == re.sub(r"\d+", "0", named):
        return None
    matching = (
        key for key, each in known.items() if not each.is_family and matches_identifier(each, identifier)
    )
    return next(matching, None)


def _clusters(members: Sequence[Member], known: Mapping[str, VocabularySettings]) -> list[list[Member]]:
    """Namesakes belong together if each brings another language and they have the same terms."""
    for member in members:
        _settle_language(member, members, known)
    clusters: list[list[Member]] = []
    # Two whole distributions side by side must not be shuffled together, nor a stray copy get in first.
    folder_sizes = Counter(member.file.path.parent for member in members)
    for member in sorted(
        members, key=lambda each: (not each.known_by_name, -folder_sizes[each.file.path.parent])
    ):
        if any(_is_copy(member, other) for cluster in clusters for other in cluster):
            continue
        fitting = [
            cluster
            for cluster in clusters
            if all(other.language != member.language for other in cluster)
            and (member.known_id or _are_translations(cluster[0], member))
        ]
        beside = [each for each in fitting if each[0].file.path.parent == member.file.path.parent]
        if fitting:
            (beside or fitting)[0].append(member)
        else:
            clusters.append([member])
    return clusters


def _is_copy(a: Member, b: Member) -> bool:
    return a.file.source[:2] == b.file.source[:2] and a.language == b.language


def _settle_language(
    member: Member, namesakes: Sequence[Member], known: Mapping[str, VocabularySettings]
) -> None:
    """A suffix is a language only where something bears it out: `yes_no.vdex` is not Norwegian."""
    file, hinted = member.file, member.hinted
    labelled = file.caption_languages
    if len(labelled) == 1 and file.declared_language == UNDETERMINED:
        member.language = labelled[0]
    if hinted is None:
        return
    agrees = primary_language(hinted) == primary_language(member.language)
    by_siblings = any(other.hinted != hinted and _are_translations(other, member) for other in namesakes)
    by_settings = False
    if member.known_id and member.bare_stem != member.stem and not labelled:
        settings = known[member.known_id]
        by_settings = (
            hinted == settings.default_language
            or matches_name(settings, file.path.with_name(member.bare_stem))
            # In "Competencia_LOM-ES.xml", the last two letters are part of the name.
            or (member.stem[-3] == "_" and not matches_name(settings, file.path))
        ) and not member.stem.endswith("-" + hinted.upper())
    if agrees or (len(labelled) <= 1 and (by_siblings or by_settings)):
        member.hint_holds = True
        member.language = member.language if agrees and member.language.startswith(hinted) else hinted


def _are_translations(a: Member, b: Member) -> bool:
    shared = len(set(a.file.term_ids).intersection(b.file.term_ids))
    if not shared or shared * 2 < min(len(set(each.file.term_ids)) for each in (a, b)):
        return False
    # Numbered lists all share their identifiers, so something else must agree as well.
    first, second = (_without_hint(each) for each in (a, b))
    if first and second and first != second:
        return all(each.hinted == each.file.declared_language for each in (a, b))
    if a.hinted and b.hinted and a.file.caption_languages and not first and not second:
        # "vakken_it" and "vakken_hr", both labelled Dutch, are not Italian and Croatian.
        same = a.file.caption_languages == b.file.caption_languages
        return not same or a.file.caption_languages[0] in (a.hinted, b.hinted)
    return bool(a.hinted or b.hinted or (first and first == second) or a.file.term_ids == b.file.term_ids)


def _without_hint(member: Member) -> str | None:
    identifier = member.file.identifier
    if identifier and member.hinted == member.file.declared_language:
        return re.sub(rf"[_./-]{member.hinted}(\.xml)?$", r"\1", identifier, flags=re.IGNORECASE)
    return identifier


def _group(cluster: list[Member], known: Mapping[str, VocabularySettings]) -> Group:
    first = cluster[0]
    if first.known_id:
        return Group(first.known_id, known[first.known_id], cluster)
    stem = first.bare_stem if first.hint_holds else first.stem
    return Group(_as_id(stem) or "vocabulary", _family(first.file, known), cluster)


def _family(file: VdexFile, known: Mapping[str, VocabularySettings]) -> VocabularySettings:
    families = (
        each for each in known.values() if each.is_family and matches_identifier(each, file.identifier)
    )
    return next(families, VocabularySettings())


def _recognise_by_vocab_name(own: Sequence[Group], known: Mapping[str, VocabularySettings]) -> None:
    """A renamed copy without a vocabIdentifier still bears the name that records cite as its source."""
    holders: dict[str, list[str]] = defaultdict(list)
    for key, each in known.items():
        if each.files and each.source and not is_web_url(each.source):
            holders[source_key(each.source)].append(key)
    present = {group.members[0].known_id for group in own}
    for group in own:
        first = group.members[0]
        has_table = group.id in known and not known[group.id].files
        if first.known_id or has_table or any(member.file.identifier for member in group.members):
            continue
        names = (name for member in group.members for name in member.file.names)
        found = {key for name in names for key in holders.get(source_key(name), ())}
        if len(found) != 1 or (key := found.pop()) in present:
            continue
        # A stray translation may bear the name too, and is no stand-in for the whole.
        if any(member.language in (known[key].default_language, UNDETERMINED) for member in group.members):
            group.id = first.known_id = key
            group.settings = known[key]
            present.add(key)


def _as_id(text: str) -> str:
    return re.sub(r"[^\w.-]+", "-", text).strip("-.")


def _make_ids_unique(groups: Sequence[Group]) -> None:
    holders: dict[str, Group] = {}
    wanted = {group.id for group in groups}
    for group in sorted(groups, key=lambda each: not each.members[0].known_id):
        file = group.members[0].file
        if holder := holders.get(group.id):
            same_folder = holder.members[0].file.path.parent == file.path.parent
            stem = group.id if same_folder else _as_id(f"{group.id}-{file.path.parent.name}")
            choices = (stem, *(f"{stem}-{number}" for number in range(2, len(groups) + 2)))
            group.id = next(each for each in choices if each not in holders and each not in wanted)
            message = (
                f"Another vocabulary has the id {holder.id!r}, so this one is served as {group.id!r}. "
                "To keep its address fixed, rename the file or give it a table in config.toml."
            )
            group.findings.append(Finding("warning", "duplicate-vocabulary", message, file.label))
        holders[group.id] = group


def _with_settings_by_id(group: Group, known: Mapping[str, VocabularySettings]) -> Group:
    """A table that names no files is for the vocabulary whose file name gives its id."""
    settings = known.get(group.id)
    if settings and not (settings.files or settings.identifiers):
        group.settings = settings
    # A table of its own goes over the family's only in what it says.
    family = _family(group.members[0].file, known)
    unset = (key for key in _FAMILY_KEYS if getattr(group.settings, key) is None)
    group.settings = replace(group.settings, **{key: getattr(family, key) for key in unset})
    group.members.sort(key=lambda member: member.language)
    group.members.insert(0, group.members.pop(group.members.index(_structure_giver(group))))
    return group


def _structure_giver(group: Group) -> Member:
    """The default language's file. Without a setting, the likeliest original."""
    by_language = {member.language: member for member in group.members}
    wanted = group.settings.default_language
    if wanted and (found := choose_language([wanted], by_language) or UNDETERMINED) in by_language:
        return by_language[found]
    # Translators copy the original, and often leave its `language` attribute as it was.
    declared = Counter(member.file.declared_language for member in group.members)
    return max(
        group.members,
        key=lambda each: (
            not each.hint_holds,
            each.file.original,
            declared[each.language],
            len(each.file.term_ids),
            each.language == "en",
        ),
    )
