"""The form of texts: the profile's own patterns, codes and vCards."""

import re

from vdexserver.lom.check.review import Fix, Review, respell
from vdexserver.lom.check.wording import quote
from vdexserver.lom.profile_rules import Datatype
from vdexserver.lom.records.fields import Field
from vdexserver.model.languages import is_known_language
from vdexserver.model.messages import Message, sentences
from vdexserver.model.text import clean, is_web_url

# The standard's own examples write each line break as \n, the last one too.
_VCARD = re.compile(r"BEGIN ?: ?VCARD.*END ?: ?VCARD( ?\\[rn])*", re.IGNORECASE)
_UNENDED_VCARD = re.compile(r"BEGIN:VCARD (?!.*VCARD).*\bFN[:;].+", re.IGNORECASE)
_VCARD_END = "END:VCARD"
_VCARD_PROPERTIES = {name: re.compile(rf"{name}[:; ]", re.IGNORECASE) for name in ("VERSION", "FN")}


def check_datatypes(review: Review) -> None:
    """Check that each text has the form that its element asks for."""
    fields = review.record.fields
    for field in (*fields["string"], *fields["langstring"]):
        if field.element.datatype:
            _check_pattern(review, field, field.element.datatype)
    for field in fields["string"]:
        if field.filled and not field.strings[0].text.isascii():
            _check_hidden_characters(review, field)
    for field in fields["vcard"]:
        if field.filled:
            _check_vcard(review, field)


def _check_pattern(review: Review, field: Field, datatype: Datatype) -> None:
    for string in field.strings:
        text = clean(string.text)
        if review.record.dialect.codes_are_uris and is_web_url(text):
            continue
        if not datatype.accepts(text):
            fault = Message("{text} is not valid in {element}.", text=quote(text), element=field.element)
            fix = _language_respelling(field, datatype)
            review.report("error", "invalid-value", field, sentences(fault, datatype.remedy), fix)
        elif field.element.name == "language" and _is_unassigned(text):
            fault = Message("ISO 639 has no language {text}.", text=quote(text))
            review.report("warning", "invalid-value", field, sentences(fault, datatype.remedy))


def _language_respelling(field: Field, datatype: Datatype) -> Fix | None:
    """Make the fix for a language that is written as a locale, `en_GB`, or in the wrong case."""
    if field.element.name != "language":
        return None
    tag = field.text.replace("_", "-")
    return next((respell(field, right) for right in (tag, tag.lower()) if datatype.accepts(right)), None)


def _is_unassigned(tag: str) -> bool:
    primary = tag.partition("-")[0].lower()
    return len(primary) == 2 and not is_known_language(primary)


def _check_hidden_characters(review: Review, field: Field) -> None:
    """Report an invisible character that pasting left in a code. Other programs will not know that code."""
    is_code = field.element.datatype or field.element.name in ("source", "value", "id")
    if not is_code:
        return
    for character in field.strings[0].text:
        if not character.isascii() and not character.isprintable():
            message = Message(
                "{text} is written with the invisible character U+{code:04X}. Retype it.",
                text=quote(field.text),
                code=ord(character),
            )
            fix = respell(field, field.text) if field.text.isprintable() else None
            review.report(review.schema_form, "invalid-value", field, message, fix)
            return


def _vcard_ending(field: Field) -> Fix | None:
    """Make the fix for a card that lacks only its last line, as Agrega writes its publisher's."""
    if not _UNENDED_VCARD.fullmatch(field.text):
        return None
    holder = field.strings[0]
    return Fix(_VCARD_END, lambda editor: editor.add_line(holder, _VCARD_END))


def _check_vcard(review: Review, field: Field) -> None:
    if not _VCARD.fullmatch(field.text):
        message = Message(
            "{text} is not a vCard. It must run from BEGIN:VCARD to END:VCARD.", text=quote(field.text)
        )
        review.report("error", "invalid-value", field, message, _vcard_ending(field))
        return
    wanted = review.record.dialect.vcard_properties
    lacking = [name for name in wanted if not _VCARD_PROPERTIES[name].search(field.text)]
    if lacking:
        message = Message("Add to the vCard what vCard 3.0 asks for: {names}.", names=", ".join(lacking))
        review.report("warning", "invalid-value", field, message)
