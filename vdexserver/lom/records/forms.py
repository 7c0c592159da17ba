"""Telling in which binding and dialect a record is written, and which namespace goes with those."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from vdexserver.lom.bindings import BINDINGS, Binding
from vdexserver.lom.dialects import LOM_SOURCE, PLAIN, UNKNOWN, Dialect, dialect_of_namespace, dialects
from vdexserver.lom.profiles import BASE_PROFILE, Profile
from vdexserver.lom.records.fields import Field
from vdexserver.lom.records.nodes import XmlNode

NAMESPACES = {binding.namespace: binding for binding in BINDINGS.values()}
# A `lom` that declares nothing falls into the namespace of the manifest or the reply around it.
_ENVELOPE = re.compile(r"xsd/imscp_|openarchives\.org/OAI/|loc\.gov/zing/srw|oasis-open\.org/ns/search-ws")
_SCORM_12_MANIFEST = "http://www.imsproject.org/xsd/imscp_rootv1p1p2"


class Form(NamedTuple):
    """How a record is written."""

    binding: Binding
    dialect: Dialect
    namespace: str  # in which its elements belong


def form_of_namespace(namespace: str) -> Form | None:
    """Give the form that a namespace stands for, if it is a binding's or a dialect's."""
    if dialect := dialect_of_namespace(namespace):
        return Form(BINDINGS[dialect.binding], dialect, namespace)
    return Form(NAMESPACES[namespace], PLAIN, namespace) if namespace in NAMESPACES else None


def declared_form(root: XmlNode) -> Form:
    """Tell a record's form by its namespace, or lacking a known one by its names."""
    for node in (root, *root.children):
        if form := _form_meant_by(node.name.namespace or ""):
            return form
    namespace = root.name.namespace or ""
    spellings = {node.name.local for node in root.walk()}
    has_ims_names = "langstring" in spellings and not spellings & {"string", "lifeCycle", "metaMetadata"}
    if "imsmd_rootv1p2" in namespace:
        form = _form_of(BINDINGS["imsmd-1.2.1"])
    elif has_ims_names or "imsmd_v1p2" in namespace:
        form = _ims_form(root)
    else:
        form = _form_of(BINDINGS["ieee"])
    is_unknown = namespace and not _ENVELOPE.search(namespace)
    return form._replace(dialect=UNKNOWN) if is_unknown else form


def form_with_other_names(form: Form, root: XmlNode, profile: Profile) -> Form | None:
    """Give the form that a record has if it spells its names as the other family of bindings does."""
    is_a_bindings = form.namespace in NAMESPACES and form.dialect is not UNKNOWN
    if not is_a_bindings or profile.binding == form.binding.id:
        return None
    return _form_of(BINDINGS["ieee"]) if form.binding.is_ims else _ims_form(root)


def dialect_of_content(root: Field, values: Sequence[Field], form: Form, profile: Profile) -> Dialect | None:
    """Recognise a dialect that shares a binding's namespace, by the record's 3.3 or by its `values`."""
    if form.dialect is not PLAIN:
        return None
    schemas = [schema.text for schema in root.find("3.3")]
    sources = {part.text for value in values for part in value.children if part.element.name == "source"}
    for dialect in dialects().values():
        if BINDINGS[dialect.binding].is_ims != form.binding.is_ims:
            continue
        for clue, texts in (("schema", schemas), ("source", sources)):
            if clue in dialect.detect and any(re.search(dialect.detect[clue], text) for text in texts):
                return dialect
        if "values" in dialect.detect and profile.id == BASE_PROFILE and spells_as(dialect, values):
            return dialect
    return None


def spells_as(dialect: Dialect, values: Sequence[Field]) -> bool:
    """Tell whether a record has a dialect's own spellings, and no fewer of those than of IEEE's for them."""
    own = others = 0
    for value in values:
        number, text = value.element.number, value.text_of("value")
        if number in dialect.lists and value.text_of("source") == LOM_SOURCE:
            own += dialect.twin(number, text) is not None
            others += dialect.spell(number, LOM_SOURCE, text) is not None
    return own > 0 and own >= others


@lru_cache(256)
def _form_meant_by(namespace: str) -> Form | None:
    """Give the form of a namespace, also of a binding's that is mistyped in its case, scheme or end."""
    meant = (right for right in NAMESPACES if _essence(right) == _essence(namespace))
    return form_of_namespace(next(meant, namespace))


def _essence(namespace: str) -> str:
    return re.sub(r"^https?://(www\.)?|(\.xsd|[/#])$", "", namespace.lower())


def _ims_form(root: XmlNode) -> Form:
    """Choose between IMS's bindings. The older nests its taxons, and is the one that SCORM 1.2 takes."""
    nests = any(node.name.key == "taxon" and node.child("taxon") for node in root.walk())
    is_older = nests or root.scope.declares(_SCORM_12_MANIFEST)
    return _form_of(BINDINGS["imsmd-1.2.1" if is_older else "imsmd"])


def _form_of(binding: Binding) -> Form:
    return Form(binding, dialect_of_namespace(binding.namespace) or PLAIN, binding.namespace)
