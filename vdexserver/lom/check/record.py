"""Checking one record: telling its profile, and then all the checks, which build on each other."""

from collections.abc import Iterator

from vdexserver.lom.check.datatypes import check_datatypes
from vdexserver.lom.check.dialect import check_dialect, why_not_mended
from vdexserver.lom.check.languages import check_string_languages
from vdexserver.lom.check.lookup import Lookup
from vdexserver.lom.check.markup import check_markup
from vdexserver.lom.check.order import check_order
from vdexserver.lom.check.presence import check_presence
from vdexserver.lom.check.purposes import check_purposes
from vdexserver.lom.check.review import Review
from vdexserver.lom.check.structure import check_structure
from vdexserver.lom.check.successors import check_path_succession
from vdexserver.lom.check.taxons import check_paths
from vdexserver.lom.check.times import check_times
from vdexserver.lom.check.values import check_values
from vdexserver.lom.check.vocabulary_rules import VocabularyRules
from vdexserver.lom.profiles import BASE_PROFILE, Profile, all_profiles, get_profile
from vdexserver.lom.records.nodes import XmlNode
from vdexserver.lom.records.reader import Record, read_record
from vdexserver.lom.records.scanner import Lom
from vdexserver.model.messages import Message
from vdexserver.model.text import clean


def review_record(lom: Lom, file: str, lookup: Lookup, profile: Profile | None) -> Review:
    """Check one record against a profile, or against the one that it seems to follow."""
    chosen = profile or _detect_profile(lom.root, lookup)
    review = Review(read_record(lom.root, chosen), chosen, lookup, file, lom.frame)
    review.foreign_profile = _foreign_profile(review.record, chosen)
    check_markup(review)
    check_dialect(review)
    check_datatypes(review)
    check_string_languages(review)
    check_times(review)
    check_values(review)
    check_paths(review)
    vacated = check_purposes(review)
    check_path_succession(review)
    VocabularyRules(review).check()
    settled = set() if lom.frame else check_presence(review, vacated)
    check_structure(review, settled)
    check_order(review)
    if not review.record.root.filled:
        message = Message("The record is empty. Fill it in.")
        review.report("warning", "missing-element", review.record.root, message)
    if lom.frame:
        message = Message("This is a part of a record. What the rest of the record needs was not checked.")
        review.report("info", "not-checked", review.record.root, message)
    if reason := _why_not_editable(lom) or why_not_mended(review, is_profile_given=profile is not None):
        review.withdraw_fixes(reason)
    review.findings.sort(key=lambda finding: finding.line or 0)
    return review


def _detect_profile(root: XmlNode, lookup: Lookup) -> Profile:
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


def _foreign_profile(record: Record, detected: Profile) -> str | None:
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


def _why_not_editable(lom: Lom) -> Message | None:
    if lom.is_json:
        return Message("Repair mends only XML. Run `vdexserver transform --to ieee` on this record first.")
    if lom.frame:
        return Message("Repair mends only whole records. Put this part in its record first.")
    if lom.escaped:
        return Message(
            "The reply holds this record as a string, which repair cannot mend. "
            "Ask the server for recordPacking=xml (recordXMLEscaping=xml in SRU 2)."
        )
    return None
