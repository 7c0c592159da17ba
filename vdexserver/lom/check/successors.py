"""Terms that are retired or have a successor, and whether a migration can replace them."""

from collections.abc import Sequence

from vdexserver.catalogue.mappings import MappedTerm
from vdexserver.catalogue.sources import serves
from vdexserver.lom.check.conditions import holds
from vdexserver.lom.check.paths import CheckedPath, NewPath, Step
from vdexserver.lom.check.purposes import purpose_source
from vdexserver.lom.check.review import Fix, Review
from vdexserver.lom.check.wording import choices, quote
from vdexserver.lom.editing.editor import Editor
from vdexserver.lom.profile_rules import PURPOSE, TAXON_PATH
from vdexserver.lom.records.fields import Field
from vdexserver.lom.report import RETIRED, SUPERSEDED
from vdexserver.model.messages import Message, sentences
from vdexserver.model.term import Term
from vdexserver.model.vocabulary import Vocabulary


def check_path_succession(review: Review, paths: Sequence[CheckedPath]) -> None:
    """Report each outdated taxon, and give its path `replacements` where nothing stands in the way."""
    outdated = [path for path in paths if any(_is_outdated(review, step) for step in path.steps)]
    obstacles = {path: _plan(review, path) for path in outdated}
    if outdated:
        obstacles |= _keep_required_purposes(review, paths)
    for path in outdated:
        for step in path.steps:
            if _is_outdated(review, step):
                _report_taxon(review, path, step, obstacles[path])


def check_value_succession(review: Review, field: Field, value: Field) -> None:
    """Report a vocabulary element whose value is outdated."""
    vocabulary = value.vocabulary
    term = vocabulary.find(value.meaning) if vocabulary else None
    if not vocabulary or not term:
        return
    successors = review.lookup.successors(vocabulary, term)
    if term.retired or successors:
        fix = _value_replacement(review, field, value, successors[0]) if len(successors) == 1 else None
        _report(review, value, term, successors, fix, _cannot_be_written())


def _successors(review: Review, step: Step) -> list[MappedTerm]:
    return review.lookup.successors(step.vocabulary, step.term)


def _is_outdated(review: Review, step: Step) -> bool:
    return step.term.retired or bool(_successors(review, step))


def _plan(review: Review, path: CheckedPath) -> str:
    """Find the path's replacements, or else say what stands in the way."""
    if not path.is_certain:
        return Message("It is not migrated while an entry of this path names another term.")
    if not path.last or len(_successors(review, path.last)) != 1:
        return Message("It is not migrated, because the last term of this path has no single successor.")
    replacements: list[NewPath] = []
    for step in reversed(path.steps):
        if step is not path.last and _is_only_an_ancestor(review, step, path.last):
            continue
        successors = _successors(review, step)
        if len(successors) != 1:
            return Message("It is not migrated, because {id} would be lost with it.", id=quote(step.term.id))
        new = _new_path(review, path, successors[0])
        if new is None:
            return _cannot_be_written()
        if not any(_passes_through(longer, new) for longer in replacements):
            replacements.insert(0, new)
    path.replacements = replacements
    return ""


def _is_only_an_ancestor(review: Review, step: Step, last: Step) -> bool:
    """Tell whether a taxon says nothing but where the last one stands, and so may go with it.

    Where the hierarchy is not known, the path is taken at its word, unless the taxon has successors.
    """
    is_hierarchy_unknown = last.vocabulary.excerpt or last.term.retired or step.term.retired
    return step.is_above(last) or (is_hierarchy_unknown and not _successors(review, step))


def _passes_through(longer: NewPath, shorter: NewPath) -> bool:
    return longer.purpose == shorter.purpose and shorter.terms[-1] in longer.terms


def _new_path(review: Review, old: CheckedPath, successor: MappedTerm) -> NewPath | None:
    """Make the path to a successor. None where the successor cannot stand in this record."""
    vocabulary, term = successor.vocabulary, successor.term
    if not (vocabulary and term and term.selectable and serves(vocabulary, TAXON_PATH)):
        return None
    purpose = successor.purpose or old.purpose
    # A cataloguer who made a subject a prerequisite means its successor to be one too.
    if old.purpose and not review.lookup.has_taxonomy(old.purpose, beside=vocabulary):
        purpose = old.purpose if old.purpose not in _purposes_of(old) else purpose
    if purpose != old.purpose and not purpose_source(review, None, purpose):
        return None
    # Of several paths, the one that keeps most of the old is meant.
    familiar = {step.term for step in old.steps}
    for step in old.steps:
        familiar.update(mapped.term for mapped in _successors(review, step) if mapped.term)
    terms = max(vocabulary.paths(term), key=lambda terms: len(familiar.intersection(terms)), default=(term,))
    return NewPath(vocabulary, terms, purpose)


