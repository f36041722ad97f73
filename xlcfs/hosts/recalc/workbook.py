"""What a workbook holds: its sheets, values, formulas, defined names and tables."""

import math
import posixpath
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias
from urllib.parse import unquote

from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_ISO8601, to_excel

from xlcfs.errors import CellError
from xlcfs.hosts.recalc.addresses import Area, Place, read_area, read_place
from xlcfs.hosts.recalc.markup import Element, as_utf8, decoded, parse
from xlcfs.hosts.recalc.package import corrupt
from xlcfs.text import Text

Value: TypeAlias = float | str | bool | CellError | None

ERRORS = {error.value: error for error in CellError}
MOST_ARRAY_CELLS = 2_000_000


class Problem(NamedTuple):
    """A cell that was not computed."""

    sheet: str
    cell: str
    reason: Text


class Relation(NamedTuple):
    kind: str
    target: str
    element: Element


class ExcelTable(NamedTuple):
    sheet: "Sheet"
    area: Area
    columns: list[str]
    header_rows: int
    total_rows: int


@dataclass(eq=False, slots=True)
class Formula:
    sheet: "Sheet"
    place: Place
    text: str
    area: Area  # the cells that it fills
    kind: str  # normal, array, dynamic or dataTable
    shift: Place = (0, 0)  # from the cell that holds the text of a shared formula


@dataclass(eq=False)
class Sheet:
    name: str
    index: int
    part: str
    root: Element
    rows: dict[int, Element] = field(default_factory=dict)
    cells: dict[Place, Element] = field(default_factory=dict)
    constants: dict[Place, Value] = field(default_factory=dict)
    formulas: dict[Place, Formula] = field(default_factory=dict)
    merged: list[Area] = field(default_factory=list)
    filters: list[Element] = field(default_factory=list)


