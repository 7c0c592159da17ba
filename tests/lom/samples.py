"""Small records that satisfy their profiles in full, and ways to spoil them."""

import io
import re
import zipfile

from tests.support import term, vdex
from vdexserver.config.settings import load_settings
from vdexserver.lom.bindings import BINDINGS
from vdexserver.lom.check import check
from vdexserver.lom.records.inputs import UNNAMED, read_input
from vdexserver.lom.repair import repair

IEEE = BINDINGS["ieee"].namespace
ES = "LOM-ESv1.0"
PURL = "http://purl.edustandaard.nl/"
NL_CONTEXT = PURL + "vdex_context_czp_20060628.xml"
NL_TYPES = PURL + "vdex_learningresourcetype_czp_20060628.xml"
TREE = "Árbol curricular LOE 2006"
ETB = "ETB-LRE MEC-CCAA V.1.0"
VCARD = "BEGIN:VCARD\nVERSION:3.0\nFN:Ada\nEND:VCARD"

# Subjects, in which "frog" has two paths, and stages. Both are loaded by the `school` fixture.
SUBJECTS, STAGES = "https://example.org/subjects.xml", "https://example.org/stages.xml"
SCHOOL_FILES = {
    "subjects.xml": vdex(
        term("1", {"en": "Science", "es": "Ciencias"},
             term("1.1", {"en": "Biology", "es": "Biología"},
                  term("1.1.1", {"en": "Cells & tissues", "es": "Células y tejidos ∑"},
                       term("Mit", "Mitosis")),
                  term("frog", "Frogs")),
             term("1.2", {"en": "Physics", "es": "Física"})),
        term("2", "20 ARTS", term("2.1", "Drawing", term("frog", "Frogs"))),
    ),
    "stages.xml": vdex(term("P", "Primary", term("P1", "First year")), term("S", "Secondary")),
}  # fmt: skip
SCHOOL_SETTINGS = {
    "subjects": {
        "files": ["subjects"],
        "source": SUBJECTS,
        "purpose": "discipline",
        "aliases": ["School subjects"],
    },
    "stages": {"files": ["stages"], "source": STAGES, "purpose": "educational level"},
}


def value(name, token, source="LOMv1.0"):
    return f"<{name}><source>{source}</source><value>{token}</value></{name}>"


def text(name, content, language="es"):
    return f'<{name}><string language="{language}">{content}</string></{name}>'


def path(source, *taxons):
    """A taxon is "id=entry", "id" or "=entry"."""
    lines = ["    <taxonPath>", "      " + text("source", source, "x-none")]
    for identifier, _, entry in (taxon.partition("=") for taxon in taxons):
        parts = (f"<id>{identifier}</id>" if identifier else "") + (
            text("entry", entry, "en") if entry else ""
        )
        lines.append(f"      <taxon>{parts}</taxon>")
    return "\n".join([*lines, "    </taxonPath>"])


def classification(purpose, *paths, source="LOMv1.0"):
    return "\n".join(
        ["  <classification>", "    " + value("purpose", purpose, source), *paths, "  </classification>"]
    )


def ieee(*parts):
    return "\n".join([f'<lom xmlns="{IEEE}">', *parts, "</lom>\n"])


def _contribute(role, source, description=""):
    date = f"<date><dateTime>2024-02-29</dateTime>{description}</date>"
    return f"<contribute>{value('role', role, source)}<entity>{VCARD}</entity>{date}</contribute>"


_IDENTIFIER = "<identifier><catalog>uri</catalog><entry>urn:example:1</entry></identifier>"
_NOTE = text("description", "Nota")


def lom_es(*classifications, level="1"):
    return ieee(
        f"<general>{_IDENTIFIER}{text('title', 'Ranas')}<language>es</language>{_NOTE}",
        text("keyword", "rana"),
        f"{value('structure', 'atomic', ES)}{value('aggregationLevel', level, ES)}</general>",
        f"<lifeCycle>{value('status', 'final', ES)}{_contribute('author', ES, _NOTE)}</lifeCycle>",
        f"<metaMetadata>{_contribute('creator', ES, _NOTE)}",
        "<metadataSchema>LOM-ES v.1.0</metadataSchema><language>va</language></metaMetadata>",
        "<technical><format>text/html</format><size>10</size><location>index.html</location>",
        f"<requirement><orComposite>{value('type', 'browser', ES)}",
        f"{value('name', 'any', ES)}</orComposite></requirement>",
        f"<duration><duration>PT5M</duration>{_NOTE}</duration></technical>",
        f"<educational>{value('learningResourceType', 'photograph', ES)}",
        f"{value('intendedEndUserRole', 'learner', ES)}{value('context', 'classroom', ES)}",
        f"<language>es</language>{value('cognitiveProcess', 'observe', ES)}</educational>",
        f"<rights>{value('copyrightAndOtherRestrictions', 'license GFDL', ES)}{_NOTE}",
        f"<access>{value('accessType', 'universal', ES)}{_NOTE}</access></rights>",
        f"<relation>{value('kind', 'ispartof', ES)}<resource>{_IDENTIFIER}</resource></relation>",
        *(classifications or [classification("discipline", path(SUBJECTS, "1=Science"), source=ES)]),
    )


