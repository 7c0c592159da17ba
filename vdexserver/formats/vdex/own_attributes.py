"""What VDEX has no element for: URIs, notations, hidden labels and retirement.

They are attributes in our own namespace, since the schemas allow those undeclared, but no such elements.
Other tools ignore them, and so never show a hidden label. A list is written as JSON.
"""

import json
from collections.abc import Iterable
from typing import Any

from vdexserver.formats.safe_xml import Element
from vdexserver.formats.vdex.profiles import OWN_NAMESPACE
from vdexserver.model.document import Label, TermEntry
from vdexserver.model.languages import UNDETERMINED, normalise_language
from vdexserver.model.term import Term
from vdexserver.model.text import clean, printable


def own_attribute(element: Element, name: str) -> str | None:
    return clean(element.get(f"{{{OWN_NAMESPACE}}}{name}")) or None


def own_attributes(term: Term, hidden_labels: Iterable[Label]) -> dict[str, str]:
    """Give the attributes that a term needs, by their names without a prefix."""
    hidden: dict[str, list[str]] = {}
    for text, language in hidden_labels:
        hidden.setdefault(language, []).append(text)
    attributes = {}
    if term.uri:
        attributes["uri"] = term.uri
    if term.notations:
        attributes["notations"] = json.dumps(term.notations, ensure_ascii=False)
    if hidden:
        attributes["hiddenLabels"] = json.dumps(hidden, ensure_ascii=False)
    if term.retired:
        attributes["retired"] = "true"
    return attributes


def read_own_attributes(element: Element, entry: TermEntry) -> None:
    """Fill in what `own_attributes` wrote. Raises ValueError for a list that is not as it writes them."""
    if not any(OWN_NAMESPACE in str(name) for name in element.attrib):
        return
    entry.uri = own_attribute(element, "uri")
    if own_attribute(element, "retired") == "true":
        # validIndex="false" only tells other tools the same.
        entry.retired = entry.valid_index = True
    entry.notations = _texts(_parsed(element, "notations", list))
    for tag, texts in _parsed(element, "hiddenLabels", dict).items():
        language = normalise_language(tag) or UNDETERMINED
        entry.hidden_labels += tuple(Label(text, language) for text in _texts(texts))


def _parsed(element: Element, name: str, kind: type) -> Any:
    written = own_attribute(element, name)
    try:
        value = json.loads(written) if written else kind()
    except RecursionError:
        raise ValueError(name) from None
    if not isinstance(value, kind):
        raise ValueError(name)
    return value


def _texts(values: Any) -> tuple[str, ...]:
    if not isinstance(values, list) or not all(isinstance(value, str) for value in values):
        raise ValueError(values)
    return tuple(dict.fromkeys(printable(text) for text in map(clean, values) if text))
