"""`python -m tests.benchmarks.waits [WORD...]`: each case whose name has a word, beside the first release."""

import pkgutil
import subprocess
import sys
from functools import partial
from importlib import import_module
from pathlib import Path

from tests.benchmarks.first_release import both_trees, in_turns, within

HERE = Path(__file__).parent
_RUN = "import runpy, sys; print(runpy.run_path(sys.argv[1])['CASES'][sys.argv[2]][1]())"


def seconds(module, name, tree):
    """In a process of its own, so that no case finds another's caches warm."""
    command = [sys.executable, "-c", _RUN, HERE / f"{module}.py", name]
    done = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True, **within(tree))
    return float(done.stdout.split()[-1])


def main(words):
    with both_trees() as trees:
        print("| Case | First release, s | Now, s | Times faster | Aim |\n|---|--:|--:|--:|--:|")
        for module in (found.name for found in pkgutil.iter_modules([str(HERE)]) if found.name != "__main__"):
            for name, (aim, _) in import_module(f"{__package__}.{module}").CASES.items():
                if not words or any(word in name for word in words):
                    before, now = in_turns(partial(seconds, module, name), trees)
                    print(f"| {name} | {before:.3g} | {now:.3g} | {before / now:.1f} | {aim} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
