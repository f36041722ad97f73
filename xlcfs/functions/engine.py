"""Runs a cell function over ranges: reads its cells, broadcasts them, and keeps each failure to its own cell."""

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any

import numpy as np

from xlcfs.editions import NO_EDITION
from xlcfs.errors import CellError, XlcfsError, invalid
from xlcfs.functions.arguments import Cases, Reading, Refusal
from xlcfs.functions.cells import Grid, as_grid, is_skipped
from xlcfs.functions.doubts import doubts
from xlcfs.functions.options import Options, read_options
from xlcfs.functions.outcome import Block, Index, Outcome, view
from xlcfs.functions.registry import Function, Spill, lookup
from xlcfs.functions.twins import naming_the_twin
from xlcfs.results import Fault, Result, Step, caution, everywhere, holds
from xlcfs.text import Text, in_language
from xlcfs.units import Dimension

MOST_CELLS = 5_000_000  # in one result
_BLOCK = 4096  # cells worked at once, which stay in the processor's cache
np.empty(2**20)  # once it has freed a block this large, glibc keeps smaller ones instead of handing each back

_CORNER = (slice(0, 1), slice(0, 1))  # of a table, which holds the cautions of the whole

_NO_NUMBER = XlcfsError(
    CellError.NUM, Text("These inputs give no finite result.", "Estos datos no dan un resultado finito.")
)


def evaluate(name: str, cells: Sequence[object], with_steps: bool = False, with_cautions: bool = False) -> Outcome:
    """Run a function on its formula's arguments. Raises XlcfsError only where the call fails as a whole."""
    function = lookup(name)
    if function.explains:
        return function.compute(*cells)
    count = len(function.arguments)
    options = read_options(cells[count] if len(cells) > count else None)
    edition = NO_EDITION
    try:
        if not all(_left_out(extra) for extra in cells[count + 1 :]):
            raise invalid(
                "{name} takes at most {count} arguments.",
                "{name} admite hasta {count} argumentos.",
                name=function.name,
                count=count + 1,
            )
        edition = function.edition(options)
        grids = [as_grid(cell) for cell in (*cells[:count], *[None] * (count - len(cells)))]
        with np.errstate(all="ignore"):
            return run(function, grids, options.for_explaining if with_steps or with_cautions else options, with_steps)
    except XlcfsError as error:
        raise XlcfsError(error.error, edition.text(error.reason), options.lang) from None


def _left_out(cell: object) -> bool:
    grid = as_grid(cell)
    return grid.size == 1 and is_skipped(grid.item())


def run(function: Function, grids: list[Grid], options: Options, with_steps: bool) -> Outcome:
    """For a caller that has read the options, and silenced floating-point warnings."""
    arguments = function.arguments
    unspread = [i for i, argument in enumerate(arguments) if argument.takes_whole(grids[i])]
    shape = _broadcast_shape([grid for i, grid in enumerate(grids) if i not in unspread])
    if (function.spills or with_steps) and math.prod(shape) != 1:
        raise invalid(
            "A table is made for one case: give single cells, not ranges.",
            "Una tabla se hace para un solo caso: indique celdas, no rangos.",
        )
    whole = {i: arguments[i].read(grids[i], options) for i in unspread}
    outcome = Outcome.of(np.empty(shape, object if function.returns is Dimension.TEXT else float), options.lang)
    outcome.values.fill(no_value := None if function.returns is Dimension.TEXT else np.nan)
    outcome.edition = function.edition(options)
    for block in _blocks(shape) if shape else [()]:
        parts = [grid if i in whole else _part(grid, block) for i, grid in enumerate(grids)]
        readings = [whole.get(i) or argument.recall(parts[i], options) for i, argument in enumerate(arguments)]
        for argument, part, reading in zip(arguments, parts, readings, strict=True):
            for refusal in reading.refusals:
                of_section = argument.name == "section" and argument.broadcasts
                outcome.refuse(naming_the_twin(refusal, function.name, part) if of_section else refusal, block)
        if outcome.refusals and outcome.refusal[block].all():
            continue
        for values, within in _by_case(readings):
            result: Result = function.compute(*values, options)
            for fault in result.faults:
                outcome.refuse(refusal_of(fault, options), block, within)
            if options.explained:
                given = _cautions_of_inputs(function, parts, values, options) + doubts(
                    function, values, result, options
                )
                outcome.take_cautions([*given, *result.steps], block, within, options.units)
            if with_steps:
                for argument, part, value in zip(arguments, parts, values, strict=True):
                    outcome.steps += argument.steps(part.flat[0], value)
                outcome.steps += [*given, *result.steps]
            if isinstance(result, Spill):
                return _spilled(result, outcome, options)
            _store(result, outcome, block, within, options)
    if outcome.refusals:
        outcome.values[outcome.failed] = no_value
    return outcome


