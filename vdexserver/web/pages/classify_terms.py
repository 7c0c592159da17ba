"""The terms that the classify page lists under each of its questions."""

from collections.abc import Sequence
from typing import NamedTuple

from vdexserver.lom.choices import Choice
from vdexserver.lom.classify.draft import Draft
from vdexserver.lom.questions import questions
from vdexserver.model.errors import BadRequest
from vdexserver.model.term import Path, Term
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.proposals import Proposal
from vdexserver.web.pages.page import Page


class TermGroup(NamedTuple):
    """The terms under one question: those proposed, and those that the visitor searched for."""

    key: str
    vocabularies: list[Vocabulary]
    proposals: list[Proposal]
    added: list[tuple[Vocabulary, Path]]
    is_answered: bool = False  # whether the record has all that was proposed


def term_groups(page: Page, draft: Draft, choices: Sequence[Choice]) -> list[TermGroup]:
    """Sort the proposals and the other ticked terms by question. The last group takes any term."""
    groups = _proposed_groups(page, draft)
    proposed = {(proposal.vocabulary, proposal.term) for group in groups for proposal in group.proposals}
    other = TermGroup("other", vocabularies=[], proposals=[], added=[])
    ticked = served_terms(page, choices)
    fitter = draft.path_fitter(ticked)
    for vocabulary, term in ticked:
        if (vocabulary, term) not in proposed:
            group = next((group for group in groups if vocabulary in group.vocabularies), other)
            group.added.append((vocabulary, fitter.path(vocabulary, term)))
    return [*groups, other]


def _proposed_groups(page: Page, draft: Draft) -> list[TermGroup]:
    """Give a group for each question that some vocabulary answers, without what the record has."""
    groups = []
    asked = questions(page.catalogue, draft.lesson.text, draft.profile, page.languages)
    for key, vocabularies, proposals in asked:
        if vocabularies:
            new = [proposal for proposal in proposals if not _is_present(draft, proposal)]
            groups.append(
                TermGroup(key, vocabularies, new, added=[], is_answered=bool(proposals and not new))
            )
    return groups


def _is_present(draft: Draft, proposal: Proposal) -> bool:
    try:
        return draft.classifier.has_term(proposal.vocabulary, proposal.term)
    except BadRequest:
        return False  # The record cannot cite it, and ticking it will say why.


def served_terms(page: Page, choices: Sequence[Choice]) -> list[tuple[Vocabulary, Term]]:
    """Find the ticked terms. One that is no longer served is left out."""
    terms = []
    for choice in choices[: page.catalogue.settings.max_classification_terms]:
        vocabulary = page.catalogue.vocabularies.get(choice.vocabulary)
        if vocabulary and (term := vocabulary.find(choice.id)):
            terms.append((vocabulary, term))
    return terms
