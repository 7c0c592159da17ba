"""`vdexserver classify`."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import click

from vdexserver.catalogue.loader import load_catalogue
from vdexserver.cli import reports
from vdexserver.cli.options import with_settings
from vdexserver.config.settings import Settings
from vdexserver.lom.choices import parse_choice, routed
from vdexserver.lom.classify import classify_path
from vdexserver.lom.classify.classifier import Changes
from vdexserver.lom.classify.draft import Draft
from vdexserver.lom.classify.filling import left_to_ask
from vdexserver.lom.pick_lists import offered_values
from vdexserver.model.errors import BadRequest
from vdexserver.model.text import printable

_MOST_TOKENS = 4


@click.command("classify")
@click.argument("path", required=False, type=click.Path(exists=True, path_type=Path))
@click.option("--new", is_flag=True, help="Make a record by itself, without PATH.")
@click.option(
    "--term",
    "terms",
    metavar="VOCABULARY:ID",
    multiple=True,
    help="A term to write in, such as etb-lre:790. Repeatable.",
)
@click.argument("more_terms", metavar="[VOCABULARY:ID]...", nargs=-1)
@click.option(
    "--via",
    metavar="ID",
    multiple=True,
    help="Take the path through this term, for each term that has one. Repeatable.",
)
@click.option(
    "--set",
    "assignments",
    metavar="ELEMENT=VALUE",
    multiple=True,
    help="Write an element in place of what is there, such as 1.2=Volcanoes. Repeatable.",
)
@click.option("--output", required=True, type=click.Path(path_type=Path), help="Where to write the copy.")
@reports.profile_option
@with_settings
def command(
    settings: Settings,
    *,
    path: Path | None,
    new: bool,
    terms: tuple[str, ...],
    more_terms: tuple[str, ...],
    via: tuple[str, ...],
    assignments: tuple[str, ...],
    output: Path,
    profile: str | None,
) -> None:
    """Write a copy of a LOM record or a package, with terms added as classifications.

    A package without a record gets one, in the profile of the first term. A term that the record already
    has is not added again. The last lines say whether the record is valid, and what it still lacks.
    """
    if new == bool(path):
        raise click.UsageError("Give either PATH, or --new for a record by itself.")
    if not terms and not assignments:
        raise click.UsageError("Missing option '--term' or '--set'.")
    choices, values = [parse_choice(term) for term in terms + more_terms], _values(assignments)
    catalogue = load_catalogue(settings)
    for problem in catalogue.problems:
        click.echo(f"Classifying without this vocabulary file: {problem}", err=True)
    choices = routed(catalogue, choices, via)
    draft, changes = classify_path(catalogue, path, output, choices, profile, values=values)
    for line in _changes(draft, changes):
        click.echo(printable(line))
    paths_added = sum(finding.code == "classified" for finding in changes.added)
    for line in (f"Paths added: {paths_added}, in {output}.", *_verdict(draft)):
        click.echo(printable(line), err=True)


def _values(assignments: Sequence[str]) -> dict[str, list[str]]:
    values: dict[str, list[str]] = {}
    for assignment in assignments:
        number, sign, value = assignment.partition("=")
        if not sign:
            raise BadRequest(f"{assignment[:80]!r} sets nothing. Write ELEMENT=VALUE, such as 1.2=Volcanoes.")
        values.setdefault(number.strip(), []).append(value)
    return values


def _changes(draft: Draft, changes: Changes) -> Iterator[str]:
    """Give a line for each change, and under a new term the path that it got."""
    routes = {}
    for vocabulary, terms, *_ in draft.paths:
        language = vocabulary.language_for([draft.language] if draft.language else [])
        captions = (f"{vocabulary.caption(term, language)[0]} [{term.id}]" for term in terms)
        routes[" > ".join(map(vocabulary.value, terms))] = " > ".join(captions)
    if not draft.material.own:
        yield f"{draft.material.file}: Made a record in {draft.profile.name}."
    for findings in changes:
        for finding in findings:
            place = f"{finding.file}:{finding.line}" if draft.material.own else finding.file
            yield f"{place}: {finding.message}"
            if finding.code == "classified" and finding.fix in routes:
                yield f"  {routes[finding.fix]}"


def _verdict(draft: Draft) -> Iterator[str]:
    """Say whether the record is valid, and else how to make it so."""
    if not draft.gaps.errors:
        yield f"The record is valid in {draft.profile.name}."
        return
    yield f"The record is not yet valid in {draft.profile.name}:"
    for number in left_to_ask(draft):
        element = draft.profile.elements[number]
        tokens = [value["value"] for value in offered_values(draft.review, element, ())]
        examples = ", ".join(tokens[:_MOST_TOKENS] + ["…"] * (len(tokens) > _MOST_TOKENS))
        yield f"  --set {number}=…  {element.name}" + (f" ({examples})" if tokens else "")
    for purpose in draft.gaps.purposes():
        yield f"  --term …  a term for the purpose {purpose!r}"
    for error in draft.gaps.other_errors():
        yield f"  {error.message}" + (" `vdexserver repair` mends this." if error.fix else "")
