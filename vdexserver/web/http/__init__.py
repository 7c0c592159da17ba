"""What all routes share: hosts, negotiation, headers, problems, bodies and uploads."""
