"""The socket that the server listens on."""

import os
import socket

from vdexserver.model.errors import SettingsError


def listen(host: str, port: int, backlog: int | None = None) -> socket.socket:
    """Take an address for this server alone, or say why it cannot be had."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    both_families = family == socket.AF_INET6 and socket.has_dualstack_ipv6()
    try:
        socket.inet_pton(family, host)
        listener = socket.create_server(
            (host, port), family=family, backlog=backlog, dualstack_ipv6=both_families
        )
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno else "the host must be an IP address"
        detail = f"Cannot listen on {host} port {port}: {cause}. Change --host or --port."
        raise SettingsError(detail) from None
    # Accepted connections inherit this, so that a short answer is not held back.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
