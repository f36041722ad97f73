"""The section argument of the HRS_ functions, and the functions of a section alone."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import ClassVar

import numpy as np

from xlcfs.codes.aisc_lrfd.working import DIMENSIONS, Explained
from xlcfs.equations.marks import GEOMETRY
from xlcfs.errors import CellError, XlcfsError, invalid
from xlcfs.functions.arguments import Argument, Cases, Choice, Number, Reading, cautions_by_cell, refusals_of
from xlcfs.functions.bounds import SECTION_SIZE
from xlcfs.functions.cells import Grid, read_distinct, read_text
from xlcfs.functions.hot_rolled.inputs import CATEGORY
from xlcfs.functions.options import Options
from xlcfs.functions.registry import declare
from xlcfs.functions.spellings import listed
from xlcfs.results import Array, Length, Result, Step, Working, caution
from xlcfs.sections.hot_rolled.designation import FORMS, assumed, designation, parse, profile_of
from xlcfs.sections.hot_rolled.profile import ROUND, SOLID, Profile
from xlcfs.sections.hot_rolled.properties import shapes
from xlcfs.sections.hot_rolled.shape import Kind, Shape
from xlcfs.sections.hot_rolled.symbols import PROPERTIES
from xlcfs.text import Text
from xlcfs.units import Dimension

_ALIASES = {"d": "d|depth", "bf": "bf|flange"}
_EQUATIONS = {
    "rx": "√(Ix/A)",
    "ry": "√(Iy/A)",
    "ro": "√(rx² + ry² + xo² + yo²)",
    "I1": "Ix + Iy − A·r2²",
    "I2": "A·r2²",
}
_TABULATED = Text("Tabulated, not computed: {keys}.", "Valores de tabla, no calculados: {keys}.")
_SHARP = Text(
    "No radius R is given, so the tube has sharp corners. A formed tube has less area.",
    "No se indica el radio R: el tubo tiene esquinas vivas. Un tubo conformado tiene menos área.",
)
_UNEQUAL = Text(
    "section: this function has no rule for an I with unequal flanges.",
    "«perfil»: esta función no tiene regla para una I de alas desiguales.",
)
_PLACEHOLDER = Profile(Kind.I, 300, 150, 10.7, 7.1, 15)


@lru_cache(maxsize=1024)
def _single(profile: Profile) -> Shape:
    return shapes([profile])


@dataclass(frozen=True)
class ShapeArgument(Argument):
    """The calculation gets a Shape of one kind at a time."""

    formed_tubes: bool = True  # False where a tube is extruded, with sharp corners
    dimensioned: bool = True  # False where the working lists only the dimensions that it uses
    unequal_flanges: bool = False  # True where the calculation knows Kind.UNEQUAL_I
    kind: ClassVar[str] = "section"

    def _profile(self, cell: object) -> Profile:
        profile = parse(read_text(self.name, cell))
        if profile.kind is Kind.UNEQUAL_I and not self.unequal_flanges:
            raise XlcfsError(CellError.NUM, _UNEQUAL)
        return profile

    def read(self, cells: Grid, options: Options) -> Reading:
        distinct = read_distinct(cells, self._profile, _PLACEHOLDER)
        profiles = distinct.values
        if len(profiles) == 1:
            return Reading(Cases([(_single(profiles[0]), True)]), refusals_of(distinct))
        cases = []
        for kind, where in Cases.of([profile.kind for profile in profiles], distinct.positions).cases:
            stand_in = next(profile for profile in profiles if profile.kind is kind)
            alike = [profile if profile.kind is kind else stand_in for profile in profiles]
            cases.append((shapes(alike, distinct.positions), where))
        return Reading(Cases(cases), refusals_of(distinct))

    def cautions(self, cells: Grid, value: Shape, options: Options) -> Sequence[Step]:
        named = cautions_by_cell(cells, lambda cell: assumed(read_text(self.name, cell)))
        if value.kind is not Kind.BOX or not self.formed_tubes:
            return named
        sharp = value.d * value.bf - (value.d - 2 * value.tf) * (value.bf - 2 * value.tw)
        return [*named, caution(_SHARP, np.isclose(value.A, sharp, rtol=1e-6))]

    def steps(self, cell: object, value: object) -> Sequence[Step]:
        work, profile = Working(PROPERTIES), parse(str(cell))
        work.note(Text("Section {name}", "Perfil {name}").fill(name=str(cell).strip()))
        work.note(_TABULATED.fill(keys=", ".join(dict(profile.tabulated))), when=bool(profile.tabulated))
        if not self.dimensioned:
            return work.freeze(0.0, Dimension.RATIO).steps
        work.step("d", profile.d)
        work.step("bf", profile.bf, when=profile.kind not in ROUND)
        work.step("tf", profile.tf, when=profile.kind not in SOLID)
        work.step("bfb", profile.bfb, when=profile.kind is Kind.UNEQUAL_I)
        work.step("tfb", profile.tfb, when=profile.kind is Kind.UNEQUAL_I)
        work.step("tw", profile.tw, when=profile.kind not in (*SOLID, *ROUND))
        work.step("gap", profile.gap, when=profile.kind is Kind.DOUBLE_ANGLE)
        return work.freeze(0.0, Dimension.RATIO).steps


SECTION = ShapeArgument(
    "section",
    Text(
        "An AISC name (W14x90), or dimensions such as I300x150x10.7x7.1 R15, L100x75x8 or RHS200x100x6 R12.",
        "Un nombre AISC (W14x90), o dimensiones como I300x150x10.7x7.1 R15, L100x75x8 o RHS200x100x6 R12.",
    ),
)

NAMED_SECTION = replace(SECTION, dimensioned=False, unequal_flanges=True)
ANY_SECTION = replace(SECTION, unequal_flanges=True)


def _optional_size(name: str, en: str, es: str) -> Number:
    return Number(name, Text(f"Optional. {en}", f"Opcional. {es}"), SECTION_SIZE, 0.0)


def profile_from_sizes(form: str, d: float, bf: float, tf: float, tw: float, radius: float, gap: float) -> Profile:
    """A shape with one thickness may give it as tf, as tw or as both. 0 is a size that is not given."""
    size = {"d": d, "bf": bf, "tf": tf, "tw": tw, "t": tf or tw}
    if missing := [name for name in FORMS[form][1] if not size[name]]:
        raise invalid("{form} needs {names}.", "{form} requiere {names}.", form=form, names=", ".join(missing))
    profile = profile_of(form, [size[name] for name in FORMS[form][1]], radius, gap)
    if spare := [name for name in ("bf", "tf", "tw") if size[name] not in (0, getattr(profile, name))]:
        raise invalid(
            "{form} has no {names} of its own: leave it out.",
            "{form} no tiene {names} propio: omítalo.",
            form=form,
            names=", ".join(spare),
        )
    return profile


FORM = Choice(
    "shape",
    Text(
        "I, IW (welded), U, T, TW (welded), L, 2L, RHS, CHS, BAR or ROD.",
        "I, IW (soldado), U, T, TW (soldado), L, 2L, RHS, CHS, BAR o ROD.",
    ),
    tuple(FORMS),
)


@declare(
    "HRS_SECTION",
    Text("The text of a shape, from its dimensions.", "El texto de un perfil, a partir de sus dimensiones."),
    CATEGORY,
    [
        FORM,
        Number("depth", Text("Depth, vertical leg or diameter.", "Altura, lado vertical o diámetro."), SECTION_SIZE),
        _optional_size(
            "flange", "Width or horizontal leg; none if round.", "Ancho o lado horizontal; no si es redondo."
        ),
        _optional_size("tf", "Flange, leg or wall thickness.", "Espesor del ala, del lado o de la pared."),
        _optional_size("tw", "Web thickness of an I, U or T.", "Espesor del alma de una I, U o T."),
        _optional_size("radius", "Root fillet, or a tube's outside corner.", "Filete, o esquina exterior de un tubo."),
        _optional_size("gap", "Between two angles.", "Separación entre dos ángulos."),
    ],
    Dimension.TEXT,
    example=("I", 300, 150, 10.7, 7.1, 15),
)
def section_text(
    form: str, depth: Length, flange: Length, tf: Length, tw: Length, radius: Length, gap: Length, options: Options
) -> Result:
    sizes = np.nan_to_num(np.stack(np.broadcast_arrays(depth, flange, tf, tw, radius, gap), axis=-1))
    texts = np.empty(sizes.shape[:-1], dtype=object)
    reasons = np.empty(texts.shape, dtype=object)
    inches = options.units[Dimension.SIZE].label == "in"
    for index in np.ndindex(texts.shape):
        try:
            texts[index] = designation(profile_from_sizes(form, *sizes[index].tolist()), inches)
        except XlcfsError as error:
            reasons[index] = error.reason
    work = Working({})
    work.refuse_each(reasons)
    return work.freeze(texts, Dimension.TEXT)


def _value(shape: Shape, name: str) -> Array:
    I2 = shape.A * shape.r2**2
    return I2 if name == "I2" else shape.Ix + shape.Iy - I2 if name == "I1" else getattr(shape, name)


@declare(
    "HRS_PROP",
    Text("A dimension or gross property of a shape.", "Una dimensión o propiedad bruta de un perfil laminado."),
    CATEGORY,
    [
        ANY_SECTION,
        Choice("name", listed(PROPERTIES, " "), tuple(_ALIASES.get(key, key) for key in PROPERTIES)),
    ],
    None,
    example=("I300x150x10.7x7.1 R15", "Zx"),
)
def section_property(shape: Shape, name: str, options: Options) -> Result:
    work = Explained(PROPERTIES, shape, {}) if options.explained else Working(PROPERTIES)
    return work.result(name, _value(shape, name), _EQUATIONS.get(name, "" if name in DIMENSIONS else GEOMETRY))
