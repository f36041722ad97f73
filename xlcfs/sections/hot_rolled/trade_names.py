"""Rolled shapes and tubes as drawings and analysis programs name them, rewritten as section text."""

import csv
import re
from functools import cache, lru_cache
from importlib.resources import files
from typing import NamedTuple

from xlcfs.errors import CellError, XlcfsError, unlisted
from xlcfs.sections.hot_rolled import aisc
from xlcfs.sections.typed_sizes import WALL, WIDTH, Typed, in_mm, size_text, tidied, typed
from xlcfs.text import Text, quoted
from xlcfs.units import INCH

_NOUN = re.compile(r"^(?:perfil|viga|columna) ?")
_EUROPEAN = re.compile(r"(ipe|upn|unp|he[abm]|ipb)([0-9]+)|he([0-9]+)([abm])")
_ONLY_BY_PLATES = re.compile(
    r"(?:ipe[aorv]?|he[abm]{0,2}|upn|unp|upe|uap|ipn|inp|hd|ub|uc|in|hn|vs|cvs|cs)[0-9][0-9.xa-z]*"
)
_AMERICAN = re.compile(
    r'(?P<series>ir|ipr|wt|mt|st|hp|mc|hss|pipe|2l|[wmscl])[ -]*(?P<sizes>[0-9.][0-9./ x"-]*?)'
    r" ?(?P<suffix>llbb|slbb|std|xxs|xs|lbs?(?:/ft|/pie)?|#|kg(?:/m)?)?"
)
_STAAD_ANGLE = re.compile(r"l([1-9][05])([1-9][05])([1-9][0-9]?)")
_ANGLES = {**dict.fromkeys(("l", "li", "ld", "angulo", "angular", "cantoneira", "angulol"), "L"), "2l": "2L"}
_TUBE = re.compile(
    r"(?:tubo|tuberia|tubular|tube)?(?:estructural)?"
    r"(?:(?P<square>cuadrado|cuad|quadrado|square|shs)|(?P<box>rectangular|retangular|rect|rhs|ptr|pte|or)"
    r"|(?P<round>redondo|circular|round|chs|oc))?"
)
_STOCKY_LEG = 13  # b/t. A thinner angle in mm may as well be folded

_READ_AS = Text(
    "The section's name is read as AISC's {name}. Confirm it.",
    "El nombre del perfil se lee como {name} de AISC. Confírmelo.",
)
_PIPE_20 = Text(
    "Pipe20 is the pipe of 20 in (508 mm). If DN 20 (26.7 mm) was meant, write Pipe3/4.",
    "Pipe20 es el tubo de 20 in (508 mm). Si quiso decir DN 20 (26.7 mm), escriba Pipe3/4.",
)
_AREA_ABOVE_WALL = Text(
    "AISC's tabulated area of this pipe is used, and is about 3% above that of its design wall. CHS takes the wall's.",
    "Se usa el área que AISC tabula para este tubo, cerca de un 3% mayor que la de su pared. CHS toma la de la pared.",
)
_OVERSTATED = (("PIPE", (10,), "std"), ("PIPE", (12,), "xxs"))
_CORNERS = Text(
    "The tube gives no corner radius, so R = 2·t outside is assumed. Confirm it, or add it as in R6.",
    "El tubo no indica el radio de esquina y se supone R = 2·t exterior. Confírmelo, o agréguelo como en R6.",
)
_WALL = Text(
    "The tube's wall is taken as written. For a welded tube such as A500, give its design wall, 0.93·t.",
    "La pared del tubo se toma como se escribe. En un tubo soldado como el A500, indique la de diseño, 0.93·t.",
)
_BY_PLATES = Text(
    "The name does not give its plates. Write depth x width x flange x web after I, IW (welded) or U, or use your "
    "catalogue.",
    "El nombre no indica sus placas. Escriba altura x ancho x ala x alma tras I, IW (soldado) o U, o use su catálogo.",
)
_NO_WALL = Text(
    "section {text} lacks its wall thickness (gauge). Write depth x width x wall, or diameter x wall after CHS.",
    "Al perfil {text} le falta el espesor (calibre). Escriba altura x ancho x espesor, o diámetro x espesor tras CHS.",
)
_ROUND_OR_SQUARE = Text(
    "section {text} does not say whether it is round or square. Write CHS or SHS before its outside size and wall.",
    "El perfil {text} no dice si es redondo o cuadrado. Escriba CHS o SHS antes de su medida exterior y su espesor.",
)
_ROLLED_OR_FOLDED = Text(
    "section {text} does not say whether it is rolled or folded. Write L{b:g}x{b:g}x{t:g} if rolled, or "
    "ANGLE{b:g}x{b:g}x0x{t:g} and its radius R if folded.",
    "El perfil {text} no dice si es laminado o plegado. Escriba L{b:g}x{b:g}x{t:g} si es laminado, o "
    "ANGLE{b:g}x{b:g}x0x{t:g} y su radio R si es plegado.",
)


class Respelled(NamedTuple):
    text: str
    assumed: tuple[Text, ...] = ()


