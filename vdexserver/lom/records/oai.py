"""What the envelope of an OAI-PMH reply says about the records in it."""

from collections.abc import Iterator, Sequence

from vdexserver.lom.records.nodes import XmlNode
from vdexserver.model.findings import Finding
from vdexserver.model.messages import Message, sentences
from vdexserver.model.text import clean


class OaiReply:
    """Follows the elements outside the records. In any other document it learns nothing."""

    def __init__(self) -> None:
        self.identifier: str | None = None  # of the `record` that is open
        self._record: XmlNode | None = None
        self._headers = self._deleted = 0
        self._error: XmlNode | None = None
        self._token: XmlNode | None = None
        self._awaits_lom = False  # whether the open `record` is not deleted, and has shown no LOM yet
        self._others = 0  # records that are not LOM
        self._first_other = ("", 0)  # its identifier and line

    def note_lom(self) -> None:
        """Take in that a LOM record has just ended."""
        self._awaits_lom = False

    def note(self, node: XmlNode, around: Sequence[XmlNode]) -> None:
        """Take in an element that has just ended. `around` are those still open, the innermost last."""
        key, parent = node.name.key, around[-1].name.key
        if key == "identifier" and parent == "header" and around[-2].name.key == "record":
            self.identifier, self._record = clean(node.text) or None, around[-2]
        elif key == "header" and parent == "record":
            self._headers += 1
            self._awaits_lom = node.attributes.get("status") != "deleted"
            self._deleted += not self._awaits_lom
        elif key == "resumptiontoken":
            self._token = node
        elif key == "error" and parent == "oai-pmh":
            self._error = self._error or node
        elif node is self._record:
            if self._awaits_lom:
                self._first_other = self._first_other if self._others else (self.identifier or "", node.line)
                self._others += 1
            self.identifier = self._record = None

    def gaps(self, file: str) -> Iterator[Finding]:
        """Tell what a check of this reply leaves out: records in other formats, and other pages."""
        # A reply without any LOM has a finding of its own.
        if 0 < self._others < self._headers - self._deleted:
            identifier, line = self._first_other
            message = Message(
                "Records of this reply that are not LOM, and were not checked: {count}. The first is {id!r}.",
                count=self._others,
                id=identifier[:200],
            )
            yield Finding("warning", "not-checked", message, file, line)
        if self._token and (clean(self._token.text) or self._token.attributes.get("cursor", "0") != "0"):
            size = self._token.attributes.get("completeListSize", "")
            if size.isdecimal():
                gap = Message("This reply is one page of a list of {count} records.", count=size[:20])
            else:
                gap = Message("This reply is one page of a longer list.")
            remedy = Message("Run `vdexserver harvest` to get them all.")
            yield Finding("warning", "not-checked", sentences(gap, remedy), file, self._token.line)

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
