import pytest

from tests.search.samples import captions, described, flat
from tests.support import catalogue_of, term, vdex, write_files
from vdexserver.model.errors import SettingsError

OURS = """
small = "vía"
[short]
"mates, cuentas" = "aritmética"
[stages]
"nido" = "primer tramo"
[years]
"primer tramo" = ["sala roja", "sala azul"]
[topics."huerta"]
"abonos" = "mantillo"
"""


def with_words(tmp_path, files, vocabulary=None):
    words = write_files(tmp_path / "words", files)
    return catalogue_of(tmp_path / "data", {"v.xml": vocabulary or flat("humus")}, search_words=words)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_an_operators_lists_add_to_the_programs(tmp_path, encoding):
    rooms = term("stage", "Primer tramo", term("red", "Sala roja"), term("blue", "Sala azul"))
    others = (term(text, text) for text in ("aritmética", "matemáticas", "abonos"))
    catalogue = with_words(
        tmp_path, {"es-ES.ours.toml": OURS.encode(encoding)}, vdex(rooms, *others, language="es")
    )
    assert sorted(captions(catalogue.search("mates", match="caption").hits)) == ["aritmética", "matemáticas"]
    firsts = [catalogue.search(text).hits[0] for text in ("cuentas", "2 nido", "mantillo", "vía abonos")]
    assert captions(firsts) == ["aritmética", "Sala azul", "abonos", "abonos"]
    assert firsts[-1].match == "caption"


def test_an_operators_small_words_add_to_those_that_whoosh_has(tmp_path):
    catalogue = with_words(tmp_path, {"de.toml": 'small = "halt"'}, flat("Boden", language="de"))
    assert [hit.match for hit in catalogue.search("halt der Boden").hits] == ["caption"]


def test_a_new_small_word_builds_the_index_anew(tmp_path):
    vocabulary = flat("gran humus", "humus seco")
    before = with_words(tmp_path, {"es.toml": ""}, vocabulary).prepare_search()
    after = with_words(tmp_path, {"es.toml": 'small = "gran"'}, vocabulary).prepare_search()
    assert before.shards[0].tables.stems - after.shards[0].tables.stems == {"es:gran"}


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("ours.toml", "", "does not say its language"),
        ("es.toml", "filers = 'x'", "Did you mean 'fillers'"),
        ("es.toml", "small = ['x']", "small must be one text in quotes"),
        ("es.toml", "short = 'x'", "short must be a table"),
        ("es.toml", "[years]\nx = 'y'", "must be a list with a text for each year"),
        ("es.toml", "[topics]\nx = 'y'", "x must be a table"),
        ("es.toml", "[numbers]\nsiete = '7'", "must be a number"),
        ("es.toml", "small = ", "is not valid TOML"),
    ],
)
def test_a_faulty_list_is_refused_with_its_name(tmp_path, name, content, message):
    with pytest.raises(SettingsError, match=f"{name}.*{message}"):
        with_words(tmp_path, {name: content}).search("humus")


def test_a_missing_folder_is_refused(tmp_path):
    with pytest.raises(SettingsError, match="search_words must be a folder"):
        catalogue_of(tmp_path, {}, search_words=tmp_path / "none").search("humus")


def test_the_number_of_a_heading_or_in_a_description_is_no_year(tmp_path):
    inner = term("heading", "3. Operaciones"), term("code", "Operaciones", described("Véase el anexo 3"))
    first = term("first", "1º ESO", *inner)
    third = term("third", "3º ESO", term("right", "Operaciones con potencias y raíces"))
    catalogue = catalogue_of(tmp_path, {"tree.xml": vdex(first, third, language="es")})
    assert catalogue.search("operaciones 3º eso").hits[0].term.id == "right"
