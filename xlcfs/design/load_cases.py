"""A purlin line under several load cases, for strength and in service. The cases run at once, along a first axis."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from xlcfs.analysis.continuous_beam import Laps
from xlcfs.design.purlin import Assessment, Demand, Purlin, assess, deflection_ratio
from xlcfs.design.purlin.assumptions import ALL_LOADED, state_assumptions
from xlcfs.design.purlin.symbols import GLOSSARY
from xlcfs.equations.marks import ANALYSIS, GREATEST
from xlcfs.results import Array, Condition, Fault, LimitState, Mask, Quantities, Result, Step, Symbol, Working
from xlcfs.strengths import governs
from xlcfs.text import Text
from xlcfs.units import Dimension

CONDITION = "!"  # the symbol of each step that the engineer must read and confirm
DEFAULT_LIMIT = 180.0

_DEFAULT_LIMIT = Text(
    "Confirm: deflection is held to span/180. This is a default, not a clause: set your own with deflection_limit.",
    "Confirme: la deflexión se limita a luz/180. Es un valor por defecto, no una cláusula: fije el suyo con "
    "«límite_de_deflexión».",
)
_NO_SERVICE = Text(
    "Deflection is not checked: there is no service load.", "No se verifica la deflexión: no hay carga de servicio."
)
_FOR_STRENGTH = Text("Strength under {case}", "Resistencia bajo {case}")
_IN_SERVICE = Text("Deflection under {case}", "Deflexión bajo {case}")
_WORKING = Text("Working of the worst case: {what}", "Memoria del peor caso: {what}")
_UNDER = Text("{check}, under {case}", "{check}, bajo {case}")
_LARGEST = Symbol(Dimension.RATIO, "Largest ratio of all the cases", "Mayor relación de todos los casos")


class LoadCase(NamedTuple):
    name: Text
    demand: Demand
    clause: str = ""
    equations: tuple[str, ...] = ()  # of wx and wy, from rows that the working already has


class Worst(NamedTuple):
    """The case and the place at which one check of a single line is worst."""

    case: Text
    x: float
    ratio: float


def condition(text: Text, clause: str = "", when: Condition = True) -> Step:
    return Step(CONDITION, Symbol(Dimension.TEXT, *text), None, "", clause, when)


def to_confirm(text: Text, clause: str = "", when: Condition = True) -> Step:
    """A condition that is a caution too."""
    return condition(text, clause, when)._replace(caution={})


def _failed(result: Result) -> Mask:
    return reduce(np.logical_or, (fault.where for fault in result.faults), np.isnan(result.value))


def _worst(stacked: Result) -> NDArray[np.intp]:
    """A case that a clause refuses comes first, so that its reason is not lost."""
    return np.asarray(np.argmax(np.where(_failed(stacked), np.inf, stacked.value), axis=0))


def _picked(stacked: Result, case: NDArray[np.intp]) -> Result:
    """The result of one case for each element, with that case's working."""

    index = (case, *np.indices(case.shape, sparse=True))

    def of(values: Any) -> Any:
        if not isinstance(values, np.ndarray) or values.ndim <= case.ndim:
            return values
        if values.shape != stacked.value.shape:
            values = np.broadcast_to(values, stacked.value.shape)
        return values[index]

    def each_of(quantities: Quantities) -> Quantities:
        return {key: (of(value), unit) for key, (value, unit) in quantities.items()}

    steps = tuple(
        Step(key, symbol, of(value), equation, clause, of(when), caution and each_of(caution))
        for key, symbol, value, equation, clause, when, caution in stacked.steps
    )
    faults = tuple(
        Fault(of(where), error, reason if isinstance(reason, Text) else of(reason), each_of(quantities))
        for where, error, reason, quantities in stacked.faults
    )
    return replace(stacked, value=of(stacked.value), steps=steps, faults=faults, governing=of(stacked.governing))


