"""Cells of the CSV files that we write."""

import re
from functools import lru_cache

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_SIGNED_NUMBER = re.compile(r"[+-][0-9.,]*(?:[eE][+-]?[0-9]+)?")


def csv_cell(cell: object, decimal: str) -> str:
    if isinstance(cell, float):
        return repr(float(cell)).removesuffix(".0").replace(".", decimal)
    return "" if cell is None else _guarded(str(cell))


@lru_cache(maxsize=1024)
def _guarded(text: str) -> str:
    # Excel would run it as a formula, quoted or not.
    return f"'{text}" if text.lstrip(" ").startswith(FORMULA_STARTS) and not _SIGNED_NUMBER.fullmatch(text) else text
