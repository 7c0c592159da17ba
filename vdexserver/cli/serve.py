"""`vdexserver serve`."""

from contextlib import nullcontext

import click

from vdexserver.catalogue.loader import collector_paused
from vdexserver.cli.fetch import SET_NAME, mirror_option
from vdexserver.cli.fetch_beside import fetching_beside
from vdexserver.cli.options import with_settings
from vdexserver.cli.output import indexing_progress
from vdexserver.config.settings import Settings, with_options
from vdexserver.web.serving.allocators import limit_hoarding


@click.command("serve")
@click.option("--host", help="Address to listen on.  [default: 127.0.0.1]")
@click.option("--port", type=int, help="[default: 8000]")
@click.option("--workers", type=int, help="Processes that answer requests.  [default: 1]")
@click.option("--base-url", help="The server's public URL.  [default: taken from each request]")
@click.option("--no-watch", is_flag=True, help="Do not follow changes in the data folders.")
@click.option(
    "--fetch", "set_name", type=SET_NAME, help="Download these official vocabularies while serving."
)
@mirror_option
@click.option("--examples", is_flag=True, help="Serve the examples while the data folders are empty.")
@with_settings
def command(
    settings: Settings,
    host: str | None,
    port: int | None,
    workers: int | None,
    base_url: str | None,
    no_watch: bool,
    set_name: str | None,
    mirror: str | None,
    examples: bool,
) -> None:
    """Serve the vocabularies."""
    if mirror and not set_name:
        raise click.UsageError("--mirror is only for downloads. Add --fetch SET, or leave it out.")
    limit_hoarding()
    with collector_paused():  # importing makes many objects and no garbage
        from vdexserver.web.serving.server import serve

    host = "127.0.0.1" if (host or settings.host) == "localhost" else host
    settings = with_options(
        settings,
        host=host,
        port=port,
        workers=workers,
        base_url=base_url,
        watch=False if no_watch else None,
        examples=True if examples else None,
    )
    with fetching_beside(settings, set_name, mirror) if set_name else nullcontext():
        serve(settings, indexing_progress)
