"""The interface's languages."""

import re

import pytest
from babel.messages.extract import DEFAULT_KEYWORDS, extract_from_file

from tests.support import ROOT
from tests.web.pages.reading import HTML, follow, heading, link, read
from vdexserver.config.locales import read_catalogue
from vdexserver.lom.profiles import all_profiles, get_profile

SOURCES = {
    "pages": ("jinja2.ext:babel_extract", "templates/**/*.html"),
    "scripts": ("javascript", "static/**/*.js"),
    "messages": ("python", "vdexserver/**/*.py"),
}
KEYWORDS = DEFAULT_KEYWORDS | {"Message": (1,)}
OPTIONS = {"silent": "false", "parse_template_string": True}


def forms(message):
    return (message,) if isinstance(message, str) else tuple(each for each in message if each is not None)


def placeholders(message):
    return set(re.findall(r"%\(\w+\)s|\{\w+[^}]*\}", message))


@pytest.mark.parametrize("domain", SOURCES)
@pytest.mark.parametrize("folder", sorted((ROOT / "data/locale").iterdir()), ids=lambda path: path.name)
def test_every_message_is_translated_and_none_is_left_over(folder, domain):
    method, pattern = SOURCES[domain]
    used = {
        forms(each[1])
        for path in ROOT.glob(pattern)
        for each in extract_from_file(method, path, KEYWORDS, options=OPTIONS)
        if each[1]
    }
    if domain == "messages":
        profiles = map(get_profile, list(all_profiles()))
        used |= {(datatype.expects,) for profile in profiles for datatype in profile.datatypes.values()}
    catalogue = read_catalogue(folder.name, domain)
    translated = {forms(each.id): forms(each.string) for each in catalogue if each.id and not each.fuzzy}
    assert set(translated) == used
    for (english, *_), translations in translated.items():
        assert all(each and placeholders(each) == placeholders(english) for each in translations), english


@pytest.mark.parametrize(
    ("accepted", "language"), [("es-MX,en;q=0.5", "es"), ("fr,nl-BE;q=0.8", "nl"), ("ja", "en")]
)
def test_the_interface_follows_the_browser(bundled_client, accepted, language):
    assert read(bundled_client, "/", **{"Accept-Language": accepted}).get("lang") == language
    assert "Accept-Language" in bundled_client.get("/?lang=es", headers=HTML).headers["Vary"]


def test_the_two_languages_are_chosen_apart_and_travel_in_links(school_client):
    page = read(school_client, "/vocabularies/topics/terms/maths?lang=fr")
    page = follow(school_client, link(follow(school_client, link(page, "Nederlands")), "sciences"))
    assert (page.get("lang"), heading(page), page.xpath("//h1/span/@lang")) == ("nl", "sciences", ["fr"])


def test_a_vocabulary_offers_only_its_own_languages(samples):
    page = read(samples, "/vocabularies/awkward")
    assert page.find_class("filters")[0].xpath(".//a/@lang") == ["en", "es"]


def test_the_picker_gets_the_nearest_language(bundled_client):
    assert bundled_client.get("/static/messages/es-AR.json").json["Browse"] == "Explorar"
    assert bundled_client.get("/static/messages/ja.json").json == {}


def test_plurals_are_translated(bundled_client):
    assert re.search(r"\d+ vocabularios", bundled_client.get("/?ui=es", headers=HTML).text)
