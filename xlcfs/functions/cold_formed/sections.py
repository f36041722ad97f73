"""CFS_ functions of a section: its text, its gross properties and its effective ones."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from xlcfs.codes.aisi_s100 import effective, open_members, plates, properties, widths
from xlcfs.codes.aisi_s100.members import Section, member_of
from xlcfs.codes.aisi_s100.pair_member import twice
from xlcfs.codes.aisi_s100.symbols import GLOSSARY
from xlcfs.codes.nsr98_f6.unconfirmed import MODULI, UNCONFIRMED
from xlcfs.errors import XlcfsError
from xlcfs.functions.arguments import Choice, Number, StressArgument
from xlcfs.functions.bounds import ELEMENT_SIZE, SECTION_SIZE, Bounds, or_zero
from xlcfs.functions.cold_formed.editions import EDITIONS, plate_settings
from xlcfs.functions.cold_formed.element_inputs import SHEET_THICKNESS
from xlcfs.functions.cold_formed.inputs import CATEGORY, HOLE_OPTIONS, settings_from, with_moduli
from xlcfs.functions.cold_formed.open_sections import ANY_SECTION, CZ_SECTION
from xlcfs.functions.cold_formed.pairs import or_pair
from xlcfs.functions.options import Options, read_options
from xlcfs.functions.registry import declare
from xlcfs.functions.spellings import listed
from xlcfs.results import Array, Length, Ratio, Result, Stress, Working
from xlcfs.sections.cz import CZ, Dimensions
from xlcfs.sections.designation import checked, designation
from xlcfs.sections.pair import Pair
from xlcfs.text import Text
from xlcfs.units import Dimension

THICKNESS = Number("t", Text("Base steel thickness.", "Espesor del acero base."), SECTION_SIZE)
STRESS = StressArgument(
    "f",
    Text(
        "Compressive stress, or a grade for its yield stress.",
        "Esfuerzo de compresión, o un grado para su esfuerzo de fluencia.",
    ),
)
FLAT_WIDTH = Number("w", Text("Flat width.", "Ancho plano."), ELEMENT_SIZE)
LIP_ANGLE = Number(
    "lip_angle",
    Text("Optional. Degrees from the flange; 90 if omitted.", "Opcional. Grados desde el ala; 90 si se omite."),
    Bounds(Dimension.ANGLE, 5, 175),
    90.0,
)
BUCKLING_COEFFICIENT = Number(
    "k",
    Text(
        "Optional. Plate buckling coefficient: 4 if omitted; 0.43 for an unstiffened element.",
        "Opcional. Coeficiente de pandeo: 4 si se omite; 0.43 para un elemento no rigidizado.",
    ),
    Bounds(Dimension.RATIO, 0.1, 500),
    widths.STIFFENED,
)
_SIZE_OR_ZERO = or_zero(Dimension.SIZE, SECTION_SIZE.most)


@declare(
    "CFS_SECTION",
    Text(
        "The text of a C or Z section, from its dimensions.",
        "El texto de un perfil C o Z, a partir de sus dimensiones.",
    ),
    CATEGORY,
    [
        Choice("shape", Text("C or Z.", "C o Z."), ("C", "Z")),
        Number("depth", Text("Outside depth.", "Altura exterior."), SECTION_SIZE),
        Number("flange", Text("Outside flange width.", "Ancho exterior del ala."), SECTION_SIZE),
        Number(
            "lip",
            Text("Outside lip length; 0 for none.", "Longitud exterior de la pestaña; 0 si no hay."),
            _SIZE_OR_ZERO,
        ),
        THICKNESS,
        Number("radius", Text("Inside bend radius.", "Radio interior de doblez."), _SIZE_OR_ZERO),
        LIP_ANGLE,
    ],
    Dimension.TEXT,
    example=("Z", 200, 70, 25, 2.15, 3, 45),
)
def section_text(
    shape: str, depth: Length, flange: Length, lip: Length, t: Length, radius: Length, angle: Array, options: Options
) -> Result:
    sizes = np.stack(np.broadcast_arrays(depth, flange, lip, t, radius, angle), axis=-1)
    texts = np.empty(sizes.shape[:-1], dtype=object)
    reasons = np.empty(texts.shape, dtype=object)
    inches = options.units[Dimension.SIZE].label == "in"
    for index, row in zip(np.ndindex(texts.shape), sizes.reshape(-1, sizes.shape[-1]).tolist(), strict=True):
        try:
            texts[index] = designation(checked(Dimensions(shape == "Z", *row)), inches)
        except XlcfsError as error:
            reasons[index] = error.reason
    work = Working(GLOSSARY)
    work.refuse_each(reasons)
    return work.freeze(texts, Dimension.TEXT)


_NAMES = tuple({**properties.PROPERTIES, **open_members.PROPERTIES})


@declare(
    "CFS_PROP",
    Text("A dimension or gross property of a section.", "Una dimensión o propiedad bruta de un perfil."),
    CATEGORY,
    [or_pair(ANY_SECTION), Choice("name", listed(_NAMES, " "), _NAMES)],
    None,
    example=("C150x5.47", "Ix"),
    options=("corners",),
)
def section_property(section: Section, name: str, options: Options) -> Result:
    # Geometry alone: no other option may refuse it.
    square = options["corners"] == "square"
    settings = replace(settings_from(read_options(None)), square_corners=square, explained=options.explained)
    return member_of(section, settings).gross_property(name, settings)


@declare(
    "CFS_EFFECTIVE_WIDTH",
    Text("Effective width of a uniformly compressed element.", "Ancho efectivo de un elemento en compresión uniforme."),
    CATEGORY,
    [
        FLAT_WIDTH,
        SHEET_THICKNESS,
        STRESS,
        BUCKLING_COEFFICIENT,
    ],
    Dimension.SIZE,
    example=(140, 2.15, 345),
    clauses=("B2.1", "B3.1"),
    options=("E",),
    codes=(*EDITIONS, "S100-16", "CDCRD"),
    unconfirmed=(MODULI,),
)
def effective_width(w: Length, t: Length, f: Stress, k: Ratio, options: Options) -> Result:
    return plates.effective_width(w, t, f, k, plate_settings(options))


def _declare_effective(
    name: str, help: Text, stress: Number, returns: Dimension, calculate: Callable[..., Result], *options: str
) -> None:
    @declare(
        name,
        help,
        CATEGORY,
        [or_pair(CZ_SECTION), stress],
        returns,
        example=("C200x6.32", "A572-50"),
        clauses=("B2", "B3", "B4"),
        options=("E", *options),
        codes=(*EDITIONS, "S100-16", "CDCRD"),
        unconfirmed=UNCONFIRMED,
    )
    def compute(section: CZ | Pair, f: Stress, options: Options) -> Result:
        settings = settings_from(options)
        found = (
            twice(calculate(section.one, f, settings)) if isinstance(section, Pair) else calculate(section, f, settings)
        )
        return with_moduli(found, settings)


_FIBRE_STRESS = replace(
    STRESS,
    help=Text(
        "Stress at the extreme compression fibre, or a grade for its yield stress.",
        "Esfuerzo en la fibra extrema comprimida, o un grado para su esfuerzo de fluencia.",
    ),
)
_declare_effective(
    "CFS_SE",
    Text("Effective section modulus about x.", "Módulo de sección efectivo respecto a x."),
    _FIBRE_STRESS,
    Dimension.MODULUS,
    effective.section_modulus,
    "stiffeners",
    "hole_rule",
    "bending",
    *HOLE_OPTIONS,
)
_declare_effective(
    "CFS_AE",
    Text("Effective area under uniform compression.", "Área efectiva en compresión uniforme."),
    STRESS,
    Dimension.AREA,
    effective.effective_area,
    *HOLE_OPTIONS,
)
_declare_effective(
    "CFS_IE",
    Text(
        "Effective moment of inertia about x for deflection, at the service stress f.",
        "Momento de inercia efectivo respecto a x para deflexiones, al esfuerzo de servicio f.",
    ),
    _FIBRE_STRESS,
    Dimension.INERTIA,
    effective.effective_inertia,
    "stiffeners",
    "bending",
)
