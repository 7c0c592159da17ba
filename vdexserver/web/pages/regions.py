"""Names for the region codes of the Árbol curricular.

Its files give only codes, and not those of ISO 3166-2. The names are model-labelled, from the codes and the
subjects that carry them, so a page shows each beside its code. Nothing tells what IS stands for.
"""

from vdexserver.model.vocabulary import Vocabulary

_SPANISH_MINISTRY = "MEC"
_SPANISH_REGIONS = {
    "AN": "Andalucía",
    "AR": "Aragón",
    "AS": "Asturias",
    "CB": "Cantabria",
    "CL": "Castilla y León",
    "CM": "Castilla-La Mancha",
    "CT": "Cataluña",
    "CV": "Comunidad Valenciana",
    "EU": "Euskadi",
    "EX": "Extremadura",
    "IB": "Islas Baleares",
    "IC": "Islas Canarias",
    "LR": "La Rioja",
    "MA": "Madrid",
    "MU": "Murcia",
    "NA": "Navarra",
}


def region_name(code: str, vocabulary: Vocabulary) -> str | None:
    return _SPANISH_REGIONS.get(code) if vocabulary.description.national_scope == _SPANISH_MINISTRY else None
