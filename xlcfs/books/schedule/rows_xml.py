"""The rows of a long table, written straight into its workbook: XlsxWriter would take most of the time of a check."""

import io
import math
import re
import zipfile
from collections.abc import Iterable, Sequence
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import Any

from openpyxl.utils import get_column_letter
from openpyxl.utils.datetime import to_excel

from xlcfs.books.delimited import FORMULA_STARTS
from xlcfs.books.saving import COMPRESSION, with_extent
from xlcfs.hosts.recalc.markup import encoded

_PART = "xl/worksheets/sheet1.xml"
_DATE_FORMATS = {datetime: "yyyy-mm-dd hh:mm", date: "yyyy-mm-dd", time: "hh:mm:ss", timedelta: "[h]:mm:ss"}
_SAMPLE = re.compile(rb'<c r="[A-Z]+[23]"( s="[0-9]+"|)')
_LONGEST_TEXT = 32_767
_AT_ONCE = 500  # rows


def add_samples(book: Any, sheet: Any, columns: int) -> None:
    """Under the headings of the first sheet, a cell in each style that `save_with_rows` may need."""
    sheet.write_row(1, 0, [0] * columns)
    # Text like a formula is quoted, so that editing the cell does not make it one.
    for at, look in enumerate([{"quote_prefix": True}, *({"num_format": form} for form in _DATE_FORMATS.values())]):
        sheet.write_number(2, at, 0, book.add_format(look))


@lru_cache(maxsize=4096)
def _text(text: str) -> str:
    return f' t="inlineStr"><is><t xml:space="preserve">{encoded(text[:_LONGEST_TEXT]).decode()}</t></is></c>'


class _Rows:
    def __init__(self, samples: bytes) -> None:
        styles = [style.decode() for style in _SAMPLE.findall(samples)]
        count = len(styles) - len(_DATE_FORMATS) - 1
        self.columns = [(f'<c r="{get_column_letter(at + 1)}', style) for at, style in enumerate(styles[:count])]
        self._quoted, self._dated = styles[count], dict(zip(_DATE_FORMATS, styles[count + 1 :], strict=True))

    def xml(self, row: int, height: float | None, cells: Sequence[Any]) -> str:
        parts = [f'<row r="{row}" ht="{height:g}" customHeight="1">' if height else f'<row r="{row}">']
        end = f'{row}"'
        for (start, style), cell in zip(self.columns, cells, strict=True):
            kind = type(cell)
            if kind is float and not math.isfinite(cell):
                parts.append(f'{start}{end}{style} t="e"><v>#NUM!</v></c>')
            elif kind is float or kind is int:
                parts.append(f"{start}{end}{style}><v>{cell:.16G}</v></c>")
            elif kind is bool:
                parts.append(f'{start}{end}{style} t="b"><v>{cell:d}</v></c>')
            elif kind in self._dated:
                parts.append(f"{start}{end}{self._dated[kind]}><v>{to_excel(cell):.16G}</v></c>")  # type: ignore[no-untyped-call]
            elif text := str(cell):
                parts += start, end, self._quoted if text.startswith(FORMULA_STARTS) else style, _text(text)
        return "".join([*parts, "</row>"])


def save_with_rows(data: bytes, path: Path, count: int, rows: Iterable[tuple[float | None, Sequence[Any]]]) -> None:
    """`count` rows, each with its height if it needs one, take the place of the samples."""
    with (
        zipfile.ZipFile(io.BytesIO(data)) as source,
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=COMPRESSION) as target,
    ):
        for name in source.namelist():
            content = source.read(name)
            with target.open(name, "w") as part:
                if name == _PART:
                    start, end = content.index(b'<row r="2"'), content.index(b"</sheetData>")
                    writer = _Rows(content[start:end])
                    part.write(with_extent(content[:start], f"A1:{get_column_letter(len(writer.columns))}{count + 1}"))
                    lines = (writer.xml(number, *row) for number, row in enumerate(rows, 2))
                    while some := "".join(islice(lines, _AT_ONCE)):
                        part.write(some.encode())
                    content = content[end:]
                part.write(content)
