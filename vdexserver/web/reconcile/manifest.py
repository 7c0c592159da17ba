"""The manifest, in which a service tells clients what it can do and where."""

from vdexserver.answers.lists import Json
from vdexserver.web.reconcile.extension import property_settings
from vdexserver.web.reconcile.service import Service


def manifest(service: Service) -> Json:
    """Describe a service to its clients."""
    addresses, only, helpers = service.context.addresses, service.only, service.helpers_url

    def helper(path: str) -> Json:
        return {"service_url": helpers, "service_path": path}

    view = helpers + "/view?id={{id}}"
    if only:
        name = service.type_of(only)["name"]
        space = addresses.terms_url(only)
        # OpenRefine does not encode these two, and either would end the path.
        if not any("#" in term_id or "?" in term_id for term_id in only.terms):
            view = service.localised(space + "{{id}}")
    else:
        name = "vdexserver"
        space = addresses.base + "vocabularies/"
    # OpenRefine shows these as one list to choose from. The pick-lists are found by suggestion.
    types = [vocabulary for vocabulary in service.vocabularies if only or not vocabulary.is_pick_list]
    return {
        "versions": ["0.2"],
        "name": f"{name} ({service.language})" if service.language else name,
        "identifierSpace": space,
        "schemaSpace": "http://www.w3.org/2004/02/skos/core#",
        "defaultTypes": [service.type_of(vocabulary) for vocabulary in types],
        "view": {"url": view},
        "preview": {"url": helpers + "/preview?id={{id}}", "width": 420, "height": 180},
        "suggest": {kind: helper(f"/suggest/{kind}") for kind in ("entity", "type", "property")},
        "extend": {"propose_properties": helper("/properties"), "property_settings": property_settings()},
        "batchSize": service.context.settings.max_reconcile_batch,
    }
