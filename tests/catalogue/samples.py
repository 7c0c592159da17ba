"""Small SKOS files, mapping tables and lists in SLO's form."""

import json

HOME = "http://purl.edustandaard.nl/"
FRAMEWORK = HOME + "begrippenkader"
PREFIXES = "@prefix skos: <http://www.w3.org/2004/02/skos/core#> .\n"

_HEADER = (
    "lom.classification.purpose;vocabulaire.identifier;term.identifier;"
    "obk.begrip.identifier;obk.begrip.aanduiding;obk.begrip.purpose\n"
)


def scheme(name, *captions, language="en"):
    """Turtle for https://ex.org/<name>, whose concepts are /c1, /c2, … with the notations 01, 02, …"""
    uri = f"https://ex.org/{name}"
    lines = [f"<{uri}> a skos:ConceptScheme ."]
    for number, caption in enumerate(captions, 1):
        lines.append(
            f"<{uri}/c{number}> a skos:Concept; skos:inScheme <{uri}>; "
            f'skos:notation "0{number}"; skos:prefLabel "{caption}"@{language} .'
        )
    return PREFIXES + "\n".join(lines) + "\n"


def mapping_table(old_vocabulary, *rows, purpose="discipline"):
    """Each row is an old identifier, a new one and its caption."""
    return _HEADER + "".join(f"{purpose};{old_vocabulary};{';'.join(row)};{purpose}\n" for row in rows)


def slo_goals(folder="slo/kerndoelen", goal="Tellen"):
    lists = {
        "vakleergebieden": [{"id": "v", "title": "Rekenen", "kerndoel_domein_id": ["d"]}],
        "domeinen": [{"id": "d", "title": "Getallen", "kerndoel_id": ["k"]}],
        "kerndoelen": [{"id": "k", "title": goal}],
        "deprecated": [],
    }
    return {f"{folder}/{name}.json": json.dumps(items) for name, items in lists.items()}
