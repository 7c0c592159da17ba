"""Transforming one record, and looking at the result."""

import json

from lxml import etree

from vdexserver.lom.transform import transform_each


def transformed(catalogue, record, *forms):
    """The record after each of the forms in turn."""
    for form in forms:
        [result] = transform_each(catalogue, record.encode(), form)
        record = result.content
    return result


def as_json(catalogue, record, *forms):
    return json.loads(transformed(catalogue, record, *forms, "json").content)


def told(result):
    return [f"{finding.code} {finding.element}" for finding in result.findings]


def outline(xml):
    """Each element's name, attributes and text, in order."""
    elements = etree.fromstring(xml.encode()).iter(etree.Element)
    return [(etree.QName(node).localname, dict(node.attrib), (node.text or "").strip()) for node in elements]
