"""Harvesting from the oai-repo package, and reading what came with the other commands."""

import json
from datetime import UTC, datetime

import oai_repo
import pytest
from lxml import etree

from tests.harvest.repositories import DUBLIN_CORE, LOM, Answer, lom, serving, titles
from tests.support import run_cli

LONG_AGO = datetime(2020, 1, 1, tzinfo=UTC)


class Shelf(oai_repo.DataInterface):
    """The data of a repository that keeps no trace of a deletion. Even numbers are in the set `even`."""

    limit = 4

    def __init__(self):
        self.records = {f"oai:shelf.example:{number}": (f"Title {number}", LONG_AGO) for number in range(10)}

    def get_identify(self):
        return oai_repo.Identify(
            repository_name="Shelf",
            base_url="https://shelf.example/oai",
            admin_email=["oai@shelf.example"],
            earliest_datestamp="2020-01-01T00:00:00Z",
            deleted_record="no",
            granularity="YYYY-MM-DDThh:mm:ssZ",
        )

    def is_valid_identifier(self, identifier):
        return identifier in self.records

    def get_metadata_formats(self, identifier=None):
        offered = (DUBLIN_CORE, ("leerobject", LOM))
        return [oai_repo.MetadataFormat(prefix, f"{name}.xsd", name) for prefix, name in offered]

    def get_record_header(self, identifier):
        return oai_repo.RecordHeader(identifier, self.records[identifier][1])

    def get_record_metadata(self, identifier, metadataprefix):
        return etree.fromstring(lom(self.records[identifier][0]))

    def get_record_abouts(self, identifier):
        return []

    def list_identifiers(
        self, metadataprefix, filter_from=None, filter_until=None, filter_set=None, cursor=0
    ):
        listed = [key for key, (_, date) in self.records.items() if date >= (filter_from or LONG_AGO)]
        if filter_set:
            listed = [key for key in listed if int(key.rpartition(":")[2]) % 2 == 0]
        return listed[cursor : cursor + self.limit], len(listed), None


@pytest.fixture
def shelf():
    data = Shelf()
    server = oai_repo.OAIRepository(data)
    with serving(lambda query: Answer(bytes(server.process(query)))) as data.url:
        yield data


def expected(shelf):
    return {key: title for key, (title, _) in shelf.records.items()}


def test_a_first_run_gets_all_and_a_later_one_the_changes(shelf, tmp_path):
    first = run_cli("harvest", shelf.url, "--output", tmp_path)
    assert "10 (prefix leerobject); new: 10, changed: 0, deleted: 0." in first.stdout
    assert titles(tmp_path) == expected(shelf)

    del shelf.records["oai:shelf.example:3"]
    shelf.records["oai:shelf.example:4"] = ("Changed", datetime.now(UTC))
    shelf.records["oai:shelf.example:10"] = ("New", datetime.now(UTC))
    second = run_cli("harvest", shelf.url, "--output", tmp_path)
    assert "new: 1, changed: 1, deleted: 1." in second.stdout
    assert titles(tmp_path) == expected(shelf)


def test_a_set_gives_only_its_records(shelf, tmp_path):
    assert run_cli("harvest", shelf.url, "--output", tmp_path, "--set", "even").exit_code == 0
    assert sorted(titles(tmp_path).values()) == [f"Title {number}" for number in (0, 2, 4, 6, 8)]


def test_a_wrong_prefix_is_named_and_can_be_mended(shelf, tmp_path):
    result = run_cli("harvest", shelf.url, "--output", tmp_path, "--prefix", "lom")
    assert result.exit_code == 2
    assert "cannotDisseminateFormat" in result.stderr and "--prefix" in result.stderr
    assert run_cli("harvest", shelf.url, "--output", tmp_path).exit_code == 0


def test_the_other_commands_read_the_folder_and_keep_the_identifiers(shelf, tmp_path):
    folder = tmp_path / "records"
    run_cli("harvest", shelf.url, "--output", folder)
    assert run_cli("repair", folder, "--output", tmp_path / "repaired").exit_code == 0
    for records in (folder, tmp_path / "repaired"):
        report = json.loads(run_cli("check", records, "--format", "json").stdout)
        assert sorted(record["identifier"] for record in report["records"]) == sorted(shelf.records)
    assert run_cli("transform", folder, "--to", "json", "--output", tmp_path / "json").exit_code == 0
    assert len(list((tmp_path / "json").iterdir())) == len(shelf.records)
