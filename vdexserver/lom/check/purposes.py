"""Whether each taxonPath stands under the purpose that its taxonomy serves, and where it should go."""

from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from vdexserver.lom.check.paths import CheckedPath
from vdexserver.lom.check.review import Fix, Review
from vdexserver.lom.check.wording import either, quote
from vdexserver.lom.dialects import Pair
from vdexserver.lom.editing.editor import Editor
from vdexserver.lom.profile_rules import PURPOSE
from vdexserver.lom.records.fields import Field
from vdexserver.model.messages import Message
from vdexserver.model.vocabulary import Vocabulary


@dataclass(slots=True, eq=False)
class _WithPurpose:
    """A classification whose purpose is known."""

    node: Field
    purpose: Field
    paths: list[CheckedPath]
    strays: list[CheckedPath] = field(default_factory=list)  # those that serve one other purpose

    @property
    def is_vacated(self) -> bool:
        return bool(self.strays) and len(self.strays) == len(self.paths)

    @property
    def final_purpose(self) -> str:
        """The purpose after a repair. One that would be left without paths takes that of its first."""
        return self.strays[0].purpose if self.is_vacated else self.purpose.meaning


class _Destination(NamedTuple):
    """The classification to which stray paths move, by what they have in common."""

    purpose: str
    source: str | None  # where the profile wants a classification for each
    prefixes: frozenset[tuple[str, str]]


def check_purposes(review: Review) -> set[Field]:
    """Check the paths of each classification, and give the purposes under which no path rightly stands."""
    classifications = []
    for node, paths in review.paths.items():
        purpose = node.child("purpose")
        if purpose and purpose.vocabulary:
            classifications.append(_WithPurpose(node, purpose, paths))
            _find_strays(review, classifications[-1])
    homes: dict[_Destination, Field] = {}
    for classification in classifications:
        _register_homes(review, classification, homes)
    for classification in classifications:
        for path in classification.strays:
            fix = _plan_move(review, classification, path, homes)
            _report_stray(review, classification, path, [path.purpose], fix)
    return {classification.purpose for classification in classifications if classification.is_vacated}


def purpose_pair(review: Review, present: Field | None, purpose: str) -> Pair | None:
    """Write a purpose in the record's dialect, with the present source if it will do, else the profile's."""
    lookup, dialect = review.lookup, review.record.dialect
    if not dialect.takes_any_path:
        return None
    candidates = list(review.profile.purpose_sources)
    if present and _is_of_the_profile(review, present.text_of("source")):
        candidates.insert(0, present.text_of("source"))
    for spelling in candidates:
        if any(vocabulary.find(purpose) for vocabulary in lookup.serving(spelling, PURPOSE)):
            source = lookup.source(spelling)
            if pair := dialect.spell(PURPOSE, (source and source.spelling) or spelling, purpose):
                return pair
    return None


def _is_of_the_profile(review: Review, source: str) -> bool:
    serving = review.lookup.serving
    lists = set(serving(source, PURPOSE))
    rules = review.profile.vocabularies.get(PURPOSE, ())
    return any(lists.intersection(serving(rule.source, PURPOSE)) for rule in rules)


def _find_strays(review: Review, classification: _WithPurpose) -> None:
    stated = classification.purpose.meaning
    for path in classification.paths:
        path.purpose = stated
        served = _purposes_served(review, path.vocabularies)
        if not served or stated in served:
            continue
        # A taxonomy of subjects may well describe a prerequisite or an idea, which have none of their own.
        if not review.lookup.has_taxonomy(stated, beside=path.vocabularies[0]):
            message = Message(
                "{vocabulary} is meant for {purposes}, and here stands under {stated}.",
                vocabulary=path.vocabularies[0].id,
                purposes=either(served),
                stated=quote(stated),
            )
            review.report("info", "wrong-purpose", path.element, message, element=PURPOSE)
        elif len(served) == 1 and purpose_pair(review, classification.purpose, served[0]):
            path.purpose = served[0]
            classification.strays.append(path)
        else:
            _report_stray(review, classification, path, served, None)


def _purposes_served(review: Review, vocabularies: tuple[Vocabulary, ...]) -> list[str]:
    """List the purposes that the vocabularies' settings give, else those that the profile gives them."""
    own = [vocabulary.settings.purpose for vocabulary in vocabularies if vocabulary.settings.purpose]
    if own:
        return list(dict.fromkeys(own))
    sources = {vocabulary.source for vocabulary in vocabularies}
    return [purpose for purpose, cited in review.profile.taxonomies.items() if sources.intersection(cited)]


def _destination_of(review: Review, classification: _WithPurpose, path: CheckedPath) -> _Destination:
    source = path.source if review.profile.classification_per_source else None
    # A path may rely on prefixes that its classification declares, so it moves only where they hold too.
    scope = classification.node.node.scope
    declares_none = scope is review.record.root.node.scope
    return _Destination(path.purpose, source, frozenset(() if declares_none else scope.declared.items()))


def _register_homes(review: Review, classification: _WithPurpose, homes: dict[_Destination, Field]) -> None:
    """Note for each destination a path that stays, after which others can be put."""
    for path in classification.paths:
        if path.purpose != classification.final_purpose:
            continue
        destination = _destination_of(review, classification, path)
        other = homes.get(destination)
        if other and other.parent is not classification.node and destination.source:
            message = Message(
                "The classification of line {line} has the same purpose and source. Join the two.",
                line=other.node.line,
            )
            severity = review.profile.severities.split_classification
            review.report(severity, "split-classification", path.element, message)
        homes[destination] = path.element


def _plan_move(
    review: Review, classification: _WithPurpose, path: CheckedPath, homes: dict[_Destination, Field]
) -> Fix:
    purpose = path.purpose
    pair = purpose_pair(review, classification.purpose, purpose)
    assert pair, "A path strays only to a purpose that can be written."
    destination = _destination_of(review, classification, path)
    if purpose == classification.final_purpose:
        edit = partial(
            Editor.set_purpose, purpose=classification.purpose, source=pair.source, value=pair.value
        )
    elif destination in homes:
        edit = partial(Editor.move_path, path=path.element, after=homes[destination])
    else:
        binding = review.record.binding
        edit = partial(
            Editor.move_path_apart,
            path=path.element,
            group=destination,
            source=pair.source,
            value=pair.value,
            binding=binding,
        )
    return Fix(pair.value, edit)


def _report_stray(
    review: Review, classification: _WithPurpose, path: CheckedPath, served: list[str], fix: Fix | None
) -> None:
    message = Message(
        "This path from {vocabulary} stands under the purpose {stated}, but belongs under {purposes}.",
        vocabulary=path.vocabularies[0].id,
        stated=quote(classification.purpose.meaning),
        purposes=either(served),
    )
    review.report("warning", "wrong-purpose", path.element, message, fix, element=PURPOSE)
