"""A vocabulary server for learning-object metadata. The names here are public; all else is private."""

import os
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from vdexserver.model.errors import VdexserverError

if TYPE_CHECKING:
    from flask import Flask

    from vdexserver.config.settings import Settings
    from vdexserver.library import Library

__all__ = ["VdexserverError", "create_app", "open_catalogue"]

_Config = str | os.PathLike[str] | Mapping[str, Any] | None


def create_app(config: _Config = None) -> "Flask":
    """Make the Flask application, for any WSGI server.

    `config` is the path of a settings file, or a mapping of settings that goes over ./config.toml.
    """
    from vdexserver.catalogue.live import LiveCatalogue
    from vdexserver.web.app import build_app

    live = LiveCatalogue(_settings(config))
    live.watch()
    return build_app(live)


def open_catalogue(config: _Config = None) -> "Library":
    """Load the vocabularies, for look-ups, search, taxonPaths and records without a server.

    `config` is as for `create_app`.
    """
    from vdexserver.library import Library

    return Library(_settings(config))


def _settings(config: _Config) -> "Settings":
    from vdexserver.config.settings import load_settings

    return load_settings(None, **config) if isinstance(config, Mapping) else load_settings(config)
