"""The Python interface gives the API's answers, and refuses what the API refuses."""

import subprocess
import sys

import pytest

import vdexserver
from tests.support import ROOT

RECORD = ROOT / "examples/tutorial/lesson.xml"
SETTINGS = {
    "data_dirs": [ROOT / "examples/tutorial/vocabularies"],
    "base_url": "http://localhost/",
    "watch": False,
}


@pytest.fixture(scope="module")
def library():
    return vdexserver.open_catalogue(SETTINGS)


def test_proposals_and_records_are_the_apis(library):
    client = vdexserver.create_app(SETTINGS).test_client()
    proposals = library.propose("A walk in the forest", vocabularies="subjects")
    assert proposals["items"][0]["id"] == "1.2"
    body = {"text": "A walk in the forest", "vocabularies": ["subjects"]}
    assert proposals == client.post("/api/v1/propose", json=body).json
    record = RECORD.read_bytes()
    assert library.transform(record, "imsmd") == client.post("/api/v1/transform?to=imsmd", data=record).json
    in_dutch = library.check(record, lang="nl")
    assert library.check(record) != in_dutch == client.post("/api/v1/check?lang=nl", data=record).json


@pytest.mark.parametrize(
    "arguments",
    [
        *({"limit": limit} for limit in (-1, 0, 1001, "5")),
        {"offset": -1},
        {"match": "x"},
        {"lang": ["es"]},
        {"under": 1},
        {"vocabularies": [None]},
    ],
)
def test_a_wrong_argument_is_refused_by_name(library, arguments):
    with pytest.raises(vdexserver.VdexserverError, match=f"^{next(iter(arguments))} must be"):
        library.search("rain", **arguments)


def test_other_wrong_calls_are_refused(library):
    with pytest.raises(vdexserver.VdexserverError, match="limit must be"):
        library.propose("rain", limit=-1)
    with pytest.raises(vdexserver.VdexserverError, match="at least one term"):
        library.taxonpath("subjects")
    with pytest.raises(vdexserver.VdexserverError, match=r"id must be text in quotes, not 1\.1\."):
        library.term("subjects", 1.1)
    with pytest.raises(vdexserver.VdexserverError, match=r"id must be text in quotes, not \['1'\]"):
        library.taxonpath("subjects", ["1"])
    with pytest.raises(vdexserver.VdexserverError, match="text must be text"):
        library.propose(b"rain")


def test_none_stands_for_no_list_as_null_does_in_a_body(library):
    assert library.search("rain", vocabularies=None) == library.search("rain")


def test_it_answers_without_flask():
    program = f"""
import sys, vdexserver
library = vdexserver.open_catalogue()
library.search("ética"), library.check({str(RECORD)!r}), library.transform({str(RECORD)!r}, "json")
print(sorted({{"flask", "werkzeug", "vdexserver.web"}} & sys.modules.keys()))
"""
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == "[]"
