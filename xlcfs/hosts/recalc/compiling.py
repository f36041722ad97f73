"""A translated formula as a Python function of its slots' areas, which is many times quicker than asking the engine.

Functions are those that the engine is given; only operators, IF and INDEX are written here. Whatever else is met,
on compiling or on running, raises NotImplementedError, so that the engine can be asked instead.
"""

import math
import operator
from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from typing import Any, TypeAlias

from xlcfs.errors import CellError
from xlcfs.functions import REGISTRY
from xlcfs.hosts.recalc.addresses import Area
from xlcfs.hosts.recalc.builtins import (
    AS_COMPARED,
    AS_TEXT,
    BUILTINS,
    EACH,
    OF_SINGLE_VALUES,
    ONE_VALUE,
    RANGED,
    as_compared,
    over_arrays,
)
from xlcfs.hosts.recalc.expressions import Call, Cells, Constant, Node, parsed
from xlcfs.hosts.recalc.library import answer_of
from xlcfs.hosts.recalc.library.values import number, text
from xlcfs.hosts.recalc.ranged import Ranged
from xlcfs.hosts.recalc.references import ADDRESS

Areas: TypeAlias = Sequence[Area]
Compiled: TypeAlias = Callable[[Areas], Any]

_KINDS = {float: 0, str: 1, bool: 2}  # in the order in which they compare
_TESTS = {"=": "eq", "<>": "ne", "<": "lt", ">": "gt", "<=": "le", ">=": "ge"}
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_LOGIC = {"AND": all, "OR": any}
_REMEMBERED = 4096
_MOST_CELLS = 20_000  # of a range that is read whole


def plain(value: Any) -> Any:
    """As it would come back from the engine."""
    kind = type(value)
    if kind is str or kind is bool:
        return value
    if kind is list:
        return [[cell if type(cell) is str else plain(cell) for cell in row] for row in value]
    if isinstance(value, float | int):
        return float(value) if math.isfinite(value) else CellError.NUM
    return value


def _compared(test: Callable[[Any, Any], bool], left: Any, right: Any) -> Any:
    left, right = as_compared(left), as_compared(right)
    if type(left) is not type(right) or type(left) not in _KINDS:
        for side in (left, right):
            if isinstance(side, CellError):
                return side
        if left is None:
            left = 0.0 if right is None else type(right)()
        if right is None:
            right = type(left)()
        if type(left) is not type(right):
            return test(_KINDS[type(left)], _KINDS[type(right)])
    return test(left, right)


def _comparison(test: Callable[[Any, Any], bool], left: Compiled, right: Compiled) -> Compiled:
    lifted = over_arrays(partial(_compared, test))

    def compare(areas: Areas) -> Any:
        first, second = left(areas), right(areas)
        if type(first) is type(second):
            if type(first) is str:
                return test(first.lower(), second.lower())
            # Only numbers that are close can be changed by rounding to 15 digits.
            if type(first) is float and (first == second or abs(first - second) > 1e-13 * abs(first)):
                return test(first, second)
        return lifted(first, second)

    return compare


def _power(base: float, exponent: float) -> float:
    if base <= 0:
        raise NotImplementedError("^")  # the engine knows a spreadsheet's errors here
    return math.pow(base, exponent)


def _arithmetic(operation: Callable[[float, float], float], left: Compiled, right: Compiled) -> Compiled:
    def of_numbers(first: Any, second: Any) -> float:
        if any(type(each) is str and each for each in (first, second)):
            raise NotImplementedError("text")  # which the engine may read as a date
        return operation(number(first), number(second))

    lifted = over_arrays(lambda first, second: plain(answer_of(of_numbers, first, second)))
    never_raises = operation in (operator.add, operator.sub, operator.mul)

    def operate(areas: Areas) -> Any:
        first, second = left(areas), right(areas)
        if never_raises and type(first) is type(second) is float and math.isfinite(found := operation(first, second)):
            return found
        return lifted(first, second)

    return operate


_joined_values = over_arrays(partial(answer_of, lambda first, second: text(first) + text(second)))


def _joining(left: Compiled, right: Compiled) -> Compiled:
    def join(areas: Areas) -> Any:
        first, second = left(areas), right(areas)
        return first + second if type(first) is type(second) is str else _joined_values(first, second)

    return join


def _chosen(test: Any, then: Any, otherwise: Any) -> Any:
    if isinstance(test, str):
        raise NotImplementedError("IF")
    return test if isinstance(test, CellError) else then if test else otherwise


def _if(test: Compiled, then: Compiled, otherwise: Compiled = lambda _: False) -> Compiled:
    def choose(areas: Areas) -> Any:
        found = test(areas)
        if type(found) is list:
            return over_arrays(_chosen)(found, then(areas), otherwise(areas))
        if type(found) is not bool and isinstance(found, CellError | str):
            return _chosen(found, None, None)
        return then(areas) if found else otherwise(areas)

    return choose


def _position(given: list[Any], height: int, width: int) -> tuple[int, int] | CellError:
    """The row and column, from 0, that INDEX picks."""
    if len(given) == 1 and 1 in (height, width):
        given.insert(height > 1, 1.0)
    match given:
        case float(row), float(column) if 1 <= row <= height and 1 <= column <= width:
            return int(row) - 1, int(column) - 1
    if type(first := next((each for each in given if type(each) is not float), None)) is CellError:
        return first
    raise NotImplementedError("INDEX")


