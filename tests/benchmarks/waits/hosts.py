import runpy
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import openpyxl

from xlcfs.hosts.recalc import recalculated


def filled_down(folder, count, steel=345):
    book, path = openpyxl.Workbook(), Path(folder, "cells.xlsx")
    for row in range(1, count + 1):
        book.active.append([300 + 7700 * row / count, f'=CFS_MA("C200x6.32",{steel},A{row})'])
    book.active["D1"] = 345
    book.save(path)
    return path


def new_sheet(folder, name):
    path = Path(folder, f"{name}.xlsx")
    subprocess.run([sys.executable, "-m", "xlcfs", "new", name, "-o", path], check=True, capture_output=True)
    return path


def in_recalc(make, *arguments):
    with tempfile.TemporaryDirectory() as folder:
        data = make(folder, *arguments).read_bytes()
    start = time.process_time()
    recalculated(data)
    return time.process_time() - start


def in_calc(place, values, make, *arguments):
    """The mean of the edits after the first, which may start the worker."""
    office = runpy.run_path(str(Path(__file__).parents[2] / "libreoffice_host.py"))["LibreOffice"]
    with tempfile.TemporaryDirectory() as folder, office() as calc:
        spent = calc.time_edits(make(folder, *arguments), [(place, value) for value in values])[1:]
    return sum(spent) / len(spent)


CASES = {
    "10,000 single cells through recalc": (5, lambda: in_recalc(filled_down, 10_000)),
    "A new beam sheet through recalc": (1, lambda: in_recalc(new_sheet, "beam")),
    "10,000 single cells in Calc": (
        3,
        lambda: in_calc("Sheet!D1", (340, 350), filled_down, 10_000, "$D$1"),
    ),
    "One edit of the purlin sheet in Calc": (10, lambda: in_calc("spacing", (1.1, 1.3, 1.2), new_sheet, "purlin")),
}
