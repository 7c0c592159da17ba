"""Whether each taxonPath stands under the purpose that its taxonomy serves, and where it should go."""

from dataclasses import dataclass, field
from functools import partial

from vdexserver.lom.check.review import Fix, Review, either, quote
from vdexserver.lom.check.taxons import check_path
from vdexserver.lom.editing.editor import Editor
from vdexserver.lom.records.fields import Field
from vdexserver.model.vocabulary import Vocabulary

_PURPOSE = "9.1"


@dataclass(slots=True, eq=False)
class _Classification:
    node: Field
    purpose: Field
    paths: dict[Field, tuple[Vocabulary, ...]]
    strays: dict[Field, str] = field(default_factory=dict)  # each with the one purpose that it serves

    @property
    def is_vacated(self) -> bool:
        return bool(self.strays) and len(self.strays) == len(self.paths)

    @property
    def final_purpose(self) -> str:
        """After a repair. One that would be left without paths takes the purpose of its first."""
        return next(iter(self.strays.values())) if self.is_vacated else self.purpose.meaning


def check_classifications(review: Review) -> set[Field]:
    """Gives the purposes under which no path rightly stands."""
    classifications = []
    for each in review.record.root.children:
        if each.element.name == "classification":
            paths = {
                path: check_path(review, path) for path in each.children if path.element.name == "taxonPath"
            }
            if (purpose := each.child("purpose")) and purpose.vocabulary:
                classifications.append(_Classification(each, purpose, paths))
                _find_strays(review, classifications[-1])
    homes: dict[tuple[object, ...], Field] = {}
    for classification in classifications:
        _register(review, classification, homes)
    for classification in classifications:
        for path, purpose_served in classification.strays.items():
            fix = _plan(review, classification, path, homes)
            _report(review, classification, path, [purpose_served], fix)
    return {each.purpose for each in classifications if each.is_vacated}


def _find_strays(review: Review, classification: _Classification) -> None:
    stated = classification.purpose.meaning
    for path, vocabularies in classification.paths.items():
        served = _purposes_served(review, vocabularies)
        if not served or stated in served:
            continue
        # A taxonomy of subjects may well describe a prerequisite or an idea, which have none of their own.
        if stated not in review.lookup.purposes:
            message = (
                f"{vocabularies[0].id} is meant for {either(served)}, and here stands under {quote(stated)}."
            )
            review.report("info", "wrong-purpose", path, message, element=_PURPOSE)
        elif len(served) == 1 and _source_for(review, classification, served[0]) is not None:
            classification.strays[path] = served[0]
        else:
            _report(review, classification, path, served, None)


def _purposes_served(review: Review, vocabularies: tuple[Vocabulary, ...]) -> list[str]:
    own = [each.settings.purpose for each in vocabularies if each.settings.purpose]
    return list(dict.fromkeys(own)) or [
        purpose
        for purpose, sources in review.profile.taxonomies.items()
        if any(each.source in sources for each in vocabularies)
    ]


def _source_for(review: Review, classification: _Classification, purpose: str) -> str | None:
    """The source to write with the purpose: the present one if it will do, else the profile's."""
    current, rules = classification.purpose, review.profile.vocabularies.get(_PURPOSE, ())
    present = current.text_of("source")
    lists = review.lookup.serving(present, _PURPOSE)
    will_do = any(each in lists for rule in rules for each in review.lookup.serving(rule.source, _PURPOSE))
    for spelling in (present if will_do else "", *review.profile.purpose_sources):
        if any(each.find(purpose) for each in review.lookup.serving(spelling, _PURPOSE)):
            source = review.lookup.source(spelling)
            return (source and source.spelling) or spelling
    return None


def _home_key(
    review: Review, classification: _Classification, path: Field, purpose: str
) -> tuple[object, ...]:
    vocabularies = classification.paths[path]
    source = (vocabularies[0].source or vocabularies[0].id) if vocabularies else path.text_of("source")
    # A path may rely on prefixes that its classification declares, so it moves only where they hold too.
    scope = classification.node.node.scope
    prefixes = frozenset(() if scope is review.record.root.node.scope else scope.declared.items())
    return purpose, source if review.profile.classification_per_source else None, prefixes


def _register(
    review: Review, classification: _Classification, homes: dict[tuple[object, ...], Field]
) -> None:
    """Note for each purpose a path that stays, after which others can be put."""
    purpose = classification.final_purpose
    for path in classification.paths:
        if classification.strays.get(path, purpose) != purpose:
            continue
        key = _home_key(review, classification, path, purpose)
        other = homes.get(key)
        if other and other.parent is not path.parent and key[1]:
            message = (
                f"The classification of line {other.node.line} has the same purpose and source. Join the two."
            )
            review.report(
                review.profile.severities.split_classification, "split-classification", path, message
            )
        homes[key] = path


def _plan(
    review: Review, classification: _Classification, path: Field, homes: dict[tuple[object, ...], Field]
) -> Fix:
    purpose = classification.strays[path]
    source = _source_for(review, classification, purpose) or ""
    if purpose == classification.final_purpose:
        relabel = partial(Editor.set_purpose, purpose=classification.purpose, source=source, value=purpose)
        return Fix(purpose, relabel)
    key = _home_key(review, classification, path, purpose)
    if home := homes.get(key):
        move = partial(Editor.move_path, path=path, after=home)
    else:
        binding = review.record.binding
        move = partial(
            Editor.move_path_apart, path=path, group=key, source=source, value=purpose, binding=binding
        )
    return Fix(purpose, move)


def _report(
    review: Review, classification: _Classification, path: Field, served: list[str], fix: Fix | None
) -> None:
    name, stated = classification.paths[path][0].id, classification.purpose.meaning
    message = (
        f"This path from {name} stands under the purpose {quote(stated)}, but belongs under {either(served)}."
    )
    review.report("warning", "wrong-purpose", path, message, fix, element=_PURPOSE)
