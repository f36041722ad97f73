"""What a load combination and a set of them are. The named sets are in combinations.py."""

import math
import re
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache, reduce
from typing import NamedTuple

import numpy as np

from xlcfs.codes import roof_loads
from xlcfs.results import Array, Step
from xlcfs.text import Text

LOADS = ("D", "L", "Lr", "S", "R", "W", "E")  # dead, live, roof live, snow, rain, wind, earthquake
ALIASES = {"G": "S", "Le": "R"}  # hail and ponding, and the load whose place each takes
NOT_IN_SET = Text("The set {set} has no place for {load}.", "El conjunto {set} no contempla {load}.")

_TERM = re.compile(r"([0-9.]*)([A-Za-z]+)")


def _reverses(load: str, reversed_wind: bool) -> bool:
    return load == "E" or (load == "W" and reversed_wind)


class Combination(NamedTuple):
    """As it is written: terms joined by " + ", each one load or a choice "(0.5L | 0.8W)"."""

    formula: str

    @property
    def terms(self) -> list[list[tuple[float, str]]]:
        return [
            [(float(factor or 1), ALIASES.get(load, load)) for factor, load in _TERM.findall(term)]
            for term in self.formula.split("+")
        ]

    def bounds(self, loads: Mapping[str, Array], reversed_wind: bool) -> tuple[Array, Array]:
        """The greatest and least effect. Any load but D may be absent, and an earthquake acts in both senses."""
        greatest = least = np.zeros(())
        for choices in self.terms:
            effects = []
            for factor, load in choices:
                effect = factor * loads[load]
                effects += [effect] if load == "D" else [effect, 0 * effect]
                if _reverses(load, reversed_wind):
                    effects.append(-effect)
            greatest, least = greatest + reduce(np.maximum, effects), least + reduce(np.minimum, effects)
        return greatest, least

    def equation(self, extreme: str, acting: Mapping[str, str], reversed_wind: bool) -> str:
        """One of `bounds`, "max" or "min", written in the symbols of the loads that are `acting`."""

        def effect(factor: float, load: str) -> str:
            times = f"{factor:g}·" * (factor != 1)
            return (
                f"{'−' * (extreme == 'min')}{times}|{load}|" if _reverses(load, reversed_wind) else times + acting[load]
            )

        terms = []
        for choices in self.terms:
            effects = ", ".join(effect(factor, load) for factor, load in choices if load in acting)
            if effects:
                terms.append(effects if [load for _, load in choices] == ["D"] else f"{extreme}(0, {effects})")
        return " + ".join(terms) or "0"


@lru_cache(maxsize=64)
def _written(formulas: tuple[str, ...]) -> frozenset[str]:
    return frozenset(load for formula in formulas for _, load in _TERM.findall(formula))


class Pattern(NamedTuple):
    """A standard's rule that the live load of a roof is placed span by span."""

    unmet: Text
    below: float = math.inf  # it holds for a lighter Lr
    by_default: bool = True


class CombinationSet(NamedTuple):
    method: str
    clause: str
    formulas: tuple[str, ...]
    note: Text | None = None
    name: str = ""  # empty for a set of the user's own
    codes: tuple[str, ...] = ()  # those whose strengths it goes with; empty for any
    cautions: tuple[tuple[str, Text], ...] = ()  # each where its load acts
    pattern: Pattern | None = None
    roof_rules: Callable[[roof_loads.Pressures, float], Iterator[Step]] = roof_loads.no_rules

    @property
    def title(self) -> Text:
        return Text(self.name or "of your own", self.name or "propio")

    @property
    def combinations(self) -> list[Combination]:
        return [Combination(formula) for formula in self.formulas]

    @property
    def written(self) -> frozenset[str]:
        return _written(self.formulas)

    @property
    def loads(self) -> set[str]:
        return {ALIASES.get(load, load) for load in self.written}

    def symbol(self, load: str) -> str:
        """What this set calls one of LOADS."""
        return next((alias for alias, place in ALIASES.items() if place == load and alias in self.written), load)


OWN = CombinationSet("", "–", ())  # what a set of the user's own starts from
