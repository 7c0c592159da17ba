"""Planning what a migration writes in place of a taxonPath."""

from collections.abc import Sequence

from vdexserver.catalogue.mappings import MappedTerm
from vdexserver.catalogue.sources import serves
from vdexserver.lom.check.conditions import holds
from vdexserver.lom.check.paths import CheckedPath, NewPath, Step
from vdexserver.lom.check.purposes import purpose_pair
from vdexserver.lom.check.review import Review
from vdexserver.lom.check.wording import quote
from vdexserver.lom.profile_rules import PURPOSE, TAXON_PATH
from vdexserver.lom.records.fields import Field
from vdexserver.lom.taxonpath import lacks_url
from vdexserver.model.messages import Message
from vdexserver.model.term import Term

CANNOT_BE_WRITTEN = Message(
    "It is not migrated, because a successor is not served here or cannot stand in this place."
)


def plan_replacements(review: Review, path: CheckedPath) -> Message | None:
    """Fill in a path's `replacements`, or else say what stands in the way.

    Real records also list unrelated terms in one path. So each taxon that is not known to be an ancestor
    of the last gets a path of its own, or else stays where it is.
    """
    last = path.last
    if not path.is_certain:
        return Message("It is not migrated while an entry of this path names another term.")
    if not last or len(review.lookup.successors(last.vocabulary, last.term)) != 1:
        return Message("It is not migrated, because the last term of this path has no single successor.")
    ancestors = {step.taxon for step in path.steps if _is_ancestor(step, last)}
    moving = _new_paths(review, path, ancestors)
    if last.taxon not in moving:
        return CANNOT_BE_WRITTEN
    kept = [taxon for taxon in path.taxons if taxon not in moving and taxon not in ancestors]
    # Taxons that nest cannot be parted, and what is left in a whole vocabulary could be a broken path.
    if kept and (path.taxons[0].node.child("taxon") or not last.vocabulary.excerpt):
        lost = quote(kept[0].text_of("id") or kept[0].text_of("entry"))
        return Message("It is not migrated, because {id} would be lost with it.", id=lost)
    path.replacements, path.kept = moving, set(kept)
    return None


def keep_required_purposes(review: Review, paths: Sequence[CheckedPath]) -> dict[CheckedPath, Message]:
    """Call off the migrations that would leave the record without a purpose that it must have."""
    remaining = {path.purpose for path in paths if path.stays}
    for path in paths:
        remaining.update(new.purpose for new in path.replacements.values())
    endangered = _required_purposes(review) - remaining
    obstacles = {}
    for path in paths:
        if path.purpose in endangered:
            path.replacements = {}
            obstacles[path] = Message(
                "It is not migrated, because the successor has another purpose, and {profile} requires "
                "a term under {purpose}. Add one first.",
                profile=review.profile.name,
                purpose=quote(path.purpose),
            )
    return obstacles


def _required_purposes(review: Review) -> set[str | None]:
    rules = [
        rule for rule in review.profile.rules if rule.element == PURPOSE and rule.obligation == "required"
    ]
    return {rule.value for rule in rules if holds(review, rule.when, review.record.root)}


def _is_ancestor(step: Step, last: Step) -> bool:
    """Tell whether a taxon only says where the last one stands.

    A retired term has lost its place, so any term with others under it may have stood above it.
    """
    return step.is_above(last) or (last.term.retired and step is not last and bool(step.term.narrower))


def _new_paths(review: Review, old: CheckedPath, ancestors: set[Field]) -> dict[Field, NewPath]:
    """Make the path to each taxon's successor, where it has just one and that can stand in this record."""
    successors = {step: review.lookup.successors(step.vocabulary, step.term) for step in old.steps}
    familiar: set[Term | None] = set()
    for step, its_successors in successors.items():
        familiar |= {step.term, *(successor.term for successor in its_successors)}
    new_paths = {}
    for step, its_successors in successors.items():
        if step.taxon in ancestors or len(its_successors) != 1:
            continue
        if new := _path_to(review, its_successors[0], old.purpose, step, familiar):
            new_paths[step.taxon] = new
    return new_paths


def _path_to(
    review: Review, successor: MappedTerm, old_purpose: str, old: Step, familiar: set[Term | None]
) -> NewPath | None:
    """Make the path to a successor. Of several, the one that passes most `familiar` terms is meant."""
    vocabulary, term = successor.vocabulary, successor.term
    if not (vocabulary and term and term.selectable and serves(vocabulary, TAXON_PATH)):
        return None
    purpose = successor.purpose or old_purpose
    # A cataloguer who made a subject a prerequisite means its successor to be one too.
    is_own_choice = old_purpose not in ("", old.vocabulary.settings.purpose)
    if is_own_choice and not review.lookup.has_taxonomy(old_purpose, beside=vocabulary):
        purpose = old_purpose
    if purpose != old_purpose and not purpose_pair(review, None, purpose):
        return None
    if not review.record.dialect.takes_any_path or lacks_url(
        vocabulary, review.profile, review.lookup.addresses
    ):
        return None
    route = max(vocabulary.paths(term), key=lambda route: len(familiar.intersection(route)), default=(term,))
    return NewPath(vocabulary, route, purpose)
