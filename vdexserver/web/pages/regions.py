"""Names for the region codes of a vocabulary."""

from vdexserver.config.resources import read_data
from vdexserver.model.vocabulary import Vocabulary


def region_name(code: str, vocabulary: Vocabulary) -> str | None:
    """Give the name for a region's code, if one is known."""
    names: dict[str, str] = read_data("regions").get(vocabulary.settings.national_scope or "", {})
    return names.get(code)
