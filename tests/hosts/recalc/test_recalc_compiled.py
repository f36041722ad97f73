"""A compiled formula, shared by all of its shape, answers as the engine does for that formula alone."""

import random
import re

import pytest

from tests.hosts.recalc.test_recalc_formulas import C, workbook
from xlcfs.hosts.recalc import evaluator, shapes
from xlcfs.hosts.recalc.calculation import calculate
from xlcfs.hosts.recalc.compiling import Compiler
from xlcfs.hosts.recalc.package import unpacked
from xlcfs.hosts.recalc.workbook import Workbook

ROWS = 8
CELLS = [None, 0, 1, 2, 3, -2.5, 0.3, "=0.1+0.2", 1e200, 3000, True, False, "a", "B", "2", "ñ", '=""', "=1/0", "=NA()"]
LEAVES = """A{0} B{0} C{0} A{0} B{0} $A$1 B$2 A{0}:C{0} $A$1:$A$8 A{0}:A9 $A$1:$C$8 'It''s_B'!A{0} fixed moving column
0 1 2 3 0.5 -1 1E3 "" "a" "A1" "2" TRUE FALSE {{1,2,3}} {{"a";2}} #N/A""".split()  # noqa: SIM905
FORMS = f"""~+~ ~-~ ~*~ ~/~ ~^~ -~ ~&~ ~=~ ~<>~ ~<~ ~>=~ (~) IF(~,~,~) IF(~,~) IF(~=~,~,~) IFERROR(~,~) AND(~,~) OR(~,~)
NOT(~) ISERROR(~) ISNUMBER(~) ISBLANK(~) INDEX(~,~) INDEX($A$1:$C$8,~,~) INDEX($B$1:$B$8,~) MATCH(~,$A$1:$A$8,0)
MATCH(~,{{{{"a",2,TRUE}}}},0) MATCH(~,~) SUM(~,~) MAX(~) COUNTIF(A{{0}}:C9,~) SUMIF($A$1:$A$8,~,B{{0}})
ROUND(~,1) ABS(~) LOG10(~) LEN(~) LEFT(~,~) POWER(~,~) EVEN(~) SEARCH(~,~) TEXT(~,"0.0") ROW(~) ROWS(~) ROW() PI() N(~)
SUBTOTAL(9,A{{0}}:B9) CHOOSE(~,~,~) VLOOKUP(~,$A$1:$C$8,2,FALSE) CFS_MA("{C}",345,~)
CFS_MA("{C}","A36",3000,~)""".split()
NAMES = {"fixed": "=S!$B$3", "moving": "=S!$A2", "column": "=S!$C$1:$C$8"}


def formula(draw, depth):
    if not depth or draw.random() < 0.25:
        return draw.choice(LEAVES).replace("s_B", "s B")
    return re.sub("~", lambda _: formula(draw, depth - 1), draw.choice(FORMS))


def results(data):
    calculation = calculate(Workbook(unpacked(data)))
    sheet, values = next(iter(calculation.values.items()))
    shown = {
        place: (sheet.formulas[place].text, repr(values[place]).replace("-0.0", "0.0")) for place in sheet.formulas
    }
    return shown, {problem.cell for problem in calculation.problems}


def refuse(*_):
    raise NotImplementedError


@pytest.mark.parametrize("seed", range(6))
def test_random_formulas_filled_down(seed, monkeypatch):
    draw = random.Random(seed)
    cells = {f"{column}{row}": draw.choice(CELLS) for column in "ABC" for row in range(1, ROWS + 1)}
    for block in range(100):
        text, column, as_array = formula(draw, draw.choice((1, 1, 2, 3))), block % 20, draw.random() < 0.2
        for row in range(1, ROWS + 1):
            at = f"{chr(ord('E') + column)}{row + block // 20 * ROWS}"
            cells[f"{at}:{at}" if as_array else at] = f"={text.format(row)}".replace("={", "=+{")
    data = workbook(cells, NAMES)
    quick, problems = results(data)
    monkeypatch.setattr(Compiler, "compiled", refuse)
    monkeypatch.setattr(shapes, "_shape", lambda _: None)
    slow, expected = results(data)
    assert {at: (quick[at], slow[at][1]) for at in slow if quick[at] != slow[at]} == {}
    assert problems == expected


def test_formulas_filled_down_are_translated_once_and_need_no_engine(monkeypatch):
    made, translate = [], shapes.translate
    monkeypatch.setattr(shapes, "translate", lambda *given: made.append(given) or translate(*given))
    monkeypatch.setattr(evaluator, "Engine", refuse)
    cells = {f"A{row}": row for row in range(1, 51)}
    cells |= {f"B{row}": f'=IF(A{row}>25,"A1",SUM($A$1:A{row})&"")' for row in range(2, 51)}
    shown, problems = results(workbook(cells))
    assert (len(made), problems) == (2, set())  # with the formula of the other sheet
    assert [shown[row, 2][1] for row in (2, 25, 26)] == ["'3'", "'325'", "'A1'"]
