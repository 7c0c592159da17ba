"""OAI-PMH repositories on loopback: the oai-repo package, and a mock that can be made to fail."""

import threading
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit
from xml.sax.saxutils import escape

from lxml import etree

OAI = "http://www.openarchives.org/OAI/2.0/"
LOM = "http://ltsc.ieee.org/xsd/LOM"
DUBLIN_CORE = ("oai_dc", "http://www.openarchives.org/OAI/2.0/oai_dc/")
PAGE = 3


def lom(title):
    return (
        f'<lom xmlns="{LOM}"><general><title><string language="en">{title}</string></title></general></lom>'
    )


@dataclass
class Stored:
    metadata: str | None  # None once it is deleted
    datestamp: str = "2026-01-01T00:00:00Z"


@dataclass
class Answer:
    body: bytes = b""
    status: int = 200
    headers: dict = field(default_factory=dict)


def reply(body, now="2026-02-01T10:00:00Z", declarations=""):
    envelope = f'<OAI-PMH xmlns="{OAI}"{declarations}><responseDate>{now}</responseDate>{body}</OAI-PMH>'
    return Answer(f'<?xml version="1.0" encoding="UTF-8"?>\n{envelope}'.encode())


def oai_error(code):
    return reply(f'<error code="{code}">As it says.</error>')


class MockRepository:
    """Its tokens are positions. `faults` gives, by position in ListRecords, what to answer first."""

    def __init__(self, count=8):
        self.records = {f"oai:test:{number}": Stored(lom(f"Title {number}")) for number in range(count)}
        self.formats = [DUBLIN_CORE, ("czp_2006", LOM)]
        self.now = "2026-02-01T10:00:00Z"
        self.granularity = "YYYY-MM-DDThh:mm:ssZ"
        self.deletions = "persistent"
        self.declarations = ""
        self.faults = {}
        self.requests = []

    def __call__(self, query):
        self.requests.append(query)
        verb = query["verb"]
        if verb == "Identify":
            body = f"<deletedRecord>{self.deletions}</deletedRecord>"
            body += f"<granularity>{self.granularity}</granularity>"
        elif verb == "ListMetadataFormats":
            body = "".join(
                f"<metadataFormat><metadataPrefix>{prefix}</metadataPrefix>"
                f"<metadataNamespace>{namespace}</metadataNamespace></metadataFormat>"
                for prefix, namespace in self.formats
            )
        elif verb == "GetRecord":
            if query["identifier"] not in self.records:
                return oai_error("idDoesNotExist")
            body = self._record(query["identifier"])
        else:
            return self._list(verb, query)
        return reply(f"<{verb}>{body}</{verb}>", self.now, self.declarations)

    def asked(self, verb):
        return [query for query in self.requests if query["verb"] == verb]

    def _list(self, verb, query):
        if "resumptionToken" in query:
            if query.keys() != {"verb", "resumptionToken"}:
                return oai_error("badArgument")
            query = dict(parse_qsl(query["resumptionToken"]))
        position, since = int(query.get("at", 0)), query.get("from", "")
        if verb == "ListRecords" and self.faults.get(position):
            fault = self.faults[position].pop(0)
            return fault() if callable(fault) else fault
        listed = [key for key, stored in self.records.items() if stored.datestamp >= since]
        if not listed:
            return oai_error("noRecordsMatch")
        write = self._record if verb == "ListRecords" else self._header
        token = f"\n  at={position + PAGE}&amp;from={since}\n" if position + PAGE < len(listed) else ""
        body = "".join(map(write, listed[position : position + PAGE]))
        body += f'<resumptionToken completeListSize="{len(listed)}">{token}</resumptionToken>'
        return reply(f"<{verb}>{body}</{verb}>", self.now, self.declarations)

    def _header(self, identifier):
        stored = self.records[identifier]
        status = ' status="deleted"' if stored.metadata is None else ""
        return (
            f"<header{status}><identifier>{escape(identifier)}</identifier>"
            f"<datestamp>{stored.datestamp}</datestamp></header>"
        )

    def _record(self, identifier):
        metadata = self.records[identifier].metadata
        body = f"<metadata>{metadata}</metadata>" if metadata else ""
        return f"<record>{self._header(identifier)}{body}</record>"


@contextmanager
def serving(answer):
    """Serve a function from a request's arguments to an Answer, and give its URL."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            answered = answer(dict(parse_qsl(urlsplit(self.path).query)))
            with suppress(ConnectionError):
                self.send_response(answered.status)
                for name, value in ({"Content-Length": len(answered.body)} | answered.headers).items():
                    self.send_header(name, str(value))
                self.end_headers()
                self.wfile.write(answered.body)

        def log_message(self, format, *args):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        thread = threading.Thread(target=server.serve_forever, args=(0.01,))
        thread.start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/oai"
        finally:
            server.shutdown()
            thread.join()


def titles(folder):
    """Each harvested file's title, by its OAI identifier, as a parser with namespaces reads them."""
    trees = [etree.parse(path) for path in folder.glob("*.xml")]
    found = {tree.findtext(f".//{{{OAI}}}identifier"): tree.findtext(f".//{{{LOM}}}string") for tree in trees}
    assert len(found) == len(trees)
    return found
