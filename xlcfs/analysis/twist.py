"""Twist of a continuous line by cubic finite elements: its bimoments under a torque, and its lateral buckling.

Supports and braces stop the twist φ and leave the section free to warp. A lap has the stiffness of two sections.
Where one flange is held sideways the section can only turn about it, and with the load on that flange the energy is
½∫[ECw·φ″² + (GJ + arm·M)·φ′² + k·φ²]dx, for a sagging moment M and a rotational spring k.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from xlcfs.analysis.continuous_beam import Bay, Diagram, Line, Load
from xlcfs.results import Array, Condition, Mask, Values, holds

_IN_A_BAY, _BETWEEN_BRACES = 32, 12  # the least numbers of finite elements
_AT_ONCE = 20_000  # finite elements, which bounds the memory
_HALVINGS = 36
_RANGE = 1e7  # of a search, to each side of its first guess

_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(4)
_POINTS, _WEIGHTS = (_POINTS + 1) / 2, _WEIGHTS / 2
_CUBICS = np.array([[1, 0, -3, 2], [0, 1, -2, 1], [0, 0, 3, -2], [0, 0, -1, 1]]).T
_SHAPES = [np.polynomial.polynomial.polyval(_POINTS, np.polynomial.polynomial.polyder(_CUBICS, n)) for n in range(3)]
_PRODUCTS = [np.einsum("ip,jp,p->pij", shape, shape, _WEIGHTS).reshape(-1, 16) for shape in _SHAPES]


ByBay: TypeAlias = Values | list[Values]  # a list where the sections differ


class Stiffness(NamedTuple):
    """Of one section, about the axis on which it turns."""

    ECw: ByBay
    GJ: ByBay


class Stations(NamedTuple):
    """Both ends of each finite element of one bay, along a first axis."""

    x: Array
    sections: Array
    bimoment: Array  # with the sign of the moment that a load in place of the torque would give


def _nodes(bay: Bay, parts: int, each: int, points: Sequence[Values]) -> Array:
    """Evenly spaced, but for the free node nearest to each point load and the end of each lap, which moves there."""
    size = np.asarray(bay.length) / (parts * each)
    numbers = np.arange(parts * each + 1)
    x = size * numbers
    for end in (*points, bay.left_lap, bay.length - bay.right_lap):
        if not holds((end > 0) & (end < bay.length)):
            continue  # a support has its node
        place = end / size
        nearest = np.round(place)
        held = nearest % each == 0
        moved = np.where(held, nearest + np.sign(place - nearest), nearest)
        x = np.where((numbers == moved) & ~(held & (abs(place - nearest) < 0.02)), end, x)
    return x


class _Mesh:
    """Some of the lines of an array, one in each row."""

    def __init__(
        self, line: Line, braces: int, loads: Sequence[Load], shape: tuple[int, ...], rows: NDArray[np.intp]
    ) -> None:
        self.rows, self._shape = rows, shape
        starts, sizes, sections, self.bays = [], [], [], []
        self._laps: list[tuple[Mask, Mask]] = []
        held: list[int] = []
        first = 0
        for index, whole in enumerate(line.bays):
            bay = Bay(0.0, self.of(whole.length), self.of(whole.left_lap), self.of(whole.right_lap))
            parts = braces + 1 if index in line.span_indices else 1
            each = max(_BETWEEN_BRACES, 2 * math.ceil(_IN_A_BAY / parts / 2))
            x = _nodes(bay, parts, each, [at for at, _ in loads[index].points])
            middle = (x[:, 1:] + x[:, :-1]) / 2
            starts.append(x[:, :-1])
            sizes.append(np.diff(x))
            self._laps.append((middle < bay.left_lap, middle > bay.length - bay.right_lap))
            sections.append(1.0 + np.logical_or(*self._laps[-1]))
            if index in line.span_indices:
                held += range(first, first + parts * each + 1, each)
            self.bays.append(slice(first, first + parts * each))
            first += parts * each
        self.x, self.size, self.sections = np.hstack(starts), np.hstack(sizes), np.hstack(sections)
        self.free = np.ones(2 * first + 2)
        self.free[2 * np.array(held)] = 0.0
        self._scale = np.stack([np.ones_like(self.size), self.size] * 2, axis=-1)
        self._scales = self._scale[..., None] * self._scale[..., None, :]

    def of(self, values: Values) -> Array:
        return np.asarray(np.broadcast_to(values, self._shape).flat[self.rows], np.float64)[:, None]

    def along(self, values: ByBay, summed: bool = False) -> Array:
        """For each element, and at each of its Gauss points. If `summed`, a lap has the values of both sections."""
        if not isinstance(values, list):
            return (self.of(values) * (self.sections if summed else 1.0))[..., None]
        each: list[Values] = [0.0, *map(self.of, values), 0.0]
        parts = (
            each[at + 1] + summed * (left * each[at] + right * each[at + 2])
            for at, (left, right) in enumerate(self._laps)
        )
        return np.hstack(list(parts))[..., None]

    def integral(self, order: int, factor: Array) -> Array:
        """Each element's matrix of ∫factor·(a derivative of φ)², from the factor at its Gauss points."""
        weighted = factor * (self.size ** (1 - 2 * order))[..., None]
        products = _PRODUCTS[order] if weighted.shape[-1] > 1 else _PRODUCTS[order].sum(axis=0, keepdims=True)
        unit = weighted.reshape(-1, len(products)) @ products
        return np.asarray(unit.reshape(*self.size.shape, 4, 4) * self._scales)

    def elastic(self, stiffness: Stiffness) -> Array:
        ECw, GJ = (self.along(one, summed=True) for one in stiffness)
        return self.integral(2, ECw) + self.integral(1, GJ)

    def geometric(self, diagrams: Sequence[Diagram], arm: ByBay) -> Array:
        x, moments = self.x[..., None] + self.size[..., None] * _POINTS, []
        for bay, diagram in zip(self.bays, diagrams, strict=True):
            M0, V0, w = (self.of(one)[..., None] for one in (diagram.M0, diagram.V0, diagram.load.w))
            passed = sum(self.of(P)[..., None] * np.maximum(x[:, bay] - at, 0.0) for at, P in diagram.load.points)
            moments.append(M0 + x[:, bay] * (V0 - w * x[:, bay] / 2) - passed)
        return self.integral(1, self.along(arm) * np.hstack(moments))

    def forces(self, torques: Sequence[Load]) -> Array:
        along = np.hstack([self.of(t.w) * self.size[:, bay] for bay, t in zip(self.bays, torques, strict=True)])
        forces, lines = along[..., None] * (_SHAPES[0] @ _WEIGHTS), np.arange(len(self.rows))
        for bay, torque in zip(self.bays, torques, strict=True):
            for at, T in torque.points:
                element = bay.start + (self.x[:, bay] <= at).sum(axis=1) - 1
                share = (at - self.x[lines, element]) / self.size[lines, element]
                forces[lines, element] += self.of(T) * np.polynomial.polynomial.polyval(share, _CUBICS).T
        return np.asarray(forces * self._scale)

    def band(self, matrices: Array, held: float = 0.0) -> Array:
        """[line, j, d] is row j + d of column j. A held twist keeps only `held`, on the diagonal."""
        count, free = 2 * matrices.shape[1], self.free
        band = np.zeros((len(matrices), count + 2, 4))
        for j in range(4):
            for i in range(j, 4):
                kept = free[i : i + count : 2] * free[j : j + count : 2]
                band[:, j : j + count : 2, i - j] += matrices[..., i, j] * kept
        band[..., 0] += held * (1 - free)
        return band


