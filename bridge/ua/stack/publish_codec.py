"""The responses to Publish and Republish as bytes. The general encoder takes ten times as long."""

import struct
import time
from collections.abc import Collection, Iterable, Sequence

from asyncua import ua

from bridge.ua.stack.ids import Id
from bridge.ua.stack.snapshot import ticks

_NUMBER = struct.Struct("<I").pack
_NO_DIAGNOSTICS = _NUMBER(0)
_FOUR_BYTE_ID, _HAS_BODY = 1, 1
# The type, a time and the request's handle. The rest is zeros: Good, and nothing more to say.
_RESPONSE = struct.Struct("<BxHqI12x").pack
_OBJECT = struct.Struct("<BxHBI").pack  # the head of an ExtensionObject
_MESSAGE = struct.Struct("<IqI").pack


def data_changes(notifications: Sequence[bytes]) -> bytes:
    kind = Id.DataChangeNotification_Encoding_DefaultBinary
    return _object(kind, _NUMBER(len(notifications)), *notifications, _NO_DIAGNOSTICS)


def events(field_lists: Sequence[bytes]) -> bytes:
    kind = Id.EventNotificationList_Encoding_DefaultBinary
    return _object(kind, _NUMBER(len(field_lists)), *field_lists)


def status_change(code: int) -> bytes:
    return _object(Id.StatusChangeNotification_Encoding_DefaultBinary, _NUMBER(code), b"\0")


def message(sequence_number: int, objects: Sequence[bytes]) -> bytes:
    """A NotificationMessage, of what the three functions above give."""
    return b"".join([_MESSAGE(sequence_number, ticks(time.time()), len(objects)), *objects])


def result(subscription_id: int, available: Collection[int], has_more: bool, news: bytes) -> bytes:
    """A PublishResult, as far as its subscription knows it. `news` is a `message`."""
    return _NUMBER(subscription_id) + _numbers(available) + bytes([has_more]) + news


def publish_response(handle: int, result: bytes, acknowledged: Iterable[ua.StatusCode]) -> bytes:
    head = _response(Id.PublishResponse_Encoding_DefaultBinary, handle)
    return head + result + _numbers([each.value for each in acknowledged]) + _NO_DIAGNOSTICS


def republish_response(handle: int, message: bytes) -> bytes:
    return _response(Id.RepublishResponse_Encoding_DefaultBinary, handle) + message


def _response(kind: int, handle: int) -> bytes:
    return _RESPONSE(_FOUR_BYTE_ID, kind, ticks(time.time()), handle)


def _object(kind: int, *parts: bytes) -> bytes:
    body = b"".join(parts)
    return _OBJECT(_FOUR_BYTE_ID, kind, _HAS_BODY, len(body)) + body


def _numbers(numbers: Collection[int]) -> bytes:
    return b"".join(map(_NUMBER, (len(numbers), *numbers)))
