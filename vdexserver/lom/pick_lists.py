"""The values that a profile offers for each element: to a cataloguing tool, and for one record."""

from collections.abc import Iterator, Sequence
from typing import Any

from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.catalogue.sources import serves
from vdexserver.lom.check.conditions import holds
from vdexserver.lom.check.review import Review
from vdexserver.lom.check.spelling import meant_by
from vdexserver.lom.check.wording import either
from vdexserver.lom.dialects import Pair
from vdexserver.lom.profile_rules import PURPOSE, TAXON_PATH, Condition, Element, PresenceRule, VocabularyRule
from vdexserver.lom.profiles import Profile
from vdexserver.model.addresses import Addresses
from vdexserver.model.errors import BadRequest
from vdexserver.model.messages import Message
from vdexserver.model.term import Term
from vdexserver.model.text import near_matches
from vdexserver.model.vocabulary import Vocabulary

Json = dict[str, Any]

_WELCOME = ("required", "recommended", "allowed")
_MOST_LISTED = 16


def describe_elements(
    profile: Profile, catalogue: Catalogue, languages: Sequence[str], addresses: Addresses
) -> list[Json]:
    """Describe each element of a profile, with its rules and its vocabularies."""
    elements = []
    for element in profile.elements.values():
        offers = []
        for rule in _vocabulary_rules(profile, element):
            offers += _offers(rule, element, catalogue, languages, addresses)
        elements.append(
            {
                "element": element.number,
                "name": element.name,
                "type": element.type,
                "repeats": element.repeats,
                "obligation": element.obligation,
                "rules": [_rule(rule) for rule in profile.rules if rule.element == element.number],
                "vocabularies": offers,
            }
        )
    return elements


def offered_values(review: Review, element: Element, languages: Sequence[str]) -> list[Json]:
    """List the values that suit a record as it is, from the lists that its profile likes best."""
    rules = _rules_for(review, element)
    best = [rule for rule in rules if rule.use == rules[0].use and _suits(review, rule)] or rules
    offered: dict[str, Json] = {}
    for value in _held_values(review, element, best, languages):
        offered.setdefault(value["value"], value)
    return list(offered.values())


def cite_value(review: Review, element: Element, token: str) -> Pair:
    """Give a value the source that the profile wants, and the spelling of the record's dialect."""
    rules = _rules_for(review, element)
    for value in _held_values(review, element, rules, ()):
        if value["value"].casefold() == token.casefold():
            pair: Pair = value["pair"]
            return pair
    tokens = [value["value"] for value in offered_values(review, element, ())]
    if not tokens:
        message = Message("No list that is served has values for {element} in this record.", element=element)
        raise BadRequest(message)
    lists = [each for rule in rules for each in review.lookup.serving(rule.source, element.number)]
    meant = [meaning.spelling for meaning in meant_by(lists, token) if meaning.spelling in tokens]
    if len(tokens) <= _MOST_LISTED:
        remedy = Message("Write {choices}.", choices=either(tokens))
    else:
        remedy = Message("Choose a value from {vocabularies}.", vocabularies=lists[0].id)
    detail = Message(
        "{element} has no value {value!r}. {remedy}", element=element, value=token[:80], remedy=remedy
    )
    raise BadRequest(detail, suggestions=meant[:1] or near_matches(token, tokens, limit=1))


def _rules_for(review: Review, element: Element) -> list[VocabularyRule]:
    """List an element's rules: first those whose condition holds, and of those the most welcome."""
    rules = review.profile.vocabularies.get(element.number, ())
    return sorted(rules, key=lambda rule: (not _suits(review, rule), _WELCOME.index(rule.use)))


def _suits(review: Review, rule: VocabularyRule) -> bool:
    return holds(review, rule.when, review.record.root)


def _held_values(
    review: Review, element: Element, rules: Sequence[VocabularyRule], languages: Sequence[str]
) -> Iterator[Json]:
    """Give those of the rules' values that the record's dialect can hold, each with its `pair`."""
    for rule in rules:
        for vocabulary in review.lookup.serving(rule.source, element.number):
            for value in _values(vocabulary, rule, vocabulary.language_for(languages)):
                if pair := review.record.dialect.spell(element.number, rule.source, value["value"]):
                    yield value | {"pair": pair}


def _vocabulary_rules(profile: Profile, element: Element) -> Sequence[VocabularyRule]:
    if element.number != TAXON_PATH:
        return profile.vocabularies.get(element.number, ())
    return [
        VocabularyRule(source, "recommended", Condition(PURPOSE, (purpose,)))
        for purpose, sources in profile.taxonomies.items()
        for source in sources
    ]


def _offers(
    rule: VocabularyRule,
    element: Element,
    catalogue: Catalogue,
    languages: Sequence[str],
    addresses: Addresses,
) -> list[Json]:
    """Describe each vocabulary of the rule's source. A taxonomy is too large to list, so it has no values."""
    purpose = rule.when.values[0] if rule.when and element.number == TAXON_PATH else None
    common = {"use": rule.use, "source": rule.source, "when": _condition(rule.when), "purpose": purpose}
    vocabularies = _serving(catalogue, rule.source, element, purpose)
    if not vocabularies:
        return [common | dict.fromkeys(("vocabulary", "name", "url", "excerpt", "values"))]
    offers = []
    for vocabulary in vocabularies:
        language = vocabulary.language_for(languages)
        offer = common | {
            "vocabulary": vocabulary.id,
            "name": vocabulary.name(language),
            "url": addresses.vocabulary_url(vocabulary),
            "excerpt": vocabulary.excerpt,
            "values": None if purpose else list(_values(vocabulary, rule, language)),
        }
        if purpose or offer["values"]:
            offers.append(offer)
    return offers


def _serving(catalogue: Catalogue, spelling: str, element: Element, purpose: str | None) -> list[Vocabulary]:
    source = catalogue.sources.find(spelling)
    return [
        vocabulary
        for vocabulary in (source.vocabularies if source else ())
        if serves(vocabulary, element.number)
        and (not purpose or vocabulary.settings.purpose in (purpose, None))
    ]


def _values(vocabulary: Vocabulary, rule: VocabularyRule, language: str) -> Iterator[Json]:
    """Give the values in the order to show, each with the caption of the heading above it."""
    pending: list[tuple[Term, str | None]] = [
        (term, None) for term in reversed(vocabulary.children(None, language))
    ]
    seen = set()
    while pending:
        term, group = pending.pop()
        if term in seen:
            continue
        seen.add(term)
        value = vocabulary.value(term)
        caption, its_language = vocabulary.caption(term, language)
        if term.selectable and (not rule.values or value in rule.values):
            yield {
                "source": rule.source,
                "value": value,
                "caption": caption,
                "lang": its_language,
                "group": group,
            }
        below = group if term.selectable else caption
        pending += ((child, below) for child in reversed(vocabulary.children(term, language)))


def _rule(rule: PresenceRule) -> Json:
    return {
        "name": rule.name,
        "obligation": rule.obligation,
        "value": rule.value,
        "at_most": rule.at_most,
        "when": _condition(rule.when),
    }


def _condition(condition: Condition | None) -> Json | None:
    if condition is None:
        return None
    match = "all" if condition.only else "any"
    return {
        "element": condition.element,
        "source": condition.source,
        "values": list(condition.values),
        "match": "none" if condition.negated else match,
    }
