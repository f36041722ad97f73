"""Elastic buckling stresses of a whole member. A length of 0 gives an infinite stress."""

import numpy as np

from xlcfs.codes.aisi_s100 import holes, limits
from xlcfs.codes.aisi_s100.net_section import Net
from xlcfs.codes.aisi_s100.settings import Settings
from xlcfs.codes.aisi_s100.symbols import GLOSSARY
from xlcfs.elementwise import minimum, where
from xlcfs.equations.marks import GEOMETRY
from xlcfs.results import Array, Condition, Length, LimitState, Mask, Ratio, Result, Stress, Working, working
from xlcfs.sections.cz import CZ, Torsion
from xlcfs.text import Text
from xlcfs.units import Dimension

_AXES = {"x": ("σex", "rx", "C3.1.2.1-11"), "y": ("σey", "ry", "C3.1.2.1-8"), "2": ("σe2", "r2", "C4.1.1-1")}
_COUPLED = "(σex + σt − √((σex + σt)² − 4·β_ft·σex·σt))/(2·β_ft); min(σex, σt) for KLx·KLt = 0"
_STOCKY = Text("Fe ≥ 2.78·Fy: no lateral-torsional buckling.", "Fe ≥ 2.78·Fy: no hay pandeo lateral-torsional.")
MODES = (
    LimitState(Text("Yielding of the effective section", "Fluencia de la sección efectiva"), "C4.1"),
    LimitState(Text("Flexural buckling", "Pandeo por flexión"), "C4.1.1"),
    LimitState(Text("Flexural-torsional buckling", "Pandeo flexotorsional"), "C4.1.2"),
    LimitState(Text("Torsional buckling", "Pandeo torsional"), "C4.1.3"),
)


def flexural_stress(
    work: Working,
    section: CZ,
    axis: str,
    KL: Length,
    length: str,
    E: float,
    when: Condition = True,
    net: Net | None = None,
) -> Stress:
    """About "x", "y" or the minor principal axis "2". `length` is how the steps name KL."""
    key, radius, clause = _AXES[axis]
    I: Array = section.principal[1] if axis == "2" else getattr(section.gross, f"I{axis}")
    if net:
        work.step("A", section.gross.A, GEOMETRY, when=when)
        I = net.inertia(work, axis, I, KL, when)
    r = work.step(radius, np.sqrt(I / section.gross.A), f"√(I{axis}_avg/A)" if net else GEOMETRY, when=when)
    return work.step(key, np.pi**2 * E * r**2 / KL**2, f"π²·E/({length}/{radius})²", clause, when)


def torsional_stress(
    work: Working, section: CZ, KLt: Length, length: str, settings: Settings, net: Net | None = None
) -> tuple[Stress, Torsion]:
    A = work.step("A", section.gross.A, GEOMETRY)
    if net:
        J, torsion = net.torsion(work, KLt, settings.square_corners)
        equation = f"(G·J_avg + π²·E·Cw_net/{length}²)/(A·ro_avg²)"
    else:
        holes.refuse_in_buckling(work, settings)
        J, torsion = work.step("J", section.gross.J, GEOMETRY), section.torsion(settings.square_corners)
        work.step("Cw", torsion.Cw, GEOMETRY)
        work.step("ro", torsion.ro, GEOMETRY, "C3.1.2.1-7")
        equation = f"(G·J + π²·E·Cw/{length}²)/(A·ro²)"
    stress = (settings.G * J + np.pi**2 * settings.E * torsion.Cw / KLt**2) / (A * torsion.ro**2)
    return work.step("σt", stress, equation, "C3.1.2.1-9"), torsion


