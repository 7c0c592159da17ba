"""Transforming LOM records into another form: the one entry for the web, the command line and Python."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.lom.bindings import BINDINGS
from vdexserver.lom.dialects import PLAIN, dialect_of_namespace
from vdexserver.lom.element_names import widest_profile
from vdexserver.lom.records.documents import FoundRecord
from vdexserver.lom.records.inputs import UNNAMED, Input, is_path, read_input
from vdexserver.lom.records.reader import read_record
from vdexserver.lom.report import finding_json, within_limit
from vdexserver.lom.transform.content import content_of
from vdexserver.lom.transform.dialect_values import rename_schema, translate_values
from vdexserver.lom.transform.losses import Losses
from vdexserver.lom.transform.summaries import statements, write_dublin_core, write_schemaorg
from vdexserver.lom.transform.to_json import write_json
from vdexserver.lom.transform.to_xml import write_xml
from vdexserver.lom.transform.values import Meanings, Values
from vdexserver.model.errors import BadRequest, Unreadable
from vdexserver.model.findings import Finding
from vdexserver.model.messages import Message
from vdexserver.model.text import near_matches

# Each form, with the suffix of its files.
FORMS = dict.fromkeys(BINDINGS, ".xml") | {"json": ".json", "schemaorg": ".jsonld", "oai_dc": ".xml"}
_SUMMARIES = {"oai_dc": write_dublin_core, "schemaorg": write_schemaorg}


@dataclass(frozen=True, slots=True)
class Transformed:
    """A record in its new form, or without `content` a file that gave no record."""

    file: str
    line: int | None
    identifier: str | None
    content: str | None
    findings: list[Finding]

    def as_json(self) -> dict[str, Any]:
        return {
            "file": self.file,
            "line": self.line,
            "identifier": self.identifier,
            "content": self.content,
            "findings": [finding_json(finding) for finding in self.findings],
        }


def transform(
    catalogue: Catalogue, given: Input, to: str, *, name: str = UNNAMED, base_url: str | None = None
) -> dict[str, Any]:
    """Transform the records of a path or an upload, and give them as `{"records": [...]}`.

    The arguments are those of `check`. Raises Unreadable if there is a fault and no record at all.
    """
    transformed = transform_each(catalogue, given, to, name=name, base_url=base_url)
    if not is_path(given):
        transformed = within_limit(transformed, catalogue.settings.max_report_findings, "transform")
    records = list(transformed)
    if not any(record.content for record in records):
        _refuse_faults(records, name)
    return {"records": [record.as_json() for record in records]}


def transform_each(
    catalogue: Catalogue, given: Input, to: str, *, name: str = UNNAMED, base_url: str | None = None
) -> Iterator[Transformed]:
    """Do as `transform`, a record at a time and in level memory."""
    return map(transformer(catalogue, to, base_url), read_input(given, name, catalogue.settings))


def transformer(
    catalogue: Catalogue, to: str, base_url: str | None = None
) -> Callable[[FoundRecord], Transformed]:
    """Make the function that transforms each record of one run."""
    if to not in FORMS:
        detail = Message(
            "There is no form {form!r}. The forms are {forms}.", form=to[:80], forms=", ".join(FORMS)
        )
        raise BadRequest(detail, suggestions=near_matches(to, FORMS, limit=1))
    meanings = Meanings(catalogue, base_url)
    return lambda record: _transformed(record, to, meanings)


def _transformed(found: FoundRecord, form: str, meanings: Meanings) -> Transformed:
    if found.lom is None:
        return Transformed(found.file, found.findings[0].line, None, None, found.findings)
    losses, binding = Losses(form, found.file), BINDINGS.get(form)
    record = read_record(found.lom.root, widest_profile())
    root = content_of(record, losses, is_json=found.lom.is_json)
    record.release()
    new_dialect = (dialect_of_namespace(binding.namespace) if binding else None) or PLAIN
    translate_values(root, record.dialect, new_dialect, losses)
    if form in _SUMMARIES:
        content = _SUMMARIES[form](statements(root, Values(root, record.dialect, meanings, losses), losses))
    else:
        meanings.respell_local_sources(root, losses)
        rename_schema(root, record.dialect, new_dialect, losses)
        content = write_xml(root, binding, losses) if binding else write_json(root, losses)
    findings = found.findings + losses.findings()
    return Transformed(found.file, found.lom.root.line, found.identifier, content, findings)


def _refuse_faults(records: list[Transformed], name: str) -> None:
    """Raise the first error, so that no caller takes an input without records for a success."""
    for record in records:
        for finding in record.findings:
            if finding.severity == "error":
                placed = Message("{file}: {message}", file=record.file, message=finding.message)
                raise Unreadable(finding.message if record.file == name else placed, line=finding.line)
