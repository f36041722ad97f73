"""CFS_ functions for the elastic analysis of a continuous line, with laps and overhangs."""

import numpy as np

from xlcfs.analysis.continuous_beam import Envelope, Extreme, Line, is_off
from xlcfs.codes.aisi_s100.editions import S100_07
from xlcfs.design.purlin.layout import describe_line
from xlcfs.design.purlin.symbols import GLOSSARY, MOST_SPANS
from xlcfs.equations.marks import ANALYSIS
from xlcfs.errors import CellError, invalid
from xlcfs.functions.arguments import Number
from xlcfs.functions.bounds import Bounds, signed
from xlcfs.functions.cold_formed.line_inputs import POINTS, UNIFORM, Uniform
from xlcfs.functions.cold_formed.line_lists import MOST_POINTS, Points, listed
from xlcfs.functions.cold_formed.purlin_inputs import (
    CATEGORY,
    LAP,
    LINE_OPTIONS,
    OFF_LINE,
    SPANS,
    Count,
    overhangs_from,
    refuse_off_line,
    spans_from,
)
from xlcfs.functions.options import Options
from xlcfs.functions.registry import Spill, declare
from xlcfs.results import Array, Length, Result, Step, Symbol, Values, Working
from xlcfs.text import Text
from xlcfs.units import Dimension

DIAGRAM_ROWS = 201  # room for the jumps and peaks of the most spans and point loads

_GLOSSARY = {
    **GLOSSARY,
    "pattern": Symbol(
        Dimension.RATIO, "Share of a positive w that may be absent", "Fracción de una w positiva que puede faltar"
    ),
    "I": Symbol(Dimension.INERTIA, "Moment of inertia of one section", "Momento de inercia de un perfil"),
    "M": Symbol(Dimension.MOMENT, "Moment at x, sagging positive", "Momento en x, positivo con tracción abajo"),
    "V": Symbol(Dimension.FORCE, "Shear at x, on its larger side", "Cortante en x, en su lado mayor"),
    "R": Symbol(Dimension.FORCE, "Reaction, positive upward", "Reacción, positiva hacia arriba"),
    "δ": Symbol(Dimension.SIZE, "Deflection at x, positive downward", "Deflexión en x, positiva hacia abajo"),
}
_NUMBERED = {
    "w": (Dimension.LINE_LOAD, Text("Uniform load on span {n}", "Carga uniforme en el vano {n}")),
    "wo": (Dimension.LINE_LOAD, Text("Uniform load on overhang Lo{n}", "Carga uniforme en el voladizo Lo{n}")),
    "I": (Dimension.INERTIA, Text("Moment of inertia of span {n}", "Momento de inercia del vano {n}")),
    "a": (Dimension.LENGTH, Text("Place of point load {n}", "Lugar de la carga puntual {n}")),
    "P": (Dimension.FORCE, Text("Point load {n}", "Carga puntual {n}")),
    "M": (Dimension.MOMENT, Text("Moment at support {n}", "Momento en el apoyo {n}")),
    "R": (Dimension.FORCE, Text("Reaction at support {n}", "Reacción en el apoyo {n}")),
}
_MODEL = Text(
    "Elastic line on rigid supports, as stiff as both sections along a lap. Loads are positive downward.",
    "Línea elástica sobre apoyos rígidos, con rigideces sumadas en los traslapos. Cargas positivas hacia abajo.",
)
_GOVERNING = Text(
    "What follows is for the arrangement of the load that governs.",
    "Lo que sigue es para la disposición de la carga que controla.",
)
_WHOLE_LOAD = Text(
    "What follows is for the whole load. The table covers every arrangement.",
    "Lo que sigue es para la carga completa. La tabla cubre todas las disposiciones.",
)
_NO_SUPPORT = Text(
    "support = {support}, but the supports are numbered from 1 to {count}.",
    "«apoyo» = {support}, pero los apoyos se numeran de 1 a {count}.",
)

