"""The name in a vCard.

Records hold vCards that no parser takes: on one line, indented, or with their line ends typed out.
"""

import quopri
import re
from typing import NamedTuple

from vdexserver.formats.decoding import decode
from vdexserver.model.errors import Unreadable
from vdexserver.model.text import clean

_NAMES = (
    "BEGIN|END|VERSION|KIND|FN|N|NICKNAME|ORG|EMAIL|TEL|ADR|LABEL|URL|UID|TITLE|ROLE|NOTE|PHOTO|LOGO|"
    "BDAY|TZ|GEO|REV|PRODID|CATEGORIES|CLASS|SORT-STRING|MAILER|AGENT|SOUND|KEY|NAME|PROFILE|SOURCE|"
    r"ANNIVERSARY|GENDER|IMPP|LANG|MEMBER|RELATED|FBURL|CALURI|CALADRURI|X-[\w-]{1,40}"
)
# Inside a line, a word such as "Geo: " is part of a name and starts no property.
_START = r"(?:^[ \t]{0,80}|(?<=\s)(?![A-Z][a-z]{1,20}: ))"
_PROPERTY = re.compile(rf"{_START}(?:\w{{1,20}}\.)?((?i:{_NAMES}))(;[^:\n]{{0,200}})? ?:", re.MULTILINE)
_CHARSET = re.compile(r"CHARSET=([\w-]+)", re.IGNORECASE)
_TYPED_LINE_END = re.compile(r"\\[rn]")
_FOLD = re.compile(r"\r?\n[ \t](?![ \t])")
_PARTING = re.compile(r"(?<!\\);")
_ESCAPE = re.compile(r"\\([,;:\\])")
_ABOUT_THE_NAME = {"BEGIN", "END", "VERSION", "KIND", "FN", "N", "PRODID", "REV"}


class Agent(NamedTuple):
    name: str
    is_organization: bool
    other_properties: list[str]  # those that say more than the name


def read_vcard(vcard: str) -> Agent:
    """Give the formatted name, else the structured one, else the organization. A bare text is a name."""
    properties = _properties(vcard)
    if "BEGIN" not in properties and "FN" not in properties:
        return Agent(clean(vcard), False, [])
    organization = ", ".join(filter(None, _parts(properties.get("ORG", ""))))
    family, *given = _parts(properties.get("N", ""))
    person = _ESCAPE.sub(r"\1", properties.get("FN", "")) or clean(" ".join([*given[:2], family]))
    name = person or organization
    told = _ABOUT_THE_NAME | {"ORG"} if name == organization else _ABOUT_THE_NAME
    others = [key for key, value in properties.items() if key not in told and value.strip("; ")]
    return Agent(name, name == organization or properties.get("KIND", "").lower() == "org", others)


def _properties(vcard: str) -> dict[str, str]:
    """Map the name of each property to its first value."""
    _, *pieces = _PROPERTY.split(_TYPED_LINE_END.sub("\n", vcard))
    properties: dict[str, str] = {}
    for name, parameters, value in zip(pieces[::3], pieces[1::3], pieces[2::3], strict=True):
        properties.setdefault(name.upper(), clean(_FOLD.sub("", _decoded(value, parameters or ""))))
    return properties


def _decoded(value: str, parameters: str) -> str:
    """Undo the quoted-printable in which vCard 2.1, and so Outlook, writes accents."""
    if "QUOTED-PRINTABLE" not in parameters.upper():
        return value
    charset = _CHARSET.search(parameters)
    try:
        return decode(quopri.decodestring(value.encode()), charset[1] if charset else None).text
    except Unreadable:
        return value


def _parts(value: str) -> list[str]:
    return [_ESCAPE.sub(r"\1", part).strip() for part in _PARTING.split(value)]
