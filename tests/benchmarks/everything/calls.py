"""A script that either release can run. It lists its examples, then times each call that a line of JSON asks for."""

import itertools
import json
import sys
import time

import numpy as np

import xlcfs
from xlcfs.functions import REGISTRY

_NUDGES = itertools.count(1)


def ways(function):
    """A number that can be varied keeps an answer from being recalled."""
    pairs = enumerate(zip(function.example, function.arguments, strict=False))
    varied = [at for at, (cell, argument) in pairs if cell and type(cell) in (int, float) and argument.broadcasts]
    if function.explains or function.spills:
        return [("cell", None)]
    at = next((at for at in reversed(varied) if works(function.name, function.example, "range", at)), None)
    return [("cell", at), ("working", at), *([] if at is None else [("range", at)])]


def made(name, example, way, at):
    cells = list(example)
    if at is not None:
        cells[at] = cells[at] * (1 + 1e-9 * (next(_NUDGES) + (np.arange(1000) * 1e3 if way == "range" else 0)))
    start = time.perf_counter()
    xlcfs.call(*(["CFS_STEPS"] if way == "working" else []), name, *cells)
    return time.perf_counter() - start


def works(*call):
    try:
        return bool(made(*call))
    except xlcfs.XlcfsError:
        return False


if __name__ == "__main__":
    if sys.argv[1:]:
        print(json.dumps([(f.name, f.example, *way) for f in REGISTRY.values() for way in ways(f)]), flush=True)
    for line in sys.stdin:
        call, times = json.loads(line), []
        while len(times) < 2 or sum(times) < 0.004:
            times.append(made(*call))
        print(min(times), flush=True)
