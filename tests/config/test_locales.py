from vdexserver.config import locales
from vdexserver.model.messages import Message, sentences


def test_a_message_is_translated_with_its_parts_and_values_stay_text(monkeypatch):
    spanish = {"There is no {name!r}.": "No hay {name!r}.", "Add it.": "Añádelo."}
    monkeypatch.setattr(locales, "translations", lambda language, domain: spanish)
    message = sentences(Message("There is no {name!r}.", name="{x}"), "", Message("Add it."), "Add it.")
    assert message == "There is no '{x}'. Add it. Add it."
    assert locales.translate(message, "es") == "No hay '{x}'. Añádelo. Add it."
