"""Checks every candidate at once, and ranks them from the lightest."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from xlcfs.design.purlin import Sections
from xlcfs.design.selection import end_pairs, mass_per_length, shortlist
from xlcfs.equations.marks import ANALYSIS
from xlcfs.errors import CellError, XlcfsError, invalid
from xlcfs.functions.cells import as_grid
from xlcfs.functions.cold_formed.candidates import Candidate
from xlcfs.functions.cold_formed.inputs import SECTION, single
from xlcfs.functions.cold_formed.line_lists import LINE_SECTION
from xlcfs.functions.cold_formed.pairs import by_kind, or_pair
from xlcfs.functions.cold_formed.purlin_inputs import purlin_from, spans_from
from xlcfs.functions.cold_formed.roofs import ABSENT
from xlcfs.functions.engine import refusal_of
from xlcfs.functions.options import Option, Options, define
from xlcfs.functions.registry import Spill
from xlcfs.results import Array, LimitState, Result, Step, Symbol, Working
from xlcfs.sections.cz import CZ, Dimensions
from xlcfs.sections.designation import ONLY_SINGLE
from xlcfs.sections.pair import Pair
from xlcfs.text import Text
from xlcfs.units import Dimension

ROWS = 5

_MOST_PAIRED = 300
_MOST_REASONS = 3
_OK, _FAILS = Text("OK", "OK"), Text("FAILS", "NO CUMPLE")
_RECONSTRUCTED = Text("(reconstructed)", "(reconstruido)")
_NEAREST = Text("None; nearest: {name}", "Ninguno; más cerca: {name}")
_NEXT_NEAREST = Text("Then: {name}", "Luego: {name}")
_NO_NUMBER = XlcfsError(CellError.NUM, Text("It gives no finite ratio.", "No da una relación finita."))
_NOT_CHECKED = Text("{name} cannot be checked: {reason}", "{name} no se puede verificar: {reason}")
_NONE_CHECKED = Text("No section of catalog can be checked.", "Ningún perfil de «catálogo» se puede verificar.")
_TRIED = Text("Ratio of {name}, {mass}", "Relación de {name}, {mass}")
_LIGHTEST = Text("Working of the lightest adequate section, {name}", "Memoria del perfil adecuado más liviano, {name}")
_NONE_ADEQUATE = Text(
    "No section is adequate. Working of the nearest, {name}", "Ningún perfil cumple. Memoria del más cercano, {name}"
)

define(
    Option(
        "end_spans|vanos_extremos",
        Text(
            "Whether the lightest line of three or more spans may have a heavier section in its end spans",
            "Si la línea más liviana de tres o más vanos puede llevar un perfil más pesado en los vanos extremos",
        ),
        ("same|iguales", "heavier|más_pesados"),
    )
)


def _of(values: Any, index: int) -> Any:
    """One section's element of a value that may be the same for all."""
    flat = np.ravel(values)
    return flat[index if flat.size > 1 else 0]


def _refusals(found: Result, count: int, options: Options) -> dict[int, XlcfsError]:
    """The first reason of each section that cannot be checked."""
    refused: dict[int, XlcfsError] = {}
    for fault in found.faults:
        for index in np.flatnonzero(np.broadcast_to(fault.where, count)).tolist():
            if index not in refused:
                refused[index] = refusal_of(fault, options).error(partial(_of, index=index))
    for index in np.flatnonzero(~np.isfinite(np.broadcast_to(found.value, count))).tolist():
        refused.setdefault(index, _NO_NUMBER)
    return dict(sorted(refused.items()))


def _refuse_all(work: Working, candidates: Sequence[Candidate], refused: dict[int, XlcfsError]) -> None:
    first_with: dict[Text, str] = {}
    for index, error in refused.items():
        first_with.setdefault(error.reason, candidates[index].entry.name)
    reason = _NONE_CHECKED
    for why, name in list(first_with.items())[:_MOST_REASONS]:
        reason = reason.then(why if len(first_with) == 1 else Text(f"{name}:", f"{name}:").then(why))
    work.refuse(True, reason, refused[0].error)


def _check_all(
    candidates: Sequence[Candidate], check: Callable[..., Result], given: Sequence[Any], pairs: bool
) -> tuple[Result, Array]:
    """The ratio and the mass of each, with one call for each kind of section."""
    work, count = Working({}), len(candidates)
    ratio, mass, governing = np.full(count, np.nan), np.zeros(count), np.zeros(count, dtype=np.intp)
    states: list[LimitState] = []
    for section, where in by_kind([candidate.entry for candidate in candidates], np.arange(count)):
        mass = np.where(where, mass_per_length(section), mass)
        if isinstance(section, Pair) and not pairs:
            work.refuse(where, ONLY_SINGLE)
            continue
        found = check(section, *given)
        ratio = np.where(where, work.include(found, where), ratio)
        governing = np.where(where, found.governing + len(states), governing)
        states += found.limit_states
    return work.freeze(ratio, Dimension.RATIO, states, governing), mass


def choose(
    candidates: Sequence[Candidate], check: Callable[..., Result], given: Sequence[Any], pairs: bool = False
) -> Spill:
    """`check` gives the ratios of an array of sections, from the other arguments and the options."""
    options, (found, mass) = given[-1], _check_all(candidates, check, given, pairs)

    def show(work: Working, index: int) -> None:
        chosen = candidates[index]
        ((section, _),), argument = by_kind([chosen.entry], np.intp(0)), or_pair(SECTION)
        for step in (*argument.steps(chosen.text, section), *argument.cautions(as_grid(chosen.text), section, options)):
            work.add(step)
        _add_steps(work, found, index)

    return _ranked(candidates, mass, found, show, options)


