"""Benchmarks: ratios measured side by side, on loopback. `make bench` runs them."""
