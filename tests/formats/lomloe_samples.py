"""A LOMLOE file of full size, in the shape and proportions of eXeLearning's, with made-up words."""

import itertools
import json
import random

YEARS = {
    "Educación Infantil": ["Primer ciclo (0-3 años)", "Segundo ciclo (3-6 años)"],
    "Educación Primaria": [f"{year}º Primaria" for year in range(1, 7)],
    "ESO": [f"{year}º ESO" for year in range(1, 5)],
    "Bachillerato": ["1º Bachillerato", "2º Bachillerato"],
}
SUBJECTS, COMPETENCES, CRITERIA, BLOCKS, HEADINGS, SABERES = 20, 7, 3, 5, 3, 3
FRACTIONS = "Fracciones al repartir una tarta."

_SYLLABLES = [consonant + vowel for consonant in "bcdlmnprst" for vowel in "aeió"]
_WORDS = random.Random(0).sample(list(map("".join, itertools.product(_SYLLABLES, repeat=3))), 9000)
_WEIGHTS = list(itertools.accumulate(1 / rank for rank in range(1, len(_WORDS) + 1)))


def full_size_curriculum():
    """The two years of a cycle have the same texts. Each year's first saber is FRACTIONS."""
    stages = {}
    for stage, years in YEARS.items():
        stages[stage] = {}
        for index, year in enumerate(years):
            chance = random.Random(f"{stage} {index // 2}")
            tag = f"ES-{stage.split()[-1][:3].upper()}{index + 1}"
            subjects = {f"M{number}": _subject(f"{tag}-M{number}", chance) for number in range(SUBJECTS)}
            first_block = next(iter(subjects["M0"]["saberes_basicos"]["bloques"].values()))
            first_block[0]["subtitulo_nivel_2"] = FRACTIONS
            stages[stage][year] = subjects
    return json.dumps(stages, ensure_ascii=False, indent=2).encode()


def _subject(tag, chance):
    def text(length):
        return " ".join(chance.choices(_WORDS, cum_weights=_WEIGHTS, k=length)).capitalize()

    competences = {}
    for number in range(COMPETENCES):
        code = f"{tag}-CE{number}"
        criteria = [
            {"codigo": f"{code}-CR{each}", "descripcion": text(28), "competencias_clave": ["CCL1", "STEM2"]}
            for each in range(CRITERIA)
        ]
        competences[code] = {
            "descripcion": text(40),
            "explicacion_bloque_competencial": text(180),
            "criterios_evaluacion": criteria,
        }
    blocks = {}
    for number in range(BLOCKS):
        headings = [f"{each + 1}. {text(3)}." for each in range(HEADINGS)] * SABERES
        blocks[f"{'ABCDE'[number]}. {text(4)}"] = [
            {
                "nombre": f"{tag}-SB{number}-{each}",
                "subtitulo_nivel_1": heading,
                "subtitulo_nivel_2": text(16),
            }
            for each, heading in enumerate(headings)
        ]
    return {
        "denominacion": text(3),
        "competencias_especificas": competences,
        "saberes_basicos": {"bloques": blocks},
    }
