"""The functions that explain another: its working, its governing clause, its cautions, and why it fails."""

import math
import textwrap
from collections.abc import Callable, Iterator
from itertools import zip_longest
from typing import Any

import numpy as np

from xlcfs.equations.marks import GEOMETRY, in_words
from xlcfs.errors import XlcfsError, invalid
from xlcfs.functions.arguments import Argument
from xlcfs.functions.cells import as_grid, read_text
from xlcfs.functions.engine import evaluate
from xlcfs.functions.options import Options, read_options
from xlcfs.functions.outcome import Index, Outcome
from xlcfs.functions.registry import Function, OptionalCell, declare, lookup
from xlcfs.results import Step, everywhere
from xlcfs.text import LANGUAGES, Text
from xlcfs.units import Dimension

MOST_ARGUMENTS = 20  # of an explained function, with its options
LONGEST_IN_ARRAY = 255  # characters of a text that Excel is sure to take in an array

_CATEGORY = Text("xlcfs: working", "xlcfs: memoria")
_PASSED = Text("The function's arguments, in its own order.", "Los argumentos de la función, en su mismo orden.")
_ARGUMENTS = (
    Argument("function_name", Text('The function as text, such as "CFS_MA".', 'La función como texto, como "CFS_MA".')),
    *(OptionalCell(f"arg{number}", _PASSED) for number in range(1, MOST_ARGUMENTS + 1)),
)
_EXAMPLE = ("CFS_MA", "C150x5.47", "A572-50", 3000)
HEADINGS = (
    Text("Symbol", "Símbolo"),
    Text("Meaning", "Significado"),
    Text("Equation", "Ecuación"),
    Text("Value", "Valor"),
    Text("Unit", "Unidad"),
    Text("Clause", "Cláusula"),
)
_HEADINGS_IN: dict[str, list[float | str]] = {lang: [one(lang) for one in HEADINGS] for lang in LANGUAGES}
_GOVERNS = Text("{name} governs ({clause}).", "Controla: {name} ({clause}).")
_BETWEEN_CAUTIONS = " \n"  # a list where the cell wraps, and prose where it does not
_VALID = Text("The call is valid.", "La llamada es válida.")


def explained_function(function_name: object) -> Function:
    grid = as_grid(function_name)
    function = lookup(read_text("function_name", grid.item() if grid.size == 1 else function_name))
    if function.explains:
        raise invalid(
            "{name} cannot be explained itself.", "{name} no se puede explicar a sí misma.", name=function.name
        )
    return function


def _options(function: Function, cells: tuple[object, ...]) -> Options:
    count = len(function.arguments)
    return read_options(cells[count] if len(cells) > count else None)


def _row(step: Step, outcome: Outcome, options: Options) -> list[float | str]:
    lang = options.lang
    label, factor = options.units[step.symbol.dimension]
    value: float | str = ""
    if step.value is not None:
        number = float(step.value.item() if isinstance(step.value, np.ndarray) else step.value) / factor
        value = number if math.isfinite(number) else "∞" if math.isinf(number) else "–"
    meaning, clause = outcome.words_of(step, options.units), outcome.edition.cite(step.clause, lang)
    return [step.key.split("#")[0], meaning, in_words(step.equation, lang), value, label, clause]


def shown_steps(outcome: Outcome, options: Options) -> Iterator[tuple[Step, list[float | str]]]:
    """The steps that apply, with their rows. A caution, or a given value that has not changed, is not repeated."""
    latest: dict[object, list[float | str]] = {}
    for step in outcome.steps:
        if step.when is True or everywhere(step.when):
            row = _row(step, outcome, options)
            subject = row[1] if step.value is None else row[0]
            given = step.value is not None and (not step.equation or step.equation.startswith(GEOMETRY))
            if latest.get(subject) != row or not (given or step.caution is not None):
                yield step, row
            latest[subject] = row


def _fitted(row: list[float | str]) -> list[list[float | str]]:
    """A long text goes on in further rows. They repeat the symbol and the clause, by which sheets pick their rows."""
    symbol, meaning, equation, value, unit, clause = row
    texts = str(meaning), str(equation), str(clause)
    if max(map(len, texts)) <= LONGEST_IN_ARRAY:
        return [row]
    meanings, equations, clauses = (textwrap.wrap(text, LONGEST_IN_ARRAY, break_on_hyphens=False) for text in texts)
    if len(clauses) == 1:
        clauses *= max(len(meanings), len(equations))
    parts = zip_longest(meanings, equations, [value], [unit], clauses, fillvalue="")
    return [[symbol, *part] for part in parts]


