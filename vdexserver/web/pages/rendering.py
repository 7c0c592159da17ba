"""One Jinja environment for each interface language, with the filters that templates use."""

import re
from collections.abc import Callable, Iterable
from functools import cache, partial

import jinja2
from markupsafe import Markup, escape

from vdexserver.config.locales import interface_languages, translate, translations
from vdexserver.config.resources import resource_path
from vdexserver.model.languages import NOT_LANGUAGES, collation_key, standard_tag
from vdexserver.model.text import is_web_url
from vdexserver.web.pages.regions import region_name
from vdexserver.web.pages.translation import (
    language_name,
    page_translations,
)

_TAGS = re.compile(r"((?:<[^<>]*>\s*)+)")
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
    made.install_gettext_translations(page_translations(language), newstyle=True)  # type: ignore[attr-defined]
    made.globals.update(
        interface_languages=interface_languages(),
        script_messages=translations(language, "scripts"),
        not_languages=(None, *NOT_LANGUAGES),
    )
    made.filters.update(
        number=partial(format_decimal, locale=language),
        language_name=partial(language_name, in_language=language),
        own_name=lambda tag: language_name(tag, tag),
        html_language=_html_language,
        region_name=region_name,
        translated=partial(translate, language=language),
        xml=_dim_tags,
        prose=_with_code,
        breakable=_break_after_slashes,
        by_language_name=partial(_by_name, collation_key(language), language),
    )
    made.tests["web_url"] = is_web_url
    return made


def _html_language(language: str | None) -> str:
    """Empty is how HTML says that the language is unknown."""
    return standard_tag(language) if language and language not in NOT_LANGUAGES else ""


def _by_name(key: Callable[[str], bytes], reader: str, languages: Iterable[str]) -> list[str]:
    return sorted(languages, key=lambda language: key(language_name(language, reader)))


def _break_after_slashes(text: str) -> Markup:
    """Let a line break after a slash. To a browser, "ENSEÑANZA/FORMACIÓN" is one word."""
    return Markup("/<wbr>").join(text.split("/"))


def _dim_tags(xml: str) -> Markup:
    return _wrap_every_other(_TAGS.split(xml), Markup("<span>{}</span>"))


def _with_code(message: str) -> Markup:
    return _wrap_every_other(_CODE.split(message), Markup("<code>{}</code>"))


def _wrap_every_other(parts: list[str], wrapper: Markup) -> Markup:
    return Markup().join(wrapper.format(part) if at % 2 else escape(part) for at, part in enumerate(parts))
