"""Answers many calls of our functions at once: those that differ only in single values become one call on ranges."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from typing import Any, TypeAlias

from xlcfs.errors import CellError
from xlcfs.functions import REGISTRY, cell_value
from xlcfs.functions.cells import as_grid

_Value: TypeAlias = float | str | bool | CellError | None
Answer: TypeAlias = _Value | list[list[_Value]]
Made: TypeAlias = tuple[str, tuple[Answer, ...]]  # a call: the function and its arguments

FEWEST = 16  # like calls that are worth gathering


def gathers(name: str) -> bool:
    """Whether a range given to this function gives a value for each of its cells."""
    return not (REGISTRY[name].spills or REGISTRY[name].explains)


def gathered(calls: Sequence[Made]) -> dict[int, Answer]:
    """By position, the answers of the calls that have enough of their like. The others are left to be made alone."""
    groups: dict[object, list[int]] = defaultdict(list)
    spread = {name: [each.broadcasts for each in REGISTRY[name].arguments] for name in dict(calls)}
    for position, (name, arguments) in enumerate(calls):
        if gathers(name) and (kinds := _kinds(arguments, spread[name])):
            groups[name, kinds].append(position)
    answers: dict[int, Answer] = {}
    for positions in groups.values():
        if len(positions) >= FEWEST:
            with suppress(Exception):  # a fault belongs to one cell, and shows when that is made alone
                answers.update(zip(positions, _together([calls[at] for at in positions]), strict=False))
    return answers


def _kinds(arguments: Sequence[Answer], spread: Sequence[bool]) -> tuple[object, ...]:
    """What like calls share. A blank, 0 or truth value stays out of a range, where it may not mean a skipped one."""
    kinds: list[object] = []
    for at, value in enumerate(arguments):
        spreads, kind = at < len(spread) and spread[at], type(value)
        if spreads and kind is list:
            return ()
        kinds.append(kind if spreads and value and kind in (float, str) else repr(value))
    return tuple(kinds)


def _together(calls: Sequence[Made]) -> list[Any]:
    """An answer for each call, or none where the range fails as a whole or would be read as one value."""
    name = calls[0][0]
    columns = zip(*(arguments for _, arguments in calls), strict=True)
    ranges = [each[0] if each.count(each[0]) == len(each) else [[cell] for cell in each] for each in columns]
    if tuple(ranges) == calls[0][1]:
        return [cell_value(name, ranges)] * len(calls)
    for argument, given, first in zip(REGISTRY[name].arguments, ranges, calls[0][1], strict=False):
        if given is not first and argument.takes_whole(as_grid(given)):
            return []
    answer = cell_value(name, ranges)
    return [cell for (cell,) in answer] if isinstance(answer, list) and len(answer) == len(calls) else []
