"""Effective sections of a C or Z in compression and in bending about x.

Each is the gross section less its ineffective strips; the bends are always effective.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from xlcfs.codes.aisi_s100 import holes, limits, widths
from xlcfs.codes.aisi_s100.element_steps import (
    Gradient,
    Plate,
    each_flange,
    edge_rows,
    gradient_rows,
    record,
    record_plate,
    record_uniform,
    show_flange,
)
from xlcfs.codes.aisi_s100.element_symbols import GLOSSARY
from xlcfs.codes.aisi_s100.neutral_axis import settle
from xlcfs.codes.aisi_s100.settings import Settings
from xlcfs.codes.aisi_s100.widths import STIFFENED, UNSTIFFENED, GradientWidth, Width
from xlcfs.elementwise import maximum, where
from xlcfs.equations.marks import GEOMETRY, ITERATION
from xlcfs.results import Array, Length, Result, Stress, Values, Working, working
from xlcfs.sections.cz import CZ
from xlcfs.sections.unequal import UnequalCZ
from xlcfs.text import Text

_COMPRESSED = (
    Text("Top flange in compression", "Ala superior comprimida"),
    Text("Bottom flange in compression", "Ala inferior comprimida"),
)
_MOST_ROUNDS = 40
_WEB = Gradient("_w", "h", "1 − h/(c − R − t)", "ho/bo")


class Strip(NamedTuple):
    """An ineffective strip. Distances run from the compression fibre."""

    area: Array
    centre: Length
    extent: Values = 0.0  # its length across the neutral axis


def centroid_without(A: Array, first_moment: Array, strips: Sequence[Strip]) -> Length:
    for strip in strips:
        A, first_moment = A - strip.area, first_moment - strip.area * strip.centre
    return first_moment / A


def inertia_without(A: Array, I: Array, gross_axis: Length, axis: Length, strips: Sequence[Strip]) -> Array:
    I = I + A * (axis - gross_axis) ** 2
    for strip in strips:
        I = I - strip.area * ((axis - strip.centre) ** 2 + strip.extent**2 / 12)
    return I


def _begin(section: CZ, f: Stress, stress: str, settings: Settings, shown: bool = True) -> Working:
    work = working(GLOSSARY, shown)
    limits.caution_wide_bends(work, section, settings.edition)
    settings.edition.elements.caution_modulus(work, settings.E)
    work.step("f", f, when=stress == "f")
    return work


def _flange_and_lip(
    work: Working, section: CZ, f: Stress, stress: str, lip: Width, settings: Settings
) -> tuple[Length, Length]:
    """Effective widths b and ds of a uniformly compressed flange and its lip (B4), or of a plain flange (B3.1)."""
    s, lipped, E, rules = section, section.lipped, settings.E, settings.edition.elements
    rule = rules.edge
    rules.check_flange(work, s)
    edge = rule.stiffened(s.w, s.t, f, s.lip, s.d, s.theta, E)
    limits.check_lip_angle(work, s)
    work.limit("D/w", s.lip / s.w, "B4", most=0.8, when=lipped & (edge.Ia > 0))
    if rule.caution:
        work.caution(rule.caution, lipped, "B4")
    if settings.explained:
        record(work, edge_rows(rule, edge, stress, lipped))
    # A flange that needs no lip has λ < 0.673 for any k of 0.43 or more, so b = w as B4-1 says.
    flange = widths.plate(s.w, s.t, f, where(lipped, edge.k, UNSTIFFENED), E)
    if work.shown:
        names = Plate("_f", "w", stress, "b#flange")
        record_plate(work, names, flange, rule.k, "Table B4-1", lipped)
        record_uniform(work, names, flange, UNSTIFFENED, "B3.1", ~lipped)
    return flange.b, work.step("ds", lip.b * edge.RI, rule.adequacy + "·d's", "B4-6", lipped)


def effective_area(section: CZ, f: Stress, settings: Settings, stress: str = "f", shown: bool = True) -> Result:
    """Ae under a uniform compression f. `stress` is its symbol, where the caller's working already shows it."""
    s, E = section, settings.E
    work = _begin(s, f, stress, settings, shown)
    limits.check_compressed_web(work, s)
    lost = []
    for number, half in enumerate(each_flange(work, s), 1):
        lip = widths.plate(half.d, s.t, f, UNSTIFFENED, E)
        record_uniform(work, Plate("_l", "d", stress, "d's"), lip, UNSTIFFENED, "B3.1", half.lipped)
        b, ds = _flange_and_lip(work, half, f, stress, lip, settings)
        if not s.equal:
            lost.append(work.step(f"bi_{number}", half.w - b + half.d - ds, "w − b + d − ds", when=half.lipped))
            work.step(f"bi_{number}", lost[-1], "w − b", when=~half.lipped)
    if settings.hole:
        web = holes.column_web(work, s, settings.hole, f, stress, settings)
    else:
        plate = widths.plate(s.h, s.t, f, STIFFENED, E)
        web = record_uniform(work, Plate("_w", "h", stress, "b_w"), plate, STIFFENED, "B2.1")
    if lost:
        Ae = work.step("A", s.gross.A, GEOMETRY) - s.t * (s.h - web + lost[0] + lost[1])
        return work.result("Ae", Ae, "A − t·(h − b_w + bi_1 + bi_2)", "B2")
    Ae = work.step("A", s.gross.A, GEOMETRY) - s.t * (s.h - web + 2 * (s.w - b) + 2 * (s.d - ds))
    work.step("Ae", Ae, "A − t·(h − b_w + 2·(w − b))", "B2", ~s.lipped)
    return work.result("Ae", Ae, "A − t·(h − b_w + 2·(w − b) + 2·(d − ds))", "B2", when=s.lipped)


