"""Checking the keys and value types of a table of settings."""

import os
from collections.abc import Collection, Iterable
from pathlib import Path
from typing import Any, get_args, get_origin

from vdexserver.model.errors import SettingsError
from vdexserver.model.text import near_matches

_EXPECTED = {bool: "true or false", int: "a whole number", str: "text in quotes", Path: "a path in quotes"}


def check_keys(keys: Iterable[str], known: Collection[str], origin: str) -> None:
    """Refuse a key that is not known, and suggest the nearest that is."""
    for key in keys:
        if key not in known:
            nearest = near_matches(key, known, limit=1, cutoff=0)
            raise SettingsError(f"{origin}: there is no setting {key!r}.", suggestions=nearest)


def typed_value(name: str, value: object, annotation: Any, origin: str) -> Any:
    """Give a value the type that its annotation names, or refuse it. One text may stand for a list of one."""
    wanted = next(iter(get_args(annotation)), annotation)
    if get_origin(annotation) is tuple:
        items = value if isinstance(value, list | tuple) else [value]
        return tuple(typed_value(name, item, wanted, origin) for item in items)
    if wanted is Path and isinstance(value, str | os.PathLike):
        return Path(value).expanduser()
    if type(value) is not wanted:
        raise SettingsError(f"{origin}: {name} must be {_EXPECTED[wanted]}, not {value!r}.")
    return value.strip() if isinstance(value, str) else value
