"""Numbers written as text, with a decimal point or comma and perhaps thousands separators."""

import re
from collections.abc import Iterable
from typing import NamedTuple

_PARTS = re.compile(
    r"([+-]?)\s*([0-9.,]*[0-9][.,]?|[1-9][0-9]{0,2}(?:[ '][0-9]{3})+(?:[.,][0-9]+)?)([eE][+-]?[0-9]{1,3})?"
    r"\s*([^\W\d].*|°)?"
)
_UNMISTAKABLE = re.compile(r"-?(?:[0-9]{1,20}\.(?:[0-9]{1,2}|[0-9]{4,20})|0\.[0-9]{3})")  # the commonest, read quickly
_PLAIN = str.maketrans({"−": "-", "–": "-", "\xa0": " ", "\u202f": " ", "\u2009": " ", "’": "'"})
_FORMS = {
    decimal: re.compile(rf"(?:[0-9]*|[1-9][0-9]{{0,2}}(?:[{group} '][0-9]{{3}})+)(?:[{decimal}][0-9]*)?")
    for decimal, group in (".,", ",.")
}
_DIGITS = {".": str.maketrans("", "", ", '"), ",": str.maketrans(",", ".", ". '")}


class Written(NamedTuple):
    """The number that a text is under each decimal mark that it allows, and the unit after it."""

    by_mark: dict[str, float]
    unit: str = ""

    def value(self, decimal: str | None) -> float | None:
        """None if it could be either of two numbers."""
        if decimal in self.by_mark:
            return self.by_mark[decimal]
        readings = set(self.by_mark.values())
        return readings.pop() if len(readings) == 1 else None


def read_written(text: str) -> Written | None:
    text = text.strip()
    if _UNMISTAKABLE.fullmatch(text):
        return Written({".": float(text)})
    if not text.isascii():
        text = text.translate(_PLAIN)
    if text.startswith("(") and text.endswith(")"):  # the accounting format
        text = "-" + text[1:-1]
    match = _PARTS.fullmatch(text) if len(text) <= 60 else None
    if not match:
        return None
    sign, digits, exponent, unit = match.groups("")
    by_mark = {
        mark: float(sign + digits.translate(_DIGITS[mark]) + exponent)
        for mark, form in _FORMS.items()
        if form.fullmatch(digits)
    }
    if exponent and len(by_mark) == 2:  # 1.234E+03 has no thousands
        by_mark = {mark: value for mark, value in by_mark.items() if mark in digits} or by_mark
    return Written(by_mark, unit) if by_mark else None


def is_number(cell: object) -> bool:
    written = read_written(cell) if isinstance(cell, str) else None
    return isinstance(cell, float) or bool(written and not written.unit)


def marks_shown(numbers: Iterable[Written | None]) -> set[str]:
    """The decimal marks of the numbers that can be read one way only."""
    return {mark for number in numbers if number and len(number.by_mark) == 1 for mark in number.by_mark}
