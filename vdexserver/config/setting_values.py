"""Checking the keys and value types of a table of settings."""

import os
from collections.abc import Collection, Iterable
from pathlib import Path
from typing import Any, get_args, get_origin

from vdexserver.model.errors import SettingsError
from vdexserver.model.text import near_matches

_EXPECTED = {bool: "true or false", int: "a whole number", str: "text in quotes", Path: "a path in quotes"}


def check_keys(keys: Iterable[str], known: Collection[str], origin: str) -> None:
    for key in keys:
        if key not in known:
            nearest = near_matches(key, known, limit=1, cutoff=0)
            raise SettingsError(f"{origin}: {key!r} is no setting.", suggestions=nearest)


def typed_value(name: str, value: object, kind: Any, origin: str) -> Any:
    """`value` as the annotation `kind` has it. One text is taken for a list of one."""
    single = next(iter(get_args(kind)), kind)
    if get_origin(kind) is tuple:
        items = value if isinstance(value, list | tuple) else [value]
        return tuple(typed_value(name, item, single, origin) for item in items)
    if single is Path and isinstance(value, str | os.PathLike):
        return Path(value).expanduser()
    if type(value) is not single:
        raise SettingsError(f"{origin}: {name} has {value!r}, but must have {_EXPECTED[single]}.")
    return value.strip() if isinstance(value, str) else value
