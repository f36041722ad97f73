"""Buckling of the bottom flange under gravity, by an analysis of the whole line with its top flange held sideways."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from xlcfs.analysis import distortion, twist
from xlcfs.analysis.continuous_beam import Diagram, Line
from xlcfs.codes.aisi_s100.flexure import elastic_moment
from xlcfs.codes.aisi_s100.settings import POISSON
from xlcfs.design.purlin.capacities import Capacities
from xlcfs.design.purlin.model import Purlin
from xlcfs.design.purlin.moments import BOTTOM, biaxial_peak, noise_of, none_lifts, peak
from xlcfs.results import Array, Mask, Result, Values

_SEARCH = (1e-3, 5.0)  # Fe over Fy
_HALVINGS = 16
_SPRINGS = (0.1, 1e6)  # the kφ searched, in N·mm/mm
_SHOWN = 1.005  # so that the kφ needed is still enough once it is rounded
# The spring that `about_top_flange` gives, with and without lips.
SPRING = {
    lipped: f"1/(1/kφ + 12·(1 − {POISSON}²)·((ho − t)/3 + (bo − {corners})/2)/(E·t³))"
    for lipped, corners in ((True, "t"), (False, "t/2"))
}


class Buckled(NamedTuple):
    when: Mask
    strength: Result
    facts: dict[str, Values]


class Solved(NamedTuple):
    """One arrangement of the load, or a stack of them."""

    line: Line
    diagrams: Sequence[Diagram]
    minors: Sequence[Sequence[Diagram]]  # of each bay, about y
    parts: Sequence[int]  # the section of each bay

    def hogging(self, part: int | None = None) -> tuple[Array, Mask]:
        """The largest moment that compresses the bottom flange of one section, and where gravity causes one."""
        own = (one for one, its in zip(self.diagrams, self.parts, strict=True) if part in (None, its))
        M = reduce(np.maximum, (peak(one, BOTTOM, 0.0, one.bay.length).value for one in own))
        pressed = reduce(np.logical_or, ((np.asarray(one.load.w) > 0) & none_lifts(one) for one in self.diagrams))
        return M, pressed & (M > sum(map(noise_of, self.diagrams)))


def about_top_flange(purlin: Purlin) -> Callable[[Values], tuple[twist.Stiffness, Array, Array]]:
    """For any kφ: the stiffness of a section that turns about its top flange, the arm of its moment, and its spring.

    A Z also moves along its web, by Ixy/Ix of its sideways movement, which lowers the one and raises the other.
    The sheeting acts in series with the web and half of the top flange. Their distortion counts only where it harms,
    since a short buckle distorts less than a long one.
    """
    section, settings, t = purlin.section.lesser, purlin.settings, purlin.section.t
    gross, h, skew = section.gross, section.depth - t, section.Ixy / section.gross.Ix
    Cw = section.torsion(settings.square_corners).Cw + (gross.Iy - skew * section.Ixy) * h**2 / 4
    b, lip = section.flange - t / 2 * (1 + section.lipped), np.maximum(section.lip - t / 2, 0.0)
    outline = distortion.Outline(h, b, lip, np.where(section.is_z, -1.0, 1.0))
    k_section = settings.E * t**3 / (12 * (1 - POISSON**2) * distortion.flexible_length(outline))
    rigid = distortion.energies(outline, 0.0)

    def on_spring(k_phi: Values) -> tuple[twist.Stiffness, Array, Array]:
        share = k_phi / (k_phi + k_section)
        warping, torsion, work = (a / b for a, b in zip(distortion.energies(outline, share), rigid, strict=True))
        ECw, GJ = settings.E * Cw * np.minimum(warping, 1), settings.G * gross.J * np.minimum(torsion, 1)
        return twist.Stiffness(ECw, GJ), h * (1 + skew**2) * np.maximum(work, 1), share * k_section

    return on_spring


def _along_line(purlin: Purlin) -> Callable[[Values, Values], tuple[twist.Stiffness, twist.ByBay, twist.ByBay]]:
    """As `about_top_flange`, by bay where the sections differ, with the arm multiplied by a factor on the load."""
    springs = [about_top_flange(part) for part in purlin.parts]
    order = [purlin.part_at(index) for index in range(len(purlin.line.bays))]

    def on_spring(k_phi: Values, factor: Values) -> tuple[twist.Stiffness, twist.ByBay, twist.ByBay]:
        each: list[Any] = [(*stiffness, arm * factor, k) for stiffness, arm, k in (one(k_phi) for one in springs)]
        ECw, GJ, arm, k = map(list, zip(*(each[part] for part in order), strict=True)) if purlin.mixed else each[0]
        return twist.Stiffness(ECw, GJ), arm, k

    return on_spring


def _reference(purlin: Purlin) -> tuple[Array, Array]:
    """An unbraced length and its elastic moment with Cb = 1. Another moment enters C3.1.2.1 as a Cb on these."""
    Lb = np.asarray(reduce(np.maximum, purlin.spans) / (purlin.braces + 1))
    return Lb, elastic_moment(purlin.section, Lb, replace(purlin.settings, explained=False))


def buckled(purlin: Purlin, parts: Sequence[Capacities], solved: Solved) -> list[Buckled | None]:
    """For each section of the line, which all buckle at one load."""
    whole, k_phi = solved.hogging(), purlin.settings.k_phi
    if not whole[1].any():
        return [None] * len(parts)
    stiffness, arm, k = _along_line(purlin)(k_phi, 1.0)
    factor = twist.buckling_factor(solved.line, solved.diagrams, purlin.braces, stiffness, arm, k, whole[1])
    found: list[Buckled | None] = []
    for part, able in enumerate(parts):
        M, when = solved.hogging(part) if purlin.mixed else whole
        Lb, uniform = _reference(able.purlin)
        Cb, spring = (
            np.where(when, factor * M / uniform, 1.0),
            k[solved.parts.index(part)] if isinstance(k, list) else k,
        )
        found.append(Buckled(when, able.lateral(Lb, Cb), {"Lb": Lb, "Cb": Cb, "k_s": spring, "Mcre_l": factor * M}))
    return found


def _strength_needed(able: Capacities, part: int, solved: Solved, M: Array, ratio: Values) -> Array:
    """The Ma of the bottom flange at which no check of it passes this ratio."""
    Ma = M / ratio
    for diagram, minors, its in zip(solved.diagrams, solved.minors, solved.parts, strict=True):
        for _ in range(3 if minors and its == part else 0):
            May = able.minor.value / 2
            both, My = biaxial_peak(diagram, minors, BOTTOM, 0.0, diagram.bay.length, Ma, May)
            left = ratio * both.sections - My / May
            Ma = np.where(left > 0, np.maximum(Ma, -diagram.moment(both.x) / left), Ma)
    return Ma


def _factor_needed(able: Capacities, part: int, solved: Solved, ratio: Values) -> Array:
    """The multiple of the load at which one section must buckle to give this ratio."""
    purlin, (M, when) = able.purlin, solved.hogging(part)
    if not when.any():
        return np.zeros(np.broadcast_shapes(M.shape, np.shape(ratio)))
    Ma = np.asarray(_strength_needed(able, part, solved, M, ratio))
    Lb, uniform = _reference(purlin)
    low, high = (share * purlin.steel.Fy * purlin.section.Sx for share in _SEARCH)
    at_once = 4 if Ma.size <= 16 else 2 if Ma.size <= 256 else 1  # halvings: on few values, a call is the whole cost
    marks, width = np.arange(1, 2**at_once).reshape(-1, *[1] * Ma.ndim), high / low
    for _ in range(_HALVINGS // at_once):
        width = width ** (0.5**at_once)
        enough = able.quiet.lateral(Lb, low * width**marks / uniform).value >= Ma * (1 - 1e-9)
        low = low * width ** np.where(enough, 0, marks).max(axis=0)
    return np.where(when, low * width / M, 0.0)


def restraint_needed(
    purlin: Purlin, parts: Sequence[Capacities], arrangements: Sequence[Solved], ratio: Values
) -> Array:
    """The kφ at which the analysis gives this ratio: 0 if it needs none, and infinite if none is enough."""
    zero = np.zeros(np.shape(ratio))
    factors = [
        reduce(np.maximum, (_factor_needed(able, part, one, ratio) for part, able in enumerate(parts)))
        for one in arrangements
    ]
    if not any(map(np.count_nonzero, factors)):
        return zero
    on_spring = _along_line(purlin)
    lines = [
        (twist.stability(one.line, one.diagrams, purlin.braces, (factor > 0) & np.isfinite(factor)), factor)
        for one, factor in zip(arrangements, factors, strict=True)
    ]

    def holds(k_phi: Values) -> Mask:
        each = (stands(*on_spring(k_phi, factor)) for stands, factor in lines)
        return reduce(np.logical_and, (np.asarray(one.reshape(-1, *zero.shape).all(axis=0)) for one in each))

    needs = ~holds(0.0)
    if not needs.any():
        return zero
    low, high = (zero + one for one in _SPRINGS)
    for _ in range(_HALVINGS):
        middle = np.sqrt(low * high)
        enough = holds(middle)
        low, high = np.where(enough, low, middle), np.where(enough, middle, high)
    return np.where(needs, np.where(high < _SPRINGS[1], _SHOWN * high, np.inf), 0.0)
