"""Putting the functions in a profile and taking them out. Only files in the profile change."""

import json
import os
import shutil
import sys
from importlib.resources import files
from pathlib import Path
from typing import Any

from xlcfs.errors import CellError, XlcfsError, invalid
from xlcfs.files import replacing
from xlcfs.functions import REGISTRY
from xlcfs.hosts.libreoffice.basic import Library, modules, required_positions
from xlcfs.hosts.libreoffice.office import profile_folder, refuse_if_running, run_headless, unseen

_TIMEOUT_SECONDS = 60
# Taken as they are at installation: inside LibreOffice, the environment points at its own Python and libraries.
_KEPT_VARIABLES = ("APPDATA", "HOME", "LANG", "LD_LIBRARY_PATH", "LOCALAPPDATA", "SYSTEMROOT", "USERPROFILE", "WINDIR")


def bridge_folder(profile: Path) -> Path:
    return profile / "user" / "xlcfs"


def settings_path(profile: Path) -> Path:
    return bridge_folder(profile) / "settings.json"


def scripts(profile: Path) -> dict[Path, bytes]:
    """What runs in LibreOffice's Python, which imports from a `pythonpath` folder beside a component."""
    data, folder = files(__package__) / "data", bridge_folder(profile)
    paths = (
        folder / "bridge.py",
        *(folder / "pythonpath" / f"xlcfs_{name}.py" for name in ("ahead", "link", "printing", "written")),
    )
    return {path: (data / path.name).read_bytes() for path in paths}


def worker_settings() -> dict[str, Any]:
    environment = {name: os.environ[name] for name in _KEPT_VARIABLES if name in os.environ}
    libraries = Path(sys.base_prefix) / "Library" / "bin"  # conda's, on Windows
    environment["PATH"] = os.pathsep.join(map(str, (Path(sys.executable).parent, libraries)))
    return {
        # -P keeps the working folder out of sys.path. -I would also hide a `pip install --user`.
        "command": [sys.executable, "-E", "-P", "-m", "xlcfs.hosts.libreoffice.worker"],
        "environment": environment,
        "timeout_seconds": _TIMEOUT_SECONDS,
        "zero_counts": required_positions(),
    }


def install(profile: Path | None = None, lang: str = "en") -> list[Path]:
    """Make the functions work in Calc, through this Python. Returns the files written."""
    profile = profile_folder(profile)
    if fault := unseen(profile):
        raise XlcfsError(CellError.VALUE, fault)
    refuse_if_running(profile)
    library = Library(profile)
    if not library.index.exists():
        _create(profile, library)
    new, old = modules(REGISTRY, lang), library.ours()
    library.refuse_to_overwrite(new)
    contents = {
        **scripts(profile),
        settings_path(profile): json.dumps(worker_settings(), indent=2).encode(),
        **{library.path(name): text.encode() for name, text in new.items()},
        library.index: library.index_with(new),  # last, so that it never lists a module that is not there
    }
    for path, content in contents.items():
        _write(path, content)
    _remove([library.path(name) for name in old.keys() - new.keys()])
    return list(contents)


def uninstall(profile: Path | None = None) -> list[Path]:
    """Undo `install`. Returns what was removed: nothing, if it was not installed."""
    profile = profile_folder(profile)
    library = Library(profile)
    found = [path for path in (*map(library.path, library.ours()), bridge_folder(profile)) if path.exists()]
    if found:
        refuse_if_running(profile)
        if library.index.exists():
            _write(library.index, library.index_with(()))
        _remove(found)
    return found


def _create(profile: Path, library: Library) -> None:
    """LibreOffice must make the profile itself: its first start overwrites the Standard library."""
    if not profile.exists() or profile.is_dir():
        run_headless(profile, "--terminate_after_init")
    if not library.index.exists():
        raise invalid(
            "LibreOffice did not make {path}. Check that the folder can be written, start LibreOffice once, "
            "close it and try again.",
            "LibreOffice no creó {path}. Compruebe que se puede escribir en la carpeta, abra LibreOffice una vez, "
            "ciérrelo e intente de nuevo.",
            path=library.index,
        )


def _write(path: Path, content: bytes) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise invalid(
            "{path} cannot be made: {why}.", "No se puede crear {path}: {why}.", path=path.parent, why=error.strerror
        ) from None
    with replacing(path) as temporary:
        temporary.write_bytes(content)


def _remove(paths: list[Path]) -> None:
    for path in paths:
        try:
            shutil.rmtree(path) if path.is_dir() else path.unlink()
        except OSError as error:
            raise invalid(
                "{path} cannot be removed: {why}.", "No se puede borrar {path}: {why}.", path=path, why=error.strerror
            ) from None
