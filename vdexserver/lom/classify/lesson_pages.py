"""The titles and the words of a package's pages. No script is run, and nothing is fetched."""

import posixpath
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple
from urllib.parse import unquote

from lxml import etree

from vdexserver.formats.decoding import decode
from vdexserver.formats.safe_xml import Element, declared_encoding, parse_xml
from vdexserver.lom.classify.material import PAGE_SUFFIXES
from vdexserver.lom.classify.own_record import XmlFile
from vdexserver.lom.records.packages import Package
from vdexserver.model.errors import Unreadable
from vdexserver.model.text import clean

_FIRST_PAGES = ("index", "default", "home", "inicio", "start")
_XML_BASE = "{http://www.w3.org/XML/1998/namespace}base"
# With these bounds, time and memory are the same for a package of any size.
_MOST_BYTES_A_PAGE = 2_000_000
_MOST_CHARACTERS_A_PAGE = 20_000
_MOST_PAGES = 200
_LAST_PAGES = 30  # of those, since the guide for teachers often comes last

_CHARSET = re.compile(rb"""<meta[^>]+charset\s*=\s*["']?([\w-]+)""", re.IGNORECASE)
_UNSEEN_TAGS = (
    *("head", "script", "style", "noscript", "template", "svg", "math", "iframe", "object"),
    *("nav", "footer", "button", "select", "textarea"),
    *("responsedeclaration", "outcomedeclaration", "responseprocessing", "qtimetadata", "resprocessing"),
)
# Menus and footers from before HTML had tags for them, and the data that eXeLearning keeps for its games.
_UNSEEN_NAMES = re.compile(
    r"(?:^|\s)(?:(?:site|main|top|bottom|skip)?-?(?:nav|navbar|menu|footer|pagination)|packagelicense"
    r"|breadcrumbs?|sr-av|sr-only|\S*datagame)(?:\s|$)",
    re.IGNORECASE,
)
_WITHIN_A_LINE = {
    *("a", "abbr", "b", "bdi", "big", "cite", "code", "em", "font", "i", "mark", "q", "s", "small"),
    *("span", "strong", "sub", "sup", "tt", "u", "wbr"),
}
_CELLS = ("td", "th")
_SCRIPT_DATA = re.compile(r'[{\[]\s*"|\S{200}')


class PageText(NamedTuple):
    title: str
    description: str
    language: str | None  # as the page states it
    lines: list[str]


def read_contents(package: Package | None, manifest: XmlFile | None) -> tuple[list[str], list[PageText]]:
    """Read a manifest's titles, and the pages: first those that it leads to, and then the others."""
    root = _parsed(manifest)
    organization = _default_organization(root)
    titles = [clean(title.text) for title in organization.iter("{*}title")]
    if not package:
        return titles, []
    folder = posixpath.dirname(manifest.name) if manifest else ""
    named = (
        package.find(path) or package.find(unquote(path)) for path in _paths_in(root, organization, folder)
    )
    others = sorted(filter(_is_page, package.names()), key=_reading_order)
    names = list(dict.fromkeys([*filter(None, named), *others]))
    del names[_MOST_PAGES - _LAST_PAGES : -_LAST_PAGES]
    return titles, [_read_page(package, name) for name in names]


def _read_page(package: Package, name: str) -> PageText:
    """Read the lines that a page shows, without its menus. One that cannot be read has none."""
    try:
        markup = _decoded(package.head(name, _MOST_BYTES_A_PAGE))
    except Unreadable:
        return PageText("", "", None, [])
    parser = etree.HTMLParser(encoding="utf-8", remove_comments=True, remove_pis=True, no_network=True)
    root = etree.fromstring(markup.encode("utf-8", "replace") or b" ", parser)
    if root is None:
        return PageText("", "", None, [])
    title = clean(root.findtext(".//title"))[:_MOST_CHARACTERS_A_PAGE]
    metas = (meta for meta in root.iter("meta") if meta.get("name", "").lower() == "description")
    description = next((clean(meta.get("content")) for meta in metas), "")[:_MOST_CHARACTERS_A_PAGE]
    language = root.get("lang") or root.get("xml:lang")
    etree.strip_elements(root, *_UNSEEN_TAGS, with_tail=False)
    lines = map(clean, _shown_text(root).split("\n"))
    return PageText(
        title, description, language, [line for line in lines if line and not _SCRIPT_DATA.search(line)]
    )