def nl_lom(*classifications, level="2", context="VO"):
    aggregation = value("aggregationLevel", level) if level else ""
    setting = value("context", context, NL_CONTEXT) if context else ""
    return ieee(
        f"<general>{_IDENTIFIER}{text('title', 'Kikkers', 'nl')}<language>nl</language>{_NOTE}",
        f"{text('keyword', 'kikker', 'nl')}{aggregation}</general>",
        f"<lifeCycle>{text('version', '1', 'x-none')}{value('status', 'final')}",
        f"{_contribute('author', 'LOMv1.0')}</lifeCycle>",
        f"<metaMetadata>{_contribute('creator', 'LOMv1.0')}",
        "<metadataSchema>LOMv1.0</metadataSchema><metadataSchema>nl_lom_v1p0</metadataSchema></metaMetadata>",
        "<technical><format>text/html</format><location>https://example.org/</location></technical>",
        f"<educational>{value('learningResourceType', 'open opdracht', NL_TYPES)}",
        f"{value('intendedEndUserRole', 'learner')}{setting}{text('typicalAgeRange', '12-14', 'x-none')}",
        "<typicalLearningTime><duration>PT5M</duration></typicalLearningTime></educational>",
        f"<rights>{value('cost', 'no')}{value('copyrightAndOtherRestrictions', 'no')}</rights>",
        f"<relation>{value('kind', 'ispartof')}<resource>{_IDENTIFIER}</resource></relation>",
        *classifications,
    )


def as_ims(record, binding="imsmd"):
    """The same record in an IMS binding."""
    code = '<langstring xml:lang="x-none">{}</langstring>'.format
    for pattern, replacement in (
        (r"<string language=(.*?)</string>", r"<langstring xml:lang=\1</langstring>"),
        (r"<(source|value|entry)>([^<]+)<", r"<\1>" + code(r"\2") + "<"),
        (r"<entity>([^<]*)</entity>", r"<centity><vcard>\1</vcard></centity>"),
        (r"<duration>([^<]+)</duration>", r"<datetime>\1</datetime>"),
        (r"(<identifier>.*?</identifier>)(<title>.*?</title>)", r"\2\1"),
        (r"</?orComposite>", ""),
        (r"(</?)identifier>", r"\1catalogentry>"),
        (r"metadataSchema>", "metadatascheme>"),
        (r"</?\w+>", lambda match: match[0].lower()),
    ):
        record = re.sub(pattern, replacement, record)
    if BINDINGS[binding].nests_taxons:
        record = re.sub(r"(?s)<taxon>.*?(?=\s*</taxonpath>)", _nested, record)
    return record.replace(IEEE, BINDINGS[binding].namespace)


def as_scorm(record):
    """The same record as SCORM 1.2 writes it, for a record whose only values are purposes."""
    purposes = "(?<=>)(discipline|educational level)(?=<)"
    return re.sub(purposes, lambda match: match[0].title(), as_ims(record, "imsmd-1.2.1"))


def _nested(match):
    return match[0].replace("</taxon>", "") + "</taxon>" * match[0].count("<taxon>")


def changed(record, old, new):
    assert old in record
    return record.replace(old, new, 1)


def without(record, tag):
    result, count = re.subn(f"(?s)<{tag}>.*?</{tag}>", "", record, count=1)
    assert count
    return result


def findings(catalogue, record, profile=None):
    return check(catalogue, record.encode() if isinstance(record, str) else record, profile).findings


def faults(catalogue, record, profile=None):
    """The errors and warnings, each as "severity code element"."""
    grave = [finding for finding in findings(catalogue, record, profile) if finding.severity != "info"]
    return [f"{finding.severity} {finding.code} {finding.element}" for finding in grave]


def mended(catalogue, record, profile=None):
    return repair(catalogue, record.encode(), profile).content.decode()


def manifest(*contents):
    adlcp = 'xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_v1p3"'
    return (
        f'<manifest xmlns="http://www.imsglobal.org/xsd/imscp_v1p1" {adlcp}>\n{"".join(contents)}</manifest>'
    )


def located(name):
    return f"<metadata><adlcp:location>{name}</adlcp:location></metadata>\n"


def zipped(files, method=zipfile.ZIP_DEFLATED):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", method) as archive:
        for name, member in files.items():
            archive.writestr(name, member)
    return content.getvalue()


def zipped_with_raw_name(name, member, others=None, extra=b""):
    """A zip with one member whose name is these bytes, in an encoding that it does not state."""
    info = zipfile.ZipInfo("?" * len(name))
    info.extra = extra
    return zipped({**(others or {}), info: member}).replace(b"?" * len(name), name)


def harvest(*records):
    """An OAI-PMH reply. A record is a pair of its identifier and its XML, which is None if it is deleted."""
    lines = ['<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords>']
    for identifier, xml in records:
        status, metadata = ("", f"<metadata>{xml}</metadata>") if xml else (' status="deleted"', "")
        lines.append(
            f"<record><header{status}><identifier>{identifier}</identifier></header>{metadata}</record>"
        )
    return "\n".join([*lines, "</ListRecords></OAI-PMH>"])


def found_records(given, **settings):
    content = given.encode() if isinstance(given, str) else given
    return list(read_input(content, UNNAMED, load_settings(**settings)))
