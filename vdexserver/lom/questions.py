"""Proposals as LOM sees them: by purpose, from the vocabularies that a record's profile takes."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.lom.profile_rules import PURPOSE
from vdexserver.lom.profiles import Profile, get_profile
from vdexserver.model.errors import BadRequest
from vdexserver.model.messages import Message
from vdexserver.model.text import clean, fold, near_matches
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.proposals import Aspect, Proposal, Proposer, aspect_of


class Question(NamedTuple):
    """What a teacher is asked about a lesson: what it is about, for whom, or what it teaches."""

    key: str  # subject, level or goal
    vocabularies: list[Vocabulary]  # those that can answer it
    proposals: list[Proposal]


def questions(
    catalogue: Catalogue, text: str, profile: Profile | None, languages: Sequence[str] = (), most: int = 4
) -> list[Question]:
    """Give the three questions, each with a few proposals from the current vocabularies of the profile."""
    _check_length(catalogue, text)
    vocabularies = _citable(catalogue, _current(catalogue), profile)
    answers = Proposer(catalogue, text, vocabularies, languages=languages).by_aspect(2 * most)
    return [
        Question(
            key=str(aspect),
            vocabularies=[one for one in vocabularies if aspect_of(one) is aspect],
            proposals=_once_each(answers[aspect])[:most],
        )
        for aspect in (Aspect.SUBJECT, Aspect.LEVEL, Aspect.GOAL)
    ]


def propose(
    catalogue: Catalogue,
    text: str,
    vocabulary_ids: Collection[str] = (),
    *,
    purpose: str | None = None,
    profile: str | None = None,
    languages: Sequence[str] = (),
    limit: int = 10,
) -> list[Proposal]:
    """Give the terms that a text is about in one list, best first.

    Without `vocabulary_ids`, they come from every current taxonomy that has the text's language.
    """
    _check_length(catalogue, text)
    named = list(dict.fromkeys(map(catalogue.vocabulary, vocabulary_ids)))
    vocabularies = _citable(
        catalogue, named or _current(catalogue), get_profile(profile, catalogue.settings) if profile else None
    )
    if purpose:
        purpose = _known_purpose(catalogue, purpose)
        vocabularies = [one for one in vocabularies if one.settings.purpose == purpose]
    proposer = Proposer(catalogue, text, vocabularies, languages=languages, are_named=bool(named))
    return proposer.in_one_list(limit)


def _check_length(catalogue: Catalogue, text: str) -> None:
    most = catalogue.settings.max_text_length
    if len(text) > most:
        detail = Message("Shorten the text: it is over {most} characters (max_text_length).", most=most)
        raise BadRequest(detail, code="too-large")


def _current(catalogue: Catalogue) -> list[Vocabulary]:
    return [one for one in catalogue.taxonomies if one not in catalogue.mappings.outdated]


def _citable(
    catalogue: Catalogue, vocabularies: list[Vocabulary], profile: Profile | None
) -> list[Vocabulary]:
    """Leave out what was made for a profile with other taxonomies. A profile that names none takes any."""
    taken = _sources_of(profile) if profile else set()

    def is_citable(vocabulary: Vocabulary) -> bool:
        at_home_with = _sources_of(get_profile(vocabulary.settings.profile, catalogue.settings))
        return not at_home_with or vocabulary.source in taken or not taken.isdisjoint(at_home_with)

    return list(filter(is_citable, vocabularies)) if taken else vocabularies


def _sources_of(profile: Profile) -> set[str]:
    return {source for sources in profile.taxonomies.values() for source in sources}


def _known_purpose(catalogue: Catalogue, purpose: str) -> str:
    """Refuse a mistyped purpose, which would otherwise look like a text that no term fits."""
    known = {one.settings.purpose for one in catalogue.taxonomies if one.settings.purpose}
    for vocabulary in catalogue.vocabularies.values():
        if PURPOSE in vocabulary.settings.elements:
            known.update(map(vocabulary.value, vocabulary.terms.values()))
    for spelling in (purpose, clean(purpose).lower()):
        if spelling in known:
            return spelling
    detail = Message(
        "There is no purpose {purpose!r}. The purposes are {known}.",
        purpose=purpose[:100],
        known=", ".join(sorted(known)),
    )
    raise BadRequest(detail, suggestions=near_matches(purpose[:100], known, cutoff=60))


def _once_each(proposals: list[Proposal]) -> list[Proposal]:
    """Keep the first of the proposals that read alike, such as one subject from two lists."""
    by_caption: dict[str, Proposal] = {}
    for proposal in proposals:
        caption, _ = proposal.vocabulary.caption(proposal.term, proposal.vocabulary.default_language)
        by_caption.setdefault(fold(caption), proposal)
    return list(by_caption.values())
