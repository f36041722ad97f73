import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd

from xlcfs.books.schedule import check_file


def schedule(count, seed=18):
    """Beam-columns, no two of one section."""
    rng = np.random.default_rng(seed)
    sizes = rng.uniform((120, 50, 14, 1.2), (300, 85, 25, 3), (count, 4))
    sections = [f"{'CZ'[i % 2]}{h:.0f}x{b:.0f}x{d:.0f}x{t:.2f} R3" for i, (h, b, d, t) in enumerate(sizes)]
    columns = {"mark": [f"M-{i}" for i in range(count)], "section": sections, "steel": "A572-50"}
    ranges = {"Lb (m)": (1, 4), "KL (m)": (1, 4), "Pu (kN)": (1, 30), "Mu (kN-m)": (-6, 6), "Vu (kN)": (0, 12)}
    loads = {name: rng.uniform(*span, count).round(3) for name, span in ranges.items()}
    return pd.DataFrame(columns | loads | {"options": "basis=dsm"})


def varied_rows():
    with tempfile.TemporaryDirectory() as folder:
        for count in (2, 2000):  # the first loads the modules
            schedule(count, count).to_csv(source := Path(folder, "members.csv"), index=False)
            start = time.process_time()
            check_file(source)
        return time.process_time() - start


CASES = {"A schedule by direct strength, 2,000 varied rows": (3, varied_rows)}