_LINE = [SPANS, LAP, UNIFORM]
_X = Number(
    "x",
    Text(
        "Distance from the left end of the line, which is the tip if it has an overhang there.",
        "Distancia desde el extremo izquierdo de la línea, que es la punta si allí hay voladizo.",
    ),
    signed(Dimension.LENGTH),
)
_I = Number(
    "I",
    Text(
        "Moment of inertia of one section; with inertias, that of the first span.",
        "Momento de inercia de un perfil; con «inercias», el del primer vano.",
    ),
    Bounds(Dimension.INERTIA, most=1e11),
)
_SUPPORT = Count(
    "support",
    Text("Number of the support, from 1 at the left.", "Número del apoyo, desde 1 a la izquierda."),
    Bounds(Dimension.RATIO, 1, MOST_SPANS + 1),
)
_OPTIONS = (*LINE_OPTIONS, "pattern", "inertias")
_EXAMPLE = ([6000, 6000, 6000], 600, 2.5)


class _Analysis:
    """A loaded line and its working."""

    def __init__(self, spans: Array, lap: Length, w: Uniform, points: Points, options: Options) -> None:
        lengths, overhangs = spans_from(spans, options), overhangs_from(options)
        self.line = line = Line.of(lengths, lap, overhangs)
        self.work = work = Working(_GLOSSARY)
        work.note(_MODEL)
        describe_line(work, lengths, lap, overhangs)
        if inertias := listed(options, "inertias"):
            if len(inertias) != len(lengths):
                raise invalid("inertias must list one for each span.", "«inercias» debe traer una por vano.")
            self.line = line = line.with_inertias(inertias)
            for number, inertia in enumerate(inertias, 1):
                self._numbered("I", number, inertia)
        points = [*points, *listed(options, "points")]
        if len(points) > MOST_POINTS:
            raise invalid(
                "A line takes at most {n} point loads.", "Una línea admite hasta {n} cargas puntuales.", n=MOST_POINTS
            )
        refuse_off_line("points", points, line, options)
        for number, (at, force) in enumerate(points, 1):
            self._numbered("a", number, at)
            self._numbered("P", number, force)
        loads, share = w.by_bay(line), options.get("pattern", 0.0)
        movable = share * np.maximum(loads, 0.0)
        self._moves, self._explained = bool(movable.any()), options.explained
        work.step("pattern", share, when=self._moves)
        self.envelope = Envelope(line, loads, movable, points)

    def _numbered(self, symbol: str, number: int, value: Values, mark: str = "") -> None:
        dimension, meaning = _NUMBERED[symbol]
        self.work.add(Step(f"{symbol}{number}", Symbol(dimension, *meaning.fill(n=number)), value, mark, ""))

    def describe(self, w: Array, which: Text = _GOVERNING) -> None:
        """Record one arrangement of the load, with its support moments and reactions."""
        if not self._explained:
            return
        self.work.note(which, when=self._moves)
        spans, (diagrams, reactions) = self.line.span_indices, self.envelope.solved(w)
        for index, diagram in enumerate(diagrams):
            name = ("w", index - spans.start + 1) if index in spans else ("wo", 2 if index else 1)
            self._numbered(*name, diagram.load.w)
        moments = [*(diagram.M0 for diagram in diagrams[spans.start :]), 0.0]
        for number, moment in enumerate(moments[: len(reactions)], 1):
            self._numbered("M", number, moment, ANALYSIS)
        for number, reaction in enumerate(reactions, 1):
            self._numbered("R", number, reaction, ANALYSIS)

    def at(self, x: Length, found: Extreme) -> Array:
        """Record what was found at x, and refuse an x that is off the line."""
        places = {"x": (x, Dimension.LENGTH), "length": (self.line.length, Dimension.LENGTH)}
        reason = OFF_LINE.fill(name="x", x="{x}", length="{length}")
        self.work.refuse(is_off(self.line, x), reason, CellError.VALUE, **places)
        self.describe(found.w)
        self.work.step("x#line", x)
        return found.value


@declare(
    "CFS_LINE_MOMENT",
    Text(
        "The moment at x along a continuous line, sagging positive.",
        "El momento en x a lo largo de una línea continua, positivo con tracción abajo.",
    ),
    CATEGORY,
    [*_LINE, _X, POINTS],
    Dimension.MOMENT,
    example=(*_EXAMPLE, 2400),
    options=_OPTIONS,
)
def moment(spans: Array, lap: Length, w: Uniform, x: Length, points: Points, options: Options) -> Result:
    line = _Analysis(spans, lap, w, points, options)
    return line.work.result("M", line.at(x, line.envelope.moment(x).largest), ANALYSIS)


