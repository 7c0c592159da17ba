"""Each taxonPath: its source, and the identifier and entry of each taxon."""

from vdexserver.lom.check.captions import check_entry, terms_named
from vdexserver.lom.check.chains import check_chain, check_descent
from vdexserver.lom.check.paths import CheckedPath, Step
from vdexserver.lom.check.review import Fix, Review, respell
from vdexserver.lom.check.sources import check_source
from vdexserver.lom.check.spelling import MeantTerm, captions_of, letters, misspelt_by
from vdexserver.lom.check.wording import did_you_mean, either, name_terms, quote
from vdexserver.lom.profile_rules import SEVERITY_OF, TAXON_ENTRY, TAXON_ID
from vdexserver.lom.records.fields import Field
from vdexserver.lom.taxonpath import as_taxon
from vdexserver.model.messages import Message, sentences
from vdexserver.model.vocabulary import Vocabulary


def check_paths(review: Review) -> None:
    """Check each taxonPath, and note in the review what it cites."""
    for classification in review.record.root.children:
        if classification.element.name == "classification":
            paths = [child for child in classification.children if child.element.name == "taxonPath"]
            review.paths[classification] = [_check_path(review, path) for path in paths]


def _check_path(review: Review, element: Field) -> CheckedPath:
    source = element.child("source")
    taxons = [child for child in element.children if child.element.name == "taxon"]
    path = CheckedPath(element, _language(review, taxons), [taxon for taxon in taxons if taxon.filled])
    if source and source.filled:
        path.vocabularies = check_source(review, source, [taxon.text_of("id") for taxon in taxons])
    for taxon in taxons:
        _check_taxon(review, path, taxon)
    # Non-preferred and retired terms have no place of their own in the hierarchy.
    if path.steps and not any(step.term.use or step.term.retired for step in path.steps):
        _check_chain(review, path)
    path.vocabularies = _parts_cited(review, path)
    return path


def _language(review: Review, taxons: list[Field]) -> str | None:
    for taxon in taxons:
        entry = taxon.child("entry")
        if entry and entry.strings and entry.strings[0].language:
            return entry.strings[0].language
    return review.record.language


def _check_taxon(review: Review, path: CheckedPath, taxon: Field) -> None:
    step = _identify(review, taxon, path.vocabularies) if path.vocabularies and taxon.filled else None
    entry = taxon.child("entry")
    if not (entry and entry.filled):
        _report_missing_entry(review, taxon, step, path.language)
    elif step and not check_entry(review, step, entry):
        path.is_certain = False
    if step:
        path.steps.append(step)


def _check_chain(review: Review, path: CheckedPath) -> None:
    chain = _within_one_vocabulary(path)
    if not chain:
        message = Message(
            "The taxons are from different files of this source, so their order was not checked."
        )
        review.report("info", "not-checked", path.steps[-1].taxon, message)
    elif path.is_whole:
        check_chain(
            review, chain, path.language, mendable=path.is_certain and review.record.dialect.takes_any_path
        )
    else:
        check_descent(review, chain)


def _within_one_vocabulary(path: CheckedPath) -> list[Step]:
    """Find the steps in one of the files that share the source. Empty if no file has them all."""
    for vocabulary in path.vocabularies:
        terms = [vocabulary.find(step.term.id) for step in path.steps]
        chain = [
            Step(step.taxon, vocabulary, term) for step, term in zip(path.steps, terms, strict=True) if term
        ]
        if len(chain) == len(path.steps):
            return chain
    return []


def _parts_cited(review: Review, path: CheckedPath) -> tuple[Vocabulary, ...]:
    """Narrow a source of several files to those that hold the terms. An unknown term may be from any."""
    vocabularies = path.vocabularies
    is_divided = any(vocabulary.source in review.lookup.divided_sources for vocabulary in vocabularies)
    if len(vocabularies) <= 1 and not is_divided:
        return vocabularies
    ids = [step.term.id for step in path.steps] if path.is_whole else []
    return tuple(vocabulary for vocabulary in vocabularies if any(map(vocabulary.find, ids)))