def centroid_shift(section: CZ, f: Stress, settings: Settings) -> Length:
    """How far the effective centroid of a C moves from its web under a uniform f. A Z keeps its centroid.

    A lipped flange is taken to lose its middle, as it does when the lip is adequate.
    """
    s, found = section, effective_area(section, f, settings)
    b, ds = found["b#flange"], np.where(s.lipped, found["ds"], 0.0) if np.any(s.lipped) else 0.0
    flange = s.radius + s.t / 2 + np.where(s.lipped, s.w, s.w + b) / 2
    strips = [
        Strip(s.t * (s.h - found["b_w"]), 0 * flange),
        Strip(2 * s.t * (s.w - b), flange),
        Strip(2 * s.t * (s.d - ds), s.tip_reach - s.t / 2),
    ]
    return np.where(s.is_z, 0.0, centroid_without(s.gross.A, s.gross.A * s.x_bar, strips) - s.x_bar)


def effective_modulus(
    section: CZ, f: Stress, settings: Settings, key: str = "Se", stress: str = "f", shown: bool = True
) -> Result:
    """Se with the stress f at the extreme compression fibre, which with equal flanges always yields first."""
    work = _begin(section, f, stress, settings, shown)
    Ie, c = _bent_about_x(work, section, f, stress, settings)
    return work.result(key, work.step("Ie", Ie, GEOMETRY, "B2") / c, "Ie/c", "C3.1.1")


def first_yield_modulus(section: CZ, Fy: Stress, settings: Settings, stress: str = "Fy") -> Result:
    """Se with the top in compression, and Fy at whichever extreme fibre reaches it first."""
    f, quiet = Fy, replace(settings, explained=False)
    for _ in range(_MOST_ROUNDS):  # the stress only falls, so each round errs on the safe side
        c = _bent_about_x(working(GLOSSARY, shown=False), section, f, "f", quiet)[1]
        lower = Fy * c / maximum(c, section.depth - c)
        if not np.count_nonzero(moving := f - lower > 1e-9 * Fy):
            break
        f = np.where(moving, lower, f)
    work = _begin(section, Fy, stress, settings)
    work.step("f1", f, f"{ITERATION} {stress}·c/max(c, ct)", "C3.1.1")
    Ie, c = _bent_about_x(work, section, f, "f1", settings)
    ct = work.step("ct", section.depth - c, "ho − c")
    return work.result("Se", work.step("Ie", Ie, GEOMETRY, "B2") / maximum(c, ct), "Ie/max(c, ct)", "C3.1.1")


