"""Peaks and zeros of the moments in one bay. A lap shares its moment between two sections."""

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import NamedTuple, TypeAlias

import numpy as np

from xlcfs.analysis.continuous_beam import Diagram
from xlcfs.design.purlin.findings import exceeds
from xlcfs.elementwise import maximum, minimum, where
from xlcfs.results import Array, Condition, Values, everywhere, holds

TOP, BOTTOM, EITHER = (1,), (-1,), (1, -1)  # the flange in compression, as the signs of its moment
NO_LENGTH = 1e-6
_Parabolas: TypeAlias = Iterator[tuple[Values, Values, Values]]


class Peak(NamedTuple):
    value: Array  # -inf over no length
    x: Array
    sections: Array


class _Piece(NamedTuple):
    """Parabolas, each constant + slope·x − curvature·x²/2, between two places."""

    parabolas: _Parabolas
    begin: Values
    end: Values
    sections: Values


def _highest(pieces: Iterator[_Piece]) -> Peak:
    best = Peak(np.asarray(-np.inf), np.zeros(()), np.ones(()))
    for parabolas, begin, end, sections in pieces:
        length = end - begin
        if everywhere(length <= NO_LENGTH):
            continue
        real, middle = length > NO_LENGTH, (begin + end) / 2
        for constant, slope, curvature in parabolas:
            if not everywhere(arched := curvature > 0):
                x = where(slope > curvature * middle, end, begin)
            if holds(arched):
                summit = minimum(maximum(np.divide(slope, curvature), begin), end)
                x = summit if everywhere(arched) else where(arched, summit, x)
            value = (constant + x * (slope - curvature * x / 2)) / sections
            higher = exceeds(value, best.value) & real
            if holds(higher) or higher.shape != best.value.shape:
                best = Peak(*map(where, [higher] * 3, (value, x, sections), best))
    return best


def noise_of(diagram: Diagram) -> Values:
    """A moment that is only rounding."""
    L = diagram.bay.length
    V = sum((np.abs(P) for _, P in diagram.load.points), np.abs(diagram.V0))
    return 1e-9 * (np.abs(diagram.M0) + V * L + np.abs(diagram.load.w) * L * L)


def none_lifts(diagram: Diagram) -> Condition:
    """Where no point load of the bay acts upward."""
    return reduce(np.logical_and, (np.asarray(P) >= 0 for _, P in diagram.load.points), np.asarray(True))


def _pieces(diagram: Diagram, begin: Values, end: Values) -> Iterator[tuple[Values, Values, Values, Values]]:
    """From one point load to the next: M0 and V0 of its parabola, and its part between two places."""
    M0, V0, first = diagram.M0, diagram.V0, begin
    for at, P in diagram.load.points:
        yield M0, V0, first, np.minimum(end, at)
        M0, V0, first = M0 + P * at, V0 - P, np.maximum(begin, at)
    yield M0, V0, first, end


def _signed(signs: Sequence[int], M0: Values, V0: Values, w: Values) -> _Parabolas:
    return ((M0, V0, w) if sign > 0 else (-M0, -V0, -w) for sign in signs)


def peak(diagram: Diagram, signs: Sequence[int], begin: Values, end: Values) -> Peak:
    """The largest moment on one section between two places."""
    w = diagram.load.w
    return _highest(
        _Piece(_signed(signs, M0, V0, w), maximum(a, first), minimum(b, last), sections)
        for first, last, sections in diagram.bay.zones
        for M0, V0, a, b in _pieces(diagram, begin, end)
    )


def biaxial_peak(
    major: Diagram, minors: Sequence[Diagram], signs: Sequence[int], begin: Values, end: Values, Ma: Array, May: Array
) -> tuple[Peak, Array]:
    """The largest (M/Ma + |My|/May)/n between two places, and |My| there. `minors` cut the bay at its sag rods."""

    def parabolas(about_x: Sequence[Values], My0: Values, Vy0: Values, w: Values, offset: Values) -> _Parabolas:
        y0, y1, y2 = (My0 - offset * (Vy0 + w * offset / 2)) / May, (Vy0 + w * offset) / May, w / May
        for x0, x1, x2 in _signed(signs, *(x / Ma for x in about_x)):
            yield x0 + y0, x1 + y1, x2 + y2
            yield x0 - y0, x1 - y1, x2 - y2

    def pieces() -> Iterator[_Piece]:
        for minor in minors:
            offset, zones = minor.bay.start - major.bay.start, minor.bay.zones
            for My0, Vy0, a, b in _pieces(minor, begin - offset, end - offset):
                for M0, V0, start, stop in _pieces(major, a + offset, b + offset):
                    for first, last, sections in zones:
                        limits = maximum(start, offset + first), minimum(stop, offset + last)
                        yield _Piece(
                            parabolas((M0, V0, major.load.w), My0, Vy0, minor.load.w, offset), *limits, sections
                        )

    found, My = _highest(pieces()), np.zeros(())
    for minor in minors:
        inside = found.x - (minor.bay.start - major.bay.start)
        My = np.where(inside >= -NO_LENGTH, abs(minor.moment(inside)), My)
    return found, My


def on_one_section(diagram: Diagram, x: Values) -> Array:
    return diagram.moment(x) / diagram.bay.sections_at(x)


def sagging(diagram: Diagram) -> tuple[Array, Array]:
    """Where the sagging stretch of a bay loaded downward begins and ends: at one place, if it has none."""
    w, length = diagram.load.w, diagram.bay.length
    first, last = np.zeros(()), np.asarray(length)
    # Under downward loads the moment is the least of the parabolas of its pieces, so it sags where they all do.
    for M0, V0, _, _ in _pieces(diagram, 0.0, length):
        root = np.sqrt(np.maximum(V0**2 + 2 * w * M0, 0.0))
        first, last = np.maximum(first, (V0 - root) / w), np.minimum(last, (V0 + root) / w)
    first = np.minimum(first, length)
    return first, np.maximum(first, last)
