"""The look that all our workbooks share: fonts, fills, number formats and page set-up."""

import math
from typing import Any, Literal, NamedTuple
from weakref import WeakKeyDictionary

from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, Cell
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Protection, Side
from openpyxl.styles.cell_style import StyleArray
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.utils import get_column_letter
from openpyxl.workbook import Workbook
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from xlcfs._version import __version__
from xlcfs.books.formulas import Formula
from xlcfs.text import Text
from xlcfs.units import Dimension, UnitSystem

TYPEFACE = "Arial"
INK, GREY, RULE = "1F3864", "595959", "BFC5CE"
LINE_HEIGHT = 12.5  # points


class Style(NamedTuple):
    font: Font
    alignment: Alignment
    fill: PatternFill = PatternFill()
    border: Border = Border()


_DRESSED: WeakKeyDictionary[Workbook, dict[object, tuple[Style, StyleArray]]] = WeakKeyDictionary()


def _font(size: float = 9, bold: bool = False, colour: str = "000000") -> Font:
    return Font(name=TYPEFACE, size=size, bold=bold, color=colour)


def _aligned(side: Literal["left", "center", "right"], wrap: bool = False, indent: int = 0) -> Alignment:
    return Alignment(horizontal=side, vertical="center", wrap_text=wrap, indent=indent)


def _fill(colour: str) -> PatternFill:
    return PatternFill("solid", fgColor=colour)


_RULED = Border(bottom=Side("thin", color=RULE))
_SEAMS = Border(left=Side("thin", color="FFFFFF"), right=Side("thin", color="FFFFFF"))
BAND = _fill("F1F3F7")

TITLE = Style(_font(15, True, INK), _aligned("left"))
SUBTITLE = Style(_font(9, colour=GREY), _aligned("left"))
CAPTION = Style(_font(11, True, INK), _aligned("left"))
HEADING = Style(_font(9, True, "FFFFFF"), _aligned("center", wrap=True), _fill(INK), _SEAMS)
SUBHEADING = Style(_font(9, colour=INK), _aligned("right", indent=1), _fill("DCE2EE"), _SEAMS)
LABEL = Style(_font(bold=True), _aligned("left", wrap=True), border=_RULED)
PROSE = Style(_font(), _aligned("left", wrap=True, indent=1), border=_RULED)
NUMBER = Style(_font(), _aligned("right", indent=1), border=_RULED)
MARKED_NUMBER = Style(_font(), _aligned("right"), border=_RULED)
MARK = Style(_font(7.5, True, GREY), _aligned("center"), border=_RULED)
NOTE = Style(_font(8, colour=GREY), _aligned("left", wrap=True))
INPUT = Style(_font(colour="0000CC"), _aligned("left", indent=1), _fill("FFF8DC"), _RULED)
VERDICT = Style(_font(18, True), _aligned("center"))
# For a number whose units the user may change. Negatives must fall in the first section, or they lose their sign.
ANY_UNITS = "[<1]0.000;[<1000]0.00;#,##0"

# The least step worth showing, in N, mm and MPa. Each unit system shows the decimals that come nearest to it.
_RESOLUTION = {
    Dimension.RATIO: 0.001,
    Dimension.ANGLE: 0.1,
    Dimension.SIZE: 0.1,
    Dimension.AREA: 1,
    Dimension.MODULUS: 10,
    Dimension.INERTIA: 1000,
    Dimension.WARPING: 1e6,
    Dimension.LENGTH: 5,
    Dimension.FORCE: 15,
    Dimension.MOMENT: 1e4,
    Dimension.STRESS: 0.1,
    Dimension.LINE_LOAD: 0.01,
    Dimension.MASS: 0.01,
    Dimension.PRESSURE: 1e-5,
}
_PAGE = Text("Page &P of &N", "Página &P de &N")


def number_format(dimension: Dimension, units: UnitSystem, resolution: float | None = None) -> str:
    """`resolution`, in core units, is for a quantity much smaller than others of its dimension, such as J."""
    if dimension is Dimension.TEXT:
        return "General"
    decimals = round(math.log10(units[dimension].factor / (resolution or _RESOLUTION[dimension])))
    if decimals < -5:
        return "0.000E+00"
    return "#,##0." + "0" * decimals if decimals > 0 else "#,##0"


def write(
    sheet: Worksheet,
    row: int,
    column: int,
    value: str | float | None,
    style: Style,
    span: int = 1,
    shown_as: str = "",
) -> Cell:
    """Text stays text, even where it starts with "=" or spells an error value."""
    cell = sheet.cell(row, column)
    assert isinstance(cell, Cell)
    quoted = False
    if isinstance(value, Formula):
        cell.value = f"={value}"
    elif isinstance(value, str):
        cell.value = ILLEGAL_CHARACTERS_RE.sub(" ", value)
        cell.data_type = "s"
        quoted = value.startswith(("=", "+", "-", "@", "#"))  # so that editing the cell does not make it a formula
    else:
        cell.value = value
    _dress(cell, style, shown_as, quoted)
    if span > 1:
        merge(sheet, row, column, row, column + span - 1)
    return cell


