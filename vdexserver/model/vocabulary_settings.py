"""What the settings say about a vocabulary, beyond what its files can."""

from dataclasses import dataclass

STATUSES = ("draft", "final", "withdrawn")


@dataclass(frozen=True, slots=True)
class VocabularySettings:
    """One `[vocabularies.<id>]` table. docs/settings.md explains each key."""

    files: tuple[str, ...] = ()
    identifiers: tuple[str, ...] = ()
    source: str | None = None
    aliases: tuple[str, ...] = ()
    purpose: str | None = None
    profile: str = "ieee"
    default_language: str | None = None
    status: str = "final"
    succeeds: tuple[str, ...] = ()  # the ids of vocabularies that are older, though no term is mapped
    reverse_relationships: bool | None = None  # unset, a family's table decides
    elements: tuple[str, ...] = ()
    top_terms: tuple[str, ...] = ()
    national_scope: str | None = None
    excerpt: bool = False
    term_uri: str = "fragment"
    term_id: str | None = None  # unset, the SKOS file decides
    download: str | None = None

    @property
    def is_family(self) -> bool:
        """Whether the table is for many vocabularies, which each keep their own id."""
        return not self.files and not self.source and any("*" in pattern for pattern in self.identifiers)
