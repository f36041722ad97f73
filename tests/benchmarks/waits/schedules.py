import random
import tempfile
import time
from pathlib import Path

from xlcfs.books.schedule import Request, check_to_file

SECTIONS = [*(f"C{depth}x70x18x2 R3" for depth in range(150, 230, 10)), "W8x10", "W12x26"]


def write_schedule(path, count, sections=SECTIONS):
    """Beam-columns, of which a quarter are in tension."""
    draw = random.Random(count)
    rows = ["mark,section,steel,Lb (m),KL (m),Pu (kN),Mu (kN-m),My (kN-m),Vu (kN)"]
    for at in range(count):
        numbers = (draw.uniform(*ends) for ends in ((1, 4), (1, 4), (-10, 30), (1, 6), (0.1, 0.4), (1, 5)))
        rows.append(f"M{at},{sections[at % len(sections)]},A572-50," + ",".join(f"{number:.2f}" for number in numbers))
    path.write_text("\n".join(rows))


def with_sheets(count):
    with tempfile.TemporaryDirectory() as folder:
        write_schedule(source := Path(folder, "members.csv"), count)
        start = time.process_time()
        check_to_file(Request(source), Path(folder, "checked.xlsx"), True, lambda done, total: None)
        return time.process_time() - start


CASES = {"check --sheets, 200 members": (10, lambda: with_sheets(200))}