def relations_part(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


class Workbook:
    def __init__(self, parts: dict[str, bytes]) -> None:
        self.parts = parts
        self._by_lower_case = {name.lower(): name for name in parts}
        self.sheets: dict[str, Sheet] = {}  # by lower-case name
        self.names: dict[tuple[int | None, str], Element] = {}  # by sheet index and lower-case name
        self.tables: dict[str, ExcelTable] = {}
        self.changed: set[tuple[int, Place]] = set()  # inputs that are newer than the stored values, by sheet index
        try:
            self._read()
        except (KeyError, IndexError, ValueError, TypeError):
            raise corrupt() from None

    def xml(self, part: str) -> Element:
        self.parts[part] = as_utf8(self.parts[part])
        return parse(self.parts[part])

    def relations(self, part: str) -> dict[str, Relation]:
        if relations_part(part) not in self.parts:
            return {}
        found = {}
        for element in self.xml(relations_part(part)).children:
            target = unquote(element.attributes["Target"])
            path = posixpath.normpath(posixpath.join(posixpath.dirname(part), target)).lstrip("/")
            kind = element.attributes["Type"].rpartition("/")[2]
            found[element.attributes["Id"]] = Relation(kind, self._by_lower_case.get(path.lower(), path), element)
        return found

    def name(self, name: str, sheet: Sheet | None) -> Element | None:
        """The defined name as a formula on that sheet sees it."""
        return self.names.get((sheet.index if sheet else None, name.lower())) or self.names.get((None, name.lower()))

    def _read(self) -> None:
        self.part = {kind: target for kind, target, _ in self.relations("").values()}["officeDocument"]
        self.root = self.xml(self.part)
        settings = self.root.child("workbookPr")
        self.from_1904 = settings is not None and settings.attributes.get("date1904") in ("1", "true")
        relations = self.relations(self.part)
        self._strings = [
            _rich_text(item)
            for kind, target, _ in relations.values()
            if kind == "sharedStrings" and target in self.parts
            for item in self.xml(target).children
        ]
        for index, entry in enumerate(self.root.inside("sheets")):
            if entry.relation and (relation := relations[entry.relation]).kind == "worksheet":
                sheet = Sheet(decoded(entry.attributes["name"]), index, relation.target, self.xml(relation.target))
                self.sheets[sheet.name.lower()] = sheet
                self._read_cells(sheet)
                self._read_tables(sheet)
        if not self.sheets:
            raise corrupt()
        for entry in self.root.inside("definedNames"):
            scope = entry.attributes.get("localSheetId")
            self.names[None if scope is None else int(scope), entry.attributes["name"].lower()] = entry

    def _read_cells(self, sheet: Sheet) -> None:
        row = 0
        for line in sheet.root.inside("sheetData"):
            row, column = int(line.attributes.get("r", row + 1)), 0
            sheet.rows[row] = line
            for cell in line.children:
                if cell.name == "c":
                    found = read_place(cell.attributes["r"]) if "r" in cell.attributes else (row, column + 1)
                    if found is None:
                        raise corrupt()
                    row, column = found
                    sheet.cells[found] = cell
        written = {place: f for place, cell in sheet.cells.items() if cell.children and (f := cell.child("f"))}
        shared = {f.attributes["si"]: (at, f.text) for at, f in written.items() if f.text and "si" in f.attributes}
        filled: set[Place] = set()
        for place, element in written.items():
            kind, text, origin = element.attributes.get("t", "normal"), element.text, place
            area = Area(*place, *place)
            if kind == "shared":
                kind = "normal"
                if not text:
                    origin, text = shared.get(element.attributes.get("si", ""), (place, ""))
            elif kind != "normal":
                area = _area(element.attributes.get("ref", str(area)))
                kind = "dynamic" if kind == "array" and "cm" in sheet.cells[place].attributes else kind
                if area[:2] != place or len(filled) + area.size > MOST_ARRAY_CELLS:
                    raise corrupt()
            elif not text.strip():
                continue
            if place not in filled:
                shift = (place[0] - origin[0], place[1] - origin[1])
                sheet.formulas[place] = Formula(sheet, place, decoded(text), area, kind, shift)
                filled.update(area.places())
        for place, cell in sheet.cells.items():
            if cell.children and place not in filled and (value := self.stored_value(cell)) is not None:
                sheet.constants[place] = value
        sheet.merged = [_area(merge.attributes["ref"]) for merge in sheet.root.inside("mergeCells")]

    def stored_value(self, cell: Element) -> Value:
        kind = cell.attributes.get("t", "n")
        if kind == "inlineStr" and (inline := cell.child("is")):
            return _rich_text(inline)
        stored = cell.child("v")
        if stored is None or not stored.text:
            return None
        match kind:
            case "s":
                return self._strings[int(stored.text)]
            case "str" | "inlineStr":
                return decoded(stored.text)
            case "b":
                return stored.text.strip() in ("1", "true")
            case "e":
                return ERRORS.get(stored.text, CellError.VALUE)
            case "d":
                epoch = MAC_EPOCH if self.from_1904 else WINDOWS_EPOCH
                return float(to_excel(from_ISO8601(stored.text), epoch))  # type: ignore[no-untyped-call]
        number = float(stored.text)
        return number if math.isfinite(number) else CellError.NUM

    def _read_tables(self, sheet: Sheet) -> None:
        sheet.filters += filter(None, [sheet.root.child("autoFilter")])
        for kind, target, _ in self.relations(sheet.part).values():
            if kind == "table":
                table = self.xml(target)
                sheet.filters += filter(None, [table.child("autoFilter")])
                self.tables[table.attributes["displayName"].lower()] = ExcelTable(
                    sheet,
                    _area(table.attributes["ref"]),
                    [decoded(column.attributes["name"]).lower() for column in table.inside("tableColumns")],
                    int(table.attributes.get("headerRowCount", 1)),
                    int(table.attributes.get("totalsRowCount", 0)),
                )


def _area(text: str) -> Area:
    area = read_area(text)
    if area is None:
        raise corrupt()
    return area


def _rich_text(item: Element) -> str:
    runs = [item, *(child for child in item.children if child.name == "r")]
    return decoded("".join(text.text for run in runs if (text := run.child("t"))))
