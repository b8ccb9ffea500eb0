"""Text files as editors and spreadsheets save them."""

import codecs
import re
from pathlib import Path

from bridge.errors import InputError

_MARKS = (  # UTF-32 first: its little-endian mark begins with UTF-16's.
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_ASCII = re.compile(r"[^\x00-\x7f]+")
_WESTERN_SIGNS = frozenset("°º±µ²³¼½¾×÷·§©®™€£«»‘’‚“”„–—…•‰\xa0")

# Signs, accented letters inside words, Greek symbols, and Greek, Cyrillic or Chinese words.
_USUAL_TEXT = re.compile(
    "[\xa0°º±µ²³¼½¾×÷·§©®£«»àèéΩμαβγδεηθλ]|(?<=[A-Za-z])[À-ž]+|[À-ž]+(?=[A-Za-z])"
    "|[Ά-ώ]{3,}|[Ё-ё]{3,}|[\u2000-\u2bff\u3000-\u9fff\uff00-\uffef]"
)


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}") from None
    if len(content) > limit:
        raise InputError(f"{path}: larger than the limit of {limit // 1024} KiB")
    return content


def decode(
    content: bytes, path: Path, encoding: str | None = None, remedy: str = "save it as UTF-8"
) -> str:
    """The text, with `\\n` line ends. A code page is recognised only where the text settles it."""
    encoding = encoding or detect_encoding(content, path, remedy)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        raise InputError(f"{_place(path, content, error)}: not {encoding} text; {remedy}") from None
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def detect_encoding(content: bytes, path: Path, remedy: str) -> str:
    return _unicode_form(content) or _code_page(content, path, remedy)


def count_garbled(content: bytes, encoding: str) -> int:
    """How many characters look like misread GBK, which can be valid in these two encodings."""
    if content.isascii() or encoding not in ("utf-8", "cp1252"):
        return 0
    share = _share_of_common(content, "gbk", "gb2312", b"\xd7\xf9")
    if share < (1 if encoding == "utf-8" else 0.5):
        return 0
    text = content.decode(encoding, "replace")
    return len(
        "".join(_NOT_ASCII.findall(_USUAL_TEXT.sub("", text) if encoding == "utf-8" else text))
    )


def _place(path: Path, content: bytes, error: UnicodeDecodeError) -> str:
    line = content.count(b"\n", 0, error.start) + 1
    return f"{path}:{line}"


def _unicode_form(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    even, odd = content[::2].count(0), content[1::2].count(0)
    if max(even, odd) > len(content) // 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _code_page(content: bytes, path: Path, remedy: str) -> str:
    try:
        content.decode("utf-8")
        return "utf-8"
    except UnicodeDecodeError as error:
        place = _place(path, content, error)
    simplified = _share_of_common(content, "gbk", "gb2312", b"\xd7\xf9")
    traditional = _share_of_common(content, "cp950", "big5", b"\xc6\x7e")
    reads_as_chinese = max(simplified, traditional) >= 0.9
    # Asked first, because "°C" in Windows-1252 is also a valid Chinese character.
    if _reads_as_western(content):
        if not (reads_as_chinese and _has_clustered_signs(content)):
            return "cp1252"
    elif reads_as_chinese and abs(simplified - traditional) >= 0.15:
        return "gbk" if simplified > traditional else "cp950"
    raise InputError(f"{place}: not UTF-8, and the text does not show its code page; {remedy}")


def _reads_as_western(content: bytes) -> bool:
    """Accented letters stand in short runs, inside words of plain ones."""
    text = content.decode("cp1252", "replace")
    for run in _NOT_ASCII.finditer(text):
        letters = [character for character in run[0] if character not in _WESTERN_SIGNS]
        if len(letters) > 3 or not all(letter.isalpha() for letter in letters):
            return False
        beside = text[max(run.start() - 1, 0) : run.start()] + text[run.end() : run.end() + 1]
        if letters and len(run[0]) > 1 and not any(map(str.isalpha, beside)):
            return False
    return True


def _has_clustered_signs(content: bytes) -> bool:
    """As in "m²·K", but a lone Chinese character can look the same."""
    runs = _NOT_ASCII.findall(content.decode("cp1252", "replace").replace("\xa0", " "))
    return any(len(run) > 1 and not _WESTERN_SIGNS.isdisjoint(run) for run in runs)


def _share_of_common(content: bytes, code_page: str, standard: str, last_common: bytes) -> float:
    """Both Chinese standards list signs and everyday characters first, rare ones after them."""
    try:
        characters = "".join(_NOT_ASCII.findall(content.decode(code_page)))
    except UnicodeDecodeError:
        return 0.0
    codes = [character.encode(standard, "ignore") for character in characters]
    return sum(b"" < code <= last_common for code in codes) / len(codes)
