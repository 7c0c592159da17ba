"""The JSON of a term's taxonPaths."""

from collections.abc import Sequence

from vdexserver.answers.lists import Json
from vdexserver.config.settings import Settings
from vdexserver.lom.bindings import get_binding
from vdexserver.lom.profiles import get_profile
from vdexserver.lom.taxonpath import FoundPaths, as_taxon_path, cite_source
from vdexserver.model.addresses import Addresses
from vdexserver.model.vocabulary import Vocabulary


def taxonpath_json(
    vocabulary: Vocabulary,
    found: FoundPaths,
    profile_id: str | None,
    binding_id: str | None,
    languages: Sequence[str],
    addresses: Addresses,
    *,
    settings: Settings | None = None,
    one_root: bool = False,
) -> Json:
    """Write paths as JSON, with their XML.

    With `one_root`, several taxonPaths come inside a `classification`, so that `xml` is a document.
    """
    profile = get_profile(profile_id or vocabulary.settings.profile, settings)
    binding = get_binding(binding_id)
    language = vocabulary.language_for(languages)
    source = cite_source(vocabulary, profile, language, addresses)
    paths = [as_taxon_path(vocabulary, path, source, language) for path in found.paths]
    wrap = one_root and len(paths) > 1
    return {
        "source": source[0],
        "purpose": vocabulary.settings.purpose,
        "paths": [[{"id": taxon.id, "entry": taxon.entry} for taxon in path.taxons] for path in paths],
        "truncated": found.truncated,
        "xml": binding.document(
            [binding.classification(None, paths)] if wrap else map(binding.taxon_path, paths)
        ),
    }
