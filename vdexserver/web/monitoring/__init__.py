"""What an operator watches: /health, /metrics and the access log."""