def _purposes_of(path: CheckedPath) -> set[str | None]:
    return {step.vocabulary.settings.purpose for step in path.steps}


def _keep_required_purposes(review: Review, paths: Sequence[CheckedPath]) -> dict[CheckedPath, str]:
    """Call off the migrations that would leave the record without a purpose that it must have."""
    remaining = set()
    for path in paths:
        remaining.update([new.purpose for new in path.replacements] or [path.purpose])
    required = {
        rule.value
        for rule in review.profile.rules
        if rule.element == PURPOSE and rule.obligation == "required"
        if holds(review, rule.when, review.record.root)
    }
    obstacles: dict[CheckedPath, str] = {}
    for path in paths:
        if path.purpose in required - remaining:
            path.replacements = []
            obstacles[path] = Message(
                "It is not migrated, because the successor has another purpose, and {profile} requires "
                "a term under {purpose}. Add one first.",
                profile=review.profile.name,
                purpose=quote(path.purpose),
            )
    return obstacles


def _report_taxon(review: Review, path: CheckedPath, step: Step, obstacle: str) -> None:
    fix = None
    # An ancestor goes with its path, and is no change of its own.
    if path.last and path.replacements and (step is path.last or not step.is_above(path.last)):
        successor = next(iter(_successors(review, step)), None)
        fix = successor and Fix(_value_of(successor), lambda editor: editor.remove(path.element))
    obstacle = obstacle or Message("`repair --migrate` replaces the whole path.")
    _report(review, step.taxon.child("id") or step.taxon, step.term, _successors(review, step), fix, obstacle)


def _value_replacement(review: Review, field: Field, value: Field, successor: MappedTerm) -> Fix | None:
    """Make the fix that writes a value's successor. None where that cannot stand in this element."""
    vocabulary, term, source = successor.vocabulary, successor.term, field.child("source")
    if not (vocabulary and term and term.selectable):
        return None
    if not _fits_the_profile(review, field.element.number, vocabulary, term):
        return None
    texts = {value: vocabulary.value(term)}
    if vocabulary is not value.vocabulary:
        if not (source and source.filled):
            return None
        texts[source] = review.lookup.addresses.source(vocabulary)

    def write(editor: Editor) -> None:
        for part, text in texts.items():
            editor.set_text(part.strings[0], text)

    return Fix(texts[value], write)


def _fits_the_profile(review: Review, number: str, vocabulary: Vocabulary, term: Term) -> bool:
    """Tell whether a value may stand in an element whatever the rest of the record says."""
    rules = review.profile.vocabularies.get(number, ())
    own = [rule for rule in rules if vocabulary in review.lookup.serving(rule.source, number)]
    if own:
        return all(not rule.values or vocabulary.value(term) in rule.values for rule in own)
    return serves(vocabulary, number) and all(rule.use != "required" for rule in rules)


def _report(
    review: Review, at: Field, term: Term, successors: list[MappedTerm], fix: Fix | None, obstacle: str
) -> None:
    if term.retired:
        state = Message("{id} is retired.", id=quote(term.id))
    else:
        state = Message("{id} is mapped to a newer vocabulary.", id=quote(term.id))
    names = choices([_name(successor) for successor in successors]) if successors else ""
    remedy: str
    if not successors:
        news, remedy = Message("It has no successor."), Message("Choose another term.")
    elif len(successors) > 1:
        news, remedy = Message("It has several successors."), Message("Choose {names}.", names=names)
    else:
        news = Message("Its successor is {name}.", name=names)
        remedy = Message("`repair --migrate` writes that.") if fix else obstacle
    if term.retired:
        review.report("warning", RETIRED, at, sentences(state, news, remedy))
    else:
        review.report("info", SUPERSEDED, at, sentences(state, news, remedy))
    if fix:
        review.offer_migration(fix, sentences(state, news))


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


def _cannot_be_written() -> Message:
    return Message(
        "It is not migrated, because a successor is not served here or cannot stand in this place."
    )
