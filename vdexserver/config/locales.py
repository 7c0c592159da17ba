"""The translations in data/locale: gettext catalogues, read at first use."""

from functools import cache
from typing import TYPE_CHECKING, Literal

from vdexserver.config.resources import resource_path
from vdexserver.model.messages import Message

if TYPE_CHECKING:
    from babel.messages import Catalog

SOURCE_LANGUAGE = "en"


@cache
def interface_languages() -> tuple[str, ...]:
    """List the languages that the program speaks, English first."""
    catalogues = (resource_path("data") / "locale").glob("*/pages.po")
    return (SOURCE_LANGUAGE, *sorted(path.parent.name for path in catalogues))


def translate(text: str, language: str) -> str:
    """Put a Message into one of the interface's languages. Any other text stays as it is."""
    if language == SOURCE_LANGUAGE or not isinstance(text, Message):
        return text
    template = translations(language, "messages").get(text.template, text.template)
    values = {name: translate(value, language) for name, value in text.values.items()}
    return template.format(**values)


@cache
def translations(language: str, domain: Literal["scripts", "messages"]) -> dict[str, str]:
    """Map each English text of a domain to its translation."""
    if language == SOURCE_LANGUAGE:
        return {}
    catalogue = read_catalogue(language, domain)
    return {str(entry.id): str(entry.string) for entry in catalogue if entry.id and entry.string}


def read_catalogue(language: str, domain: Literal["pages", "scripts", "messages"]) -> "Catalog":
    """Read the translations of the templates, the scripts or the Messages."""
    from babel.messages.pofile import read_po

    with (resource_path("data") / "locale" / language / f"{domain}.po").open("rb") as file:
        return read_po(file)