def choose_line(candidates: Sequence[Candidate], check: Callable[..., Result], given: Sequence[Any]) -> Spill:
    """As `choose`, with heavier end spans too if the options allow. The mass of a line is its mean over the spans."""
    options = given[-1]
    spans = spans_from(given[1], options)
    if options["end_spans"] == "same" or len(spans) < 3:
        return choose(candidates if options.explained else _less_unlappable(candidates, given), check, given)
    if any(one.entry.joint for one in candidates):
        raise XlcfsError(CellError.NUM, ONLY_SINGLE)
    if unequal := [one.entry.name for one in candidates if not isinstance(one.entry.dimensions, Dimensions)]:
        raise invalid(
            "end_spans=heavier takes only sections with equal flanges, and {name} has not.",
            "vanos_extremos=más_pesados solo admite perfiles de alas iguales, y {name} no las tiene.",
            name=unequal[0],
        )
    if len(candidates) > _MOST_PAIRED:
        raise invalid(
            "end_spans=heavier takes up to {n} sections.",
            "vanos_extremos=más_pesados admite hasta {n} perfiles.",
            n=_MOST_PAIRED,
        )
    table, order = np.array([one.entry.dimensions for one in candidates]), (0, *[1] * (len(spans) - 2), 0)
    pairs = end_pairs(table)
    ends, inner = (CZ.repeating(table, rows) for rows in pairs)
    lines = []
    for pair in zip(*pairs, strict=True):
        each = [candidates[pair[one]] for one in (order if pair[0] != pair[1] else order[:1])]
        name, doubtful = " | ".join(one.entry.name for one in each), any(one.entry.reconstructed for one in each)
        lines.append(
            Candidate(each[0].entry._replace(name=name, reconstructed=doubtful), " | ".join(one.text for one in each))
        )

    def show(work: Working, index: int) -> None:
        if not options.explained:
            return
        cell = as_grid(lines[index].text)
        value = LINE_SECTION.read(cell, options).value
        value = value.cases[-1][0] if "|" in lines[index].text else value
        for step in (*LINE_SECTION.steps(cell.item(), value), *LINE_SECTION.cautions(cell, value, options)):
            work.add(step)
        _add_steps(work, check(value, *given), 0)

    share = (spans[0] + spans[-1]) / sum(spans)
    mass = share * mass_per_length(ends) + (1 - share) * mass_per_length(inner)
    return _ranked(lines, mass, check(Sections([ends, inner], order), *given[:-1], options.for_values), show, options)


def _less_unlappable(candidates: Sequence[Candidate], given: Sequence[Any]) -> Sequence[Candidate]:
    """A lapped line refuses every C alike, so one is enough to give the reason."""
    channels = [one for one in candidates if one.entry.kind == "C"]
    if channels:
        steel, spans, lap, braces = given[:4]
        line = purlin_from(single(channels[0].entry.dimensions), steel, spans, lap, braces, given[-1])
        if line.lapped and not line.details.back_to_back:
            dropped = set(channels[1:]) - {channels[0]}
            return [one for one in candidates if one not in dropped]
    return candidates


def _ranked(
    candidates: Sequence[Candidate], mass: Array, found: Result, show: Callable[[Working, int], None], options: Options
) -> Spill:
    """`show` adds the working of one candidate."""
    count, work = len(candidates), Working({})
    refused, ratio = _refusals(found, count, options), np.broadcast_to(found.value, count)
    order = shortlist(mass, ratio, ~np.isin(np.arange(count), list(refused)))

    rows = np.full((ROWS, 5), ABSENT, dtype=object)
    for place, (row, index) in enumerate(zip(rows, order, strict=False)):
        entry, adequate = candidates[index].entry, ratio[index] <= 1
        # A name stands alone only if its section is adequate, so no formula can read one that is not.
        row[0] = entry.name if adequate else (_NEXT_NEAREST if place else _NEAREST).fill(name=entry.name)
        row[1], row[2] = mass[index], ratio[index]
        state = found.limit_states[_of(found.governing, index)]
        row[3] = state.name.then(Text(*[f"(⟦{state.clause}⟧)"] * 2))
        verdict = _OK if adequate else _FAILS
        row[4] = verdict.then(_RECONSTRUCTED) if entry.reconstructed else verdict

    for index in np.argsort(mass, kind="stable").tolist():
        entry = candidates[index].entry
        if index in refused:
            work.note(_NOT_CHECKED.fill(name=entry.name, reason=refused[index].reason))
        else:
            tried = _TRIED.fill(name=entry.name, mass=options.units.show(mass[index], Dimension.MASS))
            symbol = Symbol(Dimension.RATIO, *(tried.then(_RECONSTRUCTED) if entry.reconstructed else tried))
            work.add(Step("ratio", symbol, ratio[index], ANALYSIS, ""))
    if order:
        work.note((_LIGHTEST if ratio[order[0]] <= 1 else _NONE_ADEQUATE).fill(name=candidates[order[0]].entry.name))
        show(work, order[0])
    else:
        _refuse_all(work, candidates, refused)
    columns = Dimension.TEXT, Dimension.MASS, Dimension.RATIO, Dimension.TEXT, Dimension.TEXT
    return Spill.of(work.freeze(0.0, Dimension.RATIO), rows, columns)


def _add_steps(work: Working, found: Result, index: int) -> None:
    for step in found.steps:
        if _of(step.when, index):
            value = None if step.value is None else _of(step.value, index)
            filling = step.caution and {key: (_of(one, index), unit) for key, (one, unit) in step.caution.items()}
            work.add(step._replace(value=value, when=True, caution=filling))