@dataclass(frozen=True)
class Envelope:
    purlin: Purlin
    method: str
    strength: Sequence[LoadCase]
    service: Sequence[LoadCase]
    limit: float | None  # span over allowed deflection; None for the default
    quiet: "Envelope | None" = None  # the same single line with no working, whose findings serve this one

    @cached_property
    def _shape(self) -> tuple[int, ...]:
        line = self.purlin
        lap = 0.0 if isinstance(line.lap, Laps) else line.lap
        loads = (part for case in (*self.strength, *self.service) for part in case.demand.numbers)
        return np.broadcast_shapes(*map(np.shape, (line.section.t, line.steel.Fy, lap, *line.spans, *loads)))

    def stacked(self, cases: Sequence[LoadCase]) -> Demand:
        parts = zip(*(case.demand.numbers for case in cases), strict=True)
        numbers = [np.stack([np.broadcast_to(load, self._shape) for load in part]) for part in parts]
        return cases[0].demand.with_numbers(numbers)

    @cached_property
    def assessed(self) -> Assessment:
        single = self._shape == ()  # its working may be asked for next
        if self.quiet and single:
            return self.quiet.assessed.explained_as(self.purlin)
        return assess(self.purlin, self.stacked(self.strength), self.method, detailed=single)

    @cached_property
    def strength_ratios(self) -> Result:
        return self.assessed.ratio()

    @cached_property
    def _deflections(self) -> Result:
        return deflection_ratio(self.purlin, self.stacked(self.service), self.limit or DEFAULT_LIMIT)

    def strength_checks(self) -> Iterator[tuple[LimitState, Worst | None]]:
        """Of a single line: every kind of check, in a fixed order."""
        for state, finding in self.assessed.checks():
            if finding is None or not finding.applies.any():
                yield state, None
                continue
            case = int(np.argmax(finding.ratio))
            x = np.broadcast_to(finding.facts["x"], finding.ratio.shape)[case]
            yield state, Worst(self.strength[case].name, float(x), float(finding.ratio[case]))

    def service_checks(self) -> Iterator[tuple[LimitState, Worst]]:
        """Of a single line: the deflection in each service case."""
        for number, case in enumerate(self.service):
            found = self._deflections
            yield found.limit_states[0], Worst(case.name, float(found["x#line"][number]), float(found.value[number]))

    def worst_cases(self) -> dict[bool, tuple[LoadCase, float]]:
        """Of a single line: the strength case with the largest ratio, by whether it lifts the line."""
        worst: dict[bool, tuple[LoadCase, float]] = {}
        for case, ratio in zip(self.strength, self.strength_ratios.value.tolist(), strict=True):
            lifts = bool(case.demand.w < 0)
            if lifts not in worst or ratio > worst[lifts][1]:
                worst[lifts] = case, ratio
        return worst

    def ratio(self, work: Working, caveat: tuple[Text, Condition] | None = None) -> Result:
        """Finish a working with the largest ratio. A `caveat` follows the name of what governs, where it applies."""
        stated = self._state_conditions(work)
        for what, cases in ((_FOR_STRENGTH, self.strength), (_IN_SERVICE, self.service)):
            for number, one in enumerate(cases):
                ratios = self.strength_ratios if cases is self.strength else self._deflections
                symbol = Symbol(Dimension.RATIO, *what.fill(case=one.name))
                work.add(Step("ratio", symbol, ratios.value[number], ANALYSIS, one.clause))

        case = _worst(self.strength_ratios)
        strength = _picked(self.strength_ratios, case)
        stated |= {governs(state.name).en for state in strength.limit_states}
        self._head(work, _FOR_STRENGTH, self.strength, case)
        value = work.include(_with_loads(_without(strength, stated), self.strength, case))
        check, checks = np.asarray(strength.governing), list(strength.limit_states)

        if self.service:
            in_service = _worst(self._deflections)
            deflection = _picked(self._deflections, in_service)
            self._head(work, _IN_SERVICE, self.service, in_service)
            line = Working(GLOSSARY)
            self.purlin.describe(line)
            own = deflection.steps[len(line.freeze(0.0, Dimension.RATIO).steps) :]
            work.include(_with_loads(_without(replace(deflection, steps=own), set()), self.service, in_service))
            bends = deflection.value > value
            value = np.maximum(value, deflection.value)
            case, check = np.where(bends, len(self.strength) + in_service, case), np.where(bends, len(checks), check)
            checks += deflection.limit_states

        return self._conclude(work, value, checks, check, case, caveat)

    def _state_conditions(self, work: Working) -> set[str]:
        """The cautions and assumptions of every case, whichever governs. Returns the words of the assumptions."""
        found, apart = self.assessed, Working(GLOSSARY)
        # That no pattern is checked is said only if no case has one.
        unpatterned = np.max(found.demand.movable, axis=0) == 0
        for stacked in (self.strength_ratios, *([self._deflections] if self.service else [])):
            for step in stacked.cautions_in():
                words, when = Text(step.symbol.en, step.symbol.es), np.broadcast_to(step.when, stacked.value.shape)
                largest = {
                    key: (np.where(when, value, -np.inf).max(axis=0), unit)
                    for key, (value, unit) in (step.caution or {}).items()
                }
                anywhere = when.any(axis=0) & (unpatterned | (words != ALL_LOADED))
                work.add(condition(words, step.clause, anywhere)._replace(caution=largest))
        work.add(to_confirm(_DEFAULT_LIMIT, "", bool(self.service) and self.limit is None))
        work.add(to_confirm(_NO_SERVICE, "", not self.service))
        state_assumptions(apart, self.purlin, found.demand, found.found, self.method)
        notes = [step for step in apart.freeze(0.0, Dimension.RATIO).steps if not step.key and step.caution is None]
        for note in notes:
            when = np.broadcast_to(note.when, np.shape(found.demand.w))
            work.add(condition(Text(note.symbol.en, note.symbol.es), note.clause, np.asarray(when.any(axis=0))))
        return {note.symbol.en for note in notes}

    @staticmethod
    def _head(work: Working, what: Text, cases: Sequence[LoadCase], worst: NDArray[np.intp]) -> None:
        for number in np.unique(worst):
            name, clause = cases[number].name, cases[number].clause
            words = Text(*(one[0].lower() + one[1:] for one in what.fill(case=name)))
            work.note(_WORKING.fill(what=words), clause, worst == number)

    def _conclude(
        self,
        work: Working,
        value: Array,
        checks: Sequence[LimitState],
        check: NDArray[np.intp],
        case: NDArray[np.intp],
        caveat: tuple[Text, Condition] | None,
    ) -> Result:
        cases, (words, warned) = [*self.strength, *self.service], caveat or (Text("", ""), False)
        sizes = len(checks), len(cases), 2
        codes = np.ravel_multi_index(np.broadcast_arrays(check, case, np.asarray(warned, np.intp)), sizes)
        present, governing = np.unique(codes, return_inverse=True)
        governing, states = governing.reshape(np.shape(codes)), []
        for number, (i, j, k) in enumerate(zip(*np.unravel_index(present, sizes), strict=True)):
            name = _UNDER.fill(check=checks[i].name, case=cases[j].name)
            states.append(LimitState(name.then(words) if k else name, checks[i].clause))
            work.note(governs(states[-1].name), checks[i].clause, governing == number)
        work.add(Step("ratio", _LARGEST, value, GREATEST, ""))
        return work.freeze(value, Dimension.RATIO, states, governing)


def _with_loads(result: Result, cases: Sequence[LoadCase], worst: NDArray[np.intp]) -> Result:
    """With the equations that the worst case gives for its loads."""
    if not cases[0].equations:
        return result
    steps: list[Step] = []
    for step in result.steps:
        if step.key in ("wx", "wy") and np.count_nonzero(step.when):
            steps += (
                step._replace(equation=cases[number].equations[step.key == "wy"], when=step.when & (worst == number))
                for number in np.unique(worst)
            )
        elif step.key not in ("α#roof", "wv", "wx", "wy"):
            steps.append(step)
    return replace(result, steps=tuple(steps))


def _without(result: Result, notes: set[str]) -> Result:
    """Less these notes and its cautions, which are stated once for all the cases."""
    kept = (step for step in result.steps if step.caution is None and (step.key or step.symbol.en not in notes))
    return replace(result, steps=tuple(kept))
