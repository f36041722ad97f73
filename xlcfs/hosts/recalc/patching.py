"""Writes values into a sheet's XML and leaves the rest of it as it was."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Collection, Mapping
from functools import lru_cache
from xml.sax.saxutils import escape

from xlcfs.errors import CellError
from xlcfs.hosts.recalc.addresses import Area, Place, address, read_area
from xlcfs.hosts.recalc.markup import Edit, Element, encoded, spliced, tag
from xlcfs.hosts.recalc.workbook import Formula, Sheet, Value

# The file format has no such values: Excel too stores #VALUE! for them.
_NEWER_ERRORS = (CellError.SPILL, CellError.CALC)


def patched(
    data: bytes,
    sheet: Sheet,
    values: Mapping[Place, Value],
    formulas: Mapping[Formula, Area],
    typed: bool = False,
) -> bytes:
    """`formulas` are those to keep, with the cells they now fill. Any other cell in `values` becomes a constant.

    `typed` values are inputs, which never become formulas.
    """
    computed = {place for area in formulas.values() for place in area.places()}
    edits: list[Edit] = []
    added: dict[int, dict[int, bytes]] = defaultdict(dict)
    prefix = sheet.root.prefix
    for place in sorted(values):
        value, cell = values[place], sheet.cells.get(place)
        attributes = dict(cell.attributes) if cell else _inherited_style(sheet, place)
        name = attributes.pop("r", "")
        content = b""
        formula = sheet.formulas.get(place)
        if cell and formula in formulas and formula and (written := cell.child("f")):
            content = data[written.start : written.end]
            if formulas[formula] != formula.area:
                resized = written.attributes | {"ref": str(formulas[formula])}
                content = tag(f"{prefix}f", resized, escape(written.text).encode())
        else:
            attributes.pop("cm", None)
        # An empty text stored as a constant opens as a blank, which a formula that refers to it shows as 0.
        empty_text = value == "" and place not in computed and not typed
        if empty_text:
            content = tag(f"{prefix}f", {}, b'""')
        kind, stored = stored_as(value, prefix, place in computed or empty_text)
        before, middle, after = _cell_around(prefix, kind, *attributes.items())
        xml = b"".join((before, (name if name.isalnum() else address(place)).encode(), middle, content, stored, after))
        if cell:
            edits.append((cell.start, cell.end, xml))
        elif value is not None:
            added[place[0]][place[1]] = xml
    if added:
        edits += _additions(data, sheet, added)
    return spliced(data, edits)


@lru_cache(maxsize=1024)
def _cell_around(prefix: str, kind: str, *attributes: tuple[str, str]) -> list[bytes]:
    """What stands before a cell's address, between that and its content, and after it."""
    kept = {key: text for key, text in attributes if key not in ("t", "vm")}
    marked = tag(f"{prefix}c", {"r": "\0"} | kept | ({"t": kind} if kind else {}), b"\0")
    return marked.split(b"\0")


@lru_cache(maxsize=4096, typed=True)
def stored_as(value: Value, prefix: str, computed: bool) -> tuple[str, bytes]:
    """The cell's type and the element with its value."""
    if value is None:
        return "", b""
    if isinstance(value, str):
        spaces = {"xml:space": "preserve"} if value != value.strip() or not computed else {}
        if computed:
            return "str", tag(f"{prefix}v", spaces, encoded(value))
        return "inlineStr", tag(f"{prefix}is", {}, tag(f"{prefix}t", spaces, encoded(value)))
    if isinstance(value, CellError):
        kind, text = "e", (CellError.VALUE if value in _NEWER_ERRORS else value).value
    elif isinstance(value, bool):
        kind, text = "b", str(int(value))
    else:
        kind, text = "", repr(value + 0.0).removesuffix(".0")
    return kind, tag(f"{prefix}v", {}, text.encode())


def _inherited_style(sheet: Sheet, place: Place) -> dict[str, str]:
    """A cell that is not in the file looks as its row does, or else its column."""
    row = sheet.rows.get(place[0])
    if row and row.attributes.get("customFormat") in ("1", "true") and "s" in row.attributes:
        return {"s": row.attributes["s"]}
    for columns in (element.attributes for element in sheet.root.inside("cols")):
        if "style" in columns and float(columns.get("min", 0)) <= place[1] <= float(columns.get("max", 0)):
            return {"s": columns["style"]}
    return {}


def _additions(data: bytes, sheet: Sheet, added: Mapping[int, Mapping[int, bytes]]) -> list[Edit]:
    edits: list[Edit] = []
    existing: dict[int, dict[int, Element]] = defaultdict(dict)
    for (row, column), cell in sheet.cells.items():
        if row in added:
            existing[row][column] = cell
    new_rows = {}
    for row, cells in added.items():
        if line := sheet.rows.get(row):
            edits += _insertions(line, existing[row], cells)
            # "spans" is an optional hint, which the new cells may make false.
            hint = data.find(b' spans="', line.start, line.inner_start)
            if hint >= 0:
                edits.append((hint, data.index(b'"', hint + len(b' spans="')) + 1, b""))
        else:
            new_rows[row] = tag(f"{sheet.root.prefix}row", {"r": str(row)}, b"".join(cells.values()))
    if grid := sheet.root.child("sheetData"):
        edits += _insertions(grid, sheet.rows, new_rows)
    return edits + _dimension(sheet, [(row, column) for row, cells in added.items() for column in cells])


def _insertions(parent: Element, existing: Mapping[int, Element], new: Mapping[int, bytes]) -> list[Edit]:
    if not existing:
        return [parent.appending(b"".join(new.values()))] if new else []
    numbers = sorted(existing)
    edits = []
    for number, xml in new.items():
        before = bisect_right(numbers, number)
        position = existing[numbers[before - 1]].end if before else parent.inner_start
        edits.append((position, position, xml))
    return edits


def _dimension(sheet: Sheet, added: Collection[Place]) -> list[Edit]:
    """Streaming readers stop at the stated extent."""
    stated = sheet.root.child("dimension")
    if not stated or not (area := read_area(stated.attributes.get("ref", ""))):
        return []
    rows, columns = zip(area[:2], area[2:], *added, strict=True)
    extent = Area(min(rows), min(columns), max(rows), max(columns))
    return [(stated.start, stated.end, tag(f"{stated.prefix}dimension", {"ref": str(extent)}))]
