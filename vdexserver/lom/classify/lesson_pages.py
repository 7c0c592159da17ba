"""The titles and the words of a package's pages. No script is run, and nothing is fetched."""

import posixpath
import re
from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import unquote

from lxml import etree

from vdexserver.formats.decoding import decode
from vdexserver.formats.safe_xml import XML_LANG, Element, declared_encoding, parse_xml
from vdexserver.lom.records.packages import Package
from vdexserver.model.errors import TooLarge, Unreadable
from vdexserver.model.text import clean

_HTML_SUFFIXES = (".html", ".htm", ".xhtml")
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
_WITHIN_A_LINE = frozenset(
    "a abbr b bdi big cite code em font i mark q s small span strong sub sup tt u wbr".split()
)
_CELLS = ("td", "th")
_SCRIPT_DATA = re.compile(r'[{\[]\s*"|\S{200}')


class Outline(NamedTuple):
    """What a manifest says of its package."""

    titles: list[str]  # of the whole, and then of its items
    pages: list[str]  # by their names in the package, in reading order


class PageText(NamedTuple):
    title: str
    language: str | None  # as the page states it
    lines: list[str]


def read_outline(package: Package, manifest: str | None) -> Outline:
    """Read a manifest's titles, and list the pages: first those that it leads to, and then the others."""
    titles: list[str] = []
    named: list[str] = []
    if manifest and (root := _parsed_manifest(package, manifest)) is not None:
        organizations = list(root.iter("{*}organization"))
        defaults = {parent.get("default") for parent in root.iter("{*}organizations")}
        organizations.sort(key=lambda organization: organization.get("identifier") not in defaults)
        titles = [clean(title.text) for first in organizations[:1] for title in first.iter("{*}title")]
        named = list(_named_pages(package, manifest, root, organizations[:1]))
    others = sorted(filter(_is_page, package.names()), key=_reading_order)
    pages = list(dict.fromkeys(named + others))
    del pages[_MOST_PAGES - _LAST_PAGES : -_LAST_PAGES]
    return Outline(titles, pages)


def read_page(package: Package, name: str) -> PageText:
    """Read the lines that a page shows, without its menus. One that cannot be read has none."""
    try:
        content = package.head(name, _MOST_BYTES_A_PAGE)
        charset = _CHARSET.search(content[:4096])
        markup = decode(content, charset[1].decode() if charset else declared_encoding(content)).text
    except Unreadable:
        return PageText("", None, [])
    parser = etree.HTMLParser(encoding="utf-8", remove_comments=True, remove_pis=True, no_network=True)
    root = etree.fromstring(markup.encode("utf-8", "replace") or b" ", parser)
    if root is None:
        return PageText("", None, [])
    title = clean(root.findtext(".//title"))
    language = root.get("lang") or root.get("xml:lang") or root.get(XML_LANG)
    etree.strip_elements(root, *_UNSEEN_TAGS, with_tail=False)
    lines = map(clean, _shown_text(root).split("\n"))
    return PageText(title, language, [line for line in lines if line and not _SCRIPT_DATA.search(line)])


def _parsed_manifest(package: Package, name: str) -> Element | None:
    try:
        with package.open(name) as stream:
            return parse_xml(stream.read(), name).root
    except (Unreadable, TooLarge):
        return None  # the pages tell enough


def _named_pages(
    package: Package, manifest: str, root: Element, organizations: list[Element]
) -> Iterator[str]:
    """Give the pages and the test items of a manifest's resources, in the order of its items."""
    resources = {resource.get("identifier"): resource for resource in root.iter("{*}resource")}
    items = [item.get("identifierref") for first in organizations for item in first.iter("{*}item")]
    for identifier in dict.fromkeys([*items, *resources]):
        resource = resources.get(identifier)
        if resource is None:
            continue
        reference = resource.get("href") or next((file.get("href") for file in resource.iter("{*}file")), "")
        path = re.split("[?#]", reference or "")[0].replace("\\", "/")
        if _is_page(path) or resource.get("type", "").startswith("imsqti"):
            bases = [element.get(_XML_BASE, "") for element in (*resource.iterancestors(), resource)]
            path = posixpath.normpath(posixpath.join(posixpath.dirname(manifest), *bases, path))
            if name := package.find(path) or package.find(unquote(path)):
                yield name


def _is_page(name: str) -> bool:
    is_hidden = name.startswith("__MACOSX/") or posixpath.basename(name).startswith(".")
    return name.lower().endswith(_HTML_SUFFIXES) and not is_hidden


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
