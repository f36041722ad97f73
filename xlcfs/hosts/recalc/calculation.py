"""Computes every formula of a workbook, and says which cannot be computed."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator

from xlcfs.errors import CellError
from xlcfs.hosts.gathering import FEWEST, Answer, Made, gathered, gathers
from xlcfs.hosts.recalc.addresses import LAST_COLUMN, LAST_ROW, Area, Place, address
from xlcfs.hosts.recalc.builtins import spread
from xlcfs.hosts.recalc.engine import EngineFailure
from xlcfs.hosts.recalc.evaluator import Evaluator
from xlcfs.hosts.recalc.keeping import may_keep, outdated, stored
from xlcfs.hosts.recalc.operators import Uncomputable
from xlcfs.hosts.recalc.ordering import Dependencies
from xlcfs.hosts.recalc.references import Reference, Slot
from xlcfs.hosts.recalc.shapes import Placed, Shapes
from xlcfs.hosts.recalc.workbook import Formula, Problem, Sheet, Value, Workbook
from xlcfs.text import Text, quoted

Progress = Callable[[int, int], None]  # told the work done and the whole of it

_MOST_PASSES = 20
_BATCH = 2000  # formulas prepared at once
_DEPENDS = Text("It depends on {cell}, which was not computed.", "Depende de {cell}, que no se calculó.")
_CIRCULAR = Text(
    "It is in a circular reference, or depends on one.", "Está en una referencia circular o depende de una."
)
_FAILED = Text("The formula cannot be read or computed: {why}.", "No se puede leer o calcular la fórmula: {why}.")
KEPT = Text("It keeps its stored value.", "Conserva su valor guardado.")
_UNVERIFIED = Text(
    "Computed with unverified functions; confirm their results in a spreadsheet: {names}.",
    "Se calculó con funciones sin verificar; confirme sus resultados en una hoja de cálculo: {names}.",
)
_PASSED_OVER = Text(
    "{name} leaves out errors, which may be refused strengths, in {cell} ({count} in all). Do not rely on its verdict.",
    "{name} omite errores, que pueden ser resistencias rechazadas, en {cell} ({count} en total). "
    "No confíe en su veredicto.",
)
_UNSETTLED = Text("The size of its result does not settle.", "El tamaño de su resultado no se estabiliza.")


def calculate(book: Workbook, noting_calls: bool = False, progress: Progress | None = None) -> "Calculation":
    """What reads a dynamic array depends on its size, so a change of size takes another pass."""
    areas = {formula: formula.area for sheet in book.sheets.values() for formula in sheet.formulas.values()}
    unsettled: dict[Formula, Text] = {}
    passes = 0
    stale: set[Formula] = set()
    while True:
        calculation = Calculation(book, areas, unsettled, stale, noting_calls, progress)
        if not calculation.resized:
            if not calculation.kept or not (
                found := outdated(book, calculation.kept, calculation.values, calculation.reads)
            ):
                return calculation
            stale |= found
            continue
        passes += 1
        areas = areas | calculation.resized
        if passes >= _MOST_PASSES:
            unsettled |= dict.fromkeys(calculation.resized, _UNSETTLED)


class Calculation:
    """One pass. A formula that is not computed keeps its stored value, or gets #N/A if it is `stale` or has none."""

    def __init__(
        self,
        book: Workbook,
        areas: dict[Formula, Area],
        refused: dict[Formula, Text],
        stale: set[Formula],
        noting_calls: bool = False,
        progress: Progress | None = None,
    ) -> None:
        self.calls: dict[Formula, list[Made]] = {}  # to our functions, if they are being noted
        self._noting_calls = noting_calls
        self._progress, self._done = progress, 0
        self._book, self._stale = book, stale
        self.kept: set[Formula] = set()
        self._passed_over: dict[str, list[Formula]] = {}
        self.areas = areas
        self.values: dict[Sheet, dict[Place, Value]] = {sheet: {} for sheet in book.sheets.values()}
        self.resized: dict[Formula, Area] = {}
        self._reasons = dict(refused)
        self._owners = {(formula.sheet, place): formula for formula, area in areas.items() for place in area.places()}
        translations: dict[Formula, Placed] = {}
        shapes = Shapes(book, areas)
        for formula in areas:
            self._advance()
            try:
                translations[formula] = shapes.placed(formula)
            except Uncomputable as error:
                self._reasons[formula] = error.reason
        self.reads = {formula: each.reads for formula, each in translations.items()}
        evaluator = Evaluator(book, shapes)
        self._run(evaluator, translations)
        self._unverified = {
            name for f, each in translations.items() if f not in self._reasons for name in each.translation.unverified
        }
        for formula, area in areas.items():
            if formula.place not in self.values[formula.sheet]:
                self._reasons.setdefault(formula, _CIRCULAR)
                if not self._keep(evaluator, formula):
                    self.values[formula.sheet] |= dict.fromkeys(area.places(), CellError.NA)

    @property
    def warnings(self) -> list[Text]:
        found = [_UNVERIFIED.fill(names=", ".join(sorted(self._unverified)))] if self._unverified else []
        for name, (first, *rest) in self._passed_over.items():
            cell = f"{first.sheet.name}!{address(first.place)}"
            found.append(_PASSED_OVER.fill(name=name, cell=cell, count=len(rest) + 1))
        return found

    def _advance(self) -> None:
        """A formula counts when it is read, and again when it is computed."""
        self._done += 1
        if self._progress:
            self._progress(self._done, 2 * len(self.areas))

    def _keep(self, evaluator: Evaluator, formula: Formula) -> bool:
        if formula in self._stale or not may_keep(self._book, formula):
            return False
        self.kept.add(formula)
        for place, value in stored(self._book, formula).items():
            self.values[formula.sheet][place] = value
            evaluator.put(formula.sheet, place, value)
        return True

    @property
    def problems(self) -> list[Problem]:
        failed = sorted(self._reasons, key=lambda formula: (formula.sheet.index, formula.place))
        reasons = self._reasons | {formula: self._reasons[formula].then(KEPT) for formula in self.kept}
        return [Problem(formula.sheet.name, address(formula.place), reasons[formula]) for formula in failed]

    def _run(self, evaluator: Evaluator, translations: dict[Formula, Placed]) -> None:
        graph = Dependencies(self.areas, self.reads)
        causes: dict[Hashable, Formula] = {f: f for f in self._reasons if not self._keep(evaluator, f)}
        for batch in self._batches(graph, causes):
            plain = _prepared(evaluator, {formula: translations[formula] for formula in batch})
            for formula in batch:
                self._advance()
                try:
                    if formula in plain:
                        answer = evaluator.made(*plain[formula])
                    else:
                        answer = evaluator.answer(formula, translations[formula])
                    self._store(evaluator, formula, answer)
                except EngineFailure as failure:
                    evaluator.put(formula.sheet, formula.place, CellError.NA)
                    if not self._keep(evaluator, formula):
                        causes[formula] = formula
                    self._reasons[formula] = _FAILED.fill(why=quoted(failure))
                if self._noting_calls and evaluator.calls:
                    self.calls[formula] = evaluator.calls
                while evaluator.ranged.passed_over:
                    self._passed_over.setdefault(evaluator.ranged.passed_over.pop(), []).append(formula)

    def _batches(self, graph: Dependencies, causes: dict[Hashable, Formula]) -> Iterator[list[Formula]]:
        """Formulas that can be computed now. `causes` gives, for what cannot, the formula at fault."""
        for wave in graph.waves():
            ready = []
            for node in wave:
                if causes and (cause := next((causes[need] for need in graph.needs[node] if need in causes), None)):
                    causes.setdefault(node, cause)
                    if isinstance(node, Formula):
                        cell = f"{cause.sheet.name}!{address(cause.place)}"
                        self._reasons.setdefault(node, _DEPENDS.fill(cell=cell))
                elif isinstance(node, Formula) and node not in self._reasons:
                    ready.append(node)
            yield from (ready[start : start + _BATCH] for start in range(0, len(ready), _BATCH))

    def _store(self, evaluator: Evaluator, formula: Formula, answer: Answer) -> None:
        area = self.areas[formula]
        if formula.kind == "dynamic":
            top, left = formula.place
            height, width = (len(answer), len(answer[0])) if isinstance(answer, list) else (1, 1)
            area = Area(top, left, top + height - 1, left + width - 1)
            if area.size > 1 and self._is_blocked(formula, area):
                area, answer = Area(top, left, top, left), CellError.SPILL
            if area != self.areas[formula]:
                self.resized[formula] = area
                self._owners |= {(formula.sheet, place): formula for place in area.places()}
        for place, value in spread(answer, area):
            self.values[formula.sheet][place] = value
            evaluator.put(formula.sheet, place, value)

    def _is_blocked(self, formula: Formula, area: Area) -> bool:
        sheet = formula.sheet
        return (
            area.bottom > LAST_ROW
            or area.right > LAST_COLUMN
            or any(
                at in sheet.constants or self._owners.get((sheet, at), formula) is not formula for at in area.places()
            )
            or any(
                merged.top <= area.bottom
                and area.top <= merged.bottom
                and merged.left <= area.right
                and area.left <= merged.right
                for merged in sheet.merged
            )
        )


def _prepared(evaluator: Evaluator, batch: dict[Formula, Placed]) -> dict[Formula, tuple[Made, Answer | None]]:
    """Makes like calls together. Returns each formula that is one plain call, with its answer if that was gathered."""
    calls: dict[Formula, Made] = {}
    others = {}
    cells = evaluator.ranged.values
    for formula, placed in batch.items():
        each = placed.translation
        if each.plain is not None:
            given = (placed.reference(v) if isinstance(v, Slot) else v for v in each.plain)
            values = [cells[v.sheet].get(v.area[:2]) if isinstance(v, Reference) else v for v in given]
            calls[formula] = each.ours[0], tuple(values)
        elif each.ours:
            others[formula] = set(each.ours)
    counts = Counter(name for names in others.values() for name in names)
    common = {name for name, count in counts.items() if count >= FEWEST and gathers(name)}
    evaluator.prepare((formula, batch[formula]) for formula, names in others.items() if names & common)
    answers = gathered(list(calls.values()))
    return {formula: (call, answers.get(at)) for at, (formula, call) in enumerate(calls.items())}
