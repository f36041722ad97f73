"""CFS_ functions for a line of purlins under the pressures on its roof, in every combination of a set."""

from dataclasses import replace
from typing import Any

import numpy as np

from xlcfs.codes.combining import CombinationSet
from xlcfs.codes.roof_loads import Pressures
from xlcfs.design import roof
from xlcfs.design.load_cases import CONDITION, Worst
from xlcfs.design.purlin import Sections
from xlcfs.design.purlin.findings import KINDS, exceeds
from xlcfs.design.roof import Roof
from xlcfs.editions import verbatim
from xlcfs.errors import CellError, XlcfsError
from xlcfs.functions.arguments import Number
from xlcfs.functions.bounds import Bounds
from xlcfs.functions.cold_formed.inputs import STEEL, edition_of, with_moduli
from xlcfs.functions.cold_formed.line_lists import LINE_SECTION, listed
from xlcfs.functions.cold_formed.purlin_inputs import (
    BRACES,
    CATEGORY,
    DEFLECTION_LIMIT,
    LAP,
    SPANS,
    STRENGTH_OPTIONS,
    purlin_from,
    refuse_off_line,
)
from xlcfs.functions.cold_formed.purlins import STRENGTH_DETAILS
from xlcfs.functions.cold_formed.sharing import Shared
from xlcfs.functions.combinations import SET, pairing, set_from
from xlcfs.functions.options import Option, Options, define
from xlcfs.functions.registry import Spill, declare
from xlcfs.materials.steel import Steel
from xlcfs.results import Array, Length, LimitState, Result
from xlcfs.sections.cz import CZ
from xlcfs.strengths import governs
from xlcfs.text import Text
from xlcfs.units import INCH, Dimension

ABSENT = "–"
A_SIZE = Text("Give its size, with no sign; 0 if there is none.", "Indique su magnitud, sin signo; 0 si no hay.")

define(
    Option(
        "deflection_limit|límite_de_flecha",
        Text(
            "Span over a purlin's allowed deflection: 240 for L/240 (default 180, which is not a clause)",
            "Luz sobre la deflexión admisible de una correa: 240 para L/240 (180 si se omite; no es una cláusula)",
        ),
        bounds=DEFLECTION_LIMIT,
    ),
    Option(
        "deflection_loads|cargas_de_flecha",
        Text(
            "Unfactored loads for a roof's deflection: D + Lr and D + wind; D + Lr alone; or Lr alone. "
            "Hail and rain count as Lr does",
            "Cargas sin mayorar para la deflexión de un techo: D + Lr y D + viento; solo D + Lr; o solo Lr. "
            "El granizo y la lluvia cuentan como Lr",
        ),
        ("all|todas", "gravity|gravedad|gravitatoria", "live|viva"),
    ),
    Option(
        "hail|granizo",
        Text("Hail on a roof's area of plan (default 0)", "Granizo por área en planta de un techo (0 si se omite)"),
        bounds=Bounds(Dimension.PRESSURE, 0.1 / 1000, 5 / 1000, A_SIZE),
    ),
    Option(
        "rain|lluvia|ponding|empozamiento",
        Text(
            "Rain or ponded water on a roof's area of plan (default 0)",
            "Lluvia o agua empozada por área en planta de un techo (0 si se omite)",
        ),
        bounds=Bounds(Dimension.PRESSURE, 0.05 / 1000, 4.5 / 1000, A_SIZE),
    ),
)


def _pressure(name: str, en: str, es: str, kPa: tuple[float, float], default: float | None = None) -> Number:
    return Number(name, Text(en, es), Bounds(Dimension.PRESSURE, kPa[0] / 1000, kPa[1] / 1000, A_SIZE), default)


