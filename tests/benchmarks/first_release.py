"""The first release, beside which today's is timed."""

import os
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

COMMIT = "492181f"
ROOT = Path(__file__).parents[2]
ROUNDS = int(os.environ.get("ROUNDS", 3))  # the best counts, since a busy machine only adds time


@contextmanager
def both_trees():
    """The first release's folder, then today's."""
    with tempfile.TemporaryDirectory() as first:
        archive = subprocess.run(["git", "archive", COMMIT], cwd=ROOT, capture_output=True, check=True)
        subprocess.run(["tar", "-x", "-C", first], input=archive.stdout, check=True)
        yield Path(first), ROOT


def within(tree):
    """What makes a subprocess run that tree's xlcfs."""
    return {"cwd": tree, "env": os.environ | {"PYTHONPATH": str(tree), "OPENBLAS_NUM_THREADS": "1"}}


def best_in_turns(measure, sides, rounds=ROUNDS):
    return [min(each) for each in zip(*([measure(side) for side in sides] for _ in range(rounds)), strict=True)]
