"""The signs in a column's title and cells that it may change values."""

import re
from collections.abc import Callable, Sequence

from bridge.importer import spellings
from bridge.importer.header import (
    DECIMAL_TITLE,
    ESSENTIAL,
    role_of,
)
from bridge.importer.numbers import plain
from bridge.importer.scales import RANGE_WITH_DECIMALS, SCALE_IN_PROSE, TWO_RANGES
from bridge.importer.spellings import fits
from bridge.importer.table import word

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


def suggested_role(title: str, cells: Sequence[str], has_tables: bool) -> str | None:
    """The role of a column that is not read, if leaving it out may give wrong values."""
    words = _words_of(title)
    known = (role_of(title) or ("", 0))[0]
    are_references = all(re.fullmatch(r"[0134]\d{4,5}", cell) for cell in cells)
    if are_references and not has_tables and any(cell[0] == "3" for cell in cells):
        return "address"  # Nothing else tells that these are input registers.
    if is_harmless(title):
        # `Default scale` is a scale, but `Default (decimal)` is not.
        scales = (role for role in ("scale", "divisor") if _has_title(role, words))
        return None if known else next(scales, None) or role_by_words(cells)
    if role := role_by_words(cells) or _role_by_numbers(cells):
        return "divisor" if role == "scale" and _has_title("divisor", words) else role
    if DECIMAL_TITLE.fullmatch(title) and not mostly(cells, lambda text: len(text) == 1):
        return None  # the address once more
    if known in _WEIGHTY_TITLES and word(title) not in ("function", "format"):
        return known
    if set(cells) <= {"8", "16", "32", "64"} and "32" in cells:
        return "type"
    if mostly(cells, lambda text: len(text) < 25) and any(
        _FLOAT.match(cell) or re.search(r"\b(32|64)[ -]?bit", cell.lower()) for cell in cells
    ):
        return "type"  # in a language that we lack
    return next((role for role in _WEIGHTY_TITLES if _has_title(role, words)), None)


def missing_scale(title: str, cells: Sequence[str]) -> str | None:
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
    if not any(numbers) or not mostly(texts, str.isdecimal):
        return None
    if max(numbers) <= 4:
        return "decimals"
    return "divisor" if all(number.bit_count() == 1 for number in numbers) else None


def _numbers_rows(texts: Sequence[str]) -> bool:
    return list(texts) == [str(n) for n in range(1, len(texts) + 1)]


def is_float(text: str) -> bool:
    return fits(spellings.read_type, text) and spellings.read_type(text).storage.is_float


def is_harmless(title: str) -> bool:
    known = (role_of(title) or ("", 0))[0]
    is_known = known in (*ESSENTIAL, "description", "min", "max")
    return is_known or bool(_HARMLESS_TITLES.search(_words_of(title)))


def _words_of(title: str) -> str:
    return re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", title).lower()


def _has_title(role: str, words: str) -> bool:
    return bool(re.search(_WEIGHTY_TITLES[role], words))


def role_by_words(cells: Sequence[str]) -> str | None:
    tests: dict[str, Callable[[str], object]] = {
        "type": spellings.is_type,
        "table": lambda text: len(text) > 1 and fits(spellings.read_table, text),
        "access": lambda text: fits(spellings.read_access, text),
        "word_order": lambda text: fits(spellings.read_order, text) or "endian" in text.lower(),
    }
    return next((role for role, test in tests.items() if mostly(cells, test)), None)


def _role_by_numbers(cells: Sequence[str]) -> str | None:
    texts = [plain(cell).lower() for cell in cells]
    if _numbers_rows(texts):
        return None
    if any(map(_STEP_WITH_UNIT.fullmatch, texts)):
        return "unit"
    if any(map(TWO_RANGES.search, texts)):
        return "range"
    has_scale = any(_POWER_OF_TEN.fullmatch(t) or re.fullmatch(r"0[.,]\d*[1-9]", t) for t in texts)
    if has_scale and mostly(
        texts, lambda t: _POWER_OF_TEN.fullmatch(t) or _OTHER_SCALE.fullmatch(t)
    ):
        return "scale"
    if "-1" in texts and all(re.fullmatch("-?[0-6]", text) for text in texts):
        return "scale"  # powers of ten
    codes = [spellings.read_functions(t) for t in set(texts) if fits(spellings.read_functions, t)]
    if len(codes) == len(set(texts)) and any(each & {3, 4} for each in codes):
        return "function"
    return None


def mostly(cells: Sequence[str], test: Callable[[str], object]) -> bool:
    passed = {cell for cell in set(cells) if test(cell)}
    return sum(cell in passed for cell in cells) > len(cells) / 2
