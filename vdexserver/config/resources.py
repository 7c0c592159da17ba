"""Finding the data, templates, static files and examples, in a checkout and in an installed wheel."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any, Literal

_PACKAGE = Path(__file__).resolve().parent.parent


def resource_path(name: Literal["data", "templates", "static", "examples"]) -> Path:
    installed = _PACKAGE / "_resources"
    return (installed if installed.is_dir() else _PACKAGE.parent) / name


@cache
def read_data(name: str) -> dict[str, Any]:
    """Read a TOML file of data/, such as "forms/bindings". Callers share it, so none may change it."""
    return tomllib.loads((resource_path("data") / f"{name}.toml").read_text(encoding="utf-8"))
