"""formualizer, used for one formula at a time over cells that hold only values."""

import math
import re
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Decimal, localcontext
from functools import lru_cache, partial
from typing import Any

import formualizer

from xlcfs.errors import CellError
from xlcfs.functions import REGISTRY
from xlcfs.hosts.gathering import Answer
from xlcfs.hosts.recalc.addresses import Place
from xlcfs.hosts.recalc.builtins import BUILTINS, EACH, RANGED, over_arrays
from xlcfs.hosts.recalc.library.formats import formatted
from xlcfs.hosts.recalc.ranged import Ranged
from xlcfs.hosts.recalc.references import sheet_key
from xlcfs.hosts.recalc.workbook import Formula, Sheet, Value, Workbook

_KINDS = {
    CellError.VALUE: "Value",
    CellError.NA: "Na",
    CellError.NUM: "Num",
    CellError.DIV0: "Div",
    CellError.NAME: "Name",
    CellError.NULL: "Null",
    CellError.REF: "Ref",
    CellError.SPILL: "Spill",
    CellError.CALC: "Calc",
}
_ERRORS = {kind: error for error, kind in _KINDS.items()}
_KEEP = "XLCFS_KEEP"
_SOUND_FORMAT = re.compile(r"(?:#,##)?0(?:\.0+)?|0(?:\.0+)?%|yyyy-mm-dd|dd/mm/yyyy|mm/dd/yyyy")
_SCIENTIFIC = re.compile(r"0(?:\.(0+))?E\+00")


class EngineFailure(Exception):
    """The engine gave something that no spreadsheet would: it could not parse or does not implement the formula."""


@lru_cache(maxsize=1024)
def is_known(function: str) -> bool:
    if function in REGISTRY or function in BUILTINS or function in ("LET", "LAMBDA"):
        return True
    probe = formualizer.Workbook()
    probe.add_sheet("Probe")
    try:
        probe.set_formula("Probe", 1, 1, f"={function}(1)")
        answer = probe.evaluate_cell("Probe", 1, 1)
    except formualizer.ExcelEvaluationError as error:
        return "#NAME?" not in str(error)
    return not (isinstance(answer, dict) and answer.get("kind") == "Name")


def _workbook(book: Workbook) -> formualizer.Workbook:
    settings = formualizer.EvaluationConfig()
    settings.enable_parallel = False
    settings.date_system = "1904" if book.from_1904 else "1900"
    made = formualizer.Workbook(config=formualizer.WorkbookConfig(eval_config=settings))
    made.set_changelog_enabled(False)
    return made


class Scratch:
    def __init__(self, book: Workbook) -> None:
        self._cells = _workbook(book)
        self._cells.add_sheet("Scratch")

    def apply(self, function: str, *arguments: Value) -> Value:
        """One of the engine's functions on single values. Many of them cannot take an array."""
        if function == "TEXT" and len(arguments) == 2:
            value, pattern = arguments
            if isinstance(value, float) and (match := _SCIENTIFIC.fullmatch(str(pattern))):
                with localcontext(rounding=ROUND_HALF_UP):
                    rounded = f"{Decimal(f'{value:.15g}'):.{len(match[1] or '')}E}"
                return f"{float(rounded):.{len(match[1] or '')}E}"
            if isinstance(value, float | None) and (shown := formatted(value or 0.0, str(pattern))) is not None:
                return shown
            if not isinstance(pattern, CellError) and not _SOUND_FORMAT.fullmatch(str(pattern)):
                raise EngineFailure(f"TEXT(…, {pattern})")  # the engine would give a wrong text and no error
        for row, value in enumerate(arguments, 2):
            self._cells.set_value("Scratch", row, 1, _to_engine(value))
        cells = ",".join(f"A{row + 2}" for row in range(len(arguments)))
        self._cells.set_formula("Scratch", 1, 1, f"={function}({cells})")
        return _from_engine(self._cells.evaluate_cell("Scratch", 1, 1))


class Engine:
    """It starts with the values that `ranged` holds. `ours` calls one of our functions by its name."""

    def __init__(self, book: Workbook, ranged: Ranged, ours: Callable[..., Any], scratch: Scratch) -> None:
        self._cells = _workbook(book)
        self._cells.set_temporal_egress("serial")
        self._kept: list[Answer] = []
        self._faults: list[Exception] = []
        self._unsent: list[tuple[Sheet, Place, Value]] = []  # values that no formula has needed yet
        self._register(_KEEP, self._kept.append, 1)
        for name, (count, function) in BUILTINS.items():
            self._register(name, function, count)
        self._register(EACH, over_arrays(scratch.apply), None)
        self._register(RANGED, ranged.call, None)
        for name in REGISTRY:
            self._register(name, partial(ours, name), None)
        for sheet, values in ranged.values.items():
            self._cells.add_sheet(sheet_key(sheet))
            # The far corner first: the engine copies its columns each time that a sheet widens.
            for place, value in sorted(values.items(), key=lambda item: (item[0][0], -item[0][1])):
                self.put(sheet, place, value)

    def put(self, sheet: Sheet, place: Place, value: Value) -> None:
        self._unsent.append((sheet, place, value))

    def answer(self, formula: Formula, translation: str) -> Answer:
        """The whole result, which is caught on its way out so that an array does not spill. `put` it afterwards."""
        self._kept.clear()
        self._faults.clear()
        for each, at, value in self._unsent:
            self._cells.set_value(sheet_key(each), *at, _to_engine(value))
        self._unsent.clear()
        try:
            self._cells.set_formula(sheet_key(formula.sheet), *formula.place, f"={_KEEP}({translation})")
            outcome = self._cells.evaluate_cell(sheet_key(formula.sheet), *formula.place)
        except Exception as error:  # the engine's errors share no other base
            raise EngineFailure(error) from None
        if self._faults:
            raise EngineFailure(self._faults[0])
        return self._kept[-1] if self._kept else _from_engine(outcome)

    def _register(self, name: str, function: Callable[..., Any], count: int | None) -> None:
        def callback(*arguments: Any) -> Any:
            try:
                return _to_engine(function(*map(_from_engine, arguments)))
            except Exception as error:  # the engine would make it a #VALUE!, which IFERROR could hide
                self._faults.append(error)
                return None

        self._cells.register_function(name, callback, min_args=count or 0, max_args=count, allow_override_builtin=True)


def _to_engine(value: Any) -> Any:
    if type(value) is str:
        return value
    if isinstance(value, list):
        return [[_to_engine(cell) for cell in row] for row in value]
    if isinstance(value, float) and not math.isfinite(value):
        value = CellError.NUM
    return {"type": "Error", "kind": _KINDS[value]} if isinstance(value, CellError) else value


def _from_engine(value: Any) -> Any:
    if value is None or isinstance(value, (str, bool)):
        return value
    if isinstance(value, (float, int)):
        return float(value) if math.isfinite(value) else CellError.NUM
    if isinstance(value, list):
        return [[_from_engine(cell) for cell in row] for row in value] if value and value[0] else None
    if isinstance(value, dict) and value.get("kind") in _ERRORS:
        return _ERRORS[value["kind"]]
    raise EngineFailure(value.get("message") or value.get("kind") if isinstance(value, dict) else value)
