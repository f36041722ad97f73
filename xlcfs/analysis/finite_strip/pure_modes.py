"""The half-wavelengths of pure local and pure distortional buckling, by constrained analysis.

The model has square corners: on a rounded one, every strip of a bend would count as a fold.
"""

import math
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from xlcfs.analysis.finite_strip.loading import Load, Springs, sheeting, stresses
from xlcfs.analysis.finite_strip.mesh import SQUARE_STRIPS, Points, extent, folds, square, turns_at
from xlcfs.analysis.finite_strip.roots import curve_to_last_minimum
from xlcfs.analysis.finite_strip.strips import (
    FREEDOMS,
    POISSON,
    POWERS,
    ROTATION,
    SHAPES_AT_ONCE,
    WARPING,
    Strips,
    X,
    Y,
    dense,
)
from xlcfs.results import Array
from xlcfs.sections.open_shape import OpenShape
from xlcfs.sections.thin_walled import CentreLine, properties

_RIGID_MODES = 4  # shortening, bending about two axes, and twist


def spaced(shortest: float, longest: float, ratio: float) -> Array:
    steps = int(math.log(longest / shortest) / math.log(ratio)) + 1
    lengths: Array = shortest * (longest / shortest) ** (np.arange(steps + 1) / steps)
    lengths[-1] = longest
    return lengths


def minima(lengths: Array, factors: Array) -> list[float]:
    """The half-wavelengths of a curve's minima, the lowest first, each from a parabola in logarithms.

    The lengths are in geometric progression.
    """
    logs = np.log(np.where(np.isfinite(factors), factors, np.nan))
    fall, rise = logs[:-2] - logs[1:-1], logs[2:] - logs[1:-1]
    at = np.flatnonzero((fall > 0) & (rise >= 0))
    at = at[np.argsort(logs[at + 1])]
    offsets = (fall[at] - rise[at]) / (2 * (fall[at] + rise[at]))
    return list((lengths[at + 1] * (lengths[1] / lengths[0]) ** offsets).tolist())


def local_lengths(shape: OpenShape, load: Load, E: float, springs: Springs, bare: Strips) -> list[float]:
    """Local buckling leaves the fold lines straight. An angle has no minimum, as it twists about its only fold.

    `bare` is the square model under this load, without springs.
    """
    held = sheeting(shape, square(shape), load, springs)
    held[SQUARE_STRIPS:-1:SQUARE_STRIPS, [X, Y]] += 1e3 * E
    widths = np.abs(np.diff(folds(shape)))
    lengths = spaced(min(0.1 * widths.max(), max(0.5 * widths.min(), 2 * shape.t)), 8 * widths.max(), 1.25)
    return minima(lengths, curve_to_last_minimum(bare.held(held), lengths))