def elastic_ltb_stress(work: Working, section: CZ, Lb: Length, Cb: Ratio, settings: Settings) -> Stress:
    """Fe of C3.1.2.1(a), with KyLy = KtLt = Lb."""
    work.step("Lb", Lb)
    work.step("Cb", Cb)
    net = Net.of(section, settings)
    sigma_ey = flexural_stress(work, section, "y", Lb, "Lb", settings.E, net=net)
    sigma_t, torsion = torsional_stress(work, section, Lb, "Lb", settings, net)
    Sf = work.step("Sf", section.Sx, GEOMETRY)
    Fe = Cb * (torsion.ro * section.gross.A / (Sf * (1 + section.is_z))) * np.sqrt(sigma_ey * sigma_t)
    ro = "ro_avg" if net else "ro"
    work.step("Fe", Fe, f"Cb·{ro}·A·√(σey·σt)/Sf", "C3.1.2.1-4", ~section.is_z)
    return work.step("Fe", Fe, f"Cb·{ro}·A·√(σey·σt)/(2·Sf)", "C3.1.2.1-5", section.is_z)


def critical_stress(work: Working, Fe: Stress, Fy: Stress) -> tuple[Stress, Mask]:
    """Fc of C3.1.2.1, and where the member buckles at all."""
    buckles = Fe < 2.78 * Fy
    inelastic = minimum(10 / 9 * Fy * (1 - 10 * Fy / (36 * Fe)), Fy)
    Fc = where(Fe > 0.56 * Fy, inelastic, Fe)
    work.note(_STOCKY, "C3.1.2.1", ~buckles)
    equation = "(10/9)·Fy·(1 − 10·Fy/(36·Fe)) ≤ Fy; Fe for Fe ≤ 0.56·Fy"
    return work.step("Fc", Fc, equation, "C3.1.2.1-2, C3.1.2.1-3", buckles), buckles


def column_stress(
    section: CZ, KLx: Length, KLy: Length, KLt: Length, settings: Settings, twisting: bool = True
) -> Result:
    """The least Fe of C4.1.1 to C4.1.3, with its mode. A Z buckles over KLy about its minor principal axis."""
    work, net = working(GLOSSARY, settings.explained), Net.of(section, settings)
    E, is_z, is_c = settings.E, section.is_z, ~section.is_z
    sigma_ex = flexural_stress(work, section, "x", work.step("KLx", KLx), "KLx", E, net=net)
    work.step("KLy", KLy)
    work.step("A", section.gross.A, GEOMETRY)
    sigma_ey = flexural_stress(work, section, "y", KLy, "KLy", E, is_c, net)
    sigma_e2 = flexural_stress(work, section, "2", KLy, "KLy", E, is_z, net)
    Fe = flexural = minimum(sigma_ex, np.where(is_z, sigma_e2, sigma_ey))
    limits.caution_slender_column(work, np.pi * np.sqrt(E / flexural))
    if twisting:
        sigma_t, torsion = torsional_stress(work, section, work.step("KLt", KLt), "KLt", settings, net)
        work.step("xo", torsion.xo, GEOMETRY, when=is_c & (net is None))
        equation = "1 − (xo_avg/ro_avg)²" if net else "1 − (xo/ro)²"
        beta = work.step("β_ft", 1 - (torsion.xo / torsion.ro) ** 2, equation, "C4.1.2-3", is_c)
        # C4.1.2-1 in reciprocals, which hold when either stress is infinite.
        x, t = 1 / sigma_ex, 1 / sigma_t
        coupled = 2 / (x + t + np.sqrt((x - t) ** 2 + 4 * (1 - beta) * x * t))
        work.step("σft", coupled, _COUPLED, "C4.1.2-1", is_c)
        Fe = minimum(flexural, np.where(is_z, sigma_t, coupled))
    mode = np.where(Fe < flexural * (1 - 1e-12), 2 + is_z, np.isfinite(Fe))
    work.step("Fe", Fe, "min(σex, σey, σft)" if twisting else "min(σex, σey)", "C4.1", is_c)
    work.step("Fe", Fe, "min(σex, σe2, σt)" if twisting else "min(σex, σe2)", "C4.1", is_z)
    return work.freeze(Fe, Dimension.STRESS, MODES, mode)
