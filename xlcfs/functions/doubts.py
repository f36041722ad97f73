"""Cautions about a call as it was typed, whatever it calculates: idle options, tiny loads and unlikely restraint."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

import numpy as np

from xlcfs.functions.options import OPTIONS, Options
from xlcfs.functions.registry import REGISTRY, Function
from xlcfs.names import named
from xlcfs.results import Result, Step, caution, holds
from xlcfs.text import Text
from xlcfs.units import Dimension

IGNORED = Text(
    "The option {option} has no effect on this result: confirm that you did not count on it.",
    "La opción {option} no afecta este resultado: confirme que no contaba con ella.",
)
TINY_RATIO = Text(
    "The loads use under 0.5% of the strength: confirm that they are in the units {units}.",
    "Las cargas usan menos del 0,5 % de la resistencia: confirme que están en las unidades {units}.",
)
_TINY_LOAD = Text(
    "{name} = {value} is very small: confirm its unit.", "{name} = {value} es muy pequeño: confirme su unidad."
)
_NO_TWIST = Text(
    "KLt = 0 leaves out buckling by twist, though KLy is not 0: confirm what stops twist along the whole member.",
    "KLt = 0 omite el pandeo por torsión, aunque KLy no es 0: confirme qué impide el giro en todo el miembro.",
)
_STIFF_SHEETING = Text(
    "kphi = {value} (moment per length per radian) is far above what sheeting gives: confirm its unit.",
    "kphi = {value} (momento por longitud y por radián) supera con mucho lo que da una cubierta: confirme su unidad.",
)

# One block of settings serves a whole sheet, so nobody expects these to bear on every function.
_ANYWHERE = {"units", "lang", "code", "method", "basis", "distortional", "corners", "support"}
# These belong to one check of a member, and are plainly not meant for the other checks of its family.
_OF_ONE_CHECK = {
    *("E", "G", "cold_work", "kphi", "Lm", "M1/M2", "compressed", "bending", "stem", "angle_axes"),
    *("stiffeners", "stiffener_spacing", "overhang", "hole_distance"),
    *("stitches", "stitch_spacing", "designed_for", "moments", "Ae", "Ec", "concrete", "gusset", "haz"),
}
_WHOLE_LINE = ("CFS_ROOF_FORCES", "CFS_ROOF_LIGHTEST")  # take every option that a purlin line has

SLIP_RATIO = 0.005  # a member at up to five times its strength, with its loads a thousand times too small
# By the label of its unit: a load typed between these is next to nothing, and usual in kN or kN·m.
_SLIPS = {"N": (0.1, 100.0), "N·mm": (0.01, 2000.0), "kgf·mm": (0.01, 200.0), "kgf·cm": (0.01, 20.0)}
_SLIP_KPHI = 50e3  # N: sheeting gives a few kN at most, so this is a value in N or kgf that was read in kN
_LOADS = (Dimension.FORCE, Dimension.MOMENT, Dimension.LINE_LOAD)


@cache
def _expected_options(name: str) -> frozenset[str]:
    """Those that a function uses, or that nobody would take it to use."""
    function = REGISTRY[name]
    if not any(argument.kind in ("section", "table") for argument in function.arguments):
        return frozenset(OPTIONS)
    if "bays" in function.options:
        beside = {option for name in _WHOLE_LINE for option in REGISTRY[name].options} - {
            "hail",
            "rain",
            "live_points",
            "axial",
        }  # a load that is left out must be said
    else:
        family = (other for other in REGISTRY.values() if other.name[:4] == name[:4])
        beside = _OF_ONE_CHECK & {option for other in family for option in other.options}
    # Where an argument has the option's name, it is the argument that counts.
    return frozenset({*function.options, *_ANYWHERE, *beside - {argument.name for argument in function.arguments}})


def _ignored_options(function: Function, options: Options) -> Iterator[Step]:
    for name, value in options.given.items():
        if value and value != OPTIONS[name].default and name not in _expected_options(function.name):
            yield caution(IGNORED.fill(option=f"{name}={value}" if isinstance(value, str) else name))


@cache
def _places_of_loads(name: str) -> list[int]:
    return [at for at, each in enumerate(REGISTRY[name].arguments) if each.dimension in _LOADS and each.broadcasts]


def _tiny_loads(function: Function, values: Sequence[Any], result: Result, options: Options) -> Iterator[Step]:
    is_check = function.name.endswith("_RATIO")
    if not function.codes or (function.returns is Dimension.RATIO and not is_check):
        return  # a factor such as Cb is the same in any unit
    loads = [(function.arguments[at], values[at]) for at in _places_of_loads(function.name)]
    all_tiny: Any = (result.value > 0) & (result.value < SLIP_RATIO) if is_check and loads else np.False_
    if holds(all_tiny):
        yield caution(TINY_RATIO.fill(units=options.units.name), all_tiny)
    for argument, load in loads:
        label, factor = options.units[argument.dimension]
        if label in _SLIPS:
            typed, (least, most) = abs(load) / factor, _SLIPS[label]
            if holds(tiny := (typed >= least) & (typed < most) & ~all_tiny):
                words = _TINY_LOAD.fill(name=named(argument.name), value="{value}")
                yield caution(words, tiny, value=(load, argument.dimension))


def _unlikely_restraint(function: Function, values: Sequence[Any], options: Options) -> Iterator[Step]:
    given = {argument.name: value for argument, value in zip(function.arguments, values, strict=False)}
    if {"KLy", "KLt"} <= given.keys() and options.given.get("limit") not in ("flexural", "distortional"):
        yield caution(_NO_TWIST, (given["KLt"] == 0) & (given["KLy"] > 0) & (given.get("P", 1) > 0))
    if "kphi" in function.options and (options["kphi"] or 0) > _SLIP_KPHI:
        yield caution(_STIFF_SHEETING, value=(options["kphi"], Dimension.FORCE))


def doubts(function: Function, values: Sequence[Any], result: Result, options: Options) -> list[Step]:
    return [
        *_ignored_options(function, options),
        *_tiny_loads(function, values, result, options),
        *_unlikely_restraint(function, values, options),
    ]
