"""The choices and conditions that a calculation takes beside its arguments."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from xlcfs.codes.aisi_s100.edition import S100

POISSON = 0.3


class Hole(NamedTuple):
    depth: float
    length: float | None = None  # None if it is round
    distance: float = 0.0  # clear of the edge of a bearing
    spacing: float | None = None  # between centres
    always_net: bool = False  # a beam's effective section passes through the hole, whatever its size

    @property
    def along(self) -> float:
        """Its size along the member."""
        return self.length or self.depth


@dataclass(frozen=True)
class Settings:
    edition: S100
    E: float
    G: float
    basis: str = "ewm"  # effective width, or dsm for direct strength
    cold_work: bool = False
    hole: Hole | None = None  # in the web
    square_corners: bool = False
    distortional: str = "b"  # method of C3.1.4 and C4.2
    k_phi: float = 0.0  # rotational restraint of the compression flange, N·mm/mm per radian
    Lm: float | None = None  # between restraints against distortion
    M1_M2: float = 1.0  # end moments over Lm, positive in single curvature
    stiffeners: str = "none"  # of the web: none, bearing or intermediate (with bearing)
    a: float | None = None  # clear spacing of intermediate stiffeners
    fastened: bool = False  # flange to its support
    overhang: float = 0.0  # beyond the edge of an end bearing
    compressed: str = "either"  # side in minor-axis bending: web, tips or either
    sense: str = "either"  # of the moment about x, where it matters: positive, negative or either
    explained: bool = False  # whether the steps will be shown; the value must not depend on it

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        """Every cache of a call asks for it."""
        return hash(tuple(getattr(self, name) for name in self.__match_args__))

    @classmethod
    def of(cls, edition: S100) -> "Settings":
        return cls(edition, edition.E, edition.G)