@cache
def european() -> dict[str, str]:
    """IPE, HEA, HEB, HEM and UPN. A UPN's flanges slope, so it carries its properties."""
    lines = files("xlcfs.sections").joinpath("data/european.csv").read_text("utf-8").splitlines()
    return {row["name"]: row["section"] for row in csv.DictReader(lines)}


@lru_cache(maxsize=4096)
def respelled(text: str) -> Respelled | None:
    """None where the text needs no rewriting, or is of no such form. One that leaves something out is refused."""
    plain = _NOUN.sub("", tidied(text)) if len(text) <= 200 else ""
    joined = re.sub("[ -]", "", plain)
    if match := _EUROPEAN.fullmatch(joined):
        series = {"unp": "upn", "ipb": "heb"}.get(match[1], match[1]) or f"he{match[4]}"
        if found := european().get(f"{series}{match[2] or match[3]}".upper()):
            return Respelled(found)
    if _ONLY_BY_PLATES.fullmatch(joined):
        raise unlisted("section", text, _BY_PLATES)
    if match := _STAAD_ANGLE.fullmatch(joined):
        label = aisc.label_of(f"l{int(match[1]) / 10}x{int(match[2]) / 10}x{match[3]}/16", text)
        return Respelled(label, (_READ_AS.fill(name=label),))
    return _american(plain, text) or _by_sizes(typed(plain), text)


def _of_area(name: str) -> tuple[Text, ...]:
    return (_AREA_ABOVE_WALL,) if aisc.key_of(name) in _OVERSTATED else ()


def _american(plain: str, text: str) -> Respelled | None:
    match = _AMERICAN.fullmatch(plain)
    if match is None:
        return None
    series, suffix = match["series"], match["suffix"] or ""
    pounds, kilograms, marked = suffix.startswith(("lb", "#")), suffix.startswith("kg"), '"' in match["sizes"]
    if (marked and (series in ("l", "2l") or kilograms)) or (series == "c" and marked and not pounds):
        return None
    sizes = re.sub(r"(?<=[0-9]) (?=[0-9]{1,2}/[0-9])", "-", match["sizes"]).replace(" ", "").replace('"', "")
    name = {"ir": "w", "ipr": "w"}.get(series, series) + sizes + ("" if pounds or kilograms else suffix)
    key = aisc.key_of(name)
    if key is None or (series in ("l", "2l") and (len(key[1]) < 3 or not aisc.is_name(name))):
        return None
    if not (pounds or marked) and (label := aisc.from_metric(key, series in ("ir", "ipr"))):
        return Respelled(label, _of_area(label))
    if not aisc.is_name(name):
        return None
    if kilograms:
        raise unlisted("section", text, aisc.NOT_TABULATED)
    if series == "l" and "/" in sizes and aisc.lacks(key):
        return None  # a small angle of the trade, which its inches fix
    if label := aisc.cut_short(key):
        return Respelled(label, (_READ_AS.fill(name=label),))
    return Respelled(name, (_PIPE_20,) if key[:2] == ("PIPE", (20,)) and not marked else _of_area(name))


def _by_sizes(name: Typed | None, text: str) -> Respelled | None:
    if name is None or name.angle or not 2 <= len(name.sizes) <= 3:
        return None
    name, words, short = name._replace(text=text), "".join(name.words), len(name.sizes) == 2
    if words in _ANGLES:
        return _angle(name, _ANGLES[words])
    tube = _TUBE.fullmatch(words)
    if tube is None:
        return None
    if short:
        first, last = (size.strip('"mcin ') for size in name.sizes)
        if first == last or tube["box"]:
            raise XlcfsError(CellError.VALUE, _NO_WALL.fill(text=quoted(text)))
        if not (tube["square"] or tube["round"]):
            raise XlcfsError(CellError.VALUE, _ROUND_OR_SQUARE.fill(text=quoted(text)))
    sizes, assumed = in_mm(name, (WIDTH, WALL) if short else (WIDTH, WIDTH, WALL))
    if tube["round"]:
        return Respelled(_text("CHS", sizes, len(name.sizes)), (*assumed, _WALL))
    sizes = sizes[: int(short)] + sizes
    if not name.radius:
        sizes, assumed = [*sizes, 2 * sizes[2]], (*assumed, _CORNERS)
    return Respelled(_text("RHS", sizes, 3), (*assumed, _WALL))


def _angle(name: Typed, prefix: str) -> Respelled | None:
    short = len(name.sizes) == 2
    sizes, assumed = in_mm(name, (WIDTH, WALL) if short else (WIDTH, WIDTH, WALL))
    if short:
        b, t = sizes[:2]
        if t >= b / 3 or t > 1.5 * INCH:
            return None  # two legs and no thickness
        if b > _STOCKY_LEG * t and "/" not in name.sizes[1]:
            raise XlcfsError(CellError.VALUE, _ROLLED_OR_FOLDED.fill(text=quoted(name.text), b=b, t=t))
    return Respelled(_text(prefix, sizes[: int(short)] + sizes, 3), assumed)


def _text(prefix: str, sizes: list[float], count: int) -> str:
    """Any size after `count` is the radius."""
    digits = [size_text(size) for size in sizes]
    return " R".join([prefix + "x".join(digits[:count]), *digits[count:]]) + " mm"
