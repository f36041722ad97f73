"""What formulas compute to. Expected values are those that Excel documents, or `cell_value`'s for our functions."""

import io
import random

import openpyxl
import pytest
import xlsxwriter

from xlcfs.functions import REGISTRY, cell_value
from xlcfs.hosts.recalc import recalculated

C = "C150x5.47"
MA = cell_value("CFS_MA", [C, 345.0, 3000.0])


def workbook(cells, names=None, more=None):
    """Sheet S from addresses, or ranges for array formulas. Every formula has the stale value 999."""
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        sheet = book.add_worksheet("S")
        book.add_worksheet("It's B").write_column("A1", [3000, "=A1*2"])
        for at, content in cells.items():
            if ":" in at:
                sheet.write_array_formula(at, content, None, 999)
            elif str(content).startswith("="):
                sheet.write_formula(at, content, None, 999)
            else:
                sheet.write(at, content)
        for name, reference in (names or {}).items():
            book.define_name(name, reference)
        if more:
            more(book, sheet)
    return buffer.getvalue()


def stored(data, values=True):
    return openpyxl.load_workbook(io.BytesIO(data), data_only=values)["S"]


def computed(*arguments, **keywords):
    data, problems = recalculated(workbook(*arguments, **keywords))
    assert problems == []
    return stored(data)


def block(sheet, area):
    return [[cell.value for cell in row] for row in sheet[area]]


