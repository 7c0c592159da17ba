"""All the checks of one record, in the order in which they build on each other."""

from vdexserver.lom.check.datatypes import check_datatypes
from vdexserver.lom.check.detection import detect_profile
from vdexserver.lom.check.lookup import Lookup
from vdexserver.lom.check.markup import check_markup
from vdexserver.lom.check.purposes import check_classifications
from vdexserver.lom.check.review import Review
from vdexserver.lom.check.rules import Rules
from vdexserver.lom.check.structure import check_structure
from vdexserver.lom.check.values import check_values
from vdexserver.lom.profiles import Profile
from vdexserver.lom.records.reader import read_record
from vdexserver.lom.records.scanner import Lom


def review_record(lom: Lom, file: str, lookup: Lookup, profile: Profile | None) -> Review:
    profile = profile or detect_profile(lom.root, lookup)
    review = Review(read_record(lom.root, profile), profile, lookup, file)
    check_markup(review)
    check_datatypes(review)
    check_values(review)
    vacated = check_classifications(review)
    settled = Rules(review, vacated).check()
    check_structure(review, settled)
    if not review.record.root.filled:
        review.report("warning", "missing-element", review.record.root, "The record is empty. Fill it in.")
    if lom.escaped and review.fixes:
        review.withdraw_fixes(
            "The reply holds this record as a string, which repair cannot mend. "
            "Ask the server for recordPacking=xml (recordXMLEscaping=xml in SRU 2)."
        )
    review.findings.sort(key=lambda finding: finding.line or 0)
    return review
