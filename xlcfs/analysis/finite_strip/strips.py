"""Stiffness of a chain of strips, assembled once as a polynomial in the wavenumber k = π/L.

Across a strip, u (in its plane) and v (along the member) are linear and w (normal to it) is cubic. Along the member,
u and w follow sin(kz) and v follows cos(kz). The section buckles at the factor λ for which
K0 + k·K1 + k²·K2 + k⁴·K4 − λ·k²·G is singular.
"""

from copy import copy
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from xlcfs.analysis.finite_strip.mesh import Mesh
from xlcfs.results import Array

POISSON = 0.3
SHAPES_AT_ONCE = 32  # so few share their stiffness between one load and the next
FREEDOMS = 4  # of a node
X, Y, WARPING, ROTATION = range(FREEDOMS)
BAND = 2 * FREEDOMS
POWERS = np.array([0, 1, 2, 4])

_SHEAR = (1 - POISSON) / 2  # G over E/(1 − ν²)
_ABSCISSAE, _WEIGHTS = np.polynomial.legendre.leggauss(4)  # exact for every integral here
_S = (_ABSCISSAE + 1) / 2
_COLUMN, _OFFSET = np.indices((BAND, BAND))
_IN_STRIP = _COLUMN + _OFFSET < BAND
_ROW = np.where(_IN_STRIP, _COLUMN + _OFFSET, 0)


def _shape_functions() -> Array:
    """u, u', v, v', w, w' and w'' at the Gauss points of a strip of unit width, by its u, w, v and θ at each edge."""
    line, cubic = np.array([[1, -1], [0, 1]]), np.array([[1, 0, -3, 2], [0, 1, -2, 1], [0, 0, 3, -2], [0, 0, -1, 1]])
    fields = []
    for coefficients, freedoms, orders in ((line, [0, 4], 2), (line, [2, 6], 2), (cubic, [1, 3, 5, 7], 3)):
        for order in range(orders):
            field = np.zeros((len(_S), BAND))
            derivative = np.polynomial.polynomial.polyder(coefficients.T, order)
            field[:, freedoms] = np.polynomial.polynomial.polyval(_S, derivative).T
            fields.append(field)
    return np.array(fields)


_UNIT_FIELDS = _shape_functions()
_DERIVATIVES = np.array([0, 1, 0, 1, 0, 1, 2])


class _Unloaded(NamedTuple):
    """What a load does not change."""

    fields: Array
    weights: Array
    membrane: Array
    plate: Array
    elastic: Array


def _integral(first: Array, second: Array, weights: Array) -> Array:
    return (first * weights[..., None]).swapaxes(1, 2) @ second


@lru_cache(maxsize=2 * SHAPES_AT_ONCE + 8)  # a shape has two meshes
def unloaded(nodes: bytes, thickness: bytes, E: float) -> _Unloaded:
    sides, t = np.diff(np.frombuffer(nodes, complex)), np.frombuffer(thickness)[:, None]
    width = np.abs(sides)
    cos, sin = sides.real / width, sides.imag / width
    local = np.zeros((len(sides), BAND, BAND))
    for edge in (0, FREEDOMS):
        local[:, edge + X, edge + X] = local[:, edge + Y, edge + Y] = cos
        local[:, edge + X, edge + Y], local[:, edge + Y, edge + X] = sin, -sin
        local[:, edge + WARPING, edge + WARPING], local[:, edge + ROTATION, edge + ROTATION] = 1, width
    fields = _UNIT_FIELDS[:, None] @ local / (width ** _DERIVATIVES[:, None])[..., None, None]
    weights = width[:, None] * _WEIGHTS / 2
    membrane = E * t / (1 - POISSON**2)
    plate = membrane * t**2 / 12
    C, D, integral = membrane[..., None], plate[..., None], partial(_integral, weights=weights)

    def both_ways(first: Array, second: Array) -> Array:
        one = integral(first, second)
        return one + one.swapaxes(1, 2)

    u, du, v, dv, w, dw, ddw = fields
    K0 = C * (integral(du, du) + _SHEAR * integral(dv, dv)) + D * integral(ddw, ddw)
    K1 = C * (_SHEAR * both_ways(u, dv) - POISSON * both_ways(du, v))
    K2 = C * (integral(v, v) + _SHEAR * integral(u, u))
    K2 += D * (4 * _SHEAR * integral(dw, dw) - POISSON * both_ways(ddw, w))
    return _Unloaded(fields, weights, membrane, plate, _assembled(np.array([K0, K1, K2, D * integral(w, w)])))


