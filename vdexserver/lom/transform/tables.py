"""The tables in data/forms."""

import tomllib
from typing import Any

from vdexserver.config.resources import resource_path


def read_table(name: str) -> dict[str, Any]:
    return tomllib.loads((resource_path("data") / "forms" / f"{name}.toml").read_text(encoding="utf-8"))
