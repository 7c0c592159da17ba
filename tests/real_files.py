"""Where the tests and the benchmarks find real files, which belong to others and are not in the project."""

from pathlib import Path

_CHECKOUT = Path(__file__).resolve().parents[1]
SHARED = _CHECKOUT.parent / "shared"
# The folders of ../shared/data that `vdexserver fetch all` brings too, each with its place there.
FETCHED = {
    "agrega": "agrega",
    "edustandaard": "edustandaard",
    "edurep/mapping": "edustandaard/mapping",
    "slo": "slo",
    "slo-fo": "slo-fo",
}


def real_folder(name):
    """Give a folder of ../shared/data, or where that is absent the place to which `fetch` brings it."""
    shared = SHARED / "data" / name
    if shared.exists() or name not in FETCHED:
        return shared
    return _CHECKOUT / "vocabularies" / FETCHED[name]


def how_to_get(name):
    """Say what to do about an absent folder."""
    if name in FETCHED:
        return f"The official files ({name}) are not here. Run `vdexserver fetch all` in the checkout."
    return f"The real files are not in ../shared/data/{name}. docs/architecture.md says where they come from."
