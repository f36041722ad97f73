"""A headless LibreOffice with our functions, in a profile of its own. Several can run at once.

    with LibreOffice() as office:
        office.values(path, {"Sheet!B2": 3000, "span": None})

What `calculate` and `pdf` make is deleted at the end of the block, unless `to` names a place for it.
"""

import contextlib
import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import uuid
from functools import cache
from pathlib import Path

import xlcfs
from xlcfs.errors import CellError
from xlcfs.hosts.libreoffice.office import environment, find_soffice


@cache
def uno_python():
    soffice = find_soffice().resolve()
    bundled = (soffice.with_name("python"), soffice.with_name("python.exe"), soffice.parents[1] / "Resources/python")
    for python in (*bundled, Path("/usr/bin/python3"), Path(sys.executable)):
        if python.is_file() and subprocess.run([python, "-c", "import uno"], capture_output=True).returncode == 0:
            return python
    return None


def why_unavailable():
    if find_soffice() is None:
        return "LibreOffice is not installed"
    return None if uno_python() else "no Python has LibreOffice's uno module (python3-uno)"


def _use_this_tree(path):
    """The worker ignores PYTHONPATH, and would run the installed xlcfs where another is being tested."""
    if "PYTHONPATH" not in os.environ:
        return
    settings = json.loads(path.read_text(encoding="utf-8"))
    settings["command"].remove("-E")
    settings["environment"]["PYTHONPATH"] = str(Path(xlcfs.__file__).parents[1])
    path.write_text(json.dumps(settings), encoding="utf-8")


class LibreOffice:
    """Installs into a temporary profile, or takes a `profile` as it is. `seconds` is the last calculateAll's time."""

    def __init__(self, profile=None, timeout=300, env=None):
        self.profile, self.timeout, self.env, self.seconds = profile, timeout, env, None

    def __enter__(self):
        if reason := why_unavailable():
            raise RuntimeError(reason)
        with contextlib.ExitStack() as stack:
            self.folder = Path(tempfile.mkdtemp(prefix="xlcfs-office-"))
            stack.callback(shutil.rmtree, self.folder, ignore_errors=True)
            if self.profile is None:
                self.profile = self.folder / "profile"
                command = [sys.executable, "-m", "xlcfs", "install", "libreoffice", "--profile", self.profile]
                done = subprocess.run(command, capture_output=True, text=True)
                assert done.returncode == 0, done.stdout + done.stderr
                _use_this_tree(self.profile / "user" / "xlcfs" / "settings.json")
            pipe = f"xlcfs-{uuid.uuid4().hex}"
            options = ["--headless", "--norestore", "--nologo", f"--accept=pipe,name={pipe};urp;"]
            self.soffice = subprocess.Popen(
                [find_soffice(), f"-env:UserInstallation={self.profile.as_uri()}", *options],
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                env=self.env or environment(),
                start_new_session=True,
            )
            script = Path(__file__).with_name("libreoffice_driver.py")
            self.driver = subprocess.Popen(
                [uno_python(), script, pipe], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
            )
            stack.callback(self._stop)
            self._cleanup = stack.pop_all()
        return self

    def __exit__(self, *_):
        self._cleanup.close()

    def values(self, path, changes=None):
        """The rows of each sheet from A1, recalculated. A blank or "" is None, and a boolean is 0.0 or 1.0."""
        return self._ask(path, changes)["sheets"]

    def calculate(self, path, changes=None, to=None):
        """A recalculated copy, saved as .xlsx."""
        return self._export(path, changes, to, ".xlsx", "Calc MS Excel 2007 XML")

    def pdf(self, path, changes=None, to=None):
        return self._export(path, changes, to, ".pdf", "calc_pdf_Export")

    def run_macro(self, path, macro):
        """What the workbook's own function `Project.Module.Name` returns."""
        return self._ask(path, None, macro=macro)["result"]

    def enter_formulas(self, path, formulas):
        """What each cell shows once its formula is entered, as quickly as a macro would."""
        return self._ask(path, None, formulas=formulas)["result"]

    def time_edits(self, path, edits):
        """The processor seconds that each (place, value) takes in turn, in the open workbook."""
        return self._ask(path, None, edits=edits, session=self.soffice.pid)["seconds"]

    def _export(self, path, changes, to, suffix, export):
        target = Path(to or Path(tempfile.mkdtemp(dir=self.folder)) / (Path(path).stem + suffix)).resolve()
        self._ask(path, changes, target=target.as_uri(), export=export)
        return target

    def _ask(self, path, changes, **more):
        request = {"url": Path(path).resolve(strict=True).as_uri(), "changes": changes or {}, **more}
        watchdog = threading.Timer(self.timeout, self._kill)
        watchdog.start()
        try:
            print(json.dumps(request), file=self.driver.stdin, flush=True)
            line = self.driver.stdout.readline()
        finally:
            watchdog.cancel()
        if not line:
            raise RuntimeError(f"LibreOffice ended, or gave no answer in {self.timeout} s")
        reply = json.loads(line, object_hook=lambda item: CellError(item["error"]) if _is_error(item) else item)
        if "failure" in reply:
            raise RuntimeError(reply["failure"])
        self.seconds = reply["seconds"]
        return reply

    def _stop(self):
        try:
            self.driver.communicate(timeout=30)
            self.soffice.wait(30)
        except subprocess.TimeoutExpired:
            self._kill()

    def _kill(self):
        self.driver.kill()
        if os.name == "nt":
            subprocess.run(["taskkill", "/F", "/T", "/PID", str(self.soffice.pid)], capture_output=True)
        elif self.soffice.poll() is None:
            os.killpg(self.soffice.pid, signal.SIGKILL)  # the launcher and the program that it started
        self.soffice.wait()


def _is_error(item):
    return isinstance(item.get("error"), str)  # a sheet of that name holds a list
