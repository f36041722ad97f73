"""The kinds of check on a purlin, and the worst place found for each."""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from xlcfs.codes.aisi_s100 import through_fastened, torsion
from xlcfs.design.purlin.stacks import fault_in, first_greatest, picked
from xlcfs.results import Array, Condition, Fault, Mask, Values
from xlcfs.text import Text

Facts: TypeAlias = dict[str, Values]  # at a place, by their symbols
_FOR_ANY_CALL = ("x", "Lb", "Cb", "continuous")  # the other facts are only read in a working


class Kind(NamedTuple):
    """In `equation` and `strength`, {a} is n for a nominal strength, and {web} is e at an end support or else i."""

    name: Text
    clause: str
    equation: str
    strength: str = ""  # the symbol of the one that it is the first to use
    direct_clause: str = ""  # where direct strength has its own
    unlike: str = ""  # its equation where the sections of a lap differ, and so share M and the web's force unalike

    def clause_by(self, basis: str) -> str:
        return (basis == "dsm" and self.direct_clause) or self.clause


def _bending(name: Text, clause: str, subscript: str, direct_clause: str = "") -> Kind:
    return Kind(name, clause, f"M/(n_s·M{{a}}_{subscript})", f"M{{a}}_{subscript}", direct_clause)


YIELD = _bending(Text("Yielding or local buckling", "Fluencia o pandeo local"), "C3.1.1", "s", "1.2.2.2")
DISTORTION_TOP = _bending(
    Text("Distortional buckling of the top flange", "Pandeo distorsional del ala superior"), "C3.1.4", "dt", "1.2.2.3"
)
DISTORTION_BOTTOM = _bending(
    Text("Distortional buckling of the bottom flange", "Pandeo distorsional del ala inferior"),
    "C3.1.4",
    "db",
    "1.2.2.3",
)
LTB = _bending(Text("Lateral-torsional buckling", "Pandeo lateral-torsional"), "C3.1.2.1", "lt", "1.2.2.1")
UPLIFT = _bending(through_fastened.NAME, through_fastened.CLAUSE, "R")
BIAXIAL = Kind(
    Text("Bending about both axes", "Flexión respecto a ambos ejes"), "C5.2", "(M/M{a}x + Mry/(M{a}y/2))/n_s", "M{a}y"
)
SHEAR = Kind(Text("Shear", "Cortante"), "C3.2.1", "V/(n_s·V{a})", "V{a}")
SHEAR_AT_SUPPORT = Kind(
    Text("Bending with shear at a support", "Flexión con cortante en un apoyo"),
    "C3.3",
    "√((M/M{a}xo)² + (V/V{a})²)/n_s",
    unlike="√((M/(n_s·M{a}xo))² + (V/(n_w·V{a}))²)",
)
SHEAR_AT_LAP = SHEAR_AT_SUPPORT._replace(
    name=Text("Bending with shear at the end of a lap", "Flexión con cortante al final de un traslapo")
)
END_CRIPPLING = Kind(
    Text("Web crippling at an end support", "Arrugamiento del alma en un apoyo extremo"),
    "C3.4.1",
    "P/(n_s·P{a}_e)",
    "P{a}_e",
)
INNER_CRIPPLING = Kind(
    Text("Web crippling at an interior support", "Arrugamiento del alma en un apoyo interior"),
    "C3.4.1",
    "P/(n_s·P{a}_i)",
    "P{a}_i",
)
# The equations of these two take the method's factor as {limit}.
WITH_CRIPPLING = Kind(
    Text("Bending with web crippling", "Flexión con arrugamiento del alma"),
    "C3.5",
    "(0.91·P/Pn_{web} + M/Mnxo)/(n_s·1.33{limit})",
    unlike="(0.91·P/(n_w·Pn_{web}) + M/(n_s·Mnxo))/(1.33{limit})",
)
WITH_NESTED_CRIPPLING = Kind(
    Text("Bending with crippling of nested webs", "Flexión con arrugamiento de almas traslapadas"),
    "C3.5",
    "(0.86·P/Pn_{web} + M/Mnxo)/(n_s·1.65{limit})",
    unlike="(0.86·P/(n_w·Pn_{web}) + M/(n_s·Mnxo))/(1.65{limit})",
)
TORSION = Kind(Text("Bending with torsion", "Flexión con torsión"), torsion.CLAUSE, "M/(n_s·R_t·M{a}_s)")
SHEAR_AT_LOAD = SHEAR_AT_SUPPORT._replace(
    name=Text("Bending with shear at a point load", "Flexión con cortante en una carga puntual")
)
LOAD_CRIPPLING = INNER_CRIPPLING._replace(
    name=Text("Web crippling under a point load", "Arrugamiento del alma bajo una carga puntual")
)
TIP_CRIPPLING = END_CRIPPLING._replace(
    name=Text("Web crippling under a point load at an end", "Arrugamiento del alma bajo carga puntual en un extremo")
)
END_PINCH = Kind(
    Text("Web crippling under a point load near an end", "Arrugamiento del alma bajo carga puntual junto a un extremo"),
    "C3.4.1",
    "P/(n_s·P{a}_et)",
    "P{a}_et",
)
INNER_PINCH = Kind(
    Text(
        "Web crippling under a point load near a support", "Arrugamiento del alma bajo carga puntual junto a un apoyo"
    ),
    "C3.4.1",
    "P/(n_s·P{a}_it)",
    "P{a}_it",
)
WEB_CASES = {
    END_CRIPPLING: "EOF",
    INNER_CRIPPLING: "IOF",
    LOAD_CRIPPLING: "IOF",
    TIP_CRIPPLING: "EOF",
    END_PINCH: "ETF",
    INNER_PINCH: "ITF",
}
STRUT = Kind(Text("Axial load with bending", "Carga axial con flexión"), "C5.2", "")
LAP_BOLTS = Kind(
    Text("Bolts at the end of a lap", "Pernos al final de un traslapo"), "E3", "V/(n_s·n_b·V{a}_b)", "V{a}_b"
)
CLEAT_BOLTS = LAP_BOLTS._replace(name=Text("Bolts of a cleat", "Pernos del soporte"))
# The rows of a table of checks. The first wins a tie.
KINDS = (
    YIELD,
    DISTORTION_TOP,
    DISTORTION_BOTTOM,
    LTB,
    UPLIFT,
    BIAXIAL,
    SHEAR,
    SHEAR_AT_SUPPORT,
    SHEAR_AT_LAP,
    END_CRIPPLING,
    INNER_CRIPPLING,
    WITH_CRIPPLING,
    WITH_NESTED_CRIPPLING,
)
# Each of these takes the row of another, where it is the worse.
STAND_INS = {
    TORSION: YIELD,
    SHEAR_AT_LOAD: SHEAR_AT_SUPPORT,
    LOAD_CRIPPLING: INNER_CRIPPLING,
    TIP_CRIPPLING: END_CRIPPLING,
    END_PINCH: END_CRIPPLING,
    INNER_PINCH: INNER_CRIPPLING,
    STRUT: BIAXIAL,
    CLEAT_BOLTS: END_CRIPPLING,
    LAP_BOLTS: WITH_CRIPPLING,
}
# In the order of a working, which shows a strength before the interaction that uses it.
ALL_KINDS = (
    *KINDS[:-2],
    LOAD_CRIPPLING,
    TIP_CRIPPLING,
    END_PINCH,
    INNER_PINCH,
    *KINDS[-2:],
    TORSION,
    SHEAR_AT_LOAD,
    STRUT,
    LAP_BOLTS,
    CLEAT_BOLTS,
)


