"""The first release, beside which today's is timed."""

import os
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

COMMIT = "492181f"
ROOT = Path(__file__).parents[2]
ROUNDS = int(os.environ.get("ROUNDS", 3))


@contextmanager
def both_trees():
    """The first release's folder, then today's."""
    if hasattr(os, "sched_setaffinity"):  # the cores of a shared machine differ in speed from moment to moment
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    with tempfile.TemporaryDirectory() as first:
        archive = subprocess.run(["git", "archive", COMMIT], cwd=ROOT, capture_output=True, check=True)
        subprocess.run(["tar", "-x", "-C", first], input=archive.stdout, check=True)
        yield Path(first), ROOT


def within(tree):
    """What makes a subprocess run that tree's xlcfs."""
    return {"cwd": tree, "env": os.environ | {"PYTHONPATH": str(tree), "OPENBLAS_NUM_THREADS": "1"}}


def in_turns(measure, sides, rounds=ROUNDS):
    """The pair of times with the middle ratio. Two that are taken in turn meet the machine in much the same state."""
    pairs = sorted(([measure(side) for side in sides] for _ in range(rounds)), key=lambda pair: pair[0] / pair[1])
    return pairs[len(pairs) // 2]
