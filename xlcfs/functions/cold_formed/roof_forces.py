"""CFS_ functions for the forces of a roof's purlin line: along it, and on its rafters, bracing and anchors."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from xlcfs.analysis.continuous_beam import Envelope
from xlcfs.codes.aisi_s100 import anchorage
from xlcfs.design.load_cases import LoadCase
from xlcfs.design.purlin import findings, forces
from xlcfs.design.roof import Factors, Roof
from xlcfs.editions import verbatim
from xlcfs.equations.marks import ANALYSIS, TABLE
from xlcfs.errors import invalid
from xlcfs.functions.bounds import Bounds
from xlcfs.functions.cold_formed.line_lists import LINE_SECTION
from xlcfs.functions.cold_formed.lines import DIAGRAM_ROWS, diagram_rows
from xlcfs.functions.cold_formed.purlin_inputs import CATEGORY, whole
from xlcfs.functions.cold_formed.roofs import ABSENT, ARGUMENTS, ONE_LINE, quiet_roof
from xlcfs.functions.options import Option, Options, define
from xlcfs.functions.registry import Spill, declare
from xlcfs.results import Result, Step, Symbol, Working
from xlcfs.text import Text
from xlcfs.units import Dimension

FORCE_ROWS = 7
_LINES = Bounds(Dimension.RATIO, 1, 200)
_OF_ANCHORS = (
    Option(
        "purlin_lines|líneas_de_correas",
        Text("Lines of purlins on one slope (default 1)", "Líneas de correas en un faldón (1 si se omite)"),
        bounds=_LINES,
    ),
    Option(
        "facing|ala_superior",
        Text("Where the top flanges of the purlins point", "Hacia dónde apuntan las alas superiores de las correas"),
        ("upslope|cumbrera", "downslope|alero"),
    ),
    Option(
        "anchors|anclajes",
        Text("Where the purlins are anchored, in each span", "Dónde se anclan las correas, en cada vano"),
        ("supports|apoyos", "midspan|centro", "thirds|tercios"),
    ),
    Option(
        "anchor_every|anclaje_cada",
        Text(
            "Lines of purlins from one anchor to the next, from the eave (default one anchor)",
            "Líneas de correas de un anclaje al siguiente, desde el alero (un anclaje si se omite)",
        ),
        bounds=_LINES,
    ),
    Option(
        "anchor_stiffness|rigidez_del_anclaje",
        Text(
            "Of one anchor, as force per length (default rigid)",
            "De un anclaje, fuerza por longitud (rígido si se omite)",
        ),
        bounds=Bounds(Dimension.LINE_LOAD, 10, 1e6),
    ),
    Option(
        "panel_area|área_de_cubierta",
        Text("Area of the sheeting per width, a thickness", "Área de la cubierta por unidad de ancho, un espesor"),
        bounds=Bounds(Dimension.SIZE, 0.2, 5),
    ),
)
define(*_OF_ANCHORS)

_BRIDGING = Text("Bridging, on one flange", "Arriostre, en un ala")
_ROD = Text("Sag rod, from one purlin", "Tensor, por una correa")
_TOP_ROD = Text("Sag rod at the ridge, from {n} purlins", "Tensor en la cumbrera, por {n} correas")
_ANCHOR = Text("Anchor, for {n} purlins", "Anclaje, para {n} correas")
_STIFFNESS = Text("Stiffness of the anchorage", "Rigidez del anclaje")
_ONE_LINE = Text(
    "The anchor and the ridge rod are for one purlin: give purlin_lines.",
    "El anclaje y el tensor de cumbrera son para una correa: indique «líneas_de_correas».",
)
_RIGID = Text(
    "One rigid anchor takes the whole force, which is the most. The anchorage needs a stiffness of {K}: give "
    "anchor_stiffness and panel_area to check it.",
    "Un anclaje rígido toma toda la fuerza, que es la máxima. El anclaje requiere una rigidez de {K}: indique "
    "«rigidez_del_anclaje» y «área_de_cubierta» para verificarla.",
)
_OTHER_SHEETING = Text(
    "The anchorage is for steel sheeting: sheeting=light is taken as screwed, and none as a standing seam.",
    "El anclaje es para cubierta de acero: cubierta=liviana se toma como atornillada, y ninguna como de junta alzada.",
)
BRIDGING_UNCONFIRMED = Text(
    "Unconfirmed: the force in bridging follows ⟦D3.2.1⟧, which is for a purlin that no sheeting holds.",
    "Sin confirmar: la fuerza en los arriostres sigue ⟦D3.2.1⟧, que es para correas sin cubierta que las sujete.",
)
_ADDS_UP = Text(
    "The force in bridging is from one purlin, and adds up along a row of purlins that face one way.",
    "La fuerza en el arriostre es de una correa, y se acumula en una fila de correas con igual orientación.",
)
_TO_ANCHORS = Text(
    "The sheeting takes the load down the slope to its anchors, so these reactions leave it out.",
    "La cubierta lleva a sus anclajes la carga según la pendiente, así que estas reacciones no la incluyen.",
)
_RODS_APART = Text(
    "The sag rods take the rest of the load down the slope to the ridge: see CFS_ROOF_FORCES.",
    "Los tensores llevan a la cumbrera el resto de la carga según la pendiente: vea CFS_ROOF_FORCES.",
)
_COEFFICIENT = Symbol(Dimension.RATIO, "Coefficient of the anchorage", "Coeficiente del anclaje")
_PI = Symbol(Dimension.FORCE, "From one purlin, positive up the slope", "De una correa, positiva hacia la cumbrera")
_KREQ = Symbol(Dimension.LINE_LOAD, "Stiffness required", "Rigidez requerida")
_KTOTAL = Symbol(Dimension.LINE_LOAD, "Least stiffness at a purlin", "Menor rigidez en una correa")
_ARGUMENTS = [LINE_SECTION, *ARGUMENTS]


def _loaded(roof: Roof) -> Working:
    """With the faults of the roof's check, and the rows of its loads."""
    work, checked = Working({}), roof.ratio
    loads = checked.steps[: next(at for at, step in enumerate(checked.steps) if step.key in ("!", "ratio"))]
    work.include(Result(checked.value, checked.dimension, loads, checked.faults))
    return work


