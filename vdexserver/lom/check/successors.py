"""Terms that are retired or have a successor."""

from itertools import chain

from vdexserver.catalogue.mappings import MappedTerm
from vdexserver.catalogue.sources import serves
from vdexserver.lom.check.paths import CheckedPath, Step
from vdexserver.lom.check.replacements import CANNOT_BE_WRITTEN, keep_required_purposes, plan_replacements
from vdexserver.lom.check.review import Migration, Review
from vdexserver.lom.check.wording import choices, quote
from vdexserver.lom.dialects import Pair
from vdexserver.lom.records.fields import Field
from vdexserver.lom.report import RETIRED, SUPERSEDED
from vdexserver.model.findings import Severity
from vdexserver.model.messages import Message, sentences
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary


def check_path_succession(review: Review) -> None:
    """Report each outdated taxon, and plan the migration of its path."""
    paths = list(chain.from_iterable(review.paths.values()))
    outdated = [path for path in paths if any(_is_outdated(review, step) for step in path.steps)]
    if not outdated:
        return
    obstacles = {path: plan_replacements(review, path) for path in outdated}
    obstacles.update(keep_required_purposes(review, paths))
    for path in outdated:
        for step in path.steps:
            if _is_outdated(review, step):
                identifier = step.taxon.child("id") or step.taxon
                _report(
                    review, identifier, step.vocabulary, step.term, obstacles[path] or _obstacle(path, step)
                )


def check_value_succession(review: Review, field: Field, value: Field) -> None:
    """Report a vocabulary element whose value is outdated, and plan its migration."""
    vocabulary = value.vocabulary
    term = vocabulary.find(value.meaning) if vocabulary else None
    if not vocabulary or not term:
        return
    successors = review.lookup.successors(vocabulary, term)
    if term.retired or successors:
        texts = _new_texts(review, field, value, successors[0]) if len(successors) == 1 else {}
        review.new_texts |= texts
        _report(review, value, vocabulary, term, None if texts else CANNOT_BE_WRITTEN)


def _is_outdated(review: Review, step: Step) -> bool:
    return step.term.retired or bool(review.lookup.successors(step.vocabulary, step.term))


def _obstacle(path: CheckedPath, step: Step) -> Message | None:
    """Say why a taxon of a path that migrates gets no successor of its own. None if it does get one."""
    if step.taxon in path.replacements:
        return None
    return (
        CANNOT_BE_WRITTEN
        if step.taxon in path.kept
        else Message("`repair --migrate` replaces the whole path.")
    )


def _new_texts(review: Review, field: Field, value: Field, successor: MappedTerm) -> dict[Field, str]:
    """Give what a value and its source become. Empty where the successor cannot stand in this element."""
    vocabulary, term, source = successor.vocabulary, successor.term, field.child("source")
    if not (vocabulary and term and term.selectable):
        return {}
    if not _fits_the_profile(review, field.element.number, vocabulary, term):
        return {}
    new = Pair(review.lookup.addresses.source(vocabulary), vocabulary.value(term))
    if review.record.dialect.spell(field.element.number, new.source, new.value) != new:
        return {}
    if vocabulary is value.vocabulary:
        return {value: new.value}
    if source and source.filled:
        return {value: new.value, source: new.source}
    return {}


def _fits_the_profile(review: Review, number: str, vocabulary: Vocabulary, term: Term) -> bool:
    """Tell whether a value may stand in an element whatever the rest of the record says."""
    rules = review.profile.vocabularies.get(number, ())
    own = [rule for rule in rules if vocabulary in review.lookup.serving(rule.source, number)]
    if own:
        return all(not rule.values or vocabulary.value(term) in rule.values for rule in own)
    return serves(vocabulary, number) and all(rule.use != "required" for rule in rules)


def _report(review: Review, at: Field, vocabulary: Vocabulary, term: Term, obstacle: Message | None) -> None:
    """Report an outdated term with its successors. A single one is offered unless there is an obstacle."""
    successors = review.lookup.successors(vocabulary, term)
    names = [_name(successor) for successor in successors]
    if not successors:
        news, remedy = Message("It has no successor."), Message("Choose another term.")
    elif len(successors) > 1:
        news, remedy = Message("It has several successors."), Message("Choose {names}.", names=choices(names))
    else:
        news = Message("Its successor is {name}.", name=names[0])
        remedy = obstacle or Message("`repair --migrate` writes that.")
    severity: Severity
    if term.retired:
        severity, code = "warning", RETIRED
        state = Message("{id} is retired.", id=quote(vocabulary.value(term)))
    else:
        severity, code = "info", SUPERSEDED
        state = Message("{id} is mapped to a newer vocabulary.", id=quote(vocabulary.value(term)))
    migration = None if obstacle else Migration(sentences(state, news), _value_of(successors[0]))
    review.report(severity, code, at, sentences(state, news, remedy), migration=migration)


def _name(successor: MappedTerm) -> str:
    """Name a successor by its identifier, with its caption and its source as far as they are known."""
    vocabulary, term = successor.vocabulary, successor.term
    name, source = quote(_value_of(successor)), successor.source
    if vocabulary and term:
        caption, language = vocabulary.caption(term, vocabulary.default_language)
        name += f" ({quote(caption)})" if language else ""
        source = source or vocabulary.id
    return Message("{term} in {source}", term=name, source=source) if source else name


def _value_of(successor: MappedTerm) -> str:
    vocabulary, term = successor.vocabulary, successor.term
    return vocabulary.value(term) if vocabulary and term else successor.id
