"""The interface's languages: gettext catalogues in data/locale, compiled in memory at first use."""

import gettext
import io
from functools import cache
from typing import TYPE_CHECKING

import flask

from vdexserver.config.resources import resource_path
from vdexserver.model.languages import choose_language, normalise_language, standard_tag
from vdexserver.web.http.responses import Response, json_response

if TYPE_CHECKING:
    from babel.messages import Catalog

blueprint = flask.Blueprint("translation", __name__)

SOURCE_LANGUAGE = "en"


@cache
def interface_languages() -> tuple[str, ...]:
    folders = (resource_path("data") / "locale").glob("*/pages.po")
    return (SOURCE_LANGUAGE, *sorted(path.parent.name for path in folders))


def page_translations(language: str) -> gettext.NullTranslations:
    if language == SOURCE_LANGUAGE:
        return gettext.NullTranslations()
    from babel.messages.mofile import write_mo

    compiled = io.BytesIO()
    write_mo(compiled, _read(language, "pages"))
    compiled.seek(0)
    return gettext.GNUTranslations(compiled)


@cache
def script_messages(language: str) -> dict[str, str]:
    if language == SOURCE_LANGUAGE:
        return {}
    return {str(each.id): str(each.string) for each in _read(language, "scripts") if each.id and each.string}


@blueprint.get("/static/messages/<tag>.json")
def messages(tag: str) -> Response:
    """For the picker, whose host page may be in any language."""
    language = choose_language([normalise_language(tag) or SOURCE_LANGUAGE], interface_languages())
    return json_response(script_messages(language or SOURCE_LANGUAGE))


def language_name(language: str, in_language: str) -> str:
    import icu

    locale, reader = (icu.Locale.forLanguageTag(standard_tag(each)) for each in (language, in_language))
    # "Valencian", and not "Catalan (Valencian)".
    name: str = locale.getDisplayVariant(reader) or locale.getDisplayName(reader) or language
    return name[0].upper() + name[1:]


def _read(language: str, domain: str) -> "Catalog":
    from babel.messages.pofile import read_po

    with (resource_path("data") / "locale" / language / f"{domain}.po").open("rb") as file:
        return read_po(file)
