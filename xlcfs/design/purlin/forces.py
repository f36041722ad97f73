"""What one line of purlins hands on: to its rafters, bridging, sag rods and anchors."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from xlcfs.analysis.continuous_beam import Line, solve
from xlcfs.codes.aisi_s100 import anchorage, torsion
from xlcfs.design.purlin.model import Case, Demand, Purlin
from xlcfs.design.purlin.stacks import layer
from xlcfs.design.purlin.strength import Assessment, down_the_slope
from xlcfs.design.purlin.strut import brace_force
from xlcfs.design.purlin.webs import lap_force
from xlcfs.results import Array, Values


class Force(NamedTuple):
    x: Values
    value: Values  # by load case


class Reactions(NamedTuple):
    """By support, then by load case, over every arrangement of the load."""

    greatest: Array
    least: Array
    downslope: Array


def supports(line: Line) -> list[Values]:
    spans = [line.bays[index] for index in line.span_indices]
    return [spans[0].start, *(bay.start + bay.length for bay in spans)]


def _in_turn(purlin: Purlin, demand: Demand, of_case: Callable[[Case], Iterable[Force]]) -> Iterator[Force]:
    """The forces of each arrangement of the load, which are worked out in stacks."""
    axes = len(demand.shape(purlin))
    for count, case in demand.stacks(purlin):
        found = list(of_case(case))
        yield from (Force(x, layer(value, at, axes)) for at in range(count) for x, value in found)


def reactions(purlin: Purlin, demand: Demand) -> Reactions:
    places = supports(purlin.line)

    def by_arrangement(of_case: Callable[[Case], Iterable[Values]]) -> Array:
        found = [value for _, value in _in_turn(purlin, demand, lambda case: map(Force, places, of_case(case)))]
        return np.array(found).reshape(-1, len(places), *np.shape(found[0]))

    def downslope(case: Case) -> Iterable[Values]:
        about_y = down_the_slope(purlin, case)
        return about_y.reactions[:: purlin.sag_rods + 1] if about_y else [0.0 * case.normal[0].w] * len(places)

    normal = by_arrangement(lambda case: solve(case.line, case.normal).reactions)
    return Reactions(normal.max(axis=0), normal.min(axis=0), abs(by_arrangement(downslope)).max(axis=0))


def in_sag_rods(found: Assessment) -> Iterator[Force]:
    """The reactions of the line about y."""
    purlin = found.purlin
    places = supports(purlin.line.propped(purlin.sag_rods))

    def of_case(case: Case) -> Iterator[Force]:
        if about_y := down_the_slope(purlin, case):
            for number, (x, R) in enumerate(zip(places, about_y.reactions, strict=True)):
                if number % (purlin.sag_rods + 1):
                    yield Force(x, np.abs(R))

    return _in_turn(purlin, found.demand, of_case)


def on_bolts(found: Assessment, of_laps: bool) -> Iterator[Force]:
    """At each end of each lap, or else at each cleat."""
    purlin = found.purlin

    def of_case(case: Case) -> Iterator[Force]:
        diagrams, each = solve(case.line, case.normal)
        if not of_laps:
            yield from map(Force, supports(purlin.line), each)
            return
        for (start, length, left, right, *_), diagram in zip(purlin.line.bays, diagrams, strict=True):
            if left:
                yield Force(start + left, lap_force(diagram, False))
            if right:
                yield Force(start + length - right, lap_force(diagram, True))

    return _in_turn(purlin, found.demand, of_case) if of_laps or purlin.details.cleat else iter(())


def in_bridging(found: Assessment) -> Iterator[Force]:
    """On the worse flange, by D3.2.1 with its terms added by size, and by D3.3 in a strut."""
    for index in found.purlin.line.span_indices:
        yield from _in_turn(found.purlin, found.demand, partial(_in_bridging_of, found, index))


def _in_bridging_of(found: Assessment, index: int, case: Case) -> Iterator[Force]:
    purlin, details = found.purlin, found.purlin.details
    # Otherwise the sheeting or the sag rods take the load down the slope, and have their own force.
    takes_slope = details.sag_rods is None and not details.sheeting_takes_slope
    able, bay = found.parts[purlin.part_at(index)], purlin.line.bays[index]
    s, a = able.purlin.section, bay.length / (purlin.braces + 1)
    share = abs(s.Ixy) / (2 * s.gross.Ix) + torsion.eccentricity(s, details.load_on_flange) / s.depth
    strut = brace_force(able, bay.length) * (np.asarray(found.demand.axial) > 0) if np.any(found.demand.axial) else 0
    for x in a * np.arange(1, purlin.braces + 1):
        Wy, Wx = (
            1.5 * load.w * a + sum(P * _nearness(abs(at - x) / a) for at, P in load.points)
            for load in (case.normal[index], case.downslope[index])
        )
        yield Force(bay.start + x, share * np.abs(Wy) + takes_slope * np.abs(Wx) + strut)


def _nearness(l_a: Values) -> Values:
    """The share of a point load that a brace takes."""
    return np.where(l_a <= 0.3, 1.0, 1.4 * np.maximum(1 - l_a, 0.0))


def at_anchors(found: Assessment, anchors: anchorage.Anchors, spacing: float) -> Sequence[anchorage.Anchorage]:
    """With every span loaded. A case that lifts the roof gives no force."""
    purlin, case = found.purlin, next(found.demand.cases(found.purlin))
    spans = []
    for index, section in zip(purlin.line.span_indices, purlin.by_span, strict=True):
        L = purlin.line.bays[index].length
        normal, down = (
            load.w * L + sum(P for _, P in load.points) for load in (case.normal[index], case.downslope[index])
        )
        spans.append(anchorage.Span(section, L, np.maximum(normal, 0.0), np.where(normal > 0, down, 0.0)))
    each = anchorage.anchorages(
        spans, anchors, purlin.details.sheeted, spacing, purlin.settings.E, found.parts[0].method
    )
    return [one._replace(x=one.x + purlin.details.overhangs[0]) for one in each]
