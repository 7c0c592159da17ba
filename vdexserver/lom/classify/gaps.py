"""What keeps a record from being valid, sorted by what answers it: a value, a term, or neither."""

from vdexserver.lom.check.conditions import holds
from vdexserver.lom.check.review import Review
from vdexserver.lom.classify.elements import (
    AUTHOR,
    AUTHOR_DATE,
    CONTRIBUTE,
    ROLE,
    SCHEMA,
    authors,
    is_writable,
    texts_in,
)
from vdexserver.lom.profile_rules import PURPOSE, Element
from vdexserver.model.findings import Finding

_FAULTS_OF_VALUES = ("invalid-value", "wrong-value", "unknown-value", "unknown-source", "wrong-vocabulary")


class Gaps:
    """The errors of a record, and what answers them."""

    def __init__(self, review: Review) -> None:
        self._review = review
        self.errors = [finding for finding in review.findings if finding.severity == "error"]

    def elements(self) -> list[str]:
        """List the elements that need a value, or a better one, in the order of the profile."""
        numbers = {number for error in self.errors for number in self._remedies(error)}
        return [number for number in self._review.profile.elements if number in numbers]

    def purposes(self) -> list[str]:
        """List the purposes for which the profile wants a term, and the record has none."""
        review = self._review
        present = texts_in(review, PURPOSE)
        lacking = []
        for rule in review.profile.rules:
            if rule.element != PURPOSE or rule.obligation != "required" or not rule.value:
                continue
            if rule.value not in present and holds(review, rule.when, review.record.root):
                lacking.append(rule.value)
        return lacking

    def other_errors(self) -> list[Finding]:
        """List the errors that neither a value nor a term answers."""
        return [error for error in self.errors if not self._remedies(error) and not self._wants_term(error)]

    def repairs(self) -> list[Finding]:
        """List what `repair` would mend, if the record needs some of that to be valid."""
        if not any(error.fix for error in self.errors):
            return []
        return [finding for finding in self._review.findings if finding.fix]

    def _wants_term(self, error: Finding) -> bool:
        return error.element == PURPOSE and error.code == "missing-element" and bool(self.purposes())

    def _remedies(self, error: Finding) -> list[str]:
        """List the elements to set in answer to an error."""
        # A fault in a contribution may be anyone's, and only the author is written here.
        if not error.element or error.fix or error.element in (AUTHOR, AUTHOR_DATE):
            return []
        if error.code == "missing-element":
            numbers = self._to_supply(error.element)
        elif error.code in _FAULTS_OF_VALUES:
            numbers = [error.element]
        else:
            return []
        return [number for number in numbers if self._may_replace(number)]

    def _to_supply(self, missing: str) -> list[str]:
        if missing in (CONTRIBUTE, ROLE) and not authors(self._review.record.root):
            return [AUTHOR]
        return _required_leaves(self._review.profile.elements[missing])

    def _may_replace(self, number: str) -> bool:
        """Tell whether one answer can be written, and would wipe out no sound values beside a faulty one."""
        keeps_others = number in (SCHEMA, AUTHOR) or len(texts_in(self._review, number)) < 2
        return keeps_others and is_writable(self._review, number)


def _required_leaves(element: Element) -> list[str]:
    if element.type != "container":
        return [element.number]
    required = (child for child in element.children.values() if child.obligation == "required")
    return [number for child in required for number in _required_leaves(child)]
