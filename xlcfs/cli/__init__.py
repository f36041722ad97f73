"""The `xlcfs` command. Each module in COMMANDS adds its own sub-command, and imports heavy libraries only to run."""

import argparse
import atexit
import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from xlcfs._version import __version__
from xlcfs.cli.spanish import parse
from xlcfs.collecting import seldom_collecting
from xlcfs.errors import XlcfsError
from xlcfs.hosts.this_python import as_typed
from xlcfs.text import Text

COMMANDS = ("check", "report", "tables", "evaluate", "functions", "new", "fill", "recalc", "install", "addin", "doctor")
CANNOT_RUN = 2
INTERRUPTED = 130
PIPE_CLOSED = 141  # as a shell reports SIGPIPE
_STOPPED = Text("Interrupted.", "Interrumpido.")
_NO_MEMORY = Text(
    "There is not enough memory for this job. Split the file, or close other programs.",
    "No hay memoria suficiente para este trabajo. Divida el archivo o cierre otros programas.",
)


def _quiet_about_files(failure: "sys.UnraisableHookArgs") -> None:
    """A half-written workbook fails once more as it is collected, after the failure has been reported."""
    if not isinstance(failure.exc_value, OSError | ValueError):
        sys.__unraisablehook__(failure)


@seldom_collecting()
def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")  # a Windows pipe cannot otherwise take φ or √
    parser = argparse.ArgumentParser(prog="xlcfs", description="Structural design in spreadsheet cells.")
    parser.add_argument("--version", action="version", version=f"xlcfs {__version__}")
    commands = parser.add_subparsers(title="commands", required=True, metavar="COMMAND")
    parsed = argparse.Namespace()
    if arguments is None:  # the process is ours
        sys.unraisablehook = _quiet_about_files
        atexit.register(gc.freeze)  # the last collection would be a tenth of a short command
    try:
        for command in COMMANDS:  # imported here, where Ctrl+C is caught
            import_module(f"{__name__}.{command}").add_to(commands)
        parsed = parse(parser, sys.argv[1:] if arguments is None else arguments)
        status: int = parsed.run(parsed)
        if sys.stdout:  # None under pythonw
            sys.stdout.flush()
        return status
    except BrokenPipeError:  # the reader, such as `head`, has all it wants
        if arguments is None:  # or the flush at exit fails again
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return PIPE_CLOSED
    except KeyboardInterrupt:
        print(f"xlcfs: {_STOPPED(getattr(parsed, 'lang', None) or 'en')}", file=sys.stderr)
        return INTERRUPTED
    except XlcfsError as error:
        print(f"xlcfs: {as_typed(error.reason(getattr(parsed, 'lang', None) or error.lang))}", file=sys.stderr)
    except MemoryError:
        print(f"xlcfs: {_NO_MEMORY(getattr(parsed, 'lang', None) or 'en')}", file=sys.stderr)
    except OSError as error:
        print(f"xlcfs: {error}", file=sys.stderr)
    return CANNOT_RUN
