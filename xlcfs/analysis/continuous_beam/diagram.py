"""Shear, moment and deflection within one bay.

Loads and deflections are positive downward, a sagging moment is positive, and V = dM/dx. Slopes and deflections
come multiplied by the EI of one section: that of the first span, where they differ.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from xlcfs.elementwise import maximum, minimum
from xlcfs.results import Array, Condition, Values, holds

_GRID = np.linspace(0, 1, 17)
_ROUNDING = 1e-6  # mm


class Bay(NamedTuple):
    """A span or an overhang. Two sections share the work over `left_lap` and `right_lap`, taken from its ends."""

    start: Values  # from the left end of the line
    length: Values
    left_lap: Values = 0.0
    right_lap: Values = 0.0
    hinged: Condition = False  # to the span on its left
    inertia: Values = 1.0  # of its own section, over that of the first span
    left_sections: Values = 2  # both sections of a lap, as a multiple of its own
    right_sections: Values = 2

    @property
    def laps(self) -> list[tuple[Values, Values, Values]]:
        """From, to, and the number of sections. A lap that no element has is left out."""
        left = [(0.0, self.left_lap, self.left_sections)] if holds(self.left_lap != 0) else []
        if not holds(self.right_lap != 0):
            return list(left)
        return [*left, (self.length - self.right_lap, self.length, self.right_sections)]

    @property
    def zones(self) -> list[tuple[Values, Values, Values]]:
        """The laps, and the length between them."""
        zones = self.laps
        zones.insert(int(holds(self.left_lap != 0)), (self.left_lap, self.length - self.right_lap, 1))
        return zones

    def sections_at(self, x: Values) -> Array:
        """One at the very end of a lap, whichever way the lengths were rounded."""
        right = np.where(x > self.length - self.right_lap + _ROUNDING, self.right_sections, 1.0)
        return np.where(x < self.left_lap - _ROUNDING, self.left_sections, right)


class Load(NamedTuple):
    w: Values = 0.0
    points: Sequence[tuple[Values, Values]] = ()  # distance from the left of the bay, and force


class Diagram(NamedTuple):
    """A loaded bay, by its state at its left end. Each x is measured from there."""

    bay: Bay
    load: Load
    M0: Values = 0.0
    V0: Values = 0.0  # ahead of any point load at x = 0
    slope0: Values = 0.0
    deflection0: Values = 0.0

    def shear(self, x: Values, before: bool = False) -> Array:
        """Just past x, or just before it."""
        passed = sum(P * (x > at if before else x >= at) for at, P in self.load.points)
        return np.asarray(self.V0 - self.load.w * x - passed)

    def moment(self, x: Values) -> Array:
        M = self.M0 + x * (self.V0 - self.load.w * x / 2)
        if self.load.points:
            M = M - sum(P * np.maximum(x - at, 0.0) for at, P in self.load.points)
        return np.asarray(M)

    def _integrals(self, x: Values) -> tuple[Values, Values]:
        """The moment integrated once and twice from 0."""
        M0, V0, w = self.M0, self.V0, self.load.w
        once, twice = x * (M0 + x * (V0 / 2 - x * (w / 6))), x * x * (M0 / 2 + x * (V0 / 6 - x * (w / 24)))
        for at, P in self.load.points:
            past = np.maximum(x - at, 0.0)
            once, twice = once - P * past**2 / 2, twice - P * past**3 / 6
        return once, twice

    def bending(self, x: Values) -> tuple[Values, Values]:
        """What curvature takes from the slope and from the deflection between 0 and x."""
        turn, drop = self._integrals(x)
        for begin, end, sections in self.bay.laps:
            stop, share = minimum(maximum(x, begin), end), 1 - 1 / sections
            once, twice = self._integrals(stop)
            twice = twice + once * (x - stop)
            if holds(begin != 0):
                once0, twice0 = self._integrals(begin)
                once, twice = once - once0, twice - twice0 - once0 * (x - begin)
            turn, drop = turn - share * once, drop - share * twice
        return (turn / self.bay.inertia, drop / self.bay.inertia) if holds(self.bay.inertia != 1) else (turn, drop)

    def slope(self, x: Values) -> Array:
        return np.asarray(self.slope0 - self.bending(x)[0])

    def deflection(self, x: Values) -> Array:
        return np.asarray(self.deflection0 + self.slope0 * x - self.bending(x)[1])

    def largest_deflection(self) -> tuple[Array, Array]:
        """The deflection of greatest size and its x. Three ever finer grids place it within 1/2000 of the bay."""
        length = self.bay.length
        begin, end = np.zeros(np.shape(self.deflection(length))), length
        grid = _GRID.reshape(-1, *[1] * begin.ndim)
        for _ in range(3):
            xs = begin + (end - begin) * grid
            x = np.take_along_axis(xs, np.abs(self.deflection(xs)).argmax(axis=0)[None], axis=0)[0]
            step = xs[1] - xs[0]
            begin, end = np.maximum(x - step, 0.0), np.minimum(x + step, length)
        return self.deflection(x), x
