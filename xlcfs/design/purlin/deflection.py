"""Deflection of a purlin line in the plane of its web, with the effective inertia of its most stressed place.

Where the sections differ, the whole line loses the share of its inertia that the worst of them loses.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import reduce
from typing import NamedTuple

import numpy as np

from xlcfs.analysis.continuous_beam import Diagram, solve
from xlcfs.codes.aisi_s100.effective import effective_inertia
from xlcfs.design.purlin.assumptions import SHORT_LAP
from xlcfs.design.purlin.findings import exceeds
from xlcfs.design.purlin.model import Demand, Purlin
from xlcfs.design.purlin.moments import EITHER, peak
from xlcfs.design.purlin.search import NONE_LEFT, largest_passing
from xlcfs.design.purlin.stacks import first_greatest, picked
from xlcfs.design.purlin.symbols import GLOSSARY
from xlcfs.equations.marks import ANALYSIS, GEOMETRY, ITERATION
from xlcfs.results import Array, Mask, Result, Values, Working
from xlcfs.text import Text

_NAME = Text("Deflection", "Deflexión")
_CLAUSE = "B2.1(b)"
_MOST_ROUNDS = 30
_SERVICE_STRESS = f"{ITERATION} Ms·c/Ie ≤ Fy"
_YIELDS = Text(
    "This load yields the section, so it has no elastic deflection. Give a service load.",
    "Esta carga hace fluir la sección, que ya no tiene deflexión elástica. Indique una carga de servicio.",
)
_AT_YIELD = Text(
    "This load is past the yield of the section, so strength governs. Ie is taken at Fy.",
    "Esta carga supera la fluencia de la sección, así que controla la resistencia. Ie se toma en Fy.",
)
_HELD_SIDEWAYS = Text(
    "The bridging or sag rods are taken to stop the Z from bending sideways.",
    "Se supone que los arriostres o tensores impiden la flexión lateral de la Z.",
)
OVERHANG_LIMIT = Text(
    "An overhang is held to twice its length over the limit, where its tip moves with the load.",
    "La deflexión de un voladizo se limita al doble de su longitud dividido por el límite, si su extremo se "
    "mueve en el sentido de la carga.",
)


class _Place(NamedTuple):
    size: Array  # of the deflection, times EI
    x: Array
    reach: Array  # what the limit divides
    measure: Array  # by which places are compared

    def or_worse(self, other: "_Place") -> "_Place":
        worse = exceeds(other.measure, self.measure)
        return _Place(*(np.where(worse, new, old) for new, old in zip(other, self, strict=True)))


def _sideways(purlin: Purlin) -> Values:
    """What multiplies the deflection of a Z that nothing holds to bend about x."""
    if purlin.details.sheeted or purlin.braces or purlin.sag_rods:
        return 1.0
    sections = (part.section for part in purlin.parts)
    return reduce(np.maximum, (1 / (1 - one.Ixy**2 / (one.gross.Ix * one.gross.Iy)) for one in sections))


def _survey(purlin: Purlin, demand: Demand, against_limit: bool) -> tuple[list[Array], _Place]:
    """The largest moment on each section, and the place that moves most, outright or for its span."""
    zero = np.zeros(())
    moments, worst = [zero] * len(purlin.parts), _Place(zero, zero, zero + 1, zero - 1)
    for count, case in demand.stacks(purlin, distinct=True):
        of_stack = _Place(zero, zero, zero + 1, zero - 1)
        for index, diagram in enumerate(solve(case.line, case.normal).diagrams[: demand.bays_to_check(purlin)]):
            M, part = peak(diagram, EITHER, 0.0, diagram.bay.length).value, purlin.part_at(index)
            moments[part] = np.maximum(moments[part], M.max(axis=0) if count > 1 and M.ndim else M)
            of_stack = of_stack.or_worse(_place(purlin, index, diagram, against_limit))
        if count > 1:
            at = first_greatest(of_stack.measure)
            of_stack = _Place(*(picked(one, at) for one in of_stack))
        worst = worst.or_worse(of_stack)
    return moments, worst._replace(size=worst.size * _sideways(purlin))


def _place(purlin: Purlin, index: int, diagram: Diagram, against_limit: bool) -> _Place:
    reach = np.asarray(diagram.bay.length)
    if against_limit and index not in purlin.line.span_indices:
        x = reach if index else np.zeros(())
        tip, loads = diagram.deflection(x), (diagram.load.w, *(P for _, P in diagram.load.points))
        size, reach = reduce(np.maximum, (tip * np.sign(load) for load in loads), np.zeros(())), 2 * reach
    else:
        signed, x = diagram.largest_deflection()
        size = abs(signed)
    return _Place(size, diagram.bay.start + x, reach, size / reach if against_limit else size)


def _inertia(
    work: Working, purlin: Purlin, moments: Sequence[Array], per_inertia: Array | None = None
) -> tuple[Array, Mask]:
    """Ie of the first span, and where a section passes Fy. With `per_inertia`, the load is that times Ie."""
    first, least, yields = purlin.parts[0].section.gross.Ix, np.asarray(np.inf), np.asarray(False)
    for number, (part, moment) in enumerate(zip(purlin.parts, moments, strict=True)):
        purlin.describe_part(work, number)
        scale = first / part.section.gross.Ix

        def moment_for(I: Array, moment: Array = moment, scale: Array = scale) -> Array:
            return moment if per_inertia is None else per_inertia * I * scale * moment

        Ie, past = _of_section(work, part, moment_for, ANALYSIS if per_inertia is None else ITERATION)
        least, yields = np.minimum(least, Ie * scale), yields | past
    return least, yields


def _of_section(work: Working, purlin: Purlin, moment_for: Callable[[Array], Array], mark: str) -> tuple[Array, Mask]:
    """Ie at the stress that the service moment puts on that same effective section, and where that passes Fy."""
    section, Fy = purlin.section, purlin.steel.Fy
    settings = replace(purlin.settings, basis="ewm")
    f = np.minimum(moment_for(section.gross.Ix) / section.Sx, Fy)
    for _ in range(_MOST_ROUNDS):
        found = effective_inertia(section, np.maximum(f, 1e-6), settings)
        stress = moment_for(found.value) * found["c"] / found.value
        previous, f = f, np.minimum(stress, Fy)
        if not np.count_nonzero(abs(f - previous) > 1e-10 * Fy):
            break
    work.step("Ms", moment_for(found.value), mark)
    if purlin.explained:
        steps = (step._replace(equation=_SERVICE_STRESS) if step.key == "f" else step for step in found.steps)
        found = replace(found, steps=tuple(steps))
    return work.include(found), stress > Fy


def _opened(purlin: Purlin, limit: Values | None = None) -> Working:
    work = Working(GLOSSARY)
    purlin.describe(work)
    work.caution(SHORT_LAP, purlin.short_lap)
    if not purlin.details.sheeted:
        growth = np.asarray(_sideways(purlin))
        gross = purlin.section.gross
        for key, inertia in (("Ix", gross.Ix), ("Iy", gross.Iy), ("Ixy", purlin.section.Ixy)):
            work.step(key, inertia, GEOMETRY, when=(growth > 1) & (not purlin.mixed))
        work.step("kz", growth, GEOMETRY if purlin.mixed else "1/(1 − Ixy²/(Ix·Iy))", "", growth > 1)
        work.caution(_HELD_SIDEWAYS, purlin.section.is_z & (growth == 1))
    if limit is not None:
        work.step("limit", limit)
        work.note(OVERHANG_LIMIT, when=any(purlin.details.overhangs))
    return work


def _allowed(work: Working, place: _Place, limit: Values) -> Array:
    return work.step("δa", work.step("L_δ", place.reach) / limit, "L_δ/limit")


def largest_deflection(purlin: Purlin, demand: Demand) -> Result:
    work, (moments, place) = _opened(purlin), _survey(purlin, demand, against_limit=False)
    purlin.describe_load(work, demand.w)
    purlin.describe_points(work, demand.points)
    Ie, yields = _inertia(work, purlin, moments)
    work.refuse(yields, _YIELDS)
    work.step("x#line", place.x, ANALYSIS)
    return work.result("δ", place.size / (purlin.settings.E * Ie), ANALYSIS, _CLAUSE, _NAME)


def deflection_ratio(purlin: Purlin, demand: Demand, limit: Values) -> Result:
    """The worst bay's deflection over its span/limit."""
    work, (moments, place) = _opened(purlin, limit), _survey(purlin, demand, against_limit=True)
    purlin.describe_load(work, demand.w)
    purlin.describe_points(work, demand.points)
    Ie, yields = _inertia(work, purlin, moments)
    work.caution(_AT_YIELD, yields)
    work.step("x#line", place.x, ANALYSIS)
    ratio = work.step("δ", place.size / (purlin.settings.E * Ie), ANALYSIS) / _allowed(work, place, limit)
    return work.result("ratio", ratio, "δ/δa", _CLAUSE, _NAME)


