"""The JSON of proposed terms."""

from collections.abc import Sequence

from vdexserver.answers.hits import hits_json
from vdexserver.answers.lists import Json, list_json
from vdexserver.answers.terms import TermWriter
from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.model.addresses import Addresses
from vdexserver.proposals import Proposal


def proposals_json(
    proposals: Sequence[Proposal],
    limit: int,
    languages: Sequence[str],
    addresses: Addresses,
    catalogue: Catalogue,
) -> Json:
    """Write a list of proposals: each as a hit, with its fitting path, its purpose and its reasons."""
    items = hits_json([proposal.hit for proposal in proposals], languages, addresses, catalogue)
    for item, proposal in zip(items, proposals, strict=True):
        vocabulary = proposal.vocabulary
        if proposal.path != vocabulary.first_path(proposal.term):
            writer = TermWriter(vocabulary, languages, addresses, catalogue)
            item["path"] = [writer.ref(step) for step in proposal.path]
        item["purpose"] = vocabulary.settings.purpose
        item["evidence"] = list(proposal.evidence)
        if proposal.like:
            item["like"] = [resource._asdict() for resource in proposal.like]
    return list_json(items, len(items), 0, limit)
