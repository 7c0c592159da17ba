"""Sentences for users that remember their parts, so that they can be put into another language."""

from typing import Any, Self


class Message(str):
    """The English sentence, as `template.format(**values)` gives it.

    The template is a string literal, and the key in data/locale. A value may be a Message too.
    """

    template: str
    values: dict[str, Any]

    def __new__(cls, template: str, /, **values: Any) -> Self:
        message = super().__new__(cls, template.format(**values))
        message.template = template
        message.values = values
        return message

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, Any]]:
        return (self.template,), self.values


def sentences(*parts: str) -> Message:
    """Join the parts that are not empty with spaces. Each stays translatable, unlike with `+`."""
    named = {f"part{number}": part for number, part in enumerate(parts) if part}
    template = " ".join(f"{{{name}}}" for name in named)
    return Message(template, **named)
