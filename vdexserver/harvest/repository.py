"""Asking an OAI-PMH repository, and taking its replies apart.

Replies are parsed with expat and without namespaces. That gives the offsets to cut a record out byte for
byte, and a record with an undeclared prefix does not cost the whole page. oaipmh-scythe does not fit: it
drops white space, passes over what is not well-formed in silence, and reads a reply of any size.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import NamedTuple, NoReturn
from urllib.parse import quote, urlencode
from xml.parsers import expat

from vdexserver.config.settings import MEGABYTE
from vdexserver.formats.safe_xml import FORBIDDEN_IN_XML, XML_DECLARATION, decode_xml, quoted
from vdexserver.model.errors import Unreadable, VdexserverError
from vdexserver.model.text import clean, html_as_text
from vdexserver.network import RequestFailed, get

# A repository may search for a minute before it sends the first page of a list.
_PATIENCE = 6
# OAI-PMH > ListRecords > record > header > identifier. What lies deeper is the record's own.
_ENVELOPE_DEPTH = 5
_CONTROL_REFERENCE = re.compile(
    r"&#(?:0*(?:[0-8]|1[124-9]|2\d|3[01])|x0*(?:[0-8bcef]|1[\da-f]));", re.IGNORECASE
)


class HarvestError(VdexserverError):
    """A harvest cannot go on. What it has written stays."""


class BadReply(HarvestError):
    """The repository answered a request, but not with what was asked. `oai_code` is its own error, if any."""

    def __init__(self, detail: str, oai_code: str = "") -> None:
        super().__init__(detail)
        self.oai_code = oai_code


class SelfDescription(NamedTuple):
    """What a repository says of itself."""

    now: str  # by its own clock, as exactly as it takes a date in `from`
    keeps_deletions: bool


class MetadataFormat(NamedTuple):
    prefix: str
    namespace: str
    schema: str


class OaiRecord(NamedTuple):
    identifier: str
    is_deleted: bool
    content: bytes  # its `record` element in UTF-8, or nothing where only headers were asked for


class ListPage(NamedTuple):
    records: list[OaiRecord]
    token: str  # empty on the last page
    list_size: int  # 0 where the repository does not say


@dataclass(slots=True)
class _ReplyTag:
    """An element of a reply's envelope."""

    name: str  # as it is written, with any prefix
    attributes: dict[str, str]
    start: int
    end: int = 0  # where its end tag starts
    pieces: list[str] = field(default_factory=list)
    children: list["_ReplyTag"] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "".join(self.pieces).strip()

    def all(self, name: str) -> list["_ReplyTag"]:
        return [child for child in self.children if child.name.rpartition(":")[2] == name]

    def first(self, name: str) -> "_ReplyTag":
        """Give the first child of a name, or an empty stand-in."""
        return next(iter(self.all(name)), None) or _ReplyTag(name, {}, 0)


class _Reply(NamedTuple):
    content: bytes
    root: _ReplyTag
    body: _ReplyTag  # the element that is named after the verb


