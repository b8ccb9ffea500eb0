"""A list's names as NodeIds can hold them."""

import re
import unicodedata

from bridge.importer.findings import BadCell
from bridge.profile.checks import TAKEN_LEVELS, TAKEN_NAMES
from bridge.profile.layout import split_channel
from bridge.profile.purposes import ALARM_SUMMARY

MAX_LENGTH = 80
_MAX_LEVELS = 6


def read_name(text: str) -> str:
    """Depends on this cell alone, so that a row added later never moves another's NodeId."""
    name = unicodedata.normalize("NFKC", text)
    if not re.fullmatch(r"\w+(\.\w+)*", name) or re.search(r"\.\d", name):
        name = _joined(re.findall(r"\w+", name))
    if not name:
        raise BadCell("has no letter or digit")
    if name.count(".") >= _MAX_LEVELS:
        raise BadCell(f"has more than {_MAX_LEVELS} levels; shorten it")
    return name


def name_problem(name: str, in_channel: bool) -> str:
    levels = name.split(".")
    if len(name) > MAX_LENGTH:
        return f"has more than {MAX_LENGTH} characters"
    is_taken = not in_channel and levels[0] in (*TAKEN_NAMES, ALARM_SUMMARY)
    if is_taken or not TAKEN_LEVELS.isdisjoint(levels):
        return "is one that the server uses itself"
    if not in_channel and (split_channel(name)[0] is not None or name.startswith("Channel0")):
        return "is what a channel is called, whose number belongs in the column 'channel'"
    return ""


def _joined(words: list[str]) -> str:
    name = ""
    for word in words:
        between_digits = name[-1:].isdigit() and word[0].isdigit()
        initial = word[0].upper() if word[0].upper().isalnum() else word[0]
        name += ("_" if between_digits else "") + initial + word[1:]
    return name
