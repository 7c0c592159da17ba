"""Running the application on Granian."""

import logging
from functools import partial
from typing import TYPE_CHECKING

from granian import Granian
from granian.constants import Interfaces

from vdexserver.catalogue.live import LiveCatalogue
from vdexserver.catalogue.settings import Settings
from vdexserver.web.app import build_app

if TYPE_CHECKING:
    from vdexserver.search.index import ShowProgress


def serve(settings: Settings, show_progress: "ShowProgress") -> None:
    logging.getLogger("vdexserver").setLevel(logging.INFO)
    live = LiveCatalogue(settings, show_progress)
    server = Granian(
        "vdexserver",
        settings.host,
        settings.port,
        interface=Interfaces.WSGI,
        workers=settings.workers,
        blocking_threads=4,
    )
    server.serve(target_loader=partial(build_app, live), wrap_loader=False)
