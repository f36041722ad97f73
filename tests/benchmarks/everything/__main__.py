"""`python -m tests.benchmarks.everything [calls] [commands]`: how many times faster each is than the first release."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
from collections import defaultdict
from functools import partial
from pathlib import Path

from tests.benchmarks.first_release import ROUNDS, both_trees, in_turns, within
from tests.benchmarks.schedules import schedule

PIPES = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}


def _asked(call, timer):
    print(json.dumps(call), file=timer.stdin, flush=True)
    return float(timer.stdout.readline())


def calls(trees):
    script = [sys.executable, Path(__file__).with_name("calls.py")]
    with (
        subprocess.Popen([*script, "list"], **PIPES, **within(trees[0])) as first,
        subprocess.Popen(script, **PIPES, **within(trees[1])) as today,
    ):
        for call in json.loads(first.stdout.readline()):
            yield call[2], call[0], *in_turns(partial(_asked, call), (first, today), 3 * ROUNDS)


def _processor_seconds(arguments, tree):
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    child = subprocess.Popen([sys.executable, "-m", "xlcfs", *arguments], **quiet, **within(tree))
    _, status, usage = os.wait4(child.pid, 0)
    assert os.waitstatus_to_exitcode(status) in (0, 1), arguments
    return usage.ru_utime + usage.ru_stime


def commands(trees):
    with tempfile.TemporaryDirectory() as folder:
        few, many, as_text, data, out = (
            Path(folder, name) for name in ("a.csv", "b.xlsx", "b.csv", "c.json", "d.xlsx")
        )
        schedule(20).to_csv(few, index=False)
        schedule(10_000).to_excel(many, index=False)
        schedule(10_000).to_csv(as_text, index=False)
        data.write_text('{"section": "C200x6.32"}')
        jobs = {
            ("other", "eval"): ["eval", '=CFS_MA("C150x5.47","A572-50",3000)'],
            ("other", "fill"): ["fill", "beam", data, "-o", out],
            ("other", "tables"): ["tables", "-o", out],
            ("other", "tables --live"): ["tables", "--live", "-o", out],
            ("check", "20 members"): ["check", few, "-o", out],
            ("check", "10,000 members"): ["check", many, "-o", out],
            ("check", "10,000 members, as CSV"): ["check", as_text, "-o", out.with_suffix(".csv")],
        }
        for path in sorted((trees[0] / "workbooks").glob("*.xlsx")):
            if not path.stem.endswith("-es"):
                jobs["new", path.stem] = ["new", path.stem, "--force", "-o", out]
                jobs["recalc", path.stem] = ["recalc", path, "-o", out]
        for key, arguments in jobs.items():
            yield *key, *in_turns(partial(_processor_seconds, arguments), trees)


def main(parts):
    found = defaultdict(dict)
    with both_trees() as trees:
        for part in (calls, commands):
            for kind, name, before, now in part(trees) if part.__name__ in parts or not parts else ():
                found[kind][name] = before / now
    print("| Kind | Cases | Median | Least | Slower |\n|---|--:|--:|--:|---|")
    for kind, ratios in found.items():
        slower = ", ".join(f"{name} {ratios[name]:.2f}" for name in sorted(ratios, key=ratios.get) if ratios[name] < 1)
        median, least = statistics.median(ratios.values()), min(ratios.values())
        print(f"| {kind} | {len(ratios)} | {median:.2f} | {least:.2f} | {slower} |")


if __name__ == "__main__":
    main(sys.argv[1:])