@declare(
    "CFS_LINE_SHEAR",
    Text(
        "The shear at x along a continuous line. At a support or a point load, that of the larger side.",
        "El cortante en x a lo largo de una línea continua. En un apoyo o una carga puntual, el del lado mayor.",
    ),
    CATEGORY,
    [*_LINE, _X, POINTS],
    Dimension.FORCE,
    example=(*_EXAMPLE, 6000),
    options=_OPTIONS,
)
def shear(spans: Array, lap: Length, w: Uniform, x: Length, points: Points, options: Options) -> Result:
    line = _Analysis(spans, lap, w, points, options)
    left, right = (line.envelope.shear(x, before).largest for before in (True, False))
    return line.work.result("V", line.at(x, left.or_larger(right)), ANALYSIS)


@declare(
    "CFS_LINE_DEFLECTION",
    Text(
        "The deflection at x along a continuous line, positive downward, in the unit of section sizes.",
        "La deflexión en x a lo largo de una línea continua, positiva hacia abajo, en la unidad de la sección.",
    ),
    CATEGORY,
    [*_LINE, _X, _I, POINTS],
    Dimension.SIZE,
    example=(*_EXAMPLE, 2400, 5e6),
    options=(*_OPTIONS, "E"),
)
def deflection(spans: Array, lap: Length, w: Uniform, x: Length, I: Array, points: Points, options: Options) -> Result:
    line = _Analysis(spans, lap, w, points, options)
    times_EI = line.at(x, line.envelope.deflection(x).largest)
    E = line.work.step("E", options.get("E", S100_07.E))
    return line.work.result("δ", times_EI / (E * line.work.step("I", I)), ANALYSIS)


@declare(
    "CFS_LINE_REACTION",
    Text(
        "The reaction at one support of a continuous line, positive upward.",
        "La reacción en un apoyo de una línea continua, positiva hacia arriba.",
    ),
    CATEGORY,
    [*_LINE, _SUPPORT, POINTS],
    Dimension.FORCE,
    example=(*_EXAMPLE, 2),
    options=_OPTIONS,
)
def reaction(spans: Array, lap: Length, w: Uniform, support: int, points: Points, options: Options) -> Result:
    line = _Analysis(spans, lap, w, points, options)
    count = len(line.line.span_indices) + 1
    line.work.refuse(support > count, _NO_SUPPORT.fill(support=support, count=count), CellError.VALUE)
    found = line.envelope.reaction(min(support, count) - 1).largest
    line.describe(found.w)
    return line.work.result("R", found.value, f"R{support}")


@declare(
    "CFS_LINE_DIAGRAM",
    Text(
        "The diagrams of a continuous line, in {rows} rows: x, greatest V, least V, greatest M and least M.",
        "Los diagramas de una línea continua, en {rows} filas: x, V máximo, V mínimo, M máximo y M mínimo.",
    ).fill(rows=DIAGRAM_ROWS),
    CATEGORY,
    [*_LINE, POINTS],
    None,
    example=_EXAMPLE,
    options=_OPTIONS,
    spills=True,
)
def diagram(spans: Array, lap: Length, w: Uniform, points: Points, options: Options) -> Spill:
    line = _Analysis(spans, lap, w, points, options)
    envelope = line.envelope
    line.describe(envelope.w, _WHOLE_LOAD)
    columns = (Dimension.LENGTH, Dimension.FORCE, Dimension.FORCE, Dimension.MOMENT, Dimension.MOMENT)
    return Spill.of(line.work.freeze(0.0, Dimension.RATIO), diagram_rows(envelope), columns)


def diagram_rows(envelope: Envelope) -> Array:
    x, before = envelope.stations(DIAGRAM_ROWS)
    sides = zip(envelope.shear(x, before=True), envelope.shear(x), strict=True)
    shears = [np.where(before, left.value, right.value) for left, right in sides]
    return np.column_stack([x, *shears, *(extreme.value for extreme in envelope.moment(x))])