def distortional_lengths(shape: OpenShape, load: Load, E: float, springs: Springs, bare: Strips) -> list[float]:
    """None with fewer than three folds, or where the load only steadies the stiffeners.

    The one pure mode of a lipped angle turns both lips, so tension in one hides the buckling of the other. Where an
    end flat is in compression and no mode shows, the tension is therefore left out.
    """
    corners = folds(shape)
    if len(corners) <= _RIGID_MODES:
        return []
    mesh = square(shape)
    ground = sheeting(shape, mesh, load, springs)
    if found := _distortional_minima(shape, E, ground, bare):
        return found
    stress = stresses(shape, load, mesh.nodes)
    if max(stress[SQUARE_STRIPS // 2], stress[-1 - SQUARE_STRIPS // 2]) > 0:
        return _distortional_minima(shape, E, ground, Strips(mesh, np.maximum(stress, 0), E))
    return []


def _reduced(bands: Sequence[Array], basis: Array, k: Array) -> Array:
    """Each matrix at each wavenumber, for the modes k·warping + sway. `basis` has the one and then the other."""
    blocks, count = np.array([basis.T @ matrix @ basis for matrix in map(dense, bands)])[:, None], basis.shape[1] // 2
    rows = k * blocks[..., :count, :] + blocks[..., count:, :]
    reduced: Array = k * rows[..., :count] + rows[..., count:]
    return reduced


@lru_cache(maxsize=2 * SHAPES_AT_ONCE)
def distortional_space(shape: OpenShape, E: float, ground: bytes) -> tuple[Array, Array, Array]:
    """For any load: the half-wavelengths, the basis, and at each length the modes that have a unit stiffness."""
    mesh = square(shape)
    strips = Strips(mesh, np.zeros(len(mesh.nodes)), E, np.frombuffer(ground))
    basis = np.hstack(_distortional_basis(folds(shape), strips, dense(strips.elastic[0])))
    lengths = spaced(0.1 * extent(shape), 300 * extent(shape), 1.15)
    k = (np.pi / lengths)[:, None, None]
    K = (k ** POWERS[:, None, None, None] * _reduced([*strips.elastic], basis, k)).sum(axis=0)
    stiffnesses, axes = np.linalg.eigh(K)
    return lengths, basis, axes / np.sqrt(np.maximum(stiffnesses, 1e-14 * stiffnesses[:, -1:]))[:, None]


def _distortional_minima(shape: OpenShape, E: float, ground: Array, under: Strips) -> list[float]:
    lengths, basis, scaled = distortional_space(shape, E, ground.tobytes())
    k = (np.pi / lengths)[:, None, None]
    inverses = np.linalg.eigvalsh(scaled.swapaxes(1, 2) @ (k * k * _reduced([under.geometric], basis, k)[0]) @ scaled)
    buckles = inverses[:, -1] > 1e-9 * np.abs(inverses[:, 0])
    return minima(lengths, 1 / np.where(buckles, inverses[:, -1], np.nan))


def formula_length(shape: OpenShape, load: Load, springs: Springs) -> float | None:
    """The distortional half-wavelength of S100-07 Eq. C4.2-13, for a bare lipped C or Z in uniform compression.

    It goes by the geometry, so that a polyline of the same form gets the same answer.
    """
    corners = folds(shape)
    if len(corners) != 6 or load.Mx or load.My or any(springs):
        return None
    widths, turns = np.abs(np.diff(corners)), turns_at(corners)
    sizes = widths, np.abs(turns)
    equal_flanges = all((np.abs(one - one[::-1]) <= 1e-8 + 1e-3 * one[::-1]).all() for one in sizes)
    lips_inward = turns[0] * turns[1] > 0 and turns[2] * turns[3] > 0
    if not (equal_flanges and lips_inward and np.isclose(abs(turns[1]), np.pi / 2, 1e-3)):
        return None
    t, b, ho = shape.t, widths[1], widths[2] + shape.t
    level = corners[:3] / (corners[2] - corners[1]) * b
    flange = properties(CentreLine.through(level.real, level.imag), np.asarray(t))
    warping = (flange.Ix + b * t**3 / 12 - flange.Ixy**2 / flange.Iy) * b * b
    return float(np.pi * (6 * ho * (1 - POISSON**2) / t**3 * warping) ** 0.25)


def _distortional_basis(corners: Points, strips: Strips, frame: Array) -> tuple[Array, Array]:
    """Columns of k·warping + sway span the distortional modes. `frame` is K0, the section as a plane frame.

    Warping is linear along each flat and gives no axial force, moment or bimoment. With no shear strain it sets the
    movement of each flat in its own plane, and so of each fold; the rest follows as in a frame.
    """
    sides, count = np.diff(corners), len(strips.nodes)
    widths = np.abs(sides)
    at = (corners - corners.mean()) / widths.max()
    sectorial = np.append(0.0, np.cumsum((at[:-1].conj() * at[1:]).imag))
    products = np.diag(2 * (np.append(widths, 0) + np.append(0, widths))) + np.diag(widths, 1) + np.diag(widths, -1)
    resultants = np.array([np.ones(len(at)), at.real, at.imag, sectorial]) @ products
    patterns = np.linalg.svd(resultants)[2][_RIGID_MODES:].T

    warping, sway = np.zeros((2, count, FREEDOMS, patterns.shape[1]))
    stations = np.arange(count) / SQUARE_STRIPS
    warping[:, WARPING] = np.transpose([np.interp(stations, np.arange(len(at)), one) for one in patterns.T])
    slides = -np.diff(patterns, axis=0) / widths[:, None]
    directions = np.column_stack((sides.real, sides.imag)) / widths[:, None]
    inner = slice(SQUARE_STRIPS, -1, SQUARE_STRIPS)
    sway[inner, [X, Y]] = np.linalg.solve(
        np.stack((directions[:-1], directions[1:]), axis=1), np.stack((slides[:-1], slides[1:]), axis=1)
    )
    follows = np.zeros((count, FREEDOMS), dtype=bool)
    follows[:, [X, Y, ROTATION]] = True
    follows[inner, [X, Y]] = False
    free, sway = follows.ravel(), sway.reshape(count * FREEDOMS, -1)
    sway[free] = np.linalg.solve(frame[np.ix_(free, free)], -frame[free] @ sway)
    return warping.reshape(sway.shape), sway