MIXED = {"A1": 2, "A3": "=1/0", "A4": "t", "A5": True, "B1": 1, "B2": 2, "B3": 3, "B4": "=NA()", "B5": '=""'}
ORDINARY = r"""
IF(A3,1,2) → #DIV/0! | IF(A2,1,2) → 2 | IF(A1>1,"y",A3) → y | IF(A2,1) → False | IF(A4,1,2) → #VALUE!
IFERROR(A3,"x") → x | IFERROR(A2,1) → 0 | IFERROR(A1,A3) → 2 | ISNUMBER(A2) → False | ISNUMBER(A5) → False
ISERROR(B4) → True | ISNA(A3) → False | ISBLANK(A2) → True | ISBLANK(B5) → False | ISTEXT(B5) → True
AND(FALSE,A3) → #DIV/0! | AND(A4:A5) → True | AND(A2,TRUE) → True | OR(A2,FALSE) → False | OR(TRUE,B4) → #N/A
AND(A4,TRUE) → True | OR(B5,TRUE) → True | NOT(A2) → True | NOT(A3) → #DIV/0! | MAX(A1:A5) → #DIV/0!
IF("SÍ"="sí",1,0) → 1 | IF(UPPER("ñ")="ñ",CHOOSE(1,1,2),0) → 1 | IF("Ñ"<>"ñ",CHOOSE(1,1,2),0) → 0
INDEX(A1:C900000,2,2) → 2 | INDEX(B:B,3) → 3 | INDEX(A2:B2,2) → 2
MIN(A2) → 0 | N(B2:B3) → 2 | SUM(N(B1:B3)) → 1 | SUMPRODUCT(N(B1:B3>1)) → 2 | SUM(IF(NOT({1,0,0}),B1:B3)) → 12
MIN(A2,5) → 5 | MIN(A1:A2) → 2 | MIN(A4,5) → 5 | MIN(A5,5) → 5 | MIN(B5,5) → 5 | MAX(A2,-1) → -1 | ABS(A2) → 0
ABS(A4) → #VALUE! | ABS(B5) → #VALUE! | B5+1 → #VALUE! | INDEX(A1:A5,4) → t | INDEX(A1:A5,9) → #REF!
INDEX(A1:B5,2,2) → 2 | INDEX(A1:B1,2) → 1 | ISBLANK(INDEX(A1:A5,2)) → True | INDEX(A1:A5,B4) → #N/A
MATCH("T",A1:A5,0) → 4 | MATCH(A2,A1:A5,0) → #N/A | MATCH(2.5,B1:B3) → 2 | MATCH(MAX(B1:B3),B1:B5,0) → 3
MATCH(0,A1:A2,0) → #N/A | MATCH(TRUE,INDEX(B1:B3>1,0),0) → 2 | COUNT(A1:B5) → 4 | COUNT(A2,A4,A5) → 0
COUNTA(A1:B5) → 9 | COUNTA(A2) → 0 | COUNTIF(A1:B5,">1") → 3 | COUNTIF(A1:A5,"<3") → 1 | COUNTIF(A1:B5,"") → 2
COUNTIF(A1:A5,"T") → 1 | COUNTIF(A1:A5,TRUE) → 1 | COUNTIF(B1:B5,">"&A1) → 1 | COUNTIF(A1:A5,0) → 0
COUNTIF(A1:A5,"<>t") → 4 | COUNTIF(A1:A5,"t*") → 1 | COUNTIF(A1:A5,"?*") → 1 | COUNTIF(B1:B5,"<=1") → 1
SUMPRODUCT(--ISERROR(A1:B5)) → 2 | SUMPRODUCT(--ISBLANK(A1:A9)) → 5 | SUMPRODUCT(A1:A5) → #DIV/0!
SUMPRODUCT((B1:B3>1)*B1:B3) → 5 | SUMPRODUCT(A1:A2,B1:B2) → 2 | SUMPRODUCT(ABS(B1:B3-2)) → 2
SUMPRODUCT(--NOT(ISNUMBER(A1:A5))) → 4 | SUMPRODUCT(--(A1:A2<>"")) → 1 | SUMPRODUCT(MAX(ABS(-B1:B3))) → 3
SUM(IF(ISNUMBER(B1:B5),B1:B5,0)) → 6 | SUM(IFERROR(B1:B4,10)) → 16
MATCH(3,B:B,0) → 3
TEXT(-0.5,"0.00")&"x" → -0.50x | TEXT(0.12345,"0.0%") → 12.3% | TEXT(43862,"yyyy-mm-dd") → 2020-02-01
TEXT(43862,"dd/mm/yyyy") → 01/02/2020 | TEXT(43862,"mm/dd/yyyy") → 02/01/2020 | TEXT(-1234567,"#,##0") → -1,234,567
MAX(IF(B1:B3<3,B1:B3)) → 2 | MIN(IF(FALSE,1,A2),5) → 5 | MIN(INDEX(A1:A5,2),5) → 5 | SUMPRODUCT(LEN(A4:A5)) → 5
CHOOSE(2,A3,"b") → b | CHOOSE(3,1) → #VALUE! | CHOOSE(A2,1) → #VALUE! | CHOOSE(1.9,"a","b") → a | CHOOSE(B4,1) → #N/A
ROWS($D$1:D9) → 9 | ROW() → 9 | TEXT(1234.567,"#,##0.00")&"x" → 1,234.57x | TEXT(0.456,"0%") → 46%
TEXT(A4,"0.0") → t
TEXT(A3,"0") → #DIV/0! | TEXT(2.675,"0.00")&"x" → 2.68x | TEXT(12345,"0.00E+00")&"x" → 1.23E+04x
ERROR.TYPE(B4) → 7 | ERROR.TYPE(A2) → #N/A | A3&"x" → #DIV/0! | A2&A5&A1 → TRUE2 | "x"&1/3 → x0.333333333333333
"x"&0.1+0.2 → x0.3 | "x"&1E+21 → x1E+21 | 0.1+0.2=0.3 → True | A4>1 → True | A2="" → True | A2=0 → True | A4="T" → True
A3>1 → #DIV/0! | A5=1 → False | -2^2 → 4 | 50%*-A1 → -1 | SUM(B1:B3 A2:B2) → 2 | SUM({1,-2;3,4}) → 6 | S!#REF! → #REF!
 1 + SUM( B1 , B2 ) → 4 | 'It''s B'!A2 → 6000 | _xlfn.LET(_xlpm.x,2,_xlpm.x*3) → 6 | "a<&_"&"x0041_" → a<&_x005F_x0041_
"""


