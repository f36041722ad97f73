"""Functions that we give the engine where its own answers differ from a spreadsheet's. They take and give Values."""

from collections.abc import Callable, Container, Iterator
from functools import partial
from typing import Any

from xlcfs.errors import CellError
from xlcfs.hosts.recalc.addresses import Area, Place
from xlcfs.hosts.recalc.library import answer_of
from xlcfs.hosts.recalc.library.single import SINGLE, added
from xlcfs.hosts.recalc.library.values import cells, text

SKIPPED, AS_TEXT, AS_COMPARED, EACH = "XLCFS_SKIPPED", "XLCFS_TEXT", "XLCFS_COMPARED", "XLCFS_EACH"
ONE_VALUE, RANGED, ADDED, UNLESS_ERROR = "XLCFS_ONE_VALUE", "XLCFS_RANGED", "XLCFS_ADDED", "XLCFS_UNLESS_ERROR"

ERROR = "XLCFS_ERROR"  # an error written in a formula, which the engine would let past IFERROR

# These choose, move or count cells, so an error among them need not be the result. For any other function it is.
PASS_ERRORS = frozenset(
    """IF IFS SWITCH CHOOSE INDEX LET LAMBDA MAP REDUCE SCAN BYROW BYCOL MAKEARRAY SORT SORTBY UNIQUE TRANSPOSE
    HSTACK VSTACK TAKE DROP TOCOL TOROW CHOOSECOLS CHOOSEROWS WRAPROWS WRAPCOLS EXPAND ROW ROWS COLUMN COLUMNS AREAS
    COUNTBLANK XMATCH TYPE ISREF""".split()  # noqa: SIM905
)

# Arguments, by position, where the engine takes an array for a single value and answers wrongly.
NO_ARRAY_AT: dict[str, Container[int]] = {
    **dict.fromkeys(("COUNTIF", "SUMIF", "AVERAGEIF"), (1,)),
    **dict.fromkeys(("SUMIFS", "AVERAGEIFS", "MAXIFS", "MINIFS"), range(2, 255, 2)),
    **dict.fromkeys(("MATCH", "XMATCH", "XLOOKUP", "LOOKUP", "CHOOSE"), (0,)),
    **dict.fromkeys(("VLOOKUP", "HLOOKUP"), (0, 2)),
    "COUNTIFS": range(1, 255, 2),
    "INDEX": (1, 2),
}

# Functions of single values: outside an array formula, a range given to one stands for one of its cells.
ELEMENTWISE = frozenset(SINGLE) | frozenset(
    """ERROR.TYPE ISBLANK ISERR ISERROR ISLOGICAL ISNA ISNONTEXT ISNUMBER ISTEXT NOT POWER TEXT EVEN ODD CHAR SEARCH
    REPT YEAR MONTH DAY WEEKDAY EDATE EOMONTH""".split()  # noqa: SIM905
)

_ERROR_TYPES = {
    CellError.NULL: 1.0,
    CellError.DIV0: 2.0,
    CellError.VALUE: 3.0,
    CellError.REF: 4.0,
    CellError.NAME: 5.0,
    CellError.NUM: 6.0,
    CellError.NA: 7.0,
    CellError.SPILL: 9.0,
    CellError.CALC: 14.0,
}


def element(value: Any, row: int, column: int) -> Any:
    """One value, row or column repeats; past the end of any other array is #N/A."""
    if not isinstance(value, list):
        return value
    row, column = row if len(value) > 1 else 0, column if len(value[0]) > 1 else 0
    return value[row][column] if row < len(value) and column < len(value[0]) else CellError.NA


def spread(answer: Any, area: Area) -> Iterator[tuple[Place, Any]]:
    """What each cell of a formula shows."""
    for place in area.places():
        value = element(answer, place[0] - area.top, place[1] - area.left)
        yield place, 0.0 if value is None else value


def over_arrays(function: Callable[..., Any]) -> Callable[..., Any]:
    def lifted(*arguments: Any) -> Any:
        if list not in map(type, arguments):
            return function(*arguments)
        arrays = [argument for argument in arguments if isinstance(argument, list)]
        height, width = max(map(len, arrays)), max(len(array[0]) for array in arrays)
        return [
            [function(*(element(argument, row, column) for argument in arguments)) for column in range(width)]
            for row in range(height)
        ]

    return lifted


def as_compared(value: Any) -> Any:
    if isinstance(value, str):
        return value.lower()  # the engine ignores case only in ASCII
    return float(f"{value:.15g}") if isinstance(value, float) else value


def _one_value(function: str, value: Any) -> Any:
    if isinstance(value, list) and len(value) * len(value[0]) > 1:
        raise NotImplementedError(f"{function}({{…}})")
    return element(value, 0, 0)


def _unless_error(result: Any, *arguments: Any) -> Any:
    return next((cell for cell in cells(*arguments) if isinstance(cell, CellError)), result)


OF_SINGLE_VALUES: dict[str, tuple[int, Callable[..., Any]]] = {
    ERROR: (1, CellError),
    SKIPPED: (0, lambda: None),
    AS_TEXT: (1, partial(answer_of, text)),
    AS_COMPARED: (1, as_compared),
    "ISERROR": (1, lambda value: isinstance(value, CellError)),
    "ISERR": (1, lambda value: isinstance(value, CellError) and value is not CellError.NA),
    "ISNA": (1, lambda value: value is CellError.NA),
    "ISNUMBER": (1, lambda value: isinstance(value, float)),
    "ISTEXT": (1, lambda value: isinstance(value, str)),
    "ISNONTEXT": (1, lambda value: not isinstance(value, str)),
    "ISLOGICAL": (1, lambda value: isinstance(value, bool)),
    "ISBLANK": (1, lambda value: value is None),
    "ERROR.TYPE": (1, lambda value: _ERROR_TYPES.get(value, CellError.NA)),
    "IFERROR": (2, lambda value, otherwise: otherwise if isinstance(value, CellError) else value),
    "IFNA": (2, lambda value, otherwise: otherwise if value is CellError.NA else value),
}
# Each with its number of arguments.
BUILTINS: dict[str, tuple[int | None, Callable[..., Any]]] = {
    **{name: (count, over_arrays(function)) for name, (count, function) in OF_SINGLE_VALUES.items()},
    **{name: (None, over_arrays(partial(answer_of, function))) for name, function in (SINGLE | {ADDED: added}).items()},
    UNLESS_ERROR: (None, _unless_error),
}
BUILTINS[ONE_VALUE] = (2, _one_value)
