"""Processor time and peak memory of each command, on Linux and under a cap on memory.

`python -m tests.benchmarks.growth [WORD...]` runs each job at a usual size and at ten times it, and with `limits` as
the first word, at its stated limit. The words choose among the jobs by name.
"""

import os
import re
import resource
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import numpy as np
import xlsxwriter

from tests.benchmarks.waits.schedules import write_schedule

CAP_GB = 4
RECALC_CAP_GB = 10  # it holds the whole workbook
FORMULAS = {
    "cells": '=CFS_MA("C200x6.32",345,A{0})',
    "wrapped": '=IFERROR(IF(0.9*CFS_MA("C200x6.32",345,A{0})>=2E6,"OK","FAILS"),"?")',
}


def sections(count):
    sizes = np.random.default_rng(count).uniform((150, 60, 16, 1.6), (280, 80, 24, 3), (count, 4))
    return [f"{'CZ'[at % 2]}{h:.1f}x{b:.1f}x{d:.0f}x{t:.2f} R3" for at, (h, b, d, t) in enumerate(sizes)]


def members(command, output, *flags, groups=False):
    def job(folder, count):
        write_schedule(source := folder / "members.csv", count, *([sections(count // 10)] if groups else []))
        return command, source, "-o", folder / output, *flags

    return job


def catalogue(output, *flags):
    def job(folder, count):
        rows = (f"S{at},{section[0]},{re.sub('x| R', ',', section[1:])}" for at, section in enumerate(sections(count)))
        (source := folder / "catalogue.csv").write_text("\n".join(["name,shape,depth,flange,lip,t,radius", *rows]))
        return "tables", "--catalog", source, "--steel", "A572-50", "-o", folder / output, *flags

    return job


def filled_down(formula, folder, count):
    with xlsxwriter.Workbook(source := folder / "cells.xlsx", {"constant_memory": True}) as book:
        sheet = book.add_worksheet()
        for row in range(count):
            sheet.write_row(row, 0, [300 + 7700 * row / count, formula.format(row + 1)])
    return "recalc", source, "-o", folder / "out.xlsx"


def many_sheets(folder, count):
    cost(*members("check", "sheets.xlsx", "--sheets")(folder, count))
    return "recalc", folder / "sheets.xlsx", "-o", folder / "out.xlsx"


USUAL = {
    "check, members": (members("check", "out.xlsx"), 2000),
    "check --sheets, members": (members("check", "out.xlsx", "--sheets"), 20),
    "report, members in groups of ten": (members("report", "out.pdf", groups=True), 100),
    "tables, sections": (catalogue("out.xlsx", "--limits", "purlins"), 20),
    "recalc, check sheets": (many_sheets, 4),
    **{f"recalc, {name}": (partial(filled_down, formula), 5000) for name, formula in FORMULAS.items()},
}
LIMITS = {
    "check, members": (members("check", "out.xlsx"), 1_048_575),
    "check --sheets, members": (members("check", "out.xlsx", "--sheets"), 200),
    "tables, sections": (catalogue("out.xlsx", "--limits", "purlins"), 650),
    "recalc, check sheets": (many_sheets, 180),  # 200 MB unpacked
    "recalc, cells": (partial(filled_down, FORMULAS["cells"]), 1_048_576),
}


def cost(*arguments):
    """Seconds, and MB at the peak."""
    gigabytes = RECALC_CAP_GB if arguments[0] == "recalc" else CAP_GB
    cap = partial(resource.setrlimit, resource.RLIMIT_DATA, [gigabytes * 10**9] * 2)
    child = subprocess.Popen([sys.executable, "-m", "xlcfs", *arguments], stdout=subprocess.DEVNULL, preexec_fn=cap)
    _, status, usage = os.wait4(child.pid, 0)
    assert os.waitstatus_to_exitcode(status) in (0, 1), arguments
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main(words):
    jobs, scales, words = (LIMITS, (1,), words[1:]) if words[:1] == ["limits"] else (USUAL, (1, 10), words)
    print("| Job | Size | s | MB |\n|---|--:|--:|--:|")
    for name, (job, count) in jobs.items():
        for scale in scales if not words or any(word in name for word in words) else ():
            with tempfile.TemporaryDirectory() as folder:
                seconds, megabytes = cost(*job(Path(folder), scale * count))
            print(f"| {name} | {scale * count:,} | {seconds:.1f} | {megabytes:.0f} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
