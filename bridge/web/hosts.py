"""The names under which the page may be asked for.

A web site can point its own name at 127.0.0.1 (DNS rebinding). A browser on this machine would
then let that site read a page that listens on loopback. Only the name in the request tells.
"""

import ipaddress
import socket
from collections.abc import Callable
from urllib.parse import urlsplit

from bridge.config import ServerSettings, WebSettings


def host_check(web: WebSettings, server: ServerSettings, bound_to: str) -> Callable[[str], bool]:
    """Tells whether a request with this `Host` is answered."""
    if not (web.host_names or ipaddress.ip_address(bound_to).is_loopback):
        return lambda _: True
    machine = socket.gethostname()
    short = machine.partition(".")[0]
    own = ("localhost", machine, short, f"{short}.local", web.host, *web.host_names)
    of_server = (urlsplit(server.endpoint).hostname or "localhost", *server.host_names)
    names = set(map(_name, (*own, *of_server)))
    return lambda host: _name(host) in names or _is_address(_name(host))


def _name(host: str) -> str:
    """Without the port, which a tunnel or a proxy may change."""
    name, colon, port = host.rpartition(":")
    has_port = colon and (port.isdecimal() or not port)
    return (name if has_port else host).lower().removesuffix(".")


def _is_address(name: str) -> bool:
    """No site can pass for an address."""
    try:
        ipaddress.ip_address(name.removeprefix("[").removesuffix("]"))
    except ValueError:
        return False
    return True
