"""Which column plays which role. One that may change values is never passed over."""

import re
import shlex
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from bridge.errors import InputError
from bridge.importer import spellings
from bridge.importer.choices import Choices
from bridge.importer.dialects import dialect_of
from bridge.importer.header import (
    DECIMAL_TITLE,
    ESSENTIAL,
    HEX_TITLE,
    SCALE_ROLES,
    Header,
    Sheet,
    find_columns,
    role_of,
)
from bridge.importer.numbers import plain
from bridge.importer.scales import RANGE_WITH_DECIMALS, SCALE_IN_PROSE, TWO_RANGES
from bridge.importer.spellings import fits
from bridge.importer.table import word

HEX_ADDRESS = "hex address"  # a second address column, which must agree with the first

# Parts of titles, and the role that each suggests.
_WEIGHTY_TITLES = {
    "divisor": r"divi[ds]|teiler|делит|除",
    "decimals": r"d[eé][cz]imal|decimaal|komma|precision|\bdp\b|小[数數]|精度",
    "scale": r"s[ck]al|[eé]chelle|fa[ck]?t+(o|eu)r|multipl|\bmult\b|\bgain|resolution|coef|koef|"
    r"\bratio\b|transform|formula|formel|conver|umrechn|exponent|\bsf\b|\blsb\b|倍|[系係]数|比例|"
    r"[缩縮]放|множ|коэф|масштаб",
    "offset": r"offset|\bbias\b|偏移",
    "word_order": r"endian|swap|(byte|word) ?order|reihenfolge|字节序",
    "bit": r"\bbits?\b|bit ?(no|nr|pos|mask)|\bmask",
    "function": r"\bfc\b|fun[ck]tions? ?code|功能[码碼]",
    "type": r"(data|daten|value|var\w*) ?typ|\b(un)?signed\b|\bsign\b|vorzeichen|encoding",
}
_HARMLESS_TITLES = re.compile(
    r"\b(page|remarks?|notes?|comments?|description|default|factory|initial|example|version|"
    r"firmware|revision|group|category|level|index|scan|poll\w*|interval|seite|bemerkung\w*|"
    r"hinweis|standard\w*|werks\w*|vorgabe\w*)\b|^(no|nr|id|#|(min|max)\w*|value|wert)\W*$|"
    r"[备備][注註]|默[认認]|出[厂廠]|缺省|序[号號]|[页頁]"
)
_POWER_OF_TEN = re.compile(
    r"([x×*/÷]|1[/:])? ?(10+([.,]0+)?|0?[.,]0*10*|1e-\d+)|10\^-?\d|scale\(.*"
)
_OTHER_SCALE = re.compile(r"([x×*/÷]|1[/:])? ?(0?[.,]\d+|[01245]([.,]0+)?)")
_FLOAT = re.compile(r"\bfloa?t|\breal\b|浮[点點]", re.IGNORECASE)
_STEP_WITH_UNIT = re.compile(r"(0[.,]0*[125]|1/10+) ?[^\d\s.,~-]{1,6}")


@dataclass(frozen=True, slots=True)
class Columns:
    roles: dict[str, int]
    unread: list[int]  # that are not empty


def assign_columns(sheet: Sheet, choices: Choices, path: Path) -> Columns:
    header, dialect = sheet.header, dialect_of(sheet.header.row)
    place = f"{path}: row {header.row.number}" if header.row.number else str(path)
    content = _content(sheet)
    ignored = set()
    for title in choices.ignored:
        if not (found := find_columns(header.row, title)):
            raise InputError(f"{place}: --ignore {shlex.quote(title)} names no column")
        ignored.update(found)
    chosen = {
        role: found
        for role, title in dialect.columns.items()
        if ignored.isdisjoint(found := find_columns(header.row, title))
    } | header.chosen
    candidates = dict(_by_title(header, content, chosen)) | chosen
    if pair := _decimal_and_hex(header, candidates["address"]):
        candidates |= {"address": pair[:1], HEX_ADDRESS: pair[1:]}
    doubts = [_which(header, role, found) for role, found in candidates.items() if len(found) > 1]
    doubts += [
        f"the column {header.title(at)!r} is empty; name another with --column {role}=TITLE"
        for role in ESSENTIAL
        if any(content.values()) and not content[at := candidates[role][0]]
    ]
    taken = {index for found in candidates.values() for index in found}
    own = dialect.titles.split()
    unread = [
        i for i in content if content[i] and i not in taken and word(header.row.cell(i)) not in own
    ]
    known_roles = {*candidates, *choices.defaults}
    has_tables = not known_roles.isdisjoint({"table", "function"})
    types = [choices.defaults.get("type", "")]
    types += [cell for index in candidates.get("type", ()) for cell in content[index]]
    lacks_scales = known_roles.isdisjoint(SCALE_ROLES) and not _mostly(
        [*filter(None, types)], _is_float
    )
    for index in unread:
        if index not in ignored:
            title = header.row.cell(index)
            role = _suggested_role(title, content[index], has_tables)
            if role is None and lacks_scales and not _is_harmless(title):
                role = _missing_scale(title, content[index])
            doubts += [_not_understood(header, role, index, content[index])] if role else []
    if doubts:
        raise InputError("\n  ".join([f"{place}: nothing was written, because", *doubts]))
    return Columns({role: found[0] for role, found in candidates.items()}, unread)


