"""Whether the taxons of a path run from a top term down, each under the one before."""

from collections.abc import Sequence
from itertools import pairwise

from vdexserver.lom.check.paths import Step
from vdexserver.lom.check.review import Fix, Review
from vdexserver.lom.check.wording import choices, first_few, quote
from vdexserver.lom.taxonpath import as_taxon
from vdexserver.model.messages import Message, sentences
from vdexserver.model.term import Path
from vdexserver.model.vocabulary import MAX_PATHS

_MOST_ROUTES = 3


def check_chain(review: Review, steps: Sequence[Step], language: str | None, *, mendable: bool) -> None:
    """Report a break in the path, and the ancestors that it lacks. A fix writes those in `language`."""
    vocabulary, severities = steps[-1].vocabulary, review.profile.severities
    terms = tuple(step.term for step in steps)
    if terms in vocabulary.paths(terms[-1]):
        return
    paths = vocabulary.paths(terms[-1], set(terms) if len(terms) > 1 else ())
    fillings = _closest_fillings(paths, terms)
    if not fillings:
        _report_break(review, steps)
        return
    for index, step in enumerate(steps):
        options = list(dict.fromkeys(gaps[index] for gaps in fillings))
        severity = severities.skipped_ancestor if index else severities.path_below_root
        if options == [()] or severity is None:
            continue
        if vocabulary.excerpt:
            _report_excerpt(review, step)
            return
        is_sure = mendable and len(options) == 1 and len(paths) <= MAX_PATHS
        fix = _insertion(review, step, options[0], language) if is_sure else None
        review.report(severity, "broken-path", step.taxon, _describe_gap(terms, index, options), fix)


def check_descent(review: Review, steps: Sequence[Step]) -> None:
    """Check the known taxons of a path that has unknown ones, which may stand for any missing ancestor."""
    if not all(high.is_above(low) for high, low in pairwise(steps)):
        _report_break(review, steps)


def _closest_fillings(paths: list[Path], terms: Path) -> list[list[Path]]:
    """List the ways to complete the terms to one of the paths, each as what goes before each term."""
    candidates = (_gaps(path, terms) for path in paths)
    fillings = [gaps for gaps in candidates if gaps is not None]
    # Where a taxon can stand right under the one before, no detour between them was meant.
    for index in range(len(terms)):
        fillings = [gaps for gaps in fillings if not gaps[index]] or fillings
    return fillings


def _gaps(path: Path, terms: Path) -> list[Path] | None:
    """List what the path has before each of the terms. None if it does not have them in this order."""
    position = {term: index for index, term in enumerate(path)}
    indexes = [-1, *(position.get(term, -1) for term in terms)]
    if any(later <= earlier for earlier, later in pairwise(indexes)):
        return None
    return [path[earlier + 1 : later] for earlier, later in pairwise(indexes)]


def _describe_gap(terms: Path, index: int, options: list[Path]) -> Message:
    term = quote(terms[index].id)
    if index:
        fault = Message("{id} does not stand right under {above}.", id=term, above=quote(terms[index - 1].id))
    else:
        fault = Message("The path starts below the top, at {id}.", id=term)
    routes = [_route(option) for option in options]
    named = choices(routes) if len(routes) <= _MOST_ROUTES else first_few(routes)
    return sentences(fault, Message("Put {routes} before it.", routes=named))


def _report_break(review: Review, steps: Sequence[Step]) -> None:
    vocabulary = steps[-1].vocabulary
    stray = next((low for high, low in pairwise(steps) if not high.is_above(low)), steps[-1])
    if vocabulary.excerpt:
        _report_excerpt(review, stray)
        return
    message = Message(
        "{id} does not lie under the taxons before it; its path is {route}. "
        "Correct the id, or give the term a taxonPath of its own.",
        id=quote(stray.term.id),
        route=_route(vocabulary.first_path(stray.term)),
    )
    review.report("error", "broken-path", stray.taxon, message)


def _report_excerpt(review: Review, step: Step) -> None:
    vocabulary = step.vocabulary
    doubt = Message(
        "The excerpt of {vocabulary} cannot show that {id} stands here.",
        vocabulary=vocabulary.id,
        id=quote(step.term.id),
    )
    review.report("info", "not-checked", step.taxon, sentences(doubt, vocabulary.how_to_complete))


def _insertion(review: Review, step: Step, ancestors: Path, language: str | None) -> Fix:
    taxons = [as_taxon(step.vocabulary, term, step.vocabulary.language(language)) for term in ancestors]
    binding = review.record.binding
    return Fix(_route(ancestors), lambda editor: editor.add_taxons(step.taxon, taxons, binding))


def _route(path: Path) -> str:
    return " > ".join(term.id for term in path)