def _cautions_of_inputs(function: Function, parts: list[Grid], values: list[Any], options: Options) -> list[Step]:
    inputs = zip(function.arguments, parts, values, strict=True)
    found = [step for argument, part, value in inputs for step in argument.cautions(part, value, options)]
    of_edition = function.edition(options).caution
    return [*found, caution(of_edition)] if of_edition else found


def _broadcast_shape(grids: Sequence[Grid]) -> Index:
    shapes = {grid.shape for grid in grids if grid.ndim}
    if not shapes:
        return ()
    try:
        shape = np.broadcast_shapes(*shapes)
    except ValueError:
        raise invalid(
            "Ranges of {shapes} cells do not fit together. Give equal sizes, or a column against a row.",
            "Los rangos de {shapes} celdas no son compatibles. Use tamaños iguales, o una columna contra una fila.",
            shapes=", ".join(sorted("×".join(map(str, shape)) for shape in shapes)),
        ) from None
    if math.prod(shape) > MOST_CELLS:
        raise invalid(
            "The result would have {cells} cells; the most is {most}.",
            "El resultado tendría {cells} celdas; el máximo es {most}.",
            cells=math.prod(shape),
            most=MOST_CELLS,
        )
    return shape


def _blocks(shape: Index) -> Iterator[Block]:
    room, cuts = _BLOCK, []
    for size in reversed(shape):
        width = max(min(size, room), 1)
        cuts.append([slice(start, start + width) for start in range(0, size, width)])
        room //= width
    return product(*reversed(cuts))


def _part(grid: Grid, block: Block) -> Grid:
    if grid.size == 1:
        return grid.reshape(()) if grid.ndim else grid  # numpy is quickest on a lone value with no axes
    cuts = block[len(block) - grid.ndim :]
    return grid[tuple(cut if size > 1 else slice(None) for cut, size in zip(cuts, grid.shape, strict=True))]


def _by_case(readings: Sequence[Reading]) -> Iterator[tuple[list[Any], Any]]:
    """The values for each combination of cases in a block, and the cells that ask for it."""
    values = [reading.value for reading in readings]
    split = {i: value.cases for i, value in enumerate(values) if isinstance(value, Cases)}
    if not split:
        yield values, True
        return
    for cases in product(*split.values()):
        within: Any = True
        for i, (value, where) in zip(split, cases, strict=True):
            values[i], within = value, within & where
        if holds(within):
            yield values, within


def refusal_of(fault: Fault, options: Options) -> Refusal:
    def error(pick: Any) -> XlcfsError:
        shown = {key: options.units.show(pick(value), dim) for key, (value, dim) in fault.quantities.items()}
        reason = fault.reason if isinstance(fault.reason, Text) else pick(fault.reason)
        return XlcfsError(fault.error, reason.fill(**shown) if shown else reason)

    return Refusal(fault.where, error, fault.error)


def _store(result: Result, outcome: Outcome, block: Block, within: Any, options: Options) -> None:
    value = result.value
    if result.dimension is not Dimension.TEXT:
        value = value[()] / options.units[result.dimension].factor
        finite = np.isfinite(value)
        if not everywhere(finite):
            outcome.refuse(Refusal(~finite, lambda _: _NO_NUMBER), block, within)
    _put(view(outcome.values, block), value, within)
    if result.limit_states:
        _put(view(outcome.governing, block), result.governing + len(outcome.limit_states), within)
        outcome.limit_states += result.limit_states


def _put(cells: Grid, value: Any, within: Any) -> None:
    if within is True:
        cells[...] = value  # a mask costs ten times as much
    else:
        np.copyto(cells, value, where=within)


def _spilled(table: Spill, single: Outcome, options: Options) -> Outcome:
    if single.refusals:
        return single
    cells = np.empty(table.value.shape, dtype=object if Dimension.TEXT in table.columns else float)
    for column, dimension in enumerate(table.columns):
        values = table.value[:, column]
        factor = options.units[dimension].factor
        cells[:, column] = [
            single.edition.worded(str(in_language(v, options.lang)), options.lang)
            if isinstance(v, str | Text)
            else float(v) / factor
            for v in values
        ]
    outcome = Outcome.of(cells, options.lang)
    outcome.steps, outcome.edition = single.steps, single.edition
    outcome.cautioned = [(step, _CORNER, units) for step, _, units in single.cautioned]
    return outcome
