"""The page that checks a pasted or dropped record, and gives back a repaired copy."""

import io
import re
from pathlib import PurePosixPath
from typing import Any
from urllib.parse import quote

import flask
from flask import Response

from vdexserver.formats.safe_xml import declared_encoding
from vdexserver.lom.check import check
from vdexserver.lom.profiles import all_profiles, get_profile
from vdexserver.lom.repair import repair
from vdexserver.lom.report import Report
from vdexserver.lom.report_csv import csv_pieces
from vdexserver.model.errors import VdexserverError
from vdexserver.model.findings import count_by_severity
from vdexserver.web.http.problems import problem
from vdexserver.web.http.responses import attachment
from vdexserver.web.http.uploads import Upload, upload
from vdexserver.web.pages import faults
from vdexserver.web.pages.listing import listings, remarks_of
from vdexserver.web.pages.page import Page

blueprint = flask.Blueprint("check", __name__)

_MOST_FINDINGS = 500
_LONGEST_REFILL = 500_000
_DECLARATION_LENGTH = 200
_EIGHT_BIT = re.compile(r"iso-8859-([1-9]|1[03-6])|windows-125[0-8]", re.IGNORECASE)


@blueprint.get("/check")
def form() -> Response:
    """Show the empty form."""
    page = Page()
    return _render(page, 200, "", page.carried.get("profile"))


@blueprint.post("/check")
def check_upload() -> Response:
    """Answer the form with the report, or with the download that its button asks for."""
    page, request = Page(), flask.request
    pasted, profile = "", None
    try:
        with upload() as sent:
            profile = sent.profile
            pasted = "" if request.files.get("file") else request.form.get("file", "")
            if pasted:
                sent = sent._replace(content=io.BytesIO(_as_declared(pasted)))
            return _answer(page, sent, pasted)
    except VdexserverError as error:
        is_empty = error.status == 400 and not pasted and not request.files.get("file")
        return _render(page, error.status, pasted, profile, problem=problem(error), empty=is_empty)


def _answer(page: Page, sent: Upload, pasted: str) -> Response:
    content, name, profile = sent
    fields, base_url = flask.request.form, page.context.addresses.base
    if "repair" in fields:
        migrate = fields["repair"] == "migrate"
        repaired = repair(page.catalogue, content, profile, name=name, base_url=base_url, migrate=migrate)
        return attachment(repaired.content, name, "repaired")
    report = check(page.catalogue, content, profile, name=name, base_url=base_url)
    if "csv" in fields:
        return _csv_attachment(report.translated(page.interface), name)
    remarks = remarks_of(report)
    profiles = dict.fromkeys(record.profile for record in report.records)
    return _render(
        page,
        200,
        pasted,
        profile,
        report=report,
        counts=count_by_severity(report.findings),
        by_code=faults.by_code(report),
        by_element=faults.by_element(report, page.catalogue.settings),
        listings=listings(content, name, remarks[:_MOST_FINDINGS], page.catalogue.settings),
        left_out=len(remarks[_MOST_FINDINGS:]),
        checked_as=[
            get_profile(profile_id, page.catalogue.settings).name for profile_id in profiles if profile_id
        ],
    )


def _render(page: Page, status: int, pasted: str, profile: str | None, **outcome: Any) -> Response:
    return page.render(
        "check.html",
        status,
        pasted=pasted if len(pasted) <= _LONGEST_REFILL else "",
        chosen=profile,
        profiles=all_profiles(page.catalogue.settings).values(),
        **outcome,
    )


def _as_declared(pasted: str) -> bytes:
    """Encode pasted XML as it declares. A browser sends UTF-8 anyway, which is no fault of the record."""
    declared = declared_encoding(pasted[:_DECLARATION_LENGTH].encode("utf-8", "replace")) or ""
    return pasted.encode(declared if _EIGHT_BIT.fullmatch(declared) else "utf-8", "xmlcharrefreplace")


def _csv_attachment(report: Report, name: str) -> Response:
    disposition = f"attachment; filename*=UTF-8''{quote(PurePosixPath(name).stem, safe='')}-report.csv"
    content = b"".join(csv_pieces(report.records))
    return Response(content, headers={"Content-Disposition": disposition}, mimetype="text/csv")
