import argparse

from bridge.cli import options, serving
from bridge.config import load_gateway
from bridge.files.owner import become_owner_of


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_config(parser, positional=True)
    serving.add_logging_flags(parser)


def main(arguments: argparse.Namespace) -> int:
    serving.prepare(arguments)
    gateway = load_gateway(arguments.config)
    become_owner_of(gateway.server.state_dir)
    from bridge.app import serve  # Late, so that --help and a mistake in the file are quick.

    serve(gateway)
    return 0
