"""The load-span sheets: a page for each section, another for it lapped, and their assumptions with an index."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple, TypeVar

from openpyxl.styles import Alignment, Border, Side
from openpyxl.workbook import Workbook
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.pagebreak import Break

from xlcfs.books import style
from xlcfs.books.tables import load_span, sheets
from xlcfs.books.tables import load_span_words as words
from xlcfs.books.tables.load_span import BRACES, Arrangement, Row, SectionTables
from xlcfs.books.tables.model import Progress, Value, part_of, unwatched
from xlcfs.books.tables.page import Page, banded
from xlcfs.books.tables.request import Request
from xlcfs.errors import invalid
from xlcfs.sections.catalogue import Entry
from xlcfs.sections.pair_designation import member_text
from xlcfs.text import NOTHING, Text
from xlcfs.units import Dimension

_WIDTHS = [17.0, 7.5, 7.5, *[6.7, 3.9] * (len(load_span.DIRECTIONS) * len(BRACES)), 11.0]
_FIRST_LOAD = 4  # column
_HEADING_ROWS = 6
_ROWS_A_PAGE, _ROW_HEIGHT = 56, 12.75
_MOST_PAGES = 1000  # a sheet holds 1,026 page breaks
_INDEX_COLUMNS = 5

_CENTRED = Alignment(horizontal="center", vertical="center", wrap_text=True)
_CLOSED = Border(Side(), Side(), Side(), Side("thin", color=style.INK))
_SUBHEADING = style.SUBHEADING._replace(alignment=_CENTRED)
_ARRANGEMENT = style.LABEL._replace(alignment=_CENTRED, border=_CLOSED)
_NAME = style.TITLE._replace(alignment=Alignment(vertical="center", shrink_to_fit=True), border=_CLOSED)
_SIZES = style.SUBTITLE._replace(alignment=Alignment(horizontal="right", vertical="center"), border=_CLOSED)
_MARK = style.MARK._replace(alignment=Alignment(horizontal="left", vertical="center"))
_SPAN = style.NUMBER._replace(font=style.LABEL.font)

_R = TypeVar("_R")
_Block = tuple[Arrangement, Sequence[Row]]


class _Notes(NamedTuple):
    shared: Sequence[Text]  # the cautions on the sheet of assumptions
    last: Sequence[Text]  # under every page


def _pages(tables: Mapping[Arrangement, Sequence[_R]]) -> Iterator[list[tuple[Arrangement, Sequence[_R]]]]:
    """Lapped lines start a page, and a table is cut only if it is longer than one."""
    page: list[tuple[Arrangement, Sequence[_R]]] = []
    for arrangement, rows in tables.items():
        for start in range(0, len(rows), _ROWS_A_PAGE):
            part = rows[start : start + _ROWS_A_PAGE]
            full = sum(len(held) for _, held in page) + len(part) > _ROWS_A_PAGE
            if page and (full or page[-1][0].lapped != arrangement.lapped):
                yield page
                page = []
            page.append((arrangement, part))
    yield page


def refuse_too_long(request: Request) -> None:
    laid = {arrangement: load_span.members(request, arrangement) for arrangement in load_span.ARRANGEMENTS}
    spans = request.purlins.spans
    sections = ({one: spans for one in laid if at in laid[one]} for at in range(len(request.entries)))
    if (count := sum(1 for tables in sections for _ in _pages(tables))) > _MOST_PAGES:
        raise invalid(
            "The load-span tables would take {count} pages, and a sheet holds {most}. Write a .csv, or take part of "
            "the catalogue with --family.",
            "Las tablas de carga y luz ocuparían {count} páginas, y una hoja admite {most}. Genere un .csv, o tome "
            "parte del catálogo con --family.",
            count=count,
            most=_MOST_PAGES,
        )


def add_load_spans(book: Workbook, request: Request, tabs: Mapping[str, Text], progress: Progress = unwatched) -> None:
    """`tabs` names the sheet of each steel. They hold values even in a live handbook."""
    fixed = [words.NOT_LIVE] if request.live else []
    request = replace(request, live=False)
    by_steel = list(request.by_steel())
    stages = (
        part_of(progress, at / (2 * len(by_steel)), (at + 1) / (2 * len(by_steel))) for at in range(2 * len(by_steel))
    )
    steels = [(each, load_span.calculate(each, next(stages))) for each in by_steel]
    shared = load_span.shared_cautions([tables for _, sections in steels for tables in sections])
    basis = _add_assumptions(book, request, shared)
    for each, sections in steels:
        starts = _add_tables(book, each, sections, tabs[each.steel], _Notes(shared, fixed), next(stages))
        _add_index(basis, tabs[each.steel], starts)
    basis.footnotes(fixed)
    basis.finish(3)


def _add_assumptions(book: Workbook, request: Request, cautions: Sequence[Text]) -> Page:
    widths = [23.0] * _INDEX_COLUMNS
    page = Page(book, request, words.BASIS_NAME, words.BASIS_TITLE, widths, sheets.any_steel(request))
    for topic, statement in words.assumptions(request, cautions).items():
        page.put(1, topic(page.lang), style.LABEL)
        page.put(2, statement(page.lang), style.PROSE, len(widths) - 1)
        page.advance(style.wrapped_height(statement(page.lang), sum(widths[1:])) + 5)
    return page


def _add_index(page: Page, tab: Text, starts: Sequence[int]) -> None:
    page.advance(8)
    page.line(Text("Index: {tab}", "Índice: {tab}").fill(tab=tab)(page.lang), style.CAPTION, 20)
    entries = page.request.entries
    lines = math.ceil(len(entries) / _INDEX_COLUMNS)
    for line in range(lines):
        places = range(line, len(entries), lines)
        for column, at in enumerate(places, 1):
            page.put(column, page.name(entries[at]), style.LABEL)
            cell = page.sheet.cell(page.row, column)
            # A range brings the table into view, and not just its title.
            where = f"'{tab(page.lang)}'!A{starts[at]}:A{starts[at] + 20}"
            page.sheet[cell.coordinate].hyperlink = Hyperlink(cell.coordinate, location=where)
        page.advance(3 + max(style.wrapped_height(entries[at].name, page.widths[0] - 4) for at in places))


def _add_tables(
    book: Workbook, request: Request, sections: Sequence[SectionTables], tab: Text, notes: _Notes, progress: Progress
) -> list[int]:
    """Returns the row at which each section starts."""
    title = words.TITLE.then(Text(*[f"({request.units[request.load_dimension].label})"] * 2))
    page, starts = Page(book, request, tab, title, _WIDTHS), []
    _add_headings(page)
    for at, tables in enumerate(sections):
        starts.append(page.row)
        for blocks in _pages(tables):
            if page.row > _HEADING_ROWS + 1:
                page.sheet.row_breaks.append(Break(page.row - 1))
            _add_page(page, at, blocks, notes)
        progress(at + 1, len(sections))
    page.sheet.freeze_panes = f"A{_HEADING_ROWS + 1}"
    page.finish(_HEADING_ROWS)
    return starts


def _add_headings(page: Page) -> None:
    request, lang, wide = page.request, page.lang, 2 * len(BRACES)
    length, last = f"({page.unit(Dimension.LENGTH)})", len(_WIDTHS)
    groups = {_FIRST_LOAD + wide * at: name for at, name in enumerate(words.DIRECTIONS.values())}
    for column, name in enumerate((Text("Line", "Línea"), Text("Span", "Vano"), Text("Lap", "Trasl.")), 1):
        page.put(column, name(lang), style.HEADING)
    for column, name in groups.items():
        heading = Text("{name}: available load, {method}", "{name}: carga disponible, {method}")
        page.put(column, heading.fill(name=name, method=request.method)(lang), style.HEADING, wide)
    page.put(last, words.DEFLECTION(lang), style.HEADING)
    page.advance(18)

    for column, name in enumerate((NOTHING, Text("L", "L"), Text("a side", "por lado")), 1):
        page.put(column, name(lang) or None, _SUBHEADING)
    for column in groups:
        rows = Text("Rows of bridging in each span", "Líneas de arriostres en cada vano")
        page.put(column, rows(lang), _SUBHEADING, wide)
    page.put(last, Text("Service", "Servicio")(lang), _SUBHEADING)
    page.advance(14)

    for column, text in enumerate((None, length, length), 1):
        page.put(column, text, _SUBHEADING)
    for column in groups:
        for at, braces in enumerate(BRACES):
            page.put(column + 2 * at, braces, _SUBHEADING, 2)
    page.put(last, f"L/{request.purlins.deflection:g}", _SUBHEADING)
    page.advance(14)


def _add_page(page: Page, at: int, blocks: Sequence[_Block], notes: _Notes) -> None:
    request, entry = page.request, page.request.entries[at]
    assert isinstance(entry, Entry)
    outside = Value(None, outside=request.prequalifies and request.outside_limits["CFS_MA"][at])
    half = len(_WIDTHS) // 2
    sizes = request.sections[at] if request.own_names else member_text(entry)
    page.put(1, page.name(entry), _NAME, half)
    page.put(half + 1, f"{sizes} {page.flag(outside)}".strip(), _SIZES, len(_WIDTHS) - half)
    page.advance(26)
    for arrangement, rows in blocks:
        _add_block(page, arrangement, rows)
    loads = (load.value for _, rows in blocks for row in rows for load in row.strengths)
    marks = {words.mark(value.limit_state) for value in loads if value.limit_state}
    cautions = dict.fromkeys(one for _, rows in blocks for one in rows[0].cautions)
    page.footnotes([*words.footnotes(request, marks, cautions, notes.shared), *notes.last])


@cache
def _looks(shaded: bool, last: bool) -> list[style.Style]:
    """For a span, a lap, a strength, the first strength of a group, a mark and the service load."""
    bottom = (_CLOSED if last else style.NUMBER.border).bottom
    plain, parted = Border(bottom=bottom), Border(left=_CLOSED.bottom, bottom=bottom)
    looks = _SPAN, style.NUMBER, style.MARKED_NUMBER, style.MARKED_NUMBER, _MARK, style.NUMBER
    borders = plain, plain, plain, parted, plain, parted
    return [banded(look._replace(border=border), shaded) for look, border in zip(looks, borders, strict=True)]


def _add_block(page: Page, arrangement: Arrangement, rows: Sequence[Row]) -> None:
    request, top = page.request, page.row
    span_format, lap_format = page.number_format(Dimension.LENGTH), page.number_format(Dimension.LENGTH, 1)
    load_format = page.number_format(request.load_dimension)
    page.put(1, words.named(arrangement)(page.lang), _ARRANGEMENT)
    for step, row in enumerate(rows):
        span, lap, strength, first, mark, service = _looks(step % 2 == 1, step == len(rows) - 1)
        page.put(2, request.in_units(row.span, Dimension.LENGTH), span, shown_as=span_format)
        page.put(3, request.in_units(row.lap, Dimension.LENGTH) or None, lap, shown_as=lap_format)
        for at, (value, _) in enumerate(row.strengths):
            page.put(
                _FIRST_LOAD + 2 * at, page.shown(value), strength if at % len(BRACES) else first, shown_as=load_format
            )
            page.put(_FIRST_LOAD + 2 * at + 1, words.mark(value.limit_state) or None, mark)
        page.put(len(_WIDTHS), page.shown(row.deflection.value), service, shown_as=load_format)
        page.advance(max(_ROW_HEIGHT, 26 / len(rows)))  # the arrangement takes two lines
    if len(rows) > 1:
        style.merge(page.sheet, top, 1, page.row - 1, 1)
