"""An order in which each formula comes after all that it reads."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence
from itertools import chain

from xlcfs.hosts.recalc.addresses import Area
from xlcfs.hosts.recalc.references import Reference
from xlcfs.hosts.recalc.workbook import Formula, Sheet


class Dependencies:
    """A graph of formulas. Ranges reach them through a binary tree over each column, so that many formulas on long
    ranges do not make a quadratic number of edges.
    """

    def __init__(self, areas: Mapping[Formula, Area], reads: Mapping[Formula, Sequence[Reference]]) -> None:
        self._owners: dict[Sheet, dict[int, dict[int, Formula]]] = defaultdict(lambda: defaultdict(dict))
        for formula, area in areas.items():
            for row, column in area.places():
                self._owners[formula.sheet][column][row] = formula
        self._columns = {sheet: sorted(columns) for sheet, columns in self._owners.items()}
        self._rows = {(sheet, c): sorted(rows) for sheet, each in self._owners.items() for c, rows in each.items()}
        self.needs: dict[Hashable, list[Hashable]] = {}
        nodes = {each: list(self._nodes(each)) for each in dict.fromkeys(chain.from_iterable(reads.values()))}
        for formula in areas:
            self.needs[formula] = [node for each in dict.fromkeys(reads.get(formula, ())) for node in nodes[each]]

    def waves(self) -> Iterator[list[Hashable]]:
        """Formulas and the nodes between them, each after the wave of all it needs. A cycle holds back its own."""
        waiting = {node: len(needs) for node, needs in self.needs.items()}
        followers = defaultdict(list)
        for node, needs in self.needs.items():
            for need in needs:
                followers[need].append(node)
        ready = [node for node, count in waiting.items() if not count]
        while ready:
            yield ready
            done, ready = ready, []
            for follower in (each for node in done for each in followers.get(node, ())):
                waiting[follower] -= 1
                if not waiting[follower]:
                    ready.append(follower)

    def _nodes(self, reference: Reference) -> Iterator[Hashable]:
        sheet, area = reference.sheet, reference.area
        columns = self._columns.get(sheet, [])
        for column in columns[bisect_left(columns, area.left) : bisect_right(columns, area.right)]:
            rows = self._rows[sheet, column]
            start, end = bisect_left(rows, area.top), bisect_right(rows, area.bottom)
            while start < end:
                size = 1 << (end - start).bit_length() - 1
                size = min(size, start & -start or size)
                yield self._block(sheet, column, start, size)
                start += size

    def _block(self, sheet: Sheet, column: int, start: int, size: int) -> Hashable:
        if size == 1:
            return self._owners[sheet][column][self._rows[sheet, column][start]]
        node, half = (sheet, column, start, size), size // 2
        if node not in self.needs:
            self.needs[node] = [self._block(sheet, column, start, half), self._block(sheet, column, start + half, half)]
        return node
