"""`ua-bridge schema`: a JSON Schema for editors, from the keys that the loaders read with."""

import argparse
import json

from bridge.config.gateway import GATEWAY
from bridge.files.forms import json_schema
from bridge.profile.load import PROFILE
from bridge.recipes.load import SETTINGS

FILES = {"gateway": GATEWAY, "profile": PROFILE, "settings": SETTINGS}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("kind", type=str.lower, choices=list(FILES), help="the kind of file")


def main(arguments: argparse.Namespace) -> int:
    schema = json_schema(f"ua-bridge {arguments.kind} file", FILES[arguments.kind])
    print(json.dumps(schema, indent=2))
    return 0