def _identify(review: Review, taxon: Field, vocabularies: tuple[Vocabulary, ...]) -> Step | None:
    identifier = _identifier(review, taxon)
    if identifier is None:
        doubt = Message("The taxon has no id, so it was not checked.")
        remedy = _hint_by_entry(taxon, vocabularies) or Message("Add the id.")
        review.report("info", "not-checked", taxon, sentences(doubt, remedy))
        return None
    steps = []
    for vocabulary in vocabularies:
        if term := vocabulary.find(identifier.text):
            steps.append(Step(taxon, vocabulary, term))
    if not steps:
        return _identify_loosely(review, taxon, identifier, vocabularies)
    if len(steps) > 1:
        # The files of one source may be of different years, and a term may have been renamed.
        entry = letters(taxon.text_of("entry"))
        steps.sort(key=lambda step: entry not in map(letters, captions_of(step.term)))
    if steps[0].term.use:
        message = Message(
            "{id} is not a preferred term. Use {choices}.",
            id=quote(identifier.text),
            choices=either(preferred.id for preferred in steps[0].term.use),
        )
        review.report("warning", "non-preferred", identifier, message)
    return steps[0]


def _identifier(review: Review, taxon: Field) -> Field | None:
    """Find the part that identifies a taxon: its id, or its entry where the profile allows that."""
    for name in ("id", "entry") if review.profile.lone_taxon_part else ("id",):
        part = taxon.child(name)
        if part and part.filled:
            return part
    return None


def _identify_loosely(
    review: Review, taxon: Field, identifier: Field, vocabularies: tuple[Vocabulary, ...]
) -> Step | None:
    """Find the one term whose id the taxon misspells, and report the taxon either way."""
    meanings: dict[str, MeantTerm] = {}
    for vocabulary in vocabularies:
        meanings |= {meaning.spelling: meaning for meaning in misspelt_by(vocabulary, identifier.text)}
    excerpt = next((vocabulary for vocabulary in vocabularies if vocabulary.may_lack_terms), None)
    if len(meanings) == 1 and identifier.element.number == TAXON_ID:
        [meaning] = meanings.values()
        # An excerpt may lack the very term whose id is in this case, but no id ends in a stray dot.
        if not excerpt or _without_dot_and_scheme(identifier.text) == _without_dot_and_scheme(
            meaning.spelling
        ):
            _report_misspelt(review, identifier, meaning, is_proven=not excerpt)
            return Step(taxon, meaning.vocabulary, meaning.term)
    if excerpt:
        whole = excerpt.source if len(vocabularies) > 1 else excerpt.id
        doubt = Message(
            "{text} is not in the excerpt of {vocabulary}, but may be right.",
            text=quote(identifier.text),
            vocabulary=whole,
        )
        message = sentences(doubt, did_you_mean(list(meanings), ""), excerpt.how_to_complete)
        review.report("info", "not-checked", identifier, message, element=TAXON_ID)
    else:
        fault = Message(
            "There is no term {id} in {vocabulary}.", id=quote(identifier.text), vocabulary=vocabularies[0].id
        )
        remedy = _hint_by_entry(taxon, vocabularies) or did_you_mean(
            list(meanings), Message("Search for its caption.")
        )
        review.report("error", "unknown-taxon", identifier, sentences(fault, remedy), element=TAXON_ID)
    return None


def _without_dot_and_scheme(identifier: str) -> str:
    return identifier.removesuffix(".").removeprefix("http:").removeprefix("https:")


def _report_misspelt(review: Review, identifier: Field, meaning: MeantTerm, *, is_proven: bool) -> None:
    message = Message(
        "The id {id} must be written {right} in {vocabulary}.",
        id=quote(identifier.text),
        right=quote(meaning.spelling),
        vocabulary=meaning.vocabulary.id,
    )
    fix = respell(identifier, meaning.spelling)
    if is_proven:
        review.report("error", "unknown-taxon", identifier, message, fix)
    else:
        review.report("info", "not-checked", identifier, message, fix)


def _hint_by_entry(taxon: Field, vocabularies: tuple[Vocabulary, ...]) -> Message | None:
    entry = taxon.text_of("entry")
    terms = terms_named(vocabularies, entry)
    if not terms:
        return None
    return Message("Its entry {entry} is the caption of {ids}.", entry=quote(entry), ids=name_terms(terms))


def _report_missing_entry(review: Review, taxon: Field, step: Step | None, language: str | None) -> None:
    profile, element = review.profile, review.profile.elements[TAXON_ENTRY]
    fix = None
    if step and step.term.captions:
        new = as_taxon(step.vocabulary, step.term, step.vocabulary.language(language))
        fix = Fix(new.entry, lambda editor: editor.add_entry(taxon, new, review.record.binding))
    is_there = taxon.filled or not profile.empty_is_absent
    if fix or (is_there and element.obligation != "optional"):
        message = Message("The taxon has no {element}. Add the term's caption.", element=element)
        review.report(
            SEVERITY_OF[element.obligation], "missing-element", taxon, message, fix, element=TAXON_ENTRY
        )
