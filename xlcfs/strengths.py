"""Strengths by design method, the least of several limit states, and the worst of several ratios."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache, reduce
from typing import Any, NamedTuple

import numpy as np

from xlcfs.elementwise import minimum, where
from xlcfs.equations.marks import GREATEST, LEAST
from xlcfs.results import (
    Array,
    Condition,
    LimitState,
    Result,
    Step,
    Symbol,
    Values,
    Working,
    both,
    everywhere,
    holds,
    working,
)
from xlcfs.text import Text
from xlcfs.units import Dimension

NOMINAL = "nominal"  # beside the methods "LRFD" and "ASD"

_PHI = Symbol(Dimension.RATIO, "Resistance factor (LRFD)", "Factor de resistencia (LRFD)")
_OMEGA = Symbol(Dimension.RATIO, "Safety factor (ASD)", "Factor de seguridad (ASD)")
_WORST = Symbol(Dimension.RATIO, "Largest ratio of demand to strength", "Mayor relación demanda/resistencia")


@dataclass(frozen=True)
class Strength:
    """A nominal strength with its resistance and safety factors. It counts only where it `applies`.

    The last step of `nominal` is the strength itself, with an "n" in its symbol.
    """

    nominal: Result
    phi: Values
    omega: Values
    applies: Condition = True

    def only(self, when: Condition) -> "Strength":
        return Strength(self.nominal.only(when), self.phi, self.omega, both(self.applies, when))

    def after(self, earlier: Result) -> "Strength":
        """With another calculation's steps and faults ahead of its own."""
        steps, faults = earlier.steps + self.nominal.steps, earlier.faults + self.nominal.faults
        return replace(self, nominal=replace(self.nominal, steps=steps, faults=faults))


def following(earlier: Result, strengths: list[Strength]) -> list[Strength]:
    """The strengths, after the calculation that they all draw on."""
    return [strengths[0].after(earlier), *strengths[1:]] if earlier.steps or earlier.faults else strengths


def either(strength: Strength, otherwise: Strength) -> list[Strength]:
    """One strength where it applies and another elsewhere. The faults of both count everywhere."""
    elsewhere = otherwise.only(np.logical_not(strength.applies))
    return [strength, replace(elsewhere, nominal=replace(elsewhere.nominal, faults=otherwise.nominal.faults))]


def weaker(first: Strength, second: Strength) -> Strength:
    """Element by element, one of two strengths that end in the same step: the one with the lesser φRn."""
    one, other = first.nominal, second.nominal
    takes_other = second.phi * other.value < first.phi * one.value
    value, work = np.where(takes_other, other.value, one.value), Working({})
    for result, when in ((one, ~takes_other), (other, takes_other)):
        work.include(replace(result, steps=result.steps[:-1], faults=()), when)
    work.add(one.steps[-1]._replace(value=value))
    governing = np.where(takes_other, other.governing + len(one.limit_states), one.governing)
    nominal = work.freeze(value, one.dimension, one.limit_states + other.limit_states, governing)
    phi, omega = np.where(takes_other, second.phi, first.phi), np.where(takes_other, second.omega, first.omega)
    return Strength(replace(nominal, faults=one.faults + other.faults), phi, omega)


def unless_stronger(one: Strength, other: Strength) -> tuple[Strength, Strength]:
    """Each, less the elements where the other is the lesser by every method. The faults of both stay."""

    def at_most(a: Strength, b: Strength) -> Condition:
        Ra, Rb = a.nominal.value, b.nominal.value
        return both(a.applies, (Ra <= Rb) & (a.phi * Ra <= b.phi * Rb) & (Ra / a.omega <= Rb / b.omega))

    def kept(strength: Strength, when: Condition) -> Strength:
        found = strength.only(when)
        return replace(found, nominal=replace(found.nominal, faults=strength.nominal.faults))

    first = np.asarray(at_most(one, other))
    return kept(one, first | np.logical_not(at_most(other, one))), kept(other, ~first)


def _available_symbol(nominal: str) -> str:
    return nominal.replace("n", "a", 1)


