"""Formulas that differ only in their references, as those filled down do, share one translation."""

import re
from collections.abc import Hashable, Mapping
from typing import NamedTuple

from xlcfs.hosts.recalc.addresses import LAST_ROW, Area, read_area
from xlcfs.hosts.recalc.operators import Uncomputable
from xlcfs.hosts.recalc.references import SLOT, Located, Reference, Slot
from xlcfs.hosts.recalc.translation import Translation, translate
from xlcfs.hosts.recalc.workbook import Formula, Workbook

_CELL = r"\$?[A-Z]{1,3}\$?[0-9]{1,7}+"
_QUOTED_OR_CELLS = re.compile(rf"""("[^"]*"|'[^']*')|(?<![\w.$:\\?])({_CELL}(?::{_CELL})?+)(?![\w.$(!:\[\\?])""")


class Placed(NamedTuple):
    """A formula's translation, with the areas of its slots."""

    translation: Translation
    areas: tuple[Area, ...]

    def reference(self, cells: Reference | Slot) -> Reference:
        return Reference(cells.sheet, self.areas[cells.number]) if isinstance(cells, Slot) else cells

    @property
    def reads(self) -> list[Reference]:
        return [*map(self.reference, self.translation.reads)]


class Shapes:
    def __init__(self, book: Workbook, spills: Mapping[Formula, Area]) -> None:
        self._book, self._spills = book, spills
        self._shared: dict[Hashable, Translation | None] = {}

    def placed(self, formula: Formula) -> Placed:
        """Raises Uncomputable, with the reason."""
        if found := _shape(formula):
            shape, areas = found
            key = shape, formula.sheet, formula.kind, formula.shift == (0, 0)
            if key not in self._shared:
                try:
                    self._shared[key] = translate(self._book, formula, self._spills, shape)
                except (Located, Uncomputable):  # a reason must quote the formula itself
                    self._shared[key] = None
            if translation := self._shared[key]:
                return Placed(translation, areas)
        return Placed(self.alone(formula), ())

    def alone(self, formula: Formula) -> Translation:
        """With no slots, as the engine needs it."""
        return translate(self._book, formula, self._spills)


def _shape(formula: Formula) -> tuple[str, tuple[Area, ...]] | None:
    """The text with a slot for each distinct reference, and their areas."""
    if SLOT in formula.text:
        return None
    parts = _QUOTED_OR_CELLS.split(formula.text)
    slots: dict[str, str] = {}
    areas: list[Area] = []
    for at in range(2, len(parts), 3):
        if written := parts[at]:
            if written not in slots:
                area = read_area(written, formula.shift)
                if area is None or area.bottom - area.top == LAST_ROW - 1:
                    return None
                slots[written] = f"{SLOT}{len(areas)}{'c' if area[:2] == area[2:] else 'r'}"
                areas.append(area)
            parts[at] = slots[written]
    return "".join(filter(None, parts)), tuple(areas)
