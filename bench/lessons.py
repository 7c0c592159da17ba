"""Lessons: how fast a package is read, and how often its subject and its level are proposed first.

A model wrote and labelled the lessons in bench/queries/lessons, and the word lists too, which flatters the
figures. `--misses` shows what goes wrong on those that may be tuned on.
"""

import io
import re
import sys
import tempfile
import time
import tomllib
import tracemalloc
import zipfile
from collections.abc import Sequence
from html import escape
from pathlib import Path
from typing import Any

from bench.harness import required, verdict
from vdexserver.catalogue.loader import load_catalogue
from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.config.settings import Settings, load_settings
from vdexserver.lom.classify.lesson import lesson_at
from vdexserver.lom.profiles import get_profile
from vdexserver.lom.questions import Question, questions

LESSONS = Path(__file__).parent / "queries/lessons"
OFFICIAL = ("agrega", "edustandaard", "edurep/mapping", "slo", "slo-fo")
PROFILES = {"es": "lom-es", "nl": "nl-lom"}

Table = dict[str, Any]


def read_table(name: str) -> Table:
    return tomllib.loads((LESSONS / f"{name}.toml").read_text(encoding="utf-8"))


def packaged(title: str, pages: Sequence[str], filling: Table) -> bytes:
    """Zip pages as an authoring tool does: each with the menu and the licence, and with a poor record."""
    titles = [escape(page.strip().partition("\n")[0]) for page in pages]
    menu = "".join(f'<li><a href="{at}.html">{name}</a></li>' for at, name in enumerate(titles[:200]))
    items = "".join(
        f'<item identifierref="r{at}"><title>{name}</title></item>' for at, name in enumerate(titles)
    )
    resources = "".join(f'<resource identifier="r{at}" href="{at}.html"/>' for at in range(len(pages)))
    record = (
        f'<lom xmlns="http://ltsc.ieee.org/xsd/LOM"><general><title><string>{escape(title)}</string></title>'
        f"<description><string>{filling['description']}</string></description></general></lom>"
    )
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(
            "imsmanifest.xml",
            f"<manifest><metadata>{record}</metadata><organizations><organization><title>{escape(title)}</title>"
            f"{items}</organization></organizations><resources>{resources}</resources></manifest>",
        )
        for at, page in enumerate(pages):
            lines = "".join(f"<div><p>{escape(line)}</p></div>" for line in page.strip().splitlines())
            archive.writestr(
                f"{at}.html", f"<html lang=en><ul>{menu}</ul>{lines}<p>{filling['footer']}</html>"
            )
    return content.getvalue()


def first_path(question: Question, language: str) -> str:
    """Write the path of a question's first proposal. It is empty if there is none."""
    captions = (
        one.vocabulary.caption(step, language)[0] for one in question.proposals[:1] for step in one.path
    )
    return " > ".join(captions)


def report_answers(catalogue: Catalogue, name: str, *, show_misses: bool) -> None:
    subjects, levels, no_levels = [], [], []
    for case in read_table(name)["lessons"]:
        language = case["language"]
        filling = read_table("filling")[language]
        pages = [case["pages"][0], filling["pages"][0], *case["pages"][1:], *filling["pages"][1:]]
        lesson = lesson_at(packaged(case["title"], pages, filling), catalogue.settings)
        asked = questions(
            catalogue, lesson.text, get_profile(PROFILES[language]), [lesson.language or language]
        )
        subject, level = (first_path(question, language) for question in asked[:2])
        has_subject = bool(re.search(case["subject"], subject, re.IGNORECASE))
        has_level = bool(re.search(case.get("level", "^$"), level, re.IGNORECASE))
        subjects.append(has_subject)
        (levels if "level" in case else no_levels).append(has_level)
        if show_misses and not (has_subject and has_level):
            print(f"{case['title']}: {subject} | {level}", file=sys.stderr)
    counts = (f"{sum(right)} of {len(right)}" for right in (subjects, levels, no_levels))
    print(f"| {name.replace('_', ' ').capitalize()} | {' | '.join(counts)} |")


def reading_cost(page_count: int) -> tuple[float, float]:
    """Give the CPU seconds and the megabytes that reading takes. Each page has about 1,500 words."""
    filling = read_table("filling")["es"]
    lines = [line for page in filling["pages"] for line in page.splitlines()] * 5
    pages = ["\n".join(f"{line} {page}.{at}" for at, line in enumerate(lines)) for page in range(page_count)]
    package, settings = packaged("Curso largo", pages, filling), Settings()
    started = time.process_time()
    lesson_at(package, settings)
    seconds = time.process_time() - started
    tracemalloc.start()
    lesson_at(package, settings)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return seconds, peak / 2**20


def report_reading() -> None:
    seconds, memory = reading_cost(200)
    print(f"a package of 200 pages: {seconds:.2f} s (2: {verdict(seconds < 2)}), {memory:.1f} MB")
    seconds, more = reading_cost(2000)
    growth = more / memory
    print(f"2,000 pages: {seconds:.2f} s, {growth:.2f} x the memory (1.5: {verdict(growth <= 1.5)})")


def main() -> None:
    show_misses = "--misses" in sys.argv
    if not show_misses:
        report_reading()
    with tempfile.TemporaryDirectory() as cache:
        catalogue = load_catalogue(load_settings(data_dirs=list(map(required, OFFICIAL)), cache_dir=cache))
        print("| Lessons | Right subject first | Stated level first | No level where none is stated |")
        print("|---|--:|--:|--:|")
        report_answers(catalogue, "worked_on", show_misses=show_misses)
        if not show_misses:
            report_answers(catalogue, "held_out", show_misses=False)


if __name__ == "__main__":
    main()
