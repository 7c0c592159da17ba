"""The page that checks a pasted or dropped record, and gives back a repaired copy."""

import io
import re
from pathlib import PurePosixPath
from typing import IO, Any
from urllib.parse import quote

import flask

from vdexserver.formats.safe_xml import declared_encoding
from vdexserver.lom.check import check
from vdexserver.lom.profiles import get_profile, profile_ids
from vdexserver.lom.records.packages import is_zip
from vdexserver.lom.repair import repair
from vdexserver.model.errors import VdexserverError
from vdexserver.model.findings import count_by_severity
from vdexserver.web.http.problems import problem
from vdexserver.web.http.responses import Response
from vdexserver.web.http.uploads import upload
from vdexserver.web.pages.listing import listings
from vdexserver.web.pages.page import Page

blueprint = flask.Blueprint("check", __name__)

_MOST_FINDINGS = 500
_LONGEST_REFILL = 500_000
_EIGHT_BIT = re.compile(r"iso-8859-([1-9]|1[03-6])|windows-125[0-8]", re.IGNORECASE)


@blueprint.get("/check")
def form() -> Response:
    page = Page()
    return _render(page, 200, "", page.carried.get("profile"))


@blueprint.post("/check")
def check_upload() -> Response:
    page = Page()
    catalogue, base = page.catalogue, page.context.addresses.base
    pasted, profile = "", None
    try:
        with upload() as (content, name, profile):
            fields, files = flask.request.form, flask.request.files
            if not files.get("file") and (pasted := fields.get("file", "")):
                content = _as_declared(pasted)
            if "repair" in fields:
                return _attachment(
                    repair(catalogue, content, profile, name=name, base_url=base).content, name
                )
            report = check(catalogue, content, profile, name=name, base_url=base)
            findings = report.findings
            shown = listings(content, name, findings[:_MOST_FINDINGS], catalogue.settings)
    except VdexserverError as error:
        empty = error.status == 400 and not pasted and not flask.request.files.get("file")
        return _render(page, error.status, pasted, profile, problem=problem(error), empty=empty)
    return _render(
        page,
        200,
        pasted,
        profile,
        report=report,
        counts=count_by_severity(findings),
        listings=shown,
        left_out=max(len(findings) - _MOST_FINDINGS, 0),
        checked_as=list(
            dict.fromkeys(get_profile(each.profile).name for each in report.records if each.profile)
        ),
    )


def _render(page: Page, status: int, pasted: str, profile: str | None, **outcome: Any) -> Response:
    return page.render(
        "check.html",
        status,
        pasted=pasted if len(pasted) <= _LONGEST_REFILL else "",
        chosen=profile,
        profiles=[get_profile(each) for each in profile_ids()],
        **outcome,
    )


def _as_declared(pasted: str) -> IO[bytes]:
    """A browser sends UTF-8 whatever the declaration says, and that is no fault of the record's."""
    declared = declared_encoding(pasted[:200].encode("utf-8", "replace")) or ""
    return io.BytesIO(
        pasted.encode(declared if _EIGHT_BIT.fullmatch(declared) else "utf-8", "xmlcharrefreplace")
    )


def _attachment(content: bytes, name: str) -> Response:
    kind = "zip" if is_zip(io.BytesIO(content)) else "xml"
    disposition = f"attachment; filename*=UTF-8''{quote(PurePosixPath(name).stem, safe='')}-repaired.{kind}"
    return Response(content, headers={"Content-Disposition": disposition}, content_type=f"application/{kind}")
