"""Options that several commands share."""

import functools
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from vdexserver.config.settings import load_settings

config_option = click.option(
    "--config",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Settings file.  [default: ./config.toml]",
)
lang_option = click.option("--lang", help="Language of the captions.  [default: the vocabulary's]")


def format_option(*choices: str) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    """Add --format, which the command gets as `output_format`. The first choice is the default."""
    return click.option(
        "--format", "output_format", type=click.Choice(choices), default=choices[0], show_default=True
    )


def with_settings(command: Callable[..., Any]) -> Callable[..., Any]:
    """Add --data, --config and --no-bundled, and give the command `settings` in their place."""

    @click.option(
        "--data",
        multiple=True,
        type=click.Path(exists=True, path_type=Path),
        help="A folder or file of vocabularies, in place of data_dirs. Repeatable.",
    )
    @config_option
    @click.option("--no-bundled", is_flag=True, help="Leave out the bundled vocabularies.")
    @functools.wraps(command)
    def wrapper(data: tuple[Path, ...], config: Path | None, no_bundled: bool, **others: Any) -> Any:
        settings = load_settings(config, data_dirs=data or None, bundled=False if no_bundled else None)
        return command(settings=settings, **others)

    return wrapper