@lru_cache(maxsize=1024)
def _factoring(key: str, clause: str, dimension: Dimension, lrfd: bool) -> tuple[str, Symbol, str, str]:
    """How the working writes the available strength that follows from a nominal one."""
    Rn, symbol = key.split("#")[0], Symbol(dimension, "Available strength", "Resistencia disponible")
    return _available_symbol(Rn), symbol, f"φ·{Rn}" if lrfd else f"{Rn}/Ω", clause.split("-")[0]


def _by_method(strength: Strength, method: str) -> Array:
    Rn = strength.nominal.value[()]
    return Rn if method == NOMINAL else strength.phi * Rn if method == "LRFD" else Rn / strength.omega


def factored(strength: Strength, method: str) -> Result:
    """The strength by a method: φRn, Rn/Ω, or Rn itself."""
    nominal = strength.nominal
    if method == NOMINAL:
        return nominal
    last, lrfd = nominal.steps[-1], method == "LRFD"
    key, symbol, equation, clause = _factoring(last.key, last.clause, nominal.dimension, lrfd)
    factor = ("φ", _PHI, strength.phi) if lrfd else ("Ω", _OMEGA, strength.omega)
    value = _by_method(strength, method)
    steps = (
        *nominal.steps,
        tuple.__new__(Step, (*factor, "", clause, last.when, None)),
        tuple.__new__(Step, (key, symbol, value, equation, clause, last.when, None)),
    )
    return Result(value, nominal.dimension, steps, nominal.faults, nominal.limit_states, nominal.governing)


def least(strengths: Sequence[Strength], method: str, key: str, shown: bool = True) -> Result:
    """The least strength by `method` among the limit states that apply. `key` is the nominal symbol, such as Mn."""
    if len(strengths) == 1 and strengths[0].applies is True:
        return factored(strengths[0], method)
    work = working({}, shown)
    states: list[LimitState] = []
    values, indices = [], []
    for strength in strengths:
        result = factored(strength, method) if shown else strength.nominal
        work.include(result)
        value = _by_method(strength, method)
        values.append(value if strength.applies is True else where(strength.applies, value, np.inf))
        indices.append(result.governing + len(states))
        states += result.limit_states
    symbol = Symbol(result.dimension, "Least of the limit states", "Menor de los estados límite")
    symbol_key = key if method == NOMINAL else _available_symbol(key)
    return _choose(work, Step(symbol_key, symbol, reduce(minimum, values), LEAST, ""), values, indices, states)


class Check(NamedTuple):
    """One inequality, written as a ratio that must not exceed 1."""

    name: Text
    clause: str
    equation: str
    ratio: Array
    applies: Condition = True
    strength: Result | None = None  # whose own limit state is named, if this check governs


def worst(work: Working, checks: Sequence[Check]) -> Result:
    """Finish a working with the largest ratio among the checks that apply."""
    for check in checks:
        symbol = Symbol(Dimension.RATIO, *check.name)
        work.add(Step("ratio", symbol, check.ratio, check.equation, check.clause, check.applies))
    values = [np.where(check.applies, check.ratio, -np.inf) for check in checks]
    states: list[LimitState] = []
    indices = []
    for check in checks:
        indices.append(len(states) + (check.strength.governing if check.strength else 0))
        states += check.strength.limit_states if check.strength else [LimitState(check.name, check.clause)]
    return _choose(work, Step("ratio", _WORST, reduce(np.maximum, values), GREATEST, ""), values, indices, states)


def _choose(
    work: Working, chosen: Step, values: Sequence[Array], indices: Sequence[Any], states: Sequence[LimitState]
) -> Result:
    """Freeze the working with the limit state whose value was chosen; the first wins a tie."""
    assert chosen.value is not None
    governing = indices[-1]
    for value, index in zip(values[-2::-1], indices[-2::-1], strict=True):
        if holds(same := value == chosen.value):
            governing = index if everywhere(same) else np.where(same, index, governing)
    for index, state in enumerate(states if work.shown else ()):
        work.note(governs(state.name), state.clause, governing == index)
    work.add(chosen)
    return work.freeze(chosen.value, chosen.symbol.dimension, states, governing)


@cache
def governs(name: Text) -> Text:
    return Text("Governs: {name}", "Controla: {name}").fill(name=name)
