"""The language that each string of a record says it is in."""

from vdexserver.lom.check.review import REMOVED, Fix, Review
from vdexserver.lom.check.wording import quote
from vdexserver.lom.profile_rules import TAXON_ENTRY, Element
from vdexserver.lom.records.fields import Field
from vdexserver.lom.records.nodes import XmlNode
from vdexserver.lom.records.reader import Oddity
from vdexserver.model.languages import NO_LANGUAGE, SCHEMA_LANGUAGE
from vdexserver.model.messages import Message, sentences


def check_string_languages(review: Review) -> None:
    """Check that each string's language is well formed, and is one that the profile wants."""
    fields = review.record.fields
    for field in fields["langstring"]:
        _check_langstring(review, field)
    if review.record.binding.is_ims and review.profile.severities.string_language:
        for field in fields["string"]:
            _check_code(review, field)


def _check_langstring(review: Review, field: Field) -> None:
    element, severities = field.element, review.profile.severities
    # An entry's language is that of the vocabulary's caption, whatever the profile prefers.
    is_strict = severities.string_language and element.number != TAXON_ENTRY
    seen: set[str | None] = set()
    for string in field.node.children:
        language = string.language
        if language is not None and not SCHEMA_LANGUAGE.fullmatch(language.strip()):
            message = Message(
                "{text} is not a language code. Write one such as 'en' or 'en-GB'.", text=quote(language)
            )
            fix = _language_mending(string, language)
            review.report(review.schema_form, "invalid-value", Oddity(string, element), message, fix)
        elif is_strict and string.text.strip():
            if fault := _fault(review, element, language, seen):
                review.report(severities.string_language, "string-language", Oddity(string, element), fault)
            seen.add(language)


def _language_mending(string: XmlNode, language: str) -> Fix | None:
    """Make the fix for a locale such as `en_GB`, or for the empty language that eXeLearning writes."""
    attribute = "language" if "language" in string.attributes else "xml:lang"
    tag = language.strip().replace("_", "-")
    if tag and not SCHEMA_LANGUAGE.fullmatch(tag):
        return None
    return Fix(tag or REMOVED, lambda editor: editor.tags.set_attribute(string, attribute, tag or None))


def _fault(review: Review, element: Element, language: str | None, seen: set[str | None]) -> Message | None:
    datatype = review.profile.datatypes["language"]
    if element.language and language != element.language:
        return _holds_a_code(element, element.language)
    if language is None or not datatype.accepts(language):
        fault = Message("This string of {element} has no valid language.", element=element)
        return sentences(fault, datatype.remedy)
    if language in seen:
        return Message(
            "{element} has two strings in {language}. Keep one for each language.",
            element=element,
            language=quote(language),
        )
    return None


def _check_code(review: Review, field: Field) -> None:
    """Check the langstring in which IMS wraps a source or a value, though that is a code."""
    is_wrapped = field.element.part_of and field.strings and field.node.children
    if is_wrapped and field.strings[0].language != NO_LANGUAGE:
        message = _holds_a_code(field.element, NO_LANGUAGE)
        review.report(review.profile.severities.string_language, "string-language", field, message)


def _holds_a_code(element: Element, language: str) -> Message:
    return Message(
        "{element} holds a code, not words. Give it the language {language}.",
        element=element,
        language=quote(language),
    )
