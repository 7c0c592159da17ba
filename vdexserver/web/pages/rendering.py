"""One Jinja environment for each interface language, with the filters that templates use."""

import re
from collections.abc import Callable
from functools import cache, lru_cache, partial

import jinja2
from markupsafe import Markup, escape

from vdexserver.config.locales import interface_languages, translate, translations
from vdexserver.config.resources import read_data, resource_path
from vdexserver.model.languages import NOT_LANGUAGES, collation_key, standard_tag
from vdexserver.model.text import is_web_url
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.pages.translation import language_name, page_translations

# Babel takes longer to write a count than Jinja does to write its row of the tree.
_NUMBERS_KEPT = 4096
_ESCAPED_TAGS = re.compile(r"(?:&lt;.*?&gt;\s*)+", re.DOTALL)
_CODE = re.compile(r"`([^`]+)`")


@cache
def environment(language: str) -> jinja2.Environment:
    """Make the Jinja environment of one interface language."""
    from babel.numbers import format_decimal

    made = jinja2.Environment(
        loader=jinja2.FileSystemLoader(resource_path("templates")),
        extensions=["jinja2.ext.i18n"],
        autoescape=True,
        auto_reload=False,
        trim_blocks=True,
        lstrip_blocks=True,
        undefined=jinja2.StrictUndefined,
    )
    catalogue = page_translations(language)
    made.install_gettext_translations(catalogue, newstyle=True)  # type: ignore[attr-defined]
    made.globals.update(
        _=_translator(catalogue.gettext),
        interface_languages=interface_languages(),
        script_messages=translations(language, "scripts"),
        not_languages=(None, *NOT_LANGUAGES),
    )
    made.filters.update(
        number=lru_cache(_NUMBERS_KEPT)(partial(format_decimal, locale=language)),
        language_name=partial(language_name, in_language=language),
        own_name=lambda tag: language_name(tag, tag),
        html_language=_html_language,
        region_name=region_name,
        translated=partial(translate, language=language),
        xml=_dim_tags,
        prose=_with_code,
        breakable=_break_after_slashes,
        by_language_name=partial(sorted, key=partial(_name_key, reader=language)),
    )
    made.tests["web_url"] = is_web_url
    return made


def _translator(gettext: Callable[[str], str]) -> Callable[..., Markup]:
    """Make the templates' `_`. Jinja's own does the same, but copies all variables at each call."""

    @cache  # the messages stand in the templates, so there are only so many
    def plain(message: str) -> Markup:
        return Markup(gettext(message)) % {}

    def translate_message(message: str, /, **values: object) -> Markup:
        return Markup(gettext(message)) % values if values else plain(message)

    return translate_message


@lru_cache(maxsize=1024)
def _html_language(language: str | None) -> str:
    """Empty is how HTML says that the language is unknown."""
    return standard_tag(language) if language and language not in NOT_LANGUAGES else ""


@lru_cache(maxsize=1024)
def _name_key(language: str, reader: str) -> bytes:
    """Give the key by which a reader sorts a language's name."""
    return collation_key(reader)(language_name(language, reader))


def _break_after_slashes(text: str) -> str:
    """Let a line break after a slash. To a browser, "ENSEÑANZA/FORMACIÓN" is one word."""
    return Markup("/<wbr>").join(text.split("/")) if "/" in text else text


def _dim_tags(xml: str) -> Markup:
    return Markup(_ESCAPED_TAGS.sub(r"<span>\g<0></span>", str(escape(xml))))


def _with_code(message: str) -> Markup:
    return Markup(_CODE.sub(r"<code>\1</code>", str(escape(message))))


def region_name(code: str, vocabulary: Vocabulary) -> str | None:
    """Give the name for a region's code, if one is known."""
    names: dict[str, str] = read_data("regions").get(vocabulary.settings.national_scope or "", {})
    return names.get(code)
