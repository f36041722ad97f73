"""A section as the clauses on members see it. A family of sections joins by one class here."""

from abc import ABC, abstractmethod
from functools import cached_property
from typing import NamedTuple, TypeAlias

import numpy as np

from xlcfs.codes.aisi_s100 import (
    buckling,
    cold_work,
    crippling,
    direct_strength,
    distortional,
    effective,
    limits,
    minor_axis,
    open_members,
    open_minor,
    open_webs,
    properties,
    shear,
)
from xlcfs.codes.aisi_s100.applicability import within_limits
from xlcfs.codes.aisi_s100.net_section import Net
from xlcfs.codes.aisi_s100.rational_buckling import Shapes, critical_values, shapes_of
from xlcfs.codes.aisi_s100.settings import Settings
from xlcfs.codes.aisi_s100.symbols import GLOSSARY
from xlcfs.kept import kept
from xlcfs.materials.steel import Steel
from xlcfs.results import Area, Array, Condition, Force, Length, Mask, Ratio, Result, Stress, Working
from xlcfs.sections.cz import CZ
from xlcfs.sections.open_properties import gross_of
from xlcfs.sections.pair import Pair
from xlcfs.sections.thin_walled import principal_axes
from xlcfs.sections.unequal import UnequalCZ
from xlcfs.strengths import Strength
from xlcfs.text import Text
from xlcfs.units import Dimension

Section: TypeAlias = CZ | Pair | Shapes


class Sense(NamedTuple):
    load: str  # Mx or -Mx
    side: Text | None = None  # in compression, where the section's two senses may differ


class WebInteraction(NamedTuple):
    """An equation of C3.5: load·P/Pn + M/Mn ≤ limit."""

    load: float = 0.91
    limit: float = 1.33


def not_covered(key: str, reason: Text) -> Strength:
    work = Working(GLOSSARY)
    work.refuse(True, reason)
    return Strength(work.result(key, np.array(np.nan), "", ""), 1.0, 1.0)


_NO_CONDITIONS = Result(np.zeros(()), Dimension.RATIO)
_NO_RULE = Text("This check has no rule for this shape.", "Esta verificación no tiene regla para esta forma.")


