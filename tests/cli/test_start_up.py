"""The command while its libraries load."""

import subprocess
import sys

INTERRUPTED_IMPORT = """
import sys
class Interrupt:
    def find_spec(self, name, *rest):
        if name == "numpy":
            raise KeyboardInterrupt
sys.meta_path.insert(0, Interrupt())
from xlcfs.cli import main
sys.exit(main(["--version"]))
"""


def test_running_out_of_memory_is_one_line_and_no_verdict():
    source = INTERRUPTED_IMPORT.replace("KeyboardInterrupt", "MemoryError")
    run = subprocess.run([sys.executable, "-c", source], capture_output=True, text=True, check=False)
    assert (run.returncode, run.stderr.count("\n")) == (2, 1)
    assert "not enough memory" in run.stderr


def test_ctrl_c_while_numpy_loads_prints_one_line():
    run = subprocess.run([sys.executable, "-c", INTERRUPTED_IMPORT], capture_output=True, text=True, check=False)
    assert (run.returncode, run.stderr) == (130, "xlcfs: Interrupted.\n")
