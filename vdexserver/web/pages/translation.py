"""The interface's languages, for templates and for scripts."""

import gettext
import io
from functools import lru_cache

import flask
from flask import Response

from vdexserver.config.locales import SOURCE_LANGUAGE, interface_languages, read_catalogue, translations
from vdexserver.model.languages import choose_language, normalise_language, standard_tag
from vdexserver.web.http.responses import json_response

blueprint = flask.Blueprint("translation", __name__)


def page_translations(language: str) -> gettext.NullTranslations:
    """Compile the templates' translations into one language."""
    if language == SOURCE_LANGUAGE:
        return gettext.NullTranslations()
    from babel.messages.mofile import write_mo

    compiled = io.BytesIO()
    write_mo(compiled, read_catalogue(language, "pages"))
    compiled.seek(0)
    return gettext.GNUTranslations(compiled)


@blueprint.get("/static/messages/<tag>.json")
def messages(tag: str) -> Response:
    """Give the scripts' translations to the picker, whose host page may be in any language."""
    language = choose_language([normalise_language(tag) or SOURCE_LANGUAGE], interface_languages())
    return json_response(translations(language or SOURCE_LANGUAGE, "scripts"))


@lru_cache(maxsize=1024)
def language_name(language: str, in_language: str) -> str:
    """Name a language for a reader of another."""
    import icu

    locale, reader = (icu.Locale.forLanguageTag(standard_tag(tag)) for tag in (language, in_language))
    # "Valencian", and not "Catalan (Valencian)".
    name: str = locale.getDisplayVariant(reader) or locale.getDisplayName(reader) or language
    return name[0].upper() + name[1:]
