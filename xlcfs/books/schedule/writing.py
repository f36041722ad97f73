"""A checked schedule as a workbook or as CSV."""

import csv
import io
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

import xlsxwriter

from xlcfs._version import __version__
from xlcfs.books import style
from xlcfs.books.delimited import csv_cell
from xlcfs.books.reading import Dialect
from xlcfs.books.schedule.report import Report, ReportColumn
from xlcfs.books.schedule.rows_xml import add_samples, save_with_rows
from xlcfs.books.sheets.checks import OK
from xlcfs.text import Text

Progress = Callable[[int], None]  # with the rows written so far

_EVERY = 2000  # rows between reports of progress
_RESULTS, _BASIS = Text("Results", "Resultados"), Text("Basis", "Bases")
_TALLEST = 409  # points, the most that Excel takes
_WIDEST = 50  # characters
_WIDEST_WRAPPED = 30  # so that a page is not shrunk past reading
_PAGE_WIDTH = 125  # characters across a landscape page
_CENTRED, _WRAPPED = {"align": "center"}, {"text_wrap": True}
_LOOKS: dict[str, Any] = {
    "clause": _CENTRED,
    "verdict": _CENTRED,
    "reason": _WRAPPED,
    "assumed": _WRAPPED,
    "cautions": _WRAPPED,
    "settings": _WRAPPED,
}


def write_csv(report: Report, path: Path, dialect: Dialect, progress: Progress) -> None:
    """Excel needs the byte-order mark to take the file as UTF-8."""
    with path.open("w", encoding="utf-8", newline="") as file:
        file.write("\ufeff")
        writer = csv.writer(file, delimiter=dialect.delimiter)
        writer.writerow(csv_cell(column.heading, dialect.decimal) for column in report.columns)
        for done, row in enumerate(zip(*(column.cells for column in report.columns), strict=True)):
            writer.writerow([csv_cell(cell, dialect.decimal) for cell in row])
            if not done % _EVERY:
                progress(done)


def _width(column: ReportColumn) -> float:
    longest = max((len(str(cell)) for cell in column.cells[:5000] if type(cell) is not float), default=0)
    word = max(map(len, column.heading.split()), default=0)
    return min(max(longest + 3, word + 4, 9), _WIDEST_WRAPPED if _LOOKS.get(column.heading) is _WRAPPED else _WIDEST)


def write_workbook(report: Report, path: Path, progress: Progress) -> None:
    data, font = io.BytesIO(), {"font_name": style.TYPEFACE, "font_size": 9}
    with xlsxwriter.Workbook(data, {"in_memory": True, "default_format_properties": font}) as book:
        book.set_properties({"author": f"xlcfs {__version__}"})
        _lay_out_results(book, report)
        _write_basis(book, report)
    save_with_rows(data.getvalue(), path, len(report.columns[0].cells), _rows(report.columns, progress))


def _rows(columns: list[ReportColumn], progress: Progress) -> Iterator[tuple[float | None, Sequence[Any]]]:
    """Each with its height, if some text wraps."""
    wrapped = [(at, _width(column) - 1) for at, column in enumerate(columns) if _LOOKS.get(column.heading) is _WRAPPED]
    height_of = lru_cache(maxsize=1024)(style.wrapped_height)
    for row, cells in enumerate(zip(*(column.cells for column in columns), strict=True), 1):
        heights = [height_of(text, width) for at, width in wrapped if len(text := str(cells[at])) > width]
        yield min(max(heights), _TALLEST) if heights else None, cells
        if not row % _EVERY:
            progress(row)


def _add_sheet(book: Any, title: Text, lang: str) -> Any:
    sheet = book.add_worksheet(title(lang))
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.set_margins(0.5, 0.5, 0.6, 0.75)
    sheet.set_footer(f"&C&8xlcfs {__version__}&R&8&P / &N")
    return sheet


def _lay_out_results(book: Any, report: Report) -> None:
    sheet, columns = _add_sheet(book, _RESULTS, report.lang), report.columns
    heading = {"bold": True, "font_color": "white", "bg_color": f"#{style.INK}", "text_wrap": True, "valign": "top"}
    sheet.set_row(0, 26)
    for at, column in enumerate(columns):
        look = {"num_format": column.number_format} if column.number_format else _LOOKS.get(column.heading)
        sheet.set_column(at, at, _width(column), book.add_format(look) if look else None)
        side = {"align": "right"} if column.number_format or type(column.cells[0]) is float else look or {}
        sheet.write_string(0, at, column.heading, book.add_format(heading | side))
    add_samples(book, sheet, len(columns))
    last, verdicts = len(columns[0].cells), [column.heading for column in columns].index("verdict")
    for test, ink, paper in (("==", "#0B5D1E", "#D5EFD9"), ("!=", "#A30000", "#FBD9D9")):
        colours = book.add_format({"font_color": ink, "bg_color": paper})
        rule = {"type": "cell", "criteria": test, "value": f'"{OK}"', "format": colours}
        sheet.conditional_format(1, verdicts, last, verdicts, rule)
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, last, len(columns) - 1)
    sheet.repeat_rows(0)
    _break_before_notes(sheet, columns)


def _break_before_notes(sheet: Any, columns: list[ReportColumn]) -> None:
    """A table too wide to read on one page prints its numbers on one, and its words with the mark on another."""
    widths = [_width(column) + 1 for column in columns]
    words = next((at for at, column in enumerate(columns) if column.heading == "reason"), 0)
    if words and sum(widths) > 1.3 * _PAGE_WIDTH:
        widest = max(sum(widths[:words]), widths[0] + sum(widths[words:]))
        sheet.set_print_scale(max(10, min(100, int(100 * _PAGE_WIDTH / widest))))
        sheet.set_v_pagebreaks([words])
        sheet.repeat_columns(0)
        sheet.print_across()
    sheet.hide_gridlines(0)


def _write_basis(book: Any, report: Report) -> None:
    sheet = _add_sheet(book, _BASIS, report.lang)
    sheet.hide_gridlines(2)
    sheet.set_column(0, 0, 22, book.add_format({"bold": True, "valign": "top"}))
    sheet.set_column(1, 1, 120, book.add_format({"text_wrap": True, "valign": "top"}))
    for row, line in enumerate(report.basis):
        sheet.set_row(row, style.wrapped_height(line[1], 100) + 4)
        for at, text in enumerate(line):
            sheet.write_string(row, at, text)
