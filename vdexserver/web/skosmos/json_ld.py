"""A graph in the one shape of JSON-LD that Skosmos clients read, since they read it as plain JSON."""

from collections import defaultdict
from collections.abc import Mapping

from rdflib import RDF, Graph, Literal
from rdflib.term import Node

from vdexserver.answers.lists import Json
from vdexserver.model.languages import UNDETERMINED
from vdexserver.web.skosmos.answers import BASE_CONTEXT

_LABELS = ("prefLabel", "altLabel")
_UNPREFIXED = {f"skos:{name}": name for name in (*_LABELS, "broader", "narrower", "related", "inScheme")}


def compact(graph: Graph, stand_in_labels: Mapping[str, str]) -> Json:
    """Write a graph as JSON-LD.

    Clients fail on a concept with no prefLabel, so `stand_in_labels` has one for each such URI.
    """
    prefixes = {prefix: str(namespace) for prefix, namespace in graph.namespaces()}

    def shorten(uri: Node) -> str:
        text = str(uri)
        known = (
            f"{key}:{text.removeprefix(full)}" for key, full in prefixes.items() if text.startswith(full)
        )
        return next(known, text)

    nodes: dict[str, dict[str, list[object]]] = defaultdict(lambda: defaultdict(list))
    for subject, predicate, value in graph:
        if predicate == RDF.type:
            nodes[str(subject)]["type"].append(shorten(value))
        else:
            key = shorten(predicate)
            key = _UNPREFIXED.get(key, key)
            nodes[str(subject)][key].append(_value(value, key))
    for uri, text in stand_in_labels.items():
        nodes[uri]["prefLabel"] = [_value(Literal(text), "prefLabel")]
    keywords = {"graph": "@graph", "value": "@value", "lang": "@language"}
    return {
        "@context": prefixes | BASE_CONTEXT | keywords | {name: key for key, name in _UNPREFIXED.items()},
        "graph": [
            {"uri": uri} | {key: values if len(values) > 1 else values[0] for key, values in node.items()}
            for uri, node in nodes.items()
        ],
    }


def _value(node: Node, key: str) -> object:
    if not isinstance(node, Literal):
        return {"uri": str(node)}
    if node.language or key in _LABELS:
        return {"lang": node.language or UNDETERMINED, "value": str(node)}
    return node.value if isinstance(node.value, bool | int) else str(node)