def _in_its_sense(calculate: Callable[[CZ], Result], section: UnequalCZ, settings: Settings) -> Result:
    """With the flange on top that the settings compress, or else the one that gives less."""
    over = np.asarray(settings.sense == "negative")
    work = Working(GLOSSARY)
    if settings.sense == "either":
        upright, turned = calculate(section), calculate(section.over)
        work.include(replace(upright, steps=(), faults=upright.faults + turned.faults))
        over = turned.value < upright.value
    work.note(_COMPRESSED[0], when=~over)
    work.note(_COMPRESSED[1], when=over)
    found = calculate(section.turned(over))
    return work.freeze(work.include(found), found.dimension)


def section_modulus(section: CZ, f: Stress, settings: Settings) -> Result:
    """Se when the more stressed extreme fibre has f."""
    if isinstance(section, UnequalCZ):
        return _in_its_sense(lambda one: first_yield_modulus(one, f, settings, "f"), section, settings)
    return effective_modulus(section, f, settings)


def effective_inertia(section: CZ, f: Stress, settings: Settings) -> Result:
    if isinstance(section, UnequalCZ):
        return _in_its_sense(lambda one: _inertia(one, f, settings), section, settings)
    return _inertia(section, f, settings)


def _inertia(section: CZ, f: Stress, settings: Settings) -> Result:
    """Ie for deflection at the service stress f, by procedure I of B2.1(b). B2.4(b) leaves the holes out."""
    work = _begin(section, f, "f", settings)
    Ie, _ = _bent_about_x(work, section, f, "f", replace(settings, hole=None))
    return work.result("Ie", Ie, GEOMETRY, "B2.1(b)")


def _bent_about_x(work: Working, section: CZ, f: Stress, stress: str, settings: Settings) -> tuple[Array, Length]:
    s, t, E, rules, hole = section, section.t, settings.E, settings.edition.elements, settings.hole
    rules.check_beam_web(work, s, settings.stiffeners)
    half, sin = s.top_fibre, np.sin(s.theta)
    if not s.equal:
        show_flange(work, s)
        work.step("yc", half, GEOMETRY)
    b, ds = _flange_and_lip(work, s, f, stress, rules.lip_in_bending(work, s, f, stress, E), settings)
    lost_lip = s.d - ds
    strips = [Strip(t * (s.w - b), t / 2), Strip(t * lost_lip, s.lip_root + (s.d + ds) * (sin / 2), lost_lip * sin)]

    A = s.gross.A - strips[0].area - strips[1].area
    start = centroid_without(s.gross.A, s.gross.A * half, strips)
    first_moment, top = A * start, s.radius + t
    deep: Any = s.depth > 4 * s.flange if rules.deep_webs else np.False_

    def section_at(c: Length) -> tuple[Length, tuple[Stress, Array, GradientWidth, list[Strip]]]:
        above = c - top
        f1, f2_f1 = f * above / c, 1 - s.h / above
        web = widths.stiffened_gradient(s.h, t, f1, f2_f1, deep, E, rules.half_at_jump)
        if hole:
            pairs = zip(holes.beam_web(s, hole, f1, above, E), web, strict=True)
            web = GradientWidth(*(np.where(holes.counts_in_bending(s, hole), *pair) for pair in pairs))
        lost, gaps = web.lost, []
        if hole and hole.always_net:  # the hole, and what the web loses above it
            lost = np.clip((s.h - hole.depth) / 2 - web.b1, 0.0, lost)
            gaps = [Strip(t * hole.depth, s.depth / 2, hole.depth)]
        gaps.append(Strip(t * lost, top + web.b1 + lost / 2, lost))
        return centroid_without(A, first_moment, gaps), (f1, f2_f1, web, gaps)

    axis, (f1, f2_f1, web, gaps) = settle(work, section_at, start, s.depth)
    work.step("c", axis.assumed, ITERATION, "B2")
    work.step("f1_w", f1, stress + "·(c − R − t)/c", "B2.3")
    if hole:
        holes.check_beam(work, s, hole, "B2.4")
        counts = holes.counts_in_bending(s, hole)
        record(work, gradient_rows(rules, _WEB, f2_f1, web, ~counts))
        holes.record_beam_web(work, hole, web, counts)
    elif work.shown:
        record(work, gradient_rows(rules, _WEB, f2_f1, web))
    c = work.step("c", axis.centroid, GEOMETRY, "B2", axis.differ)
    return inertia_without(s.gross.A, s.gross.Ix, half, c, [*strips, *gaps]), c
