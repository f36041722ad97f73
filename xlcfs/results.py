"""What a calculation returns: its value, its working, its cautions, and the elements for which it does not hold."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, NamedTuple, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from xlcfs.errors import CellError
from xlcfs.text import Text
from xlcfs.units import Dimension

Array: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]
Values: TypeAlias = Array | float
Condition: TypeAlias = Mask | bool

# The same arrays, named so that a signature shows its units.
Length: TypeAlias = Array  # mm
Area: TypeAlias = Array  # mm²
Stress: TypeAlias = Array  # MPa
Force: TypeAlias = Array  # N
Moment: TypeAlias = Array  # N·mm
Ratio: TypeAlias = Array

_V = TypeVar("_V", Array, float, Values)

# A value on a limit must not fail through the rounding of a unit conversion.
_ROUNDING = 1e-9


class Symbol(NamedTuple):
    dimension: Dimension
    en: str
    es: str


# Keys are the symbols as shown; "#" starts a hidden tag that tells two meanings of one symbol apart.
Glossary: TypeAlias = Mapping[str, Symbol]

# What fills the {fields} of a sentence, in the user's units.
Quantities: TypeAlias = Mapping[str, tuple[Values, Dimension]]


class Step(NamedTuple):
    """One line of working. It applies to the elements in `when`; a note has no value, and a caution is a note."""

    key: str
    symbol: Symbol
    value: Values | None
    equation: str
    clause: str
    when: Condition = True
    caution: Quantities | None = None


def caution(text: Text, when: Condition = True, clause: str = "", **quantities: tuple[Values, Dimension]) -> Step:
    """What a valid result rests on: a short sentence that says what to confirm. It stands beside the verdict."""
    return Step("", Symbol(Dimension.TEXT, *text), None, "", clause, when, quantities)


class Fault(NamedTuple):
    """Elements with no valid answer. `quantities` fill the reason, in the user's units."""

    where: Mask
    error: CellError
    reason: Text | NDArray[np.object_]  # one for all, or one for each element
    quantities: Quantities


class LimitState(NamedTuple):
    name: Text
    clause: str


@dataclass(frozen=True)
class Result:
    """`governing` indexes `limit_states`, element by element."""

    value: Array
    dimension: Dimension
    steps: tuple[Step, ...] = ()
    faults: tuple[Fault, ...] = ()
    limit_states: tuple[LimitState, ...] = ()
    governing: NDArray[np.intp] | int = 0

    def __getitem__(self, key: str) -> Array:
        """The value of the last step with this key."""
        return np.asarray({step.key: step.value for step in self.steps}[key])

    def only(self, when: Condition) -> "Result":
        """The same result, its steps and faults confined to the elements in `when`."""
        if everywhere(when):
            return self
        steps = [tuple.__new__(Step, (*step[:-2], both(step.when, when), step.caution)) for step in self.steps]
        return replace(self, steps=tuple(steps), faults=self.faults_in(when))

    def rows_alone(self) -> "Result":
        """Less its cautions and faults, for a caller that only shows how the value was reached."""
        return replace(self, steps=tuple(step for step in self.steps if step.caution is None), faults=())

    def faults_in(self, when: Condition) -> tuple[Fault, ...]:
        return tuple(fault._replace(where=fault.where & when) for fault in self.faults)

    def cautions_in(self, when: Condition = True) -> tuple[Step, ...]:
        """For a caller that draws on this result and leaves its working out."""
        return tuple(step._replace(when=both(step.when, when)) for step in self.steps if step.caution is not None)


_TOO_HIGH = Text(
    "{name} = {value} is above the limit of {limit} in {clause}.",
    "{name} = {value} supera el límite de {limit} de {clause}.",
)
_TOO_LOW = Text(
    "{name} = {value} is below the minimum of {limit} in {clause}.",
    "{name} = {value} es menor que el mínimo de {limit} de {clause}.",
)


def both(first: Condition, second: Condition) -> Condition:
    if first is True:
        return second
    return first if second is True else first & second


def holds(condition: Condition) -> bool:
    """In any element. A working is shown for one value at a time, so this may choose how to write an equation."""
    return bool(np.count_nonzero(condition) if isinstance(condition, np.ndarray) else condition)


def everywhere(condition: Condition) -> bool:
    return bool(np.count_nonzero(condition) == condition.size if isinstance(condition, np.ndarray) else condition)


