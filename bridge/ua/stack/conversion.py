"""The implicit conversions with which a where clause compares operands of different types.

Part 4 (7.7.3) ranks the types, and converts the lower to the higher: a number, a Boolean or a Guid
ranks above a String, and a String above a NodeId, a LocalizedText and a QualifiedName.
"""

import re
from uuid import UUID

from asyncua import ua

_BOOLEANS = {"true": True, "1": True, "false": False, "0": False}
_INTEGER = re.compile(r"[+-]?[0-9]{1,20}")


def comparable(left: object, right: object) -> tuple[object, object]:
    """The two in a common type, or as they are if they have none. Raises ValueError for a String
    that does not convert."""
    return _converted(left, to=right), _converted(right, to=left)


def _converted(value: object, to: object) -> object:
    match value, to:
        case ua.LocalizedText(Text=text), str() | ua.LocalizedText() | ua.QualifiedName():
            return text or ""  # Whatever its locale.
        case ua.QualifiedName(Name=name), str() | ua.LocalizedText():
            return name
        case ua.NodeId() as node_id, str():
            return node_id.to_string()
        case ua.StatusCode(value=code), int():
            return code
        case str(text), bool():
            if text.lower() not in _BOOLEANS:
                raise ValueError(text)
            return _BOOLEANS[text.lower()]
        case str(text), int() if not _INTEGER.fullmatch(text):
            raise ValueError(text)
        case str(text), int():
            return int(text)
        case str(text), float():
            return float(text)
        case str(text), UUID():
            return UUID(text)
    return value
