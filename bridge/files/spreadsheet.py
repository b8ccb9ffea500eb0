"""CSV that is safe to open in a spreadsheet."""

import unicodedata


def as_cell(value: object) -> object:
    """An apostrophe keeps a spreadsheet from taking text for a formula."""
    if isinstance(value, str) and unicodedata.normalize("NFKC", value[:1]) in ("=", "+", "-", "@"):
        return f"'{value}"
    return value
