"""The words that lists use for tables, function codes, types, access and word order."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TypeVar

from bridge.importer.findings import BadCell, UnknownWord
from bridge.importer.numbers import plain
from bridge.importer.table import word
from bridge.profile.schema import Order, Storage
from bridge.wire import Table

Meaning = TypeVar("Meaning")

_TABLES = {
    Table.HOLDING: "holding hr h 4x hold analogoutputholding halte 保持 保持寄存器",
    Table.INPUT: "input ir 3x analoginput eingangs 输入寄存器",
    Table.COIL: "coil 0x coilstatus discreteoutputcoil 线圈 線圈",
    Table.DISCRETE: "discrete discreteinput di 1x inputstatus discreteinputcontact 离散输入",
}
_HEADINGS = {
    Table.HOLDING: r"holding[ _-]?reg|halteregister|保持寄存器|\b4x",
    Table.INPUT: r"input[ _-]?reg|eingangsregister|输入寄存器|\b3x",
    Table.COIL: r"\bcoils\b|coil status|线圈",
    Table.DISCRETE: r"discrete[ _-]?input|离散输入",
}
_FUNCTIONS = {
    **dict.fromkeys((1, 5, 15), Table.COIL),
    2: Table.DISCRETE,
    **dict.fromkeys((3, 6, 16, 22, 23), Table.HOLDING),
    4: Table.INPUT,
}
_TYPES = {
    Storage.INT16: "short signedshort signedword",
    Storage.UINT16: "uint ushort unsignedshort word unsignedword",
    Storage.INT32: "dint",
    Storage.UINT32: "udint dword",
    Storage.INT64: "lint llong",
    Storage.UINT64: "ulint qword lword",
    Storage.FLOAT32: "float real single floatingpoint ieee754 ieee754float 浮点 浮点数 浮点型",
    Storage.FLOAT64: "double lreal",
    Storage.BCD16: "bcd16",
    Storage.BCD32: "bcd32 lbcd",
    Storage.BOOL: "bool boolean bit 1bit 布尔 位",
    Storage.TEXT: "text string str ascii 字符串",
}
# What stands beside the number of bits in `uint16_t`, `Signed 16-bit` or `32位无符号整数`.
_FAMILIES = {
    "int": "int i s sint signed signedint 有符号 有符号int",
    "uint": "uint u unsigned unsignedint word 无符号 无符号int",
    "float": "float f fp real floatingpoint 浮点 浮点数",
}
_STRUCT_CODES = {
    "h": "int16",
    "i": "int32",
    "l": "int32",
    "q": "int64",
    "f": "float",
    "d": "double",
}
# Their size or their sign differs from one maker to the next.
_VAGUE_TYPES = re.compile(r"(un)?signed|(u|s|unsigned|signed)?(int|integer|long|char)|bcd|\d\dbit")
_ACCESS = {
    "r": "r ro read readonly 只读 唯讀 读 lesen nurlesen",
    "rw": "rw wr readwrite writeread readandwrite 读写 讀寫 可读写 可读可写 lesenschreiben",
    "w": "w wo write writeonly 只写 写 schreiben",
}
_ORDERS: dict[tuple[Order, Order], str] = {
    ("high_first", "high_first"): "highfirst abcd big bigendian highwordfirst",
    ("low_first", "high_first"): "lowfirst cdab lowwordfirst wordswap",
    ("high_first", "low_first"): "badc",
    ("low_first", "low_first"): "dcba",
}


@dataclass(frozen=True, slots=True)
class ListedType:
    storage: Storage
    bits: int | None = None  # where it is narrower than a register


def read_table(text: str) -> Table:
    name = word(re.sub(r"\(.*\)", "", text))
    return _meaning(re.sub(r"^modbus|(reg|register)?s?$", "", name) or name, _TABLES, name)


def table_in_heading(text: str) -> set[Table]:
    """The tables that a heading like `Input registers (FC04)` names."""
    lower = plain(text).lower()
    tables = {table for table, pattern in _HEADINGS.items() if re.search(pattern, lower)}
    tables |= {table for table in Table if word(text) == table}
    for codes in re.findall(r"(?:\bfc|function(?: codes?)?|功能码)[ :]*((?:0x|[\d/, ])+)", lower):
        if fits(read_functions, codes):
            tables.add(table_of(read_functions(codes)))
    return tables


def read_functions(text: str) -> frozenset[int]:
    codes = set()
    names = r"\(.*?\)|(read|write) [a-z ]+|fc|\band\b|\bor\b"
    for part in re.findall(r"[^\s,;/&+|、:-]+", re.sub(names, " ", plain(text).lower())):
        match = re.fullmatch(r"0x([0-9a-f]{1,2})|([0-9a-f]{1,2})h|(10|0f)|([0-9]{1,2})", part)
        in_hex = match and (match[1] or match[2] or match[3])  # There is no function 10.
        codes.add(int(in_hex, 16) if in_hex else int(part) if match else 0)
    if not codes or not codes <= _FUNCTIONS.keys():
        raise UnknownWord("is no function code that reads or writes a register or a bit")
    table_of(frozenset(codes))
    return frozenset(codes)


def table_of(functions: frozenset[int]) -> Table:
    """A register that both 3 and 4 read is a holding register."""
    tables = {_FUNCTIONS[code] for code in (functions - {4} if 3 in functions else functions)}
    if len(tables) > 1:
        raise UnknownWord("names functions of different tables")
    return tables.pop()


def read_type(text: str) -> ListedType:
    if code := re.fullmatch(r"[>!]([hHiIlLqQfd])", text):
        text = "u" * code[1].isupper() + _STRUCT_CODES[code[1].lower()]
    name = word(text)
    if name in ("byte", "usint"):
        return ListedType(Storage.UINT16, 8)
    if field := re.fullmatch(r"([2-9]|1[0-5])bits?", name):
        return ListedType(Storage.UINT16, int(field[1]))
    if sized := re.fullmatch(r"(\D*)(8|16|32|64)(?:bits?|位|t$)?(\D*)", name):
        rest = re.sub("integer|整数|整型", "int", sized[1] + sized[3])
        family = next((key for key, words in _FAMILIES.items() if rest in words.split()), "")
        if family in ("int", "uint") and sized[2] == "8":
            return ListedType(Storage(f"{family}16"), 8)
        if family + sized[2] in list(Storage):
            return ListedType(Storage(family + sized[2]))
    if _VAGUE_TYPES.fullmatch(name) and name != "uint":
        raise UnknownWord("does not say its size and sign, like int16 or uint32")
    if name.isdecimal():
        raise UnknownWord(
            "is the maker's own code. If it also stands for a scale, give this column both roles "
            "with --column, and translate it for each"
        )
    return ListedType(_meaning(name, _TYPES))


def is_type(text: str) -> bool:
    return fits(read_type, text) or bool(_VAGUE_TYPES.fullmatch(word(text)))


def read_access(text: str) -> str:
    return _meaning(word(text), _ACCESS)


def read_order(text: str) -> tuple[Order, Order]:
    """Of the words, and of the bytes in each."""
    try:
        return _meaning(word(text), _ORDERS)
    except UnknownWord:
        raise UnknownWord("is none of ABCD, CDAB, BADC and DCBA") from None


def fits(read: Callable[[str], object], text: str) -> bool:
    try:
        read(text)
    except BadCell:
        return False
    return True


def _meaning(name: str, spellings: Mapping[Meaning, str], other_name: str = "") -> Meaning:
    for meaning, words in spellings.items():
        if not {name, other_name}.isdisjoint(words.split()):
            return meaning
    known = Storage if spellings is _TYPES else spellings
    raise UnknownWord(f"is not known; it must be one of {', '.join(map(str, known))}")
