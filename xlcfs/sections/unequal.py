"""C and Z sections whose two flanges, or lips, differ."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar

import numpy as np

from xlcfs.results import Array, Condition, Length
from xlcfs.sections.cz import CZ, Torsion, UnequalDimensions
from xlcfs.sections.open_properties import Gross, gross_of
from xlcfs.sections.open_shape import Listed, OpenShape
from xlcfs.sections.thin_walled import CentreLine


@dataclass(frozen=True, eq=False)
class UnequalCZ(CZ):
    """What a CZ says of a flange or a lip is said here of the top one, which bending about x compresses."""

    flange2: Length
    lip2: Length
    equal: ClassVar[bool] = False

    def _with(self, flange: Length, lip: Length) -> CZ:
        return CZ(self.is_z, self.depth, flange, lip, self.t, self.radius, self.lip_angle)

    @cached_property
    def halves(self) -> tuple[CZ, ...]:
        return self._with(self.flange, self.lip), self._with(self.flange2, self.lip2)

    @cached_property
    def lesser(self) -> CZ:
        return self._with(np.minimum(self.flange, self.flange2), np.minimum(self.lip, self.lip2))

    def turned(self, where: Condition = True) -> "UnequalCZ":
        """With the bottom flange on top."""
        flange, flange2 = np.where(where, self.flange2, self.flange), np.where(where, self.flange, self.flange2)
        lip, lip2 = np.where(where, self.lip2, self.lip), np.where(where, self.lip, self.lip2)
        return replace(self, flange=flange[()], lip=lip[()], flange2=flange2[()], lip2=lip2[()])

    @cached_property
    def over(self) -> "UnequalCZ":
        return self.turned()

    def centre_line(self, square: bool = False) -> CentreLine:
        top, bottom = (half.centre_line(square) for half in self.halves)
        upper = np.arange(top.lengths.shape[-1]) < top.lengths.shape[-1] // 2
        lengths, turns = np.where(upper, top.lengths, bottom.lengths), np.where(upper, top.turns, bottom.turns)
        return CentreLine(top.heading, lengths, turns)

    @cached_property
    def shapes(self) -> Listed:
        table = np.stack(np.broadcast_arrays(*(getattr(self, name) for name in UnequalDimensions._fields)), axis=-1)
        rows, positions = np.unique(table.reshape(-1, table.shape[-1]), axis=0, return_inverse=True)
        shapes = [OpenShape.of(UnequalDimensions(bool(is_z), *sizes)) for is_z, *sizes in rows.tolist()]
        return Listed(shapes, positions.reshape(table.shape[:-1]))

    def whole(self, square_corners: bool) -> Gross:
        return gross_of(self.shapes.values, self.shapes.positions, square_corners)

    @cached_property
    def x_bar(self) -> Length:
        return self.gross.xc + self.lip_reach + self.d * np.cos(self.theta)

    @cached_property
    def top_fibre(self) -> Length:
        return self.lip_root + self.d * np.sin(self.theta) - self.gross.yc

    @cached_property
    def reach(self) -> Length:
        return np.where(self.is_z, self.tip_reach, np.maximum(self.tip_reach, self.halves[1].tip_reach))

    @cached_property
    def Ixy(self) -> Array:
        return self.gross.Ixy

    @cached_property
    def Sx(self) -> Array:
        return self.gross.Ix / np.maximum(self.top_fibre, self.depth - self.top_fibre)

    @cached_property
    def Sy(self) -> Array:
        behind = np.where(self.is_z, self.halves[1].tip_reach, self.t / 2)
        return self.gross.Iy / np.maximum(self.reach - self.x_bar, self.x_bar + behind)

    def monosymmetry(self, square_corners: bool) -> tuple[Length, Length]:
        """Wagner's parameters for a moment about x and about y, where those need not be principal axes."""
        s = self.whole(square_corners)
        Ux, Uy, determinant = s.Ix * (s.jx + s.yo), s.Iy * (s.j + s.xo), s.Ix * s.Iy - s.Ixy**2
        return (s.Iy * Ux - s.Ixy * Uy) / determinant - s.yo, (s.Ix * Uy - s.Ixy * Ux) / determinant - s.xo

    def torsion(self, square_corners: bool) -> Torsion:
        s = self.whole(square_corners)
        return Torsion(s.Cw, s.xo, s.ro, self.monosymmetry(square_corners)[1])
