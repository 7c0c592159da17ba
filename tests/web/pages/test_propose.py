"""The page of proposed terms, as a browser without JavaScript uses it."""

import pytest
from werkzeug.datastructures import MultiDict

from tests.school import ACID_RAIN, ACID_RAIN_UNPLACED, LESSON
from tests.support import app_for
from tests.web.pages.reading import HTML, parse, read, text, texts
from tests.web.pages.samples import MARKUP


def send(client, form, status=200):
    form.make_links_absolute()
    # For the first path's empty value, lxml sends "on", where a browser sends it as it is.
    fields = MultiDict((name, "" if value == "on" else value) for name, value in form.form_values())
    return parse(client.post(form.action, data=fields, headers=HTML), status)


def paste(client, pasted, status=200, **fields):
    return parse(client.post("/propose?lang=es", data={"text": pasted, **fields}, headers=HTML), status)


def boxes(page):
    return {box.get("value"): box for box in page.xpath("//input[@name='term']")}


def written_ids(page):
    xml = page.get_element_by_id("xml").text_content()
    return [piece.partition("<")[0] for piece in xml.split("<id>")[1:]]


def pasted_text(page):
    return page.find(".//textarea").value.removeprefix("\n")


def test_from_the_home_page_to_the_xml(school_client):
    form = read(school_client, "/?lang=es").xpath("//form[textarea]")[0]
    form.fields["text"] = LESSON
    page = send(school_client, form)
    assert not any(box.checked for box in boxes(page).values())
    rain = boxes(page)["topics:rain"].getparent()
    assert texts(rain, "hit-path") == ["Topics › 2 Medio ambiente › contaminación"]
    assert texts(rain, "evidence")[0].startswith("From the words lluvia ácida")

    boxes(page)["topics:rain"].checked = True
    page = send(school_client, page.get_element_by_id("ticked"))
    assert written_ids(page) == ACID_RAIN
    assert pasted_text(page) == LESSON
    assert [value for value, box in boxes(page).items() if box.checked] == ["topics:rain"]


def test_the_path_and_the_binding_stay_as_chosen(school_client):
    form = paste(school_client, LESSON).get_element_by_id("ticked")
    boxes(form)["topics:rain"].checked = True
    form.fields["via:topics:rain"], form.fields["binding"] = "weather", "imsmd"
    again = send(school_client, send(school_client, form).get_element_by_id("ticked"))
    assert written_ids(again) == ACID_RAIN_UNPLACED
    assert "<taxonpath>" in text(again.get_element_by_id("xml"))


def test_a_missing_purpose_is_asked_for_and_nothing_is_lost(school_client):
    form = paste(school_client, "Knitting", vocabulary="goals").get_element_by_id("ticked")
    value, box = next(iter(boxes(form).items()))
    box.checked, form.fields["profile"] = True, "lom-es"
    page = send(school_client, form, 400)
    assert "needs a purpose" in text(page.get_element_by_id("refusal"))
    form = page.get_element_by_id("ticked")
    form.fields[f"purpose:{value}"] = "idea"
    again = send(school_client, send(school_client, form).get_element_by_id("ticked"))
    assert "<value>idea</value>" in text(again.get_element_by_id("xml"))


def test_a_new_text_starts_without_ticks(school_client):
    page = paste(school_client, LESSON, term="topics:rain")
    page = send(school_client, page.find_class("pasted")[0])
    assert not boxes(page)["topics:rain"].checked


def test_one_vocabulary_can_be_chosen(school_client):
    lesson = f"{LESSON} Después, ajedrez."
    assert {"topics:rain", "curriculum:b"} <= boxes(paste(school_client, lesson)).keys()
    page = paste(school_client, lesson, vocabulary="curriculum")
    assert list(boxes(page)) == ["curriculum:b"]
    assert page.find_class("pasted")[0].fields["vocabulary"] == "curriculum"


def test_the_terms_language_can_be_chosen_and_holds_for_the_xml(school_client):
    form = paste(school_client, LESSON).find_class("pasted")[0]
    assert form.fields["lang"] == "es"
    form.fields["lang"] = "en"
    page = send(school_client, form)
    assert "acid rain" in texts(page, "hit-caption")
    boxes(page)["topics:rain"].checked = True
    page = send(school_client, page.get_element_by_id("ticked"))
    assert '<string language="en">acid rain' in text(page.get_element_by_id("xml"))


def test_nonsense_gives_no_proposal_and_stays_text(school_client):
    nonsense = f"</textarea>{MARKUP}"
    page = paste(school_client, nonsense, vocabulary="topics")
    assert pasted_text(page) == nonsense
    assert not page.xpath("//main//img")
    assert texts(page, "notice")[0].startswith("The text’s words lead to no term.")


@pytest.mark.parametrize("letters", ["語", "a\r\n"], ids=["wide-letters", "line-breaks"])
def test_the_longest_text_is_taken(school_client, letters):
    repeats = 100_000 // len(letters.replace("\r", "")) - len(LESSON) - 1
    assert pasted_text(paste(school_client, f"{LESSON} {letters * repeats}")).startswith(LESSON)


def test_a_text_over_the_limit_is_given_back_with_the_reason():
    page = paste(app_for(max_text_length=20).test_client(), LESSON, 400)
    assert "over 20 characters" in texts(page, "error")[0]
    assert pasted_text(page) == LESSON
