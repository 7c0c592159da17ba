"""What a check says of an OAI-PMH reply beside its records."""

import pytest

from tests.lom.samples import findings, harvest, ieee, text

RECORD = ieee(f"<general>{text('title', 'Ranas')}</general>")


def warnings(catalogue, reply):
    return [finding.message for finding in findings(catalogue, reply) if finding.code == "not-checked"]


def test_records_in_another_format_are_counted(bundled):
    reply = harvest(("gone", None), ("first", "<dc/>"), ("good", RECORD), ("second", "<dc/>"))
    [warning] = warnings(bundled, reply)
    assert warning.endswith("were not checked: 2. The first is 'first'.")


@pytest.mark.parametrize(
    ("token", "expected"),
    [
        ('<resumptionToken completeListSize="5000">next</resumptionToken>', "a list of 5000 records"),
        ("<resumptionToken>next</resumptionToken>", "a longer list"),
        ('<resumptionToken completeListSize="101" cursor="100"/>', "a list of 101 records"),
        ('<resumptionToken completeListSize="1" cursor="0"/>', None),
    ],
)
def test_one_page_of_a_list_is_told_from_the_whole(bundled, token, expected):
    reply = harvest(("good", RECORD)).replace("</ListRecords>", token + "</ListRecords>")
    told = [warning.partition(".")[0] for warning in warnings(bundled, reply)]
    assert told == ([f"This reply is one page of {expected}"] if expected else [])
