"""`python -m tests.benchmarks.waits [WORD...]`: each case whose name has a word, beside the first release."""

import os
import pkgutil
import subprocess
import sys
import tempfile
from importlib import import_module
from pathlib import Path

FIRST_RELEASE = "492181f"
ROUNDS = int(os.environ.get("ROUNDS", 3))  # the best counts, since a busy machine only adds time
HERE = Path(__file__).parent
ROOT = HERE.parents[2]
_RUN = "import runpy, sys; print(runpy.run_path(sys.argv[1])['CASES'][sys.argv[2]][1]())"


def seconds(tree, module, name):
    """In a process of its own, so that no case finds another's caches warm."""
    command = [sys.executable, "-c", _RUN, HERE / f"{module}.py", name]
    environment = os.environ | {"PYTHONPATH": str(tree), "OPENBLAS_NUM_THREADS": "1"}
    done = subprocess.run(command, cwd=tree, env=environment, stdout=subprocess.PIPE, text=True, check=True)
    return float(done.stdout.split()[-1])


def main(words):
    with tempfile.TemporaryDirectory() as first:
        archive = subprocess.run(["git", "archive", FIRST_RELEASE], cwd=ROOT, capture_output=True, check=True)
        subprocess.run(["tar", "-x", "-C", first], input=archive.stdout, check=True)
        print("| Case | First release, s | Now, s | Times faster | Aim |\n|---|--:|--:|--:|--:|")
        for module in (found.name for found in pkgutil.iter_modules([str(HERE)]) if found.name != "__main__"):
            for name, (aim, _) in import_module(f"{__package__}.{module}").CASES.items():
                if not words or any(word in name for word in words):
                    turns = [[seconds(tree, module, name) for tree in (first, ROOT)] for _ in range(ROUNDS)]
                    before, now = map(min, zip(*turns, strict=True))
                    print(f"| {name} | {before:.3g} | {now:.3g} | {before / now:.1f} | {aim} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
