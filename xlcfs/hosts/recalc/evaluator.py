"""Answers one formula at a time over cells that hold only values: compiled where it can be, and else by the engine."""

from collections.abc import Iterable
from contextlib import suppress
from functools import cached_property
from typing import Any

from xlcfs.errors import CellError
from xlcfs.functions import cell_value
from xlcfs.hosts.gathering import Answer, Made, gathered
from xlcfs.hosts.recalc.addresses import Place
from xlcfs.hosts.recalc.compiling import Compiled, Compiler, plain
from xlcfs.hosts.recalc.engine import Engine, EngineFailure, Scratch
from xlcfs.hosts.recalc.ranged import Ranged
from xlcfs.hosts.recalc.shapes import Placed, Shapes
from xlcfs.hosts.recalc.workbook import Formula, Sheet, Value, Workbook

_MOST_CELLS_KEPT = 200  # in the arguments or the answer of a call that is remembered for its batch


class Evaluator:
    def __init__(self, book: Workbook, shapes: Shapes) -> None:
        self._book, self._shapes = book, shapes
        self.ranged = Ranged(book)
        self.calls: list[Made] = []  # of our functions, for the last answer
        self._compiler = Compiler(self.ranged, self._our_function, lambda *call: self._scratch.apply(*call))
        self._compiled: dict[str, Compiled | None] = {}
        self._wanted: dict[str, Made] | None = None  # while calls are being noted and not made
        self.reset()

    def reset(self) -> None:
        """Back to the workbook's constants."""
        self._engine: Engine | None = None
        self._prepared: dict[str, Answer] = {}  # by the call's repr, which keeps TRUE apart from 1
        self.ranged.reset()

    def put(self, sheet: Sheet, place: Place, value: Value) -> None:
        self.ranged.put(sheet, place, value)
        if self._engine:
            self._engine.put(sheet, place, value)

    def prepare(self, formulas: Iterable[tuple[Formula, Placed]]) -> None:
        """Tries formulas that do not depend on each other, to make their like calls together before they ask."""
        wanted: dict[str, Made] = {}
        self._wanted = wanted
        for formula in formulas:
            with suppress(EngineFailure):
                self.answer(*formula)
        self._wanted = None
        keys = list(wanted)
        self._prepared = {keys[at]: plain(answer) for at, answer in gathered(list(wanted.values())).items()}
        self.ranged.passed_over.clear()

    def made(self, call: Made, answer: Answer | None) -> Any:
        """As `answer`, for a formula that is one call on plain values. Its answer may be known."""
        self.calls = [call]
        try:
            return plain(cell_value(*call) if answer is None else answer)
        except MemoryError:
            raise
        except Exception as error:
            raise EngineFailure(error) from None

    def answer(self, formula: Formula, placed: Placed) -> Any:
        """The whole result, to be `put` afterwards. Raises EngineFailure."""
        self.calls = []
        text = placed.translation.text
        if compiled := self._compiled[text] if text in self._compiled else self._compile(text):
            try:
                return compiled(placed.areas)
            except MemoryError:
                raise
            except Exception:  # the engine answers it, or says why it cannot be computed
                self.calls = []
        self._engine = self._engine or Engine(self._book, self.ranged, self._our_function, self._scratch)
        return self._engine.answer(formula, self._shapes.alone(formula).text if placed.areas else text)

    @cached_property
    def _scratch(self) -> Scratch:
        return Scratch(self._book)

    def _compile(self, text: str) -> Compiled | None:
        self._compiled[text] = None
        with suppress(NotImplementedError, RecursionError):
            self._compiled[text] = self._compiler.compiled(text)
        return self._compiled[text]

    def _our_function(self, name: str, *arguments: Answer) -> Any:
        call = name, arguments
        self.calls.append(call)
        cells = sum([len(each) * len(each[0]) for each in arguments if type(each) is list])
        key = repr(call) if cells <= _MOST_CELLS_KEPT else None
        if self._wanted is not None:
            if key:
                self._wanted[key] = call
            return CellError.NA
        if key and key in self._prepared:
            return self._prepared[key]
        answer = plain(cell_value(name, arguments))
        if key and (not isinstance(answer, list) or len(answer) * len(answer[0]) <= _MOST_CELLS_KEPT):
            self._prepared[key] = answer  # a sheet repeats its calls, and the engine works out an IF's branch twice
        return answer
