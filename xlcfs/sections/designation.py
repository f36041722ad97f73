"""Section text: a catalogue name, or outside dimensions such as "Z200x70x25x2.15 R3 A45"."""

import math
import re
from functools import cache, lru_cache

from xlcfs.errors import CellError, XlcfsError, invalid, unlisted
from xlcfs.sections import trade_names
from xlcfs.sections.catalogue import BY_DIMENSIONS, Entry, framing_member, properca
from xlcfs.sections.cz import Dimensions, UnequalDimensions
from xlcfs.sections.typed_sizes import size_text
from xlcfs.text import Text, quoted
from xlcfs.units import INCH

_NUMBER = r"([0-9]{1,9}(?:\.[0-9]*)?|\.[0-9]+)"
_PAIR = rf"{_NUMBER}(?:/{_NUMBER})?"  # top/bottom
_BY_DIMENSIONS = re.compile(rf"([cz]){_NUMBER}x{_PAIR}x{_PAIR}x{_NUMBER}r{_NUMBER}(?:a{_NUMBER}°?)?(mm|cm|in)?")
_BY_MASS = re.compile(rf"([cz]){_NUMBER}x{_NUMBER}")
_UNITS = {None: 1.0, "mm": 1.0, "cm": 10.0, "in": INCH}
_SPELLING = str.maketrans({"×": "x", ",": ".", "–": "-", "−": "-"})

# Before a size, as in "Cajón 200x100x3", the word names a tube.
PAIR_START = re.compile(
    r"\s*(box|caj[oó]n|back|espalda)(?=.*@|\s+[a-z]|\s*[cz][0-9]|\s*[0-9]+[st][0-9])", re.IGNORECASE
)
ONLY_SINGLE = Text(
    "BOX and BACK are for members and their properties. Purlin lines, roofs and finite strips take a single section.",
    "CAJON y ESPALDA son para miembros y sus propiedades. Correas, techos y bandas finitas toman un perfil sencillo.",
)

THINNEST, THICKEST = 0.25, INCH  # the upper bound is the scope of S100-07, A1.1
_LARGEST = 2000.0


def _mass_key(name: str) -> tuple[str, float, float] | None:
    match = _BY_MASS.fullmatch(name)
    return (match[1], float(match[2]), float(match[3])) if match else None


@cache
def _catalogue() -> dict[tuple[str, float, float] | None, Entry]:
    return {_mass_key(entry.name.lower()): entry for entry in properca()}


@lru_cache(maxsize=4096)
def parse(text: str) -> Entry:
    """The section that a text names. Case, spaces, × and a decimal comma make no difference."""
    if PAIR_START.match(text):
        raise XlcfsError(CellError.NUM, ONLY_SINGLE)
    name = "".join(text.split()).lower().translate(_SPELLING)
    if match := _BY_DIMENSIONS.fullmatch(name):
        shape, depth, flange, flange2, lip, lip2, t, radius, angle, unit = match.groups()
        typed = (depth, flange, lip, t, radius, flange2 or flange, lip2 or lip)
        *sizes, narrow, short = (float(size) * _UNITS[unit] for size in typed)
        top = Dimensions(shape == "z", *sizes)._replace(lip_angle=float(angle or 90))
        return Entry(text, with_bottom(top, narrow, short))
    if entry := _catalogue().get(_mass_key(name)):
        return entry
    if dimensions := framing_member(name):
        return Entry(text, checked(dimensions))
    if re.match(r"[cz][0-9.x]+/", name) and not trade_names.folded_section(text):
        raise invalid(
            "section {text} cannot be read. Write it as in {example}.",
            "No se puede leer el perfil {text}. Escríbalo como en {example}.",
            text=quoted(text),
            example="Z200x70/60x25x2 R3 A45" if name[0] == "z" else "C200x70/60x25x2 R3",
        )
    by_mass = _mass_key(name) and not re.search(r"[0-9]\s+[0-9]", text)
    if not by_mass and (entry := trade_names.folded_section(text)):
        checked(Dimensions(*entry.dimensions[:7]))
        return entry
    garbled_dimensions = name[:1] in ("c", "z") and name.count("x") >= 2
    raise unlisted("section", text, BY_DIMENSIONS, error=CellError.VALUE if garbled_dimensions else CellError.NA)


_PARTS = Text("depth", "la altura"), Text("flange", "el ala"), Text("lip", "la pestaña")


def checked(section: Dimensions) -> Dimensions:
    """The dimensions, if a sheet can be folded to them."""
    _, depth, flange, lip, t, radius, angle = section
    if not THINNEST <= t <= THICKEST:
        raise invalid(
            'section: t = {t:g} mm is outside {low:g} to {high:g} mm. Section text is in mm unless it ends in "in".',
            '«perfil»: t = {t:g} mm está fuera de {low:g} a {high:g} mm. El texto va en mm salvo que termine en "in".',
            t=t,
            low=THINNEST,
            high=THICKEST,
        )
    if max(depth, flange) > _LARGEST:
        raise invalid(
            "section: a depth or flange of {size:g} mm is above {most:g} mm. Check the units.",
            "«perfil»: una altura o ala de {size:g} mm supera {most:g} mm. Revise las unidades.",
            size=max(depth, flange),
            most=_LARGEST,
        )
    if lip and not 0 < angle < 180:
        raise invalid(
            "section: the lip angle {angle:g}° must lie between 0° and 180°.",
            "«perfil»: el ángulo de la pestaña, {angle:g}°, debe estar entre 0° y 180°.",
            angle=angle,
        )
    theta = math.radians(angle) if lip else 0.0
    bend = radius + t
    setback = bend * math.tan(theta / 2)
    for part, size, bends in zip(
        _PARTS, (depth, flange, lip or math.inf), (2 * bend, bend + setback, setback), strict=True
    ):
        if size <= bends:
            raise invalid(
                "section: the {part}, {size:g} mm, leaves no flat part after {bends:.4g} mm of bends.",
                "«perfil»: {part}, {size:g} mm, no deja parte plana tras {bends:.4g} mm de dobleces.",
                part=part,
                size=size,
                bends=bends,
            )
    if lip * math.sin(theta) >= depth / 2 or -lip * math.cos(theta) >= flange - 2 * t:
        raise invalid(
            "section: a lip of {lip:g} mm reaches mid-depth or the web.",
            "«perfil»: una pestaña de {lip:g} mm llega a media altura o al alma.",
            lip=lip,
        )
    return section


def with_bottom(top: Dimensions, flange: float, lip: float) -> Dimensions | UnequalDimensions:
    """The checked section that has this bottom flange and lip."""
    bottom = top._replace(flange=flange, lip=lip)
    return top if checked(top) == checked(bottom) else UnequalDimensions(*top, flange, lip)


def designation(section: Dimensions | UnequalDimensions, inches: bool = False) -> str:
    """Text that `parse` reads back as these dimensions."""
    halves, unit = section.halves if isinstance(section, UnequalDimensions) else (section,), INCH if inches else 1
    top, *bottom = [[size_text(size / unit) for size in half[1:6]] for half in halves]
    *sizes, radius = [a if a == b else f"{a}/{b}" for a, b in zip(top, *bottom, strict=True)] if bottom else top
    angle = f" A{size_text(section.lip_angle)}" if (section.lip or halves[-1].lip) and section.lip_angle != 90 else ""
    return f"{'Z' if section.is_z else 'C'}{'x'.join(sizes)} R{radius}{angle}{' in' if inches else ''}"