@declare(
    "CFS_ROOF_REACTIONS",
    Text(
        "A row for each support of a roof's purlin line: x; the reaction normal to the roof under D, Lr, W_up and "
        "W_down; its factored greatest and least; and the factored one down the slope.",
        "Una fila por apoyo de una correa de techo: x; la reacción normal al techo bajo D, Lr, W_succión y "
        "W_presión; su "
        "máxima y mínima mayoradas; y la mayorada según la pendiente.",
    ),
    CATEGORY,
    _ARGUMENTS,
    None,
    spills=True,
    **ONE_LINE,
)
def reactions(*given: Any) -> Spill:
    roof = quiet_roof(given)
    work, purlin, envelope = _loaded(roof), roof.purlin, roof.envelope
    alone = (roof.demand(Factors(**{load: 1.0})) for load in ("D", "Lr", "W_up", "W_down"))
    each = envelope.stacked([LoadCase(Text("", ""), one._replace(movable=0.0, movable_y=0.0)) for one in alone])
    unfactored, factored = forces.reactions(purlin, each), forces.reactions(purlin, envelope.assessed.demand)
    larger = np.where(abs(unfactored.least) > abs(unfactored.greatest), unfactored.least, unfactored.greatest)
    extremes = factored.greatest.max(axis=1), factored.least.min(axis=1), factored.downslope.max(axis=1)
    work.caution(_TO_ANCHORS, bool(roof.slope) and purlin.details.sheeting_takes_slope)
    work.caution(_RODS_APART, bool(roof.slope and purlin.sag_rods) and not purlin.details.sheeting_takes_slope)
    rows = np.column_stack([np.array(forces.supports(purlin.line)), larger, *extremes]) + 0.0
    return Spill.of(work.freeze(0.0, Dimension.RATIO), rows, (Dimension.LENGTH, *[Dimension.FORCE] * 7))


def _anchors(options: Options) -> anchorage.Anchors:
    Ka, Ap, every = options["anchor_stiffness"], options["panel_area"], whole(options, "anchor_every")
    if bool(Ka) != bool(Ap) or (every and not Ka):
        raise invalid(
            "Give anchor_stiffness and panel_area together. anchor_every needs both.",
            "Indique «rigidez_del_anclaje» junto con «área_de_cubierta». «anclaje_cada» requiere ambos.",
        )
    lines, up = whole(options, "purlin_lines") or 1, options["facing"] == "upslope"
    return anchorage.Anchors(options["anchors"], lines, every, up, Ka, Ap or 0.0)


def _largest(found: Iterable[forces.Force]) -> tuple[int, int, float, float] | None:
    """Its place in the list, its load case, its x and its size."""
    sizes = [(abs(np.asarray(value)), x) for x, value in found]
    if not sizes:
        return None
    at = int(np.argmax([size.max() * (1 - 1e-12 * number) for number, (size, _) in enumerate(sizes)]))
    return at, int(sizes[at][0].argmax()), float(sizes[at][1]), float(sizes[at][0].max())


