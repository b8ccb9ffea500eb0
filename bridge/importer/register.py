"""One register of a list, as it will stand in the profile."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from bridge.profile.schema import Order, Storage
from bridge.wire import Table


@dataclass(frozen=True, slots=True)
class Place:
    """Where a value sits, and how it is stored."""

    table: Table
    address: int
    type: Storage
    words: int
    bit: int | None
    width: int | None  # in bits, where it is narrower than its register
    order: tuple[Order, Order] | None  # of words and of bytes, if the row says

    @property
    def is_boolean(self) -> bool:
        return self.type is Storage.BOOL or (self.bit is not None and self.width == 1)

    @property
    def needs_word_order(self) -> bool:
        return self.type.words > 1 and self.order is None

    @property
    def holds(self) -> tuple[int, int] | None:
        """The least and the most content of a whole number."""
        if self.type.is_float or self.type in (Storage.TEXT, Storage.BOOL):
            return None
        if self.type.is_bcd:
            return 0, 10 ** (4 * self.words) - 1
        size = 1 << (self.width or 16 * self.words)
        is_signed = self.type.startswith("int") and self.bit is None
        return (-size // 2, size // 2 - 1) if is_signed else (0, size - 1)


@dataclass(frozen=True, slots=True)
class Quantity:
    """value = content * scale + offset"""

    scale: Decimal
    offset: Decimal
    unit: str
    min: Decimal | None
    max: Decimal | None


@dataclass(frozen=True, slots=True)
class Register:
    row: int
    channel: int  # 0: on the controller itself
    name: str
    listed_as: str
    description: str
    place: Place
    quantity: Quantity
    writable: bool
    functions: frozenset[int]

    @property
    def path(self) -> str:
        return f"Channel{self.channel}.{self.name}" if self.channel else self.name

    def contradictions(self) -> Iterator[str]:
        place, quantity = self.place, self.quantity
        if self.writable and not place.table.writable:
            yield f"the table {place.table} cannot be written; make the access R"
        if place.table.holds_bits and (place.type is not Storage.BOOL or place.bit is not None):
            yield f"the table {place.table} holds single bits, not {place.type}"
        is_scaled = quantity.scale != 1 or quantity.offset or quantity.unit
        if is_scaled and (place.is_boolean or place.type is Storage.TEXT):
            yield "a bool or a text has no scale and no unit"
        if place.address + place.words > 0x10000:
            yield f"{place.type} at this address ends past the last one, 65535"
        if quantity.min is not None and quantity.max is not None and quantity.min > quantity.max:
            yield f"min {quantity.min:f} is above max {quantity.max:f}"
