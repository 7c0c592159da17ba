"""The name in a vCard.

Records hold vCards that no parser takes: on one line, indented, or with their line ends typed out.
"""

import re
from typing import NamedTuple

from vdexserver.model.text import clean

_NAMES = (
    "BEGIN|END|VERSION|KIND|FN|N|NICKNAME|ORG|EMAIL|TEL|ADR|LABEL|URL|UID|TITLE|ROLE|NOTE|PHOTO|LOGO|"
    r"BDAY|TZ|GEO|REV|PRODID|CATEGORIES|X-[\w-]{1,40}"
)
_PROPERTY = re.compile(rf"(?:^|(?<=\s))(?:\w{{1,20}}\.)?({_NAMES})(?:;[^:\n]{{0,200}})? ?:", re.IGNORECASE)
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
    for name, value in zip(pieces[::2], pieces[1::2], strict=True):
        properties.setdefault(name.upper(), clean(_FOLD.sub("", value)))
    return properties


def _parts(value: str) -> list[str]:
    return [_ESCAPE.sub(r"\1", part).strip() for part in _PARTING.split(value)]
