"""Reconcile the arguments with py-reconciliation-service-api. Runs in that client's own environment."""

import json
import sys

from py_reconciliation_service_api import build_reconciliation_service
from py_reconciliation_service_api.models.reconciliation import ReconciliationQuery

url, queries = sys.argv[1:]
results = build_reconciliation_service(url).reconcile_batch(
    [ReconciliationQuery(**each) for each in json.loads(queries)]
)
print(json.dumps([each.model_dump()["result"] for each in results]))