class Strips:
    """`elastic` (one for each of POWERS) and `geometric` are symmetric bands: [j, d] is row j + d of column j."""

    def __init__(
        self, mesh: Mesh, stress: Array, E: float, ground: Array | None = None, thickness: Array | None = None
    ) -> None:
        """`stress` is at the nodes, compression positive. `ground` holds springs, by node and freedom.

        `thickness` is that of each strip, where they differ.
        """
        self.nodes, self.compressed = np.asarray(mesh.nodes, complex), bool(stress.max() > 0)
        t = np.full(len(mesh.nodes) - 1, mesh.t, float) if thickness is None else np.asarray(thickness, float)
        shared = unloaded(self.nodes.tobytes(), t.tobytes(), E)
        self._fields, self._weights, self._membrane, self._plate = shared[:-1]
        self._ground = np.zeros(FREEDOMS * len(mesh.nodes)) if ground is None else ground.ravel()
        self.elastic = shared.elastic.copy()
        self.elastic[0, :, 0] += self._ground
        u, _, v, _, w, _, _ = self._fields
        force = t[:, None] * self._weights * (stress[:-1, None] * (1 - _S) + stress[1:, None] * _S)
        G = _integral(u, u, force) + _integral(v, v, force) + _integral(w, w, force)
        self.geometric: Array = _assembled(G[None])[0]

    def held(self, ground: Array) -> "Strips":
        """With more springs."""
        other = copy(self)
        other._ground, other.elastic = self._ground + ground.ravel(), self.elastic.copy()
        other.elastic[0, :, 0] += ground.ravel()
        return other

    def stiffness(self, k: float) -> Array:
        return np.tensordot(k**POWERS, self.elastic, 1)

    def energies(self, k: float, mode: Array) -> tuple[float, float]:
        """The parts of mode·K·mode from stretching and from bending and springs.

        Summed from the strains, they escape the cancellation that K suffers in a long wave.
        """
        by_node = mode.reshape(-1, FREEDOMS)
        u, du, v, dv, w, dw, ddw = (self._fields @ np.hstack((by_node[:-1], by_node[1:]))[..., None])[..., 0]

        def plane_stress(rigidity: Array, across: Array, along: Array, shear: Array) -> float:
            density = across**2 + along**2 + 2 * POISSON * across * along + _SHEAR * shear**2
            return float((rigidity * density * self._weights).sum())

        bending = plane_stress(self._plate, ddw, -k * k * w, 2 * k * dw) + float(self._ground @ mode**2)
        return plane_stress(self._membrane, du, -k * v, k * u + dv), bending


def _assembled(strips: Array) -> Array:
    columns = strips[..., _ROW, _COLUMN] * _IN_STRIP
    bands = np.zeros((len(strips), strips.shape[1] + 1, FREEDOMS, BAND))
    bands[:, :-1] = columns[:, :, :FREEDOMS]
    bands[:, 1:] += columns[:, :, FREEDOMS:]
    return bands.reshape(len(strips), -1, BAND)


@lru_cache(maxsize=32)
def _places(size: int) -> tuple[NDArray[np.intp], ...]:
    """Of each entry: in a flattened band, and below and above the diagonal of the flattened matrix."""
    column, offset = np.nonzero(np.arange(size)[:, None] + np.arange(BAND) < size)
    return column * BAND + offset, (column + offset) * size + column, column * size + column + offset


def dense(band: Array) -> Array:
    size = len(band)
    entries, below, above = _places(size)
    matrix = np.zeros(size * size)
    matrix[below] = matrix[above] = band.take(entries)
    return matrix.reshape(size, size)