def _content(sheet: Sheet) -> dict[int, list[str]]:
    """The filled cells of each column, without headings and repeats of the header."""
    content: dict[int, list[str]] = {index: [] for index in range(len(sheet.header.row.cells))}
    for row in sheet.body:
        if not row.problem and row.cells != sheet.header.row.cells and len({*row.cells} - {""}) > 1:
            for index, text in zip(content, row.cells, strict=False):
                content[index] += [text] if text and row.cell(index) else []
    return content


def _by_title(
    header: Header, content: dict[int, list[str]], chosen: dict[str, list[int]]
) -> Iterator[tuple[str, list[int]]]:
    """Each role's best title, unless the cells below it are plainly something else."""
    taken = {index for found in chosen.values() for index in found}
    for role, ranks in header.titled.items():
        for rank in ranks:
            filled = [index for index in rank if content[index] and index not in taken]
            if role == "type" and len(filled) == 1:  # `Type` is also a title for these two.
                other = _role_by_words(content[filled[0]])
                if other in ("table", "access") and other not in header.titled:
                    yield other, filled
                    continue
            if found := [i for i in filled if _may_be(role, header.row.cell(i), content[i])]:
                yield role, found
                break
        else:
            if role in ESSENTIAL:
                yield role, ranks[0]


def _may_be(role: str, title: str, cells: Sequence[str]) -> bool:
    if role == "function" and word(title) == "function":
        return _mostly(cells, lambda text: fits(spellings.read_functions, text))
    if role == "type" and "format" in word(title):
        return _mostly(cells, spellings.is_type)
    if role == "length":
        return _mostly(cells, str.isdecimal)
    if role == "offset":  # Whole numbers from 0 up are as likely to be addresses.
        return set(cells) == {"0"} or any(re.match(r"-|\d+[.,]\d*[1-9]", plain(c)) for c in cells)
    return True


def _decimal_and_hex(header: Header, found: list[int]) -> list[int]:
    in_hex = [index for index in found if HEX_TITLE.search(header.row.cell(index))]
    others = [index for index in found if index not in in_hex]
    return others + in_hex if len(others) == len(in_hex) == 1 else []


def _suggested_role(title: str, cells: Sequence[str], has_tables: bool) -> str | None:
    """The role of a column that is not read, if leaving it out may give wrong values."""
    words = _words_of(title)
    known = (role_of(title) or ("", 0))[0]
    are_references = all(re.fullmatch(r"[0134]\d{4,5}", cell) for cell in cells)
    if are_references and not has_tables and any(cell[0] == "3" for cell in cells):
        return "address"  # Nothing else tells that these are input registers.
    if _is_harmless(title):
        # `Default scale` is a scale, but `Default (decimal)` is not.
        scales = (role for role in ("scale", "divisor") if _has_title(role, words))
        return None if known else next(scales, None) or _role_by_words(cells)
    if role := _role_by_words(cells) or _role_by_numbers(cells):
        return "divisor" if role == "scale" and _has_title("divisor", words) else role
    if DECIMAL_TITLE.fullmatch(title) and not _mostly(cells, lambda text: len(text) == 1):
        return None  # the address once more
    if known in _WEIGHTY_TITLES and word(title) not in ("function", "format"):
        return known
    if set(cells) <= {"8", "16", "32", "64"} and "32" in cells:
        return "type"
    if _mostly(cells, lambda text: len(text) < 25) and any(
        _FLOAT.match(cell) or re.search(r"\b(32|64)[ -]?bit", cell.lower()) for cell in cells
    ):
        return "type"  # in a language that we lack
    return next((role for role in _WEIGHTY_TITLES if _has_title(role, words)), None)


