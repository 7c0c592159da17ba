"""Each taxonPath: its source, and the identifier and entry of each taxon."""

from vdexserver.lom.check.captions import Step, check_entry, name_terms, terms_named
from vdexserver.lom.check.chains import check_chain, check_descent
from vdexserver.lom.check.review import Fix, Review, did_you_mean, either, quote, respell
from vdexserver.lom.check.sources import check_source
from vdexserver.lom.check.spelling import captions_of, letters, with_identifier
from vdexserver.lom.check.structure import SEVERITY_OF
from vdexserver.lom.records.fields import Field
from vdexserver.lom.taxonpath import as_taxon
from vdexserver.model.vocabulary import Vocabulary

_ID, _ENTRY = "9.2.2.1", "9.2.2.2"


def check_path(review: Review, path: Field) -> tuple[Vocabulary, ...]:
    """Gives the vocabularies that the path is from, as far as that is known."""
    source = path.child("source")
    taxons = [each for each in path.children if each.element.name == "taxon"]
    vocabularies: tuple[Vocabulary, ...] = ()
    if source and source.filled:
        vocabularies = check_source(review, source, [taxon.text_of("id") for taxon in taxons])
    language = _language(review, taxons)
    steps, certain = [], True
    for taxon in taxons:
        step = _identify(review, taxon, vocabularies) if vocabularies and taxon.filled else None
        entry = taxon.child("entry")
        if not (entry and entry.filled):
            _report_missing_entry(review, taxon, step, language)
        elif step:
            certain &= check_entry(review, step, entry)
        if step or taxon.filled:
            steps.append(step)
    found = [step for step in steps if step]
    is_whole = len(found) == len(steps)
    if found and not any(step.term.use for step in found):
        chain = _within_one(review, found, vocabularies)
        if chain and is_whole:
            check_chain(review, chain, language, mendable=certain)
        elif chain:
            check_descent(review, chain)
    if len(vocabularies) > 1 or any(each.source in review.lookup.divided_sources for each in vocabularies):
        # Only the terms tell which part of such a source is meant, and an unknown one may be from any.
        ids = [step.term.id for step in found] if is_whole else []
        return tuple(each for each in vocabularies if any(map(each.find, ids)))
    return vocabularies


def _within_one(review: Review, steps: list[Step], vocabularies: tuple[Vocabulary, ...]) -> list[Step]:
    """Several files may share a source. The chain must lie within one of them."""
    for vocabulary in vocabularies:
        within = [
            Step(step.taxon, vocabulary, term) for step in steps if (term := vocabulary.find(step.term.id))
        ]
        if len(within) == len(steps):
            return within
    message = "The taxons are from different files of this source, so their order was not checked."
    review.report("info", "not-checked", steps[-1].taxon, message)
    return []


def _language(review: Review, taxons: list[Field]) -> str | None:
    """The language in which the path is written, else that of the record."""
    for taxon in taxons:
        if (entry := taxon.child("entry")) and entry.strings and (language := entry.strings[0].language):
            return language
    return review.record.language


def _identify(review: Review, taxon: Field, vocabularies: tuple[Vocabulary, ...]) -> Step | None:
    field = taxon.child("id")
    if not (field and field.filled):
        field = taxon.child("entry") if review.profile.lone_taxon_part else None
    if not (field and field.filled):
        remedy = _by_entry(taxon, vocabularies) or "Add the id."
        review.report("info", "not-checked", taxon, f"The taxon has no id, so it was not checked. {remedy}")
        return None
    text = field.text
    steps = [Step(taxon, each, term) for each in vocabularies if (term := each.find(text))]
    if not steps:
        return _identify_loosely(review, taxon, field, vocabularies)
    if len(steps) > 1:
        # The files of one source may be of different years, and a term may have been renamed.
        entry = letters(taxon.text_of("entry"))
        steps.sort(key=lambda step: entry not in map(letters, captions_of(step.term)))
    if preferred := [each.id for each in steps[0].term.use]:
        message = f"{quote(text)} is not a preferred term. Use {either(preferred)}."
        review.report("warning", "non-preferred", field, message)
    return steps[0]


def _identify_loosely(
    review: Review, taxon: Field, field: Field, vocabularies: tuple[Vocabulary, ...]
) -> Step | None:
    text = field.text
    excerpt = next((each for each in vocabularies if each.excerpt), None)
    meant = {each.value(term): (each, term) for each in vocabularies for term in with_identifier(each, text)}
    # An excerpt may lack the very term whose id is in this case, but no id ends in a stray dot.
    if len(meant) == 1 and field.element.number == _ID and (not excerpt or text[:-1] in meant):
        [(right, (vocabulary, term))] = meant.items()
        message = f"The id {quote(text)} must be written {quote(right)} in {vocabulary.id}."
        if excerpt:
            review.report("info", "not-checked", field, message, respell(field, right))
        else:
            review.report("error", "unknown-taxon", field, message, respell(field, right))
        return Step(taxon, vocabulary, term)
    if excerpt:
        whole = excerpt.source if len(vocabularies) > 1 else excerpt.id
        message = f"{quote(text)} is not in the excerpt of {whole}, but may be right. "
        message += f"It does have {either(meant)}. " if meant else ""
        message += excerpt.how_to_complete
        review.report("info", "not-checked", field, message, element=_ID)
    else:
        remedy = _by_entry(taxon, vocabularies) or did_you_mean(list(meant), "Search for its caption.")
        message = f"There is no term {quote(text)} in {vocabularies[0].id}. {remedy}"
        review.report("error", "unknown-taxon", field, message, element=_ID)
    return None


def _by_entry(taxon: Field, vocabularies: tuple[Vocabulary, ...]) -> str | None:
    entry = taxon.text_of("entry")
    terms = terms_named(vocabularies, entry) if entry else ()
    return f"Its entry {quote(entry)} is the caption of {name_terms(terms)}." if terms else None


def _report_missing_entry(review: Review, taxon: Field, step: Step | None, language: str | None) -> None:
    profile, element = review.profile, review.profile.elements[_ENTRY]
    fix = None
    if step and step.term.captions:
        new = as_taxon(step.vocabulary, step.term, step.vocabulary.language(language))
        fix = Fix(new.entry, lambda editor: editor.add_entry(taxon, new, review.record.binding))
    if fix or (element.obligation != "optional" and (taxon.filled or not profile.empty_is_absent)):
        message = f"The taxon has no {element}. Add the term's caption."
        review.report(SEVERITY_OF[element.obligation], "missing-element", taxon, message, fix, element=_ENTRY)
