"""/health and /metrics."""

import hashlib
from collections.abc import Iterator
from itertools import accumulate
from typing import TYPE_CHECKING

import flask
from flask import Response

from vdexserver.catalogue.live import LiveCatalogue
from vdexserver.catalogue.snapshot import Catalogue
from vdexserver.web.context import current
from vdexserver.web.http.responses import json_response
from vdexserver.web.monitoring.counters import BUCKETS, Counters

if TYPE_CHECKING:
    from prometheus_client import Metric

blueprint = flask.Blueprint("monitoring", __name__)


@blueprint.get("/health")
def health() -> Response:
    """Say what is served and which files are broken.

    It is always a 200: a server with a broken file still answers, and must stay in its load balancer.
    """
    catalogue = current().catalogue
    live: LiveCatalogue = flask.current_app.extensions["vdexserver"]
    digests = [vocabulary.digest for vocabulary in catalogue.vocabularies.values()]
    digests += (collection.digest for collection in catalogue.holdings.collections)
    problems = [*catalogue.problems, *filter(None, [live.failure])]
    response = json_response(
        {
            "status": "degraded" if problems else "ok",
            "vocabularies": len(catalogue.vocabularies),
            "terms": _terms(catalogue),
            "snapshot": hashlib.sha256(" ".join(digests).encode()).hexdigest()[:16],
            "problems": [problem.as_json() for problem in problems],
        }
    )
    response.headers["Cache-Control"] = "no-store"
    return response


@blueprint.get("/metrics")
def metrics() -> Response:
    """Give the request counts and the size of the snapshot, for Prometheus."""
    from prometheus_client import generate_latest

    content = generate_latest(_Collector(current().catalogue, flask.current_app.extensions["counters"]))
    headers = {"Cache-Control": "no-store"}
    return Response(content, headers=headers, content_type="text/plain; version=0.0.4; charset=utf-8")


def _terms(catalogue: Catalogue) -> int:
    return sum(len(vocabulary.terms) for vocabulary in catalogue.vocabularies.values())


class _Collector:
    def __init__(self, catalogue: Catalogue, counters: Counters) -> None:
        self.catalogue = catalogue
        self.counters = counters

    def collect(self) -> Iterator["Metric"]:
        from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily, HistogramMetricFamily

        requests = CounterMetricFamily(
            "vdexserver_requests", "Requests answered.", labels=["route", "status"]
        )
        seconds = HistogramMetricFamily(
            "vdexserver_request_seconds", "Time to make an answer.", labels=["route"]
        )
        for counts in self.counters.totals():
            for status, count in counts.by_status.items():
                requests.add_metric([counts.route, str(status)], count)
            buckets = list(zip([*map(str, BUCKETS), "+Inf"], accumulate(counts.by_bucket), strict=True))
            seconds.add_metric([counts.route], buckets, counts.seconds)
        yield requests
        yield seconds
        catalogue = self.catalogue
        yield GaugeMetricFamily(
            "vdexserver_vocabularies", "Vocabularies served.", len(catalogue.vocabularies)
        )
        yield GaugeMetricFamily("vdexserver_terms", "Terms served.", _terms(catalogue))
        yield GaugeMetricFamily(
            "vdexserver_unreadable_files", "Files that cannot be read.", len(catalogue.problems)
        )