_WIND = (0.05, 15)
SPACING = Number(
    "spacing",
    Text("Distance between purlins, along the slope.", "Distancia entre correas, medida sobre la pendiente."),
    Bounds(Dimension.LENGTH, 6 * INCH, 6000),
)
ARGUMENTS = (
    STEEL,
    SPANS,
    LAP,
    BRACES,
    SPACING,
    SET,
    _pressure(
        "D",
        "Dead load on the area of roof, without the purlin, in kPa, kgf/m² or psf as the units go.",
        "Carga muerta por área de techo, sin la correa, en kPa, kgf/m² o psf según las unidades.",
        (0.01, 5),
    ),
    _pressure("Lr", "Roof live load on the area of plan.", "Carga viva de techo por área en planta.", (0.1, 10)),
    _pressure(
        "W_up",
        "Wind suction normal to the roof, as a positive number.",
        "Succión del viento normal al techo, como número positivo.",
        _WIND,
    ),
    _pressure(
        "W_down",
        "Optional. Wind pressure onto the roof, normal to it.",
        "Opcional. Presión del viento contra el techo, normal a él.",
        _WIND,
        0.0,
    ),
)
EXAMPLE = ("A572-50", [6000, 6000, 6000], 600, 1, 1500, "ASCE7-10-LRFD", "0.15 kPa", "0.6 kPa", "1 kPa", "0.3 kPa")
DETAILS: dict[str, Any] = STRENGTH_DETAILS | {
    "clauses": (*STRENGTH_DETAILS["clauses"], "B2.1"),
    "options": ("method", *STRENGTH_OPTIONS, "deflection_limit", "deflection_loads", "hail", "rain", "live_points"),
}
ONE_LINE: dict[str, Any] = DETAILS | {"example": ("Z200x6.41", *EXAMPLE)}
_DEFLECTIONS = (
    (Text("Deflection under gravity load", "Deflexión bajo carga gravitatoria"), (*roof.WITH_DEAD, *roof.WITHOUT_DEAD)),
    (Text("Deflection under wind suction", "Deflexión bajo succión del viento"), (roof.SUCTION,)),
    (Text("Deflection under wind pressure", "Deflexión bajo presión del viento"), (roof.PRESSURE,)),
)
_FOR_ASD = Text("The set {name} is for ASD.", "El conjunto {name} es para ASD.")
CHECK_ROWS = len(KINDS) + len(_DEFLECTIONS)


def _roof(
    section: CZ | Sections,
    steel: Steel,
    spans: Array,
    lap: Length,
    braces: int,
    spacing: Length,
    combinations: str | CombinationSet,
    D: Array,
    Lr: Array,
    W_up: Array,
    W_down: Array,
    options: Options,
) -> Roof:
    chosen, no_asd = set_from(combinations, options), edition_of(options).no_asd
    if no_asd and chosen.method == "ASD":
        raise XlcfsError(CellError.VALUE, _FOR_ASD.fill(name=chosen.title).then(no_asd))
    purlin = purlin_from(section, steel, spans, lap, braces, options)
    refuse_off_line("live_points", listed(options, "live_points"), purlin.line, options)
    if bolts := purlin.details.bolts:
        by_set = bolts._replace(joint=replace(bolts.joint, method=chosen.method))
        purlin = replace(purlin, details=purlin.details._replace(bolts=by_set))
    return Roof(
        purlin,
        spacing,
        options.get("slope", 0.0),
        Pressures(D, Lr, options.get("hail", 0.0), options.get("rain", 0.0), W_up, W_down),
        chosen,
        options["pattern"],
        options["deflection_limit"],
        options["deflection_loads"],
        listed(options, "points"),
        listed(options, "live_points"),
        options.get("axial", 0.0),
    )


def _with_quiet(*given: Any) -> Roof:
    made = _roof(*given)
    return replace(made, quiet=quiet_roof(given)) if given[-1].explained else made


roof_from: Shared[Roof] = Shared(_with_quiet)


def quiet_roof(given: tuple[Any, ...]) -> Roof:
    return roof_from(*given[:-1], given[-1].for_values)


