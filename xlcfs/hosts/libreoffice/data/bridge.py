"""Runs in LibreOffice's own Python, whatever its version: reads Calc's cells and asks the worker for the answer."""

from __future__ import annotations

import json
import math
import struct
import time
from pathlib import Path
from typing import Any

import unohelper  # type: ignore[import-not-found]
from com.sun.star.sheet import XFunctionAccess  # type: ignore[import-not-found]
from com.sun.star.util import XModifyListener  # type: ignore[import-not-found]
from xlcfs_ahead import Ahead  # type: ignore[import-not-found]
from xlcfs_link import Link  # type: ignore[import-not-found]
from xlcfs_printing import PrintAreas  # type: ignore[import-not-found]
from xlcfs_written import doubtful_calls  # type: ignore[import-not-found]

# Calc keeps an error as a NaN with its number in the low bits. Basic has no other way to return one.
_NUMBERS = {"#NUM!": 503, "#VALUE!": 519, "#NULL!": 521, "#REF!": 524, "#NAME?": 525, "#DIV/0!": 532, "#N/A": 32767}
_TEXTS = {number: text for text, number in _NUMBERS.items()}
_QUIET_NAN = 0x7FF8 << 48
_FORMULAS = 16  # of com.sun.star.sheet.CellFlags
_READING_SHARE = 0.1  # of a long recalculation, spent on reading the formulas again
_PAUSE_SECONDS = 0.02  # between two calls, in which a formula may have been edited


def _error_value(text: str) -> float:
    return struct.unpack("<d", struct.pack("<Q", _QUIET_NAN | _NUMBERS.get(text, _NUMBERS["#VALUE!"])))[0]


def _error_text(number: int) -> str:
    return _TEXTS.get(number, "#VALUE!")


def _plain(value: Any) -> Any:
    if isinstance(value, float) and math.isnan(value):
        return _error_text(struct.unpack("<Q", struct.pack("<d", value))[0] & 0xFFFF)
    return None if value == "" else value


def _is_boolean(reference: Any, cell: Any, row: int, column: int) -> bool:
    """Calc's booleans are 0 and 1 in a format. The text is quick to get, and settles nearly every case."""
    shown = cell.getString()
    if shown in ("TRUE", "FALSE"):
        return True
    return shown.isalpha() and isinstance(reference.Cells(row + 1, column + 1).Value, bool)


def _referenced(reference: Any) -> list[list[Any]]:
    cells = reference.CellRange
    rows = [list(row) for row in cells.getDataArray()]
    single = len(rows) == len(rows[0]) == 1
    for r, row in enumerate(rows):
        for c, value in enumerate(row):
            if value is None:
                row[c] = _error_text(cells.getCellByPosition(c, r).getError())
            elif value == "":
                row[c] = None
            elif value in (0, 1) and _is_boolean(reference, cells.getCellByPosition(c, r), r, c):
                row[c] = bool(value)
    return rows[0][0] if single else rows


def _argument(value: Any) -> Any:
    if isinstance(value, tuple):
        return [[_plain(cell) for cell in row] for row in value]
    if value is None or isinstance(value, (float, int, str)):
        return _plain(value)
    return _referenced(value)


def _from_contents(contents: tuple[Any, ...]) -> list[Any] | None:
    """None if it takes the references to tell a value: an error, or a 0 or 1 that may be a truth value or skipped."""
    cells = []
    for given in contents:
        rows = given if isinstance(given, tuple) else ((given,),)
        if any(value is None or value in (0, 1) for row in rows for value in row):
            return None
        cells.append(_plain(rows[0][0]) if len(rows) == len(rows[0]) == 1 else _argument(rows))
    return cells


def _answer(value: Any) -> Any:
    if isinstance(value, list):
        return tuple(tuple(map(_answer, row)) if dict in map(type, row) else tuple(row) for row in value)
    return _error_value(value["error"]) if isinstance(value, dict) else value