class Member(ABC):
    """What direct strength needs. `kind` is "beam" or "column"."""

    A: Area
    Sx: Array  # at first yield
    Sy: Array  # at first yield
    Ix: Array
    Iy: Array
    t: Length
    web_interaction = WebInteraction()
    modulus = "Sf"  # how the working names Sx
    lipped: Mask  # has a compression flange that is stiffened, and so may distort
    point_symmetric: Mask  # bends about x or y only if it is held
    shapes: Shapes  # for finite strips
    _made_of: tuple[object, ...]  # all that it was built from; it has a hash only for a single section

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and other._made_of == self._made_of

    def __hash__(self) -> int:
        return hash(self._made_of)

    @property
    def by_widths(self) -> "WidthMember | None":
        return None

    def critical(self, load: str, mode: str, settings: Settings) -> Result:
        return critical_values(self.shapes, load, mode, settings)

    def gross_property(self, name: str, settings: Settings) -> Result:
        return open_members.section_property(self.shapes, name, settings.square_corners)

    def net_yield(self, R: str, Fy: Stress, settings: Settings) -> Result | None:
        """Pynet or Mynet, in a family whose buckling values all count the holes."""
        return None

    def senses(self, settings: Settings) -> list[Sense]:
        return [Sense("Mx")]

    def caution(self, work: Working, kind: str) -> None:  # noqa: B027
        """What every strength of the family rests on."""

    @property
    def least_I(self) -> Array:
        """About the axis that the member buckles about over KLy."""
        return self.Iy

    def shear(self, Fy: Stress, settings: Settings) -> Strength:
        """Of all the webs together."""
        return not_covered("Vn", _NO_RULE)

    def crippling(self, Fy: Stress, N: Length, case: str, settings: Settings) -> Strength:
        """Of all the webs together."""
        return not_covered("Pn#web", _NO_RULE)

    def about_y(
        self, Fy: Stress, KLx: Length, KLt: Length, CTF: Ratio, settings: Settings, limit: str | None = None
    ) -> list[Strength]:
        return [not_covered("Mn", _NO_RULE)]

    def about_y_over(self, Fy: Stress, KLx: Length, KLy: Length, KLt: Length, settings: Settings) -> list[Strength]:
        """Under a uniform moment, where the length KLy between supports along x is known too."""
        return self.about_y(Fy, KLx, KLt, np.ones(()), settings)

    def tension_yield(self, steel: Steel, settings: Settings) -> Result:
        return Working(GLOSSARY).freeze(steel.Fy, Dimension.STRESS)

    def lost_to_holes(self, work: Working, dh: float) -> tuple[Area, str]:
        """The area that holes of depth dh take from a tie, and how the working writes it."""
        work.refuse(dh > 0, _NO_RULE)
        return np.zeros(()), "0"

    def centroid_shift(self, load: Force, Fy: Stress, settings: Settings) -> Length:
        """How far along x local buckling under this load moves the centroid."""
        return np.zeros(())

    def euler_inertia_y(self, KLy: Length, settings: Settings) -> tuple[str, Array]:
        """The inertia in the Euler load that amplifies My, and its symbol."""
        return "Iy", self.Iy

    def beam_conditions(self, Lb: Length, settings: Settings) -> Result:
        """What every moment about x rests on, by either basis."""
        return _NO_CONDITIONS

    @abstractmethod
    def plain_flange(self, Mcrd: Result) -> Condition:
        """Where the one mode of the compression flange counts as both local and distortional."""

    @abstractmethod
    def within_limits(self, Fy: Stress, kind: str, settings: Settings) -> Condition: ...

    @abstractmethod
    def global_load(self, KLx: Length, KLy: Length, KLt: Length, settings: Settings, twisting: bool) -> Result: ...

    @abstractmethod
    def global_moment(self, Lb: Length, Cb: Ratio, load: str, settings: Settings) -> Result: ...


class WidthMember(Member):
    """What effective widths need besides. Its global buckling values follow from its stresses."""

    @property
    def by_widths(self) -> "WidthMember":
        return self

    def plain_flange(self, Mcrd: Result) -> Condition:
        return ~self.lipped

    def global_load(self, KLx: Length, KLy: Length, KLt: Length, settings: Settings, twisting: bool) -> Result:
        work = Working(GLOSSARY)
        Fe = work.include(self.column_stress(KLx, KLy, KLt, settings, twisting))
        return work.result("Pcre", self.A * Fe, "A·Fe", "1.2.1.1")

    def global_moment(self, Lb: Length, Cb: Ratio, load: str, settings: Settings) -> Result:
        work = Working(GLOSSARY)
        return work.result("Mcre", self.Sx * self.ltb_stress(work, Lb, Cb, settings), "Sf·Fe", "1.2.2.1")

    def ways_up(self, settings: Settings) -> "list[tuple[WidthMember, Text | None]]":
        """For each sense of bending about x that counts: the member with that side on top, and the side's name."""
        return [(self, None)]

    @abstractmethod
    def design_yield(self, steel: Steel, action: str, settings: Settings) -> Result: ...

    @abstractmethod
    def effective_area(self, f: Stress, stress: str, settings: Settings) -> Result: ...

    @abstractmethod
    def effective_modulus(self, f: Stress, stress: str, settings: Settings, key: str) -> Result: ...

    @abstractmethod
    def column_stress(self, KLx: Length, KLy: Length, KLt: Length, settings: Settings, twisting: bool) -> Result:
        """Fe, with its mode as the limit state."""

    @abstractmethod
    def ltb_stress(self, work: Working, Lb: Length, Cb: Ratio, settings: Settings) -> Stress: ...

    @abstractmethod
    def distortional(self, Fy: Stress, kind: str, settings: Settings, alone: bool = False) -> Strength:
        """Asked for `alone`, it must check the limits that the other limit states would."""