def _working(checked: Roof) -> Result:
    result, settings = checked.ratio, checked.purlin.settings
    paired = (step._replace(key=CONDITION) for step in pairing(checked.combinations, settings.edition.name))
    return with_moduli(replace(result, steps=(*paired, *result.steps)), settings)


@declare(
    "CFS_ROOF_RATIO",
    Text(
        "The largest ratio of a roof's purlin line, for strength in every combination of a set and for deflection.",
        "La mayor relación de una correa de techo, por resistencia en cada combinación de un conjunto y por deflexión.",
    ),
    CATEGORY,
    [LINE_SECTION, *ARGUMENTS],
    Dimension.RATIO,
    **ONE_LINE,
)
def ratio(*given: Any) -> Result:
    return _working(roof_from(*given))


@declare(
    "CFS_ROOF_CHECKS",
    Text(
        f"Each check of a roof's purlin line in {CHECK_ROWS} rows, then the one that governs: name, clause, "
        "combination, place and ratio.",
        f"Cada verificación de una correa de techo en {CHECK_ROWS} filas, y la que controla: nombre, cláusula, "
        "combinación, lugar y relación.",
    ),
    CATEGORY,
    [LINE_SECTION, *ARGUMENTS],
    None,
    spills=True,
    **ONE_LINE,
)
def checks(*given: Any) -> Spill:
    checked = roof_from(*given)
    made = list(checked.envelope.strength_checks())
    in_service = dict(zip(checked.service, checked.envelope.service_checks(), strict=True))
    for name, cases in _DEFLECTIONS:
        present = [in_service[case] for case in cases if case in in_service]
        state, found = max(present, key=lambda check: check[1].ratio) if present else (None, None)
        made.append((LimitState(name, state.clause if state else verbatim(ABSENT)), found))

    governing, most = made[0][0], Worst(Text("", ""), 0.0, -1.0)
    for state, found in made:
        if found and exceeds(found.ratio, most.ratio):
            governing, most = state, found
    name = governs(governing.name)
    made.append((LimitState(name.then(roof.NO_RELIEF) if checked.lacks_relief else name, governing.clause), most))

    rows = np.full((len(made), 5), ABSENT, dtype=object)
    for row, (state, found) in zip(rows, made, strict=True):
        for column, cell in enumerate((state.name, f"⟦{state.clause}⟧", *(found or ()))):
            row[column] = cell
    return Spill.of(_working(checked), rows, (*[Dimension.TEXT] * 3, Dimension.LENGTH, Dimension.RATIO))


@declare(
    "CFS_ROOF_CASES",
    Text(
        "A roof's worst gravity and uplift cases: name, combination, load in the plane of the web with and without "
        "its movable part, load down the slope, and ratio.",
        "Los peores casos gravitatorio y de succión: nombre, combinación, carga en el plano del alma con y sin su "
        "parte móvil, carga según la pendiente y relación.",
    ),
    CATEGORY,
    [LINE_SECTION, *ARGUMENTS],
    None,
    spills=True,
    **ONE_LINE,
)
def cases(*given: Any) -> Spill:
    checked = roof_from(*given)
    rows = np.full((2, 6), ABSENT, dtype=object)
    uplift = Text("Uplift", "Succión")
    names = Text("Gravity", "Gravedad"), uplift.then(roof.NO_RELIEF) if checked.lacks_relief else uplift
    for row, name in zip(rows, names, strict=True):
        row[0] = name
    for lifts, (case, ratio) in checked.envelope.worst_cases().items():
        w, wy, movable, _ = map(float, case.demand.numbers[:4])
        rows[int(lifts), 1], rows[int(lifts), 2:] = case.name, (w, w - movable, wy, ratio)
    return Spill.of(_working(checked), rows, (*[Dimension.TEXT] * 2, *[Dimension.LINE_LOAD] * 3, Dimension.RATIO))
