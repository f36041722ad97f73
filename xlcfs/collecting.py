"""Python's collector of cycles goes through a large workbook again and again as it grows, for a fifth of the time."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_OBJECTS = 200_000  # made between collections; the usual is 700


@contextmanager
def seldom_collecting() -> Iterator[None]:
    first, *rest = before = gc.get_threshold()
    gc.set_threshold(first and max(first, _OBJECTS), *rest)  # 0 turns it off
    try:
        yield
    finally:
        gc.set_threshold(*before)
