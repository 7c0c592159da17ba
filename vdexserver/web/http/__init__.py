"""What every route shares: middleware, negotiation, responses, problems, bodies and uploads."""