@pytest.mark.parametrize("case", ORDINARY.strip().replace("\n", " | ").split(" | "))
def test_ordinary_functions(case):
    formula, expected = case.split(" → ")
    assert str(computed(MIXED | {"D9": f"={formula}"})["D9"].value) == expected


def test_every_function_gives_its_example():
    def fill(book, sheet):
        for row, function in enumerate(REGISTRY.values()):
            arguments = []
            for column, value in enumerate(function.example):
                if isinstance(value, list | tuple):
                    rows = value if isinstance(value[0], list | tuple) else [value]
                    texts = [",".join(f'"{v}"' if isinstance(v, str) else str(v) for v in line) for line in rows]
                    arguments.append("{" + ";".join(texts) + "}")
                else:
                    sheet.write(row, column + 1, value)
                    arguments.append(xlsxwriter.utility.xl_rowcol_to_cell(row, column + 1))
            sheet.write_formula(row, 0, f"={function.name}({','.join(arguments)})")

    sheet = computed({}, more=fill)
    for row, function in enumerate(REGISTRY.values(), 1):
        expected = cell_value(function.name, function.example)
        assert sheet.cell(row, 1).value == (expected[0][0] if isinstance(expected, list) else expected), function.name


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("CFS_MA(sec,345,A2)", "#VALUE!"),
        ("CFS_MA(sec,345,)", "#VALUE!"),
        ("CFS_MA(sec,345,blank)", "#VALUE!"),
        ("CFS_MA(sec,345,A5)", "#VALUE!"),
        ("CFS_MA(sec,345,A3)", "#DIV/0!"),
        ('CFS_WHY("CFS_MA",sec,345,A3)', "Lb holds the error #DIV/0!."),
        ("CFS_MA(sec,345,'It''s B'!A1,,)", MA),
        ("CFS_MA(sec,345,3000,,opts)", cell_value("CFS_MA", [C, 345.0, 3000.0, None, "method=ASD"])),
        ("[1]!CFS_MA(sec,345,3000)", MA),
        (r"'C:\it''s (x)\xlcfs.xlam'!CFS_MA(sec,345,3000)", MA),
        ("xlcfs.xlam!cfs_ma(sec,345,3000)", MA),
        ('"[1]!CFS_MA("', "[1]!CFS_MA("),
    ],
)
def test_our_functions(formula, expected):
    names = {"sec": f'="{C}"', "blank": "=S!$A$2", "opts": "=S!$F$1:$G$3"}
    cell = computed(MIXED | {"F1": "method", "G1": "ASD", "D9": f"={formula}"}, names)["D9"]
    assert cell.value == expected
    assert (cell.data_type == "e") == str(expected).startswith("#")


def test_fixed_arrays_keep_their_orientation_and_pad():
    cells = {"A2": C, "A3": "nonsense", "B1": 1000, "C1": 3000, "B2:D4": "{=CFS_MA(A2:A3,345,B1:C1)}", "A1": "=C2"}
    sheet = computed(cells | {"F1:G2": "{=B1:C1}"})
    table = [
        [getattr(v, "value", v) for v in row] for row in cell_value("CFS_MA", [[[C], ["nonsense"]], 345, [[1e3, 3e3]]])
    ]
    assert block(sheet, "B2:D4") == [[*table[0], "#N/A"], [*table[1], "#N/A"], ["#N/A"] * 3]
    assert sheet["A1"].value == MA
    assert block(sheet, "F1:G2") == [[1000, 3000]] * 2


