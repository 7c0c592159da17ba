"""The peer: pyramid_skosprovider with ETB in memory, in all its languages, on the same server."""

from typing import Any

from pyramid.config import Configurator
from pyramid.response import Response
from skosprovider.providers import DictionaryProvider

from bench.bare import serve
from bench.harness import AGREGA
from vdexserver.catalogue.loader import load_catalogue
from vdexserver.config.settings import load_settings
from vdexserver.model.languages import standard_tag


def build() -> Any:
    etb = load_catalogue(load_settings(data_dirs=[AGREGA / "tesauros"], bundled=False)).vocabulary("etb-lre")
    concepts = [
        {
            "id": term.id,
            "labels": [
                {"type": "prefLabel", "language": standard_tag(language), "label": text}
                for language, text in term.captions.items()
            ],
            **{
                name: [each.id for each in getattr(term, name)] for name in ("broader", "narrower", "related")
            },
        }
        for term in etb.terms.values()
    ]
    with Configurator() as config:
        config.include("pyramid_skosprovider")
        config.get_skos_registry().register_provider(
            DictionaryProvider({"id": "etb", "default_language": "es"}, concepts)
        )
        config.add_route("ready", "/api/v1/vocabularies")
        config.add_view(lambda request: Response(), route_name="ready")
        return config.make_wsgi_app()


if __name__ == "__main__":
    serve(build())
