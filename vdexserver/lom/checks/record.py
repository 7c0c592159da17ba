"""All the checks of one record, in the order in which they build on each other."""

from vdexserver.lom.checks.datatypes import check_datatypes
from vdexserver.lom.checks.detection import detect_profile
from vdexserver.lom.checks.lookup import Lookup
from vdexserver.lom.checks.markup import check_markup
from vdexserver.lom.checks.purposes import check_classifications
from vdexserver.lom.checks.review import Review
from vdexserver.lom.checks.rules import Rules
from vdexserver.lom.checks.structure import check_structure
from vdexserver.lom.checks.values import check_values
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
