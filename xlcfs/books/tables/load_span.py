"""The loads of purlin lines against their span: CFS_PURLIN_WA and CFS_PURLIN_WD, a whole table at a time."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from xlcfs.books.tables.cautions import sentence
from xlcfs.books.tables.model import Caution, Progress, Value, unwatched
from xlcfs.books.tables.request import Request
from xlcfs.codes.aisi_s100.applicability import OUTSIDE
from xlcfs.codes.aisi_s100.through_fastened import LEAST_LAP, is_short
from xlcfs.design.purlin.findings import exceeds
from xlcfs.errors import invalid
from xlcfs.functions.arguments import Number
from xlcfs.functions.cells import as_grid
from xlcfs.functions.cold_formed.purlin_inputs import SPANS
from xlcfs.functions.engine import run
from xlcfs.functions.options import read_options
from xlcfs.functions.outcome import Index, Outcome
from xlcfs.functions.registry import Function, lookup
from xlcfs.results import Array
from xlcfs.sections.catalogue import RECONSTRUCTED, Entry
from xlcfs.text import Text
from xlcfs.units import Dimension

DIRECTIONS = ("gravity", "uplift")
BRACES = (0, 1, 2, 3)
# Four spans are not the worst: five can carry 10% less. Past eight, a longer line moves the least by under 0.1%.
MANY = (4, 5, 6, 7, 8)
_AT_ONCE = 100  # sections, which bounds the memory and paces the progress
_MARKED = (RECONSTRUCTED, OUTSIDE)  # a sign by the name stands for each of these cautions


class Arrangement(NamedTuple):
    counts: tuple[int, ...]  # of equal spans; a table gives the least load of these
    lapped: bool


ARRANGEMENTS = (
    *(Arrangement(counts, False) for counts in ((1,), (2,), (3,), MANY)),
    *(Arrangement(counts, True) for counts in ((2,), (3,), MANY)),
)


class Load(NamedTuple):
    value: Value
    bays: int  # the number of spans that gives it


class Row(NamedTuple):
    """Lengths in mm, and loads in the units asked for."""

    span: float
    lap: float
    strengths: Sequence[Load]  # for each direction, each number of braces
    deflection: Load
    cautions: tuple[Text, ...]  # of the strengths of its table


SectionTables = dict[Arrangement, list[Row]]


def laps(request: Request, entry: Entry) -> Array:
    """For each span, the length on each side of a support."""
    spans, lap = np.array(request.purlins.spans, float), request.purlins.lap
    if lap.share:
        return np.maximum(lap.share * spans, LEAST_LAP * entry.dimensions.depth)
    return np.full_like(spans, lap.length)


def short_lap(request: Request, entry: Entry) -> bool:
    return bool(is_short(laps(request, entry), entry.dimensions.depth).any())


def members(request: Request, arrangement: Arrangement) -> dict[int, Entry]:
    """The sections that can be laid so, by their place in the catalogue."""
    if arrangement.lapped and not any(request.purlins.lap):
        return {}
    any_shape = not arrangement.lapped or request.settings["back_to_back"] == "yes"
    entries = enumerate(request.entries)
    return {at: one for at, one in entries if isinstance(one, Entry) and (any_shape or one.dimensions.is_z)}


def calculate(request: Request, progress: Progress = unwatched) -> list[SectionTables]:
    """One for each section. A line that the functions refuse, for whatever cause, keeps the reason."""
    if given := [name for name in ("points", "axial", "purlin_bolt") if request.settings[name]]:
        raise invalid(
            "The load-span tables take no option {name}: use CFS_PURLIN_WA.",
            "Las tablas de carga y luz no admiten la opción {name}: use CFS_PURLIN_WA.",
            name=given[0],
        )
    found: list[SectionTables] = [{} for _ in request.entries]
    laid = {arrangement: list(members(request, arrangement).items()) for arrangement in ARRANGEMENTS}
    done, work = 0, sum(len(entries) * sum(arrangement.counts) for arrangement, entries in laid.items())
    for arrangement, entries in laid.items():
        for start in range(0, len(entries), _AT_ONCE):
            some = dict(entries[start : start + _AT_ONCE])
            for at, rows in zip(some, _tables(request, arrangement, some), strict=True):
                found[at][arrangement] = rows
            done += len(some) * sum(arrangement.counts)
            progress(done, work)
    return found


def shared_cautions(sections: Sequence[SectionTables]) -> list[Text]:
    """Those that every section with any load has in some table."""
    each = [dict.fromkeys(one for rows in tables.values() for one in rows[0].cautions) for tables in sections]
    each = [cautions for cautions in each if cautions]
    return [one for one in each[0] if all(one in cautions for cautions in each)] if each else []


def _tables(request: Request, arrangement: Arrangement, entries: dict[int, Entry]) -> Iterator[list[Row]]:
    spans, factor = request.purlins.spans, request.units[Dimension.LENGTH].factor
    lap = np.array([laps(request, entry) for entry in entries.values()]) * arrangement.lapped
    # The axes are section, span, direction and braces.
    line = (
        np.array([request.sections[at] for at in entries], object).reshape(-1, 1, 1, 1),
        request.steel,
        np.reshape(spans, (-1, 1, 1)) / factor,
        lap[..., None, None] / factor,
    )
    directions = np.array(DIRECTIONS, object).reshape(-1, 1)
    strength = _Least(request, "CFS_PURLIN_WA", (*line, np.array(BRACES, float), directions), arrangement.counts)
    service = _Least(request, "CFS_PURLIN_WD", (*line, request.purlins.deflection), arrangement.counts)
    cases = list(np.ndindex(len(DIRECTIONS), len(BRACES)))
    for i in range(len(entries)):
        cautions = tuple(Text(*[sentence(alike, request)] * 2) for alike in strength.cautions.get(i, {}).values())
        yield [
            Row(
                span,
                float(lap[i, j]),
                [strength.at((i, j, *case)) for case in cases],
                service.at((i, j, 0, 0)),
                cautions,
            )
            for j, span in enumerate(spans)
        ]


@cache
def _over_spans(name: str) -> Function:
    """The cell function, with a range of spans read as that many lines in place of one, and no costly caution."""
    function = lookup(name)
    at, span = function.arguments.index(SPANS), Number(SPANS.name, SPANS.help, SPANS.bounds)
    return replace(
        function,
        arguments=(*function.arguments[:at], span, *function.arguments[at + 1 :]),
        compute=lambda *values: function.compute(
            *values[:at], [values[at]], *values[at + 1 : -1], values[-1].for_values
        ),
    )


class _Least:
    """A function's least value over some numbers of spans. A refusal of any of them stands."""

    def __init__(self, request: Request, name: str, cells: Sequence[object], counts: Sequence[int]) -> None:
        grids = [as_grid(cell) for cell in cells]
        self._counts, units, spacing = counts, request.units, request.purlins.spacing
        self._scale = (
            units[Dimension.LINE_LOAD].factor / (spacing * units[Dimension.PRESSURE].factor) if spacing else 1.0
        )
        self._outcomes: list[Outcome] = []
        with np.errstate(all="ignore"):
            for count in counts:
                options = read_options({**request.options, "bays": str(count)})
                self._outcomes.append(run(_over_spans(name), grids, options.for_explaining, False))
        least = self._outcomes[0].values
        self._which = np.zeros(least.shape, np.intp)
        for number, outcome in enumerate(self._outcomes[1:], 1):
            lower = (exceeds(least, outcome.values) | outcome.failed) & ~np.isnan(least)
            least, self._which = np.where(lower, outcome.values, least), np.where(lower, number, self._which)

    @cached_property
    def cautions(self) -> dict[int, dict[Text, list[Caution]]]:
        """By section, those of any load that is not refused, each with the least and greatest of its quantities."""
        found: dict[int, dict[Text, list[Caution]]] = {}
        for outcome in self._outcomes:
            for step, block, _ in outcome.cautioned:
                text = Text(step.symbol.en, step.symbol.es)
                applies = np.logical_and(step.when, outcome.refusal[block] == 0) & (text not in _MARKED)
                for row in np.flatnonzero(applies.any(axis=(1, 2, 3))).tolist():
                    alike = found.setdefault(row + (block[0].start or 0), {}).setdefault(text, [])
                    for pick in (np.min, np.max):
                        quantities = {
                            key: (float(pick(np.broadcast_to(value, applies.shape)[row][applies[row]])), dimension)
                            for key, (value, dimension) in (step.caution or {}).items()
                        }
                        alike.append(Caution(text, quantities))
        return found

    def at(self, index: Index) -> Load:
        which = self._which[index]
        outcome, bays = self._outcomes[which], self._counts[which]
        if outcome.refusal[index]:
            return Load(Value(None, refusal=outcome.error(index).reason), bays)
        return Load(Value(self._scale * float(outcome.values[index]), outcome.limit_state(index)), bays)
