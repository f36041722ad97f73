"""Saving an openpyxl workbook. Rows of plain cells are written here, since it takes several times as long over them."""

import io
import math
import re
import zipfile
from collections import defaultdict
from typing import Any
from xml.sax.saxutils import escape

from openpyxl.utils import get_column_letter
from openpyxl.workbook import Workbook

COMPRESSION = 3  # of a workbook's zip: the usual 6 takes twice as long
_EMPTY_ROW = re.compile(rb'(<row r="([0-9]+)"[^>]*?) ?(?:/>|></row>)')
_DIMENSION = re.compile(rb'(?<=<dimension ref=")[^"]*')


def _content(cell: Any) -> str | None:
    """What follows the cell's address and style, or None if it is not plain."""
    value = cell.value
    if cell.hyperlink or cell.comment:
        return None
    if value is None:
        return "/>"
    if type(value) in (float, int) and math.isfinite(value):
        return f"><v>{value:.16g}</v></c>"
    if type(value) is not str or not value or "\r" in value or value != value.strip():
        return None
    if cell.data_type == "f":
        return f"><f>{escape(value[1:])}</f><v/></c>"
    return f' t="inlineStr"><is><t>{escape(value)}</t></is></c>' if cell.data_type == "s" else None


def _plain_rows(sheet: Any) -> dict[int, bytes]:
    rows: dict[int, list[str]] = defaultdict(list)
    others = set()
    for (row, column), cell in sorted(sheet._cells.items()):
        if (content := _content(cell)) is None:
            others.add(row)
        elif cell.has_style:
            rows[row].append(f'<c r="{get_column_letter(column)}{row}" s="{cell.style_id}"{content}')
        elif content != "/>":
            rows[row].append(f'<c r="{get_column_letter(column)}{row}"{content}')
    return {row: "".join(cells).encode() for row, cells in rows.items() if row not in others}


def with_extent(xml: bytes, extent: str) -> bytes:
    """A sheet that states these cells as those in use. Streaming readers stop there."""
    return _DIMENSION.sub(extent.encode(), xml, count=1)


def _filled(xml: bytes, extent: str, rows: dict[int, bytes]) -> bytes:
    xml = with_extent(xml, extent)
    xml = _EMPTY_ROW.sub(lambda row: b"%s>%s</row>" % (row[1], rows.pop(int(row[2]), b"")), xml)
    assert not rows, "openpyxl no longer writes each row that has dimensions"
    return xml


def saved_parts(book: Workbook) -> dict[str, bytes]:
    """By their paths. The workbook keeps its cells."""
    sheets: list[Any] = list(book.worksheets)
    held = [(sheet._cells, sheet.dimensions, _plain_rows(sheet)) for sheet in sheets]
    written = io.BytesIO()
    try:
        for sheet, (cells, _, rows) in zip(sheets, held, strict=True):
            sheet._cells = {place: cell for place, cell in cells.items() if place[0] not in rows}
            for row in rows:
                sheet.row_dimensions[row]  # which makes it, so that the row is written though empty
        book.save(written)
    finally:
        for sheet, (cells, _, _) in zip(sheets, held, strict=True):
            sheet._cells = cells
    with zipfile.ZipFile(written) as package:
        parts = {name: package.read(name) for name in package.namelist()}
    for sheet, (_, extent, rows) in zip(sheets, held, strict=True):
        parts[sheet.path[1:]] = _filled(parts[sheet.path[1:]], extent, rows)
    return parts
