"""CFS_ functions that spill an effective section: its widths, and its outline for a chart."""

from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from xlcfs.codes.aisi_s100 import effective, elements
from xlcfs.codes.aisi_s100.editions import BY_NAME
from xlcfs.codes.nsr98_f6.unconfirmed import UNCONFIRMED
from xlcfs.editions import AS_WRITTEN, Edition
from xlcfs.functions.arguments import Choice
from xlcfs.functions.cold_formed.editions import EDITIONS
from xlcfs.functions.cold_formed.inputs import CATEGORY, HOLE_OPTIONS, settings_from, with_moduli
from xlcfs.functions.cold_formed.open_sections import CZ_SECTION
from xlcfs.functions.cold_formed.pairs import or_pair
from xlcfs.functions.cold_formed.sections import STRESS
from xlcfs.functions.options import Options
from xlcfs.functions.registry import Spill, declare
from xlcfs.results import Result, Stress, Symbol, Working
from xlcfs.sections.cz import CZ
from xlcfs.sections.pair import Pair
from xlcfs.sections.unequal import UnequalCZ
from xlcfs.text import Text
from xlcfs.units import Dimension

_LOAD = Choice(
    "load",
    Text(
        "P for uniform compression, or Mx for bending with the top flange in compression, unless bending=negative.",
        "P para compresión uniforme, o Mx para flexión con el ala superior comprimida, salvo con flexión=negativa.",
    ),
    ("P", "Mx"),
)
_DETAILS = {
    "example": ("C200x6.32", "A572-50", "P"),
    "clauses": ("B2", "B3", "B4"),
    "options": ("E", "stiffeners", "bending", *HOLE_OPTIONS, "hole_rule"),
    "codes": (*EDITIONS, "S100-16", "CDCRD"),
    "unconfirmed": UNCONFIRMED,
    "spills": True,
}
_HEADINGS = (Text("Element", "Elemento"), "w", "w/t", "k", "λ", "b", "b/w")
_COMPARED = ("k 98", "k 07", "b 98", "b 07", "b 98/07")


def _headed(headings: tuple[Text | str, ...], count: int) -> NDArray[np.object_]:
    rows = np.full((1 + count, len(headings)), "–", dtype=object)
    for column, heading in enumerate(headings):
        rows[0, column] = heading
    return rows


def _cited_in(result: Result, edition: Edition) -> Result:
    """For a working that sets two editions side by side: its clauses stay this one's, whichever is asked for."""

    def fixed(keys: str) -> str:
        return ", ".join(AS_WRITTEN + number for number in edition.cite(keys).split(", ") if number)

    steps = tuple(
        step._replace(
            clause=fixed(step.clause), symbol=Symbol(step.symbol.dimension, *edition.text(Text(*step.symbol[1:])))
        )
        for step in result.steps
    )
    faults = tuple(
        f._replace(reason=edition.text(f.reason)) if isinstance(f.reason, Text) else f for f in result.faults
    )
    return replace(result, steps=steps, faults=faults)


def _one(section: CZ | Pair) -> CZ:
    return section.one if isinstance(section, Pair) else section


def _effective(section: CZ | Pair, f: Stress, load: str, options: Options) -> tuple[Result, list[elements.Element]]:
    """Of one C, where two are joined: they are alike."""
    section = _one(section)
    calculate = effective.effective_area if load == "P" else effective.effective_modulus
    settings = settings_from(options.for_explaining)  # the table is read from the steps
    adequacy, over = settings.edition.elements.edge.adequacy, load == "Mx" and settings.sense == "negative"
    upright = section.over if over and isinstance(section, UnequalCZ) else section
    if load == "Mx" and not section.equal:
        result = effective.first_yield_modulus(upright, f, settings, "f")
    else:
        result = calculate(upright, f, settings)
    if load == "P" and not section.equal:  # each flange has the widths that it would have in a pair
        top, bottom = (elements.elements(one, calculate(one, f, settings), False, adequacy) for one in section.halves)
        parts = top[:3] + bottom[3:]
    else:
        parts = elements.elements(upright, result, load == "Mx", adequacy)
    return with_moduli(result, settings), elements.turned_over(parts) if over else parts


