"""The ways in which a list says how a register's content becomes a value."""

import re
from dataclasses import dataclass
from decimal import Decimal

from bridge.importer.choices import Choices
from bridge.importer.findings import Ambiguous, BadCell, UnknownWord
from bridge.importer.numbers import plain, read_number
from bridge.importer.table import Exact

MAX_UNIT = 40  # characters

_SIGNS = {"℃": "°C", "℉": "°F", "ºC": "°C", "ºF": "°F", "％": "%"}
_NUMBER = r"(?:\d+(?:[.,]\d+)?|[.,]\d+)"
_SCALE = re.compile(r"(?:[x×*·]|1 ?:|(1 ?/|[/÷]))? ?(.*?)[x×]?$")
_UNIT = r"(?:[^\W\d]|[°%‰℃℉]).*"
_STEP_OF_UNIT = re.compile(rf"((?:1 ?/ ?)?{_NUMBER}) ?[x×*]? ?({_UNIT})")  # 0.1 A
_SCALE_THEN_UNIT = re.compile(rf"([x×*/÷] ?{_NUMBER}) ?({_UNIT})?|((?:1/)?{_NUMBER})()")  # x10 °C
_UNIT_THEN_SCALE = re.compile(rf"(\D+?\d?) ?[(\[]?([x×*·/÷] ?{_NUMBER}|1/\d+|0[.,]\d+)[)\]]?")
_CODES = re.compile(r"\d+ ?[-=:] ?[^\d\s].*")  # 0 = off, 1 = on
_END = r"[-+]?\d[\d.,]*"
_SPAN = rf"({_END}) ?(?:~|\.{{2,3}}|…|to|bis|-) ?({_END}) ?([^\d\s()][^\s()]*)?"
_RANGE = re.compile(rf"{_SPAN}(?: ?\({_SPAN}\))?")
TWO_RANGES = re.compile(r"\d ?(~|\.\.|…|to|-) ?\d[^(]*\([^)]*\d ?(~|\.\.|…|to|-) ?\d")
RANGE_WITH_DECIMALS = re.compile(
    r"[-+]?\d+[.,]\d\d? ?(~|\.{2,3}|…|to|bis|-) ?\+?\d+[.,]\d\d?(?!\d)"
)
SCALE_IN_PROSE = re.compile(
    r"(?<![a-z\d.,])(x?0[.,]0*1(?![\d.,])|1/10+\b|x ?10+\b)|[*×/÷] ?10+\b|10\^|10 ?倍|"
    r"(fa[ck]tor|by|durch) 10+\b|\b(?P<whole>\d+)(?P<last>\d) ?= ?(?P=whole)[.,](?P=last)|"
    r"tenths|hundredths|zehntel|\b(\d|one|two) decimal|nachkomma|位小[数數]|[x#][.,][x#]",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class Range:
    low: Decimal
    high: Decimal
    unit: str
    scale: Decimal | None = None  # if it is given both as content and in real units

    @property
    def decimals(self) -> int:
        """As written: `0.0~400.0` has one."""
        return max(0, *(-int(end.as_tuple().exponent) for end in (self.low, self.high)))


def read_scale(text: str, choices: Choices) -> Decimal:
    lower = plain(text).lower()
    if call := re.fullmatch(r"scale\((.*)\)", lower):
        return _positive(Exact(call[1]), choices)
    if power := re.fullmatch(r"10\^\(?(-\d)\)?", lower):
        return Decimal(1).scaleb(int(power[1]))
    over, digits = _SCALE.findall(lower)[0]
    number = _positive(text if isinstance(text, Exact) else digits, choices)
    # Lists write "x10" both for "multiply this by 10" and for "has been multiplied by 10".
    meaning = "divide" if over else choices.scale
    if meaning is None and number > 1:
        raise Ambiguous(
            "could multiply or divide what the register holds; "
            "settle it with --scale multiply or --scale divide"
        )
    return 1 / number if meaning == "divide" else number


def read_divisor(text: str, choices: Choices) -> Decimal:
    return 1 / _positive(text, choices)


def read_decimals(text: str) -> int:
    if picture := re.fullmatch(r"[x#]+(?:[.,]([x#]{1,9}))?", text, re.IGNORECASE):
        return len(picture[1] or "")
    if not (match := re.fullmatch(r"([0-9])([.,]0)?", plain(text))):
        raise UnknownWord("is not a number of decimal places")
    return int(match[1])


def read_unit(text: str, choices: Choices) -> tuple[str, Decimal | None]:
    """The unit, and the scale if it has one, as `0.1 A` does."""
    unit, scale = text, None
    spelt = plain(text)
    if text.lower() in ("none", "1"):
        unit = ""
    elif step := _STEP_OF_UNIT.fullmatch(spelt):
        unit, scale = step[2], read_scale(step[1], _multiplying(choices))
    elif found := _SCALE_THEN_UNIT.fullmatch(spelt):
        unit, scale = found[2] or "", read_scale(found[1] or found[3], _for(spelt, choices))
    elif found := _UNIT_THEN_SCALE.fullmatch(spelt):
        unit, scale = found[1], read_scale(found[2], _for(found[2], choices))
    if SCALE_IN_PROSE.search(unit) or re.match(r"[eE][-+]?\d", unit):
        raise UnknownWord("seems to hold a scale; it must be like '0.1 A'")
    return _SIGNS.get(unit, unit), scale


def is_prose(unit: str) -> bool:
    """Lists put the meaning of codes, and other remarks, where there is no unit."""
    return len(unit) > MAX_UNIT or bool(_CODES.fullmatch(unit))


def read_range(text: str, choices: Choices) -> Range | None:
    """`0~80 °C`, or `50~350 (5.0~35.0 °C)`. None for other text."""
    spelt = re.sub(r"(?<=\d)[’'](?=\d\d?(?!\d))", ".", plain(text))  # the Spanish decimal mark
    if not (match := _RANGE.fullmatch(spelt)):
        if TWO_RANGES.search(spelt):
            raise UnknownWord("seems to hold a scale; it must be like '50~350 (5.0~35.0 °C)'")
        return None
    low, high = (read_number(end, choices.decimal_mark) for end in match.group(1, 2))
    if not match[4]:
        return Range(low, high, _SIGNS.get(match[3], match[3] or ""))
    real_low, real_high = (read_number(end, choices.decimal_mark) for end in match.group(4, 5))
    if match[3] or low >= high or real_low >= real_high or low * real_high != high * real_low:
        raise UnknownWord("does not give the content first, and then the same range in real units")
    scale = (real_high - real_low) / (high - low)
    return Range(real_low, real_high, _SIGNS.get(match[6], match[6] or ""), scale)


def _positive(text: str, choices: Choices) -> Decimal:
    number = read_number(text, choices.decimal_mark)
    if number <= 0:  # Then a 1 in another row may not mean "as it is" either.
        raise Ambiguous(
            "is not a positive number. If the column holds decimal places, say --column "
            "decimals=TITLE; for powers of ten, --translate each, as in scale:-1=0.1"
        )
    if not Decimal("1e-9") <= number <= Decimal("1e9"):
        raise BadCell("is out of range; give a positive number, like 0.1")
    return number


def _multiplying(choices: Choices) -> Choices:
    return Choices(decimal_mark=choices.decimal_mark, scale="multiply")


def _for(scale: str, choices: Choices) -> Choices:
    """Beside a unit, 0.1 is always the step, whatever --scale says of whole numbers."""
    return _multiplying(choices) if re.search(r"(?<!\d)0?[.,]\d", scale) else choices
