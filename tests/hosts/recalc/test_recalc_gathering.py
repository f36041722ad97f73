"""Like calls are made together, and each cell still gets the answer of its own call."""

import random

import pytest

from tests.hosts.recalc.test_recalc_formulas import C, stored, workbook
from xlcfs.errors import CellError
from xlcfs.functions import REGISTRY, cell_value
from xlcfs.hosts import gathering
from xlcfs.hosts.gathering import FEWEST, gathered, gathers
from xlcfs.hosts.recalc import evaluator, recalculated

ROWS = range(1, 41)


def alone(call):
    """numpy's loop over an array may round the last bit another way."""
    answer = cell_value(*call)
    return pytest.approx(answer, rel=1e-14, abs=0) if isinstance(answer, float) else answer


@pytest.mark.parametrize("name", [name for name in REGISTRY if gathers(name)])
def test_gathered_and_single_answers_agree(name):
    draw = random.Random(name)

    def varied(cell):
        if isinstance(cell, str):
            return draw.choice([cell] * 9 + ["no such", " ", "#N/A"])
        if isinstance(cell, list):
            return cell
        return cell and cell * draw.choice([1.0, 1.0, 2.0, -1.0, *(draw.uniform(0.5, 2) for _ in range(6))])

    calls = [(name, tuple(map(varied, REGISTRY[name].example))) for _ in range(FEWEST)]
    for at, answer in gathered(calls).items():
        assert answer == alone(calls[at]), calls[at]


def test_a_column_that_could_be_read_as_one_set_of_combinations_is_not_gathered():
    name = "CFS_ROOF_RATIO"
    function = REGISTRY[name]
    at = next(at for at, each in enumerate(function.arguments) if type(each).__module__.endswith("combinations"))
    before, after = function.example[:at], function.example[at + 1 :]
    assert not gathered([(name, (*before, f"1.{row}D + 1.6Lr", *after)) for row in range(FEWEST)])


@pytest.mark.parametrize("formula", ['=CFS_MA("{C}",345,A{row},)', '=IF(TRUE,CFS_MA("{C}",300+45,A{row}))'])
def test_a_formula_filled_down_makes_few_calls(formula, monkeypatch):
    lengths = {row: 100.0 * row for row in ROWS} | {3: None, 4: 0.0, 5: True, 6: 1.0, 7: "2 m", 8: -5.0, 9: "x"}
    cells = {f"A{row}": length for row, length in lengths.items()}
    made = []
    for module in (evaluator, gathering):
        monkeypatch.setattr(module, "cell_value", lambda *call: made.append(call) or cell_value(*call))
    data, problems = recalculated(workbook(cells | {f"B{row}": formula.format(C=C, row=row) for row in ROWS}))
    sheet = stored(data)
    assert not problems
    assert len(made) == 6  # the numbers together; the blank, 0, TRUE and two texts alone
    for row, length in lengths.items():
        found = sheet[f"B{row}"].value
        assert (CellError(found) if isinstance(found, str) else found) == alone(("CFS_MA", (C, 345.0, length)))


def test_a_call_on_the_answer_of_another():
    cells = {f"A{row}": f'=IFERROR(CFS_MA("{C}",345,CFS_CONVERT("{row} ft","length")),-1)' for row in ROWS}
    sheet = stored(recalculated(workbook(cells))[0])
    for row in ROWS:
        assert sheet[f"A{row}"].value == alone(("CFS_MA", (C, 345.0, f"{row} ft")))


def test_progress_runs_to_its_end():
    told = []
    recalculated(workbook({f"A{row}": f"={row}+1" for row in ROWS}), progress=lambda *state: told.append(state))
    assert told == sorted(told)
    assert told[0][0] == 1
    assert told[-1][0] == told[-1][1]
