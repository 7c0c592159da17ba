"""The terms that someone chose to classify with, and the paths and purposes that they stand for."""

from collections.abc import Sequence
from typing import NamedTuple

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.lom.profile_rules import PURPOSE
from vdexserver.lom.profiles import Profile
from vdexserver.lom.taxonpath import first_path, refuse_retired
from vdexserver.model.errors import BadRequest, TooLarge
from vdexserver.model.messages import Message
from vdexserver.model.term import Path, Term
from vdexserver.model.vocabulary import Vocabulary

_MOST_SUGGESTIONS = 3


class Choice(NamedTuple):
    vocabulary: str
    id: str
    via: Sequence[str] = ()
    purpose: str | None = None


class ChosenPath(NamedTuple):
    vocabulary: Vocabulary
    terms: Path
    purpose: str | None
    is_exact: bool = False  # whether this very path was asked for, and not just any to its term


def parse_choice(text: str) -> Choice:
    """Read `VOCABULARY:ID`. The id may hold colons of its own, as a URI does."""
    vocabulary, _, term_id = text.partition(":")
    if not vocabulary or not term_id:
        raise BadRequest(
            Message("{text!r} names no term. Write VOCABULARY:ID, such as etb-lre:790.", text=text[:200])
        )
    return Choice(vocabulary, term_id)


def routed(catalogue: Catalogue, choices: Sequence[Choice], via: Sequence[str]) -> list[Choice]:
    """Send each choice through those of `via` that it has a path through. One that serves none is refused."""
    unused = dict.fromkeys(via)
    routes = []
    for choice in choices:
        vocabulary = catalogue.vocabulary(choice.vocabulary)
        term = choosable_term(catalogue, vocabulary, choice.id)
        steps: list[Term] = []
        for name in via:
            step = vocabulary.find(name) or vocabulary.find(name.removeprefix(f"{vocabulary.id}:"))
            if step and vocabulary.hierarchy.paths(term, 1, {*steps, step}):
                steps.append(step)
                unused.pop(name, None)
        routes.append(choice._replace(via=[step.id for step in steps]))
    if unused:
        raise BadRequest(
            Message(
                "None of the terms has a path through {id!r}. Their pages list their paths.",
                id=next(iter(unused))[:200],
            )
        )
    return routes


def check_count(catalogue: Catalogue, choices: Sequence[Choice]) -> None:
    """Refuse an empty list of terms, and one that is too long."""
    most = catalogue.settings.max_classification_terms
    if not choices:
        raise BadRequest(Message("There are no terms to classify with. Give at least one."))
    if len(choices) > most:
        raise TooLarge(
            Message(
                "A classification holds {most} terms at most (max_classification_terms). Send fewer.",
                most=most,
            )
        )


def chosen_paths(catalogue: Catalogue, choices: Sequence[Choice], profile: Profile) -> list[ChosenPath]:
    """Find the path and the purpose of each choice, leaving out those that come a second time."""
    most = catalogue.settings.max_answer_terms
    paths: dict[object, ChosenPath] = {}
    taxons = 0
    for choice in choices:
        vocabulary = catalogue.vocabulary(choice.vocabulary)
        terms = first_path(vocabulary, choosable_term(catalogue, vocabulary, choice.id), choice.via)
        taxons += len(terms)
        if taxons > most:
            raise TooLarge(
                Message("The paths have over {most} taxons (max_answer_terms). Send fewer.", most=most)
            )
        purpose = _purpose(vocabulary, choice, profile)
        # Several files may share a source, and a record could not tell their paths apart.
        identity = (purpose, vocabulary.source or vocabulary.id, *(term.id for term in terms))
        paths.setdefault(identity, ChosenPath(vocabulary, terms, purpose, is_exact=bool(choice.via)))
    return list(paths.values())


def choosable_term(catalogue: Catalogue, vocabulary: Vocabulary, term_id: str) -> Term:
    """Find a term, or the preferred term that it points to. A refusal suggests what to choose instead."""
    if vocabulary.is_pick_list:
        raise BadRequest(
            Message(
                "{vocabulary} holds the values of element {element}, and is no taxonomy.",
                vocabulary=vocabulary.id,
                element=vocabulary.settings.elements[0],
            )
        )
    term = vocabulary.term(term_id)
    if len(term.use) > 1:
        detail = Message("{id!r} is not a preferred term, and stands for several. Choose one.", id=term.id)
        raise BadRequest(detail, suggestions=[preferred.id for preferred in term.use])
    term = term.use[0] if term.use else term
    refuse_retired(vocabulary, term, catalogue.mappings)
    if not term.selectable:
        detail = Message("{id!r} is a heading. Choose a term under it.", id=term.id)
        children = [child.id for child in term.narrower if not child.retired]
        raise BadRequest(detail, suggestions=children[:_MOST_SUGGESTIONS])
    return term


def _purpose(vocabulary: Vocabulary, choice: Choice, profile: Profile) -> str | None:
    purpose = choice.purpose or vocabulary.settings.purpose
    if purpose is None and profile.elements[PURPOSE].obligation == "required":
        raise BadRequest(
            Message(
                "{profile} needs a purpose, and {vocabulary} has none. "
                "Give the term a purpose, or set one for the vocabulary in config.toml.",
                profile=profile.name,
                vocabulary=vocabulary.id,
            )
        )
    return purpose
