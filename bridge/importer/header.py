"""The row that names the columns, and the role that each title stands for."""

import re
import shlex
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from bridge.errors import InputError
from bridge.importer.choices import Choices
from bridge.importer.table import Row, word

HEADER_WITHIN = 100  # rows

# Where a list has several of a role's titles, the earliest here wins.
_TITLES = {
    "name": "name parameter parametername registername tag tagname 名称 名稱 参数名称 參數名稱 "
    "variablename variable pointname volttronpointname signalname signal title designation "
    "objectdesignation bezeichnung benennung datenpunkt "
    "寄存器名称 变量名 变量名称 参数名 参数 參數",
    "address": "address addr registeraddress modbusaddress register 地址 位址 寄存器地址 "
    "startaddress pointaddress modbusregister registernumber registerno reg adresse "
    "registeradresse modbusadresse 暫存器位址 通讯地址 通信地址 参数地址 modbus地址",
    "table": "table registertype registertable area regtype modbustype objecttype registertyp "
    "registerart 寄存器类型",
    "function": "functioncode functioncodes fc funccode function modbusfunction funktionscode "
    "功能码 功能碼",
    "type": "type datatype 数据类型 資料型態 datentyp typ dataformat format datenformat "
    "資料類型 类型 数据格式",
    "length": "length registercount numberofregisters registers words size count quantity länge "
    "anzahl 长度 寄存器个数 寄存器数量",
    "word_order": "wordorder byteorder endianness endian mixedendian wordswap swapwords",
    "bit": "bit bitno bitnr bitnumber bitposition bitindex bitoffset 位 位号",
    "access": "access rw readwrite 读写 讀寫 writeread accesstype accessmode clientaccess writable "
    "writeable readonly zugriff zugriffsart 读写属性 读写权限 权限",
    "scale": "scale scaling scalefactor factor multiplier resolution scalingfactor gain "
    "transform faktor skalierung skalierungsfaktor multiplikator auflösung 倍率 系数 係數 "
    "比例系数 分辨率 增益",
    "divisor": "divisor divider divisionfactor divideby teiler 除数 除數",
    "decimals": "decimals decimalplaces decimalpoint decimalpoints nachkommastellen "
    "dezimalstellen 小数位 小数位数 小数点 小数点位数 小數位 小數位數 小數點",
    "offset": "offset valueoffset 偏移 偏移量",
    "unit": "unit units 单位 單位 engunits engineeringunits engineeringunit uom einheit",
    "min": "min minimum minvalue 最小值 minimumvalue minwert",
    "max": "max maximum maxvalue 最大值 maximumvalue maxwert",
    "range": "",  # Too many lists fill it with prose. It is read only when the user names it.
    "description": "description desc comment comments 说明 說明 描述 beschreibung kommentar",
    "channel": "channel ch 通道 kanal",
}
ROLES = tuple(_TITLES)
ESSENTIAL = ("name", "address")
SCALE_ROLES = ("scale", "divisor", "decimals")
_BY_TITLE = {
    title: (role, rank)
    for role, titles in _TITLES.items()
    for rank, title in enumerate(titles.split())
}
HEX_TITLE = re.compile(r"(?<![a-z])hex(adecimal|adezimal)?|(十六|16)[进進]制", re.IGNORECASE)
DECIMAL_TITLE = re.compile(r"(?<![a-z])de[cz](imal)?(?![a-z])|(十|10)[进進]制", re.IGNORECASE)
_DIVIDES = re.compile(r"divi[ds]|teil|÷|1/x|除", re.IGNORECASE)
_ADDRESS = re.compile(r"0x[0-9a-f]+|\d[0-9a-f]*h?", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Header:
    row: Row  # number 0, with empty titles, where the list has no header
    chosen: dict[str, list[int]]  # by role, the columns that --column names
    titled: dict[str, list[list[int]]]  # by role, the others with a title of it, the best first

    @property
    def lacks(self) -> list[str]:
        roles = [role for role in ESSENTIAL if role not in self.chosen and role not in self.titled]
        return roles + [role for role, found in self.chosen.items() if not found]

    @property
    def merit(self) -> tuple[bool, int, int]:
        known = len(self.titled) + sum(map(bool, self.chosen.values()))
        return not self.lacks, known, len(self.row.cells)

    def title(self, index: int) -> str:
        """As a flag names the column: by its number, if it has no title of its own."""
        title = self.row.cell(index)
        return title if title and self.row.cells.count(title) == 1 else str(index + 1)

    def flag(self, role: str, index: int) -> str:
        return f"--column {role}={shlex.quote(self.title(index))}"


@dataclass(frozen=True, slots=True)
class Sheet:
    header: Header
    rows: list[Row]  # without the empty ones
    guessed_code_page: str = ""

    @property
    def body(self) -> list[Row]:
        return [row for row in self.rows if row.number > self.header.row.number]


def nearest_header(rows: Iterable[Row], choices: Choices) -> Header:
    """The first row that is a header, or else the one that is most like it."""
    top = list(islice(rows, HEADER_WITHIN))
    headers = [_as_header(row, choices) for row in top if _may_be_header(row, choices)]
    width = max((len(row.cells) for row in top), default=0)
    headers.append(_as_header(Row(0, [""] * width), choices))
    complete = (each for each in headers if not each.lacks)
    return next(complete, None) or max(headers, key=lambda each: each.merit)


def _may_be_header(row: Row, choices: Choices) -> bool:
    """Columns that are chosen by number are found in every row, but most rows are registers."""
    number = choices.columns.get("address", "")
    if not number.isdecimal():
        return True
    has_title = any(role_of(cell) for cell in row.cells)
    cells = [row.cell(index) for index in find_columns(row, number)]
    return has_title and any(cells) and not any(map(_ADDRESS.match, cells))


def _as_header(row: Row, choices: Choices) -> Header:
    chosen = {role: find_columns(row, title) for role, title in choices.columns.items()}
    named = [*choices.columns.values(), *choices.ignored]
    taken = {index for title in named for index in find_columns(row, title)}
    ranked: defaultdict[tuple[str, int], list[int]] = defaultdict(list)
    for index, title in enumerate(row.cells):
        if index not in taken and (found := role_of(title)) and found[0] not in chosen:
            ranked[found].append(index)
    titled: dict[str, list[list[int]]] = {}
    for (role, _), indexes in sorted(ranked.items()):
        titled.setdefault(role, []).append(indexes)
    return Header(row, chosen, titled)


def find_columns(row: Row, title: str) -> list[int]:
    """By the title as it stands, by its number, or by its letters alone."""
    if found := [index for index, cell in enumerate(row.cells) if cell and cell == title]:
        return found
    if title.isdecimal() and len(title) < 4:
        return [int(title) - 1] if 0 < int(title) <= len(row.cells) else []
    return [index for index, cell in enumerate(row.cells) if word(cell) == word(title) != ""]


def role_of(title: str) -> tuple[str, int] | None:
    """The role and the title's rank in it. A remark in brackets is no part of a title."""
    main = re.split(r"[(\[（]", title)[0]
    if (found := _BY_TITLE.get(word(main))) is None:
        found = _BY_TITLE.get(word(DECIMAL_TITLE.sub("", HEX_TITLE.sub("", main))))
        return found if found and found[0] == "address" else None
    return ("divisor", found[1]) if found[0] == "scale" and _DIVIDES.search(title) else found


def no_header(path: Path, nearest: Sequence[Header], choices: Choices) -> InputError:
    header = max(nearest, key=lambda each: each.merit)
    if not header.row.number or not header.merit[1]:
        return InputError(
            f"{path}: none of the first {HEADER_WITHIN} rows is a header with 'name' and "
            "'address'; give their titles with --column name=TITLE --column address=TITLE, "
            "or, if the list has no header, their numbers: --column name=1 --column address=2"
        )
    lacks = [choices.columns.get(role, role) for role in header.lacks]
    flags = [f"--column {role}=TITLE" for role in header.lacks]
    if header.lacks == ["name"] and "description" in header.titled:
        flags = [header.flag("name", header.titled["description"][0][0])]
    titles = ", ".join(repr(title[:40]) for title in header.row.cells if title)
    return InputError(
        f"{path}: row {header.row.number} is nearest to a header, but lacks the column "
        f"{' and '.join(map(repr, lacks))}; name it, as with {' '.join(flags)}. It has {titles}"
    )
