"""`ua-bridge cert`: trust, list and revoke client certificates; renew the server's."""

import argparse

from bridge.cli import options
from bridge.config import load_server
from bridge.ua.security.certificates import thumbprint
from bridge.ua.security.identity import load_identity
from bridge.ua.security.overview import overview
from bridge.ua.security.trust_store import TrustStore

_ACTIONS = {
    "trust": "trust a client or an authority, or install an authority's revocation list",
    "list": "show the server's certificate and those trusted, revoked and rejected",
    "revoke": "shut out a client or an authority, open sessions included",
    "renew": "make a new server certificate, which every client must then trust",
}


def configure(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(required=True, dest="action", metavar="ACTION")
    for name, summary in _ACTIONS.items():
        action = actions.add_parser(name, help=summary, description=summary)
        if name in ("trust", "revoke"):
            action.add_argument(
                "certificate", metavar="FILE_OR_THUMBPRINT", help="a PEM or DER file, or 40 digits"
            )
        options.add_config(action)


def main(arguments: argparse.Namespace) -> int:
    server = load_server(arguments.config)
    if arguments.action == "trust":
        lines = TrustStore(server.state_dir).trust(arguments.certificate)
    elif arguments.action == "revoke":
        lines = TrustStore(server.state_dir).revoke(arguments.certificate)
    elif arguments.action == "renew":
        new = thumbprint(load_identity(server, renew=True).certificate)
        lines = [f"Made the server certificate {new}. Restart the gateway; trust it in each client"]
    else:
        lines = list(overview(server))
    print("\n".join(lines))
    return 0
