"""The words in which expat, the JSON parser and the system name the commoner faults."""

from vdexserver.model.messages import Message

_KNOWN = (
    Message("duplicate attribute"),
    Message("junk after document element"),
    Message("reference to invalid character number"),
    Message("unclosed CDATA section"),
    Message("unclosed token"),
    Message("undefined entity"),
    Message("XML or text declaration not at start of entity"),
    Message("Expecting ',' delimiter"),
    Message("Expecting ':' delimiter"),
    Message("Expecting property name enclosed in double quotes"),
    Message("Expecting value"),
    Message("Extra data"),
    Message("Illegal trailing comma before end of array"),
    Message("Illegal trailing comma before end of object"),
    Message("Invalid \\escape"),
    Message("Unterminated string"),
    Message("No such file or directory"),
    Message("Permission denied"),
)


def translatable(cause: str) -> str:
    """Give a cause as the Message with the same words, if there is one."""
    return next((known for known in _KNOWN if known == cause), cause)
