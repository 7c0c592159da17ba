"""Licences as eXeLearning writes them: with a version that the list's values lack, or by another name."""

import re
from collections.abc import Sequence

from vdexserver.lom.bindings import enclosed
from vdexserver.lom.check.dialect import must_be_written
from vdexserver.lom.check.review import Fix, Review
from vdexserver.lom.check.spelling import meant_by
from vdexserver.lom.editing.editor import Editor
from vdexserver.lom.licences import licences_in
from vdexserver.lom.records.fields import Field
from vdexserver.model.languages import NO_LANGUAGE
from vdexserver.model.messages import Message, sentences
from vdexserver.model.vocabulary import Vocabulary

_LICENCE = "6.2"
_VERSION = re.compile(r" \d\.\d$")
_ABBREVIATION = re.compile(r" \(by[a-z-]*\)$")


def check_licence_spelling(
    review: Review, field: Field, value: Field, vocabularies: Sequence[Vocabulary]
) -> bool:
    """Report a value that is another name for one of the list's licences. Gives whether it is one."""
    rights = field.parent
    if field.element.number != _LICENCE or not rights:
        return False
    name = _ABBREVIATION.sub("", value.text.lower())
    other_name = review.profile.licence_names.get(name)
    version = _VERSION.search(name)
    if not version and not other_name:
        return False
    meanings = meant_by(vocabularies, other_name or _VERSION.sub("", name))
    if len({meaning.spelling for meaning in meanings}) != 1:
        return False
    vocabulary, _, token = meanings[0]
    stated = licences_in(token + version[0] if version and not other_name else name)
    address = next((licence.address for licence in stated), None)
    if not address and not other_name:
        return False
    value.vocabulary, value.meaning = vocabulary, token
    remedy = Message("Keep its version in 6.3, as {address}.", address=address) if address else ""

    def apply(editor: Editor) -> None:
        editor.set_text(value.strings[0], token)
        if address:
            _keep_address(review, editor, rights, address)

    review.report(
        "error", "unknown-value", value, sentences(must_be_written(value, token), remedy), Fix(token, apply)
    )
    return True


def _keep_address(review: Review, editor: Editor, rights: Field, address: str) -> None:
    """Write a licence's address in 6.3, as a string of its own so that what stands there stays as it is."""
    string = review.record.binding.string(address, NO_LANGUAGE)
    description = rights.child("description")
    if description is None:
        editor.add_children(rights, "description", [enclosed("description", [string])])
    elif not any(address.removeprefix("https:").rstrip("/") in text.text for text in description.strings):
        editor.add_string(description, string)