def deflection_load(purlin: Purlin, unit: Demand, limit: Values) -> Result:
    """The multiple of a unit demand that brings a bay to its span/limit."""
    if unit.points:
        quiet = replace(purlin, explained=False)
        guess = deflection_load(quiet, unit._replace(points=()), limit).value
        load, fails = largest_passing(lambda w: deflection_ratio(quiet, unit.times(w), limit).value, guess)
        work = Working(GLOSSARY)
        work.include(deflection_ratio(purlin, unit.times(load), limit))
        work.refuse(fails, NONE_LEFT)
        return work.result("wd", load, ITERATION, _CLAUSE, _NAME)
    work, (moments, place) = _opened(purlin, limit), _survey(purlin, unit, against_limit=True)
    load_per_inertia = _allowed(work, place, limit) * purlin.settings.E / place.size
    Ie, yields = _inertia(work, purlin, moments, load_per_inertia)
    work.caution(_AT_YIELD, yields)
    work.step("x#line", place.x, ANALYSIS)
    return work.result("wd", load_per_inertia * Ie, ITERATION, _CLAUSE, _NAME)


def deflected(purlin: Purlin, demand: Demand, x: Array) -> Array:
    """Of a single line, for drawing: the deflection at each x, in a row for each arrangement of the load."""
    Ie, _ = _inertia(Working(GLOSSARY), purlin, _survey(purlin, demand, against_limit=False)[0])
    rows = []
    for case in demand.cases(purlin):
        diagrams = solve(case.line, case.normal).diagrams
        bays = np.searchsorted([float(diagram.bay.start) for diagram in diagrams[1:]], x)
        rows.append(
            np.select([bays == n for n in range(len(diagrams))], [d.deflection(x - d.bay.start) for d in diagrams])
        )
    return np.asarray(np.array(rows) * _sideways(purlin) / (purlin.settings.E * Ie))
