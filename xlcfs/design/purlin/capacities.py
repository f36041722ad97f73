"""The strengths of one section of a purlin, each worked out once and only if a check asks for it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce
from typing import NamedTuple

import numpy as np

from xlcfs.analysis.continuous_beam import Diagram
from xlcfs.codes.aisi_s100 import crippling, flexure, minor_axis, shear, through_fastened
from xlcfs.codes.aisi_s100.connections import bolts
from xlcfs.codes.aisi_s100.connections.joint import Ply
from xlcfs.codes.aisi_s100.settings import Settings
from xlcfs.design.purlin import findings as kinds
from xlcfs.design.purlin.model import Purlin
from xlcfs.results import Mask, Result, Values
from xlcfs.strengths import Strength, factored, governs, least


@dataclass(frozen=True)
class Capacities:
    purlin: Purlin
    method: str
    _webs: dict[str, Strength] = field(default_factory=dict)

    @cached_property
    def settings(self) -> Settings:
        """Less what the line itself decides, or has no rule for."""
        return replace(self.purlin.settings, Lm=None, M1_M2=1.0, a=None, overhang=0.0, compressed="either")

    @cached_property
    def quiet(self) -> "Capacities":
        """For a search, whose steps nobody reads."""
        return Capacities(replace(self.purlin, settings=replace(self.settings, explained=False)), self.method)

    def least(self, strengths: list[Strength], key: str = "Mn") -> Result:
        """Without its own word on what governs, which is for the whole line to say."""
        result = least(strengths, self.method, key, self.settings.explained)
        if not self.settings.explained:
            return result
        verdicts = {governs(state.name).en for state in result.limit_states}
        return replace(result, steps=tuple(step for step in result.steps if step.symbol.en not in verdicts))

    def _moment(self, limit: str, Lb: Values = 0.0, Cb: Values = 1.0, restrained: bool = False) -> Result:
        settings = self.settings if restrained or not self.settings.k_phi else replace(self.settings, k_phi=0.0)
        found = flexure.strengths(
            self.purlin.section, self.purlin.steel, np.asarray(Lb), np.asarray(Cb), settings, limit
        )
        return self.least(found)

    @cached_property
    def yielding(self) -> Result:
        return self._moment("yield")

    @cached_property
    def free_distortion(self) -> Result:
        return self._moment("distortional")

    @cached_property
    def top_distortion(self) -> Result:
        return self._moment("distortional", restrained=True) if self.settings.k_phi else self.free_distortion

    def lateral(self, Lb: Values, Cb: Values) -> Result:
        """By direct strength, local buckling carries the lateral-torsional strength within it."""
        return self._moment("local" if self.settings.basis == "dsm" else "ltb", Lb, Cb)

    def uplift(self, continuous: Values | Mask) -> Result:
        purlin, continuous = self.purlin, np.asarray(continuous) == 1
        R = through_fastened.reduction(purlin.section, continuous, purlin.details.insulation)
        return factored(through_fastened.strength(R, self._before_reduction), self.method)

    @cached_property
    def _before_reduction(self) -> through_fastened.Unreduced:
        return through_fastened.unreduced(self.purlin.section, self.purlin.steel.Fy, self.braced, self.settings)

    @cached_property
    def minor(self) -> Result:
        purlin = self.purlin
        span = np.asarray(reduce(np.maximum, purlin.spans))
        lengths = span, span / (purlin.braces + 1)
        found = minor_axis.strengths(
            purlin.section, purlin.steel.Fy, *lengths, np.ones(()), replace(self.settings, k_phi=0.0)
        )
        return self.least(found)

    @cached_property
    def braced(self) -> Strength:
        """Mnxo of the interaction equations."""
        return flexure.section_strength(self.purlin.section, self.purlin.steel.Fy, self.settings)

    @cached_property
    def shear(self) -> Result:
        return factored(shear.strength(self.purlin.section, self.purlin.steel.Fy, self.settings), self.method)

    @cached_property
    def in_bolt(self) -> list[Strength]:
        """Of one bolt through two such webs. The last is that of the bolt itself."""
        given, web = self.purlin.details.bolts, Ply(self.purlin.section.t, self.purlin.steel)
        assert given
        return bolts.shear(np.asarray(given.d), web, web, given.grade, given.joint)

    @cached_property
    def bolt(self) -> Result:
        return self.least(self.in_bolt, "Vn")

    def web(self, case: str) -> Strength:
        """Against crippling."""
        if case not in self._webs:
            purlin, N = self.purlin, np.asarray(self.purlin.details.bearing)
            self._webs[case] = crippling.strength(purlin.section, purlin.steel.Fy, N, case, self.settings)
        return self._webs[case]

    @property
    def distorts(self) -> Mask:
        section = self.purlin.section
        return section.lipped | section.halves[-1].lipped | (self.purlin.settings.basis == "dsm")

    def in_distortion(self, top: bool) -> Values:
        """What it adds to a lap: its section strength, if it has no such mode."""
        if not np.count_nonzero(self.distorts):
            return self.yielding.value
        return np.where(
            self.distorts, (self.top_distortion if top else self.free_distortion).value, self.yielding.value
        )

    def of_check(self, kind: kinds.Kind, facts: kinds.Facts) -> Result | None:
        """The strength that a check is the first to use, at the place of these facts."""
        match kind:
            case kinds.YIELD:
                return self.yielding
            case kinds.DISTORTION_TOP:
                return self.top_distortion
            case kinds.DISTORTION_BOTTOM:
                return self.free_distortion
            case kinds.LTB:
                return self.lateral(facts["Lb"], facts["Cb"])
            case kinds.UPLIFT:
                return self.uplift(facts["continuous"])
            case kinds.BIAXIAL:
                return self.minor
            case kinds.LAP_BOLTS | kinds.CLEAT_BOLTS:
                return self.bolt
            case kinds.SHEAR:
                return self.shear
        return factored(self.web(kinds.WEB_CASES[kind]), self.method) if kind in kinds.WEB_CASES else None


Measure = Callable[[Capacities], Values]


class Neighbours(NamedTuple):
    """The section of a bay, and those that lap it. A lap has the sum of the strengths of its two sections."""

    own: Capacities
    left: Capacities
    right: Capacities

    @classmethod
    def of(cls, parts: Sequence[Capacities], purlin: Purlin, index: int) -> "Neighbours":
        return cls(*(parts[purlin.part_at(index + step)] for step in (0, -1, 1)))

    def share(self, other: Capacities, *measures: Measure) -> Values:
        """Both sections of a lap as a multiple of this one, by the measure that gives the least."""
        if other is self.own:
            return 2.0
        return 1 + reduce(np.minimum, (measure(other) / measure(self.own) for measure in measures))

    def sharing(self, diagram: Diagram, *measures: Measure) -> Diagram:
        if self.left is self.own is self.right:
            return diagram
        left, right = self.share(self.left, *measures), self.share(self.right, *measures)
        return diagram._replace(bay=diagram.bay._replace(left_sections=left, right_sections=right))

    def for_buckling(self, diagram: Diagram, biaxial: bool = False) -> Diagram:
        """Where a strength depends on the place, the other section counts by its least in any respect."""
        measures: list[Measure] = [
            lambda one: one.purlin.section.gross.Ix,
            lambda one: one.purlin.section.gross.Iy,
            lambda one: one.yielding.value,
            lambda one: one.in_distortion(top=False),
        ]
        if biaxial:
            measures.append(lambda one: one.minor.value)
        return self.sharing(diagram, *measures)