def _missing_scale(title: str, cells: Sequence[str]) -> str | None:
    """Weaker signs, which count only in a list that has no other column for the scale."""
    texts = [plain(cell).lower() for cell in cells]
    if SCALE_IN_PROSE.search(title):
        return "scale"
    if any(map(RANGE_WITH_DECIMALS.match, texts)):
        return "range"
    if any(re.fullmatch(r"[x#]+[.,][x#]+", text) for text in texts):
        return "decimals"
    if _numbers_rows(texts) or DECIMAL_TITLE.fullmatch(title):
        return None
    numbers = {int(text) for text in texts if re.fullmatch("[0-9]{1,5}", text)}
    if not any(numbers) or not _mostly(texts, str.isdecimal):
        return None
    if max(numbers) <= 4:
        return "decimals"
    return "divisor" if all(number.bit_count() == 1 for number in numbers) else None


def _numbers_rows(texts: Sequence[str]) -> bool:
    return list(texts) == [str(n) for n in range(1, len(texts) + 1)]


def _is_float(text: str) -> bool:
    return fits(spellings.read_type, text) and spellings.read_type(text).storage.is_float


def _is_harmless(title: str) -> bool:
    known = (role_of(title) or ("", 0))[0]
    is_known = known in (*ESSENTIAL, "description", "min", "max")
    return is_known or bool(_HARMLESS_TITLES.search(_words_of(title)))


def _words_of(title: str) -> str:
    return re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", title).lower()


def _has_title(role: str, words: str) -> bool:
    return bool(re.search(_WEIGHTY_TITLES[role], words))


def _role_by_words(cells: Sequence[str]) -> str | None:
    tests: dict[str, Callable[[str], object]] = {
        "type": spellings.is_type,
        "table": lambda text: len(text) > 1 and fits(spellings.read_table, text),
        "access": lambda text: fits(spellings.read_access, text),
        "word_order": lambda text: fits(spellings.read_order, text) or "endian" in text.lower(),
    }
    return next((role for role, test in tests.items() if _mostly(cells, test)), None)


def _role_by_numbers(cells: Sequence[str]) -> str | None:
    texts = [plain(cell).lower() for cell in cells]
    if _numbers_rows(texts):
        return None
    if any(map(_STEP_WITH_UNIT.fullmatch, texts)):
        return "unit"
    if any(map(TWO_RANGES.search, texts)):
        return "range"
    has_scale = any(_POWER_OF_TEN.fullmatch(t) or re.fullmatch(r"0[.,]\d*[1-9]", t) for t in texts)
    if has_scale and _mostly(
        texts, lambda t: _POWER_OF_TEN.fullmatch(t) or _OTHER_SCALE.fullmatch(t)
    ):
        return "scale"
    if "-1" in texts and all(re.fullmatch("-?[0-6]", text) for text in texts):
        return "scale"  # powers of ten
    codes = [spellings.read_functions(t) for t in set(texts) if fits(spellings.read_functions, t)]
    if len(codes) == len(set(texts)) and any(each & {3, 4} for each in codes):
        return "function"
    return None


def _mostly(cells: Sequence[str], test: Callable[[str], object]) -> bool:
    passed = {cell for cell in set(cells) if test(cell)}
    return sum(cell in passed for cell in cells) > len(cells) / 2


def _which(header: Header, role: str, found: list[int]) -> str:
    titles = " and ".join(repr(header.row.cell(index)) for index in found)
    flags = " or ".join(header.flag(role, index) for index in found)
    return f"{titles} could both be the column {role}; choose with {flags}"


def _not_understood(header: Header, role: str, index: int, cells: Sequence[str]) -> str:
    title = header.title(index)
    examples = ", ".join(repr(cell[:24]) for cell in list(dict.fromkeys(cells))[:3])
    return (
        f"the column {title!r} ({examples}) may change the values, and is not read; "
        f"read it with {header.flag(role, index)} or another role, "
        f"or leave it out with --ignore {shlex.quote(title)}"
    )