@declare(
    "CFS_ROOF_FORCES",
    Text(
        "The factored forces in a roof's bridging, sag rods, anchors and bolts, in 7 rows: name, clause, combination, "
        "place, force and ratio.",
        "Las fuerzas mayoradas en arriostres, tensores, anclajes y pernos de un techo, en 7 filas: nombre, cláusula, "
        "combinación, lugar, fuerza y relación.",
    ),
    CATEGORY,
    _ARGUMENTS,
    None,
    spills=True,
    **ONE_LINE
    | {
        "clauses": ("D3.2.1", "D3.3", anchorage.CLAUSE, "E3"),
        "options": (*ONE_LINE["options"], *(option.name for option in _OF_ANCHORS)),
        "unconfirmed": (anchorage.UNCONFIRMED, BRIDGING_UNCONFIRMED),
    },
)
def secondary_forces(*given: Any) -> Spill:
    roof, anchors = quiet_roof(given), _anchors(given[-1])
    work, purlin, cases, found = _loaded(roof), roof.purlin, roof.envelope.strength, roof.envelope.assessed
    rows: list[list[object]] = []

    def row(name: Text, clause: str, worst: tuple[int, int, float, float] | None, ratio: object = ABSENT) -> None:
        cited = f"⟦{clause or verbatim(ABSENT)}⟧"
        rows.append([name, cited, *([cases[worst[1]].name, *worst[2:]] if worst else [ABSENT] * 3), ratio])
        if worst:
            work.add(Step(f"F{len(rows)}", Symbol(Dimension.FORCE, *name), worst[3], ANALYSIS, clause))

    row(_BRIDGING, "D3.2.1", _largest(forces.in_bridging(found)))
    work.caution(BRIDGING_UNCONFIRMED, bool(purlin.braces) and purlin.details.sheeted)
    work.caution(_ADDS_UP, bool(purlin.braces))
    rod = _largest(forces.in_sag_rods(found))
    row(_ROD, "", rod)
    row(_TOP_ROD.fill(n=anchors.lines), "", rod and (*rod[:3], anchors.lines * rod[3]))

    lines, clause = forces.at_anchors(found, anchors, float(roof.spacing)), anchorage.CLAUSE
    worst = _largest(forces.Force(one.x, one.PL) for one in lines)
    softest = _largest(forces.Force(one.x, one.Kreq / (one.Ktotal if anchors.Ka else 1.0)) for one in lines)
    assert worst and softest
    for key, value in lines[worst[0]].coefficients._asdict().items():
        work.add(Step(key, _COEFFICIENT, value, TABLE, clause))
    work.add(Step("Pi", _PI, lines[worst[0]].Pi[worst[1]], ANALYSIS, clause))
    row(_ANCHOR.fill(n=anchors.lines), clause, worst)
    row(_STIFFNESS, clause, None)
    work.add(Step("Kreq", _KREQ, lines[softest[0]].Kreq[softest[1]], ANALYSIS, clause))
    if anchors.Ka:
        work.add(Step("Ktotal", _KTOTAL, lines[softest[0]].Ktotal, ANALYSIS, clause))
        rows[-1][2:] = cases[softest[1]].name, softest[2], ABSENT, softest[3]
    work.caution(anchorage.UNCONFIRMED)
    work.caution(_RIGID, not anchors.Ka, clause, K=(softest[3], Dimension.LINE_LOAD))
    work.caution(_ONE_LINE, given[-1]["purlin_lines"] is None)
    work.caution(_OTHER_SHEETING, not purlin.details.screwed, clause)

    for kind in (findings.LAP_BOLTS, findings.CLEAT_BOLTS):
        checked = found.found.worst.get(kind)
        ratio = float(checked.ratio.max()) if checked else ABSENT
        row(kind.name, kind.clause, _largest(forces.on_bolts(found, kind is findings.LAP_BOLTS)), ratio)
    columns = *[Dimension.TEXT] * 3, Dimension.LENGTH, Dimension.FORCE, Dimension.RATIO
    table = np.empty((FORCE_ROWS, len(columns)), dtype=object)
    for at, column in np.ndindex(table.shape):
        table[at, column] = rows[at][column]
    return Spill.of(work.freeze(0.0, Dimension.RATIO), table, columns)


@declare(
    "CFS_ROOF_DIAGRAM",
    Text(
        "The five columns of CFS_LINE_DIAGRAM for a roof's worst gravity case, then five for its worst uplift.",
        "Las cinco columnas de CFS_LINE_DIAGRAM para el peor caso gravitatorio de un techo, y cinco para la succión.",
    ),
    CATEGORY,
    _ARGUMENTS,
    None,
    spills=True,
    **ONE_LINE,
)
def diagram(*given: Any) -> Spill:
    roof = quiet_roof(given)
    work, line, rows = _loaded(roof), roof.purlin.line, np.full((DIAGRAM_ROWS, 10), np.nan)
    result = work.freeze(0.0, Dimension.RATIO)
    if not any(fault.where.any() for fault in result.faults):
        for lifts, (case, _) in roof.envelope.worst_cases().items():
            w = np.array([load.w for load in case.demand.loads(line, [True] * len(line.bays))], float)
            points = [(at, float(P)) for at, P, _ in case.demand.points]
            rows[:, 5 * lifts :][:, :5] = diagram_rows(Envelope(line, w, 0 * w + case.demand.movable, points))
    return Spill.of(result, rows, (Dimension.LENGTH, *[Dimension.FORCE] * 2, *[Dimension.MOMENT] * 2) * 2)
