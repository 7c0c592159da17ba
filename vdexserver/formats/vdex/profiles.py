"""The five VDEX profiles, and what each forbids."""

from typing import Literal

NAMESPACE = "http://www.imsglobal.org/xsd/imsvdex_v1p0"
# For what VDEX cannot say. The schemas allow foreign attributes without a declaration.
OWN_NAMESPACE = "urn:vdexserver:metadata"

Feature = Literal[
    "nested terms",
    "relationships",
    "media descriptors",
    "terms without a caption",
    "captions in several languages",
    "orderSignificant on a term",
    "isRegistered",
]

FORBIDDEN: dict[str, frozenset[Feature]] = {
    "lax": frozenset(),
    "hierarchicalTokenTerms": frozenset({"relationships", "media descriptors"}),
    "flatTokenTerms": frozenset(
        {"nested terms", "relationships", "media descriptors", "orderSignificant on a term"}
    ),
    "thesaurus": frozenset({"nested terms", "terms without a caption", "orderSignificant on a term"}),
    "glossaryOrDictionary": frozenset(
        {
            "nested terms",
            "terms without a caption",
            "captions in several languages",
            "orderSignificant on a term",
            "isRegistered",
        }
    ),
}
