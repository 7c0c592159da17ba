"""Classifying a lesson, and completing its record: the one entry for the web and the command line."""

from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import IO

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.config.settings import Settings
from vdexserver.lom.check.wording import quote
from vdexserver.lom.choices import Choice, check_count
from vdexserver.lom.classify.classifier import Changes
from vdexserver.lom.classify.copies import copy_of, write_file, write_folder
from vdexserver.lom.classify.draft import Draft, Values
from vdexserver.lom.classify.elements import DESCRIPTION, TITLE, writable_element
from vdexserver.lom.classify.filling import fill_in, identify
from vdexserver.lom.classify.lesson import Lesson, lesson_of, pasted_lesson
from vdexserver.lom.classify.material import Material, open_material
from vdexserver.lom.editing.copies import check_target, staged
from vdexserver.lom.profiles import BASE_PROFILE, get_profile
from vdexserver.lom.records.inputs import UNNAMED, Input
from vdexserver.model.errors import BadRequest
from vdexserver.model.findings import Finding
from vdexserver.model.messages import Message


def classify(
    catalogue: Catalogue,
    content: bytes | IO[bytes] | None,
    choices: Sequence[Choice],
    profile: str | None = None,
    *,
    values: Values | None = None,
    name: str = UNNAMED,
    base_url: str | None = None,
) -> tuple[bytes, Changes]:
    """Give a copy of XML or a zip with terms and values written in, within the limits for uploads.

    Without `content`, give a record by itself. Without `profile`, the record's own is detected, and a new
    record gets that of the first term. `base_url` is this server's, whose URLs records may cite.
    """
    with _opened(content, catalogue.settings, name) as material:
        draft, changes = _finish(catalogue, material, choices, values or {}, profile, base_url=base_url)
        return copy_of(draft), changes


def classify_path(
    catalogue: Catalogue,
    source: Path | None,
    target: Path,
    choices: Sequence[Choice],
    profile: str | None = None,
    *,
    values: Values | None = None,
) -> tuple[Draft, Changes]:
    """Do as `classify` with a file, a zip or an unpacked package of any size, and write the copy."""
    check_target(source, target)
    with _opened(source, catalogue.settings, target.name) as material, staged(target) as scratch:
        draft, changes = _finish(catalogue, material, choices, values or {}, profile)
        if source and source.is_dir():
            write_folder(draft, source, scratch)
        else:
            with scratch.open("wb") as stream:
                write_file(draft, stream)
    return draft, changes


def _opened(given: Input | None, settings: Settings, name: str) -> AbstractContextManager[Material]:
    return nullcontext(Material(name)) if given is None else open_material(given, settings, name)


def _finish(
    catalogue: Catalogue,
    material: Material,
    choices: Sequence[Choice],
    values: Values,
    profile: str | None,
    *,
    base_url: str | None = None,
) -> tuple[Draft, Changes]:
    """Write the values and the terms. A record that was there, and gets only terms, gets nothing else."""
    settings = catalogue.settings
    if not material.is_writable:
        raise _cannot_write_into(material)
    if not values:
        check_count(catalogue, choices)
    usual = catalogue.vocabulary(choices[0].vocabulary).settings.profile if choices else BASE_PROFILE
    draft = Draft(
        catalogue,
        material,
        _lesson(catalogue, material, choices, values),
        asked=get_profile(profile, settings) if profile else None,
        usual=get_profile(usual, settings),
        base_url=base_url,
    )
    if material.own and not values:
        return draft, draft.add(choices)
    _set_or_refuse(draft, values)
    fill_in(draft)
    changes = draft.add(choices)
    identify(draft)
    return draft, changes._replace(added=[*_notes_of_values(draft), *changes.added])


def _lesson(catalogue: Catalogue, material: Material, choices: Sequence[Choice], values: Values) -> Lesson:
    """Read the lesson. A record by itself has only the words that are set in it."""
    # Where the words fit several languages, that of the first term decides.
    preferred = [catalogue.vocabulary(choice.vocabulary).default_language for choice in choices[:1]]
    if material.own or material.manifest or material.package:
        return lesson_of(material, catalogue.settings, preferred)
    words = "\n".join([*values.get(TITLE, ()), *values.get(DESCRIPTION, ())])
    return pasted_lesson(words, catalogue.settings, preferred)._replace(title="")


def _set_or_refuse(draft: Draft, values: Values) -> None:
    # A wrong element is named before any wrong value.
    for number in values:
        writable_element(draft.review, number)
    if refusals := draft.set(values):
        raise next(iter(refusals.values()))


def _notes_of_values(draft: Draft) -> Iterator[Finding]:
    own = draft.material.own
    file, line = own.place if own else (draft.material.file, None)
    for number, element in draft.profile.elements.items():
        for value in draft.written.get(number, ()):
            message = Message("Set {element} to {value}.", element=element, value=quote(value))
            yield Finding("info", "set", message, file, line, number, value)


def _cannot_write_into(material: Material) -> BadRequest:
    return BadRequest(
        Message(
            "{file} is neither a LOM record nor a package, so nothing is written into it. "
            "It can have a record beside it: paste its text on the page /classify, or make a record by "
            "itself with `vdexserver classify --new`, or by sending no `file`.",
            file=material.file,
        )
    )
