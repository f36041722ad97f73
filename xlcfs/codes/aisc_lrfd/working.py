"""The working of a member, which gives each property and input a row where an equation first needs it."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import TypeVar

from xlcfs.codes.aisc_lrfd import axial_symbols, beam_symbols
from xlcfs.codes.aisc_lrfd.regulation import Regulation
from xlcfs.equations.marks import GEOMETRY, mark_of
from xlcfs.results import Array, Condition, Glossary, Result, Step, Values, Working, holds
from xlcfs.sections.hot_rolled.shape import Shape
from xlcfs.sections.hot_rolled.symbols import PROPERTIES

_V = TypeVar("_V", Array, float, Values)

GLOSSARY = PROPERTIES | axial_symbols.GLOSSARY | beam_symbols.GLOSSARY
DIMENSIONS = ("d", "bf", "tf", "tw", "gap", "bfb", "tfb")
_OF_SHAPE = {*PROPERTIES, "ri", "rib"} - {"ro"}


@lru_cache(maxsize=1024)
def _names(equation: str) -> tuple[str, ...]:
    return () if mark_of(equation) else tuple(dict.fromkeys(re.findall(r"(?<!\))[^\W\d²³][^\W²³]*'?", equation)))


class Explained(Working):
    """For a working that will be read. `given` are the inputs, by symbol."""

    def __init__(self, glossary: Glossary, shape: Shape | None, given: Mapping[str, Values]) -> None:
        super().__init__(glossary)
        self._shape, self._given = shape, given
        self._listed: set[str] = set()

    def _operands(self, equation: str, when: Condition) -> None:
        for name in _names(equation) if holds(when) else ():
            if name in self._listed:
                continue
            if name in self._given:
                super().step(name, self._given[name], when=when)
            elif self._shape and name in _OF_SHAPE:
                super().step(name, getattr(self._shape, name), "" if name in DIMENSIONS else GEOMETRY, when=when)
            if when is True:
                self._listed.add(name)

    def step(self, key: str, value: _V, equation: str = "", clause: str = "", when: Condition = True) -> _V:
        self._operands(equation, when)
        return super().step(key, value, equation, clause, when)

    def add(self, step: Step) -> None:
        self._operands(step.equation, step.when)
        super().add(step)

    def include(self, other: Result, when: Condition = True) -> Array:
        self._listed.clear()  # it may have turned or reduced the section
        return super().include(other, when)


def begin(code: Regulation, shape: Shape | None = None, glossary: Glossary = GLOSSARY, **given: Values) -> Working:
    """A plain call records no operands."""
    return Explained(glossary, shape, {"E": code.E, "G": code.G, **given}) if code.explained else Working(glossary)


def wording(where: Condition, equation: str, otherwise: str) -> str:
    """The equation of the case at hand: a working is only ever shown for one."""
    return equation if holds(where) else otherwise
