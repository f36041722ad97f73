"""A workbook of many like sheets, written one sheet at a time so that memory does not grow with their number."""

import gc
import re
import zipfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from copy import copy
from pathlib import Path
from xml.sax.saxutils import escape

from openpyxl.utils import coordinate_to_tuple
from openpyxl.workbook import Workbook
from openpyxl.worksheet.worksheet import Worksheet

from xlcfs.books.formulas import uncalculated
from xlcfs.books.saving import COMPRESSION
from xlcfs.hosts.recalc.copies import Copier
from xlcfs.hosts.recalc.markup import encoded
from xlcfs.hosts.recalc.package import unpacked
from xlcfs.hosts.recalc.workbook import relations_part

MODEL = "_model_of_the_copies_to_come_0_"  # the title of a sheet to be copied

Entries = Mapping[str, Mapping[str, str | float | None]]  # by title, and by the name of an input cell

_DRAWN = re.compile(rb"(/(?:drawing|chart)[0-9]+)\.xml")  # the name of a part that each copy needs for itself
_TYPES, _TYPE = "[Content_Types].xml", re.compile(rb"<Override [^>]*>")


@contextmanager
def copied_sheets(
    book: Workbook, titles: Sequence[str], path: Path
) -> Iterator[Callable[[Worksheet, Entries, Callable[[], None]], None]]:
    """Saves the book with these further sheets, whose titles have no apostrophe. Its own have no charts.

    Gives a function that takes a model out of the book, writes its copies, and tells of each. Models are laid out in
    the book itself so that all share its styles, which keep their numbers from one saving to the next.
    """
    parts = {title: f"xl/worksheets/sheet{at}.xml" for at, title in enumerate(titles, len(book.sheetnames) + 1)}
    empty = {title: Worksheet(book) for title in titles}
    types: list[bytes] = []
    with zipfile.ZipFile(path, "w") as archive:

        def write(part: str, content: bytes) -> None:
            entry = zipfile.ZipInfo(part)
            entry.create_system = 0
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED, COMPRESSION)

        def add_copies(model: Worksheet, entries: Entries, tell: Callable[[], None]) -> None:
            cells = {name: next(model.defined_names[name].destinations)[1] for name in next(iter(entries.values()))}
            places = {name: coordinate_to_tuple(cell.replace("$", "")) for name, cell in cells.items()}
            data = uncalculated(book)
            copier, source = Copier(data, MODEL, places.values()), unpacked(data)
            relations = relations_part(f"xl/worksheets/sheet{len(book.sheetnames)}.xml")
            book.remove(model)
            for title, inputs in entries.items():
                xml = copier.copy({places[name]: value for name, value in inputs.items()})
                cells_xml, end, rest = xml.rpartition(b"</sheetData>")
                footer = encoded(title.replace("&", "&&"))
                write(parts[title], cells_xml + end + rest.replace(MODEL.encode(), footer))
                if relations in source:
                    suffix = f"_{Path(parts[title]).stem}.xml".encode()
                    write(relations_part(parts[title]), _DRAWN.sub(rb"\1" + suffix, source[relations]))
                    for part in (part for part in source if _DRAWN.search(part.encode())):
                        content = _DRAWN.sub(rb"\1" + suffix, source[part])
                        renamed = _DRAWN.sub(rb"\1" + suffix, part.encode()).decode()
                        write(renamed, content.replace(MODEL.encode(), escape(title).encode()))
                    drawn = [each for each in _TYPE.findall(source[_TYPES]) if _DRAWN.search(each)]
                    types.extend(_DRAWN.sub(rb"\1" + suffix, each) for each in drawn)
                _take_names(empty[title], title, model)
                tell()
            del copier
            gc.collect()  # a model is full of cycles, and large

        yield add_copies
        for sheet in empty.values():
            book._add_sheet(sheet)  # type: ignore[attr-defined]
        for part, content in unpacked(uncalculated(book)).items():
            if part == _TYPES:
                write(part, content.replace(b"</Types>", b"".join([*types, b"</Types>"])))
            elif part not in parts.values():
                write(part, content)


def _take_names(sheet: Worksheet, title: str, model: Worksheet) -> None:
    """What the workbook, and not the sheet's own part, says of a sheet."""
    sheet.title = title
    for name, defined in model.defined_names.items():
        sheet.defined_names[name] = copied = copy(defined)
        copied.attr_text = defined.attr_text.replace(MODEL, title)
    sheet._print_rows, sheet._print_area = model._print_rows, model._print_area  # type: ignore[attr-defined]
