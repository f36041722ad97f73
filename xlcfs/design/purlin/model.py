"""A purlin line and its load. Every number broadcasts against the sections."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from typing import NamedTuple

import numpy as np

from xlcfs.analysis.continuous_beam import Laps, Line, Load, laps_of, patterns, placed
from xlcfs.codes.aisi_s100.connections.joint import Joint
from xlcfs.codes.aisi_s100.settings import Settings
from xlcfs.codes.aisi_s100.through_fastened import is_short
from xlcfs.design.purlin.layout import Sections, describe_line, refuse_unlike
from xlcfs.design.purlin.stacks import in_stacks
from xlcfs.errors import CellError
from xlcfs.materials.steel import Steel
from xlcfs.results import Condition, Mask, Step, Symbol, Values, Working
from xlcfs.sections.cz import CZ
from xlcfs.text import Text
from xlcfs.units import Dimension

_ONE_SECTION = Text(
    "back_to_back only lets C purlins be lapped. This result is for a single section, not a pair.",
    "«alma_con_alma» solo permite traslapar correas C. Este resultado es de un solo perfil, no de un par.",
)
_C_CANNOT_NEST = Text(
    "C sections do not nest: give lap = 0, or back_to_back=yes if they are lapped web to web.",
    "Los perfiles C no encajan entre sí: indique «traslapo» = 0, o alma_con_alma=sí si se traslapan alma con alma.",
)
_OF_SPANS = Text("Spans with this section: {spans}", "Vanos con este perfil: {spans}")
_POINT_ROWS = (
    ("a", Dimension.LENGTH, Text("Place of point load {n}", "Lugar de la carga puntual {n}")),
    ("P", Dimension.FORCE, Text("Point load {n}, in the plane of the web", "Carga puntual {n}, en el plano del alma")),
    ("Py", Dimension.FORCE, Text("Point load {n}, down the slope", "Carga puntual {n}, según la pendiente")),
)


class Bolts(NamedTuple):
    d: float
    number: int  # at each end of a lap, and in each cleat
    grade: str
    joint: Joint


class Details(NamedTuple):
    overhangs: tuple[float, float] = (0.0, 0.0)
    sheeted: bool = True  # sheeting holds the top flange sideways
    light: bool = False  # and is not the steel sheeting of D6.1.1
    restraint_known: bool = False  # kφ is given, though it may be 0
    load_on_flange: bool = True  # at its middle; else in the plane of the web
    inflection_braces: bool = True  # under gravity load, with that sheeting
    bearing: float = 100.0
    cleat: bool = False
    back_to_back: bool = False  # C sections may be lapped
    insulation: float = 0.0
    sag_rods: int | None = None  # in each span; None for one at each row of bridging
    sheeting_takes_slope: bool = False
    slope: float = 0.0  # degrees
    bolts: Bolts | None = None

    @property
    def screwed(self) -> bool:
        return self.sheeted and not self.light

    @property
    def analysed(self) -> bool:
        """Under gravity, a buckling analysis of the line takes the place of bracing at inflection points."""
        return self.sheeted and self.inflection_braces and (self.light or self.restraint_known)

    @property
    def by_inflection(self) -> bool:
        return self.sheeted and self.inflection_braces and not self.analysed


@dataclass(frozen=True)
class Purlin:
    section: CZ  # where they differ, the one being checked
    steel: Steel
    spans: Sequence[Values]
    lap: Values | Laps  # on each side of a support between two spans
    braces: int  # rows of bridging, equally spaced in each span
    details: Details
    settings: Settings
    explained: bool = False  # its working or cautions will be read, so all of them are worked out
    sections: Sections | None = None  # where one is given for each span

    @cached_property
    def mixed(self) -> bool:
        given = self.sections
        return given is not None and len(given.order) == len(self.spans) and len(given.distinct) > 1

    @cached_property
    def parts(self) -> list["Purlin"]:
        """The line once for each of its sections."""
        return (
            [replace(self, section=one) for one in self.sections.distinct] if self.sections and self.mixed else [self]
        )

    def part_at(self, index: int) -> int:
        """That of a bay."""
        return self.sections.order[self.line.span_at(index)] if self.sections and self.mixed else 0

    @property
    def by_span(self) -> list[CZ]:
        return [self.parts[self.part_at(index)].section for index in self.line.span_indices]

    @cached_property
    def line(self) -> Line:
        line = Line.of(self.spans, self.lap, self.details.overhangs)
        if not (self.sections and self.mixed):
            return line
        return line.with_inertias([self.sections.distinct[one].gross.Ix for one in self.sections.order])

    @property
    def continuous(self) -> bool:
        return len(self.spans) > 1

    @cached_property
    def laps(self) -> list[Values]:
        """The shorter side at each support between two spans."""
        return [a if a is b else np.minimum(a, b) for a, b in laps_of(self.lap, len(self.spans))]

    @cached_property
    def lapped(self) -> Mask:
        """At any support."""
        return reduce(np.logical_or, (np.asarray(lap) > 0 for lap in self.laps), np.asarray(False))

    @cached_property
    def short_laps(self) -> list[Mask]:
        """Where no test vouches for the continuity of a lap, which may then be anything from a hinge to rigid."""
        depth = reduce(np.maximum, (part.section.depth for part in self.parts))
        return [np.asarray((lap > 0) & is_short(lap, depth)) for lap in self.laps]

    @cached_property
    def short_lap(self) -> Mask:
        return reduce(np.logical_or, self.short_laps, np.asarray(False))

    @cached_property
    def symmetric(self) -> bool:
        """About its middle. The mesh of an analysis of twist is not, so such a line never counts."""
        details = self.details
        if self.mixed or isinstance(self.lap, Laps) or details.analysed or not details.sheeted:
            return False
        pairs = zip(self.spans, reversed(self.spans), strict=True)
        return details.overhangs[0] == details.overhangs[1] and all(a is b or np.array_equal(a, b) for a, b in pairs)

    @property
    def sag_rods(self) -> int:
        return self.braces if self.details.sag_rods is None else self.details.sag_rods

    def describe(self, work: Working) -> None:
        """Record the line, and refuse one that cannot be built."""
        describe_line(work, self.spans, self.lap, self.details.overhangs)
        if self.sections:
            refuse_unlike(work, self.sections, [np.asarray(lap) > 0 for lap in self.laps])
        lapped = self.lapped
        work.caution(_ONE_SECTION, self.details.back_to_back & (self.section.is_z | ~lapped))
        work.refuse(lapped & ~self.section.is_z & (not self.details.back_to_back), _C_CANNOT_NEST, CellError.VALUE)

    def describe_part(self, work: Working, part: int) -> None:
        """Head the working of one section, where they differ."""
        if self.mixed and self.sections and self.sections.headings:
            name, *sizes = self.sections.headings[part]
            work.add(name)
            spans = (str(number) for number, one in enumerate(self.sections.order, 1) if one == part)
            work.note(_OF_SPANS.fill(spans=", ".join(spans)))
            for step in sizes:
                work.add(step)
            work.step("Fy", self.steel.Fy)

    def describe_points(self, work: Working, points: Sequence["Point"]) -> None:
        for number, point in enumerate(points if self.explained else (), 1):
            for (key, dimension, meaning), value in zip(_POINT_ROWS, point, strict=True):
                when = np.asarray(point.Py if key == "Py" else point.P) != 0
                symbol = Symbol(dimension, *meaning.fill(n=number))
                work.add(Step(f"{key}{number}", symbol, value, "", "", when))

    def describe_load(self, work: Working, w: Values, wy: Values = 0.0) -> None:
        """Record a demand, which on a slope is the parts of a vertical load if it is gravity."""
        if not self.explained:
            return
        slope = self.details.slope
        resolved = (np.asarray(w) > 0) & (slope > 0)
        work.step("α#roof", slope, when=resolved)
        work.step("wv", w / math.cos(math.radians(slope)), when=resolved)
        for key, part, equation, acts in (("wx", w, "wv·cos(α)", True), ("wy", wy, "wv·sin(α)", np.asarray(wy) != 0)):
            work.step(key, part, equation, when=resolved & acts)
            work.step(key, part, when=~resolved & acts)


class Arrangement(NamedTuple):
    loaded: tuple[bool, ...]  # the bays that have the movable load
    released: bool  # its short laps are hinges


class Case(NamedTuple):
    """The line and its loads by bay, in one arrangement or in a stack of them."""

    line: Line
    normal: list[Load]
    downslope: list[Load]


class Point(NamedTuple):
    at: float  # from the left end of the line
    P: Values  # in the plane of the web, positive toward the supports
    Py: Values = 0.0  # down the slope

    @classmethod
    def on_slope(cls, at: float, force: float, degrees: float) -> "Point":
        """A positive force is vertical, and a negative one normal to the roof."""
        slope = math.radians(degrees) * (force > 0)
        return cls(at, force * math.cos(slope), force * math.sin(slope))


class Demand(NamedTuple):
    """Uniform line loads: `w` in the plane of the web, positive toward the supports, and `wy` down the slope.

    `movable` and `movable_y` are the parts of each that may be absent from any bay. The rest stays in place.
    """

    w: Values
    wy: Values = 0.0
    movable: Values = 0.0
    movable_y: Values = 0.0
    axial: Values = 0.0  # compression, between the end supports
    points: Sequence[Point] = ()
    added: Sequence[tuple[Values, Values]] = ()  # to w and wy in each bay, by the weight of a heavier section

    @property
    def numbers(self) -> list[Values]:
        return [
            *self[:5],
            *(one for _, *forces in self.points for one in forces),
            *(w for pair in self.added for w in pair),
        ]

    def with_numbers(self, numbers: Sequence[Values]) -> "Demand":
        """The same arrangement, with others in place of its `numbers`."""
        rest = iter(numbers[5:])
        points = [Point(point.at, next(rest), next(rest)) for point in self.points]
        w, wy, movable, movable_y, axial = numbers[:5]
        return Demand(w, wy, movable, movable_y, axial, points, [(next(rest), next(rest)) for _ in self.added])

    @property
    def proportional(self) -> bool:
        """Whether every ratio grows in proportion to the uniform load."""
        return not (self.points or np.count_nonzero(self.axial))

    def times(self, factor: Values) -> "Demand":
        """With its uniform loads multiplied."""
        return self.with_numbers([*(factor * w for w in self.numbers[:4]), *self.numbers[4:]])

    @property
    def sloping(self) -> Mask:
        return reduce(np.logical_or, (np.asarray(point.Py) != 0 for point in self.points), np.asarray(self.wy) != 0)

    def loads(self, line: Line, loaded: Sequence[Condition], downslope: bool = False) -> list[Load]:
        whole, part = (self.wy, self.movable_y) if downslope else (self.w, self.movable)
        uniform = [whole if on is True else np.where(on, whole, whole - part) for on in loaded]
        if self.added:
            uniform = [w + more[downslope] for w, more in zip(uniform, self.added, strict=True)]
        points: list[list[tuple[Values, Values]]] = [[] for _ in loaded]
        for point in sorted(self.points, key=lambda one: one.at):
            index, inside = placed(line, point.at)
            points[index].append((inside, point.Py if downslope else point.P))
        return [Load(*pair) for pair in zip(uniform, points, strict=True)]

    @classmethod
    def on_slope(cls, w: Values, wy: Values, degrees: float, pattern: float) -> "Demand":
        """A positive load is gravity: vertical, and partly movable. A negative one is uplift, normal to the roof."""
        gravity, slope = np.asarray(w) > 0, math.radians(degrees)
        normal, downslope = w * np.where(gravity, math.cos(slope), 1.0), w * gravity * math.sin(slope) + wy
        share = gravity * pattern
        return cls(normal, downslope, share * normal, share * downslope)

    @property
    def moves(self) -> bool:
        return bool(np.count_nonzero(self.movable) or np.count_nonzero(self.movable_y))

    def symmetric_on(self, purlin: Purlin) -> bool:
        return purlin.symmetric and not self.points and not self.added

    def arrangements(self, purlin: Purlin, distinct: bool = False) -> list[Arrangement]:
        """If `distinct`, less those that only mirror an earlier one."""
        bays = len(purlin.line.bays)
        # With no movable load at all, the rest may be the worse: uplift, for one.
        loadings = [*patterns(bays), (False,) * bays] if self.moves else [(True,) * bays]
        if distinct and self.symmetric_on(purlin):
            order = {loaded: at for at, loaded in enumerate(loadings)}
            loadings = [loaded for loaded, at in order.items() if order.get(loaded[::-1], at) >= at]
        releases = (False, True) if purlin.short_lap.any() else (False,)
        return [Arrangement(loaded, released) for loaded in loadings for released in releases]

    def cases(self, purlin: Purlin) -> Iterator[Case]:
        return (self._case(purlin, *one) for one in self.arrangements(purlin))

    def stacks(self, purlin: Purlin, distinct: bool = False) -> Iterator[tuple[int, Case]]:
        """The same cases, several at a time along a first axis, and how many. One alone has no such axis."""
        shape = self.shape(purlin)
        for some in in_stacks(self.arrangements(purlin, distinct), shape):
            if len(some) == 1:
                yield 1, self._case(purlin, *some[0])
                continue
            flags = np.array([(*one.loaded, one.released) for one in some]).T
            *loaded, released = flags.reshape(*flags.shape, *[1] * len(shape))
            yield len(some), self._case(purlin, loaded, released)

    def bays_to_check(self, purlin: Purlin) -> int:
        """From the left. The others only mirror these."""
        bays = len(purlin.line.bays)
        return (bays + 1) // 2 if not self.moves and self.symmetric_on(purlin) else bays

    def shape(self, purlin: Purlin) -> tuple[int, ...]:
        """Of the whole problem."""
        sizes = (part.section.t for part in purlin.parts)
        numbers = *sizes, purlin.steel.Fy, *purlin.laps, *purlin.spans, *self.numbers
        return np.broadcast_shapes(*set(map(np.shape, numbers)))

    def _case(self, purlin: Purlin, loaded: Sequence[Condition], released: Condition) -> Case:
        line = purlin.line
        normal, downslope = self.loads(line, loaded), self.loads(line, loaded, downslope=True)
        if np.count_nonzero(released):
            line = line.released([short & released for short in purlin.short_laps])
        return Case(line, normal, downslope)
