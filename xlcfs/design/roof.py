"""From the pressures on a roof to the load cases of one line of its purlins."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache, reduce
from itertools import product
from typing import NamedTuple

import numpy as np

from xlcfs.codes.combining import NOT_IN_SET, CombinationSet
from xlcfs.codes.roof_loads import Pressures
from xlcfs.design.load_cases import CONDITION, Envelope, LoadCase, condition, to_confirm
from xlcfs.design.purlin import Demand, Point, Purlin
from xlcfs.design.selection import mass_per_length
from xlcfs.editions import verbatim
from xlcfs.equations.marks import GEOMETRY
from xlcfs.kept import read_only
from xlcfs.materials.steel import DENSITY
from xlcfs.results import Condition, Result, Step, Symbol, Values, Working, caution
from xlcfs.text import Text
from xlcfs.units import KGF, Dimension

_ROWS = {
    Dimension.LENGTH: {"s": ("Spacing, along the slope", "Separación, sobre la pendiente")},
    Dimension.ANGLE: {"α": ("Slope of the roof", "Pendiente del techo")},
    Dimension.PRESSURE: {
        "qD": ("Dead load on the area of roof, without the purlin", "Carga muerta por área de techo, sin la correa"),
        "qLr": ("Live load on the area of plan", "Carga viva por área en planta"),
        "qG": ("Hail on the area of plan", "Granizo por área en planta"),
        "qR": ("Rain or ponding on the area of plan", "Lluvia o empozamiento por área en planta"),
        "qW_up": ("Wind suction, normal to the roof", "Succión del viento, normal al techo"),
        "qW_down": ("Wind pressure, normal to the roof", "Presión del viento, normal al techo"),
    },
    Dimension.AREA: {"A": ("Gross area", "Área bruta")},
    Dimension.MASS: {"mass": ("Mass per length", "Masa por longitud")},
    Dimension.LINE_LOAD: {
        "wp": ("Own weight, without the laps", "Peso propio, sin los traslapos"),
        "wD": ("Dead load, vertical", "Carga muerta, vertical"),
        "wLr": ("Live load, vertical", "Carga viva, vertical"),
        "wG": ("Hail, vertical", "Granizo, vertical"),
        "wR": ("Rain or ponding, vertical", "Lluvia o empozamiento, vertical"),
        "wW_up": ("Suction", "Succión"),
        "wW_down": ("Wind pressure", "Presión del viento"),
    },
    Dimension.RATIO: {"pattern": ("Share of the live load that is movable", "Fracción móvil de la carga viva")},
}
_GLOSSARY = {key: Symbol(unit, *words) for unit, rows in _ROWS.items() for key, words in rows.items()}
_OPTIONS = {"G": Text("hail", "granizo"), "R": Text("rain", "lluvia")}
_METHOD = Text("The combinations are for {method}.", "Las combinaciones son para {method}.")
UNIFORM = Text(
    "Confirm: the wind pressures are at the level that the set expects, and uniform along the line. Point loads, "
    "snow, rain and earthquake are not checked.",
    "Confirme: las presiones de viento están al nivel que espera el juego, y son uniformes en la línea. No se "
    "verifican cargas puntuales, nieve, lluvia ni sismo.",
)
ALL_UNIFORM = Text(
    "Confirm: the wind pressures are at the level that the set expects. They, the hail and the rain are uniform along "
    "the line. Point loads, drifts and earthquake are not checked.",
    "Confirme: las presiones de viento están al nivel que espera el juego. Ellas, el granizo y la lluvia son "
    "uniformes en la línea. No se verifican cargas puntuales, acumulaciones ni sismo.",
)
WITH_POINTS = Text(
    "Confirm: the pressures are uniform along the line, and the wind is at the level that the set expects. Live point "
    "loads act together with Lr. Drifts and earthquake are not checked.",
    "Confirme: las presiones son uniformes en la línea, y el viento está al nivel que espera el conjunto de "
    "combinaciones. Las cargas "
    "puntuales vivas actúan junto con Lr. No se verifican acumulaciones ni sismo.",
)
_HEAVIER = Text(
    "This is the lightest section. Each span with a heavier one also carries the difference in weight.",
    "Este es el perfil más liviano. Cada vano con uno más pesado lleva además la diferencia de peso.",
)
_HAIL_AS_RAIN = Text(
    "The set has no hail, so it takes the factors of rain: confirm them.",
    "El conjunto de combinaciones no contempla granizo, así que este toma los factores de la lluvia: confírmelos.",
)
_PONDING = Text(
    "The water that gathers as the roof sags is not added: confirm that the roof is stable against ponding.",
    "No se añade el agua que se acumula al flectarse el techo: confirme su estabilidad ante el empozamiento.",
)
AS_LIVE = Text(
    "This set has no roof live load, so Lr is taken as L.",
    "Este juego no tiene carga viva de techo, así que Lr se toma como L.",
)
RELIEF_WARNING = Text(
    "Warning: this set has no uplift combination with 0.9D, so it counts too much dead load against suction. "
    "Check uplift with another set as well.",
    "Advertencia: este conjunto de combinaciones no combina la succión con 0.9D, así que cuenta demasiada carga "
    "muerta en su contra. "
    "Verifique además la succión con otro conjunto.",
)
NO_RELIEF = Text("[set lacks 0.9D uplift]", "[conjunto sin succión con 0.9D]")


class Factors(NamedTuple):
    D: float = 0.0
    Lr: float = 0.0
    G: float = 0.0
    R: float = 0.0
    W_up: float = 0.0
    W_down: float = 0.0

    def name(self, live: str = "Lr", rain: str = "R") -> Text:
        loads = zip(self, ("D", live, "G", rain, "W_up", "W_down"), strict=True)
        formula = " + ".join(load if factor == 1 else f"{factor:g}{load}" for factor, load in loads if factor)
        return Text(formula, formula)

    def equations(self) -> tuple[str, str]:
        """Of wx and wy. Wind is normal to the roof."""
        terms = zip(self, self._fields, strict=True)
        *weights, up, down = (f"{factor:g}·" * (factor != 1) + f"w{load}" if factor else "" for factor, load in terms)
        total = " + ".join(filter(None, weights))
        vertical = f"({total})" if "+" in total else total or "0"
        return f"{vertical}·cos(α)" + (up and f" − {up}") + (down and f" + {down}"), f"{vertical}·sin(α)"


GRAVITY, LIVE, SUCTION, PRESSURE = Factors(1, 1), Factors(Lr=1), Factors(1, W_up=1), Factors(1, W_down=1)
WITH_DEAD, WITHOUT_DEAD = (GRAVITY, Factors(1, G=1), Factors(1, R=1)), (LIVE, Factors(G=1), Factors(R=1))
SERVICE = {"all": (*WITH_DEAD, SUCTION, PRESSURE), "gravity": WITH_DEAD, "live": WITHOUT_DEAD}


def live_load(combinations: CombinationSet) -> str:
    """What the set calls the live load of a roof."""
    return "Lr" if "Lr" in combinations.loads else "L"


def _hail_load(combinations: CombinationSet) -> str:
    """Whose factors hail takes. A standard's snow may be at strength level, so it is not that."""
    is_hail = combinations.symbol("S") == "G" or (not combinations.name and "S" in combinations.loads)
    return "S" if is_hail else "R"