@declare(
    "CFS_STEPS",
    Text(
        "The working of one call as a table: symbol, meaning, equation, value, unit and clause.",
        "La memoria de una llamada como tabla: símbolo, significado, ecuación, valor, unidad y cláusula.",
    ),
    _CATEGORY,
    _ARGUMENTS,
    None,
    example=_EXAMPLE,
    spills=True,
    explains=True,
)
def steps(function_name: object = None, *cells: object) -> Outcome:
    function = explained_function(function_name)
    outcome = evaluate(function.name, cells, with_steps=True)
    if outcome.refusals:
        raise outcome.error((0,) * outcome.values.ndim)
    options = _options(function, cells)
    rows: list[list[float | str]] = [_HEADINGS_IN[options.lang]]
    rows += [part for _, row in shown_steps(outcome, options) for part in _fitted(row)]
    return Outcome.of(np.array(rows, dtype=object), options.lang)


def _describe(function: Function, outcome: Outcome, line: Callable[[Index], Any]) -> Outcome:
    """One text for each cell of a range; a table gets one for the whole."""
    shape = () if function.spills else outcome.values.shape
    texts = np.empty(shape, dtype=object)
    for index in np.ndindex(shape):
        texts[index] = line(index or (0,) * outcome.values.ndim)
    return Outcome.of(texts, outcome.lang)


def _describe_valid(function: Function, outcome: Outcome, line: Callable[[Index], str]) -> Outcome:
    """A cell that fails keeps its error."""
    described = _describe(function, outcome, lambda index: None if outcome.refusal[index] else line(index))
    if outcome.refusals:
        outcome.values = described.values.reshape(outcome.values.shape)
        return outcome
    return described


@declare(
    "CFS_WHY",
    Text(
        "One line on a call: the limit state that governs, or why the call fails.",
        "Una línea sobre una llamada: el estado límite que controla, o por qué falla.",
    ),
    _CATEGORY,
    _ARGUMENTS,
    Dimension.TEXT,
    example=_EXAMPLE,
    explains=True,
)
def why(function_name: object = None, *cells: object) -> Outcome:
    try:
        function = explained_function(function_name)
        outcome = evaluate(function.name, cells)
    except XlcfsError as error:
        return Outcome.of(as_grid(str(error)), error.lang)

    def line(index: Index) -> str:
        if outcome.refusal[index]:
            return str(outcome.error(index))
        state = outcome.limit_state(index)
        return (_GOVERNS.fill(name=state.name, clause=state.clause) if state else _VALID)(outcome.lang)

    return _describe(function, outcome, line)


def clause_of(function: Function, outcome: Outcome, index: Index) -> str:
    state = outcome.limit_state(index)
    return state.clause if state else outcome.edition.cite(", ".join(function.clauses))


@declare(
    "CFS_CLAUSE",
    Text("The clause that governs a call, such as C3.1.4.", "La cláusula que controla una llamada, como C3.1.4."),
    _CATEGORY,
    _ARGUMENTS,
    Dimension.TEXT,
    example=_EXAMPLE,
    explains=True,
)
def clause(function_name: object = None, *cells: object) -> Outcome:
    function = explained_function(function_name)
    outcome = evaluate(function.name, cells)
    return _describe_valid(function, outcome, lambda index: clause_of(function, outcome, index))


@declare(
    "CFS_CAUTIONS",
    Text(
        "What the result of a call rests on and you should confirm, as one text. Empty if there is nothing.",
        "Lo que el resultado de una llamada supone y usted debe confirmar, en un texto. Vacío si no hay nada.",
    ),
    _CATEGORY,
    _ARGUMENTS,
    Dimension.TEXT,
    example=("CFS_PA", "C150x5.47", "A572-50", 6000, 6000, 6000),
    explains=True,
)
def cautions(function_name: object = None, *cells: object) -> Outcome:
    function = explained_function(function_name)
    outcome = evaluate(function.name, cells, with_cautions=True)
    sentences = outcome.cautions()
    return _describe_valid(function, outcome, lambda index: _BETWEEN_CAUTIONS.join(sentences[index]))
