"""Calls our own functions of ranges. They read the cells here, where hidden rows and subtotals can be told."""

import re
from functools import lru_cache, partial
from typing import Any

from xlcfs.errors import CellError
from xlcfs.hosts.recalc.addresses import LAST_ROW, Area, Place, read_area
from xlcfs.hosts.recalc.builtins import over_arrays
from xlcfs.hosts.recalc.library import TOTALS, answer_of
from xlcfs.hosts.recalc.library.conditional import CONDITIONAL
from xlcfs.hosts.recalc.library.lookups import LOOKUPS
from xlcfs.hosts.recalc.library.ranges import OF_RANGES, ONE_AT
from xlcfs.hosts.recalc.library.values import Failed, cells, grid, number
from xlcfs.hosts.recalc.workbook import Sheet, Value, Workbook

_BY_NUMBER = ("AVERAGE", "COUNT", "COUNTA", "MAX", "MIN", "PRODUCT", "STDEV", "STDEVP", "SUM", "VAR", "VARP")
_AGGREGATES = dict(enumerate(_BY_NUMBER, 1)) | {12: "MEDIAN", 14: "LARGE", 15: "SMALL", 16: "PERCENTILE"}
_A_TOTAL = re.compile(r"\b(?:SUBTOTAL|AGGREGATE)\(", re.IGNORECASE)
_MOST_CELLS = 5_000_000
_MOST_INDEXED = 100_000  # rows


class Ranged:
    def __init__(self, book: Workbook) -> None:
        self.sheets = {sheet.index: sheet for sheet in book.sheets.values()}
        self.values: dict[Sheet, dict[Place, Value]] = {sheet: {} for sheet in book.sheets.values()}
        self._last_row = 1
        # A range is read only once all of it is computed.
        self._read = lru_cache(maxsize=32)(self._cells)
        self._positions = lru_cache(maxsize=8 + 2 * len(self.sheets))(self._numbers_at)  # sheets are worked in step
        self.passed_over: set[str] = set()  # the functions that have left an error out of their result

    def reset(self) -> None:
        """Back to the workbook's constants."""
        for sheet, values in self.values.items():
            values.clear()
            values.update(sheet.constants)
        self._last_row = max((row for values in self.values.values() for row, _ in values), default=1)
        self._read.cache_clear()
        self._positions.cache_clear()

    def put(self, sheet: Sheet, place: Place, value: Value) -> None:
        self.values[sheet][place] = value
        if place[0] > self._last_row:
            self._last_row = place[0]

    def read(self, sheet: Sheet, area: Area) -> list[list[Value]]:
        """Whole columns are cut to the rows in use."""
        return self._read(sheet, area, self._last_row if area.height == LAST_ROW else area.bottom)

    def call(self, name: str, kinds: str, *given: Any) -> Any:
        """`kinds` has a letter for each argument: r for the address of a range, a for cells, v for a value."""
        if name == "MATCH" and kinds == "vrv" and type(given[0]) is float and given[2] == 0:
            # A working looks each of its hundreds of rows up in one long column.
            sheet, area = self._area(given[1])
            if area.width == 1 and area.height < _MOST_INDEXED and (row := self._positions(sheet, area).get(given[0])):
                return row
        areas = {at: self._area(given[at]) for at, kind in enumerate(kinds) if kind == "r"}
        arguments = [
            self.read(*areas[at]) if at in areas else grid(value) if kinds[at] == "a" else value
            for at, value in enumerate(given)
        ]
        if name in TOTALS:
            return answer_of(self._total, name, arguments, areas)
        function = partial(answer_of, CONDITIONAL.get(name) or LOOKUPS.get(name) or OF_RANGES[name])
        if name in CONDITIONAL and any(isinstance(value, CellError) for value in arguments):
            self.passed_over.add(name)  # as a criterion, it matches nothing
        if name.startswith("COUNTIF"):
            if any(isinstance(cell, CellError) for cell in cells(*arguments)):
                self.passed_over.add(name)
            count, cut = function(*arguments), areas.get(0)
            if cut and cut[1].height == LAST_ROW and isinstance(count, int):
                blanks = [value if at % 2 else None for at, value in enumerate(arguments)]
                count += function(*blanks) * (LAST_ROW - len(arguments[0])) * cut[1].width
            return count
        at = 0 if name == "TEXTJOIN" or name in LOOKUPS else ONE_AT.get(name)
        if at is None:
            return function(*arguments)
        one = arguments[at][0][0] if len(list(cells(arguments[at]))) == 1 and kinds[at] != "v" else arguments[at]
        if name == "TEXTJOIN" and isinstance(one, list):
            raise NotImplementedError("TEXTJOIN({…})")
        return over_arrays(lambda value: function(*arguments[:at], value, *arguments[at + 1 :]))(one)

    def _area(self, address: str | tuple[Sheet, Area]) -> tuple[Sheet, Area]:
        if not isinstance(address, str):
            return address
        index, *corners = map(int, address.split())
        return self.sheets[index], Area(*corners)

    def _numbers_at(self, sheet: Sheet, column: Area) -> dict[float, int]:
        """Where each number first stands, from 1."""
        get, above = self.values[sheet].get, column.top - 1
        return {cell: at for at in range(column.height, 0, -1) if type(cell := get((above + at, column.left))) is float}

    def _cells(self, sheet: Sheet, area: Area, last_row: int) -> list[list[Value]]:
        rows = range(area.top, last_row + 1)
        if len(rows) * area.width > _MOST_CELLS:
            raise NotImplementedError(str(area))
        values, columns = self.values[sheet], range(area.left, area.right + 1)
        return [[values.get((row, column)) for column in columns] for row in rows]

    def _total(self, name: str, arguments: list[Any], areas: dict[int, tuple[Sheet, Area]]) -> Any:
        code = int(number(next(cells(arguments[0]))))
        if name == "SUBTOTAL":
            first, hidden, errors, nested, code = 1, code > 100, False, True, code - 100 * (code > 100)
        else:
            option = int(number(next(cells(arguments[1]))))
            if not 0 <= option <= 7:
                raise Failed
            first, hidden, errors, nested = 2, bool(option & 1), bool(option & 2), option < 4
        if not 1 <= code <= (11 if name == "SUBTOTAL" else 19):
            raise Failed
        rank = arguments[first + 1 :] if code >= 14 else []
        if code not in _AGGREGATES or len(list(cells(*rank))) > 1:
            raise NotImplementedError(f"{name}({code}, …)")
        found: list[Value] = []
        for at in range(first, len(arguments) - len(rank)):
            if at not in areas:
                found += cells(arguments[at])
                continue
            sheet, area = areas[at]
            filtered = _filtered(sheet) if name == "SUBTOTAL" else []
            for place, value in zip(area.places(), cells(arguments[at]), strict=False):
                row, formula = sheet.rows.get(place[0]), sheet.formulas.get(place)
                is_hidden = row is not None and row.attributes.get("hidden") in ("1", "true")
                if is_hidden and (hidden or any(each.top < place[0] <= each.bottom for each in filtered)):
                    continue
                if not (nested and formula and _A_TOTAL.search(formula.text)):
                    found.append(value)
        if errors and any(isinstance(value, CellError) for value in found):
            self.passed_over.add(name)
            found = [value for value in found if not isinstance(value, CellError)]
        return OF_RANGES[_AGGREGATES[code]]([found], *cells(*rank))


def _filtered(sheet: Sheet) -> list[Area]:
    """The ranges under a filter that is in use."""
    return [area for each in sheet.filters if each.children and (area := read_area(each.attributes.get("ref", "")))]
