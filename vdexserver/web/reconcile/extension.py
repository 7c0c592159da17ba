"""Data extension: the columns that a client can add for its reconciled terms."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from vdexserver.answers.lists import Json
from vdexserver.lom.bindings import BINDINGS, get_binding
from vdexserver.lom.profiles import all_profiles, get_profile
from vdexserver.lom.taxonpath import as_taxon_path, cite_source
from vdexserver.model.errors import BadRequest, TooLarge
from vdexserver.model.languages import NOT_LANGUAGES, closest_language, normalise_language
from vdexserver.model.term import Path, Term
from vdexserver.model.text import near_matches
from vdexserver.model.vocabulary import MAX_PATHS, Vocabulary
from vdexserver.web.context import current
from vdexserver.web.http.bodies import optional_text, required_text
from vdexserver.web.reconcile.messages import check_batch, parse_object, required_object
from vdexserver.web.reconcile.service import PATH_SEPARATOR, Service

_CAPTION = "caption:"


def properties(vocabularies: Sequence[Vocabulary]) -> dict[str, str]:
    """Give the ids and names of the columns that can be added."""
    languages = sorted({tag for vocabulary in vocabularies for tag in vocabulary.languages})
    captions = {_CAPTION + tag: f"Caption ({tag})" for tag in languages if tag not in NOT_LANGUAGES}
    return {"taxonpath": "LOM taxonPath (XML)", "path": "Path", "broader": "Broader term"} | captions


def property_settings() -> list[Json]:
    """Describe the choices that a client offers for a column."""

    def select(name: str, label: str, choices: Mapping[str, str]) -> Json:
        listed = [{"value": value, "name": text} for value, text in choices.items()]
        default = listed[0]["value"]
        return {"type": "select", "name": name, "label": label, "default": default, "choices": listed}

    profiles = all_profiles(current().catalogue.settings).values()
    profile_names = {profile.id: profile.name for profile in profiles}
    return [
        select("paths", "Paths", {"first": "The first", "all": "All, one a row"}),
        select("profile", "LOM profile", {"": "The vocabulary's own"} | profile_names),
        select("binding", "XML binding", {binding: binding for binding in BINDINGS}),
    ]


def extend(service: Service, text: str) -> Json:
    """Give the cells of the asked columns for each id.

    An unknown id gets empty cells, so that one withdrawn term does not cost the user a whole batch.
    """
    given = parse_object(text, "extend")
    if not all(isinstance(given.get(key), list) for key in ("ids", "properties")):
        raise BadRequest('extend needs two lists, as in {"ids": ["790"], "properties": [{"id": "path"}]}.')
    check_batch(service.context, len(given["ids"]), "ids")
    offered = properties(service.vocabularies)
    asked = [required_object(column, "extend.properties") for column in given["properties"]]
    budget = _Budget(service.context.settings.max_answer_terms)
    columns = {
        column.id: column for column in (_AskedProperty(service, wanted, offered, budget) for wanted in asked)
    }
    rows: dict[str, Json] = {}
    for entity_id in given["ids"]:
        entity = service.find(required_text(entity_id, "Each of extend.ids"))
        rows[entity_id] = {key: column.cells(*entity) if entity else [] for key, column in columns.items()}
    return {"meta": [column.meta() for column in columns.values()], "rows": rows}


@dataclass
class _Budget:
    most: int
    spent: int = 0

    def spend(self, terms: int) -> None:
        self.spent += terms
        if self.spent > self.most:
            raise TooLarge(f"The answer has over {self.most} terms (max_answer_terms). Send fewer ids.")


class _AskedProperty:
    def __init__(self, service: Service, asked: Json, offered: Mapping[str, str], budget: _Budget) -> None:
        self.service = service
        self.budget = budget
        self.id = required_text(asked.get("id"), "The id of each of extend.properties")
        self.language = self.id.startswith(_CAPTION) and normalise_language(self.id.removeprefix(_CAPTION))
        if not (name := offered.get(_CAPTION + self.language if self.language else self.id)):
            detail = f"There is no property {self.id[:40]!r}. The properties are {', '.join(offered)}."
            raise BadRequest(detail, suggestions=near_matches(self.id, offered, limit=1))
        self.name = name
        settings = required_object(asked.get("settings") or {}, f"The settings of {self.id}")
        if (paths := settings.get("paths") or "first") not in ("first", "all"):
            raise BadRequest("The setting paths must be first or all.")
        self.all_paths = paths == "all"
        profile_id = optional_text(settings.get("profile"), "The setting profile")
        self.profile = get_profile(profile_id, service.context.catalogue.settings) if profile_id else None
        self.binding = get_binding(optional_text(settings.get("binding"), "The setting binding"))

    def meta(self) -> Json:
        described: Json = {"id": self.id, "name": self.name}
        if self.id == "broader" and self.service.only:
            described["type"] = self.service.type_of(self.service.only)
        return described

    def cells(self, vocabulary: Vocabulary, term: Term) -> list[Json]:
        if self.language:
            # No fallback: a gap is better than Spanish in the English column.
            language = closest_language(self.language, term.captions)
            return [{"str": term.captions[language]}] if language else []
        if self.id == "broader":
            self.budget.spend(len(term.broader))
            return [self.service.entity(vocabulary, parent) for parent in term.broader]
        most = MAX_PATHS if self.all_paths else 1
        paths = [path for preferred in term.use or (term,) for path in vocabulary.paths(preferred)[:most]]
        self.budget.spend(sum(map(len, paths)))
        write = self._text if self.id == "path" else self._xml
        return [{"str": write(vocabulary, path)} for path in paths]

    def _text(self, vocabulary: Vocabulary, path: Path) -> str:
        return PATH_SEPARATOR.join(self.service.caption(vocabulary, step) for step in path)

    def _xml(self, vocabulary: Vocabulary, path: Path) -> str:
        language = vocabulary.language_for(self.service.languages)
        profile = self.profile or get_profile(
            vocabulary.settings.profile, self.service.context.catalogue.settings
        )
        source = cite_source(vocabulary, profile, language, self.service.context.addresses)
        lines = self.binding.taxon_path(as_taxon_path(vocabulary, path, source, language))
        return self.binding.document([lines])
