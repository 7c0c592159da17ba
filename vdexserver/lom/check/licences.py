"""A licence with a version, as eXeLearning writes it, in a list that has the licence only without one."""

from collections.abc import Sequence

from vdexserver.lom.bindings import enclosed
from vdexserver.lom.check.review import Fix, Review
from vdexserver.lom.check.wording import quote
from vdexserver.lom.editing.editor import Editor
from vdexserver.lom.licences import Licence, licences_in
from vdexserver.lom.records.fields import Field
from vdexserver.model.languages import NO_LANGUAGE
from vdexserver.model.messages import Message
from vdexserver.model.vocabulary import Vocabulary

_LICENCE = "6.2"


def check_versioned_licence(
    review: Review, field: Field, value: Field, vocabularies: Sequence[Vocabulary]
) -> bool:
    """Report a value that is one of the list's licences and a version. Gives whether it is."""
    stated = licences_in(value.text) if field.element.number == _LICENCE else []
    if len(stated) != 1 or not (address := stated[0].address) or not (rights := field.parent):
        return False
    twins = _without_version(stated[0], vocabularies)
    if len(twins) != 1:
        return False
    [(value.vocabulary, value.meaning)] = twins
    message = Message(
        "{value} has a version, which the list's licences lack. Write {right}, and put {address} in 6.3.",
        value=quote(value.text),
        right=quote(value.meaning),
        address=address,
    )

    def apply(editor: Editor) -> None:
        editor.set_text(value.strings[0], value.meaning)
        _keep_address(review, editor, rights, address)

    review.report("error", "unknown-value", value, message, Fix(value.meaning, apply))
    return True


def _without_version(licence: Licence, vocabularies: Sequence[Vocabulary]) -> list[tuple[Vocabulary, str]]:
    """List the values that are this licence, and name no version."""
    wanted = [licence._replace(version="", port="")]
    values = ((vocabulary, vocabulary.value(term)) for vocabulary in vocabularies for term in vocabulary.terms.values())
    return [(vocabulary, token) for vocabulary, token in values if licences_in(token) == wanted]


def _keep_address(review: Review, editor: Editor, rights: Field, address: str) -> None:
    """Write a licence's address in 6.3, as a string of its own so that what stands there stays as it is."""
    string = review.record.binding.string(address, NO_LANGUAGE)
    description = rights.child("description")
    if description is None:
        editor.add_children(rights, "description", [enclosed("description", [string])])
    elif not any(address.removeprefix("https:").rstrip("/") in text.text for text in description.strings):
        editor.add_string(description, string)
