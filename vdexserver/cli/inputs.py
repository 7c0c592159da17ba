"""The input of `convert` and `diff`: its options, and telling what was doubtful in it."""

import functools
from collections import Counter
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import click

from vdexserver.config.settings import Settings
from vdexserver.convert.inputs import Choices, Opened, open_vocabulary
from vdexserver.model.languages import normalise_language

INPUT_PATH = click.Path(exists=True, path_type=Path)

_MOST_OF_A_KIND = 5


def with_choices(command: Callable[..., Any]) -> Callable[..., Any]:
    """Add --lang, --select, --keep-uris and --column, and give the command `choices` in their place."""

    @click.option("--lang", help="Language of the captions that name none.")
    @click.option("--select", metavar="NAME", help="The sheet, concept scheme or vocabulary, of several.")
    @click.option("--keep-uris", is_flag=True, help="Identify SKOS concepts by URI, not by notation.")
    @click.option(
        "--column",
        "columns",
        multiple=True,
        metavar="HEADER=ROLE",
        help="What a table's column holds, such as Naam=caption_nl, or Remarks=ignore. Repeatable.",
    )
    @functools.wraps(command)
    def wrapper(
        lang: str | None, select: str | None, keep_uris: bool, columns: tuple[str, ...], **others: Any
    ) -> Any:
        language = normalise_language(lang) if lang else None
        if lang and not (language and len(language.partition("-")[0]) <= 3):
            raise click.BadParameter("Write a tag like 'es' or 'en-GB'.", param_hint="--lang")
        return command(choices=Choices(select, language, keep_uris, columns), **others)

    return wrapper


def open_and_report(paths: Sequence[Path], settings: Settings, choices: Choices) -> tuple[Opened, bool]:
    """Open a vocabulary, print its findings, and tell whether it is free of errors."""
    opened = open_vocabulary(paths, settings, choices)
    # `lint` lists a VDEX file's faults. Those of a table, or of SKOS in parts, show only here.
    is_vdex = bool(opened.vocabulary.files)
    seen: Counter[str] = Counter()
    left_out = 0
    for finding in opened.vocabulary.findings:
        seen[finding.code] += 1
        if is_vdex and finding.severity != "error" and seen[finding.code] > _MOST_OF_A_KIND:
            left_out += 1
        else:
            click.echo(str(finding), err=True)
    if left_out:
        click.echo(f"There are {left_out} more of these kinds. `vdexserver lint` lists them.", err=True)
    return opened, all(finding.severity != "error" for finding in opened.vocabulary.findings)