def test_dynamic_arrays_grow_shrink_and_are_blocked():
    def more(book, sheet):
        sheet.write_dynamic_array_formula("C1", "=B1:B3*2")
        sheet.write_dynamic_array_formula("D1:D3", "=B1:B2")
        sheet.write_dynamic_array_formula("E1", "=B1:B3")

    cells = {
        "A1": "=C3",
        "A2": "=SUM(_xlfn.ANCHORARRAY(C1))",
        "A3": "=ERROR.TYPE(E1)",
        "B1": 1,
        "B2": 2,
        "B3": 3,
        "E2": "x",
    }
    data, problems = recalculated(workbook(cells, more=more))
    assert not problems
    assert block(stored(data), "A1:E3") == [[6, 1, 2, 1, "#VALUE!"], [12, 2, 4, 2, "x"], [9, 3, 6, None, None]]
    assert stored(data, values=False)["C1"].value.ref == "C1:C3"


def test_tables_local_names_and_implicit_intersection():
    def more(book, sheet):
        columns = [{"header": "L m"}, {"header": "Twice", "formula": "=T[[#This Row],[L m]]*2"}]
        sheet.add_table("A1:B3", {"name": "T", "data": [[1], [2]], "columns": columns})

    sheet = computed(
        {"D1": "=SUM(T[Twice])", "D2": "=k", "D3": "=col*10"}, {"k": "=1", "S!k": "=2", "col": "=S!$A$2:$A$3"}, more
    )
    assert block(sheet, "D1:D3") == [[6], [2], [20]]


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("FOO(1)", "FOO is not known"),
        ("IFERROR(CFS_NOPE(1),0)", "CFS_NOPE is not known"),
        ("IFERROR(nope,0)", "not defined"),
        ("IFERROR(Z!A1,0)", "no sheet"),
        ("B1", "circular"),
        ("[2]Other!A1", "link"),
        ("'[2]Other one'!A1", "link"),
        ("[2]!Name", "link"),
        ("1+", "cannot be read"),
        ("IFERROR(SUM(1,0)", "cannot be read"),
        ('INDIRECT("E1")', "only in a spreadsheet"),
        ("SUM(E1:INDEX(E1:E3,2))", "only in a spreadsheet"),
        ('IFERROR(TEXT(1,"# ?/?"),0)', "TEXT"),
        ("SUMPRODUCT(COUNTIF(E1:E3,E1:E2))", "COUNTIF"),
        ("IFERROR(SUM(MATCH(E1:E2,E1:E3,0)),0)", "MATCH"),
        ("loop", "refers to itself"),
    ],
)
def test_what_is_not_computed_is_reported_with_all_that_depends_on_it(formula, reason):
    cells = {"A1": f"={formula}", "B1": "=IFERROR(A1,0)", "C1": "=COUNT(both)", "D1": "=1+1"}
    data, problems = recalculated(workbook(cells, {"both": "=S!$B:$B", "loop": "=loop+1"}))
    assert [problem[:2] for problem in problems] == [("S", "A1"), ("S", "B1"), ("S", "C1")]
    assert reason in problems[0].reason.en
    assert block(stored(data), "A1:D1") == [["#N/A", "#N/A", "#N/A", 2]]


def test_random_sums_are_computed_in_order():
    chance = random.Random(1)
    cells, expected = {"A200": 1}, {200: 1}
    for row in range(199, 0, -1):
        first, last = sorted(chance.choices(range(row + 1, 201), k=2))
        cells[f"A{row}"] = f"=MOD(SUM(A{first}:A{last})+{row},97)"
        expected[row] = (sum(expected[each] for each in range(first, last + 1)) + row) % 97
    assert block(computed(cells), "A1:A200") == [[expected[row]] for row in range(1, 201)]


def test_an_error_as_a_criterion_is_warned_of():
    warnings = []
    recalculated(workbook({"A1": 1, "B1": '=SUMIF(A1:A2,">"&CFS_MA("no such",345,0))'}), warn=warnings.append)
    assert ["SUMIF leaves out errors" in warning.en for warning in warnings] == [True]
