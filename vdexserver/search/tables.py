"""What is searched in a group of vocabularies, in a form that the cache can hold."""

from array import array
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, TypeAlias

from vdexserver.search.labels import DEFAULT

if TYPE_CHECKING:
    Numbers: TypeAlias = array[int]
else:
    Numbers = array


def numbers(values: Iterable[int] = ()) -> Numbers:
    """Pack whole numbers tightly."""
    return array("I", values)


@dataclass
class Tables:
    """Columns of labels, words and passages.

    A label is a caption, synonym or identifier of one term. They are numbered in rank order, and the
    identifiers last. A passage is a distinct label or description in one primary language, however many
    terms have it. It is what Whoosh calls a document. The passages of labels are numbered first.
    """

    languages: list[str] = field(default_factory=lambda: [DEFAULT])

    # For each label:
    texts: list[str] = field(default_factory=list)
    keys: list[str] = field(default_factory=list)  # " folded words ", or the folded identifier
    owners: Numbers = field(default_factory=numbers)  # its term, as `owners_of` counts
    kinds: Numbers = field(default_factory=numbers)
    language_bits: list[int] = field(default_factory=list)  # a bit for each of `languages`

    by_identifier: Numbers = field(default_factory=numbers)

    # Whoosh's prefix query is too slow for typing. In a sorted word list, a prefix is one slice.
    words: list[str] = field(default_factory=list)
    word_starts: Numbers = field(default_factory=numbers)
    word_labels: Numbers = field(default_factory=numbers)

    # For each passage, its labels. A description has the identifiers of the terms that it describes.
    passage_starts: Numbers = field(default_factory=numbers)
    passage_labels: Numbers = field(default_factory=numbers)
    first_description: int = 0
    passage_weights: list[float] = field(default_factory=list)  # the rarity of its stems together
    stems: set[str] = field(default_factory=set)
    word_counts: dict[str, dict[str, int]] = field(default_factory=dict)  # by primary language
    index_files: dict[str, bytes] = field(default_factory=dict)

    # For a common prefix that is being typed: how many terms it finds, and for each language the tier, size
    # and label of the first hits.
    totals: dict[str, int] = field(default_factory=dict)
    first_pages: dict[tuple[str, str], Numbers] = field(default_factory=dict)