def _decoded(content: bytes) -> str:
    charset = _CHARSET.search(content[:4096])
    try:
        return decode(content, charset[1].decode() if charset else declared_encoding(content)).text
    except Unreadable:
        return decode(content).text  # as a browser does with a charset that it does not know


def _parsed(manifest: XmlFile | None) -> Element:
    """Parse a manifest. One that is absent or not well-formed counts as empty: the pages tell enough."""
    with suppress(Unreadable):
        if manifest:
            return parse_xml(manifest.content, manifest.file).root
    return etree.Element("manifest")


def _default_organization(root: Element) -> Element:
    defaults = {parent.get("default") for parent in root.iter("{*}organizations")}
    return max(
        root.iter("{*}organization"),
        key=lambda organization: organization.get("identifier") in defaults,
        default=etree.Element("organization"),
    )


def _paths_in(root: Element, organization: Element, folder: str) -> Iterator[str]:
    """Give the paths of a manifest's pages and test items, in the order of its items."""
    resources = {resource.get("identifier"): resource for resource in root.iter("{*}resource")}
    items = [item.get("identifierref") for item in organization.iter("{*}item")]
    for identifier in filter(resources.__contains__, dict.fromkeys([*items, *resources])):
        resource = resources[identifier]
        reference = resource.get("href") or next((file.get("href") for file in resource.iter("{*}file")), "")
        path = re.split("[?#]", reference or "")[0].replace("\\", "/")
        if _is_page(path) or resource.get("type", "").startswith("imsqti"):
            bases = [element.get(_XML_BASE, "") for element in (resource, *resource.iterancestors())]
            yield posixpath.normpath(posixpath.join(folder, *reversed(bases), path))


def _is_page(name: str) -> bool:
    is_hidden = name.startswith("__MACOSX/") or posixpath.basename(name).startswith(".")
    return name.lower().endswith(PAGE_SUFFIXES) and not is_hidden


def _reading_order(name: str) -> tuple[int, bool, str]:
    """Put the outer pages first, a site's front page before the others, and page 2 before page 10."""
    is_first = posixpath.basename(name).lower().startswith(_FIRST_PAGES)
    return name.count("/"), not is_first, re.sub(r"\d+", lambda digits: digits[0].zfill(8), name)


def _shown_text(root: Element) -> str:
    """Give a page's text with a line for each block. A row of a table is one line: "Área: Música"."""
    parts: list[str] = []
    length = 0
    walk = etree.iterwalk(root, events=("start", "end"))
    for event, element in walk:
        parts.append(_gap_at(element))
        if event == "start" and _is_unseen(element):
            walk.skip_subtree()
            continue
        text = (element.text if event == "start" else element.tail) or ""
        parts.append(text.replace("\n", " "))
        length += len(text.strip())
        if length > _MOST_CHARACTERS_A_PAGE:
            break
    return "".join(parts)[: 2 * _MOST_CHARACTERS_A_PAGE]


def _gap_at(element: Element) -> str:
    """Give what parts an element from its neighbours. An editor puts a paragraph in each cell."""
    parent = element.getparent()
    if element.tag in _CELLS or (element.tag == "p" and parent is not None and parent.tag in _CELLS):
        return " "
    return "" if element.tag in _WITHIN_A_LINE else "\n"


def _is_unseen(element: Element) -> bool:
    names = f"{element.get('id', '')} {element.get('class', '')}"
    is_named = len(names) > 1 and element.tag not in ("html", "body") and _UNSEEN_NAMES.search(names)
    return bool(is_named) or element.get("role") in ("navigation", "contentinfo")
