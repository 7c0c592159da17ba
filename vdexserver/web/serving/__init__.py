"""Running the application as a server: Granian, the answer store, admission, counters and logs."""
