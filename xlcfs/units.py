"""Dimensions and unit systems. The core works in N, mm and MPa; these factors convert at its edge."""

import re
from dataclasses import dataclass
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

KGF = 9.80665
INCH = 25.4
FOOT = 12 * INCH
POUND_FORCE = 0.45359237 * KGF
KIP = 1000 * POUND_FORCE
KSI = KIP / INCH**2


class Dimension(Enum):
    RATIO = "ratio"
    ANGLE = "angle"  # degrees
    SIZE = "size"  # across a section, or a bearing
    AREA = "area"
    MODULUS = "section modulus"
    INERTIA = "inertia"
    WARPING = "warping constant"
    LENGTH = "length"  # along a member
    FORCE = "force"
    MOMENT = "moment"
    STRESS = "stress"
    LINE_LOAD = "line load"
    PRESSURE = "pressure"  # a load on an area
    MASS = "mass per length"  # kg/m
    TEXT = "text"

    __hash__ = object.__hash__  # Enum's own runs in Python, for every row of a working


class Unit(NamedTuple):
    label: str
    factor: float  # core units in one of these


_LENGTHS = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": INCH, "ft": FOOT}
_FORCES = {"N": 1.0, "kN": 1e3, "kgf": KGF, "tf": 1e3 * KGF, "lbf": POUND_FORCE, "kip": KIP}
_STRESSES = {"MPa": 1.0, "GPa": 1e3, "kPa": 1e-3, "ksi": KSI, "psi": KSI / 1e3, "kgf/mm²": KGF, "kgf/cm²": KGF / 100}
_PRESSURES = {"kPa": 1e-3, "kgf/m²": KGF / 1e6, "psf": POUND_FORCE / FOOT**2}
_POWERS = {Dimension.AREA: 2, Dimension.MODULUS: 3, Dimension.INERTIA: 4, Dimension.WARPING: 6}
_SUPERSCRIPTS = {2: "²", 3: "³", 4: "⁴", 6: "⁶"}


@dataclass(frozen=True, eq=False)
class UnitSystem:
    name: str
    units: dict[Dimension, Unit]

    def __getitem__(self, dimension: Dimension) -> Unit:
        return self.units[dimension]

    def show(self, value: float, dimension: Dimension) -> str:
        """A core value as text in this system, for a message."""
        label, factor = self.units[dimension]
        converted = value / factor
        digits = f"{converted:.0f}" if 1e4 <= abs(converted) < 1e10 else f"{converted:.4g}"
        return f"{digits} {label}".strip()


def _system(name: str, size: str, stress: str) -> UnitSystem:
    force, length = name.split("-")
    pressure = {"kgf": "kgf/m²", "tf": "kgf/m²", "kip": "psf"}.get(force, "kPa")
    units = {
        Dimension.RATIO: Unit("", 1.0),
        Dimension.TEXT: Unit("", 1.0),
        Dimension.ANGLE: Unit("°", 1.0),
        Dimension.SIZE: Unit(size, _LENGTHS[size]),
        Dimension.LENGTH: Unit(length, _LENGTHS[length]),
        Dimension.FORCE: Unit(force, _FORCES[force]),
        Dimension.MOMENT: Unit(f"{force}·{length}", _FORCES[force] * _LENGTHS[length]),
        Dimension.LINE_LOAD: Unit(f"{force}/{length}", _FORCES[force] / _LENGTHS[length]),
        Dimension.STRESS: Unit(stress, _STRESSES[stress]),
        Dimension.PRESSURE: Unit(pressure, _PRESSURES[pressure]),
        Dimension.MASS: Unit("lb/ft", 0.45359237 / 0.3048) if force == "kip" else Unit("kg/m", 1.0),
    }
    for dimension, power in _POWERS.items():
        units[dimension] = Unit(size + _SUPERSCRIPTS[power], _LENGTHS[size] ** power)
    return UnitSystem(name, units)


SYSTEMS = {
    system.name: system
    for system in (
        _system("N-mm", "mm", "MPa"),
        _system("kN-m", "mm", "MPa"),
        _system("kgf-mm", "mm", "kgf/mm²"),
        _system("kgf-cm", "cm", "kgf/cm²"),
        _system("kgf-m", "cm", "kgf/cm²"),
        _system("kip-in", "in", "ksi"),
        _system("kip-ft", "in", "ksi"),
        _system("tf-m", "cm", "kgf/cm²"),
    )
}

_TONNES = ("t", "tn", "ton", "tons", "tonne")
_NEVER_LAST = ("N", *_TONNES)  # mN is no moment, and MT is a metric ton
_PLAIN_POWERS = str.maketrans("²³⁴⁶", "2346")


@lru_cache(maxsize=1024)
def _spelling(label: str) -> str:
    return re.sub(r"[\s·⋅•×*.^_–-]", "", label.translate(_PLAIN_POWERS)).lower()


@lru_cache
def _written_units(dimension: Dimension) -> dict[str, float]:
    lengths = _LENGTHS | {"pulg": INCH, "pie": FOOT, "pies": FOOT}
    forces = _FORCES | {"kg": KGF, "kgs": KGF, "kp": KGF, "daN": 10.0, "tonf": 1e3 * KGF}
    forces |= {"lb": POUND_FORCE, "lbs": POUND_FORCE, "kips": KIP, "klb": KIP}
    pairs = [(f, F, n, L) for f, F in forces.items() for n, L in lengths.items()]
    # A ton is metric with metres, and may be short with feet. A bare k is a kip only with feet and inches.
    pairs += [(f, 1e3 * KGF, n, lengths[n]) for f in _TONNES for n in ("m", "cm", "mm")]
    pairs += [("k", KIP, n, lengths[n]) for n in ("ft", "in")]
    forces |= dict.fromkeys(_TONNES, 1e3 * KGF) | {"k": KIP}
    per_area = _STRESSES | _PRESSURES | {f"{f}/{n}2": F / L**2 for f, F, n, L in pairs}
    by_dimension = {
        Dimension.ANGLE: {"°": 1.0, "º": 1.0, "deg": 1.0, "grados": 1.0},
        Dimension.SIZE: lengths,
        Dimension.LENGTH: lengths,
        Dimension.FORCE: forces,
        Dimension.MOMENT: {f + n: F * L for f, F, n, L in pairs}
        | {n + f: F * L for f, F, n, L in pairs if f not in _NEVER_LAST},
        Dimension.LINE_LOAD: {f"{f}/{n}": F / L for f, F, n, L in pairs}
        | {"plf": POUND_FORCE / FOOT, "klf": KIP / FOOT},
        Dimension.STRESS: per_area,
        Dimension.PRESSURE: per_area | {"Pa": 1e-6, "daN/m2": 1e-5, "ksf": KIP / FOOT**2},
    } | {power_of: {f"{n}{p}": L**p for n, L in lengths.items()} for power_of, p in _POWERS.items()}
    return {_spelling(label): factor for label, factor in by_dimension.get(dimension, {}).items()}


def unit_factor(label: str, dimension: Dimension) -> float | None:
    """Core units in one unit as a user writes it ("kN·m", "kgf/cm2"); None if it is not of this dimension."""
    return _written_units(dimension).get(_spelling(label))


def may_be_short_ton(label: str) -> bool:
    """`unit_factor` takes a ton as 1000 kgf. A reader refuses it in a file that also has US units."""
    return _spelling(label) in _TONNES
