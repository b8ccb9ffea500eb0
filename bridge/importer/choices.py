"""What the user says about a list where the list itself does not."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from bridge.profile.schema import Order

AddressStyle = Literal["decimal", "hex", "reference"]
DecimalMark = Literal["point", "comma"]
ScaleMeaning = Literal["multiply", "divide"]
LimitUnits = Literal["real", "raw"]


@dataclass(frozen=True, slots=True)
class Choices:
    addresses: AddressStyle | None = None
    base: int | None = None  # the number that the list gives to the first address
    decimal_mark: DecimalMark | None = None
    scale: ScaleMeaning | None = None
    limits: LimitUnits | None = None
    word_order: Order | None = None
    encoding: str | None = None
    sheet: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)  # role -> title, or number from 1
    ignored: Sequence[str] = ()  # titles
    defaults: Mapping[str, str] = field(default_factory=dict)  # role -> text for an empty cell
    # (role, a cell's text in small letters) -> the text to read in its place
    translations: Mapping[tuple[str, str], str] = field(default_factory=dict)
    rename: bool = False
    skip_bad_rows: bool = False
