"""Telling which profile a record means to follow."""

from collections.abc import Iterator

from vdexserver.lom.check.lookup import Lookup
from vdexserver.lom.profiles import BASE_PROFILE, Profile, all_profiles, get_profile
from vdexserver.lom.records.nodes import XmlNode
from vdexserver.lom.records.reader import Record
from vdexserver.model.text import clean


def detect_profile(root: XmlNode, lookup: Lookup) -> Profile:
    """Tell a record's profile by its `metadataSchema`, else by the sources of its vocabulary elements."""
    profiles = list(all_profiles(lookup.catalogue.settings).values())
    # An operator's own profile narrows a packaged one, whose clues its records show too.
    profiles.sort(key=lambda profile: profile.id in all_profiles())
    for clue, texts in (("schema", _schemas(root)), ("source", _sources(root, lookup))):
        for text in texts:
            for profile in profiles:
                if clue in profile.detect and profile.detect[clue].search(text):
                    return profile
    return get_profile(BASE_PROFILE)


def foreign_profile(record: Record, detected: Profile) -> str | None:
    """Give the name of a profile that a record says it follows, and that is not known here."""
    if "plain" not in detected.detect or record.dialect.closed_lists:
        return None
    names = (schema.text for schema in record.root.find("3.3"))
    return next((name for name in names if not detected.detect["plain"].search(name)), None)


def _schemas(root: XmlNode) -> Iterator[str]:
    meta = root.child("metametadata")
    for node in meta.children if meta else ():
        if node.name.key in ("metadataschema", "metadatascheme"):
            yield clean(node.holder().text)


def _sources(root: XmlNode, lookup: Lookup) -> Iterator[str]:
    """Give each source in its right spelling, so that repairing one cannot change the profile."""
    for node in root.walk():
        source = node.child("source") if node.name.key != "taxonpath" else None
        if source:
            text = clean(source.holder().text)
            known = lookup.source(text)
            yield (known and known.spelling) or text
