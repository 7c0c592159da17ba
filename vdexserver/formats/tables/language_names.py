"""Telling a language from its tag or its name in a header."""

from functools import cache

from vdexserver.model.languages import is_known_language, normalise_language
from vdexserver.model.text import fold

# Names of languages that CLDR lacks.
_EVERYDAY_NAMES = {
    "castellano": "es",
    "castilian": "es",
    "valenciano": "va",
    "valencia": "va",
    "valencian": "va",
    "valenciaans": "va",
    "vasco": "eu",
    "euskera": "eu",
    "holandes": "nl",
    "fries": "fy",
}


def language_named(words: list[str]) -> str | None:
    """Return the tag of the language that these folded words name, if they name one."""
    if named := _language_names().get(" ".join(words)):
        return named
    is_tag = len(words[0]) == 2 and all(len(word) == 2 or word == "valencia" for word in words[1:2])
    tag = normalise_language("-".join(words)) if is_tag and len(words) < 3 else None
    # In "nombre en es", "en" is no language.
    return tag if tag and is_known_language(tag) and (len(words) == 1 or _is_locale(tag)) else None


def _is_locale(tag: str) -> bool:
    import icu

    return tag == "va" or tag.replace("-", "_") in icu.Locale.getAvailableLocales()


@cache
def _language_names() -> dict[str, str]:
    import icu

    names = {}
    for code in icu.Locale.getISOLanguages():
        if len(code) == 2:
            locale = icu.Locale(code)
            for reader in (code, "nl", "es", "en"):
                names[fold(locale.getDisplayLanguage(icu.Locale(reader)))] = code
            names.setdefault(locale.getISO3Language(), code)
    return names | _EVERYDAY_NAMES
