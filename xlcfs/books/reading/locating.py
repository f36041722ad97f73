"""Finding the row of headings: under a title, on any sheet, with any separator."""

from collections.abc import Sequence
from itertools import pairwise, zip_longest
from pathlib import Path
from typing import Any, NamedTuple

from xlcfs.books.reading.model import Page, is_blank, spelled
from xlcfs.books.reading.numbers import is_number
from xlcfs.errors import XlcfsError, invalid
from xlcfs.functions.headings import Field, dimension_of, loose_match, name_and_unit, split_heading
from xlcfs.text import NOTHING, Text, fold

DEEPEST = 200  # rows searched for the headings
_CONVINCING = 3  # known headings in a row; fewer may be the labels of a title block


class Header(NamedTuple):
    page: Page
    position: int
    found: frozenset[str]  # keys
    joined: list[Any] | None = None  # of two tiers, the lower of which is at `position`

    @property
    def cells(self) -> list[Any]:
        return self.joined or (self.page.rows[self.position] if self.page.rows else [])


class Finder:
    def __init__(self, fields: Sequence[Field], path: Path) -> None:
        self.path = path
        self._keys = {fold(spelling): field.key for field in fields for spelling in (field.key, *field.spellings)}
        self._fields = fields
        self._names = {*self._keys, *(fold(spelling) for field in fields for spelling in field.fallbacks)}
        self._seen: dict[str, str | None] = {}
        self._required = {field.key for field in fields if field.required}

    def key(self, cell: object) -> str | None:
        if type(cell) is not str or not cell:
            return None
        if cell not in self._seen:
            loose = loose_match(cell, self._fields) if fold(name_and_unit(cell)[0]) in self._names else None
            self._seen[cell] = self._keys.get(fold(split_heading(cell)[0])) or (loose[0] if loose else None)
        return self._seen[cell]

    def header(self, page: Page, position: int) -> Header:
        return Header(page, position, frozenset(filter(None, map(self.key, page.rows[position]))))

    def rank(self, header: Header) -> tuple[bool, int]:
        """Whether it has every required heading, and how many known ones."""
        return bool(header.found) and self._required <= header.found, len(header.found)

    def rivals(self, header: Header, best: Header) -> bool:
        complete, count = self.rank(header)
        return complete and count >= min(_CONVINCING, len(best.found))

    def _two_tiers(self, upper: Header, lower: Header) -> Header | None:
        if not (upper.found and lower.found) or any(map(is_number, (*upper.cells, *lower.cells))):
            return None
        cells = []
        for above, below in zip_longest(upper.cells, lower.cells, fillvalue=""):
            label = spelled(below).strip("()[] ")
            if self.key(above) and not self.key(below) and dimension_of(label):
                cells.append(f"{above} ({label})" if split_heading(above)[1] != label else above)
            else:
                cells.append(above if is_blank(below) else below)
        return Header(lower.page, lower.position, frozenset(filter(None, map(self.key, cells))), cells)

    def best_on(self, page: Page) -> Header:
        headers = [self.header(page, position) for position in range(min(len(page.rows), DEEPEST))]
        headers += [joined for upper, lower in pairwise(headers) if (joined := self._two_tiers(upper, lower))]
        return max(headers, key=self.rank, default=Header(page, 0, frozenset()))

    def locate(self, pages: Sequence[Page]) -> Header:
        headers = [self.best_on(page) for page in pages]
        best = max(headers, key=self.rank, default=None)
        if best is None or not self.rank(best)[0]:
            raise self._missing(best)
        sheets = [header.page.name for header in headers if self.rivals(header, best)]
        if len(sheets) > 1:
            raise invalid(
                "{path} has such a table on several sheets: {sheets}. Name the one to read.",
                "{path} tiene una tabla así en varias hojas: {sheets}. Indique cuál leer.",
                path=self.path,
                sheets=", ".join(sheets),
            )
        for position in range(best.position - bool(best.joined)):
            if self.rivals(self.header(best.page, position), best):
                raise self.two_tables(best, position)
        return best

    def two_tables(self, header: Header, position: int) -> XlcfsError:
        first, second = sorted(header.page.first_row + at for at in (header.position, position))
        return invalid(
            "{path} has different headings in rows {first} and {second}. Give each table a sheet or file of its own.",
            "{path} tiene encabezados distintos en las filas {first} y {second}. Dé a cada tabla su hoja o archivo.",
            path=self.path,
            first=first,
            second=second,
        )

    def _missing(self, best: Header | None) -> XlcfsError:
        lacking = [f for f in self._fields if f.required and not (best and f.key in best.found)] or self._fields
        seen = NOTHING
        if best and best.found:
            seen = Text(" Row {row} has: {cells}.", " La fila {row} tiene: {cells}.").fill(
                row=best.page.first_row + best.position, cells=", ".join(str(c) for c in best.cells if c != "")[:200]
            )
        return invalid(
            "{path} has no row of headings with: {names}.{seen}",
            "{path} no tiene una fila de encabezados con: {names}.{seen}",
            path=self.path,
            names="; ".join(" / ".join((field.key, *field.spellings[:2])) for field in lacking[:12]),
            seen=seen,
        )