class SingleCZ(WidthMember):
    def __init__(self, section: CZ) -> None:
        self._section, self.A, self.Sx = section, section.gross.A, section.Sx
        self._made_of = (section,)
        self.lipped, self.point_symmetric = section.lipped, section.is_z
        self.Ix, self.Iy, self.t = section.gross.Ix, section.gross.Iy, section.t

    @cached_property
    def Sy(self) -> Array:  # type: ignore[override]
        return self._section.Sy

    @property
    def least_I(self) -> Array:
        return np.where(self._section.is_z, self._section.principal[1], self.Iy)

    def shear(self, Fy: Stress, settings: Settings) -> Strength:
        return shear.strength(self._section, Fy, settings)

    def crippling(self, Fy: Stress, N: Length, case: str, settings: Settings) -> Strength:
        return crippling.strength(self._section, Fy, N, case, settings)

    def about_y(
        self, Fy: Stress, KLx: Length, KLt: Length, CTF: Ratio, settings: Settings, limit: str | None = None
    ) -> list[Strength]:
        return minor_axis.strengths(self._section, Fy, KLx, KLt, CTF, settings, limit)

    def tension_yield(self, steel: Steel, settings: Settings) -> Result:
        return self.design_yield(steel, "tension", settings)

    def lost_to_holes(self, work: Working, dh: float) -> tuple[Area, str]:
        work.limit("dh/h", dh / self._section.h, "C2", most=1)
        return dh * self.t, "dh·t"

    def centroid_shift(self, load: Force, Fy: Stress, settings: Settings) -> Length:
        f = np.minimum(load / self.A, Fy)
        for _ in range(3):  # the stress of the load on its own effective area
            f = np.minimum(load / effective.effective_area(self._section, f, settings).value, Fy)
        return abs(effective.centroid_shift(self._section, f, settings))

    @cached_property
    def shapes(self) -> Shapes:  # type: ignore[override]
        return shapes_of(self._section)

    def gross_property(self, name: str, settings: Settings) -> Result:
        if name not in properties.PROPERTIES:
            return super().gross_property(name, settings)
        return properties.section_property(self._section, name, settings.square_corners, settings.explained)

    def critical(self, load: str, mode: str, settings: Settings) -> Result:
        found, net = super().critical(load, mode, settings), Net.of(self._section, settings)
        return net.local_load(found, settings.E) if net and (load, mode) == ("P", "local") else found

    def net_yield(self, R: str, Fy: Stress, settings: Settings) -> Result | None:
        net = Net.of(self._section, settings)
        return net.yielding(R, Fy) if net else None

    @kept
    def within_limits(self, Fy: Stress, kind: str, settings: Settings) -> Condition:
        return within_limits(self._section, Fy, kind, settings)

    @kept
    def design_yield(self, steel: Steel, action: str, settings: Settings) -> Result:
        return cold_work.design_yield(self._section, steel, action, settings)

    def effective_area(self, f: Stress, stress: str, settings: Settings) -> Result:
        return effective.effective_area(self._section, f, settings, stress, settings.explained)

    def effective_modulus(self, f: Stress, stress: str, settings: Settings, key: str) -> Result:
        return effective.effective_modulus(self._section, f, settings, key, stress, settings.explained)

    def column_stress(self, KLx: Length, KLy: Length, KLt: Length, settings: Settings, twisting: bool) -> Result:
        return buckling.column_stress(self._section, KLx, KLy, KLt, settings, twisting)

    def ltb_stress(self, work: Working, Lb: Length, Cb: Ratio, settings: Settings) -> Stress:
        return buckling.elastic_ltb_stress(work, self._section, Lb, Cb, settings)

    @kept
    def distortional(self, Fy: Stress, kind: str, settings: Settings, alone: bool = False) -> Strength:
        section, rules = self._section, settings.edition.elements
        strength = (distortional.beam_strength if kind == "beam" else distortional.column_strength)(
            section, Fy, settings
        )
        if not alone:
            return strength
        work = Working(GLOSSARY)
        if kind == "beam":
            rules.check_beam_web(work, section, settings.stiffeners)
        else:
            limits.check_compressed_web(work, section)
        rules.check_flange(work, section)
        return limits.distortional_alone(work, section, strength)


