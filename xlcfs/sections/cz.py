"""C and Z sections with equal flanges, lipped or plain.

x is normal to the web and points to the tip of the top flange; y runs up the web.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, NamedTuple

import numpy as np
from numpy.typing import NDArray

from xlcfs.results import Array, Length, Mask
from xlcfs.sections.thin_walled import CentreLine, ThinWalled, principal_axes, properties


class Dimensions(NamedTuple):
    """Outside dimensions of one section in mm. Flange and lip run to where their outer faces meet."""

    is_z: bool
    depth: float
    flange: float
    lip: float
    t: float
    radius: float  # inside
    lip_angle: float = 90.0  # degrees turned from the flange


class UnequalDimensions(NamedTuple):
    """As Dimensions, whose flange and lip are here the top ones."""

    is_z: bool
    depth: float
    flange: float
    lip: float
    t: float
    radius: float
    lip_angle: float
    flange2: float  # the bottom one
    lip2: float

    @property
    def halves(self) -> tuple[Dimensions, Dimensions]:
        top = Dimensions(self.is_z, self.depth, self.flange, self.lip, self.t, self.radius, self.lip_angle)
        return top, top._replace(flange=self.flange2, lip=self.lip2)


class Torsion(NamedTuple):
    Cw: Array
    xo: Length  # negative: the shear centre of a C lies behind the web
    ro: Length
    j: Length


_MOST_HASHED = 128  # sections: a catalogue's strengths are worth keeping, and a schedule's are not


@dataclass(frozen=True, eq=False)
class CZ:
    """An array of sections, with the fields of Dimensions. A small one has a hash."""

    is_z: Mask
    depth: Length
    flange: Length
    lip: Length
    t: Length
    radius: Length
    lip_angle: Array
    equal: ClassVar[bool] = True  # its flanges

    @cached_property
    def _key(self) -> tuple[object, ...] | None:
        parts = [np.asarray(getattr(self, name)) for name in self.__match_args__]
        small = all(part.size <= _MOST_HASHED for part in parts)
        return (*(part.shape for part in parts), b"".join(part.tobytes() for part in parts)) if small else None

    def __eq__(self, other: object) -> bool:
        return other is self or (type(other) is type(self) and self._key is not None and other._key == self._key)

    def __hash__(self) -> int:
        if self._key is None:
            raise TypeError("too many sections")
        return hash(self._key[-1])

    @classmethod
    def of(cls, table: Array) -> "CZ":
        """From Dimensions laid along the last axis."""
        is_z, *sizes = (table[..., column][()] for column in range(table.shape[-1]))
        return cls(is_z != 0, *sizes)

    @classmethod
    def repeating(cls, table: Array, index: NDArray[np.intp]) -> "CZ":
        """The rows of a table of Dimensions at `index`. A row's gross properties are worked out once."""
        sections = cls.of(table[index])
        sections.__dict__["gross"] = ThinWalled(*(values[index] for values in cls.of(table).gross))
        return sections

    @property
    def halves(self) -> tuple["CZ", ...]:
        """For each flange that differs, from the top, a section with two such flanges."""
        return (self,)

    @property
    def lesser(self) -> "CZ":
        """With the narrower flange and the shorter lip on both sides."""
        return self

    @property
    def top_fibre(self) -> Length:
        """From the centroid."""
        return self.depth / 2

    @property
    def reach(self) -> Length:
        """The greatest tip_reach toward +x."""
        return self.tip_reach

    @cached_property
    def Sf(self) -> Array:
        """To the top fibre."""
        return self.gross.Ix / self.top_fibre

    @cached_property
    def lipped(self) -> Mask:
        return self.lip > 0

    @cached_property
    def theta(self) -> Array:
        """Lip angle in radians; 0 without a lip."""
        return np.radians(self.lip_angle) * self.lipped

    @cached_property
    def lip_setback(self) -> Length:
        """What the lip's bend takes from the outside length of both the flange and the lip."""
        return (self.radius + self.t) * np.tan(self.theta / 2)

    @cached_property
    def h(self) -> Length:
        """Flat depth of the web."""
        return self.depth - 2 * (self.radius + self.t)

    @cached_property
    def w(self) -> Length:
        """Flat width of a flange."""
        return self.flange - (self.radius + self.t) - self.lip_setback

    @cached_property
    def d(self) -> Length:
        """Flat length of a lip."""
        return self.lip - self.lip_setback

    @cached_property
    def lip_root(self) -> Length:
        """Depth of the start of the lip's flat below the outer face of the flange."""
        return self.t / 2 + (self.radius + self.t / 2) * (1 - np.cos(self.theta))

    @cached_property
    def lip_reach(self) -> Length:
        """Distance along x from the centre line of the web to the start of the lip's flat."""
        return (self.radius + self.t / 2) * (1 + np.sin(self.theta)) + self.w

    @cached_property
    def tip_reach(self) -> Length:
        """Distance along x from the centre line of the web to the farthest fibre of a flange or lip."""
        r = self.radius + self.t / 2
        sloping = self.lip_reach + self.d * np.cos(self.theta) + self.t / 2 * np.sin(self.theta)
        return np.where(self.theta > np.pi / 2, r + self.w + r + self.t / 2, sloping)

    def centre_line(self, square: bool = False) -> CentreLine:
        """From the tip of the top lip, down the web, to the tip of the bottom lip."""
        r = self.radius + self.t / 2
        theta, quarter = self.theta, np.pi / 2
        if square:
            extra = r * np.tan(theta / 2)
            d, w, h, bend = self.d + extra, self.w + extra + r, self.h + 2 * r, 0 * r
        else:
            d, w, h, bend = self.d, self.w, self.h, r
        side = 1 - 2.0 * self.is_z
        lengths = np.empty((*np.shape(d), 9))
        turns = np.zeros_like(lengths)
        for piece, length in enumerate((d, bend * theta, w, bend * quarter, h)):
            lengths[..., piece] = lengths[..., 8 - piece] = length
        turns[..., 1], turns[..., 3], turns[..., 5], turns[..., 7] = theta, quarter, side * quarter, side * theta
        return CentreLine(np.pi - theta, lengths, turns)

    @cached_property
    def gross(self) -> ThinWalled:
        return properties(self.centre_line(), self.t)

    @cached_property
    def _square(self) -> ThinWalled:
        return properties(self.centre_line(square=True), self.t)

    @cached_property
    def x_bar(self) -> Length:
        """Distance from the centre line of the web to the centroid."""
        return (self.gross.xc + self.lip_reach + self.d * np.cos(self.theta)) * ~self.is_z

    @cached_property
    def Ixy(self) -> Array:
        return self.gross.Ixy * self.is_z + 0.0

    @cached_property
    def Sx(self) -> Array:
        """At first yield."""
        return self.Sf

    @cached_property
    def Sy(self) -> Array:
        """To the farther of the two extreme fibres."""
        return self.gross.Iy / np.maximum(self.tip_reach - self.x_bar, self.x_bar + self.t / 2)

    @cached_property
    def principal(self) -> tuple[Array, Array, Array]:
        return principal_axes(self.gross.Ix, self.gross.Iy, self.Ixy)

    def torsion(self, square_corners: bool) -> Torsion:
        """Square corners change Cw and the shear centre alone, as in the AISI Manual and SSMA tables."""
        return self._square_torsion if square_corners else self._round_torsion

    @cached_property
    def _square_torsion(self) -> Torsion:
        return self._torsion(self._square)

    @cached_property
    def _round_torsion(self) -> Torsion:
        return self._torsion(self.gross)

    def _torsion(self, source: ThinWalled) -> Torsion:
        gross = self.gross
        xo = source.xo + source.xc - gross.xc
        # Symmetry makes these exactly 0 in a Z; adding 0.0 clears the sign of that zero.
        xo, j = xo * ~self.is_z + 0.0, (gross.j + gross.xo - xo) * ~self.is_z + 0.0
        return Torsion(source.Cw, xo, np.sqrt((gross.Ix + gross.Iy) / gross.A + xo**2), j)
