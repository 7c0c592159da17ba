"""The profile's rules on which vocabulary a value must come from, and which of its values fit."""

from collections.abc import Sequence

from vdexserver.lom.check.conditions import explain, holds
from vdexserver.lom.check.review import Review
from vdexserver.lom.check.wording import either, quote
from vdexserver.lom.profile_rules import Condition, VocabularyRule
from vdexserver.lom.records.fields import Field
from vdexserver.model.messages import Message, sentences


class VocabularyRules:
    """The rules of one record. Each condition is judged once, however many values depend on it."""

    def __init__(self, review: Review) -> None:
        self._review = review
        self._verdicts: dict[tuple[Field, int], bool] = {}

    def check(self) -> None:
        """Check each value whose vocabulary is known."""
        for field in self._review.record.fields["vocabulary"]:
            rules = self._review.profile.vocabularies.get(field.element.number, ())
            if field.vocabulary and not self._is_plainly_right(field, rules):
                self._check_field(field, rules)

    def _is_plainly_right(self, field: Field, rules: Sequence[VocabularyRule]) -> bool:
        return len(rules) == 1 and not rules[0].values and self._follows(field, rules[0])

    def _check_field(self, field: Field, rules: Sequence[VocabularyRule]) -> None:
        # Where the record settles no condition, the value may follow any of the rules.
        in_force = [rule for rule in rules if self._is_in_force(rule, field)] or rules
        followed = [rule for rule in in_force if self._follows(field, rule)]
        if not followed:
            self._report_other_vocabulary(field, in_force)
        elif not any(not rule.values or field.meaning in rule.values for rule in followed):
            self._report_unfit_value(field, followed)
        elif all(rule.use == "allowed" for rule in followed):
            self._report_second_choice(field, in_force)

    def _follows(self, field: Field, rule: VocabularyRule) -> bool:
        return field.vocabulary in self._review.lookup.serving(rule.source, field.element.number)

    def _is_in_force(self, rule: VocabularyRule, field: Field) -> bool:
        if rule.when is None:
            return True
        scope = field.around(rule.when.element)
        key = scope, id(rule)
        if key not in self._verdicts:
            # A value cannot be called wrong for the sake of others that were not understood.
            is_unsure = rule.values and rule.when.negated and not _is_understood(rule.when, scope)
            self._verdicts[key] = not is_unsure and holds(self._review, rule.when, scope)
        return self._verdicts[key]

    def _report_unfit_value(self, field: Field, rules: Sequence[VocabularyRule]) -> None:
        fault = Message(
            "{value} does not fit in {element}.", value=quote(field.meaning), element=field.element
        )
        remedy = Message("Write {choices}.", choices=either(value for rule in rules for value in rule.values))
        message = sentences(fault, self._why(rules[0], field), remedy)
        self._review.report("error", "wrong-value", field.child("value") or field, message)

    def _report_other_vocabulary(self, field: Field, rules: Sequence[VocabularyRule]) -> None:
        place = field.child("source") or field
        if required := [rule for rule in rules if rule.use == "required"]:
            self._review.report("error", "wrong-vocabulary", place, self._preference(field, required))
        elif recommended := [rule for rule in rules if rule.use == "recommended"]:
            self._review.report("warning", "wrong-vocabulary", place, self._preference(field, recommended))

    def _report_second_choice(self, field: Field, rules: Sequence[VocabularyRule]) -> None:
        if recommended := [rule for rule in rules if rule.use == "recommended"]:
            message = sentences(self._preference(field, recommended), Message("This source is allowed too."))
            self._review.report("info", "wrong-vocabulary", field.child("source") or field, message)

    def _preference(self, field: Field, rules: Sequence[VocabularyRule]) -> Message:
        sources = either(rule.source for rule in rules)
        names = {"profile": self._review.profile.name, "sources": sources, "element": field.element}
        if rules[0].use == "required":
            wish = Message("{profile} requires the source {sources} for {element}.", **names)
        else:
            wish = Message("{profile} recommends the source {sources} for {element}.", **names)
        return sentences(wish, self._why(rules[0], field))

    def _why(self, rule: VocabularyRule, field: Field) -> str:
        if rule.when and self._is_in_force(rule, field):
            return explain(self._review, rule.when, field.around(rule.when.element))
        return ""


def _is_understood(condition: Condition, scope: Field) -> bool:
    fields = scope.find(condition.element)
    return bool(fields) and all(field.vocabulary for field in fields)