SENSES = {
    "positive": Sense("Mx", Text("top in compression", "compresión arriba")),
    "negative": Sense("-Mx", Text("bottom in compression", "compresión abajo")),
}


class AnyOpen(Member):
    modulus = "Sfy"

    def __init__(self, shapes: Shapes, square_corners: bool) -> None:
        self.shapes, self._gross = shapes, gross_of(shapes.values, shapes.positions, square_corners)
        self._made_of = (shapes, square_corners)
        self.A, self.Sx = self._gross.A, self._gross.Sx
        self.Ix, self.Iy, self.t = self._gross.Ix, self._gross.Iy, self._gross.t
        self.Sy = self.Iy / np.maximum(self._gross.left, self._gross.right)
        self.lipped, self.point_symmetric = np.array(True), np.array(False)

    def senses(self, settings: Settings) -> list[Sense]:
        if settings.sense != "either":
            return [SENSES[settings.sense]]
        return [SENSES["positive"]] if np.all(self._gross.symmetric_x) else list(SENSES.values())

    @property
    def least_I(self) -> Array:
        return principal_axes(self.Ix, self.Iy, self._gross.Ixy)[1]

    def shear(self, Fy: Stress, settings: Settings) -> Strength:
        return open_webs.shear_strength(self.shapes, Fy, settings)

    def crippling(self, Fy: Stress, N: Length, case: str, settings: Settings) -> Strength:
        return open_webs.crippling_strength(self.shapes, Fy, N, case, settings)

    def tension_yield(self, steel: Steel, settings: Settings) -> Result:
        work = Working(GLOSSARY)
        work.refuse(settings.cold_work, _NO_RULE)
        return work.freeze(steel.Fy, Dimension.STRESS)

    def about_y(
        self, Fy: Stress, KLx: Length, KLt: Length, CTF: Ratio, settings: Settings, limit: str | None = None
    ) -> list[Strength]:
        if settings.basis != "dsm":
            return [direct_strength.required("Mn")]
        return open_minor.strengths(self.shapes, Fy, np.maximum(KLx, KLt), CTF, settings, limit)

    def caution(self, work: Working, kind: str) -> None:
        open_members.caution(work, self.shapes, self._gross, kind)

    def plain_flange(self, Mcrd: Result) -> Condition:
        """Two folds and no distortional mode: a channel or Z without lips."""
        two_folds = np.array([len(shape.centre_line().lengths[::2]) == 3 for shape in self.shapes.values])
        return two_folds[self.shapes.positions] & np.isnan(Mcrd.value)

    def within_limits(self, Fy: Stress, kind: str, settings: Settings) -> Condition:
        return open_members.within_limits(self.shapes, Fy, kind == "beam", settings)

    def global_load(self, KLx: Length, KLy: Length, KLt: Length, settings: Settings, twisting: bool) -> Result:
        return open_members.global_load(self._gross, KLx, KLy, KLt, settings, twisting)

    def global_moment(self, Lb: Length, Cb: Ratio, load: str, settings: Settings) -> Result:
        return open_members.global_moment(self._gross, Lb, Cb, -1.0 if load == "Mx" else 1.0, settings)


def member_of(section: Section, settings: Settings) -> Member:
    """The one place that tells the families apart."""
    if isinstance(section, Pair):
        from xlcfs.codes.aisi_s100.pair_member import PairMember  # which is made of single members

        return PairMember(section, settings)
    if isinstance(section, UnequalCZ):
        from xlcfs.codes.aisi_s100.unequal_member import UnequalMember

        return UnequalMember(section, settings.square_corners)
    return SingleCZ(section) if isinstance(section, CZ) else AnyOpen(section, settings.square_corners)
