"""What an RDF file says, in file order and in plain Python values."""

from collections.abc import Callable
from typing import NamedTuple

from vdexserver.formats.skos import names

# What relative IRIs are resolved against, so that they do not depend on where the file lies.
RELATIVE_BASE = "http://relative.invalid/"
BLANK = "_:"

_RESOURCES_A_REPORT = 10_000
_REFINABLE = {
    *(names.BROADER, names.NARROWER, names.RELATED, names.NOTATION),
    *(*names.PREF_LABELS, *names.ALT_LABELS, *names.HIDDEN_LABELS, *names.DEFINITIONS),
}
# Files use those of ISO 25964 without declaring them.
_ISO_REFINEMENTS = {
    names.ISO_25964 + direction + kind: names.SKOS + direction
    for direction in ("broader", "narrower")
    for kind in ("Generic", "Partitive", "Instantial")
}
# TemaTres still writes mappings from the drafts of SKOS.
_DRAFT_MAPPINGS = {
    names.SKOS + name: names.MAPPING_PROPERTIES["related"]
    for name in ("partialMatch", "majorMatch", "minorMatch")
}

Resource = str  # an IRI, or BLANK and a label
Progress = Callable[[int], None]  # is told how many resources have been read


class Literal(NamedTuple):
    text: str
    language: str = ""


Value = Resource | Literal


class Statements:
    """Subjects, predicates and values, in the order they came, which an rdflib Graph forgets."""

    def __init__(self, progress: Progress | None = None) -> None:
        self.about: dict[Resource, dict[Resource, list[Value]]] = {}
        self.progress = progress

    def add(self, subject: Resource, predicate: Resource, value: Value) -> None:
        if subject not in self.about:
            self.about[subject] = {}
            if self.progress and len(self.about) % _RESOURCES_A_REPORT == 0:
                self.progress(len(self.about))
        properties = self.about[subject]
        if predicate in properties:
            properties[predicate].append(value)
        else:
            properties[predicate] = [value]

    def generalise(self) -> None:
        """Read a file's own kinds of `broader`, `prefLabel` and so on as those of SKOS."""
        general = _ISO_REFINEMENTS | _DRAFT_MAPPINGS
        for subject in self.having(names.RDFS + "subPropertyOf"):
            for above in self.resources(subject, names.RDFS + "subPropertyOf"):
                if above in _REFINABLE and not subject.startswith((names.SKOS, names.XL)):
                    general[subject] = above
        for properties in self.about.values():
            for refined in [predicate for predicate in properties if predicate in general]:
                properties.setdefault(general[refined], []).extend(properties.pop(refined))

    def having(self, predicate: Resource) -> list[Resource]:
        """List the subjects that have a value for the predicate."""
        return [subject for subject, properties in self.about.items() if predicate in properties]

    def has(self, subject: Resource, *predicates: Resource) -> bool:
        return subject in self.about and not self.about[subject].keys().isdisjoint(predicates)

    def values(self, subject: Resource, *predicates: Resource) -> list[Value]:
        """List the subject's values for any of the predicates, each once."""
        properties = self.about.get(subject, {})
        values: list[Value] = []
        for predicate in predicates:
            values += properties.get(predicate, ())
        return list(dict.fromkeys(values)) if len(values) > 1 else values

    def resources(self, subject: Resource, *predicates: Resource) -> list[Resource]:
        return [value for value in self.values(subject, *predicates) if isinstance(value, str)]

    def literals(self, subject: Resource, *predicates: Resource) -> list[Literal]:
        return [value for value in self.values(subject, *predicates) if isinstance(value, Literal)]

    def texts(self, subject: Resource, *predicates: Resource) -> list[str]:
        return [literal.text for literal in self.literals(subject, *predicates)]

    def text(self, subject: Resource, *predicates: Resource) -> str:
        """Give the first literal value, or an empty text."""
        texts = self.texts(subject, *predicates)
        return texts[0].strip() if texts else ""

    def flag(self, subject: Resource, predicate: Resource) -> bool | None:
        text = self.text(subject, predicate).lower()
        return text in ("true", "1") if text else None

    def is_a(self, subject: Resource, *types: Resource) -> bool:
        return any(stated in types for stated in self.values(subject, names.TYPE))


def as_written(resource: Resource) -> str:
    """Give an IRI as the file has it, which may be relative."""
    if resource.startswith(BLANK):
        return "[]"
    return resource.removeprefix(RELATIVE_BASE).removeprefix("#")


def is_global(resource: Resource) -> bool:
    """Tell whether the IRI means anything outside its file."""
    return not resource.startswith((BLANK, RELATIVE_BASE))
