"""Checking and repairing uploaded LOM records."""

import base64
from typing import Any

import flask
from flask import Response

from vdexserver.lom.check import check
from vdexserver.lom.repair import Repaired, repair
from vdexserver.lom.report import Report, finding_json, refusals_in, report_language
from vdexserver.model.errors import Unreadable
from vdexserver.model.messages import sentences
from vdexserver.web.context import current
from vdexserver.web.http.responses import json_response
from vdexserver.web.http.uploads import upload

blueprint = flask.Blueprint("records", __name__)

_MOST_REASONS = 4


@blueprint.post("/check")
def check_records() -> Response:
    """Answer with the report on an upload, in the language that `lang` asks for."""
    context = current()
    # Accept-Language is not followed: programs that read the messages get English, as they always did.
    language = report_language(context.text("lang"))
    with refusals_in(language), upload() as (content, name, profile):
        report = check(context.catalogue, content, profile, name=name, base_url=context.addresses.base)
        _refuse_without_records(report)
    return json_response(report.translated(language).as_json())


@blueprint.post("/repair")
def repair_records() -> Response:
    """Answer with a mended copy of an upload."""
    context = current()
    migrate, base_url = context.flag("migrate", False), context.addresses.base
    with upload() as (content, name, profile):
        repaired = repair(context.catalogue, content, profile, name=name, base_url=base_url, migrate=migrate)
    _refuse_without_records(repaired.report)
    return json_response(repaired_json(repaired))


def repaired_json(repaired: Repaired) -> dict[str, Any]:
    """Write a changed upload with its changes, and with the report on what is left."""
    return {
        "report": repaired.report.as_json(),
        "fixes": [finding_json(fix) for fix in repaired.fixes],
        "xml": repaired.xml,
        "base64": base64.b64encode(repaired.content).decode(),
    }


def _refuse_without_records(report: Report) -> None:
    """Refuse an upload that failed to give any record, so that no client takes its status for a pass."""
    if report.summary.records or report.valid:
        return
    first = next(finding for finding in report.findings if finding.severity == "error")
    others = [finding for finding in report.findings if finding.file == first.file and finding is not first]
    reasons = [finding.message for finding in (first, *others)][:_MOST_REASONS]
    member = f"{first.file}:" if "/" in (first.file or "") else ""
    raise Unreadable(sentences(member, *reasons), line=first.line)
