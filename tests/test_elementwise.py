import itertools

import numpy as np
import pytest

from xlcfs import elementwise

NUMBERS = [0.0, -1.5, 2.0, np.inf, -np.inf, np.nan]
VALUES = [*NUMBERS, *map(np.float64, NUMBERS), 3, np.array(1.0), np.array([1.0, np.nan])]


@pytest.mark.parametrize(
    ("name", "first"),
    [("minimum", ()), ("maximum", ()), *(("where", (one,)) for one in (np.True_, np.False_, np.array([True, False])))],
)
def test_each_is_numpys_own(name, first):
    for pair in itertools.product(VALUES, repeat=2):
        found, expected = getattr(elementwise, name)(*first, *pair), getattr(np, name)(*first, *pair)[()]
        assert type(found) is type(expected)
        np.testing.assert_array_equal(found, expected, strict=True)
