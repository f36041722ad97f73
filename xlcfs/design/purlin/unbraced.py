"""The lengths of a line in which a free flange is compressed, and their strengths against rolling."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from xlcfs.analysis.continuous_beam import Diagram
from xlcfs.codes.aisi_s100 import flexure
from xlcfs.design.purlin.capacities import Capacities
from xlcfs.design.purlin.findings import LTB, Facts, Kind
from xlcfs.design.purlin.model import Purlin
from xlcfs.design.purlin.moments import (
    BOTTOM,
    EITHER,
    NO_LENGTH,
    Peak,
    noise_of,
    none_lifts,
    on_one_section,
    peak,
    sagging,
)
from xlcfs.design.purlin.restraint import Buckled, Solved
from xlcfs.design.purlin.stacks import fault_in, in_stacks, layer, stacked
from xlcfs.results import Array, Condition, Fault, Mask, Values

_LEAST_SAG = 0.25 * (1 + 1e-9)  # of a span, for its inflection points to count as braces; a tie does not
_CANTILEVER_K = 2.0


class Stretch(NamedTuple):
    """A length of the bay that one strength governs."""

    kind: Kind
    signs: Sequence[int]
    begin: Values
    end: Values
    moment: Peak
    Ma: Array
    when: Condition
    facts: Facts
    faults: Sequence[Fault] = ()

    @property
    def ratio(self) -> Array:
        return np.where(self.when, self.moment.value / self.Ma, -1.0)


class _Length(NamedTuple):
    bay: int
    begin: Values
    end: Values
    moment: Peak
    when: Mask
    facts: Facts


def unbraced(
    parts: Sequence[Capacities], solved: Solved, analyses: Sequence[Buckled | None], bays: int
) -> list[list[Stretch]]:
    """For each of the first `bays`. An analysis for buckling takes the place of the lengths between braces."""
    lengths: list[list[_Length]] = [[] for _ in parts]
    found: list[list[Stretch]] = [[] for _ in range(bays)]
    for index, (part, diagram) in enumerate(zip(solved.parts[:bays], solved.diagrams, strict=False)):
        analysed = np.asarray(False)
        if buckled := analyses[part]:
            analysed = buckled.when & (np.asarray(diagram.load.w) >= 0) & none_lifts(diagram)
            length, strength = diagram.bay.length, buckled.strength
            bottom = peak(diagram, BOTTOM, 0.0, length)
            when = analysed & (bottom.value > noise_of(diagram))
            faults = strength.faults_in(when)
            found[index].append(Stretch(LTB, BOTTOM, 0.0, length, bottom, strength.value, when, buckled.facts, faults))
        lengths[part] += _loaded_lengths(parts[part].purlin, index, diagram, ~analysed)
    between: list[list[Stretch]] = [[] for _ in found]
    for able, own in zip(parts, lengths, strict=True):
        for one, stretch in zip(own, _with_strengths(able, own), strict=True):
            between[one.bay].append(stretch)
    return [first + last for first, last in zip(between, found, strict=True)]


def _with_strengths(able: Capacities, lengths: Sequence[_Length]) -> Iterator[Stretch]:
    if not lengths:
        return
    shape = np.broadcast_shapes(able.yielding.value.shape, *{one.when.shape for one in lengths})
    for some in in_stacks(lengths, shape):
        strength = able.quiet.lateral(*(stacked([one.facts[key] for one in some], shape) for key in ("Lb", "Cb")))
        for at, (_, begin, end, moment, when, facts) in enumerate(some):
            faults = (fault_in(fault, at, len(shape)) for fault in strength.faults)
            own = [fault._replace(where=fault.where & when) for fault in faults]
            yield Stretch(LTB, EITHER, begin, end, moment, layer(strength.value, at, len(shape)), when, facts, own)


def _loaded_lengths(purlin: Purlin, index: int, diagram: Diagram, when: Mask) -> Iterator[_Length]:
    cantilever = index not in purlin.line.span_indices
    for begin, end, free in _free_lengths(purlin, cantilever, diagram):
        free = free & when
        if not np.count_nonzero(free):
            continue
        moment = peak(diagram, EITHER, begin, end)
        free = free & (moment.value > noise_of(diagram))
        Lb: Values = _CANTILEVER_K * diagram.bay.length
        Cb: Values = 1.0
        gradient: Facts = {}
        if not cantilever:
            MA, MB, MC = (abs(on_one_section(diagram, begin + share * (end - begin))) for share in (0.25, 0.5, 0.75))
            gradient = {"Mmax": moment.value, "MA": MA, "MB": MB, "MC": MC}
            Cb = np.where(free, flexure.moment_coefficient(moment.value, MA, MB, MC).value, 1.0)
            Lb = np.where(free, end - begin, 0.0)
        yield _Length(index, begin, end, moment, free, {"Lb": Lb, "Cb": Cb} | gradient)


def _free_lengths(purlin: Purlin, cantilever: bool, diagram: Diagram) -> Iterator[tuple[Values, Values, Mask]]:
    """Each length between braces, and the elements in which an unbraced flange is compressed there."""
    length, details = diagram.bay.length, purlin.details
    parts = 1 if cantilever else purlin.braces + 1
    first, last = sagging(diagram)
    inflected = (np.asarray(diagram.load.w) > 0) & (last - first >= _LEAST_SAG * length)
    inflected = inflected & none_lifts(diagram) & (details.by_inflection and not cantilever)
    for part in range(parts):
        begin, end = length * part / parts, length * (part + 1) / parts
        if not inflected.all():
            compressed = peak(diagram, BOTTOM if details.sheeted else EITHER, begin, end).value > noise_of(diagram)
            yield begin, end, compressed & ~inflected
        for a, b in ((begin, np.minimum(end, first)), (np.maximum(begin, last), end)):
            yield a, b, inflected & (b - a > NO_LENGTH * length)
