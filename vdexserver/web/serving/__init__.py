"""What only `vdexserver serve` uses: Granian, the answer store, admission and the log."""