def _meshes(line: Line, braces: int, loads: Sequence[Load], where: Mask) -> Iterator[_Mesh]:
    rows = np.flatnonzero(where)
    step = max(1, _AT_ONCE // (len(line.bays) * max(_IN_A_BAY, (braces + 1) * _BETWEEN_BRACES)))
    return (_Mesh(line, braces, loads, where.shape, rows[at : at + step]) for at in range(0, len(rows), step))


def _wanted(line: Line, where: Condition, *values: ByBay) -> Mask:
    """`where` in the shape of the whole problem, less the lines that are not numbers."""
    lengths = [one for bay in line.bays for one in (bay.length, bay.left_lap, bay.right_lap)]
    flat = [one for value in values for one in (value if isinstance(value, list) else [value])]
    return np.asarray(where & np.isfinite(sum((*flat, *lengths))))


def _loads(diagrams: Sequence[Diagram]) -> list[Values]:
    return [one for diagram in diagrams for one in (diagram.M0, diagram.V0, diagram.load.w)]


def _stability() -> Callable[[Array], bool]:
    from scipy.linalg.lapack import dpbtrf

    return lambda band: bool(dpbtrf(band.T, lower=1)[1] == 0)


def _threshold(fixed: Array, varied: Array, guess: float) -> float:
    """The multiple of `varied` at which the sum stops being positive definite."""
    stable, low, high = _stability(), guess / _RANGE, guess * _RANGE
    for _ in range(_HALVINGS):
        middle = math.sqrt(low * high)
        low, high = (middle, high) if stable(fixed + middle * varied) else (low, middle)
    return low


def buckling_factor(
    line: Line, diagrams: Sequence[Diagram], braces: int, stiffness: Stiffness, arm: ByBay, k: ByBay, where: Condition
) -> Array:
    """The multiple of the load at which a line with its top flange held buckles, for the lines in `where`."""
    wanted = _wanted(line, where, *stiffness, arm, k, *_loads(diagrams))
    found = np.full(wanted.shape, np.nan)
    for mesh in _meshes(line, braces, [one.load for one in diagrams], wanted):
        elastic = mesh.band(mesh.elastic(stiffness) + mesh.integral(0, mesh.along(k)), 1.0)
        for row, K, G in zip(mesh.rows, elastic, mesh.band(mesh.geometric(diagrams, arm)), strict=True):
            found.flat[row] = _threshold(K, G, K[1, 0] / abs(G[1::2, 0]).max())
    return found


def stability(
    line: Line, diagrams: Sequence[Diagram], braces: int, where: Condition
) -> Callable[[Stiffness, ByBay, ByBay], Mask]:
    """A test of whether such lines stand, for any stiffness, arm and k in the shape of `where`. The others pass."""
    wanted, stable, one = _wanted(line, where, *_loads(diagrams)), _stability(), np.ones(1)
    parts = []
    for mesh in _meshes(line, braces, [diagram.load for diagram in diagrams], wanted):
        units = (mesh.integral(order, mesh.along(1.0, summed=True)) for order in (2, 1))
        parts.append((mesh, [mesh.band(m) for m in (*units, mesh.geometric(diagrams, 1.0), mesh.integral(0, one))]))

    def stands(stiffness: Stiffness, arm: ByBay, k: ByBay) -> Mask:
        found = np.ones(wanted.shape, bool)
        for mesh, bands in parts:
            if isinstance(k, list):
                total = mesh.band(
                    mesh.elastic(stiffness) + mesh.geometric(diagrams, arm) + mesh.integral(0, mesh.along(k))
                )
            else:
                terms = zip((*stiffness, arm, k), bands, strict=True)
                total = np.asarray(sum(mesh.along(factor) * band for factor, band in terms))
            total[..., 0] += 1 - mesh.free
            found.flat[mesh.rows] = [stable(band) for band in total]
        return found

    return stands


def bimoments(
    line: Line, torques: Sequence[Load], braces: int, stiffness: Stiffness, where: Condition
) -> list[Stations]:
    """For each bay, under the torques on each. The lines outside `where` get zeros."""
    from scipy.linalg.lapack import dpbsv

    wanted = _wanted(line, where, *stiffness, *(one for w, points in torques for one in (w, *(T for _, T in points))))
    found: list[Array] = []
    for mesh in _meshes(line, braces, torques, wanted):
        matrices, forces = mesh.elastic(stiffness), mesh.forces(torques)
        loads = np.zeros((len(forces), len(mesh.free)))
        loads[:, :-2] += forces[..., :2].reshape(len(forces), -1)
        loads[:, 2:] += forces[..., 2:].reshape(len(forces), -1)
        pairs = zip(mesh.band(matrices, 1.0), loads * mesh.free, strict=True)
        twists = np.array([dpbsv(K.T, load, lower=1)[1] for K, load in pairs])
        ends = np.lib.stride_tricks.sliding_window_view(twists, 4, axis=1)[:, ::2]
        held = np.einsum("leij,lej->lei", matrices, ends) - forces
        sides = (mesh.x, mesh.sections, held[..., 1]), (mesh.x + mesh.size, mesh.sections, -held[..., 3])
        found = found or [np.zeros((3, 2 * (bay.stop - bay.start), wanted.size)) for bay in mesh.bays]
        for stations, bay in zip(found, mesh.bays, strict=True):
            stations[..., mesh.rows] = np.concatenate(np.array(sides)[..., bay], axis=-1).swapaxes(1, 2)
    shaped = (one.reshape(*one.shape[:2], *wanted.shape) for one in found)
    return [Stations(x, np.maximum(sections, 1.0), B) for x, sections, B in shaped]
