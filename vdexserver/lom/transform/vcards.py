"""The name in a vCard of version 2.1, 3.0 or 4.0.

vobject reads the lines. First they are restored, since records hold cards on one line, indented, or with
their line ends typed out. Its reader of whole cards would refuse many, and cut a name short at a comma.
"""

import io
import re
from contextlib import suppress
from typing import NamedTuple

from vdexserver.model.text import clean

_NAMES = (
    "BEGIN|END|VERSION|KIND|FN|N|NICKNAME|ORG|EMAIL|TEL|ADR|LABEL|URL|UID|TITLE|ROLE|NOTE|PHOTO|LOGO|"
    "BDAY|TZ|GEO|REV|PRODID|CATEGORIES|CLASS|SORT-STRING|MAILER|AGENT|SOUND|KEY|NAME|PROFILE|SOURCE|"
    r"GENDER|IMPP|LANG|X-[\w-]{1,40}"
)
_KNOWN = rf"(?:\w{{1,20}}\.)?(?i:{_NAMES})(?:;[^:\n]{{0,200}})? ?:"
# Inside a line, words such as "Geo: " and "TIC: " are part of a name and start no property.
_INLINE_START = re.compile(rf" (?=(?![A-Z][a-z]{{1,20}}: ){_KNOWN}|[A-Z-]{{3,30}}(?::\S|;[A-Z-]{{1,30}}=))")
_IS_RUN_TOGETHER = re.compile(r"BEGIN: ?VCARD[ \t]+\S|\S[ \t]{1,80}END: ?VCARD", re.IGNORECASE)
_TYPED_LINE_END = re.compile(rf"(?:\\r)?\\n(?= ?{_KNOWN}|[A-Z-]{{3,30}}[:;]|$)")
_INDENTED_PROPERTY = re.compile(rf"^[ \t]*(?={_KNOWN})([\w.-]+) ?", re.MULTILINE)
_STRAY_LINE = re.compile(r"(?<!=)\n(?=[^\s:][^:\n]*$)", re.MULTILINE)
_START = re.compile(r"BEGIN ?:|(?<!\S)FN[:;]", re.IGNORECASE)
_OLD_VERSION = re.compile(r"^VERSION: ?2\.1", re.IGNORECASE | re.MULTILINE)
_ABOUT_THE_NAME = {"BEGIN", "END", "VERSION", "KIND", "FN", "N", "PRODID", "REV"}


class Agent(NamedTuple):
    name: str
    is_organization: bool
    other_properties: list[str]  # those that say more than the name


def read_vcard(vcard: str) -> Agent:
    """Give the formatted name, else the structured one, else the organization. A bare text is a name."""
    start = _START.search(vcard)
    if start is None:
        return Agent(clean(vcard) if any(map(str.isalnum, vcard)) else "", False, [])
    properties = _properties(_restored(vcard[start.start() :]))
    organization = ", ".join(filter(None, _parts(properties.get("ORG", ""))))
    family, *given = _parts(properties.get("N", ""))
    structured = " ".join([*(names.replace(",", " ") for names in given[:2]), family])
    name = _text(properties.get("FN", "")) or clean(structured) or organization
    told = _ABOUT_THE_NAME | {"ORG"} if name == organization else _ABOUT_THE_NAME
    others = [key for key, value in properties.items() if key not in told and value.strip("; ")]
    return Agent(name, name == organization or _text(properties.get("KIND", "")).lower() == "org", others)


def _restored(vcard: str) -> str:
    """Put each property at the start of a line, and leave folded lines as version 3.0 has them."""
    vcard = _TYPED_LINE_END.sub("\n", re.sub(r"\r\n?", "\n", vcard))
    if "\n" not in vcard or _IS_RUN_TOGETHER.search(vcard):
        vcard = _INLINE_START.sub("\n", clean(vcard))
    first, *lines = filter(str.strip, vcard.split("\n"))
    # No card folds its first line, so the second shows how far the XML around it indents them.
    indent = lines[0].removesuffix(lines[0].lstrip()) if lines else ""
    vcard = "\n".join([first, *(line.removeprefix(indent) for line in lines)])
    vcard = _STRAY_LINE.sub(" ", _INDENTED_PROPERTY.sub(r"\1", vcard))
    # Version 2.1 folds at a space, which stays. Later ones add a space, which goes.
    return re.sub(r"(?<!=)\n(?=[ \t])", "\n ", vcard) if _OLD_VERSION.search(vcard) else vcard


def _properties(vcard: str) -> dict[str, str]:
    """Map the name of each property to its first value. Those of a card inside the card do not count."""
    from vobject.base import ParseError, getLogicalLines, textLineToContentLine

    properties: dict[str, str] = {}
    depth = 0
    for text, _ in getLogicalLines(io.StringIO(vcard)):
        with suppress(ParseError, ValueError, LookupError):
            try:
                line = textLineToContentLine(text)
            except UnicodeDecodeError:
                # Outlook writes quoted-printable in the Windows code page, and need not say so.
                line = textLineToContentLine(text.replace(";", ";CHARSET=cp1252;", 1))
            depth += {"BEGIN": 1, "END": -1}.get(line.name, 0)
            if depth <= 1:
                properties.setdefault(line.name, line.value.rstrip("\\"))
    return properties


def _text(value: str) -> str:
    from vobject.icalendar import stringToTextValues

    return clean(stringToTextValues(value.replace("\\:", ":"), listSeparator=None)[0])


def _parts(value: str) -> list[str]:
    from vobject.vcard import splitComponents

    return [clean(part) for part in splitComponents(value)]