def exceeds(value: Values, held: Values) -> Mask:
    """A tie within rounding keeps the earlier place. A value that failed displaces any other, and so is not lost."""
    return np.asarray((value > held * (1 + 1e-12)) | (value != value))


class Finding(NamedTuple):
    ratio: Array  # -1 where the check does not apply
    facts: Facts  # not a number where the place has no such fact
    case: Values  # the arrangement of the load

    @property
    def applies(self) -> Mask:
        return ~(self.ratio < 0)


class Findings:
    def __init__(self, explained: bool) -> None:
        self.explained = explained
        self.worst: dict[Kind, Finding] = {}
        self.faults: list[Fault] = []
        self.case: Values = 0

    def wanted(self, facts: Facts) -> Facts:
        return facts if self.explained else {key: facts[key] for key in _FOR_ANY_CALL if key in facts}

    def offer(self, kind: Kind, ratio: Values, when: Condition, facts: Facts) -> None:
        """Keep this place for the elements in `when`, if it is their worst so far."""
        if not np.count_nonzero(when):
            return
        offered, facts = np.where(when, ratio, -1.0), self.wanted(facts)
        held = self.worst.get(kind)
        if held is None:
            self.worst[kind] = Finding(offered, facts, self.case)
            return
        worse = exceeds(offered, held.ratio) & when
        if np.count_nonzero(worse):
            kept: Facts = {
                key: np.where(worse, facts.get(key, np.nan), held.facts.get(key, np.nan)) for key in held.facts | facts
            }
            self.worst[kind] = Finding(
                np.where(worse, offered, held.ratio), kept, np.where(worse, self.case, held.case)
            )

    def take(self, stack: "Findings", first: int, count: int, axes: int) -> None:
        """The worst of `count` arrangements, numbered from `first`, of a problem with this many axes."""
        for at in range(count):
            self.faults += (one for fault in stack.faults if (one := fault_in(fault, at, axes)).where.any())
        for kind, (ratio, facts, _) in stack.worst.items():
            self.case = first
            if ratio.ndim > axes:
                worst = first_greatest(ratio)
                ratio, facts = picked(ratio, worst), {key: picked(fact, worst) for key, fact in facts.items()}
                self.case = first + worst.astype(float)
            self.offer(kind, ratio, ~(ratio < 0), facts)

    @classmethod
    def merged(cls, parts: Sequence["Findings"]) -> "Findings":
        """The worst of every section of a line."""
        if len(parts) == 1:
            return parts[0]
        whole = cls(explained=False)
        for part in parts:
            whole.faults += part.faults
            for kind, finding in part.worst.items():
                whole.offer(kind, finding.ratio, finding.applies, finding.facts)
        return whole

    def applies(self, *kinds: Kind) -> Mask:
        """Where any of these checks was made."""
        anywhere = np.asarray(False)
        for kind in kinds:
            anywhere = anywhere | (self.worst[kind].applies if kind in self.worst else False)
        return anywhere
