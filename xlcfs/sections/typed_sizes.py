"""Sizes as people type them: fractions, inch marks, gauges, and inches beside millimetres."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from xlcfs.errors import invalid
from xlcfs.text import Text, quoted
from xlcfs.units import INCH

# Manufacturers' Standard Gauge for uncoated sheet, in inches.
GAUGES = {
    **{7: 0.1793, 8: 0.1644, 9: 0.1495, 10: 0.1345, 11: 0.1196, 12: 0.1046, 13: 0.0897, 14: 0.0747},
    **{16: 0.0598, 18: 0.0478, 20: 0.0359, 22: 0.0299, 24: 0.0239, 26: 0.0179},
}
# Beside a size in inches, a bare number up to the first is in inches too, and from the second it is in mm.
WIDTH, LIP, WALL, BEND = (14.0, 20.0), (2.0, 6.0), (0.249, 0.7), (0.4, 0.7)

_MARKS = str.maketrans({"×": "x", "*": "x", ",": ".", "–": "-", "−": "-", "⁄": "/", "”": '"', "“": '"', "’": "'"})
_DECIMAL = r"(?:[0-9]{1,6}(?:\.[0-9]{0,9})?|\.[0-9]{1,9})"
_VALUE = rf"(?:(?:[0-9]{{1,2}}[ -])?[0-9]{{1,2}}/(?:16|32|64|2|4|8)(?![0-9])|{_DECIMAL})"
_UNIT = r'(?:"|mm|cm|in)'
_SIZE = rf"(?:#[0-9]{{1,2}}|{_VALUE}(?: ?{_UNIT})?)"
_TEXT = re.compile(
    rf"(?P<words>(?:2 ?)?[a-z][a-z .]*?)[ -]*(?P<sizes>{_SIZE}(?:(?: ?[x-] ?| |(?=#)){_SIZE}){{0,4}})"
    rf"(?: ?r ?=? ?(?P<radius>{_VALUE}(?: ?{_UNIT}(?= ?a))?))?(?: ?a ?(?P<angle>{_DECIMAL})°?)?(?: ?(?P<unit>{_UNIT}))?"
)
_FACTORS = {'"': INCH, "in": INCH, "mm": 1.0, "cm": 10.0}
_MIXED = Text(
    "The section's sizes are read as {sizes} mm. Confirm the unit of each.",
    "Las medidas del perfil se leen como {sizes} mm. Confirme la unidad de cada una.",
)
_GAUGE = Text(
    "Gauge {gauge} is taken as {t:.2f} mm of bare steel. Makers differ: confirm the thickness.",
    "El calibre {gauge} se toma como {t:.2f} mm de acero base. Varía según el fabricante: confirme el espesor.",
)


class Typed(NamedTuple):
    """A text taken apart: "Perfil C 6"x2"x#14" has the words perfil and c, and three sizes."""

    text: str
    words: tuple[str, ...]
    sizes: tuple[str, ...]
    radius: str
    angle: str
    unit: str  # after the radius or the angle


def tidied(text: str) -> str:
    """In lower case, with one spelling for each mark."""
    apart = re.sub("(?<=[0-9])(?=[¼-¾⅛-⅞])", " ", text[:200])
    letters = "".join(c for c in unicodedata.normalize("NFKD", apart) if not unicodedata.combining(c))
    plain = " ".join(letters.lower().translate(_MARKS).split())
    plain = re.sub(
        r"''|′′|(?<![a-z])(?:pulgadas?|pulg|plg|pol|inch(?:es)?)\b\.?",
        lambda m: " in" if m[0][0].isalpha() else '"',
        plain,
    )
    plain = re.sub(r"(?<=[0-9])_(?=[0-9]{1,2}_[0-9])", "-", plain)
    plain = re.sub(r"(?<=[0-9])_(?=[0-9])", "/", plain).replace("_", " ")
    plain = re.sub(r"(?:calibre|cal|gauge|gage|ga|#)\.? ?#?([0-9]{1,2})$", r"#\1", plain)
    return " ".join(re.sub(r"(?<![0-9.])([0-9]{1,2}) ?(?:gauge|gage|ga)\.?$", r"#\1", plain).split())


@lru_cache(maxsize=4096)
def typed(text: str) -> Typed | None:
    match = _TEXT.fullmatch(tidied(text)) if len(text) <= 200 else None
    if match is None:
        return None
    words, sizes = re.findall("2|[a-z]+", match["words"]), re.findall(_SIZE, match["sizes"])
    if any(int(above) >= int(below) for above, below in re.findall("([0-9]+)/([0-9]+)", match[0])):
        return None  # no fraction of an inch
    return Typed(text, tuple(words), tuple(sizes), match["radius"] or "", match["angle"] or "", match["unit"] or "")


def number(size: str) -> float:
    """Of "3-1/2", "3 1/2" or "3.5"."""
    whole, _, part = size.strip().replace(" ", "-").rpartition("-")
    above, _, below = part.partition("/")
    return float(whole or 0) + float(above) / float(below or 1)


def in_mm(name: Typed, roles: Sequence[tuple[float, float]]) -> tuple[list[float], tuple[Text, ...]]:
    """The sizes, then the radius if there is one, with cautions for what was inferred."""
    sizes, roles = [*name.sizes, *filter(None, [name.radius])], [*roles, BEND]
    digits = [size.rstrip('"mcin ') for size in sizes]
    marks = [size[len(own) :].strip() for size, own in zip(sizes, digits, strict=True)]
    own_units = [_FACTORS.get(mark, INCH if "/" in size else 0.0) for size, mark in zip(sizes, marks, strict=True)]
    closing = name.unit or marks[-1]
    customary = INCH in own_units or closing == '"' or any(size[0] == "#" for size in sizes)
    # A unit that closes the text is that of every size, unless the others cannot be in it: 50x50x1/8".
    shared = _FACTORS[closing] if closing in ("in", "cm") else 0.0 if customary else 1.0
    found: list[float] = []
    cautions: list[Text] = []
    used, inferred = set(), False
    for size, unit, role in zip(digits, own_units, roles, strict=False):
        if size[0] == "#":
            if role != WALL or int(size[1:]) not in GAUGES:
                raise invalid(
                    "section {text}: gauge {gauge} is not a known thickness here. Give it in mm, as the last size.",
                    "«perfil» {text}: el calibre {gauge} no es un espesor conocido aquí. Indíquelo en mm, al final.",
                    text=quoted(name.text),
                    gauge=size[1:],
                )
            found.append(GAUGES[int(size[1:])] * INCH)
            cautions.append(_GAUGE.fill(gauge=size[1:], t=found[-1]))
            continue
        value = number(size)
        if value and not unit and (not shared or (shared == INCH and role == WIDTH and value > 48)):
            closes = len(found) == len(sizes) - 1 and name.unit
            unit, inferred = _FACTORS[name.unit] if closes else _likely_unit(name, value, role), True
        found.append(value * (unit or shared))
        used |= {unit or shared} if value else set()
    if inferred and (len(used) > 1 or (INCH in used and INCH not in own_units)):
        cautions.append(_MIXED.fill(sizes=" x ".join(f"{size:.4g}" for size in found[: len(name.sizes)])))
    return found, tuple(cautions)


def _likely_unit(name: Typed, value: float, role: tuple[float, float]) -> float:
    if role[0] < value < role[1]:
        raise invalid(
            'section {text}: {value:g} may be in inches or in mm. Write " or mm after it.',
            '«perfil» {text}: {value:g} puede estar en pulgadas o en mm. Escriba " o mm a continuación.',
            text=quoted(name.text),
            value=value,
        )
    return INCH if value <= role[0] else 1.0


@lru_cache(maxsize=1024)
def size_text(size: float) -> str:
    """As section text gives it."""
    return f"{size + 0.0:.9f}".rstrip("0").rstrip(".")
