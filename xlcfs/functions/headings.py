"""Column headings as offices write them: in either language, in any case, with a unit in brackets."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from xlcfs.errors import invalid
from xlcfs.text import fold, quoted
from xlcfs.units import Dimension, unit_factor

_WITH_UNIT = re.compile(r"(.*?)[(\[]([^()\[\]]*)[)\]]\s*", re.DOTALL)
_BEFORE_UNIT = re.compile(r"\s+(?:en|in)\s+|[\s_,:]+(?:/\s*)?|/")


class Field(NamedTuple):
    key: str
    spellings: tuple[str, ...] = ()  # beside the key; case, accents and spaces make no difference
    dimension: Dimension = Dimension.TEXT
    required: bool = False
    fallbacks: tuple[str, ...] = ()  # spellings that count only where no other column gives the field


class Match(NamedTuple):
    column: int
    unit: str  # as written in the heading; "" if none


def split_heading(heading: object) -> tuple[str, str]:
    """The name and the unit of "Mu [kN·m]"."""
    text = heading.strip()[:200] if isinstance(heading, str) else ""
    match = _WITH_UNIT.fullmatch(text)
    return (match[1].strip(), match[2].strip()) if match else (text, "")


@lru_cache(maxsize=1024)
def dimension_of(label: str) -> Dimension | None:
    """What a unit measures. A size counts as a length, and a pressure as a stress."""
    return next((of for of in (Dimension.LENGTH, *Dimension) if unit_factor(label, of)), None) if label else None


def name_and_unit(heading: object) -> tuple[str, str]:
    """As `split_heading`, and also with no brackets: "Mu kN-m", "Mu_kNm", "Mu, en t·m"."""
    name, unit = split_heading(heading)
    for gap in () if unit else _BEFORE_UNIT.finditer(name):
        if gap.start() and dimension_of(name[gap.end() :]):
            return name[: gap.start()].rstrip(","), name[gap.end() :]
    return name, unit


def loose_match(heading: object, fields: Sequence[Field]) -> tuple[str, str] | None:
    """The key and unit of a heading that is a fallback, or that has its unit outside brackets."""
    name, unit = name_and_unit(heading)
    folded = fold(name)
    for field in fields if folded else ():
        named = folded in map(fold, (field.key, *field.spellings, *field.fallbacks))
        if named and (not unit or unit_factor(unit, field.dimension)):
            return field.key, unit
    return None


def is_primed(heading: object) -> bool:
    return split_heading(heading)[0].endswith(("'", "′", "’", "´"))


def match_headings(headings: Sequence[object], fields: Sequence[Field]) -> dict[str, Match]:
    """The column of each field that is present. Two columns for one field are refused."""
    keys = {fold(spelling): field.key for field in fields for spelling in (field.key, *field.spellings)}
    found: dict[str, Match] = {}
    for column, heading in enumerate(headings):
        name, unit = split_heading(heading)
        key = keys.get(fold(name))
        if key in found and is_primed(heading) != is_primed(headings[found[key].column]):
            if is_primed(heading):  # d' beside d is another size
                continue
            del found[key]
        if key in found:
            raise invalid(
                "The columns {first} and {second} both give {key}. Keep one.",
                "Las columnas {first} y {second} dan ambas {key}. Deje una.",
                first=quoted(headings[found[key].column]),
                second=quoted(heading),
                key=key,
            )
        if key:
            found[key] = Match(column, unit)
    taken = {match.column for match in found.values()}
    for column, heading in enumerate(headings):
        if column not in taken and (loose := loose_match(heading, fields)):
            found.setdefault(loose[0], Match(column, loose[1]))
    return found
