"""A1 references."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import product
from typing import NamedTuple, TypeAlias

from openpyxl.utils import column_index_from_string, get_column_letter

LAST_ROW, LAST_COLUMN = 1_048_576, 16_384
Place: TypeAlias = tuple[int, int]  # row and column, from 1

_CORNER = re.compile(r"(?:(\$?)([A-Za-z]{1,3}))?(?:(\$?)([0-9]{1,7}))?")
_CELL = re.compile(r"\$?([A-Za-z]{1,3})\$?([0-9]{1,7})")
_ON_SHEET = re.compile(r"(?:'((?:[^']|'')+)'|([^'!]+))!(.+)")


class Area(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int

    def __str__(self) -> str:
        first = address((self.top, self.left))
        return first if self.size == 1 else f"{first}:{address((self.bottom, self.right))}"

    @property
    def height(self) -> int:
        return self.bottom - self.top + 1

    @property
    def width(self) -> int:
        return self.right - self.left + 1

    @property
    def size(self) -> int:
        top, left, bottom, right = self
        return (bottom - top + 1) * (right - left + 1)

    def holds(self, place: Place) -> bool:
        return self.top <= place[0] <= self.bottom and self.left <= place[1] <= self.right

    def places(self) -> Iterator[Place]:
        top, left, bottom, right = self
        if top == bottom and left == right:
            return iter([(top, left)])
        return product(range(top, bottom + 1), range(left, right + 1))


def read_place(text: str) -> Place | None:
    """Of a cell as a file names it."""
    letters = text.rstrip("0123456789")
    if 0 < len(text) - len(letters) < 8 and (column := _column(letters)):
        row = int(text[len(letters) :])
        return (row, column) if 1 <= row <= LAST_ROW else None
    return area[:2] if (area := read_area(text)) else None


@lru_cache(maxsize=1024)
def _column(letters: str) -> int | None:
    area = read_area(f"{letters}1")
    return area.left if area and area.size == 1 else None


def address(place: Place) -> str:
    return f"{get_column_letter(place[1])}{place[0]}"


@lru_cache(maxsize=16384)
def read_area(text: str, shift: Place = (0, 0)) -> Area | None:
    """A1, A1:B2, A:B or 1:2, with its relative parts moved by `shift`. None for other text."""
    if shift == (0, 0) and (match := _CELL.fullmatch(text)):
        row, column = int(match[2]), column_index_from_string(match[1])
        return Area(row, column, row, column) if 1 <= row <= LAST_ROW and column <= LAST_COLUMN else None
    rows, columns = [], []
    corners = text.split(":")
    for corner in corners:
        match = _CORNER.fullmatch(corner)
        if not match:
            return None
        if match[2]:
            column = column_index_from_string(match[2])
            if column > LAST_COLUMN:
                return None
            columns.append(column if match[1] else (column + shift[1] - 1) % LAST_COLUMN + 1)
        if match[4]:
            row = int(match[4])
            if not 1 <= row <= LAST_ROW:
                return None
            rows.append(row if match[3] else (row + shift[0] - 1) % LAST_ROW + 1)
    if {len(rows), len(columns)} not in ({len(corners)}, {0, 2}) or (len(corners) != 2 and not (rows and columns)):
        return None
    rows, columns = rows or [1, LAST_ROW], columns or [1, LAST_COLUMN]
    return Area(min(rows), min(columns), max(rows), max(columns))


def split_sheet(reference: str) -> tuple[str | None, str]:
    """The sheet's name, if there is one, and the rest."""
    match = _ON_SHEET.fullmatch(reference)
    return (match[2] or match[1].replace("''", "'"), match[3]) if match else (None, reference)
