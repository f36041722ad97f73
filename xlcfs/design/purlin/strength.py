"""Every strength check of a purlin line. Under uniform load alone each ratio is proportional to it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce

import numpy as np

from xlcfs.analysis.continuous_beam import Diagram, Line, Load, Solution, solve
from xlcfs.design.purlin.assumptions import state_assumptions, state_restraint
from xlcfs.design.purlin.bending import check_bending
from xlcfs.design.purlin.bolts import check_bolts
from xlcfs.design.purlin.capacities import Capacities, Neighbours
from xlcfs.design.purlin.findings import ALL_KINDS, KINDS, STAND_INS, Finding, Findings, Kind, exceeds
from xlcfs.design.purlin.model import Case, Demand, Purlin
from xlcfs.design.purlin.restraint import Solved, buckled, restraint_needed
from xlcfs.design.purlin.search import NONE_LEFT, largest_passing
from xlcfs.design.purlin.strut import check_strut
from xlcfs.design.purlin.symbols import GLOSSARY
from xlcfs.design.purlin.twisting import check_torsion, warping
from xlcfs.design.purlin.unbraced import unbraced
from xlcfs.design.purlin.webs import check_bearings, check_point_loads, check_shear
from xlcfs.design.purlin.working import Recorder
from xlcfs.equations.marks import ANALYSIS, GREATEST
from xlcfs.results import Array, LimitState, Result, Values, Working
from xlcfs.strengths import NOMINAL, governs


def assess(
    purlin: Purlin, demand: Demand, method: str, parts: Sequence[Capacities] = (), detailed: bool = False
) -> "Assessment":
    """One that is `detailed` keeps the facts that a working would show, though its own line is not explained."""
    parts, detailed = parts or [Capacities(part, method) for part in purlin.parts], detailed or purlin.explained
    found, arrangements = [Findings(detailed) for _ in parts], []
    first, axes = 0, len(demand.shape(purlin))
    for count, case in demand.stacks(purlin, distinct=True):
        of_stack = [Findings(detailed) for _ in parts]
        arrangements.append(_check(of_stack, purlin, parts, case, demand))
        for whole, some in zip(found, of_stack, strict=True):
            whole.take(some, first, count, axes)
        first += count
    return Assessment(purlin, parts, demand, found, arrangements)


def _check(found: list[Findings], purlin: Purlin, parts: Sequence[Capacities], case: Case, demand: Demand) -> Solved:
    solution, axial = solve(case.line, case.normal), demand.axial
    order = [purlin.part_at(index) for index in range(len(purlin.line.bays))]
    neighbours = [Neighbours.of(parts, purlin, index) for index in range(len(order))]
    bays = list(zip(neighbours, solution.diagrams, _by_bay(purlin, down_the_slope(purlin, case)), strict=True))
    about_y = [[near.for_buckling(one, biaxial=True) for one in minors] for near, _, minors in bays]
    solved = Solved(case.line, [near.for_buckling(diagram) for near, diagram, _ in bays], about_y, order)
    analyses = buckled(purlin, parts, solved) if purlin.details.analysed else [None] * len(parts)
    twists = [] if purlin.details.sheeted else warping(purlin, parts, case)
    for index, free in enumerate(unbraced(parts, solved, analyses, demand.bays_to_check(purlin))):
        part, (near, diagram, _), minors = order[index], bays[index], about_y[index]
        into: list[tuple[Findings, Sequence[Diagram]]] = [(found[part], minors)]
        if strut := np.count_nonzero(axial) and index in purlin.line.span_indices:
            into.append((Findings(explained=True), ()))
        for findings, both in into:
            check_bending(findings, near, index, diagram, both, free)
            if twists:
                check_torsion(findings, near, diagram, both, twists[index])
        if strut:
            check_strut(found[part], near.own, axial, diagram, minors, into[1][0])
        check_shear(found[part], near, index, diagram)
        if diagram.load.points:
            check_point_loads(found[part], near, diagram, solution)
    if not purlin.details.cleat:
        check_bearings(found, parts, purlin, solution)
    if purlin.details.bolts:
        check_bolts(found, parts, purlin, purlin.details.bolts, solution)
    return solved


def available_load(purlin: Purlin, unit: Demand, method: str) -> Result:
    """The multiple of a unit uniform load at which the largest ratio is 1, with the working at that load."""
    key = "wn" if method == NOMINAL else "wa"
    if unit.proportional:
        found = assess(purlin, unit, method)
        return found.result(1 / found.largest, key, 1 / found.largest, ANALYSIS)
    quiet = replace(purlin, explained=False)
    alone = assess(quiet, unit._replace(points=(), axial=0.0), method)
    load, fails = largest_passing(
        lambda w: assess(quiet, unit.times(w), method, alone.parts).largest, 1 / alone.largest
    )
    work, result = Working({}), assess(purlin, unit.times(load), method).result(1.0, key, load, ANALYSIS)
    work.refuse(fails, NONE_LEFT)
    return replace(result, faults=result.faults + work.freeze(0.0, result.dimension).faults)


def down_the_slope(purlin: Purlin, case: Case) -> Solution | None:
    """The line about y, on its supports and sag rods. None if it takes no such load."""
    line, loads = case.line, case.downslope
    forces = (force for load in loads for force in (load.w, *(P for _, P in load.points)))
    if purlin.details.sheeting_takes_slope or not any(map(np.count_nonzero, forces)):
        return None
    if purlin.mixed:
        line = line.with_inertias([section.gross.Iy for section in purlin.by_span])
    cut = []
    for bay, load, count in zip(line.bays, loads, _stretches(purlin, line), strict=True):
        length = bay.length / count
        points: list[list[tuple[Values, Values]]] = [[] for _ in range(count)]
        for at, P in load.points:
            part = min(int(at / length), count - 1)
            points[part].append((np.clip(at - part * length, 0.0, length), P))
        cut += [Load(load.w, some) for some in points]
    return solve(line.propped(purlin.sag_rods), cut)


def _stretches(purlin: Purlin, line: Line) -> list[int]:
    return [purlin.sag_rods + 1 if index in line.span_indices else 1 for index in range(len(line.bays))]


def _by_bay(purlin: Purlin, about_y: Solution | None) -> list[list[Diagram]]:
    """For each bay, its diagrams from one sag rod to the next."""
    if about_y is None:
        return [[] for _ in purlin.line.bays]
    diagrams = iter(about_y.diagrams)
    return [[next(diagrams) for _ in range(count)] for count in _stretches(purlin, purlin.line)]


@dataclass(frozen=True)
class Assessment:
    purlin: Purlin
    parts: Sequence[Capacities]  # one for each section
    demand: Demand
    by_part: Sequence[Findings]
    arrangements: list[Solved]  # in stacks

    def explained_as(self, purlin: Purlin) -> "Assessment":
        """A detailed one, for the same line with its working."""
        return replace(self, purlin=purlin, parts=[Capacities(part, self.parts[0].method) for part in purlin.parts])

    @cached_property
    def found(self) -> Findings:
        return Findings.merged(self.by_part)

    @cached_property
    def largest(self) -> Array:
        return reduce(np.maximum, (finding.ratio for finding in self.found.worst.values()))

    def ratio(self) -> Result:
        """The largest ratio of demand to strength."""
        return self.result(1.0, "ratio", self.largest, GREATEST)

    def checks(self) -> Iterator[tuple[LimitState, Finding | None]]:
        """Every kind of check in a fixed order, with its worst place where it was made."""
        worst, rows = self.found.worst, {kind: kind for kind in KINDS}
        for kind, row in STAND_INS.items():
            held = worst.get(rows[row])
            if kind in worst and (held is None or exceeds(worst[kind].ratio.max(), held.ratio.max())):
                rows[row] = kind
        return ((self._state(kind), worst.get(kind)) for kind in rows.values())

    def _state(self, kind: Kind) -> LimitState:
        return LimitState(kind.name, kind.clause_by(self.purlin.settings.basis))

    def result(self, scale: Values, key: str, value: Array, equation: str) -> Result:
        """With the working at this multiple of the demand."""
        work, purlin = Working(GLOSSARY), self.purlin
        purlin.describe(work)
        purlin.describe_load(work, scale * self.demand.w, scale * self.demand.wy)
        purlin.describe_points(work, self.demand.points)
        if purlin.explained and purlin.details.by_inflection:
            # A load that fails is taken at the most that the line is said to carry.
            ratio = np.maximum(self.largest, 1 / scale)
            state_restraint(work, restraint_needed(purlin, self.parts, self.arrangements, ratio))
        state_assumptions(work, purlin, self.demand, self.found, self.parts[0].method)
        most, x, governing = np.asarray(-1.0), np.zeros(()), np.zeros((), np.intp)
        states = [self._state(kind) for kind in ALL_KINDS]
        for part, (able, found) in enumerate(zip(self.parts, self.by_part, strict=True)):
            purlin.describe_part(work, part)
            recorder = Recorder(work, able, found, self.demand.arrangements(purlin, distinct=True), scale)
            for kind, state in zip(ALL_KINDS, states, strict=True):
                if (finding := found.worst.get(kind)) and purlin.explained:
                    recorder.check(kind, finding, state.clause)
                elif finding and (strength := able.of_check(kind, finding.facts)):
                    work.include(strength, finding.applies)  # for its faults and cautions
        for number, kind in enumerate(ALL_KINDS):
            if finding := self.found.worst.get(kind):
                worse = exceeds(finding.ratio, most) & finding.applies
                most, x = np.where(worse, finding.ratio, most), np.where(worse, finding.facts["x"], x)
                governing = np.where(worse, number, governing)
        for number, state in enumerate(states):
            work.note(governs(state.name), state.clause, governing == number)
        work.step("x#line", x, ANALYSIS)
        work.step(key, value, equation)
        result = work.freeze(value, GLOSSARY[key].dimension, states, governing)
        return replace(result, faults=(*result.faults, *self.found.faults))
