"""The JSON of a vocabulary."""

from collections.abc import Sequence

from vdexserver.answers.lists import Json
from vdexserver.model.addresses import Addresses
from vdexserver.model.languages import choose_language
from vdexserver.model.vocabulary import Vocabulary


def vocabulary_json(vocabulary: Vocabulary, languages: Sequence[str], addresses: Addresses) -> Json:
    """Write a vocabulary's name, settings and size, without its terms."""
    settings = vocabulary.settings
    return {
        "id": vocabulary.id,
        "name": vocabulary.name(choose_language(languages, vocabulary.names) or vocabulary.default_language),
        "source": addresses.source(vocabulary),
        "aliases": list(settings.aliases),
        "url": addresses.vocabulary_url(vocabulary),
        "languages": list(vocabulary.languages),
        "default_language": vocabulary.default_language,
        "profile_type": vocabulary.profile_type,
        "profile": settings.profile,
        "elements": list(settings.elements),
        "purpose": settings.purpose,
        "status": settings.status,
        "term_count": len(vocabulary.terms),
        "files": [file.name for file in vocabulary.files],
        "bundled": vocabulary.bundled,
        "excerpt": vocabulary.excerpt,
    }
