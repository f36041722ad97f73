"""The ratio of every row, each member's worst, and the lightest section of its series that passes them all."""

from collections import defaultdict
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from xlcfs.books.exports.model import LENGTHS
from xlcfs.books.schedule.checking import batches
from xlcfs.books.schedule.families import HOT_ROLLED, function_prefix
from xlcfs.errors import XlcfsError
from xlcfs.functions import evaluate
from xlcfs.results import Array
from xlcfs.sections.catalogue import properca
from xlcfs.sections.hot_rolled import aisc
from xlcfs.sections.pair_designation import pair_text, parse_member

Rows = NDArray[np.intp]

ARGUMENTS = ("section", "steel", "Pu", "Mx", "My", "Vu", *LENGTHS, "Cb", "Cmx", "Cmy")
_BATCH = 32_768


class Rater:
    """`kinds` gives each row's position in `calls`: a function and its options, or None where they are refused."""

    def __init__(self, values: dict[str, NDArray[Any]], kinds: Rows, calls: list[tuple[str, list[str]] | None]) -> None:
        self.values, self.kinds, self.calls = values, kinds, calls

    def ratios(self, rows: Rows, sections: Any = None, progress: Callable[[float], None] | None = None) -> Array:
        """Infinite where a row cannot be checked. `sections` stand in for the rows' own."""
        found, done = np.full(len(rows), np.inf), 0
        sections = self.values["section"][rows] if sections is None else sections
        for kind in np.unique(self.kinds[rows]).tolist():
            chosen, call = np.flatnonzero(self.kinds[rows] == kind), self.calls[kind]
            for at in batches(chosen, sections, call[1], _BATCH) if call else ():
                assert call
                cells = [sections[at], *(self.values[key][rows[at]] for key in ARGUMENTS[1:])]
                try:
                    outcome = evaluate(call[0], [*cells, call[1]])
                except XlcfsError:
                    continue  # the member's own check gives the reason
                found[at] = np.where(outcome.failed, np.inf, outcome.values)
                done += len(at)
                if progress:
                    progress(done / len(rows))
        return found


def worst_rows(member: Rows, values: NDArray[Any]) -> Rows:
    """Of each member in turn, the first row with its largest value."""
    order = np.lexsort((-values, member))
    return order[np.flatnonzero(np.diff(member[order], prepend=-1))]


@cache
def _series(section: str) -> tuple[str, ...]:
    """Lightest first: PROPERCA's C or Z, joined alike, or AISC's shapes of one kind and nominal depth; or none."""
    try:
        prefix = function_prefix(section)
        if prefix == HOT_ROLLED:
            key = aisc.key_of("".join(section.split()))
            names = aisc.family(f"{key[0]}{key[1][0]:g}") if key else []
            names = [name for name in names if key and (other := aisc.key_of(name)) and len(other[1]) == len(key[1])]
        else:
            given = parse_member(section)
            own, joint = given.dimensions, given.joint
            listed = any(entry.dimensions == own for entry in properca())
            alike = [entry for entry in properca() if listed and entry.dimensions.is_z == own.is_z]
            names = [pair_text(entry.name, joint) for entry in alike]
    except XlcfsError:
        return ()
    return _by_mass(names)


def _by_mass(sections: list[str]) -> tuple[str, ...]:
    if not sections:
        return ()
    mass = evaluate(f"{function_prefix(sections[0])}PROP", [np.array(sections, dtype=object), "mass"]).values
    return tuple(sections[at] for at in np.argsort(mass, kind="stable"))


def lightest(
    rater: Rater,
    member: Rows,
    worst: Rows,
    wanted: list[int],
    redefined: Callable[[set[str]], set[str]],
    catalogue: list[dict[str, str]],
) -> dict[int, str | None]:
    """None where no section of the series passes. One is tried on all rows only once it passes the worst.

    `catalogue` has the user's own series, each as names by section text.
    """
    sections = {m: rater.values["section"][worst[m]] for m in wanted}
    listed = {text: ordered for ordered in (_by_mass(list(names)) for names in catalogue) for text in ordered}
    called = {text: name for names in catalogue for text, name in names.items()}
    series = {m: names for m, section in sections.items() if section not in listed and (names := _series(section))}
    taken = redefined({name for names in series.values() for name in names})
    series = {m: own for m, names in series.items() if (own := tuple(name for name in names if name not in taken))}
    series |= {m: listed[section] for m, section in sections.items() if section in listed}
    found: dict[int, str | None] = dict.fromkeys(series)
    left: dict[int, list[str]] = defaultdict(list)
    pairs = [(m, name) for m, names in series.items() for name in names]
    probes = worst.copy()
    while pairs:
        rows, tried = probes[[m for m, _ in pairs]], np.array([name for _, name in pairs], dtype=object)
        left.clear()
        for (m, name), ratio in zip(pairs, rater.ratios(rows, tried).tolist(), strict=True):
            if ratio <= 1:
                left[m].append(name)
        trial = np.full(len(worst), "", dtype=object)
        trial[list(left)] = [passing[0] for passing in left.values()]
        rows = np.flatnonzero((trial != "")[member])
        ratios, pairs = rater.ratios(rows, trial[member[rows]]), []
        for at in worst_rows(member[rows], ratios).tolist():
            m = int(member[rows[at]])
            if ratios[at] <= 1:
                found[m] = called.get(left[m][0], left[m][0])
            else:
                probes[m] = rows[at]
                pairs += [(m, name) for name in left[m][1:]]
    return found
