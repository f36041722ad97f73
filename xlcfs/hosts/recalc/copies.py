"""Copies of one of our sheets with other inputs, each with its stored values. The sheet is read only once."""

import re
from collections.abc import Collection, Mapping
from functools import lru_cache

from xlcfs.hosts.recalc.addresses import Place
from xlcfs.hosts.recalc.builtins import spread
from xlcfs.hosts.recalc.evaluator import Evaluator
from xlcfs.hosts.recalc.ordering import Dependencies
from xlcfs.hosts.recalc.package import unpacked
from xlcfs.hosts.recalc.patching import patched, stored_as
from xlcfs.hosts.recalc.shapes import Shapes
from xlcfs.hosts.recalc.workbook import Formula, Value, Workbook

_GAP = "\ue000"
_GAPS = re.compile(rf' t="\w+">(<f[^<]*</f>|)<(?:v|is><t[^>]*)>{_GAP}([0-9]+)</(?:v|t></is)>'.encode())


@lru_cache(maxsize=4096, typed=True)
def _written(value: Value, computed: bool) -> tuple[bytes, bytes]:
    """What comes before and after the cell's formula."""
    kind, stored = stored_as(value, "", computed)
    return f' t="{kind}">'.encode() if kind else b">", stored


class Copier:
    """The sheet reads no other, and its arrays have fixed sizes. `inputs` are the cells that differ between copies."""

    def __init__(self, data: bytes, title: str, inputs: Collection[Place]) -> None:
        book = Workbook(unpacked(data))
        self._sheet = sheet = book.sheets[title.lower()]
        areas = {formula: formula.area for formula in sheet.formulas.values()}
        shapes = Shapes(book, areas)
        placed = {formula: shapes.placed(formula) for formula in areas}
        graph = Dependencies(areas, {formula: each.reads for formula, each in placed.items()})
        self._steps = [(node, placed[node]) for wave in graph.waves() for node in wave if isinstance(node, Formula)]
        self._evaluator = Evaluator(book, shapes)
        places = [*inputs, *(place for area in areas.values() for place in area.places())]
        gaps = {place: f"{_GAP}{number}" for number, place in enumerate(places)}
        *pieces, self._end = _GAPS.split(patched(book.parts[sheet.part], sheet, gaps, areas))
        self._gaps = [
            (before, formula, places[int(number)], int(number) >= len(inputs))
            for before, formula, number in zip(pieces[::3], pieces[1::3], pieces[2::3], strict=True)
        ]
        assert len(self._gaps) == len(places)

    def copy(self, inputs: Mapping[Place, Value]) -> bytes:
        """The sheet's XML."""
        values = self._computed(inputs)
        pieces: list[bytes] = []
        for before, formula, place, computed in self._gaps:
            kind, stored = _written(values[place], computed)
            pieces += before, kind, formula, stored
        return b"".join([*pieces, self._end])

    def _computed(self, inputs: Mapping[Place, Value]) -> Mapping[Place, Value]:
        sheet, put, answer = self._sheet, self._evaluator.put, self._evaluator.answer
        self._evaluator.reset()
        for place, value in inputs.items():
            put(sheet, place, value)
        for formula, placed in self._steps:
            for place, value in spread(answer(formula, placed), formula.area):
                put(sheet, place, value)
        return self._evaluator.ranged.values[sheet]
