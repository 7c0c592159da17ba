"""The profile's conditional rules: which elements a record must have, and from which vocabulary."""

from collections.abc import Collection, Sequence

from vdexserver.lom.check.review import Review, either, quote
from vdexserver.lom.check.structure import SEVERITY_OF, VERB_OF
from vdexserver.lom.profile_rules import Condition, PresenceRule, VocabularyRule
from vdexserver.lom.records.fields import Field


class Rules:
    def __init__(self, review: Review, vacated: Collection[Field]) -> None:
        """`vacated` are the purposes that have no path of their own. They satisfy no rule."""
        self._review = review
        self._vacated = vacated
        self._verdicts: dict[tuple[Field, int], str | None] = {}

    def check(self) -> set[str]:
        """Gives the numbers of the elements that it reported as missing."""
        for field in self._review.record.fields["vocabulary"]:
            if field.vocabulary:
                self._check_vocabulary(field)
        missing: set[str] = set()
        # Where two rules ask for one element, the stricter decides.
        for rule in sorted(self._review.profile.rules, key=lambda rule: rule.obligation != "required"):
            if rule.element not in missing and self._check_presence(rule) and not rule.value:
                missing.add(rule.element)
        return missing

    def _check_presence(self, rule: PresenceRule) -> bool:
        review, root = self._review, self._review.record.root
        because = self._reason(rule.when, root)
        if because is None:
            return False
        found = root.find(rule.element)
        what = str(review.profile.elements[rule.element])
        if rule.value:
            found = [each for each in found if each.meaning == rule.value and each not in self._vacated]
            what += f" with the value {quote(rule.value)}"
        because += f" (rule {quote(rule.name)})" if rule.name else ""
        if rule.at_most is not None and len(found) > rule.at_most:
            code = "repeated-element" if rule.at_most else "forbidden-element"
            message = f"{review.profile.name} allows {rule.at_most or 'no'} {what}{because}. Remove this one."
            review.report("error", code, found[rule.at_most], message)
        if found or rule.obligation == "optional":
            return False
        place = next((each for each in root.children if rule.element.startswith(each.element.number)), root)
        remedy = "Add one, with its own taxonPath" if rule.element == "9.1" else "Add it"
        message = f"{review.profile.name} {VERB_OF[rule.obligation]} {what}{because}. {remedy}."
        review.report(SEVERITY_OF[rule.obligation], "missing-element", place, message, element=rule.element)
        return True

    def _check_vocabulary(self, field: Field) -> None:
        review, number = self._review, field.element.number
        rules = review.profile.vocabularies.get(number, ())
        if (
            len(rules) == 1
            and not rules[0].values
            and field.vocabulary in review.lookup.serving(rules[0].source, number)
        ):
            return
        reasons = [(rule, because) for rule in rules if (because := self._decided(rule, field)) is not None]
        # Where the record settles no condition, the value may follow any of the rules.
        reasons = reasons or [(rule, "") for rule in rules]
        own = [pair for pair in reasons if field.vocabulary in review.lookup.serving(pair[0].source, number)]
        if own and not any(not rule.values or field.meaning in rule.values for rule, _ in own):
            values = either(value for rule, _ in own for value in rule.values)
            message = f"{quote(field.meaning)} cannot stand in {field.element}{own[0][1]}. Write {values}."
            review.report("error", "wrong-value", field.child("value") or field, message)
        elif not own or all(rule.use == "allowed" for rule, _ in own):
            self._report_preference(field, reasons, allowed=bool(own))

    def _report_preference(
        self, field: Field, reasons: Sequence[tuple[VocabularyRule, str]], *, allowed: bool
    ) -> None:
        review = self._review
        for use in ("recommended",) if allowed else ("required", "recommended"):
            if preferred := [pair for pair in reasons if pair[0].use == use]:
                sources = either(rule.source for rule, _ in preferred)
                message = f"{review.profile.name} {VERB_OF[use]} the source {sources} for {field.element}"
                severity = "info" if allowed else SEVERITY_OF[use]
                message += f"{preferred[0][1]}{', though it allows this one' if allowed else ''}."
                review.report(severity, "wrong-vocabulary", field.child("source") or field, message)
                return

    def _decided(self, rule: VocabularyRule, field: Field) -> str | None:
        if rule.when is None:
            return ""
        scope = field.around(rule.when.element)
        key = scope, id(rule)
        if key not in self._verdicts:
            # A value cannot be called wrong for the sake of others that were not understood.
            others = scope.find(rule.when.element)
            unsure = (
                rule.values and rule.when.negated and not (others and all(each.vocabulary for each in others))
            )
            self._verdicts[key] = None if unsure else self._reason(rule.when, scope)
        return self._verdicts[key]

    def _reason(self, condition: Condition | None, scope: Field) -> str | None:
        """The words that say why a condition holds, or None if it does not."""
        if condition is None:
            return ""
        found = scope.find(condition.element)
        if not condition.values:
            return "" if bool(found) != condition.negated else None
        lists = self._review.lookup.serving(condition.source, condition.element) if condition.source else None
        matching = [
            each
            for each in found
            if each.meaning in condition.values and (lists is None or each.vocabulary in lists)
        ]
        holds = bool(matching) and (len(matching) == len(found) or not condition.only)
        if holds == condition.negated:
            return None
        element = self._review.profile.elements[condition.element]
        if condition.negated and len(condition.values) == 1:
            return f" unless {element} is {quote(condition.values[0])}"
        return f" where {element} is {quote((matching or found)[0].meaning)}" if found else ""
