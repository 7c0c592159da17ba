"""Starting a record for what has none, and putting it where that kind of package expects it."""

import posixpath
import re
from typing import NamedTuple

from lxml import etree

from vdexserver.config.resources import read_data
from vdexserver.formats.safe_xml import quoted
from vdexserver.lom.bindings import INDENT, get_binding
from vdexserver.lom.classify.material import Material, top_folder
from vdexserver.lom.classify.own_record import XmlFile, outline_of
from vdexserver.lom.editing.editor import Editor
from vdexserver.lom.editing.layout import Layout
from vdexserver.lom.editing.splice import Span, Splice
from vdexserver.lom.editing.style import prefixed
from vdexserver.lom.profiles import BASE_PROFILE, Profile, get_profile
from vdexserver.lom.records.documents import USUAL_FILE
from vdexserver.lom.records.nodes import XmlNode
from vdexserver.lom.records.packages import Package
from vdexserver.model.errors import BadRequest
from vdexserver.model.messages import Message

_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>'


class PackageKind(NamedTuple):
    """What a manifest expects of a record. data/packages.toml explains each key."""

    name: str = ""
    namespace: str = ""
    record: str = get_binding("ieee").namespace
    exclusive: bool = False
    location: bool = False


def kind_of(material: Material) -> PackageKind:
    """Tell the kind of a package by the namespaces that its manifest declares."""
    root = material.manifest and outline_of(material.manifest.content)
    declared = root.scope.declared.values() if root else ()
    for table in read_data("packages")["kinds"]:
        kind = PackageKind(**table)
        for namespace in declared:
            if match := re.fullmatch(kind.namespace, namespace):
                return kind._replace(namespace=namespace, record=match.expand(kind.record))
    return PackageKind()


def empty_record(material: Material, asked: Profile | None, usual: Profile) -> tuple[bytes, Profile]:
    """Start a record, and give it with its profile: the one asked for, else the usual one if that fits."""
    kind = kind_of(material)
    profile = asked or (get_profile(BASE_PROFILE) if kind.exclusive else usual)
    if kind.exclusive and profile.id != BASE_PROFILE:
        raise BadRequest(
            Message(
                "A package in {kind} has no place for a record in {profile}. "
                "Leave the profile out, or make a record by itself.",
                kind=kind.name,
                profile=profile.name,
            )
        )
    namespace = kind.record if profile.id == BASE_PROFILE else get_binding(profile.binding).namespace
    return f"<lom xmlns={quoted(namespace)}/>".encode(), profile


def _as_document(record: bytes) -> bytes:
    """Lay a new record out as a file of its own."""
    return f"{_DECLARATION}\n{_laid_out(record, '', INDENT)}\n".encode()


def place_record(material: Material, record: bytes) -> dict[str, bytes]:
    """Give the files that a new record adds or changes, by their names in the package."""
    package, manifest = material.package, material.manifest
    if manifest and not (package and _takes_location(material)):
        splice = Splice(manifest.content)
        _add_to_metadata(splice, _root_of(manifest), record)
        return {manifest.name: splice.result()}
    if not package:
        return {"": _as_document(record)}
    name = _free_name(package, manifest)
    files = {posixpath.join(top_folder(package, manifest), name): _as_document(record)}
    if manifest:
        files[manifest.name] = _with_location(manifest, name, kind_of(material).namespace)
    return files


def pointing_manifest(material: Material) -> dict[str, bytes]:
    """Give the manifest anew if it could name the record that lies beside it, and does not."""
    own, manifest = material.own, material.manifest
    if not own or not manifest or not material.is_stray or not _takes_location(material):
        return {}
    name = posixpath.basename(own.document.name)
    return {manifest.name: _with_location(manifest, name, kind_of(material).namespace)}


def _takes_location(material: Material) -> bool:
    if not material.manifest or not kind_of(material).location:
        return False
    # An xml:base would send the location elsewhere.
    return "xml:base" not in _root_of(material.manifest).attributes


def _root_of(manifest: XmlFile) -> XmlNode:
    root = outline_of(manifest.content)
    assert root
    return root


def _free_name(package: Package, manifest: XmlFile | None) -> str:
    """Name the record's file as eXeLearning does, unless some other file is called so."""
    folder, name, number = top_folder(package, manifest), USUAL_FILE, 1
    while package.find(posixpath.join(folder, name)):
        number += 1
        name = USUAL_FILE.replace(".", f"-{number}.")
    return name


def _with_location(manifest: XmlFile, name: str, namespace: str) -> bytes:
    """Name the record's file in the manifest. A location that is there leads to no record, and is reused."""
    splice, root = Splice(manifest.content), _root_of(manifest)
    metadata = root.child("metadata")
    if metadata and (location := metadata.child("location")):
        Editor(splice).set_text(location, name)
    else:
        prefix = next(prefix for prefix, uri in root.scope.declared.items() if uri == namespace)
        tag = f"{prefix}:location" if prefix else "location"
        _add_to_metadata(splice, root, f"<{tag}>{name}</{tag}>")
    return splice.result()


def _add_to_metadata(splice: Splice, root: XmlNode, content: bytes | str) -> None:
    """Add a record or some markup at the end of the manifest's `metadata`, which is made where it lacks."""
    layout, metadata = Layout(splice.utf8), root.child("metadata")
    outer = layout.inner_lead(root)
    step = layout.indent_step(metadata or root, root)
    inner = (metadata and layout.inner_lead(metadata)) or (outer and outer + step)
    markup = inner + (content if isinstance(content, str) else _laid_out(content, inner, step))
    if metadata and metadata.children:
        splice.insert(layout.whole(metadata.children[-1]).end, markup)
    elif metadata:
        _add_first(splice, metadata, markup, outer)
    else:
        start, end = prefixed("<metadata>", root), prefixed("</metadata>", root)
        _add_first(splice, root, outer + start + markup + outer + end, "")


def _add_first(splice: Splice, parent: XmlNode, markup: str, lead: str) -> None:
    """Put markup at the start of an element. `lead` goes before the end tag that `<a/>` then needs."""
    layout = Layout(splice.utf8)
    end = layout.start_tag(parent).end
    if layout.is_self_closed(parent):
        end_tag = f"</{parent.name.prefix}{parent.name.local}>"
        splice.replace(Span(end - len("/>"), end), f">{markup}{lead}{end_tag}")
    else:
        splice.insert(end, markup)


def _laid_out(record: bytes, lead: str, step: str) -> str:
    """Indent a record that was written on one line. Each line but the first starts with `lead`."""
    root = etree.fromstring(record)
    etree.indent(root, space=step or INDENT)
    text = etree.tostring(root, encoding="unicode")
    # Only the breaks between tags are layout. Those in a text, as in a vCard, must get no indentation.
    return re.sub(r"(?<=>)\n(?=[ \t]*<)", lead or "\n", text)
