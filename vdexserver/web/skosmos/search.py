"""Finding concepts by label: `search` and `lookup`."""

import heapq
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

import flask
from flask import Response

from vdexserver.answers.lists import Json
from vdexserver.formats.skos.names import SKOS
from vdexserver.model.errors import BadRequest, NotFound
from vdexserver.model.languages import NOT_LANGUAGES, UNDETERMINED, choose_language, standard_tag
from vdexserver.model.term import Term
from vdexserver.model.text import clean
from vdexserver.model.vocabulary import Vocabulary
from vdexserver.web.context import Context, current
from vdexserver.web.skosmos.answers import CONCEPT, answer, asked_size, check_size
from vdexserver.web.skosmos.concepts import ConceptWriter, notation
from vdexserver.web.skosmos.labels import FoundLabel, Pattern, label_languages, matching_labels
from vdexserver.web.skosmos.uris import find_concept

blueprint = flask.Blueprint("search", __name__)


@blueprint.get("/search")
@blueprint.get("/<vocabulary_id>/search")
def search(vocabulary_id: str | None = None) -> Response:
    """List the labels that match a query."""
    context = current()
    lists_all = not context.text("query") and (context.text("parent") or context.text("group"))
    pattern = Pattern.with_wildcards("*" if lists_all else _query(context, "query"))
    named = dict.fromkeys([vocabulary_id] if vocabulary_id else _listed(context, "vocab"))
    chosen = list(dict.fromkeys(map(context.catalogue.vocabulary, named)))
    vocabularies = chosen or list(context.catalogue.vocabularies.values())
    lang, label_lang = _language(context, "lang"), _language(context, "labellang")

    matches = _matches(_narrowed(context, vocabularies), pattern, lang, fall_back=bool(chosen))
    if parent := context.text("parent"):
        holder, top = find_concept(parent, vocabularies, context.addresses)
        below = holder.hierarchy.descendants(top)
        matches = (match for match in matches if match.term in below)
    if context.flag("unique", False):
        matches = _one_a_concept(matches, pattern, lang or label_lang)
    offset = context.number("offset", 0, 0)
    page = list(islice(matches, offset, offset + asked_size(context, "maxhits")))

    with_broader = "broader" in _listed(context, "fields")
    size = len(page) + (sum(len(match.term.broader) for match in page) if with_broader else 0)
    check_size(context, size, "Page through it with maxhits and offset.")
    hits = [_hit(context, match, label_lang, with_broader=with_broader) for match in page]
    return _answer("results", hits, label_lang or lang)


@blueprint.get("/<vocabulary_id>/lookup")
def lookup(vocabulary_id: str) -> Response:
    """Find the concepts with a label.

    Only the closest kind of match is given: clients take the first as the concept with this label.
    """
    context = current()
    vocabulary = context.catalogue.vocabulary(vocabulary_id)
    label, lang = clean(_query(context, "label")), _language(context, "lang")
    matches = list(_matches([vocabulary], Pattern.whole(label), lang, fall_back=True))
    if not matches:
        raise NotFound(f"{vocabulary.id} has no label {label!r}. Use search to match a part of one.")

    def distance(match: FoundLabel) -> tuple[bool, bool, bool]:
        return match.text.casefold() != label.casefold(), not match.is_preferred, match.text != label

    least = min(map(distance, matches))
    closest: dict[Term, FoundLabel] = {}
    for match in matches:
        if distance(match) == least:
            closest.setdefault(match.term, match)
    check_size(context, len(closest), "Use search, with maxhits and offset.")
    return _answer("result", [_hit(context, match, ()) for match in closest.values()], lang)


def _query(context: Context, name: str) -> str:
    text, most = context.required(name), context.settings.max_query_length
    if len(text) > most:
        raise BadRequest(
            f"Shorten {name}: it is over {most} characters (max_query_length).", code="too-large"
        )
    return text


def _listed(context: Context, name: str) -> list[str]:
    return [item for value in context.texts(name) for item in value.split()]


def _language(context: Context, name: str) -> Sequence[str]:
    """Read a language, if one is given. Accept-Language has no say, since no language means any."""
    return context.languages(tag) if (tag := context.text(name)) else ()


def _narrowed(context: Context, vocabularies: list[Vocabulary]) -> list[Vocabulary]:
    """Keep the vocabularies that `type`, `scheme` and `group` allow.

    Every term is a plain concept, in one scheme and in no group.
    """
    types, schemes = set(_listed(context, "type")), set(_listed(context, "scheme"))
    if context.text("group") or (types and types.isdisjoint((CONCEPT, SKOS + "Concept"))):
        return []
    return [
        vocabulary
        for vocabulary in vocabularies
        if not schemes or context.addresses.scheme_uri(vocabulary) in schemes
    ]


def _matches(
    vocabularies: Iterable[Vocabulary], pattern: Pattern, lang: Sequence[str], *, fall_back: bool
) -> Iterator[FoundLabel]:
    """Merge the matches of several vocabularies in alphabetical order.

    Clients send the language of their interface, so a vocabulary they name may `fall_back` on its own.
    """
    streams = []
    for vocabulary in vocabularies:
        default = vocabulary.default_language
        languages = sorted(label_languages(vocabulary), key=lambda language: language != default)
        if lang:
            wanted = choose_language(lang, languages) or (default if fall_back else None)
            languages = [language for language in languages if language in (wanted, *NOT_LANGUAGES)]
        streams += [matching_labels(vocabulary, language, pattern) for language in languages]
    return heapq.merge(*streams, key=lambda match: match.key)


def _one_a_concept(
    matches: Iterable[FoundLabel], pattern: Pattern, lang: Sequence[str]
) -> Iterator[FoundLabel]:
    """Keep one match for each concept: its own caption where that matches, else the first."""
    seen = set()
    for match in matches:
        if match.term not in seen:
            caption = match.term.captions.get(language := match.vocabulary.language_for(lang))
            if caption is None or caption == match.text or not pattern.matches(caption):
                seen.add(match.term)
                yield match._replace(language=language) if caption == match.text else match


def _hit(
    context: Context, match: FoundLabel, label_lang: Sequence[str], *, with_broader: bool = False
) -> Json:
    vocabulary, term = match.vocabulary, match.term
    language = vocabulary.language_for(label_lang) if label_lang else match.language
    writer = ConceptWriter(vocabulary, language, context.addresses)
    hit = writer.ref(term) | {
        "type": [CONCEPT],
        "lang": UNDETERMINED if match.language in NOT_LANGUAGES else standard_tag(match.language),
        "vocab": vocabulary.id,
        **notation(term),
    }
    if match.text != hit["prefLabel"] and match.is_preferred:
        hit["matchedPrefLabel"] = match.text
    elif not match.is_preferred and not match.is_hidden:
        hit["altLabel"] = match.text
    if with_broader and term.broader:
        hit["broader"] = [writer.ref(parent) for parent in term.broader]
    return hit


def _answer(key: str, hits: list[Json], lang: Sequence[str]) -> Response:
    return answer({key: hits}, lang[0] if lang else None, {key: {"@container": "@list"}})