def _index(array: Compiled, *positions: Compiled) -> Compiled:
    def pick(areas: Areas) -> Any:
        if type(rows := array(areas)) is not list:
            raise NotImplementedError("INDEX")
        found = _position([position(areas) for position in positions], len(rows), len(rows[0]))
        return found if isinstance(found, CellError) else rows[found[0]][found[1]]

    return pick


def _applied(function: Callable[..., Any], arguments: list[Compiled]) -> Compiled:
    return lambda areas: plain(function(*[argument(areas) for argument in arguments]))


def _of_one_value(function: Callable[[Any], Any], only: Compiled) -> Compiled:
    lifted = over_arrays(function)
    return lambda areas: lifted(value) if type(value := only(areas)) is list else function(value)


def _unwrapped(node: Node, name: str) -> Node:
    """Less a conversion that the operator makes by itself."""
    return node.arguments[0] if isinstance(node, Call) and node.name == name else node


class Compiler:
    """`ours` calls one of our functions, and `of_engine` one of the engine's on single values, each by its name."""

    def __init__(self, ranged: Ranged, ours: Callable[..., Any], of_engine: Callable[..., Any]) -> None:
        self._ranged, self._ours = ranged, ours
        self._of_engine = over_arrays(lru_cache(_REMEMBERED, typed=True)(of_engine))

    def compiled(self, translation: str) -> Compiled:
        return self._compiled(parsed(translation))

    def _compiled(self, node: Node) -> Compiled:
        if isinstance(node, Constant):
            value = node.value
            return lambda _: value
        return self._cells(node) if isinstance(node, Cells) else self._call(*node)

    def _cells(self, cells: Cells) -> Compiled:
        sheet, given = self._ranged.sheets[cells.sheet], cells.area
        get = self._ranged.values[sheet].get
        if cells.single:
            return (lambda areas: get(areas[given][:2])) if isinstance(given, int) else lambda _: get(given[:2])

        def read(areas: Areas) -> Any:
            area = areas[given] if isinstance(given, int) else given
            if area.size > _MOST_CELLS:
                raise NotImplementedError(str(area))  # the engine need not lay out its blanks
            return self._ranged.read(sheet, area)

        return read

    def _call(self, name: str, nodes: list[Node]) -> Compiled:
        if name in _TESTS:
            sides = (self._compiled(_unwrapped(node, AS_COMPARED)) for node in nodes)
            return _comparison(getattr(operator, _TESTS[name]), *sides)
        if name == "&":
            return _joining(*(self._compiled(_unwrapped(node, AS_TEXT)) for node in nodes))
        if name == ADDRESS and isinstance(cells := nodes[0], Cells) and isinstance(slot := cells.area, int):
            sheet = self._ranged.sheets[cells.sheet]
            return lambda areas: (sheet, areas[slot])
        arguments = [self._compiled(node) for node in nodes]
        if name in _ARITHMETIC or name == "^":
            return _arithmetic(_ARITHMETIC.get(name, _power), *arguments)
        if name == "IF" and len(arguments) in (2, 3):
            return _if(*arguments)
        if name == "INDEX" and len(arguments) in (2, 3):
            return self._cell_of(nodes[0], arguments[1:]) if isinstance(nodes[0], Cells) else _index(*arguments)
        if name in BUILTINS and BUILTINS[name][0] in (None, len(arguments)):
            return self._builtin(name, arguments)
        if name in REGISTRY:
            return lambda areas: self._ours(name, *[argument(areas) for argument in arguments])
        if name == RANGED:
            return self._over_ranges(nodes, arguments)
        if name == EACH:
            return _applied(self._of_engine, arguments)
        if name in ("NA", "PI", "TRUE", "FALSE"):
            return _applied(partial(self._of_engine, name), arguments)
        raise NotImplementedError(name)

    def _cell_of(self, cells: Cells, positions: list[Compiled]) -> Compiled:
        """INDEX, without reading the rest of the range."""
        get, given = self._ranged.values[self._ranged.sheets[cells.sheet]].get, cells.area

        def pick(areas: Areas) -> Any:
            top, left, bottom, right = areas[given] if isinstance(given, int) else given
            found = _position([position(areas) for position in positions], bottom - top + 1, right - left + 1)
            return found if isinstance(found, CellError) else get((top + found[0], left + found[1]))

        return pick

    def _builtin(self, name: str, arguments: list[Compiled]) -> Compiled:
        function = BUILTINS[name][1]
        if name == ONE_VALUE:
            caller, given = arguments
            return lambda areas: function(caller(areas), value) if type(value := given(areas)) is list else value
        if name in OF_SINGLE_VALUES and len(arguments) == 1:
            return _of_one_value(OF_SINGLE_VALUES[name][1], arguments[0])
        return _applied(function, arguments)

    def _over_ranges(self, nodes: list[Node], arguments: list[Compiled]) -> Compiled:
        name, kinds = (argument(()) for argument in arguments[:2])
        call, given = partial(self._ranged.call, name, kinds), arguments[2:]
        if (
            name == "MATCH"
            and kinds[:1] == "v"
            and all(isinstance(node, Constant) for node in nodes[3:])
            and ("r" not in kinds)
        ):
            rest = [argument(()) for argument in given[1:]]
            in_constants = over_arrays(lru_cache(256, typed=True)(lambda sought: plain(call(sought, *rest))))
            return lambda areas: in_constants(given[0](areas))
        if name in _LOGIC and given:
            of_truths = _LOGIC[name]

            def logic(areas: Areas) -> Any:
                values = [argument(areas) for argument in given]
                for value in values:
                    if type(value) is not bool:
                        return call(*values)
                return of_truths(values)

            return logic
        return _applied(call, given)