class Working:
    """Collects the steps and faults of one calculation, then freezes them in a Result."""

    shown: ClassVar[bool] = True

    def __init__(self, glossary: Glossary) -> None:
        self._glossary = glossary
        self._steps: list[Step] = []
        self._faults: list[Fault] = []

    def step(self, key: str, value: _V, equation: str = "", clause: str = "", when: Condition = True) -> _V:
        # Half the time of Step(...), and a single call records a hundred of these.
        self._steps.append(tuple.__new__(Step, (key, self._glossary[key], value, equation, clause, when, None)))
        return value

    def symbol(self, key: str) -> Symbol:
        return self._glossary[key]

    def add(self, step: Step) -> None:
        """A step whose symbol is not in the glossary."""
        self._steps.append(step)

    def note(self, text: Text, clause: str = "", when: Condition = True) -> None:
        """A heading or a remark among the steps."""
        symbol = tuple.__new__(Symbol, (Dimension.TEXT, *text))
        self._steps.append(tuple.__new__(Step, ("", symbol, None, "", clause, when, None)))

    def caution(
        self, text: Text, when: Condition = True, clause: str = "", **quantities: tuple[Values, Dimension]
    ) -> None:
        if holds(when):
            self._steps.append(caution(text, when, clause, **quantities))

    def refuse(
        self, where: Condition, reason: Text, error: CellError = CellError.NUM, **quantities: tuple[Values, Dimension]
    ) -> None:
        if holds(where):
            self._faults.append(Fault(np.asarray(where), error, reason, quantities))

    def refuse_each(self, reasons: NDArray[np.object_], error: CellError = CellError.VALUE) -> None:
        """Refuse the elements that have a reason, a Text, in place of None."""
        where = reasons.astype(bool)
        if holds(where):
            self._faults.append(Fault(where, error, reasons, {}))

    def limit(
        self,
        name: str,
        value: Values,
        clause: str,
        *,
        least: Values | None = None,
        most: Values | None = None,
        when: Condition = True,
        dimension: Dimension = Dimension.RATIO,
    ) -> None:
        """Refuse the elements whose value lies outside a clause's limits."""
        if least is not None:
            self._bound(both(value < least * (1 - _ROUNDING), when), _TOO_LOW, name, clause, value, least, dimension)
        if most is not None:
            self._bound(both(value > most * (1 + _ROUNDING), when), _TOO_HIGH, name, clause, value, most, dimension)

    def _bound(
        self, where: Condition, reason: Text, name: str, clause: str, value: Values, limit: Values, dim: Dimension
    ) -> None:
        if holds(where):
            reason = reason.fill(name=name, clause=f"⟦{clause}⟧", value="{value}", limit="{limit}")
            self.refuse(where, reason, value=(value, dim), limit=(limit, dim))

    def include(self, other: Result, when: Condition = True) -> Array:
        """Take over another calculation's steps and faults, for the elements in `when`; returns its value."""
        confined = other if when is True else other.only(when)
        self._steps += confined.steps
        self._faults += confined.faults
        return other.value

    def result(
        self,
        key: str,
        value: Values,
        equation: str = "",
        clause: str = "",
        name: Text | None = None,
        when: Condition = True,
    ) -> Result:
        """Record the last step and freeze. A limit state gives its `name`; its clause is the equation's."""
        self._last_step(key, value, equation, clause, when)
        states = (LimitState(name, clause.split("-")[0]),) if name else ()
        return self.freeze(value, self._glossary[key].dimension, states)

    def _last_step(self, key: str, value: Values, equation: str, clause: str, when: Condition) -> None:
        self.step(key, value, equation, clause, when)

    def freeze(
        self,
        value: Values,
        dimension: Dimension,
        limit_states: Sequence[LimitState] = (),
        governing: NDArray[np.intp] | int = 0,
    ) -> Result:
        steps, faults = tuple(self._steps), tuple(self._faults)
        return Result(np.asarray(value), dimension, steps, faults, tuple(limit_states), governing)


class _Unshown(Working):
    shown = False

    def step(self, key: str, value: _V, equation: str = "", clause: str = "", when: Condition = True) -> _V:
        return value

    def note(self, text: Text, clause: str = "", when: Condition = True) -> None:
        pass

    def _last_step(self, key: str, value: Values, equation: str, clause: str, when: Condition) -> None:
        Working.step(self, key, value, equation, clause, when)


def working(glossary: Glossary, shown: bool) -> Working:
    """One that is not shown keeps its faults, its cautions and its result's step, and records no other."""
    return (Working if shown else _Unshown)(glossary)
