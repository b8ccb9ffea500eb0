import argparse
import signal

from bridge.cli import options, serving
from bridge.config import load_gateway
from bridge.files.owner import become_owner_of


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_config(parser, positional=True)
    serving.add_logging_flags(parser)


def main(arguments: argparse.Namespace) -> int:
    # A reload asked for during the start would end the process. `serve` takes it once ready.
    signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGHUP})
    serving.prepare(arguments)
    gateway = load_gateway(arguments.config)
    become_owner_of(gateway.server.state_dir)
    from bridge.app import serve  # Late, so that --help and a mistake in the file are quick.

    serve(gateway)
    return 0
