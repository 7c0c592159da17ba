"""Whether the taxons of a path run from a top term down, each under the one before."""

from collections.abc import Sequence
from itertools import pairwise

from vdexserver.lom.check.captions import Step
from vdexserver.lom.check.review import Fix, Review, quote
from vdexserver.lom.taxonpath import as_taxon
from vdexserver.model.term import Path
from vdexserver.model.vocabulary import MAX_PATHS, Vocabulary


def check_chain(review: Review, steps: Sequence[Step], language: str | None, *, mendable: bool) -> None:
    """`language` is that in which to write the entries of ancestors."""
    vocabulary, severities = steps[-1].vocabulary, review.profile.severities
    terms = tuple(step.term for step in steps)
    if terms in vocabulary.paths(terms[-1]):
        return
    through = vocabulary.paths(terms[-1], set(terms)) if len(terms) > 1 else vocabulary.paths(terms[-1])
    fillings = [gaps for path in through if (gaps := _gaps(path, terms)) is not None]
    if not fillings:
        _report_break(review, steps)
        return
    # Where a taxon can stand right under the one before, no detour between them was meant.
    for index in range(len(terms)):
        fillings = [gaps for gaps in fillings if not gaps[index]] or fillings
    for index, step in enumerate(steps):
        options = list(dict.fromkeys(gaps[index] for gaps in fillings))
        severity = severities.skipped_ancestor if index else severities.path_below_root
        if options == [()] or severity is None:
            continue
        if vocabulary.excerpt:
            _report_excerpt(review, step)
            return
        ways = " or ".join(_route(each) for each in options[:3]) + (" or others" if len(options) > 3 else "")
        if index:
            fault = f"{quote(step.term.id)} does not stand right under {quote(terms[index - 1].id)}"
        else:
            fault = f"The path starts below the top, at {quote(step.term.id)}"
        sure = mendable and len(options) == 1 and len(through) <= MAX_PATHS
        fix = _insertion(review, step, options[0], language) if sure else None
        review.report(severity, "broken-path", step.taxon, f"{fault}. Before it belongs {ways}.", fix)


def check_descent(review: Review, steps: Sequence[Step]) -> None:
    """For the known taxons of a path that has unknown ones, which may stand for any missing ancestor."""
    if not all(_is_above(low.vocabulary, high, low) for high, low in pairwise(steps)):
        _report_break(review, steps)


def _gaps(path: Path, terms: Path) -> list[Path] | None:
    """What the path has before each of the terms. None if it does not have them in this order."""
    position = {term: index for index, term in enumerate(path)}
    indexes = [-1, *(position.get(term, -1) for term in terms)]
    if any(later <= earlier for earlier, later in pairwise(indexes)):
        return None
    return [path[earlier + 1 : later] for earlier, later in pairwise(indexes)]


def _report_break(review: Review, steps: Sequence[Step]) -> None:
    vocabulary = steps[-1].vocabulary
    stray = next((low for high, low in pairwise(steps) if not _is_above(vocabulary, high, low)), steps[-1])
    if vocabulary.excerpt:
        _report_excerpt(review, stray)
        return
    path = _route(vocabulary.first_path(stray.term))
    message = (
        f"{quote(stray.term.id)} does not lie under the taxons before it; its path is {path}. "
        "Correct the id, or give the term a taxonPath of its own."
    )
    review.report("error", "broken-path", stray.taxon, message)


def _is_above(vocabulary: Vocabulary, high: Step, low: Step) -> bool:
    if high.term in low.term.broader:
        return True
    return high.term is not low.term and bool(vocabulary.hierarchy.paths(low.term, 1, {high.term}))


def _report_excerpt(review: Review, step: Step) -> None:
    vocabulary = step.vocabulary
    message = f"The excerpt of {vocabulary.id} cannot show that {quote(step.term.id)} stands here."
    review.report("info", "not-checked", step.taxon, f"{message} {vocabulary.how_to_complete}")


def _insertion(review: Review, step: Step, ancestors: Path, language: str | None) -> Fix:
    taxons = [as_taxon(step.vocabulary, term, step.vocabulary.language(language)) for term in ancestors]
    binding = review.record.binding
    return Fix(_route(ancestors), lambda editor: editor.add_taxons(step.taxon, taxons, binding))


def _route(path: Path) -> str:
    return " > ".join(term.id for term in path)
