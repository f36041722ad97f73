"""Section text: dimensions such as "I300x150x10.7x7.1 R15", with any tabulated properties, or an AISC name."""

import re
from functools import lru_cache

from xlcfs.errors import CellError, XlcfsError, invalid
from xlcfs.sections.hot_rolled import aisc
from xlcfs.sections.hot_rolled.profile import TABULATED, Profile, checked
from xlcfs.sections.hot_rolled.properties import properties
from xlcfs.sections.hot_rolled.shape import Kind
from xlcfs.sections.hot_rolled.trade_names import Respelled, respelled
from xlcfs.sections.pair_designation import is_pair_text
from xlcfs.sections.trade_names import is_folded_channel
from xlcfs.sections.typed_sizes import size_text
from xlcfs.text import Text, quoted
from xlcfs.units import INCH

_PLATES, _WALL = ("d", "bf", "tf", "tw"), ("d", "bf", "t")
# Prefix: its kind, the sizes that follow it, and an example.
FORMS = {
    "I": (Kind.I, _PLATES, "I300x150x10.7x7.1 R15"),
    "IW": (Kind.I, _PLATES, "IW600x250x16x8"),
    "U": (Kind.CHANNEL, _PLATES, "U200x75x11.5x8.5 R12"),
    "T": (Kind.TEE, _PLATES, "T150x150x10.7x7.1"),
    "TW": (Kind.TEE, _PLATES, "TW150x150x12x8"),
    "L": (Kind.ANGLE, _WALL, "L100x75x8"),
    "2L": (Kind.DOUBLE_ANGLE, _WALL, "2L100x75x8 G10"),
    "RHS": (Kind.BOX, _WALL, "RHS200x100x6 R12"),
    "CHS": (Kind.PIPE, ("d", "t"), "CHS168.3x7.1"),
    "BAR": (Kind.BAR, ("d", "bf"), "BAR100x20"),
    "ROD": (Kind.ROD, ("d",), "ROD25"),
}
_NUMBER = r"(?:[0-9]{1,20}(?:\.[0-9]{0,20})?|\.[0-9]{1,20})"
_TOP_BOTTOM = rf"{_NUMBER}(?:/{_NUMBER})?"
_FRACTION = re.compile(r"(?<=x)[0-9]*[13579]/(?:2|4|8|16|32)(?=x)")
_PROPERTY = rf"({'|'.join(TABULATED).lower()})=({_NUMBER}(?:e[+-]?[0-9]{{1,2}})?)"
_PREFIX = re.compile(rf"({'|'.join(FORMS).lower()})(?=[0-9.])")
_BY_DIMENSIONS = re.compile(
    rf"{_PREFIX.pattern}(?P<sizes>{_NUMBER}(?:x{_NUMBER})*|(?<=iw){_NUMBER}(?:x{_TOP_BOTTOM}){{2}}x{_NUMBER})"
    rf"(?:r(?P<r>{_NUMBER}))?(?:g(?P<gap>{_NUMBER}))?"
    rf"(?:r(?P<late_r>{_NUMBER}))?(?P<table>(?:{_PROPERTY})*)(?P<unit>mm|cm|in)?"
)
_UNITS = {None: 1.0, "mm": 1.0, "cm": 10.0, "in": INCH}
_SPELLING = str.maketrans({"×": "x", ",": ".", "–": "-", "−": "-"})
_KEYS = {key.lower(): key for key in TABULATED}


def _plain(text: str) -> str:
    mixed_numbers = re.sub(r"(?<=[0-9]) (?=[0-9]{1,2}/[0-9])", "-", " ".join(text.split()))
    return mixed_numbers.replace(" ", "").lower().translate(_SPELLING)


def _rewritten(text: str) -> Respelled | None:
    """Our own forms come first, and spaces in them make no difference."""
    name = _plain(text)
    if aisc.is_name(name):
        return respelled(name if name.startswith(("l", "2l")) else text)
    match = _BY_DIMENSIONS.fullmatch(name) if len(name) < 1000 else None
    whole = match and match["sizes"].count("x") + 1 == len(FORMS[match[1].upper()][1])
    return None if whole else respelled(text)


def is_hot_rolled(text: str) -> bool:
    """Whether the text is meant as one of these shapes, valid or not. No cold-formed section is."""
    name = _plain(text)
    if is_pair_text(text) or is_folded_channel(text):
        return False
    try:
        return bool(_PREFIX.match(name)) or aisc.is_name(name) or respelled(text) is not None
    except XlcfsError:
        return True


def assumed(text: str) -> tuple[Text, ...]:
    """Cautions: what the name left unsaid."""
    other = _rewritten(text)
    return other.assumed if other else ()


