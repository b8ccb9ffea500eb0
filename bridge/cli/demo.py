import argparse

from bridge.cli import serving
from bridge.config.gateway import listen_address
from bridge.config.server import checked_endpoint
from bridge.errors import InputError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--endpoint", default="opc.tcp://127.0.0.1:4840", metavar="URL", help="default: %(default)s"
    )
    parser.add_argument(
        "--web",
        metavar="HOST:PORT",
        help="where the status page listens (default: 127.0.0.1:8484, or a free port)",
    )
    serving.add_logging_flags(parser)


def main(arguments: argparse.Namespace) -> int:
    serving.prepare(arguments)
    try:
        endpoint = checked_endpoint(arguments.endpoint)
        if arguments.web:
            listen_address(arguments.web)
    except ValueError as error:
        raise InputError(str(error)) from None
    from bridge.demo import run_demo  # Late, so that --help is quick.

    run_demo(endpoint, arguments.web)
    return 0
