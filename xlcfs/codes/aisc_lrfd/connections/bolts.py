"""One bolt or threaded part in shear, tension, both, and slip (10.10.4 to 10.10.7)."""

from typing import Any, NamedTuple

import numpy as np

from xlcfs.codes.aisc_lrfd.connections import bolt_tables, misprints
from xlcfs.codes.aisc_lrfd.connections.rules import Conditions
from xlcfs.codes.aisc_lrfd.connections.symbols import GLOSSARY, begin, unconfirmed
from xlcfs.codes.aisc_lrfd.regulation import Regulation
from xlcfs.elementwise import where
from xlcfs.equations.marks import TABLE
from xlcfs.errors import CellError
from xlcfs.results import Area, Force, Length, Ratio, Result, Stress, Values, Working, holds
from xlcfs.strengths import Strength
from xlcfs.text import Text
from xlcfs.units import KGF, Dimension

PHI, OMEGA = 0.75, 2.00
SHEAR, TENSION = Text("Bolt shear", "Cortante del perno"), Text("Bolt tension", "Tracción del perno")
TENSION_WITH_SHEAR = Text("Bolt tension with shear", "Tracción del perno con cortante")
SLIP = Text("Slip", "Deslizamiento")
_KGF_CM2 = KGF / 100
_CLASS_A = Text(
    "Slip is for pretensioned bolts on class A surfaces, at service load. NSR-10 checks it at factored load.",
    "El deslizamiento es para pernos pretensados, superficie clase A y carga de servicio. NSR-10 usa la mayorada.",
)
_LONGISH = Text(
    "NSR-10 cuts bolt shear to 83.3% in an end connection over 965 mm long; here the cut starts at 1270 mm.",
    "NSR-10 reduce el cortante al 83.3% en una conexión de extremo de más de 965 mm; aquí, desde 1270 mm.",
)
LONG_GRIP = Text(
    "Confirm that the grip is at most 5·d: beyond it, an A307 bolt loses 1% for each 1.6 mm.",
    "Confirme que el agarre no pasa de 5·d: más allá, un perno A307 pierde 1% por cada 1.6 mm.",
)
PRYING = Text(
    "Prying is not calculated: include it in the bolt's tension.",
    "No se calcula el efecto de palanca: inclúyalo en la tracción del perno.",
)
_COMMON_IN_TENSION = Text(
    "The Decree asks for pretensioned A325 or A490 bolts where the load puts them in direct tension.",
    "El Decreto pide pernos A325 o A490 pretensados cuando la carga los somete a tracción directa.",
)
IDLE_FU = Text(
    "Fu is not used: the bolt has the stresses of its grade, which is stronger. For another steel, use rod-N or rod-X.",
    "Fu no se usa: el perno tiene los esfuerzos de su grado, más resistente. Para otro acero, use barra-N o barra-X.",
)
_TWO_PLANES = Text(
    "Only 2 shear planes are counted, the most that the Decree allows.",
    "Solo se cuentan 2 planos de corte, el máximo que admite el Decreto.",
)
_OVERSIZED = Text(
    "A325 and A490 bolts are made up to 1½ in (M36): confirm d, or use rod-N or rod-X with the steel's own Fu.",
    "Los pernos A325 y A490 se fabrican hasta 1½ in (M36): confirme d, o use barra-N o barra-X con el Fu de su acero.",
)
NOT_LISTED = Text(
    "The table of pretensions has no bolt of this diameter, so 0.70·Ft·Ab is used: confirm it with the maker.",
    "La tabla de pretensiones no trae este diámetro y se usa 0.70·Ft·Ab: confírmelo con el fabricante.",
)
_TABLE_DIFFERS = Text(
    "NSR-10 Table F.2.10.3-1 has a pretension of {Tb} for this bolt: confirm which one is specified.",
    "La Tabla F.2.10.3-1 de NSR-10 da una pretensión de {Tb} para este perno: confirme cuál se especifica.",
)


class _Stresses(NamedTuple):
    """A row of Tables 10.1 and 10.2, in kgf/cm², or as shares of Fu for a rod."""

    Ft: float
    Fv: float
    C: float
    slope: float


_TABLE = {
    "A307": _Stresses(3164, 1687, 4148, 2.5),
    "A325-N": _Stresses(6328, 3375, 8226, 2.5),
    "A325-X": _Stresses(6328, 4218, 8226, 2.0),
    "A490-N": _Stresses(7945, 4218, 10335, 2.5),
    "A490-X": _Stresses(7945, 5273, 10335, 2.0),
    "rod-N": _Stresses(0.75, 0.40, 0.98, 2.5),
    "rod-X": _Stresses(0.75, 0.50, 0.98, 2.0),
}
GRADES = frozenset(_TABLE)
# Class A surfaces at service load, in kgf/cm², as in AISC ASD 1989 Table J3.2.
_SLIP_STRESS = {
    "A325": {"standard": 1195, "oversize": 1055, "short": 1055, "long": 844},
    "A490": {"standard": 1476, "oversize": 1266, "short": 1266, "long": 1055},
}