@declare(
    "CFS_WIDTHS",
    Text(
        "A table of each element's flat width w, w/t, k, λ, effective width b and b/w.",
        "Una tabla con el ancho plano w, w/t, k, λ, el ancho efectivo b y b/w de cada elemento.",
    ),
    CATEGORY,
    [or_pair(CZ_SECTION), STRESS, _LOAD],
    None,
    **_DETAILS,
)
def widths(section: CZ | Pair, f: Stress, load: str, options: Options) -> Spill:
    result, parts = _effective(section, f, load, options)
    rows = _headed(_HEADINGS, len(parts))
    for row, part in zip(rows[1:], parts, strict=True):
        row[0] = part.name
        if part.flat:
            row[[1, 2, 5, 6]] = part.flat, part.flat / _one(section).t, part.flat - part.gap, 1 - part.gap / part.flat
        if not np.isnan(part.k):
            row[[3, 4]] = part.k, part.slenderness
    size, ratio = Dimension.SIZE, Dimension.RATIO
    return Spill.of(result, rows, (Dimension.TEXT, size, ratio, ratio, ratio, size, ratio))


@declare(
    "CFS_COMPARE_WIDTHS",
    Text(
        "A table of each element's w, its k and b under NSR-98 (98) and S100-07 (07), and the ratio of the two b.",
        "Una tabla con w de cada elemento, sus k y b según NSR-98 (98) y S100-07 (07), y la relación entre ambos b.",
    ),
    CATEGORY,
    [or_pair(CZ_SECTION), STRESS, _LOAD],
    None,
    **(_DETAILS | {"options": ("E", "stiffeners", "bending"), "codes": EDITIONS}),
)
def compare_widths(section: CZ | Pair, f: Stress, load: str, options: Options) -> Spill:
    work, by_code = Working({}), []
    later = "NSR-10" if options["code"] == "NSR-10" else "S100-07"
    for code in ("NSR-98", later):
        result, parts = _effective(section, f, load, Options({**options.given, "code": code}))
        work.note(Text("Under {code}", "Según {code}").fill(code=code))
        work.include(_cited_in(result if options.explained else replace(result, steps=()), BY_NAME[code]))
        by_code.append(parts)
    headings: tuple[Text | str, ...] = (*_HEADINGS[:2], *(heading.replace("07", later[-2:]) for heading in _COMPARED))
    rows = _headed(headings, len(by_code[0]))
    for row, old, new in zip(rows[1:], *by_code, strict=True):
        row[0] = old.name
        if old.flat:
            b = np.array([old.flat - old.gap, new.flat - new.gap])
            row[[1, 4, 5, 6]] = old.flat, *b, b[0] / b[1]
        if not np.isnan(old.k):
            row[[2, 3]] = old.k, new.k
    size, ratio = Dimension.SIZE, Dimension.RATIO
    return Spill.of(work.freeze(0.0, ratio), rows, (Dimension.TEXT, size, ratio, ratio, size, size, ratio))


@declare(
    "CFS_OUTLINE",
    Text(
        "60 rows for a chart: x and y of the centre line, then of its ineffective parts. #N/A is a gap.",
        "60 filas para un gráfico: x e y de la línea media, y luego de sus partes no efectivas. #N/A es una "
        "interrupción.",
    ),
    CATEGORY,
    [or_pair(CZ_SECTION), STRESS, _LOAD],
    None,
    **_DETAILS,
)
def outline(section: CZ | Pair, f: Stress, load: str, options: Options) -> Spill:
    result, parts = _effective(section, f, load, options)
    lines = elements.pair_outline(section, parts) if isinstance(section, Pair) else elements.outline(section, parts)
    return Spill.of(result, lines, (Dimension.SIZE,) * 4)