class Repository:
    def __init__(self, url: str, *, most_megabytes: int, warn: Callable[[str], None]) -> None:
        self.url = url
        self._most_megabytes = most_megabytes
        self._warn = warn

    def identify(self) -> SelfDescription:
        reply = self._ask("Identify")
        try:
            now = datetime.fromisoformat(reply.root.first("responseDate").text)
            now = now.replace(tzinfo=now.tzinfo or UTC).astimezone(UTC)
        except (ValueError, OverflowError):
            now = datetime.now(UTC)
        by_second = "hh" in reply.body.first("granularity").text
        return SelfDescription(
            now=now.strftime("%Y-%m-%dT%H:%M:%SZ" if by_second else "%Y-%m-%d"),
            keeps_deletions=reply.body.first("deletedRecord").text == "persistent",
        )

    def formats(self) -> list[MetadataFormat]:
        names = ("metadataPrefix", "metadataNamespace", "schema")
        listed = self._ask("ListMetadataFormats").body.all("metadataFormat")
        return [MetadataFormat(*(tag.first(name).text for name in names)) for tag in listed]

    def page(self, verb: str, **arguments: str) -> ListPage:
        """Get a page of ListRecords or ListIdentifiers. A list that nothing matches is one empty page."""
        try:
            reply = self._ask(verb, **arguments)
        except BadReply as error:
            if error.oai_code == "noRecordsMatch":
                return ListPage([], "", 0)
            raise
        token = reply.body.first("resumptionToken")
        size = token.attributes.get("completeListSize", "").strip()
        return ListPage(list(self._records(reply)), token.text, int(size[:12]) if size.isdecimal() else 0)

    def record(self, identifier: str, prefix: str) -> OaiRecord:
        """Get one record. One that the repository does not know counts as deleted."""
        try:
            reply = self._ask("GetRecord", identifier=identifier, metadataPrefix=prefix)
        except BadReply as error:
            if error.oai_code == "idDoesNotExist":
                return OaiRecord(identifier, is_deleted=True, content=b"")
            raise
        for record in self._records(reply):
            return record
        raise BadReply(f"The repository's reply for {identifier!r} holds no record.")

    def _records(self, reply: _Reply) -> Iterator[OaiRecord]:
        headers = [(header, b"") for header in reply.body.all("header")]
        headers += ((tag.first("header"), _cut_out(tag, reply)) for tag in reply.body.all("record"))
        for header, content in headers:
            if identifier := header.first("identifier").text:
                yield OaiRecord(identifier, header.attributes.get("status") == "deleted", content)
            else:
                self._warn("A record has no OAI identifier, and is left out. Tell the repository's manager.")

    def _ask(self, verb: str, **arguments: str) -> _Reply:
        query = urlencode({"verb": verb, **arguments}, quote_via=quote)
        url = f"{self.url}{'&' if '?' in self.url else '?'}{query}"
        content = self._as_utf8(self._download(url), url)
        root = _parse(content, url)
        for error in root.all("error"):
            code, said = error.attributes.get("code", ""), clean(error.text)[:200]
            raise BadReply(f"The repository answers {url} with {code or 'an error'}: {said!r}.", code)
        if not root.all(verb):
            raise BadReply(f"The reply from {url} is no OAI-PMH reply to {verb}, but <{root.name[:80]}>.")
        return _Reply(content, root, root.first(verb))

    def _download(self, url: str) -> bytes:
        most = self._most_megabytes * MEGABYTE
        try:
            content = get(
                url,
                most_bytes=most,
                patience=_PATIENCE,
                retrying=lambda why: self._warn(f"{self.url}: {why}"),
            )
        except RequestFailed as failure:
            # Some repositories send OAI-PMH's own errors, even noRecordsMatch, with a status such as 422.
            if b"OAI-PMH" in failure.body and b"error code=" in failure.body:
                return failure.body
            kind = BadReply if failure.is_about_url else HarvestError
            raise kind(f"Cannot get {url}: {failure}.") from failure
        if len(content) > most:
            raise HarvestError(f"The reply from {url} is over {self._most_megabytes} MB. Raise max_xml_mb.")
        return content

    def _as_utf8(self, content: bytes, url: str) -> bytes:
        """Give a reply in UTF-8 and without a declaration. One stray character must not stop a harvest."""
        try:
            decoded = decode_xml(content)
        except Unreadable as error:
            raise BadReply(f"The reply from {url} cannot be decoded. {error}") from None
        text, written = FORBIDDEN_IN_XML.subn("\ufffd", decoded.text)
        text, referred = _CONTROL_REFERENCE.subn("\ufffd", text)
        if decoded.doubt:
            self._warn(f"The reply from {url} is not in the encoding that it says. Check its accents.")
        if written or referred:
            self._warn(f"The reply from {url} has control characters, which XML forbids. Each is now U+FFFD.")
        declaration = XML_DECLARATION.match(text)
        return text[declaration.end() if declaration else 0 :].encode()


def identifier_in(record: bytes) -> str:
    """Give the OAI identifier of a record that was cut out of a reply."""
    return _parse(record, "a harvested file").first("header").first("identifier").text


def _parse(content: bytes, url: str) -> _ReplyTag:
    """Parse a reply, and give the root of its envelope."""
    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    open_tags = [_ReplyTag("", {}, 0)]
    depth = 0

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        if depth <= _ENVELOPE_DEPTH:
            open_tags.append(_ReplyTag(name, attributes, parser.CurrentByteIndex))
            open_tags[-2].children.append(open_tags[-1])

    def end(name: str) -> None:
        nonlocal depth
        if depth <= _ENVELOPE_DEPTH:
            open_tags.pop().end = parser.CurrentByteIndex
        depth -= 1

    def text(piece: str) -> None:
        if depth <= _ENVELOPE_DEPTH:
            open_tags[-1].pieces.append(piece)

    def refuse_entity(*_: object) -> NoReturn:
        raise expat.ExpatError("it uses an entity, and those are never expanded")

    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse_entity
    try:
        parser.Parse(content, True)
    except expat.ExpatError as error:
        beginning = html_as_text(content[:2000].decode(errors="ignore"))[:80]
        raise BadReply(f"The reply from {url} is not XML ({error}). It begins {beginning!r}.") from None
    return open_tags[0].children[0]


def _cut_out(record: _ReplyTag, reply: _Reply) -> bytes:
    """Give a record's bytes, with the namespaces that the elements around it declare."""
    around = reply.root.attributes | reply.body.attributes
    declarations = [
        f" {name}={quoted(value)}"
        for name, value in around.items()
        if name.partition(":")[0] == "xmlns" and name not in record.attributes
    ]
    after_name = record.start + len(f"<{record.name}".encode())
    end = reply.content.index(b">", record.end) + 1
    return f"<{record.name}{''.join(declarations)}".encode() + reply.content[after_name:end]