LONG_JOINT = Text(
    "bolt shear is multiplied by 0.8 in a tension splice longer than 1270 mm.",
    "el cortante del perno se multiplica por 0.8 en un empalme a tracción de más de 1270 mm.",
)
ROD_NEEDS_FU = Text("Fu: a rod needs its tensile strength.", "Fu: una barra roscada requiere su resistencia última.")
_NOT_PRETENSIONED = Text(
    "bolt: only A325 and A490 bolts may be pretensioned against slip (⟦10.5⟧).",
    "«perno»: solo los pernos A325 y A490 pueden pretensarse contra el deslizamiento (⟦10.5⟧).",
)
_THICK_FILLER = Text(
    "filler = {value} is above {limit}: extend the filler and bolt it for its share of the load, then omit it here.",
    "«relleno» = {value} supera {limit}: prolongue el relleno y empérnelo para su parte de la carga; luego "
    "omítalo aquí.",
)
_SHEAR_FAILS = Text(
    "The bolt fails in shear alone: fv = {value} is above φ·Fv = {limit}.",
    "El perno falla solo por cortante: fv = {value} supera φ·Fv = {limit}.",
)


def require_whole(work: Working, name: str, count: Ratio) -> None:
    reason = Text("{name} must be a whole number.", "{name} debe ser un número entero.").fill(name=name)
    work.refuse(count % 1 > 0, reason, CellError.VALUE)


def area(work: Working, bolt: str, d: Length) -> Area:
    work.caution(_OVERSIZED, (d > 38.2) & (bolt[:4] in _SLIP_STRESS))
    return work.step("Ab", np.pi * work.step("d", d) ** 2 / 4, "π·d²/4")


def _stress(work: Working, key: str, bolt: str, Fu: Values, clause: str) -> Values:
    listed = getattr(_TABLE[bolt], key)
    if not bolt.startswith("rod"):
        # The table's Ft is 0.75·Fu; the margin covers its rounding.
        work.caution(IDLE_FU, 0.75 * np.asarray(Fu) < 0.95 * _TABLE[bolt].Ft * _KGF_CM2)
        return work.step(key, listed * _KGF_CM2, f"{TABLE} {bolt}", clause)
    work.refuse(np.isnan(Fu), ROD_NEEDS_FU, CellError.VALUE)
    return work.step(key, listed * work.step("Fu", Fu), f"{listed:.2f}·Fu", clause)


def _planes(work: Working, planes: Ratio, code: Regulation) -> Ratio:
    require_whole(work, "planes", planes)
    most = code.connections.most_shear_planes
    if not holds(more := planes > most):
        return work.step("ns", planes)
    work.caution(_TWO_PLANES, more, "10.10.6.1")
    return work.step("ns", np.minimum(work.step("np", planes), most), f"np ≤ {most:g}", "10.10.6.1")


def shear(bolt: str, d: Length, planes: Ratio, L: Length, filler: Length, Fu: Stress, code: Regulation) -> Strength:
    """L and filler are NaN where there is no splice or no filler."""
    work, clause = begin(code), "10.10.6.1"
    Ab, Fv, ns = area(work, bolt, d), _stress(work, "Fv", bolt, Fu, clause), _planes(work, planes, code)
    long, filled = L > 1270 * (1 + 1e-9), filler > 6
    work.refuse(filler > 19.1, _THICK_FILLER, value=(filler, Dimension.SIZE), limit=(19.1, Dimension.SIZE))
    if code.explained:
        code.corrects(work, misprints.ADDED, clause, long | filled)
        work.caution(unconfirmed(LONG_JOINT), long, "AISC LRFD 1999")
        work.caution(_LONGISH, (L > 965) & ~long, "NSR-10 F.2.10.3-2")
        work.caution(LONG_GRIP, bolt == "A307", "NSR-10 F.2.10.3-2")
    Rn, equation = ns * Fv * Ab, "ns·Fv·Ab"
    if holds(filled):
        kf = np.where(filled, 1 - 0.0154 * (work.step("t#filler", filler, when=filled) - 6), 1.0)
        Rn, equation = work.step("kf", kf, "1 − 0.0154·(t − 6 mm)/(1 mm)", when=filled) * Rn, f"kf·{equation}"
    if holds(long):
        work.step("L#joint", L, when=long)
        kL = work.step("kL", np.where(long, 0.8, 1.0), "0.8 for L > 1270 mm", when=long)
        Rn, equation = kL * Rn, f"kL·{equation}"
    return Strength(work.result("Rn", Rn, equation, clause, SHEAR), PHI, np.nan)