def profile_of(prefix: str, sizes: list[float], radius: float = 0.0, gap: float = 0.0) -> Profile:
    """From the sizes that follow a prefix, in mm."""
    kind, names, example = FORMS[prefix]
    if len(sizes) != len(names):
        raise invalid(
            "section: {prefix} takes {names}, as in {example}.",
            "«perfil»: {prefix} lleva {names}, como en {example}.",
            prefix=prefix,
            names=" x ".join(names),
            example=example,
        )
    size = dict(zip(names, sizes, strict=True))
    d, t = size["d"], size.get("t", 0.0)
    welded = prefix.endswith("W")
    return checked(Profile(kind, d, size.get("bf", d), size.get("tf", t), size.get("tw", t), radius, gap, welded))


def _unequal(top: list[float], bottom: list[float], radius: float, gap: float) -> Profile:
    d, bf, tf, tw = top
    return checked(Profile(Kind.UNEQUAL_I, d, bf, tf, tw, radius, gap, True, bfb=bottom[1], tfb=bottom[2]))


@lru_cache(maxsize=4096)
def parse(text: str) -> Profile:
    """The shape that a text names. Case, spaces, × and a decimal comma make no difference."""
    other = _rewritten(text)
    name = _plain(other.text if other else text)
    if aisc.is_name(name):
        return aisc.named(name, text)
    match = _BY_DIMENSIONS.fullmatch(name) if len(name) < 1000 else None
    if match is None or (match["r"] and match["late_r"]):
        raise _unreadable(text, name)
    unit = _UNITS[match["unit"]]
    radius, gap = (float(size or 0) * unit for size in (match["r"] or match["late_r"], match["gap"]))
    if unit == INCH and (fraction := _FRACTION.search(match["sizes"])):
        raise invalid(
            "section: {size} may be a fraction, or the top and bottom flanges. Write decimals: 0.75, or 3.0/4.0.",
            "«perfil»: {size} puede ser una fracción, o las alas superior e inferior. Use decimales: 0.75, o 3.0/4.0.",
            size=fraction[0],
        )
    top, bottom = ([float(size.split("/")[end]) * unit for size in match["sizes"].split("x")] for end in (0, -1))
    profile = profile_of(match[1].upper(), top, radius, gap) if top == bottom else _unequal(top, bottom, radius, gap)
    table = {_KEYS[key]: float(value) for key, value in re.findall(_PROPERTY, match["table"])}
    profile = profile._replace(tabulated=tuple((key, value * unit ** TABULATED[key]) for key, value in table.items()))
    properties(profile)  # refuses a table that disagrees with the dimensions
    return profile


def _unreadable(text: str, name: str) -> XlcfsError:
    prefix = _PREFIX.match(name)
    examples = [FORMS[prefix[1].upper()][2]] if prefix else [example for _, _, example in FORMS.values()]
    reason = Text(
        "section: {text} is not a hot-rolled shape. Give an AISC name such as W14x90, or dimensions as in {examples}.",
        "«perfil»: {text} no es un perfil laminado. Indique un nombre AISC como W14x90, o dimensiones como {examples}.",
    ).fill(text=quoted(text), examples=", ".join(examples))
    return XlcfsError(CellError.VALUE if prefix else CellError.NA, reason)


def designation(profile: Profile, inches: bool = False) -> str:
    """Text that `parse` reads back as this profile."""
    unit = INCH if inches else 1.0

    def digits(size: float) -> str:
        return size_text(size / unit)

    if profile.kind is Kind.UNEQUAL_I:
        d, bf, bfb, tf, tfb, tw = (digits(getattr(profile, name)) for name in ("d", "bf", "bfb", "tf", "tfb", "tw"))
        plates = f"IW{d}x{bf}/{bfb}x{tf}/{tfb}x{tw}"
        parts = [_FRACTION.sub(r"\g<0>.0", plates) if inches else plates]
    else:
        prefix = next(p for p, form in FORMS.items() if form[0] is profile.kind and p.endswith("W") == profile.welded)
        sizes = (getattr(profile, "tf" if name == "t" else name) for name in FORMS[prefix][1])
        parts = [prefix + "x".join(map(digits, sizes))]
    parts += [letter + digits(size) for letter, size in (("R", profile.radius), ("G", profile.gap)) if size]
    parts += [f"{key}={value / unit ** TABULATED[key]:.7g}" for key, value in profile.tabulated]
    text = " ".join(parts)
    return f"{text} in" if inches else f"{text} mm" if aisc.is_name(_plain(text)) else text


def shortest_designation(profile: Profile) -> str:
    """In mm or in inches, whichever is rounder."""
    return min((designation(profile, inches) for inches in (False, True)), key=lambda t: len(t.removesuffix(" in")))
