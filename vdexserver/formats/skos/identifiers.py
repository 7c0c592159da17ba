"""The identifiers that SKOS concepts get, before any `term_id` setting applies."""

from collections import Counter

from vdexserver.formats.reporting import Reporter
from vdexserver.formats.skos import names
from vdexserver.formats.skos.statements import BLANK, Resource, Statements, as_written
from vdexserver.model.text import words


def is_written_by_us(statements: Statements, concepts: list[Resource]) -> bool:
    return any(statements.has(concept, names.OWN_POSITION) for concept in concepts)


def identify(statements: Statements, concepts: list[Resource], report: Reporter) -> dict[Resource, str]:
    """Call each concept by its IRI. In a file that we wrote, it keeps the identifier that records cite."""
    is_ours = is_written_by_us(statements, concepts)
    blanks = [concept for concept in concepts if concept.startswith(BLANK)]
    identifiers = {concept: report.text(as_written(concept)) for concept in concepts}
    codes = _own_codes(statements, concepts if is_ours else blanks, report)
    identifiers.update(codes)
    taken = set(identifiers.values())
    for concept, identifier in identifiers.items():
        if concept not in codes and (concept.startswith(BLANK) or not identifier):
            identifiers[concept] = _from_label(statements, concept, taken, report)
    for identifier, count in Counter(identifiers.values()).items():
        if count > 1:
            message = f"{count} concepts would be {identifier!r}. Give each a full URI."
            report.add("error", "duplicate-identifier", message)
    return identifiers


def cited_source(statements: Statements, concepts: list[Resource]) -> str | None:
    """Give the dcterms:source that most concepts name, if all their URIs begin with it, as Edurep's do."""
    counts: Counter[str] = Counter()
    for concept in concepts:
        for value in statements.values(concept, names.SOURCE):
            counts[value if isinstance(value, str) else value.text.strip()] += 1
    for source, count in counts.most_common():
        if source and count * 2 >= len(concepts) and all(uri.startswith(source) for uri in concepts):
            return source
    return None


def _own_codes(statements: Statements, concepts: list[Resource], report: Reporter) -> dict[Resource, str]:
    """Give the concepts their stated identifier or their one notation, where no other has the same."""
    codes = {}
    for concept in concepts:
        texts = statements.texts(concept, names.OWN_IDENTIFIER) or statements.texts(concept, names.NOTATION)
        if len(texts) == 1:
            codes[concept] = report.text(texts[0])
    counts = Counter(codes.values())
    return {concept: code for concept, code in codes.items() if code and counts[code] == 1}


def _from_label(statements: Statements, concept: Resource, taken: set[str], report: Reporter) -> str:
    label = min(statements.texts(concept, *names.TITLES), default="")
    plain = "-".join(words(label)) or "concept"
    name = f"{plain}-{len(taken)}" if plain in taken else plain
    taken.add(name)
    message = (
        f"A concept has neither URI nor notation, and is called {name!r}. Give it one before records cite it."
    )
    report.add("warning", "made-identifier", message)
    return name
