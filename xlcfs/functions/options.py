"""The last argument of a function: text such as "units=kgf-cm; method=ASD", or a range of keys and values."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from xlcfs.errors import CellError, XlcfsError, invalid, unknown
from xlcfs.functions.bounds import MEMBER_LENGTH, Bounds, or_zero
from xlcfs.functions.cells import as_grid, is_blank, is_number, is_skipped, pass_on_error, read_number, read_text
from xlcfs.functions.spellings import shown, with_spanish
from xlcfs.functions.standards import CODE_WORDS
from xlcfs.text import Text, fold, quoted
from xlcfs.units import SYSTEMS, Dimension, UnitSystem

_BETWEEN_PAIRS = re.compile(r"[;\n]|,(?=[^,;=]*=)")
_MOST_CELLS = 2 * 1_048_576


class Listed(str):
    """The text of an option that lists several values, with those `values` in core units."""

    values: Any


@dataclass(frozen=True)
class Option:
    """`key` and each choice list their spellings, split by "|"; the first is the canonical one."""

    key: str
    help: Text
    choices: tuple[str, ...] = ()  # the first is the default, unless `open_default`
    bounds: Bounds | None = None  # for a number, whose default is the function's own
    open_default: bool = False
    lists: Callable[[str, str, UnitSystem], object] | None = None  # reads a list, from the option's name and text

    def __post_init__(self) -> None:
        object.__setattr__(self, "key", with_spanish(self.key))
        object.__setattr__(self, "choices", tuple(map(with_spanish, self.choices)))

    @cached_property
    def _named(self) -> Text:
        spanish = shown(self.key, "es")
        return Text(self.name, spanish if spanish == self.name else f"«{spanish}»")

    @cached_property
    def name(self) -> str:
        return self.key.split("|")[0]

    @property
    def values(self) -> list[str]:
        return [choice.split("|")[0] for choice in self.choices]

    @cached_property
    def default(self) -> str | None:
        return None if self.open_default or not self.choices else self.values[0]

    def read(self, cell: object, units: UnitSystem) -> str | float:
        if self.lists:
            pass_on_error(self._named, cell)
            listed = Listed(str(cell).strip())
            listed.values = self.lists(self.name, listed, units)
            return listed
        if self.bounds:
            value = read_number(self._named, cell, self.bounds.dimension, units, self.bounds.catch_thousandfold)
            if not self.bounds.admit(value, units):
                raise self.bounds.refusal(self._named, value, units)
            return value
        written = read_text(self._named, cell)
        for choice in self.choices:
            if fold(written) in map(fold, choice.split("|")):
                return choice.split("|")[0]
        raise unknown(self._named, written, self.values, CellError.VALUE, [shown(one, "es") for one in self.choices])


OPTIONS: dict[str, Option] = {}
_BY_SPELLING: dict[str, Option] = {}


def define(*options: Option) -> None:
    """Add options. Every function accepts every option, so that one settings block serves a whole sheet."""
    for option in options:
        spellings = {fold(spelling) for spelling in option.key.split("|")}
        assert not spellings & _BY_SPELLING.keys(), f"option {option.key} is defined twice"
        OPTIONS[option.name] = option
        _BY_SPELLING.update(dict.fromkeys(spellings, option))


define(
    Option("units|unidades", Text("Unit system", "Sistema de unidades"), tuple(SYSTEMS)),
    Option(
        "lang|idioma",
        Text("Language of steps and reasons", "Idioma de los pasos y motivos"),
        ("en|english", "es|español"),
    ),
    Option("method|método", Text("Design method", "Método de diseño"), ("LRFD", "ASD")),
    Option("code|norma", Text("Standard", "Norma"), CODE_WORDS, open_default=True),
    Option(
        "limit|límite",
        Text(
            "One limit state in place of the least: yield, ltb or distortional for moment; flexural, global or "
            "distortional for compression; also local by direct strength and in hot-rolled beams",
            "Un estado límite en vez del menor: fluencia, lateral-torsional o distorsional en flexión; flexión, "
            "global o "
            "distorsional en compresión; además local en resistencia directa y en vigas laminadas",
        ),
        ("all|todos", "yield|fluencia", "ltb", "distortional|distorsional", "flexural", "global", "local"),
    ),
    Option("E", Text("Modulus of elasticity", "Módulo de elasticidad"), bounds=Bounds(Dimension.STRESS, 150e3, 250e3)),
    Option("G", Text("Shear modulus", "Módulo de cortante"), bounds=Bounds(Dimension.STRESS, 55e3, 100e3)),
    Option(
        "stiffeners|rigidizadores",
        Text(
            "Web stiffeners: h/t may reach 260 with bearing ones, and 300 with intermediate ones as well",
            "Rigidizadores de alma: h/t llega a 260 con los de apoyo, y a 300 si además hay intermedios",
        ),
        ("none|ninguno", "bearing|apoyo", "intermediate|intermedios"),
    ),
    Option(
        "stiffener_spacing",
        Text("Clear distance between intermediate stiffeners", "Distancia libre entre rigidizadores intermedios"),
        bounds=MEMBER_LENGTH,
    ),
    Option(
        "overhang|voladizo",
        Text(
            "Length beyond the edge of an end bearing, in the unit of the bearing (default 0)",
            "Longitud más allá del borde de un apoyo extremo, en la unidad del apoyo (0 si se omite)",
        ),
        bounds=or_zero(Dimension.SIZE),
    ),
    Option(
        "compressed|comprimido",
        Text("Side of a C in compression when bent about y", "Lado comprimido de una C flexionada respecto a y"),
        ("either|cualquiera", "web|alma", "tips|bordes"),
    ),
)


@dataclass(frozen=True, eq=False)
class Options:
    """The options that were given, numbers in core units. Indexing falls back to the default, or None."""

    given: Mapping[str, str | float]
    explained: bool = False  # steps or cautions will be shown, so the costly ones are worth working out

    @cached_property
    def for_explaining(self) -> "Options":
        return Options(self.given, explained=True)

    @cached_property
    def for_values(self) -> "Options":
        return Options(self.given) if self.explained else self

    def __getitem__(self, name: str) -> Any:
        return self.given[name] if name in self.given else OPTIONS[name].default

    def get(self, name: str, default: Any) -> Any:
        return self.given.get(name, default)

    @cached_property
    def units(self) -> UnitSystem:
        return SYSTEMS[self.get("units", "N-mm")]

    @cached_property
    def lang(self) -> str:
        return self.get("lang", "en")


DEFAULTS = Options({})


def limit_from(options: Options, *allowed: str) -> str | None:
    """The one limit state that was asked for, if any."""
    limit = options["limit"]
    if limit != "all" and limit not in allowed:
        in_spanish = {shown(one, "en"): shown(one, "es") for one in OPTIONS["limit"].choices}
        raise invalid(
            "limit={limit} does not apply to this strength. Use {allowed}.",
            "límite={limit} no aplica a esta resistencia. Use {allowed}.",
            limit=Text(limit, in_spanish[limit]),
            allowed=Text(", ".join(allowed), ", ".join(in_spanish.get(one, one) for one in allowed)),
        )
    return None if limit == "all" else limit


def read_options(value: object) -> Options:
    """A later key wins. An error comes in the language that the options ask for, if that much can be read."""
    if value is None:
        return DEFAULTS
    pairs: list[tuple[object, object]] = []
    try:
        pairs.extend(_pairs(value))
        plain = all(isinstance(cell, str | float) for pair in pairs for cell in pair)
        return _cached(tuple(pairs)) if plain else _from_pairs(tuple(pairs))
    except XlcfsError as error:
        asked = [str(cell) for key, cell in pairs if fold(str(key)) in ("lang", "idioma")]
        raise XlcfsError(error.error, error.reason, "es" if asked and fold(asked[-1])[:2] == "es" else "en") from None


def _pairs(value: object) -> Iterator[tuple[object, object]]:
    if isinstance(value, Mapping):
        yield from value.items()
        return
    grid = as_grid(value)
    if grid.ndim > 2 or (grid.ndim == 2 and grid.shape[1] > 2) or grid.size > _MOST_CELLS:
        raise invalid(
            "options must be text, or a range of two columns: keys and values.",
            "«opciones» debe ser texto, o un rango de dos columnas: claves y valores.",
        )
    for first, *rest in (grid if grid.ndim == 2 else grid.reshape(-1, 1)).tolist():
        if rest and not is_blank(rest[0]):
            yield first, rest[0]
        elif not is_skipped(first):
            yield from _text_pairs(first)


def _text_pairs(cell: object) -> Iterator[tuple[object, object]]:
    pass_on_error("options", cell)
    for part in _BETWEEN_PAIRS.split(cell[:32767]) if isinstance(cell, str) else [str(cell)]:
        key, equals, value = part.partition("=")
        if equals or fold(key) in _BY_SPELLING:
            yield key, value
        elif key.strip():
            raise invalid(
                'options: {part} is not of the form key=value, as in "units=kgf-cm; method=ASD".',
                '«opciones»: {part} no tiene la forma clave=valor, como en "unidades=kgf-cm; método=ASD".',
                part=quoted(part),
            )


def option_named(key: str) -> Option:
    """By any of its spellings."""
    if option := _BY_SPELLING.get(fold(key)):
        return option
    raise unknown("options", key, OPTIONS, CellError.VALUE, [shown(option.key, "es") for option in OPTIONS.values()])


def _from_pairs(pairs: tuple[tuple[object, object], ...]) -> Options:
    cells: dict[str, object] = {}
    for key, cell in pairs:
        written = quoted(key) if is_number(key) else read_text("options", key)
        cells[option_named(written).name] = cell
    # Numbers are in the units that the same options name, wherever that key stands.
    units = SYSTEMS[str(OPTIONS["units"].read(cells.get("units", "N-mm"), DEFAULTS.units))]
    return Options({name: OPTIONS[name].read(cell, units) for name, cell in cells.items()})


_cached = lru_cache(maxsize=256)(_from_pairs)
