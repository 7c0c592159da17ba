"""The Reconciliation API 0.2, which OpenRefine speaks."""
