"""Every member's strengths and largest ratio, worked a whole column at a time."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from xlcfs.analysis.finite_strip.strips import SHAPES_AT_ONCE
from xlcfs.books.schedule.families import COLD_FORMED
from xlcfs.books.schedule.members import Members
from xlcfs.books.schedule.settings import Settings
from xlcfs.errors import XlcfsError
from xlcfs.functions import REGISTRY, evaluate
from xlcfs.functions.options import read_options
from xlcfs.results import Array, LimitState
from xlcfs.text import Text
from xlcfs.units import Dimension

Rows = NDArray[np.intp]

STRENGTHS = {
    "Max": Dimension.MOMENT,
    "May": Dimension.MOMENT,
    "Va": Dimension.FORCE,
    "Pa": Dimension.FORCE,
    "Ta": Dimension.FORCE,
    "Ra": Dimension.FORCE,
}
_LENGTHS = ("Lb", "KLx", "KLy", "KLt")
_BATCH = 16_384  # rows between reports of progress


@dataclass
class Checks:
    """NaN where a member has no such value."""

    ratio: Array
    strengths: dict[str, Array]
    governing: list[LimitState | None]
    faults: dict[int, Text]
    cautions: list[tuple[str, ...]]
    codes: set[tuple[str, str]] = field(default_factory=set)  # the prefix and standard of each member that was checked


def batches(rows: Rows, sections: NDArray[Any], options: list[str], most: int) -> Iterator[Rows]:
    """Finite strips take their time by section, so a few sections go at once, which also paces the progress."""
    parts = [rows]
    with suppress(XlcfsError):  # the check gives the reason
        given = read_options(options)
        if given["basis"] == "dsm" or given["distortional"] == "c":
            numbers: dict[object, int] = {}
            turns = (
                np.array([numbers.setdefault(one, len(numbers)) for one in sections[rows].tolist()]) // SHAPES_AT_ONCE
            )
            order = np.argsort(turns, kind="stable")
            parts = np.split(rows[order], np.flatnonzero(np.diff(turns[order])) + 1)
    return (part[start : start + most] for part in parts for start in range(0, len(part), most))


def check_members(members: Members, settings: Settings, progress: Callable[[int], None]) -> Checks:
    count = members.count
    strengths = {key: np.full(count, np.nan) for key in STRENGTHS}
    checks = Checks(np.full(count, np.nan), strengths, [None] * count, dict(members.faults), [()] * count)
    options = members.values["options"].tolist()
    groups = defaultdict(list)
    for position, (prefix, own) in enumerate(zip(members.prefixes, options, strict=True)):
        if position not in checks.faults:
            groups[prefix, own or ""].append(position)
    done = 0
    for (prefix, own), positions in groups.items():
        for rows in batches(np.array(positions), members.values["section"], [*settings.lines, own], _BATCH):
            try:
                _Batch(members, checks, prefix, settings.with_own(own)).run(rows)
            except XlcfsError as error:
                checks.faults.update(dict.fromkeys(rows.tolist(), error.reason))
            done += len(rows)
            progress(done)
    for values in (checks.ratio, *strengths.values()):
        values[list(checks.faults)] = np.nan
    for position in checks.faults:
        checks.cautions[position] = ()
    return checks


@dataclass
class _Batch:
    """Members of one family with the same options."""

    members: Members
    checks: Checks
    prefix: str
    options: list[str]

    def _evaluate(self, name: str, rows: Rows, *arguments: str | float | None, cautions: bool = False) -> Any:
        """An argument is the key of a column, or a value. A length with no column is one that no load needs."""
        cells = []
        for argument in ("section", "steel", *arguments):
            cell = self.members.values[argument][rows] if isinstance(argument, str) else argument
            cells.append(np.nan_to_num(cell, posinf=np.inf) if argument in _LENGTHS else cell)  # type: ignore[arg-type]
        return evaluate(self.prefix + name, [*cells, self.options], with_cautions=cautions)

    def _ratio(self, name: str, rows: Rows, *arguments: str) -> None:
        if not rows.size:
            return
        outcome, checks = self._evaluate(name, rows, *arguments, cautions=True), self.checks
        if not outcome.failed.all():
            checks.codes.add((self.prefix, read_options(self.options)["code"] or REGISTRY[self.prefix + name].codes[0]))
        for at in np.flatnonzero(outcome.failed).tolist():
            checks.faults.setdefault(int(rows[at]), outcome.error((at,)).reason)
        for position, said in zip(rows.tolist(), outcome.cautions().tolist(), strict=True):
            before = checks.cautions[position]
            checks.cautions[position] = tuple(dict.fromkeys(before + said)) if before else said
        larger = ~(outcome.values <= checks.ratio[rows]) & ~outcome.failed
        checks.ratio[rows[larger]] = outcome.values[larger]
        for position, state in zip(rows[larger].tolist(), outcome.governing[larger].tolist(), strict=True):
            checks.governing[position] = outcome.cited_states[state]

    def _strength(self, key: str, name: str, rows: Rows, *arguments: str | None) -> None:
        if rows.size:
            self.checks.strengths[key][rows] = self._evaluate(name, rows, *arguments).values

    def _bearing(self, rows: Rows) -> None:
        """A standard with no rule for bearings spoils only the rows that have one."""
        try:
            self._ratio("CRIPPLING_RATIO", rows, "Mx", "Ru", "N", "case")
        except XlcfsError as error:
            for position in rows.tolist():
                self.checks.faults.setdefault(position, Text("Ru:", "Ru:").then(error.reason))
            return
        if self.prefix == COLD_FORMED:
            self._strength("Ra", "CRIPPLING_PA", rows, "N", "case")
        elif rows.size:
            # Web sidesway depends on the moment, which only the ratio takes.
            self.checks.strengths["Ra"][rows] = (
                1 / self._evaluate("CRIPPLING_RATIO", rows, "Mx", 1.0, "N", "case").values
            )

    def run(self, rows: Rows) -> None:
        values = self.members.values
        P, My, Ru = (values[key][rows] for key in ("Pu", "My", "Ru"))
        self._ratio("RATIO", rows, "Pu", "Mx", "My", "Vu", *_LENGTHS, "Cb", "Cmx", "Cmy")
        self._bearing(rows[Ru != 0])
        has_KL = ~np.isnan(values["KLx"][rows] + values["KLy"][rows] + values["KLt"][rows])
        self._strength("Max", "MA", rows[~np.isnan(values["Lb"][rows])], "Lb", "Cb")
        self._strength("Va", "VA", rows)
        self._strength("Pa", "PA", rows[has_KL], "KLx", "KLy", "KLt")
        self._strength("Ta", "TA", rows[P < 0], None)
        if (bent := rows[My != 0]).size:
            # MINOR_MA takes one length, and the ratio uses KLx and KLt: this is the strength that the ratio used.
            alone = self._evaluate("RATIO", bent, 0.0, 0.0, 1.0, 0.0, *_LENGTHS, None, None, None)
            self.checks.strengths["May"][bent] = 1 / alone.values