def _places(combinations: CombinationSet) -> dict[str, str]:
    """The load of the set whose factors each field of Factors takes."""
    live, hail = live_load(combinations), _hail_load(combinations)
    return {"D": "D", "Lr": live, "G": hail, "R": "R", "W_up": "W", "W_down": "W"}


@lru_cache(maxsize=64)
def alternatives(combinations: CombinationSet) -> tuple[Factors, ...]:
    """Each choice of each combination, with each variable load also absent. Those with fewer loads come first."""
    places = _places(combinations)
    found = []
    for combination in combinations.combinations:
        terms = []
        for choices in combination.terms:
            present = [{key: factor} for factor, load in choices for key in places if places[key] == load]
            terms.append(present if "D" in (load for _, load in choices) else [{}, *present])
        found += [Factors(**{key: f for term in chosen for key, f in term.items()}) for chosen in product(*terms)]
    return tuple(sorted(filter(any, dict.fromkeys(found)), key=np.count_nonzero))


def reduces_dead_load(combinations: CombinationSet) -> bool:
    """Whether any combination counts less than the whole dead load against suction."""
    return any(factors.W_up and factors.D < 1 for factors in alternatives(combinations))


@dataclass(frozen=True)
class Roof:
    purlin: Purlin
    spacing: Values  # along the slope
    slope: float  # degrees
    pressures: Pressures
    combinations: CombinationSet
    pattern: float | None = None  # the share of the live load that is movable; None for what the set asks
    deflection_limit: float | None = None
    deflection_loads: str = "all"  # a key of SERVICE
    dead_points: Sequence[tuple[float, float]] = ()  # place and vertical force
    live_points: Sequence[tuple[float, float]] = ()
    axial: float = 0.0  # compression that comes with either wind
    quiet: "Roof | None" = None  # the same with no working, where this has one

    @cached_property
    def _weights(self) -> list[Values]:
        return [mass_per_length(part.section) * KGF / 1000 for part in self.purlin.parts]

    @cached_property
    def _own_weight(self) -> Values:
        """Of the lightest section. Each other span adds the difference."""
        return reduce(np.minimum, self._weights)

    @cached_property
    def _line_loads(self) -> tuple[Values, ...]:
        """In the order of Factors."""
        D, *on_plan, W_up, W_down = (pressure * self.spacing for pressure in self.pressures)
        return D + self._own_weight, *(w * math.cos(math.radians(self.slope)) for w in on_plan), W_up, W_down

    @cached_property
    def _movable(self) -> Values:
        rule = self.combinations.pattern
        if self.pattern is None and rule and rule.by_default:
            return np.where(self.pressures.Lr < rule.below, 1.0, 0.0)
        return self.pattern or 0.0

    def demand(self, factors: Factors) -> Demand:
        dead, live, hail, rain, up, down = (factor * w for factor, w in zip(factors, self._line_loads, strict=True))
        cos, sin = math.cos(math.radians(self.slope)), math.sin(math.radians(self.slope))
        vertical, movable = dead + live + hail + rain, self._movable * live
        forces = [(at, factors.D * P) for at, P in self.dead_points]
        forces += [(at, factors.Lr * P) for at, P in self.live_points]
        purlin = self.purlin
        bays = range(len(purlin.line.bays) if purlin.mixed else 0)
        added = (factors.D * (self._weights[purlin.part_at(index)] - self._own_weight) for index in bays)
        return Demand(
            vertical * cos + down - up,
            vertical * sin,
            movable * cos,
            movable * sin,
            (factors.W_up + factors.W_down) * self.axial,
            [Point.on_slope(at, P, self.slope) for at, P in forces],
            [(w * cos, w * sin) for w in added],
        )

    def _acts(self, factors: Factors, for_strength: bool = True) -> bool:
        """With a load of 0, an alternative only repeats another."""
        axial = self.axial * for_strength
        others = Factors(Lr=len(self.live_points), W_up=axial, W_down=axial)
        loads = zip(factors, self._line_loads, others, strict=True)
        return all(other or np.count_nonzero(w) for factor, w, other in loads if factor)

    @cached_property
    def service(self) -> list[Factors]:
        """D + Lr is checked even with no live load."""
        return [one for one in SERVICE[self.deflection_loads] if one == GRAVITY or self._acts(one, False)]

    def _case(self, factors: Factors, live: str = "Lr", clause: str = "") -> LoadCase:
        equations = factors.equations() if self.purlin.explained else ()
        return LoadCase(factors.name(live, self.combinations.symbol("R")), self.demand(factors), clause, equations)

    @cached_property
    def envelope(self) -> Envelope:
        chosen = self.combinations
        live, clause = live_load(chosen), verbatim(chosen.clause)
        strength = [self._case(factors, live, clause) for factors in filter(self._acts, alternatives(chosen))]
        service = [self._case(factors) for factors in self.service]
        quiet = self.quiet.envelope if self.quiet else None
        return Envelope(self.purlin, chosen.method, strength, service, self.deflection_limit, quiet)

    @property
    def lacks_relief(self) -> Condition:
        """Where there is suction, and the set never reduces the dead load that resists it."""
        return (np.asarray(self.pressures.W_up) > 0) & (not reduces_dead_load(self.combinations))

    def _cautions(self) -> Iterator[Step]:
        chosen, loads, places = self.combinations, self.pressures, _places(self.combinations)
        yield from chosen.roof_rules(loads, self.slope)
        if chosen.pattern and len(self.purlin.line.bays) > 1:
            asked = np.logical_and(loads.Lr > 0, loads.Lr < chosen.pattern.below)
            yield caution(chosen.pattern.unmet, asked & (self._movable < 1))
        for load, words in chosen.cautions:
            size = sum(pressure for key, pressure in loads._asdict().items() if places[key] == load)
            yield caution(words, np.asarray(size) > 0)
        yield caution(_HAIL_AS_RAIN, np.logical_and(loads.G > 0, places["G"] == "R"))
        yield caution(_PONDING, loads.R > 0)

    def _refuse_unplaced(self, work: Working) -> None:
        chosen = self.combinations
        for name, load, given in (
            ("points", "D", self.dead_points),
            ("live_points", live_load(chosen), self.live_points),
            ("axial", "W", self.axial),
        ):
            if given and load not in chosen.loads:
                work.refuse(True, NOT_IN_SET.fill(set=chosen.title, load=name))
        for (key, pressure), load in zip(self.pressures._asdict().items(), _places(chosen).values(), strict=True):
            if load not in chosen.loads:
                work.refuse(pressure > 0, NOT_IN_SET.fill(set=chosen.title, load=_OPTIONS.get(key, key)))

    @cached_property
    def ratio(self) -> Result:
        """The largest ratio of strength or deflection."""
        work, chosen = Working(_GLOSSARY), self.combinations
        clause = verbatim(chosen.clause)
        self._refuse_unplaced(work)
        work.step("s", self.spacing)
        work.step("α", self.slope)
        for key, pressure in self.pressures._asdict().items():
            work.step(f"q{key}", pressure, when=key not in _OPTIONS or pressure > 0)
        A = work.step("A", reduce(np.minimum, (part.section.gross.A for part in self.purlin.parts)), GEOMETRY)
        work.step("mass", A * 1e-6 * DENSITY, f"A·{DENSITY:g} kg/m³")
        work.note(_HEAVIER, when=self.purlin.mixed)
        work.step("wp", self._own_weight, f"mass·{KGF:g} m/s²")
        equations = "qD·s + wp", "qLr·s·cos(α)", "qG·s·cos(α)", "qR·s·cos(α)", "qW_up·s", "qW_down·s"
        for key, w, equation in zip(Factors._fields, self._line_loads, equations, strict=True):
            work.step(
                f"w{key}", w, equation, when=key == "Lr" or (np.asarray(w) != 0) | ("W" in key and self.axial > 0)
            )
        work.step("pattern", self._movable, when=self._movable > 0)
        work.note(_METHOD.fill(method=chosen.method), clause)
        work.add(to_confirm(RELIEF_WARNING, clause, self.lacks_relief))
        work.add(condition(AS_LIVE, clause, live_load(chosen) == "L"))
        uniform = ALL_UNIFORM if np.any(self.pressures.G + self.pressures.R) else UNIFORM
        work.add(condition(WITH_POINTS if self.dead_points or self.live_points else uniform))
        for step in self._cautions():
            work.add(step._replace(key=CONDITION))
        return read_only(self.envelope.ratio(work, (NO_RELIEF, self.lacks_relief)))
