import rdflib

from tests.catalogue.samples import mapping_table, scheme, slo_goals
from tests.support import catalogue_of, term, vdex
from vdexserver.formats.sniffing import media_type


def test_each_served_file_has_the_type_of_its_content(tmp_path):
    graph = rdflib.Graph().parse(data=scheme("soils", "Clay"))
    syntaxes = {"a.ttl": "turtle", "b.nt": "nt", "c.xml": "xml", "d.json": "json-ld"}
    files = {name: graph.serialize(format=syntax, encoding="utf-8") for name, syntax in syntaxes.items()}
    files |= {"e.xml": vdex(term("1", "Oak")), "f.csv": mapping_table("tuin", ("1", "u", "Klei"))}
    types = {}
    for vocabulary in catalogue_of(tmp_path, files | slo_goals()).vocabularies.values():
        types |= {file.name: media_type(file.content(), file.name) for file in vocabulary.files}
    assert types == {
        "a.ttl": "text/turtle",
        "b.nt": "application/n-triples",
        "c.xml": "application/rdf+xml",
        "d.json": "application/ld+json",
        "e.xml": "application/xml",
        "f.csv": "text/csv",
        **{name.rpartition("/")[2]: "application/json" for name in slo_goals()},
    }
