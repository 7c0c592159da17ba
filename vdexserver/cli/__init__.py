"""The command line. Each command is the `command` of the module with its name."""

import importlib
import io
import logging
import sys
from typing import Any

import click

from vdexserver.catalogue.progress import reading_shown
from vdexserver.cli.output import reading_progress
from vdexserver.model.errors import Unreadable, VdexserverError
from vdexserver.model.text import near_matches, printable

COMMANDS = (
    "serve",
    "list",
    "search",
    "propose",
    "taxonpath",
    "lint",
    "fetch",
    "harvest",
    "check",
    "repair",
    "classify",
    "transform",
    "collect",
    "usage",
    "convert",
    "diff",
)


class _Refusal(click.ClickException):
    exit_code = 2


class _Commands(click.Group):
    """Loads a command's module only when it is called, so that commands start at once."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        if cmd_name not in COMMANDS:
            near = near_matches(cmd_name, COMMANDS, limit=1)
            ctx.fail(f"No such command {cmd_name!r}." + (f" Did you mean {near[0]!r}?" if near else ""))
        command: click.Command = importlib.import_module(f"{__name__}.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except VdexserverError as error:
            line = f"line {error.line}: " if isinstance(error, Unreadable) and error.line else ""
            raise _Refusal(printable(f"{line}{error}")) from None
        except BrokenPipeError:
            raise
        except OSError as error:
            raise _Refusal(
                printable(f"{error.filename or 'The system'}: {error.strerror or error}.")
            ) from None


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="vdexserver")
def main() -> None:
    """Serve and search the vocabularies of learning-object metadata (LOM), and check LOM records."""
    for stream in (sys.stdout, sys.stderr):
        # A console that lacks a letter should show an escape, not end the command.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    logging.basicConfig(format="%(message)s")
    click.get_current_context().with_resource(reading_shown(reading_progress))
