"""The words for a term's status, which no standard fixes."""

from vdexserver.model.text import fold

# How they begin in English, French, Spanish, Dutch and German.
_RETIRED = (
    *("obsol", "deprec", "retir", "withdrawn", "supersed", "replaced", "deleted", "archaic", "inactiv"),
    *("derogad", "eliminad", "sustituid", "vervallen", "verouderd", "ingetrokken", "vervangen", "veraltet"),
)


def means_retired(status: str) -> bool:
    """Tell whether a status, such as "Obsolète" or "DEPRECATED", says that its term is no longer used."""
    return fold(status).strip().startswith(_RETIRED)
