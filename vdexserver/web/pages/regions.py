"""Names for the region codes of a vocabulary."""

import tomllib
from functools import cache

from vdexserver.config.resources import resource_path
from vdexserver.model.vocabulary import Vocabulary


def region_name(code: str, vocabulary: Vocabulary) -> str | None:
    """Give the name for a region's code, if one is known."""
    return _names().get(vocabulary.settings.national_scope or "", {}).get(code)


@cache
def _names() -> dict[str, dict[str, str]]:
    return tomllib.loads((resource_path("data") / "regions.toml").read_text("utf-8"))
