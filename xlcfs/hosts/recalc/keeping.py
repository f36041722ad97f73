"""Which formulas may keep the value that the file stores, should they prove impossible to compute."""

import math
import re
from collections import defaultdict
from collections.abc import Collection, Hashable, Mapping

from xlcfs.errors import CellError
from xlcfs.hosts.recalc.addresses import Place
from xlcfs.hosts.recalc.ordering import Dependencies
from xlcfs.hosts.recalc.references import Reference
from xlcfs.hosts.recalc.translation import our_calls, reads_of
from xlcfs.hosts.recalc.workbook import Formula, Sheet, Value, Workbook

_VOLATILE = re.compile(r"\b(?:NOW|TODAY|RAND\w*)\(", re.IGNORECASE)


def stored(book: Workbook, formula: Formula) -> dict[Place, Value]:
    cells = formula.sheet.cells
    values = {place: book.stored_value(cells[place]) if place in cells else None for place in formula.area.places()}
    # Empty text is stored as a cell of text with nothing in it.
    return {
        at: "" if value is None and at in cells and cells[at].attributes.get("t") == "str" else value
        for at, value in values.items()
    }


def may_keep(book: Workbook, formula: Formula) -> bool:
    """Not a placeholder from a program that computes nothing, nor a strength, which a release may have corrected."""
    settings = book.root.child("calcPr")
    if settings and (
        settings.attributes.get("fullCalcOnLoad") in ("1", "true") or settings.attributes.get("calcMode") == "manual"
    ):
        return False
    if our_calls(formula.text) or _VOLATILE.search(formula.text):
        return False
    return not any(value in (None, CellError.NA, CellError.NAME) for value in stored(book, formula).values())


def outdated(
    book: Workbook,
    kept: Collection[Formula],
    values: Mapping[Sheet, Mapping[Place, Value]],
    reads: Mapping[Formula, list[Reference]],
) -> set[Formula]:
    """Those of `kept` that depend on a new input, or on a formula whose value is no longer the stored one."""
    formulas = [formula for sheet in book.sheets.values() for formula in sheet.formulas.values()]
    changed: set[Hashable] = {
        f for f in formulas if not all(_same(old, values[f.sheet].get(at)) for at, old in stored(book, f).items())
    }
    if not changed and not book.changed:
        return set()
    known = {formula: reads[formula] if formula in reads else reads_of(book, formula) for formula in formulas}
    for formula, references in known.items():
        if references is None or any(
            each.sheet.index == index and each.area.holds(at) for each in references for index, at in book.changed
        ):
            changed.add(formula)
    followers = defaultdict(list)
    graph = Dependencies({f: f.area for f in formulas}, {f: each or [] for f, each in known.items()})
    for node, needs in graph.needs.items():
        for need in needs:
            followers[need].append(node)
    waiting = list(changed)
    while waiting:
        fresh = set(followers[waiting.pop()]) - changed
        changed |= fresh
        waiting += fresh
    return {formula for formula in kept if formula in changed}


def _same(old: Value, new: Value) -> bool:
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=1e-12)
    return type(old) is type(new) and old == new