def tension(bolt: str, d: Length, Fu: Stress, code: Regulation) -> Strength:
    work, clause = begin(code), "10.10.4"
    code.corrects(work, misprints.GARBLED, clause)
    work.caution(PRYING)
    work.caution(_COMMON_IN_TENSION, bolt == "A307" and not code.connections.common_bolts_take_tension, "10.5")
    Ab, Ft = area(work, bolt, d), _stress(work, "Ft", bolt, Fu, clause)
    return Strength(work.result("Rn", Ft * Ab, "Ft·Ab", clause, TENSION), PHI, np.nan)


def tension_with_shear(bolt: str, d: Length, Vu: Force, Fu: Stress, given: Conditions, code: Regulation) -> Strength:
    """Table 10.2. Vu is the factored shear on one plane of the bolt."""
    work, clause = begin(code), "10.10.6.3"
    work.caution(PRYING)
    work.caution(_COMMON_IN_TENSION, bolt == "A307" and not code.connections.common_bolts_take_tension, "10.5")
    Ab = area(work, bolt, d)
    Ft, row = _stress(work, "Ft", bolt, Fu, clause), _TABLE[bolt]
    unit, start = (Fu, f"{row.C}·Fu") if bolt.startswith("rod") else (_KGF_CM2, f"{row.C} kgf/cm²")
    Fv, C = row.Fv * unit, row.C * unit
    fv = work.step("fv", work.step("Vu", np.abs(Vu)) / Ab, "Vu/Ab")
    most = PHI * Fv
    work.refuse(fv > most * (1 + 1e-9), _SHEAR_FAILS, value=(fv, Dimension.STRESS), limit=(most, Dimension.STRESS))
    reduced = work.step("F't", np.minimum(C - row.slope * fv, Ft), f"{start} − {row.slope}·fv ≤ Ft", clause)
    return Strength(work.result("Rn", reduced * Ab, "F't·Ab", clause, TENSION_WITH_SHEAR), PHI, np.nan)


def _pretension(work: Working, bolt: str, d: Length, Ab: Area, code: Regulation) -> Result:
    clause, tabulated = "10.10.7.2", code.connections.tabulates_pretension
    work.refuse(bolt[:4] not in _SLIP_STRESS, _NOT_PRETENSIONED)
    listed: Any = bolt_tables.pretension(bolt[:4], d) if tabulated or code.explained else np.nan
    computed: Any = np.isnan(listed) if tabulated else np.True_
    Ft = work.step("Ft", _TABLE[bolt].Ft * _KGF_CM2, f"{TABLE} {bolt[:4]}", clause, computed)
    Tb = where(computed, 0.70 * Ft * Ab, listed)
    work.caution(NOT_LISTED, tabulated and computed, clause)
    if code.explained:
        work.caution(_TABLE_DIFFERS, abs(Tb / listed - 1) > 0.02, clause, Tb=(listed, Dimension.FORCE))
    work.step("Tb", Tb, f"{TABLE} {bolt[:4]}", "NSR-10 F.2.10.3-1", ~computed)
    return work.result("Tb", Tb, "0.70·Ft·Ab", clause, when=computed)


def pretension(bolt: str, d: Length, code: Regulation) -> Result:
    work = begin(code)
    return _pretension(work, bolt, d, work.step("Ab", np.pi * work.step("d", d) ** 2 / 4, "π·d²/4"), code)


def slip(bolt: str, d: Length, T: Force, hole: str, planes: Ratio, given: Conditions, code: Regulation) -> Strength:
    """Eq. 10-7 for one bolt: T is the service tension of the joint over its number of bolts."""
    work, clause, pulled = begin(code), "10.10.7", T > 0
    work.refuse(bolt[:4] not in _SLIP_STRESS, _NOT_PRETENSIONED)
    code.corrects(work, misprints.NOT_TABLE, "10.10.7.1")
    work.caution(_CLASS_A, clause=clause)
    given.leave_out(work, code, "surface", "fillers")
    listed = _SLIP_STRESS[bolt[:4]][hole.split("-")[0]] if bolt[:4] in _SLIP_STRESS else np.nan
    Ab, Fv = area(work, bolt, d), work.step("Fv#slip", listed * _KGF_CM2, f"{TABLE} {bolt[:4]}", clause)
    Tb = work.include(_pretension(Working(GLOSSARY), bolt, d, Ab, code), pulled)
    work.limit("T", work.step("T", T, when=pulled), clause, most=0.8 * Tb, dimension=Dimension.FORCE)
    Rn = np.maximum(1 - T / (0.8 * Tb), 0) * _planes(work, planes, code) * Fv * Ab
    equation = "ns·Fv·Ab·(1 − T/(0.8·Tb))" if holds(pulled) else "ns·Fv·Ab"
    phi = 0.85 if hole == "long-slot-along" else 1.0
    return Strength(work.result("Rn", Rn, equation, clause, SLIP), phi, np.nan)
