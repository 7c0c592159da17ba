"""Small mapping tables and SLO lists in their owners' shapes."""

import json

PURL = "http://purl.edustandaard.nl/"
OBK = PURL + "begrippenkader"
SLO = "https://opendata.slo.nl/curriculum/uuid"
HEADER = (
    "lom.classification.purpose;vocabulaire.identifier;term.identifier;"
    "obk.begrip.identifier;obk.begrip.aanduiding;obk.begrip.purpose"
)


def table(*rows):
    return "\n".join([HEADER, *rows]) + "\n"


TABLE = table(
    "competency;oude_doelen.xml;1;bk:doel-a;Ideeën delen;educational objective",
    "competency;oude_doelen.xml;twee%20delen;doel-a;Ideeën delen;educational objective",
    "competency;oude_doelen.xml;twee%20delen;doel-b;Luisteren;educational objective",
    "discipline;begrippenkader;vak-oud;vak-nieuw;Meetkunde;discipline",
)

KERNDOELEN = {
    "vakleergebieden.json": [
        {"id": "taal", "title": "Taal", "kerndoel_domein_id": ["mondeling"], "kerndoel_id": ["lezen"]}
    ],
    "domeinen.json": [
        {"id": "mondeling", "title": "Mondeling", "kerndoel_id": ["spreken", "luisteren", "elders"]}
    ],
    "kerndoelen.json": [
        {"id": "luisteren", "prefix": "K 10", "title": "De leerling luistert.", "niveau_id": ["po"]},
        {
            "id": "spreken",
            "prefix": "K 9 ",
            "title": "De leerling spreekt\nover ideeën.",
            "kerndoelLabel": "Spreken",
            "description": "Hardop",
            "replaces": ["praten"],
        },
        {"id": "lezen", "prefix": "K 3", "title": "De leerling leest."},
    ],
    "deprecated.json": [
        {"id": "babbelen", "title": "Babbelen", "replacedBy": ["praten"]},
        {"id": "praten", "title": "Praten", "replacedBy": ["spreken"]},
        {
            "id": "gesprek",
            "title": "Gesprek",
            "replacedBy": ["spreken", "luisteren"],
            "kerndoel_id": ["lezen"],
        },
        {"id": "schoonschrift", "title": "Schoonschrift", "replacedBy": []},
    ],
}


def slo_files(lists=KERNDOELEN, folder="slo/kerndoelen"):
    return {f"{folder}/{name}": json.dumps(items, ensure_ascii=False) for name, items in lists.items()}
