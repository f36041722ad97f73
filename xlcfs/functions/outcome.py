"""What a call gives for each of its cells: a value or a refusal, what governs, and its cautions."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any

import numpy as np

from xlcfs.editions import NO_EDITION, Edition
from xlcfs.errors import CellError, XlcfsError
from xlcfs.functions.arguments import Refusal
from xlcfs.functions.cells import Grid
from xlcfs.results import Condition, LimitState, Step, both, holds
from xlcfs.units import UnitSystem

Index = tuple[int, ...]
Block = tuple[slice, ...]


@dataclass
class Outcome:
    """Values in the user's units, NaN (or None for text) where `failed`."""

    values: Grid
    lang: str
    refusal: Grid  # 0, or the position in `refusals` plus 1
    governing: Grid  # -1, or the position in `limit_states`
    refusals: list[tuple[Refusal, Block]] = field(default_factory=list)
    limit_states: list[LimitState] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)  # of a single value, on request
    cautioned: list[tuple[Step, Block, UnitSystem]] = field(default_factory=list)  # on request
    edition: Edition = NO_EDITION  # gives its numbers to the clauses, which are keys until they are shown

    @classmethod
    def of(cls, values: Grid, lang: str) -> "Outcome":
        governing = np.empty(values.shape, np.int32)
        governing.fill(-1)
        return cls(values, lang, np.zeros(values.shape, np.int32), governing)

    @property
    def failed(self) -> Grid:
        return self.refusal > 0

    def error(self, index: Index = ()) -> XlcfsError:
        """Why the cell at this index failed."""
        refusal, block = self.refusals[self.refusal[index] - 1]
        local = [position - (part.start or 0) for position, part in zip(index, block, strict=True)]

        def pick(array: Any) -> Any:
            array = np.asarray(array)
            positions = local[len(local) - array.ndim :]
            return array[tuple(at if size > 1 else 0 for at, size in zip(positions, array.shape, strict=True))]

        error = refusal.error(pick)
        return XlcfsError(error.error, self.edition.text(error.reason), self.lang)

    def cautions(self) -> Grid:
        """A tuple of sentences for each cell, each sentence once. A cell that failed has none."""
        sentences = np.empty(self.values.shape, dtype=object)
        sentences.fill(())
        for step, block, units in self.cautioned:
            cells = view(sentences, block)
            applies = np.logical_and(step.when, view(self.refusal, block) == 0)
            cells[applies] = _adding(cells[applies], self._sentences(step, applies, units))
        return sentences

    def take_cautions(self, steps: Sequence[Step], block: Block, within: Condition, units: UnitSystem) -> None:
        for step in steps:
            if step.caution is not None and holds(when := both(step.when, within)):
                self.cautioned.append((step._replace(when=when), block, units))

    def error_value(self, index: Index = ()) -> CellError:
        """The error alone, which is quicker than its reason."""
        return self.refusals[self.refusal[index] - 1][0].value or self.error(index).error

    def limit_state(self, index: Index = ()) -> LimitState | None:
        position = self.governing[index]
        return None if position < 0 or self.refusal[index] else self.cited_states[position]

    @cached_property
    def cited_states(self) -> list[LimitState]:
        edition = self.edition
        return [LimitState(edition.text(name), edition.cite(clause)) for name, clause in self.limit_states]

    def refuse(self, refusal: Refusal, block: Block, within: Any = True) -> None:
        """The first refusal of a cell stands."""
        marks = view(self.refusal, block)
        fresh = refusal.where & (marks == 0) & within
        if np.count_nonzero(fresh):
            self.refusals.append((refusal, block))
            np.copyto(marks, len(self.refusals), where=fresh)

    def words_of(self, step: Step, units: UnitSystem) -> str:
        """The meaning of a single value's step; a caution's has its quantities filled in."""
        if not step.caution:
            return self._words(step)
        shown = {key: units.show(np.ravel(value)[0], dimension) for key, (value, dimension) in step.caution.items()}
        return self._words(step).format(**shown)

    def _words(self, step: Step) -> str:
        return self.edition.worded(step.symbol.es if self.lang == "es" else step.symbol.en, self.lang)

    def _sentences(self, step: Step, applies: Any, units: UnitSystem) -> Grid:
        """For the cells where a step `applies`, or one for them all."""
        words = self._words(step)
        if not (quantities := step.caution):
            return np.array(words, dtype=object)

        @cache
        def filled(*values: float) -> str:
            pairs = zip(quantities.items(), values, strict=True)
            return words.format(**{key: units.show(value, dimension) for (key, (_, dimension)), value in pairs})

        columns = (
            np.broadcast_to(v if np.size(v) > 1 else np.ravel(v)[0], applies.shape) for v, _ in quantities.values()
        )
        return np.frompyfunc(filled, len(quantities), 1)(*(column[applies] for column in columns))


_adding = np.frompyfunc(lambda said, sentence: said if sentence in said else (*said, sentence), 2, 1)


def view(array: Grid, block: Block) -> Grid:
    return array[block] if block else array
