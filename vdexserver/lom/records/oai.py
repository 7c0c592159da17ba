"""What the envelope of an OAI-PMH reply says about the records in it."""

from collections.abc import Sequence

from vdexserver.lom.records.nodes import XmlNode
from vdexserver.model.findings import Finding
from vdexserver.model.messages import Message
from vdexserver.model.text import clean


class OaiReply:
    """Follows the elements outside the records. In any other document it learns nothing."""

    def __init__(self) -> None:
        self.identifier: str | None = None  # of the `record` that is open
        self._record: XmlNode | None = None
        self._headers = self._deleted = 0
        self._error: XmlNode | None = None

    def note(self, node: XmlNode, around: Sequence[XmlNode]) -> None:
        """Take in an element that has just ended. `around` are those still open, the innermost last."""
        key, parent = node.name.key, around[-1].name.key
        if key == "identifier" and parent == "header" and around[-2].name.key == "record":
            self.identifier, self._record = clean(node.text) or None, around[-2]
        elif key == "header" and parent == "record":
            self._headers += 1
            self._deleted += node.attributes.get("status") == "deleted"
        elif key == "error" and parent == "oai-pmh":
            self._error = self._error or node
        elif node is self._record:
            self.identifier = self._record = None

    def why_empty(self, file: str) -> Finding | None:
        """Explain a reply that gave no record, if its envelope does."""
        if self._error:
            return _explain_error(self._error, file)
        if self._deleted and self._deleted == self._headers:
            message = Message("All records of this OAI-PMH reply are deleted ({count}).", count=self._deleted)
            return Finding("info", "empty-reply", message, file, 1)
        return None


def _explain_error(error: XmlNode, file: str) -> Finding:
    code = error.attributes.get("code", "")
    if code == "noRecordsMatch":
        message = Message("This OAI-PMH reply says that no record matches the request.")
        return Finding("info", "empty-reply", message, file, error.line)
    message = Message(
        "This OAI-PMH reply holds no record, but the error {error!r}. Correct the request and harvest again.",
        error=clean(f"{code} {error.text}")[:200],
    )
    return Finding("error", "no-record", message, file, error.line)
