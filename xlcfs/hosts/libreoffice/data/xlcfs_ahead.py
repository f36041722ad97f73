"""Runs in LibreOffice's own Python: foresees the calls of a formula that is filled down, so that they go as one range.

A wrong guess wastes time and no more, since an answer is only ever found by all the values of its call.
"""

from __future__ import annotations

import time
from typing import Any

_FORMULAS = 16  # of com.sun.star.sheet.CellFlags
_FIRST_LOOK = 4  # new calls of a function; after a look that fails, twice as many
_FEWEST_ROWS, _MOST_ROWS = 32, 2048
_LONG_SECONDS = 0.5  # a pause that ends a run, or a wait after which no more rows are asked at once


class _Run:
    def __init__(self) -> None:
        self.calls, self.rows, self.at = 0, _FEWEST_ROWS, time.monotonic()
        self.places: list[tuple[int, int, int] | None] = []  # of the last call's arguments

    def looks_at(self, call: int) -> bool:
        """It takes two calls in turn to see what moves."""
        return any(count >= _FIRST_LOOK and not count & (count - 1) for count in (call, call - 1))


class Ahead:
    def __init__(self, link: Any) -> None:
        self._link = link
        self._runs: dict[str, _Run] = {}

    def _run(self, name: str) -> _Run:
        if name not in self._runs or time.monotonic() - self._runs[name].at > _LONG_SECONDS:
            self._runs[name] = _Run()
        return self._runs[name]

    def wants_references(self, name: str) -> bool:
        run = self._run(name)
        return run.looks_at(run.calls + 1)

    def called(self, name: str, cells: list[Any], arguments: tuple[Any, ...]) -> None:
        """With each call whose answer is not known."""
        run = self._run(name)
        run.calls, run.at = run.calls + 1, time.monotonic()
        before, run.places = run.places, [*map(_place, arguments)] if run.looks_at(run.calls) else []
        moving = [
            at
            for at, place in enumerate(run.places if len(before) == len(run.places) else ())
            if place and before[at] == (place[0], place[1], place[2] - 1)
        ]
        columns = {at: _typed_below(arguments[at].CellRange, run.rows) for at in moving}
        rows = min(map(len, columns.values()), default=0)
        calls = [[columns[at][row] if at in columns else cell for at, cell in enumerate(cells)] for row in range(rows)]
        if calls and self._link.learn(name, [cells, *calls]):
            if time.monotonic() - run.at < _LONG_SECONDS:
                run.rows = min(2 * run.rows, _MOST_ROWS)
            run.calls, run.places, run.at = _FIRST_LOOK - 1, [], time.monotonic()


def _place(argument: Any) -> tuple[int, int, int] | None:
    """The sheet, column and row of a reference to one cell."""
    if argument is None or isinstance(argument, (float, int, str, tuple)):
        return None
    area = argument.CellRange.getRangeAddress()
    single = area.StartRow == area.EndRow and area.StartColumn == area.EndColumn
    return (area.Sheet, area.StartColumn, area.StartRow) if single else None


def _typed_below(cell: Any, most: int) -> list[Any]:
    """Down to the first formula: to read one would calculate it, and it may need the cell that is calling."""
    sheet, area = cell.getSpreadsheet(), cell.getRangeAddress()
    column, top = area.StartColumn, area.StartRow + 1
    end = min(top + most, sheet.getRangeAddress().EndRow + 1)
    if top < end:
        formulas = sheet.getCellRangeByPosition(column, top, column, end - 1).queryContentCells(_FORMULAS)
        end = min([end, *(each.StartRow for each in formulas.getRangeAddresses())])
    rows = sheet.getCellRangeByPosition(column, top, column, end - 1).getDataArray() if top < end else ()
    return [None if value == "" else value for (value,) in rows]
