"""Computing a workbook with no spreadsheet."""

from collections.abc import Callable, Mapping
from pathlib import Path

from xlcfs.collecting import seldom_collecting
from xlcfs.errors import invalid
from xlcfs.files import check_destination, replacing
from xlcfs.hosts.recalc.calculation import Progress, calculate
from xlcfs.hosts.recalc.damage import damaged_sheets
from xlcfs.hosts.recalc.detaching import Detacher
from xlcfs.hosts.recalc.inputs import names_of, with_inputs
from xlcfs.hosts.recalc.package import packed, read_package, unpacked
from xlcfs.hosts.recalc.patching import patched
from xlcfs.hosts.recalc.workbook import Problem, Value, Workbook
from xlcfs.text import Text

__all__ = ["Problem", "defined_names", "recalculate", "recalculated"]

_SUFFIXES = (".xlsx", ".xlsm", ".xltx", ".xltm")


def recalculate(
    source: Path,
    target: Path,
    values_only: bool = False,
    *,
    inputs: Mapping[str, object] | None = None,
    warn: Callable[[Text], None] = lambda warning: None,
    progress: Progress | None = None,
) -> list[Problem]:
    """`recalculated`, from file to file. `target` is replaced whole or not at all."""
    data = read_package(source)
    check_destination(target)
    if source.suffix.lower() in _SUFFIXES and target.suffix.lower() != source.suffix.lower():
        raise invalid(
            "{target} must end in {suffix}, as the workbook does, or Excel will not open it.",
            "{target} debe terminar en {suffix}, como el libro, o Excel no lo abrirá.",
            target=target,
            suffix=source.suffix,
        )
    if values_only and target.exists() and target.samefile(source):
        raise invalid(
            "A copy with values needs another name: the formulas of {source} would be lost.",
            "Una copia con valores necesita otro nombre: se perderían las fórmulas de {source}.",
            source=source,
        )
    result, problems = recalculated(data, values_only, inputs=inputs, warn=warn, progress=progress)
    with replacing(target) as temporary:
        temporary.write_bytes(result)
    return problems


@seldom_collecting()
def recalculated(
    data: bytes,
    values_only: bool = False,
    *,
    inputs: Mapping[str, object] | None = None,
    warn: Callable[[Text], None] = lambda warning: None,
    progress: Progress | None = None,
) -> tuple[bytes, list[Problem]]:
    """The workbook with a value stored beside each formula, and the cells that were not computed.

    Those keep their stored value if it still holds, or else get #N/A. `warn` is told of results to confirm.
    `values_only` leaves no call to our functions. `inputs` go in first: each a defined name or "Sheet!A1", with a
    number, text or None. Raises XlcfsError for a file or an input that is refused.
    """
    book = Workbook(unpacked(data))
    if inputs:
        book = with_inputs(book, inputs)
    calculation = calculate(book, progress=progress)
    for warning in calculation.warnings:
        warn(warning)
    detacher = Detacher(book) if values_only else None
    frozen = {f: area for f, area in calculation.areas.items() if detacher and detacher.calls_us(f.text, f.sheet.index)}
    for sheet, values in calculation.values.items():
        formulas = sheet.formulas.values()
        kept = {f: calculation.areas[f] for f in formulas if f not in frozen}
        # A dynamic array that has shrunk leaves cells to clear.
        cleared: dict[tuple[int, int], Value] = {place: None for f in formulas for place in f.area.places()}
        book.parts[sheet.part] = patched(book.parts[sheet.part], sheet, cleared | values, kept)
    problems = (
        damaged_sheets(book) + calculation.problems + (detacher.finish(frozen, calculation.values) if detacher else [])
    )
    return packed(book.parts), problems


def defined_names(data: bytes) -> dict[str, str]:
    """Each name with what it refers to, such as "Inputs!$B$2". One that is local to a sheet reads "Sheet!name"."""
    return names_of(Workbook(unpacked(data)))
