"""Section text of the open shapes other than a C or Z, such as "HAT100x80x30x2 R3"."""

import cmath
import math
import re
from collections.abc import Sequence
from functools import lru_cache, partial

from xlcfs.errors import XlcfsError, invalid
from xlcfs.sections.designation import _NUMBER, _SPELLING, _UNITS, parse
from xlcfs.sections.open_folding import folded
from xlcfs.sections.open_shape import OpenShape
from xlcfs.text import quoted
from xlcfs.units import INCH

LONGEST_TEXT = 255  # that Excel takes in a formula or an array

_N = _NUMBER
_POINT = rf"-?{_N}/-?{_N}".replace("([", "(?:[")
_ANGLE, _UNIT = rf"(?:a{_N}°?)?", "(mm|cm|in)?"
_FAMILY = re.compile(r"hat|sigma|angle|poly")
_FORMS = {
    "hat": (rf"{_N}x{_N}x{_N}x{_N}r{_N}", "HAT100x80x30x2 R3"),
    "sigma": (rf"{_N}x{_N}x{_N}x{_N}r{_N}w{_N}x{_N}x{_N}{_ANGLE}", "SIGMA200x65x20x2 R3 W45x20x80"),
    "angle": (rf"{_N}x{_N}x{_N}x{_N}r{_N}{_ANGLE}", "ANGLE100x75x15x2 R3"),
    "poly": (rf"{_N}r{_N}\(({_POINT}(?:;{_POINT})*)\)", "POLY2 R3 (60/100;0/100;0/0;40/0)"),
}


@lru_cache(maxsize=1024)
def _spelled(text: str) -> str:
    return "".join(text.split()).lower().translate(_SPELLING)


def is_open_text(cell: object) -> bool:
    """Whether a cell sets out to name one of these shapes, rightly or not."""
    return isinstance(cell, str) and len(cell) <= LONGEST_TEXT and bool(_FAMILY.match(_spelled(cell)))


def _flange(width: float, lip: float, t: float, angle: float) -> list[complex]:
    """From the tip of the lip to the end of a flange that runs along +x from the origin, its lip turned down."""
    if lip and not 0 < angle < 180:
        raise invalid(
            "section: the lip angle {angle:g}° must lie between 0° and 180°.",
            "«perfil»: el ángulo de la pestaña, {angle:g}°, debe estar entre 0° y 180°.",
            angle=angle,
        )
    theta = math.radians(angle) if lip else 0.0
    corner = t / 2 * math.tan(theta / 2)
    end = complex(_positive(width - t / 2 - corner))
    return [end + cmath.rect(_positive(lip - corner), -theta), end] if lip else [end]


def _positive(length: float) -> float:
    if length <= 0:
        raise invalid(
            "section: the dimensions leave one part with no length. Check their order.",
            "«perfil»: las dimensiones dejan una parte sin longitud. Revise su orden.",
        )
    return length


def _hat(depth: float, crown: float, brim: float, t: float, radius: float) -> OpenShape:
    x, y = _positive(crown - t) / 2, _positive(depth - t)
    right = [*([complex(x + _positive(brim - t / 2))] if brim else []), complex(x, 0 if brim else -t / 2), x + y * 1j]
    return folded([*right, *(-point.conjugate() for point in reversed(right))], t, radius, "hat")


def _sigma(sizes: Sequence[float], angle: float) -> OpenShape:
    depth, flange, lip, t, radius, outer, inset, inner = sizes
    half = _positive(depth - t) / 2
    knee = half - _positive(outer - t / 2)
    if knee < inner / 2 - 1e-9 or not inset or not inner:
        raise invalid(
            "section: W is outer web x inset x inner web. Each is above 0, and 2·outer + inner is at most the depth.",
            "«perfil»: W es alma exterior x entrante x alma interior, positivos, con 2·exterior + interior ≤ altura.",
        )
    top = [*(point + half * 1j for point in (*_flange(flange, lip, t, angle), 0)), knee * 1j, inset + inner / 2 * 1j]
    return folded([*top, *(point.conjugate() for point in reversed(top))], t, radius, "sigma")


def _angle(sizes: Sequence[float], angle: float) -> OpenShape:
    upright, level, lip, t, radius = sizes
    up = [point * 1j for point in _flange(upright, lip, t, angle)]
    along = [point.conjugate() for point in reversed(_flange(level, lip, t, angle))]
    return folded([*up, 0j, *along], t, radius, "angle")


def _garbled(text: str, example: str) -> XlcfsError:
    return invalid(
        "section {text} cannot be read. Write it as in {example}.",
        "No se puede leer el perfil {text}. Escríbalo como en {example}.",
        text=quoted(text),
        example=example,
    )


@lru_cache(maxsize=4096)
def parse_open(text: str) -> OpenShape:
    """The shape that any cold-formed section text names, a C or Z from a catalogue too."""
    name = _spelled(text)
    if not (start := _FAMILY.match(name)):
        return OpenShape.of(parse(text).dimensions)
    family = start[0]
    form, example = _FORMS[family]
    if not (match := re.fullmatch(family + form + _UNIT, name)):
        raise _garbled(text, example)
    *fields, unit = match.groups()
    scale = _UNITS[unit]
    if family == "poly":
        points = [complex(*map(float, point.split("/"))) * scale for point in fields[2].split(";")]
        return folded(points, float(fields[0]) * scale, float(fields[1]) * scale)
    angle = 90.0 if family == "hat" else float(fields.pop() or 90)
    sizes = [float(size) * scale for size in fields]
    return _hat(*sizes) if family == "hat" else (_sigma if family == "sigma" else _angle)(sizes, angle)


@lru_cache(maxsize=1024)
def _digits(unit: float, value: float, places: int = 6) -> str:
    return f"{round(value / unit, places) + 0.0:.{places}f}".rstrip("0").rstrip(".")


def polyline_text(points: Sequence[complex], t: float, radius: float, inches: bool = False) -> str:
    """Text that `parse_open` reads back, to 0.001 mm or 0.00001 in, or less finely where that is too long."""
    digits = partial(_digits, INCH if inches else 1)
    corners = folded(points, t, radius).points
    for places in (5, 4, 3) if inches else (3, 2):
        line = ";".join(f"{digits(x, places)}/{digits(y, places)}" for x, y in corners)
        text = f"POLY{digits(t)} R{digits(radius)} ({line}){' in' if inches else ''}"
        if len(text) <= LONGEST_TEXT:
            parse_open(text)
            return text
    raise invalid(
        "points: the text would pass {most} characters. Round the coordinates, or use fewer points.",
        "«puntos»: el texto superaría {most} caracteres. Redondee las coordenadas o use menos puntos.",
        most=LONGEST_TEXT,
    )
