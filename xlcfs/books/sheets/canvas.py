"""A sheet being written from the top down, with the cells that its expressions name."""

import re
from collections.abc import Mapping
from functools import cached_property

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.worksheet import Worksheet

from xlcfs.books import paging, style
from xlcfs.books.formulas import Formula, call_of, joined, literal, name_cells, unit_label
from xlcfs.books.sheets.model import Call
from xlcfs.text import Text
from xlcfs.units import Dimension

WIDTHS = [8.0, 35, 11, 11, 9, 11, 11, 16]
ROW_HEIGHT = 14.0
_TEXT_OR_NAME = re.compile(r'"[^"]*"|@(\w+)')
_SCRATCH_COLUMNS = 12
_FIRST_PAGE = 835  # points that fit on Letter, once WIDTHS is scaled to the page


def area(top: int, left: int, rows: int = 1, columns: int = 1) -> str:
    first = f"${get_column_letter(left)}${top}"
    return first if rows == columns == 1 else f"{first}:{area(top + rows - 1, left + columns - 1)}"


class Canvas:
    """Formulas use addresses, so a workbook can hold many sheets. Arrays and flags go in hidden columns."""

    def __init__(
        self, sheet: Worksheet, lang: str, values: Mapping[str, object], shared: bool, widths: list[float] = WIDTHS
    ) -> None:
        self.sheet, self.lang, self.values, self.shared, self.widths = sheet, lang, values, shared, widths
        self.row = 1
        self.row_height = ROW_HEIGHT  # of inputs and checks
        self.repeated = 0  # rows at the top of every page
        self.block_starts: set[int] = set()  # rows at which a page may begin
        self.cells: dict[str, str] = {}
        self._deferred: dict[str, tuple[str, bool]] = {}
        self.faults: list[str] = []  # cells that hold "" or what is wrong with an input
        self.failures: list[str] = []  # cells that hold "" or why a call fails
        self.cautions: list[str] = []  # cells that hold "" or a caution of the sheet itself
        self.unit_flags: list[str] = []  # cells that hold "" or the unit in which an input was typed
        self.relied_on: dict[Call, list[str]] = {}  # with the cells that hold a number where the call counts
        self.scratch_column, self._scratch_row = len(widths) + 2, 1
        style.set_widths(sheet, widths)
        first, last = map(get_column_letter, (self.scratch_column, self.scratch_column + _SCRATCH_COLUMNS))
        sheet.column_dimensions.group(first, last, hidden=True)

    def name(self, name: str, cells: str) -> None:
        """A name of the workbook or, in one that is `shared` with other sheets, of this sheet alone."""
        if name.lower() in map(str.lower, self.cells):
            raise ValueError(f"{name} cannot be a defined name: it is taken")
        self.cells[name] = cells
        name_cells(self.sheet, name, cells, sheet_only=self.shared)

    @cached_property
    def options_row(self) -> int:
        """Of the hidden cell `@options`, which the title may read before the settings fill it."""
        row = self.reserve(1)
        self.name("options", area(row, self.scratch_column))
        return row

    def formula(self, expression: str) -> Formula:
        if "@" not in expression:
            return Formula(expression)
        return Formula(_TEXT_OR_NAME.sub(lambda found: self.cells[found[1]] if found[1] else found[0], expression))

    def quoted(self, text: Text) -> str:
        """In pieces, since Excel refuses a text of over 255 letters in a formula."""
        words = text(self.lang)
        return "&".join(literal(words[start : start + 250]) for start in range(0, len(words) or 1, 250))

    def unit(self, dimension: Dimension, expression: str | None = None) -> str:
        label = Formula(expression) if expression else unit_label(dimension, Formula("@options"))
        return call_of("IFERROR", label, "") if isinstance(label, Formula) else label

    def put(
        self, column: int, value: Text | str | float | None, look: style.Style, span: int = 1, shown_as: str = ""
    ) -> str:
        """Writes in the current row, and returns the address."""
        shown = (
            value(self.lang)
            if isinstance(value, Text)
            else self.formula(value)
            if isinstance(value, Formula)
            else value
        )
        style.write(self.sheet, self.row, column, shown, look, span, shown_as)
        return area(self.row, column)

    def advance(self, height: float = ROW_HEIGHT) -> None:
        self.sheet.row_dimensions[self.row].height = height
        self.row += 1

    def new_page(self) -> None:
        self.sheet.row_breaks.append(Break(self.row - 1))

    @property
    def scale(self) -> float:
        """A wider sheet prints smaller, so its page holds this many times more."""
        return sum(self.widths) / sum(WIDTHS)

    def room_on_first_page(self) -> float:
        used = sum(self.sheet.row_dimensions[row].height or 0 for row in range(1, self.row))
        return _FIRST_PAGE * self.scale - used

    def paginate(self) -> float:
        """Breaks the rows so far between their blocks. Returns the points left on the last page."""
        room = _FIRST_PAGE * self.scale
        return paging.paginate(self.sheet, self.row, room, self.repeated, self.block_starts.__contains__)

    def finish(self) -> None:
        """Locks the formulas, and keeps the hidden ones from being lost.

        Calc saves nothing to .xlsx that is over 1,000 rows below the last cell of a visible column, so one is put
        beside the last hidden row, outside the print area.
        """
        for cell, (expression, array) in self._deferred.items():
            formula = f"={self.formula(expression)}"
            self.sheet[cell] = ArrayFormula(cell, formula) if array else formula
        if self._scratch_row > self.row:
            style.write(self.sheet, self._scratch_row, self.scratch_column - 1, "·", style.NOTE)
            self.sheet.column_dimensions[get_column_letter(self.scratch_column - 1)].width = 0.5
        style.lock(self.sheet)

    def line(self, text: Text | str, look: style.Style, height: float = ROW_HEIGHT) -> str:
        address = self.put(1, text, look, len(self.widths))
        self.advance(height)
        return address

    def caption(self, text: Text | str) -> None:
        self.block_starts.add(self.row)
        self.advance(5)
        self.line(text, style.CAPTION, 17)

    def with_unit(self, text: Text, dimension: Dimension) -> Text | str:
        unit = self.unit(dimension)
        return joined(text(self.lang), " (", unit, ")") if unit else text

    def headings(self, *headings: tuple[Text | str, int], height: float = 15) -> None:
        column = 1
        for text, span in headings:
            self.put(column, text, style.HEADING, span)
            column += span
        self.advance(height)

    def reserve(self, rows: int) -> int:
        """The first of these rows of the hidden columns."""
        self._scratch_row += rows
        return self._scratch_row - rows

    def hide(self, expression: str, row: int | None = None, offset: int = 0) -> str:
        """A hidden formula; returns its address."""
        row, column = row or self.reserve(1), self.scratch_column + offset
        self.sheet.cell(row, column, f"={self.formula(expression)}")
        return area(row, column)

    def defer(self, expression: str, array: bool = False) -> str:
        """As `hide`, for an expression with names that a later block gives."""
        cell = area(self.reserve(1), self.scratch_column)
        self._deferred[cell.replace("$", "")] = expression, array
        return cell

    def array(self, expression: str, rows: int, columns: int) -> int:
        """A hidden array formula of fixed size; returns its first row."""
        top = self.reserve(rows)
        cells = area(top, self.scratch_column, rows, columns).replace("$", "")
        self.sheet[cells.split(":")[0]] = ArrayFormula(cells, f"={self.formula(expression)}")
        return top

    def watch(self, cell: str, source: Call | str) -> None:
        """Has the sheet give the reason when this cell holds an error."""
        unknown = self.quoted(Text("A result cannot be calculated.", "Un resultado no se puede calcular."))
        why = f"IFERROR({source.formula('CFS_WHY')},{unknown})" if isinstance(source, Call) else unknown
        self.failures.append(self.hide(f'IF(ISERROR({cell}),{why},"")'))

    def rely_on(self, cell: str, source: Call | str) -> None:
        """Has the sheet give the call's cautions when this cell holds a number. Its limit states share them."""
        if isinstance(source, Call):
            whole = source._replace(options="") if re.fullmatch(r"limit=\w+", source.options) else source
            self.relied_on.setdefault(whole, []).append(cell)

    def first_text(self, cells: list[str]) -> str:
        """A hidden cell with the first of these that is not ""."""
        found = '""'
        for cell in reversed(cells):
            found = self.hide(f'IF({cell}="",{found},{cell})')
        return found
