"""What a teacher is asked about a lesson: what it is about, for whom, and what it teaches."""

from collections.abc import Sequence
from typing import NamedTuple

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.lom.profiles import Profile
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.proposals import Proposal, propose

_PURPOSES = {
    "subject": ("discipline", "idea", None),
    "level": ("educational level",),
    "goal": ("educational objective", "competency"),
}


class Question(NamedTuple):
    key: str  # subject, level or goal
    vocabularies: list[Vocabulary]  # those that can answer it
    proposals: list[Proposal]


def questions(
    catalogue: Catalogue, text: str, profile: Profile | None, languages: Sequence[str] = (), most: int = 4
) -> list[Question]:
    """Give the three questions, each with a few proposals from the vocabularies that the profile takes."""
    asked = []
    for key, purposes in _PURPOSES.items():
        among = [one for one in catalogue.taxonomies if one.settings.purpose in purposes]
        among = [one for one in among if not profile or one.settings.profile in (profile.id, "ieee")]
        asked.append(Question(key, among, propose(catalogue, text, among, languages, most)))
    return asked
