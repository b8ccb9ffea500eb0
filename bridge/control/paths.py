"""From the paths that someone types to those that exist."""

import difflib
import fnmatch
import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence

from bridge.errors import InputError

_MAX_LENGTH = 300
_SUGGESTIONS = 3
_MOST_LISTED = 20
_MOST_COMPARED = 400


def matching(typed: str, known: Collection[str]) -> list[str]:
    """`*` matches any text. Letter case counts only where it makes a difference."""
    if len(typed) > _MAX_LENGTH:
        raise InputError(f"a path has at most {_MAX_LENGTH} characters")
    typed = _plain(typed)
    if typed in known:
        return [typed]
    pattern = fnmatch.translate(re.sub(r"[?[]", r"[\g<0>]", typed))
    found = list(filter(re.compile(pattern, re.IGNORECASE).match, known))
    return list(filter(re.compile(pattern).match, found)) or found


def select(typed: Sequence[str], known: Collection[str], kind: str) -> list[str]:
    """All that the paths match, each once. Raises InputError if one of them matches nothing."""
    selected: dict[str, None] = {}
    for each in typed:
        found = matching(each, known)
        if not found:
            raise InputError(f"there is no {kind} {each!r}{_advice(_plain(each), known)}")
        if len(found) > 1 and "*" not in each:
            raise InputError(f"{each!r} could be {' or '.join(found)}; mind the letter case")
        selected |= dict.fromkeys(found)
    return list(selected)


def select_one(typed: str, known: Collection[str], kind: str) -> str:
    if "*" in typed:
        raise InputError(f"name one {kind}, without '*'")
    return select([typed], known, kind)[0]


def _plain(typed: str) -> str:
    """A NodeId that was copied from a client is a path too."""
    return unicodedata.normalize("NFC", typed.strip()).removeprefix("ns=2;s=")


def _advice(typed: str, known: Collection[str]) -> str:
    folded = typed.lower()
    if any(path.lower().startswith(f"{folded}.") for path in known):
        return f"; name something below it, or all with '{typed}.*'"
    # Comparing whole paths is slow, so first find those with a similar name at either end.
    first, last = folded.partition(".")[0], folded.rpartition(".")[2]
    by_folded = {path.lower(): path for path in known}
    owners = _nearest(first, {path.partition(".")[0] for path in by_folded}, 0.6)
    owners = [first] if first in owners else owners
    candidates = [path for path in by_folded if not owners or path.partition(".")[0] in owners]
    names = _nearest(last, {path.rpartition(".")[2] for path in candidates}, 0.6)
    candidates = [path for path in candidates if path.rpartition(".")[2] in names]
    nearest = [by_folded[each] for each in _nearest(folded, candidates[:_MOST_COMPARED], 0)]
    if nearest:
        return f"; did you mean {' or '.join(nearest)}?"
    return f"; there are {', '.join(known)}" if 0 < len(known) <= _MOST_LISTED else ""


def _nearest(word: str, known: Iterable[str], cutoff: float) -> list[str]:
    likeness = {each: difflib.SequenceMatcher(None, word, each).ratio() for each in known}
    ranked = sorted(likeness, key=lambda each: (-likeness[each], each))
    return [each for each in ranked[:_SUGGESTIONS] if likeness[each] >= cutoff]
