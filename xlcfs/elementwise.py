"""numpy's own minimum, maximum and where, less the cost of making arrays of single values: most of a lone call."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

_SINGLE = frozenset({float, np.float64})
_number: Any = np.float64


def minimum(a: Any, b: Any) -> NDArray[np.float64]:
    single = type(a) in _SINGLE and type(b) in _SINGLE
    found: NDArray[np.float64] = _number(a if a <= b or a != a else b) if single else np.minimum(a, b)
    return found


def maximum(a: Any, b: Any) -> NDArray[np.float64]:
    single = type(a) in _SINGLE and type(b) in _SINGLE
    found: NDArray[np.float64] = _number(a if a >= b or a != a else b) if single else np.maximum(a, b)
    return found


def where(condition: Any, a: Any, b: Any) -> NDArray[np.float64]:
    single = type(condition) is np.bool_ and type(a) in _SINGLE and type(b) in _SINGLE
    found: NDArray[np.float64] = _number(a if condition else b) if single else np.where(condition, a, b)[()]
    return found
