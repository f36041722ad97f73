"""Formulas for the workbooks that we write, and saving them with their values."""

import io
import re
import zipfile
from collections.abc import Sequence
from pathlib import Path

from openpyxl.utils import absolute_coordinate, quote_sheetname
from openpyxl.workbook import Workbook
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from xlcfs._version import __version__
from xlcfs.books.defined_names import check_name
from xlcfs.books.saving import COMPRESSION, saved_parts
from xlcfs.errors import invalid
from xlcfs.files import replacing
from xlcfs.functions.general import QUANTITY_NAMES
from xlcfs.units import SYSTEMS, Dimension

_EPOCH = (2000, 1, 1, 0, 0, 0)
_DATES = re.compile(rb"<dcterms:(created|modified)\b.*?</dcterms:\1>")


class Formula(str):
    """An expression without its "=". Only this is ever written as a formula; any other str stays text."""

    __slots__ = ()


OPTIONS = Formula("options")  # the named cell that holds a workbook's options as text


def literal(value: object) -> str:
    """A value as a formula spells it; None is a skipped argument, and rows are an array constant."""
    if value is None or isinstance(value, Formula):
        return value or ""
    if isinstance(value, str):
        return '"{}"'.format(value.replace('"', '""'))
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, list | tuple):
        rows = value if isinstance(value[0], list | tuple) else [value]
        return "{" + ";".join(",".join(map(literal, row)) for row in rows) + "}"
    return f"{value:.15g}".upper()


def call_of(function: str, *arguments: object) -> Formula:
    spelled = [literal(argument) for argument in arguments]
    while spelled and not spelled[-1]:
        spelled.pop()
    return Formula(f"{function}({','.join(spelled)})")


def joined(*parts: object) -> Formula:
    return Formula("&".join(map(literal, parts)))


def unit_label(dimension: Dimension, options: Formula = OPTIONS) -> str:
    """A label that follows the workbook's units."""
    if dimension not in QUANTITY_NAMES:
        return SYSTEMS["N-mm"][dimension].label
    return call_of("CFS_UNIT", QUANTITY_NAMES[dimension], options)


def name_cells(sheet: Worksheet, name: str, cells: str, sheet_only: bool = False) -> None:
    check_name(name)
    assert sheet.parent is not None
    names = sheet.defined_names if sheet_only else sheet.parent.defined_names
    names[name] = DefinedName(name, attr_text=f"{quote_sheetname(sheet.title)}!{absolute_coordinate(cells)}")


def offer(sheet: Worksheet, cells: str, choices: Sequence[str] | Formula, only: bool = True) -> None:
    """A drop-down list of these choices or of a range. Unless `only`, the user may type something else."""
    source = choices if isinstance(choices, Formula) else literal(",".join(choices))
    assert len(source) <= 257, "Excel limits a typed list to 255 characters; put it in a range"
    validation = DataValidation(type="list", formula1=source, allow_blank=True, showErrorMessage=only)
    validation.add(cells)
    sheet.add_data_validation(validation)


def uncalculated(book: Workbook) -> bytes:
    """The file, with no stored values. The same workbook always gives the same bytes."""
    book.properties.creator = f"xlcfs {__version__}"
    undated = io.BytesIO()
    with zipfile.ZipFile(undated, "w") as target:
        for name, part in saved_parts(book).items():
            content = _DATES.sub(b"", part) if name == "docProps/core.xml" else part
            target.writestr(zipfile.ZipInfo(name, _EPOCH), content, zipfile.ZIP_DEFLATED, COMPRESSION)
    return undated.getvalue()


def calculated(book: Workbook) -> bytes:
    """The file, with a value stored beside each formula."""
    from xlcfs.hosts.recalc import recalculated

    data, problems = recalculated(uncalculated(book))
    if problems:
        raise RuntimeError(f"a formula of ours was not computed: {problems[0]}")
    return data


def check_suffix(path: Path) -> None:
    if path.suffix.lower() != ".xlsx":
        raise invalid("{path}: the name must end in .xlsx.", "{path}: el nombre debe terminar en .xlsx.", path=path)


def save_calculated(book: Workbook, path: Path) -> None:
    with replacing(path) as temporary:
        check_suffix(path)
        temporary.write_bytes(calculated(book))
