import json

import pytest

import vdexserver
from tests.support import app_for, ids, run_cli, term, vdex, write_files

TREES = vdex(term("1", "Trees", term("1.1", {"en": "Oak", "es": "Roble"})), name="Trees\u009b")


@pytest.fixture
def folder(tmp_path):
    return write_files(tmp_path, {"trees.xml": TREES})


@pytest.mark.parametrize(
    ("arguments", "path"),
    [
        (["list"], "/vocabularies"),
        (["search", "robl", "--lang", "es"], "/search?q=robl&lang=es"),
        (
            ["taxonpath", "trees", "1.1", "--binding", "imsmd"],
            "/vocabularies/trees/taxonpath?id=1.1&binding=imsmd",
        ),
    ],
)
def test_a_command_gives_the_apis_answer(folder, arguments, path):
    printed = json.loads(run_cli(*arguments, "--data", folder, "--no-bundled", "--format", "json").stdout)
    served = app_for(folder, bundled=False).test_client().get("http://127.0.0.1:8000/api/v1" + path).json
    assert printed | {"limit": 0} == served | {"limit": 0}
    assert printed.get("items") or printed["paths"]


def test_text_output(folder):
    data = ("--data", folder, "--no-bundled")
    assert run_cli("list", *data).stdout.splitlines()[1].split() == [
        "trees",
        "2",
        "en",
        "es",
        "final",
        r"Trees\x9b",
    ]
    assert run_cli("search", "oak", *data).stdout == "trees  1.1  Trees > Oak\n"
    assert run_cli("taxonpath", "trees", "1", "1.1", *data).stdout.count("<taxonPath ") == 2


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["taxonpath", "etb-lr", "1"], "Did you mean 'etb-lre'"),
        (["taxonpath", "etb-lre", "99999"], "vdexserver fetch agrega"),
        (["list", "--data", "absent"], "does not exist"),
        (["list", "--config", "absent.toml"], "cannot be read"),
        (["serve", "--base-url", "nonsense"], "base_url"),
        (["serve", "--host", "no such host"], "must be an IP address"),
        (["lint", "."], "no .xml or .vdex file"),
        (["serach"], "Did you mean 'search'"),
    ],
)
def test_a_mistake_exits_with_2_and_a_remedy(arguments, said):
    result = run_cli(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert said in result.stderr


def test_lint_exits_with_1_only_for_errors(folder):
    write_files(folder, {"twice.xml": vdex(term("a", "A"), term("a", "A"))})
    result = run_cli("lint", folder)
    assert (result.exit_code, result.stdout.partition(" The")[0]) == (
        0,
        f"{folder / 'twice.xml'}:4: warning:",
    )
    write_files(folder, {"broken.xml": "<vdex>\n<term>"})
    result = run_cli("lint", folder, "--format", "json")
    assert result.exit_code == 1
    assert [(each["code"], each["line"]) for each in json.loads(result.stdout)["items"]] == [
        ("unreadable", 2),
        ("duplicate-identifier", 4),
    ]


def test_the_python_interface(folder):
    assert sorted(vdexserver.__all__) == ["VdexserverError", "create_app", "open_catalogue"]
    (folder / "config.toml").write_text('data_dirs = ["."]')
    catalogue = vdexserver.open_catalogue(folder / "config.toml")
    assert "trees" in ids(catalogue.vocabularies())
    assert catalogue.term("trees", "1.1", lang="es")["caption"] == "Roble"
    assert ids(catalogue.search("oak", vocabularies="trees")["items"]) == ["1.1"]
    assert ids(catalogue.taxonpath("trees", "1.1")["paths"][0]) == ["1", "1.1"]
    (report,) = catalogue.check(b'<lom xmlns="http://ltsc.ieee.org/xsd/LOM"/>', profile="nl-lom")["records"]
    assert (report["valid"], report["findings"][0]["code"]) == (False, "missing-element")
    with pytest.raises(vdexserver.VdexserverError) as raised:
        catalogue.term("trees", "9")
    assert raised.value.code == "unknown-term"


@pytest.mark.parametrize(("limit", "listed"), [(1000, 1000), (1050, 1050), (5000, 1100)])
def test_search_takes_a_higher_limit_than_the_api(tmp_path, limit, listed):
    write_files(tmp_path, {"many.xml": vdex(*(term(str(n), f"pome {n}") for n in range(1100)))})
    result = run_cli(
        "search", "pome", "--limit", limit, "--format", "json", "--data", tmp_path, "--no-bundled"
    )
    page = json.loads(result.stdout)
    assert len({hit["id"] for hit in page["items"]}) == len(page["items"]) == listed
    assert (page["total"], page["limit"]) == (1100, limit)
