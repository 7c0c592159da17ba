"""`vdexserver diff`."""

from pathlib import Path

import click

from vdexserver.cli.inputs import INPUT_PATH, open_and_report, with_choices
from vdexserver.cli.options import format_option, with_settings
from vdexserver.cli.output import print_json
from vdexserver.config.settings import Settings
from vdexserver.convert.inputs import Choices
from vdexserver.formats.reporting import some_of
from vdexserver.model.diff import KINDS, Change, compare
from vdexserver.model.errors import Unreadable
from vdexserver.model.languages import UNDETERMINED
from vdexserver.model.text import printable


@click.command("diff")
@click.argument("old", type=INPUT_PATH)
@click.argument("new", type=INPUT_PATH)
@format_option("text", "json")
@with_choices
@with_settings
def command(settings: Settings, choices: Choices, old: Path, new: Path, output_format: str) -> None:
    """Show what changed between two versions of a vocabulary. Exits with 1 if they differ.

    Each is a file that `convert` reads, or a folder of VDEX language files.
    """
    versions = []
    for path in (old, new):
        opened, is_sound = open_and_report([path], settings, choices)
        # VDEX is compared as it would be served. Anything else could not be converted.
        if not is_sound and not opened.vocabulary.files:
            raise Unreadable(f"{path} has errors, so a comparison would mislead. Mend the errors above.")
        versions.append(opened.vocabulary)
    changes = compare(*versions)
    summary: dict[str, int] = {kind: sum(change.kind == kind for change in changes) for kind in KINDS}
    summary["breaking"] = sum(bool(change.breaks) for change in changes)
    if output_format == "json":
        items = [change._asdict() | {"breaking": bool(change.breaks)} for change in changes]
        print_json({"changes": items, "summary": summary})
    else:
        for change in changes:
            click.echo(printable(_line(change)))
        totals = ", ".join(f"{name}: {count}" for name, count in summary.items())
        click.echo(f"{totals.capitalize()}." if changes else "No differences.", err=True)
    raise SystemExit(1 if changes else 0)


def _line(change: Change) -> str:
    subject = f"{change.id} ({change.caption})" if change.id else "the vocabulary"
    if change.kind in ("added", "removed"):
        what = _position(change.old or change.new)
    elif change.kind == "moved":
        what = f"was {_position(change.old)}, is {_position(change.new)}"
    else:
        field = change.field if change.lang in (None, UNDETERMINED) else f"{change.field} [{change.lang}]"
        what = f"{field} {some_of(change.old, 12) or 'none'} -> {some_of(change.new, 12) or 'none'}"
    return f"{change.kind:8} {subject}: {what}" + (f". BREAKING: {change.breaks}" if change.breaks else "")


def _position(parents: list[str]) -> str:
    return f"under {', '.join(parents)}" if parents else "at the top"