def _dress(cell: Any, style: Style, shown_as: str, quoted: bool) -> None:
    """openpyxl hashes each font and border that it is given, which would be most of the time of a long sheet."""
    key = id(style.font), id(style.alignment), id(style.fill), id(style.border), shown_as, quoted
    known = {} if cell.has_style else _DRESSED.setdefault(cell.parent.parent, {})
    if key in known:
        cell._style = StyleArray(known[key][1])
        return
    cell.font, cell.alignment, cell.fill, cell.border = style
    if quoted:
        cell.quotePrefix = True
    if shown_as:
        cell.number_format = shown_as
    if style.fill is INPUT.fill:
        cell.protection = Protection(locked=False)
    known[key] = style, StyleArray(cell._style)  # holding the style keeps its ids from being reused


def merge(sheet: Worksheet, top: int, left: int, bottom: int, right: int) -> None:
    """Where the first cell has a border, all take its style so that the border goes round them.

    merge_cells compares each range with all the earlier ones, and builds a border for each cell.
    """
    first: Any = sheet.cell(top, left)
    cells = CellRange(min_col=left, min_row=top, max_col=right, max_row=bottom)
    border = first.border
    if any(side and side.style for side in (border.left, border.right, border.top, border.bottom)):
        for row, column in cells.cells:
            other: Any = sheet.cell(row, column)
            other._style = StyleArray(first._style)
    ranges: Any = sheet.merged_cells.ranges
    ranges.add(cells)


def colour_verdicts(sheet: Worksheet, cells: str, good: str) -> None:
    """Green where a cell reads `good`, and red where it holds any other text."""
    for test, text, ink, paper in (("equal", good, "0B5D1E", "D5EFD9"), ("greaterThan", "", "A30000", "FBD9D9")):
        look = DifferentialStyle(font=Font(color=ink), fill=PatternFill(bgColor=paper))
        rule = Rule(type="cellIs", operator=test, formula=[f'"{text}"'], dxf=look, stopIfTrue=True)  # type: ignore[arg-type]
        sheet.conditional_formatting.add(cells, rule)


def set_widths(sheet: Worksheet, widths: list[float]) -> None:
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width


def wrapped_height(text: str, width: float) -> float:
    """Points for small text in a cell this wide. Excel does not fit the height of merged cells by itself."""
    return LINE_HEIGHT * max(math.ceil(len(text) / (1.1 * width)), 1)


def set_up_page(sheet: Worksheet, footer: str, lang: str, landscape: bool, repeated_rows: int) -> None:
    """One page wide, with the first rows repeated on every page."""
    sheet.sheet_view.showGridLines = False
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.orientation = "landscape" if landscape else "portrait"
    sheet.page_setup.paperSize = 1  # Letter
    sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = 1, 0
    sheet.page_margins = PageMargins(left=0.6, right=0.6, top=0.6, bottom=0.75, footer=0.35)
    sheet.print_options.horizontalCentered = True
    if repeated_rows:
        sheet.print_title_rows = f"1:{repeated_rows}"
    parts = sheet.oddFooter
    assert parts is not None
    texts = footer[:120].replace("&", "&&"), f"xlcfs {__version__}", _PAGE(lang)
    for part, text in zip((parts.left, parts.center, parts.right), texts, strict=True):
        part.text, part.size, part.font = text, 8, f"{TYPEFACE},Regular"


# Check sheets. A row there keeps its height whatever it comes to hold, so long text shrinks.
_SHRUNK = Alignment(horizontal="left", vertical="center", shrink_to_fit=True, indent=1)
SHRUNK_NUMBER = Alignment(horizontal="right", vertical="center", shrink_to_fit=True)
FITTED = PROSE._replace(alignment=_SHRUNK)
CENTRED = PROSE._replace(alignment=Alignment(horizontal="center", vertical="center", shrink_to_fit=True))
WARNING = Style(_font(8.5, True, "A30000"), _SHRUNK)
STEP = Style(_font(8.5), _SHRUNK)
PARAGRAPHS = STEP._replace(alignment=Alignment(horizontal="left", vertical="top", wrap_text=True))
NOTE_LINE = 10.5  # points, for a line of PARAGRAPHS
STEP_VALUE = Style(_font(8.5), _aligned("right"))
STEP_NUMBER = "[<1000]0.0000;[<1000000000]#,##0;0.000E+00"


def lock(sheet: Worksheet) -> None:
    """Only the inputs can be edited. There is no password, and rows, columns and cells can still be formatted."""
    protection = sheet.protection
    protection.sheet = True
    protection.formatRows = protection.formatColumns = protection.formatCells = False


def highlight(sheet: Worksheet, cells: str, condition: str, ink: str, paper: str, bold: bool = True) -> None:
    """Bold on a band where `condition`, written for the first cell, holds. An earlier call wins."""
    look = DifferentialStyle(font=Font(bold=bold, color=ink), fill=PatternFill(bgColor=paper))
    sheet.conditional_formatting.add(cells, Rule(type="expression", formula=[condition], dxf=look, stopIfTrue=True))
