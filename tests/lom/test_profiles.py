"""The profile files say only things that exist, and a new one needs no code."""

import tomllib

import pytest

from tests.lom.samples import ieee, value
from vdexserver.lom.check.lookup import Lookup
from vdexserver.lom.check.record import review_record
from vdexserver.lom.profiles import all_profiles, build_profile, get_profile
from vdexserver.lom.records.scanner import Scanner
from vdexserver.model.errors import BadRequest


def test_an_unknown_profile_names_the_nearest():
    with pytest.raises(BadRequest, match="Did you mean 'lom-es'"):
        get_profile("lomes")


@pytest.mark.parametrize("profile", [get_profile(each) for each in all_profiles()], ids=list(all_profiles()))
def test_every_source_and_value_that_a_profile_names_is_bundled(bundled, profile):
    lookup = Lookup(bundled, None)

    def tokens(source, element):
        sources = [source] if source else [rule.source for rule in profile.vocabularies[element]]
        lists = [each for spelling in sources for each in lookup.serving(spelling, element)]
        return {each.value(term) for each in lists for term in each.terms.values()}

    assert set(profile.vocabularies) == {
        n for n, each in profile.elements.items() if each.type == "vocabulary"
    }
    for element, rules in profile.vocabularies.items():
        for rule in rules:
            assert lookup.source(rule.source).exact
            assert set(rule.values) < tokens(rule.source, element)
    conditions = [rule.when for rules in (profile.rules, *profile.vocabularies.values()) for rule in rules]
    for when in filter(None, conditions):
        if profile.elements[when.element].type == "vocabulary":
            assert set(when.values) <= tokens(when.source, when.element)
    for sources in profile.taxonomies.values():
        assert all(lookup.serving(each, "9.2") or lookup.how_to_get(each) for each in sources)


def test_a_new_profile_is_only_a_file(bundled):
    table = tomllib.loads("""
        name = "House rules"
        extends = "ieee"
        required = ["6"]
        elements."1.9" = { name = "grade", type = "string", datatype = "grade" }
        datatypes.grade = { pattern = "[A-F]", expects = "a letter from A to F" }
        [[rules]]
        element = "1.2"
        obligation = "recommended"
        when = { element = "2.2", values = ["final"] }
    """)
    [lom] = Scanner().scan(
        [ieee("<general><grade>G</grade></general>", f"<lifeCycle>{value('status', 'final')}</lifeCycle>")]
    )
    review = review_record(lom, "test", Lookup(bundled, None), build_profile("house", table))
    assert {(each.severity, each.element) for each in review.findings} == {
        ("error", "6"),
        ("error", "1.9"),
        ("warning", "1.2"),
    }
