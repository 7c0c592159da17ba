"""Writing a record as unqualified Dublin Core, in OAI-PMH's `oai_dc`."""

from vdexserver.formats.safe_xml import escape
from vdexserver.lom.transform.mappings import Statement
from vdexserver.lom.transform.to_xml import DECLARATION

_START = """<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/"
    xmlns:dc="http://purl.org/dc/elements/1.1/"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">"""


def write_dublin_core(statements: list[Statement]) -> str:
    """Write each statement once. A term takes two elements: one for its caption and one for its URI."""
    lines = []
    for row, value, _ in statements:
        tag = f"dc:{row.property}"
        language = f' xml:lang="{value.language}"' if value.language else ""
        lines.append(f"  <{tag}{language}>{escape(value.text)}</{tag}>")
        if value.uri:
            lines.append(f"  <{tag}>{escape(value.uri)}</{tag}>")
    return "\n".join([DECLARATION, _START, *dict.fromkeys(lines), "</oai_dc:dc>\n"])