class _Formulas(unohelper.Base, XModifyListener):  # type: ignore[misc]
    """The doubtful calls of the open documents.

    They are read again after an edit, and after any pause: Calc may calculate an edit before it tells of it.
    """

    def __init__(self, context: Any) -> None:
        self._documents = context.getValueByName("/singletons/com.sun.star.frame.theGlobalEventBroadcaster")
        self._calls: dict[str, dict[Any, list[Any]]] = {}
        self._good_until = self._last_call = self._read_at = 0.0
        self._heard: set[str] = set()

    def modified(self, _: Any) -> None:
        self._good_until = 0.0

    def disposing(self, _: Any) -> None:
        pass

    def _read(self) -> None:
        self._calls = {}
        documents = self._documents.createEnumeration()
        while documents.hasMoreElements():
            document = documents.nextElement()
            if hasattr(document, "Sheets") and document.RuntimeUID not in self._heard:
                self._heard.add(document.RuntimeUID)
                document.addModifyListener(self)
            for sheet in getattr(document, "Sheets", ()):
                for block in sheet.queryContentCells(_FORMULAS):
                    for r, row in enumerate(block.getFormulaArray()):
                        for c, formula in enumerate(row):
                            for call in doubtful_calls(formula):
                                by_row = self._calls.setdefault(call.name, {})
                                by_row.setdefault(call.first_row(), []).append((call, document, block, c, r))

    def called(self, started: float) -> None:
        if started > self._last_call + _PAUSE_SECONDS and self._read_at < started:
            self._good_until = 0.0
        self._last_call = time.perf_counter()

    def like(self, name: str, arguments: tuple[Any, ...], started: float) -> list[Any]:
        """Those of this name, but for any that refer to another row than the arguments do."""
        if started > min(self._good_until, self._last_call + _PAUSE_SECONDS):
            self._read()
            self._read_at = time.perf_counter()
            self._good_until = self._read_at + (self._read_at - started) / _READING_SHARE
        by_row = self._calls.get(name, {})
        found = list(by_row.get(None, ()))
        for at in {key[0] for key in by_row if key and key[0] < len(arguments)}:
            if hasattr(arguments[at], "CellRange"):
                found += by_row.get((at, arguments[at].CellRange.getRangeAddress().StartRow), ())
        return found


class Bridge(unohelper.Base, XFunctionAccess):  # type: ignore[misc]
    link: Any = None  # one worker, however often Basic is reset

    def __init__(self, context: Any) -> None:
        if Bridge.link is None:
            folder = Path(__file__).parent
            Bridge.link = Link(json.loads((folder / "settings.json").read_text(encoding="utf-8")), folder)
            PrintAreas(context)
        self.formulas, self.ahead = _Formulas(context), Ahead(self.link)
        self._last_table: Any = None

    def callFunction(self, request: str, arguments: tuple[Any, ...]) -> Any:
        """Basic asks up to three times, until it has the answer.

        With "=" before the name, it gives the contents of each reference, and may get None. With the bare name, it
        gives the references, and may get the cells that may be calling with a 0 or 1 that nobody typed. It then adds a
        space and the formula of the one that is calling, if any is.
        """
        started = time.perf_counter()
        try:
            if request.startswith("="):
                return self._by_contents(request[1:], arguments)
            return self._by_references(request, arguments, started)
        finally:
            self.formulas.called(started)

    def _by_contents(self, name: str, contents: tuple[Any, ...]) -> Any:
        cells = _from_contents(contents)
        return None if cells is None else self._asked(name, cells, None)

    def _asked(self, name: str, cells: list[Any], references: tuple[Any, ...] | None) -> Any:
        known = self.link.known(name, cells)
        if known is None:
            if references is None and self.ahead.wants_references(name):
                return None
            self.ahead.called(name, cells, references or ())
            known = self.link.known(name, cells)  # it may have come with those ahead
        return self._sent(self.link.ask(name, cells) if known is None else known)

    def _sent(self, answer: Any) -> Any:
        """True stands for the last table, which Basic keeps: Calc asks for each twice, and it is slow to lay out."""
        if isinstance(answer, list):
            if answer is self._last_table:
                return True
            self._last_table = answer
        return _answer(answer)

    def _by_references(self, request: str, arguments: tuple[Any, ...], started: float) -> Any:
        name, settled, formula = request.partition(" ")
        cells = [_argument(argument) for argument in arguments]
        zero_counts = self.link.settings.get("zero_counts", {})
        if not settled and any(isinstance(value, (float, int)) and value in (0, 1) for value in arguments):
            suspects = []
            for call, document, block, column, row in self.formulas.like(name, arguments, started):
                if call.hides(cells, zero_counts):
                    if document.IsIterationEnabled or not document.isAutomaticCalculationEnabled():
                        return self._asked(name, call.restored(cells), arguments)  # Basic could not tell
                    suspects.append(block.getCellByPosition(column, row))
            if suspects:
                return tuple(suspects)
        calls = (call for call in doubtful_calls(formula) if call.name == name and call.hides(cells, zero_counts))
        return self._asked(name, next((call.restored(cells) for call in calls), cells), arguments)


g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(Bridge, "xlcfs.Bridge", ("xlcfs.Bridge",))
