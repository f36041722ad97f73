"""A sheet of the handbook, written from the top down: its title, its footnotes and its page set-up."""

from collections.abc import Iterable

from openpyxl.utils import get_column_letter
from openpyxl.workbook import Workbook

from xlcfs.books import paging, style
from xlcfs.books.formulas import Formula, joined, unit_label
from xlcfs.books.tables.assumptions import other_options
from xlcfs.books.tables.edition import OUTSIDE_MARK, OUTSIDE_NOTE
from xlcfs.books.tables.model import Value
from xlcfs.books.tables.request import Request
from xlcfs.sections.catalogue import RECONSTRUCTED, Entry
from xlcfs.sections.hot_rolled.profile import ShapeEntry
from xlcfs.text import Text
from xlcfs.units import Dimension

SECTION = Text("Section", "Perfil")
SECTIONS = Text("Sections", "Perfiles")  # the sheet that lists a maker's names and designations
FIRST_SECTION_ROW = 5
ROW_HEIGHT = 15
_PORTRAIT, _LANDSCAPE = (525, 690), (705, 510)  # points, within the margins
_MOST_SQUEEZE = 1.2
_LEAST_POINTS = 5.4  # in a unit of column width, as printed: wider columns print smaller, and more rows fit


class Page:
    def __init__(
        self,
        book: Workbook,
        request: Request,
        name: Text,
        title: Text | Formula,
        widths: list[float],
        basis: Text | None = None,
    ) -> None:
        self.request, self.lang, self.widths = request, request.lang, widths
        self.sheet = book.create_sheet(name(self.lang))
        self.row = 1  # the next to write
        self._held: set[int] = set()  # rows that stay on the page of the row above
        self._reconstructed = self._outside = False
        self._refusals: dict[Text, int] = {}
        self._rows = {entry.name: row for row, entry in enumerate(request.entries, FIRST_SECTION_ROW)}
        style.set_widths(self.sheet, widths)
        self.line(title if isinstance(title, Formula) else title(self.lang), style.TITLE, 24)
        self.line(basis(self.lang) if basis else self._basis(), style.SUBTITLE)
        self.advance(6)

    def _basis(self) -> str:
        request = self.request
        options = "".join(f"  |  {key}={value}" for key, value in other_options(request).items())
        if request.live:
            start, steel = f"{request.series}  |  {request.standard}, ", Formula(request.steel_cell)
            return joined(start, Formula("method"), "  |  ", steel, *([options] if options else []))
        Fy = request.units.show(request.Fy, Dimension.STRESS)
        return f"{request.series}  |  {request.standard}, {request.method}  |  {request.steel}, Fy = {Fy}{options}"

    def advance(self, height: float = ROW_HEIGHT) -> None:
        self.sheet.row_dimensions[self.row].height = height
        self.row += 1

    def line(self, text: str, look: style.Style, height: float = ROW_HEIGHT) -> None:
        self.put(1, text, look, len(self.widths))
        self.advance(height)
        if look is style.CAPTION:
            self._held |= {self.row, self.row + 1}

    def hold(self, first: int) -> None:
        """Keeps the rows written since this one on its page, if a page can hold them."""
        self._held.update(range(first + 1, self.row))

    def put(
        self, column: int, value: str | float | None, look: style.Style, span: int = 1, shown_as: str = "General"
    ) -> None:
        style.write(self.sheet, self.row, column, value, look, span, shown_as)

    def name(self, entry: Entry | ShapeEntry) -> str:
        self._reconstructed |= entry.reconstructed
        return f"{entry.name} *" if entry.reconstructed else entry.name

    def put_name(self, column: int, entry: Entry | ShapeEntry, look: style.Style, span: int = 1) -> str:
        """Returns the address of its section text. Formulas read a live name, so its star is in the number format."""
        starred = self.name(entry)
        if self.request.own_names:
            self.put(column, starred, look, span)
            return f"{SECTIONS(self.lang)}!$B${self._rows[entry.name]}"
        if self.request.live:
            self.put(column, entry.name, look, span, '@" *"' if entry.reconstructed else "@")
        else:
            self.put(column, starred, look, span)
        return f"${get_column_letter(column)}${self.row}"

    def unit(self, dimension: Dimension) -> str:
        return unit_label(dimension) if self.request.live else self.request.units[dimension].label

    def number_format(self, dimension: Dimension, resolution: float | None = None) -> str:
        if self.request.live and dimension is not Dimension.ANGLE:
            return style.ANY_UNITS
        return style.number_format(dimension, self.request.units, resolution)

    def shown(self, value: Value) -> str | float | None:
        """The number, or a dash that points to its footnote."""
        if value.refusal is None:
            return value.number
        return f"— ({self._refusals.setdefault(value.refusal, len(self._refusals) + 1)})"

    def flag(self, value: Value) -> str:
        """The mark of a strength outside the prequalified limits, which then gets its footnote."""
        self._outside |= value.outside
        return OUTSIDE_MARK if value.outside else ""

    def footnotes(self, notes: Iterable[Text]) -> None:
        """These notes, then those for the stars and dashes written since the last footnotes."""
        texts = [note(self.lang) for note in notes]
        if self._outside:
            texts.append(OUTSIDE_NOTE(self.lang))
        if self._reconstructed:
            texts.append(f"* {RECONSTRUCTED(self.lang)}")
        texts += [f"— ({number}) {reason(self.lang)}" for number, reason in enumerate(self._refusals, 1)]
        self._reconstructed, self._outside, self._refusals = False, False, {}
        self._held |= {self.row - 1, self.row, self.row + 1}
        self.advance(5)
        for text in texts:
            self.line(text, style.NOTE, style.wrapped_height(text, 1.12 * sum(self.widths)))

    def finish(self, repeated_rows: int, landscape: bool = False) -> None:
        footer = f"{self.request.series}  |  {self.sheet.title}"
        style.set_up_page(self.sheet, footer, self.lang, landscape, repeated_rows)
        # Every break is ours, so the contents can give page numbers.
        wide, tall = _LANDSCAPE if landscape else _PORTRAIT
        room = tall * max(_LEAST_POINTS * sum(self.widths) / wide, 1)
        tallest = paging.tallest_page(self.sheet, self.row, repeated_rows)
        if room < tallest <= _MOST_SQUEEZE * room:  # wider margins make it print smaller, and so fit
            margins, room = self.sheet.page_margins, tallest + 0.01
            margins.left += (wide - _LEAST_POINTS * sum(self.widths) * tall / tallest) / 2 / 72
            margins.right = margins.left
        paging.paginate(self.sheet, self.row, room, repeated_rows, lambda row: row not in self._held)
        self.sheet.print_area = f"A1:{self.sheet.cell(self.row - 1, len(self.widths)).coordinate}"


def name_width(request: Request, least: float) -> float:
    return max(least, min(max(len(entry.name) for entry in request.entries) + 2, 40))


def banded(look: style.Style, shaded: object) -> style.Style:
    return look._replace(fill=style.BAND) if shaded else look
