"""A SKOS concept's links, other than those of the hierarchy, as relationships."""

from collections.abc import Iterator, Mapping

from vdexserver.formats.reporting import Reporter
from vdexserver.formats.skos import names
from vdexserver.formats.skos.concepts import is_scheme
from vdexserver.formats.skos.names import custom_type
from vdexserver.formats.skos.scheme import Contents
from vdexserver.formats.skos.statements import BLANK, Literal, Resource, Value, as_written
from vdexserver.model.document import Relationship
from vdexserver.model.mappings import mapping_type
from vdexserver.model.relationships import RELATIONSHIP_TYPES
from vdexserver.model.text import last_segment, namespace_of

_HIERARCHY = (names.BROADER, names.NARROWER)
LINK_TYPES = {
    **{names.MAPPING_PROPERTIES[mapping]: name for mapping, name in RELATIONSHIP_TYPES.items()},
    names.RELATED: "RT",
    # These two count only towards another scheme, whose concepts are no part of this hierarchy.
    names.BROADER: RELATIONSHIP_TYPES["broad"],
    names.NARROWER: RELATIONSHIP_TYPES["narrow"],
}


class LinkReader:
    def __init__(self, contents: Contents, identifiers: Mapping[Resource, str], report: Reporter) -> None:
        self.contents = contents
        self.statements = contents.statements
        self.identifiers = identifiers
        self.report = report
        self.namespaces = set(map(namespace_of, identifiers))

    def relationships(self, concept: Resource) -> Iterator[Relationship]:
        source = self.identifiers[concept]
        for predicate, type_name, target in self._links(concept):
            if isinstance(target, Literal):
                self._report_dangling(source, predicate, target.text)
            elif target in self.identifiers:
                if predicate not in _HIERARCHY:
                    yield Relationship(source, self.identifiers[target], type_name)
            elif predicate == names.BROADER and is_scheme(self.statements, target):
                continue  # a common way to say that it is a top concept
            elif end := self._end_elsewhere(predicate, target):
                identifier, vocabulary = end
                yield Relationship(source, identifier, type_name, target_vocabulary=vocabulary)
            else:
                self._report_dangling(source, predicate, as_written(target))

    def _links(self, concept: Resource) -> Iterator[tuple[Resource, str, Value]]:
        """Yield each link's predicate, relationship type and target."""
        statements = self.statements
        # We write a mapping of a type that SKOS lacks twice: as it is, and as the nearest that SKOS has.
        restated = set()
        for predicate in statements.about[concept]:
            if predicate.startswith(names.RELATIONSHIP):
                type_name = custom_type(predicate)
                nearest = names.MAPPING_PROPERTIES.get(mapping_type(type_name) or "")
                for target in statements.values(concept, predicate):
                    restated.add((nearest, target))
                    yield predicate, type_name, target
        for predicate in filter(LINK_TYPES.__contains__, statements.about[concept]):
            is_use = predicate == names.REPLACED_BY and statements.is_a(concept, names.NON_PREFERRED_TERM)
            for target in statements.values(concept, predicate):
                if (predicate, target) not in restated:
                    is_own = target in self.identifiers
                    yield predicate, "USE" if is_use and is_own else LINK_TYPES[predicate], target

    def _end_elsewhere(self, predicate: Resource, target: Resource) -> tuple[str, str] | None:
        """Give the identifier and the vocabulary of a target outside the scheme, unless it is missing."""
        statements, text = self.statements, self.report.text
        if identifier := statements.text(target, names.OWN + "termIdentifier"):
            return text(identifier), text(statements.text(target, names.OWN + "vocabularyIdentifier"))
        stays_in_scheme = predicate in (*_HIERARCHY, names.RELATED) and target not in self.contents.concepts
        if target.startswith(BLANK) or (stays_in_scheme and namespace_of(target) in self.namespaces):
            return None
        uri = text(as_written(target))
        return uri, namespace_of(uri) or uri

    def _report_dangling(self, source: str, predicate: Resource, target: str) -> None:
        message = (
            f"{source!r} has {last_segment(predicate)} {target!r}, which is no concept here. "
            "The link is left out. Add the concept; if it is in another file, join the files with "
            "`vdexserver convert`."
        )
        self.report.add("warning", "dangling-relationship", message)
