"""Checking and repairing uploaded LOM records."""

import base64

import flask

from vdexserver.lom.check import check
from vdexserver.lom.repair import repair
from vdexserver.lom.report import Report, finding_json
from vdexserver.model.errors import Unreadable
from vdexserver.web.context import current
from vdexserver.web.http.responses import Response, json_response
from vdexserver.web.http.uploads import upload

blueprint = flask.Blueprint("records", __name__)


@blueprint.post("/check")
def check_records() -> Response:
    context = current()
    with upload() as (content, name, profile):
        report = check(context.catalogue, content, profile, name=name, base_url=context.addresses.base)
    return json_response(_with_records(report).as_json())


@blueprint.post("/repair")
def repair_records() -> Response:
    context = current()
    with upload() as (content, name, profile):
        repaired = repair(context.catalogue, content, profile, name=name, base_url=context.addresses.base)
    return json_response(
        {
            "report": _with_records(repaired.report).as_json(),
            "fixes": [finding_json(each) for each in repaired.fixes],
            "xml": repaired.xml,
            "base64": base64.b64encode(repaired.content).decode(),
        }
    )


def _with_records(report: Report) -> Report:
    """A client that looks only at the status must not take an upload without records for a pass."""
    if report.summary.records:
        return report
    first = next(each for each in report.findings if each.severity == "error")
    others = [each for each in report.findings if each.file == first.file and each is not first]
    detail = " ".join(each.message for each in (first, *others[:3]))
    is_member = "/" in (first.file or "")
    raise Unreadable(f"{first.file}: {detail}" if is_member else detail, line=first.line)
