"""Real LibreOffice Calc must show what `cell_value` gives."""

import random
import zipfile

import numpy as np
import openpyxl
import pytest
from openpyxl.utils import get_column_letter
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.formula import ArrayFormula

from xlcfs.errors import CellError
from xlcfs.functions import REGISTRY, cell_value

SECTION = "C150x5.47"
CALL = f'CFS_MA("{SECTION}",345,'
ERRORS = [CellError.DIV0, CellError.NA, CellError.NUM, CellError.VALUE, CellError.REF, CellError.NAME, CellError.NULL]


def moment(*rest):
    return cell_value("CFS_MA", [SECTION, 345.0, *rest])


def as_rows(value):
    return value if isinstance(value, list) else [[value]]


def as_cells(argument):
    if isinstance(argument, list | tuple | np.ndarray):
        return [list(row) if isinstance(row, list | tuple) else [row] for row in list(argument)]
    return argument


def put(sheet, top, rows):
    for r, row in enumerate(rows, top):
        for c, value in enumerate(row, 1):
            sheet.cell(r, c, f"={value.value}" if isinstance(value, CellError) else value)


def area(top, rows):
    return f"A{top}:{get_column_letter(len(rows[0]))}{top + len(rows) - 1}"


def assert_agree(libreoffice, path, calls):
    """Each argument goes in cells of its own on another sheet; a table gets an array formula."""
    book = openpyxl.Workbook()
    results, inputs = book.active, book.create_sheet("In")
    expected, input_row, result_row = [], 1, 1
    for name, arguments in calls:
        references = []
        for rows in map(as_rows, arguments):
            put(inputs, input_row, rows)
            references.append("In!" + (area(input_row, rows) if np.size(rows) > 1 else f"A{input_row}"))
            input_row += len(rows)
        formula, rows = f"={name}({','.join(references)})", as_rows(cell_value(name, arguments))
        results[f"A{result_row}"] = ArrayFormula(area(result_row, rows), formula) if np.size(rows) > 1 else formula
        expected += [(name, arguments, [None if cell == "" else cell for cell in row]) for row in rows]
        result_row += len(rows)
    book.save(path)
    for (name, arguments, wanted), row in zip(expected, libreoffice.values(path)["Sheet"], strict=True):
        assert row[: len(wanted)] == wanted, (name, arguments)


def column(libreoffice, path, cells):
    book = openpyxl.Workbook()
    put(book.active, 1, [[cell] for cell in cells])
    book.save(path)
    return [row[0] for row in libreoffice.values(path)["Sheet"]]


@pytest.fixture
def path(tmp_path):
    return tmp_path / "cálculo & más.xlsx"


def test_every_function_gives_its_example(libreoffice, path):
    assert_agree(libreoffice, path, [(name, [*map(as_cells, f.example)]) for name, f in REGISTRY.items()])


def test_blanks_booleans_and_errors_alone_and_in_ranges(libreoffice, path):
    cells = [3000.0, None, 0.0, True, False, "3 m", "ñ", *ERRORS]
    lengths = [*cells, [cells], [[cell] for cell in cells]]
    calls = [("CFS_MA", [SECTION, 345.0, Lb]) for Lb in lengths]
    calls += [("CFS_WHY", ["CFS_MA", SECTION, 345.0, Lb, None, "lang=es"]) for Lb in cells if not isinstance(Lb, float)]
    assert_agree(libreoffice, path, calls)


def test_random_calls(libreoffice, path):
    rng = random.Random(3)
    sections = [SECTION, "Z200x70x25x2.15 R3 A45", "C300x70x25x0.3 R1", "nothing", None]
    lengths = [0.0, 1500.0, 4000.0, -1.0, None, True, CellError.DIV0]
    options = [None, "method=ASD", [["method", "ASD"], [None, None], ["lang", "es"]], "what=1"]

    def some(values, rows, columns):
        return rng.choice([rng.choice(values), [rng.choices(values, k=columns) for _ in range(rows)]])

    calls = [
        ("CFS_MA", [some(sections, 3, 1), "A36", some(lengths, 1, 4), rng.choice([None, 1.0, 1.3, True]), choice])
        for choice in rng.choices(options, k=60)
    ]
    assert_agree(libreoffice, path, calls)


def test_arguments_written_in_the_formula(libreoffice, path):
    expected = {
        f"={CALL}3000)": moment(3000.0),
        f'={CALL}3000,,"method=ASD")': moment(3000.0, None, "method=ASD"),
        f"={CALL}3000,,)": moment(3000.0),
        f"=SUM({CALL}{{2000,3000}}))": moment(2000.0) + moment(3000.0),
        f'={CALL}"")': CellError.VALUE,
        f"={CALL}1/0)": CellError.DIV0,
        f'={CALL}3000,1,"",7)': CellError.VALUE,
        f'=CFS_MA("{SECTION}",345)': CellError.VALUE,
        "=CFS_MA()": CellError.VALUE,
        '=CFS_MA("nothing",345,0)': CellError.NA,
        '=CFS_MA("C300x70x25x0.3 R1",345,0)': CellError.NUM,
        '=IFERROR(CFS_MA("nothing",345,0),"caught")': "caught",
        '=MIN(1,CFS_MA("nothing",345,0))': CellError.NA,
    }
    assert dict(zip(expected, column(libreoffice, path, expected), strict=True)) == expected


def test_what_calc_hides_from_a_function_is_as_documented(libreoffice, path):
    formulas = [f"={CALL}3000,2>1)", f'=CFS_WHY("CFS_MA","{SECTION}",345,1/0)']
    assert column(libreoffice, path, formulas) == [moment(3000.0, 1.0), CellError.DIV0]


@pytest.mark.parametrize("order", [1, -1])
def test_a_skipped_argument_is_told_from_a_typed_zero_beside_it(libreoffice, path, order):
    def explained(name, *rest):
        return cell_value(name, ["CFS_MA", SECTION, 345.0, *rest])

    expected = {
        f"={CALL}0,1)": moment(0.0),
        f"={CALL},1)": CellError.VALUE,
        f"={CALL}1-1,1)": moment(0.0),
        f"={CALL})": CellError.VALUE,
        f"={CALL}0,,)": moment(0.0),
        f"={CALL}3000,TRUE)": CellError.VALUE,
        f"={CALL}3000,1)": moment(3000.0),
        f"={CALL}FALSE,1)": CellError.VALUE,
        f'=IFERROR(2*MIN({CALL} ,1),5),"caught;;")': "caught;;",
        "=CFS_MA(A1,A2,,1)": CellError.VALUE,
        "=CFS_MA(A1,A2,0,1)": moment(0.0),
        '=CFS_WHY("CFS_MA",A1,A2,,1)': explained("CFS_WHY", None, 1.0),
        '=CFS_WHY("CFS_MA",A1,A2,0,1)': explained("CFS_WHY", 0.0, 1.0) or None,
        '=CFS_STEPS("CFS_MA",A1,A2,,1)': CellError.VALUE,
        '=CFS_CAUTIONS("CFS_MA",A1,A2,,1)': CellError.VALUE,
        "=CFS_PA(A1,A2,1000,,1000)": CellError.VALUE,
    }
    formulas = [*expected][::order]
    assert dict(zip(formulas, column(libreoffice, path, [SECTION, 345, *formulas])[2:], strict=True)) == expected


def test_a_skipped_argument_is_refused_in_a_cell_that_reads_a_like_call(libreoffice, path):
    cells = [f"={CALL}0,1)", f"={CALL},1)/A1", f"=A4/{CALL},1)", f"={CALL}0,1)", f"={CALL}0,1.1)"]
    _, first, second, _, unlike = column(libreoffice, path, cells)
    assert (first, second, unlike) == (CellError.VALUE, CellError.VALUE, moment(0.0, 1.1))


@pytest.mark.parametrize("iterate", [False, True])
def test_a_skipped_argument_in_an_array_formula(libreoffice, path, iterate):
    book = openpyxl.Workbook()
    book.calculation.iterate = iterate
    book.active.append([ArrayFormula("A1:B1", f"={CALL},{{1,1.2}})"), None, f"={CALL}0,1.1,)"])
    book.save(path)
    assert libreoffice.values(path)["Sheet"] == [[CellError.VALUE, CellError.VALUE, moment(0.0, 1.1)]]


def test_a_long_chain_of_cells_that_each_need_the_next(libreoffice, path):
    count, expected = 450, [1000.0]  # deeper than Calc recurses
    for _ in range(count):
        expected.append(moment(expected[-1]) / 3000)
    cells = [f"={CALL}A{row + 1})/3000" for row in range(1, count + 1)]
    assert column(libreoffice, path, [*cells, 1000]) == pytest.approx(expected[::-1], rel=1e-12)


def test_changed_inputs_and_the_saved_copy(libreoffice, path):
    book = openpyxl.Workbook()
    book.active.append([1000, f"={CALL}span)", ArrayFormula("C1:D1", f"={CALL}{{0,3000}})")])
    book.defined_names["span"] = DefinedName("span", attr_text="Sheet!$A$1")
    book.save(path)
    assert libreoffice.values(path, {"Sheet!A1": None})["Sheet"][0][1] is CellError.VALUE
    saved = libreoffice.calculate(path, {"span": 4000})
    sheet = openpyxl.load_workbook(saved).active
    assert (sheet["B1"].value, sheet["C1"].value.text) == (f"={CALL}span)", f"={CALL}{{0,3000}})")
    (values,) = openpyxl.load_workbook(saved, data_only=True).active.values
    assert values == pytest.approx((4000, moment(4000.0), moment(0.0), moment(3000.0)), rel=1e-12)
    with zipfile.ZipFile(saved) as package:
        assert not [name for name in package.namelist() if "vba" in name.lower()]
    assert libreoffice.pdf(path).read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("chained", [False, True])
def test_a_formula_filled_down_gives_each_row_its_own_answer(libreoffice, path, chained):
    """Rows are asked ahead of their turn, but no formula among them is read: it may need the cell that is calling."""
    draw, book, expected = random.Random(18), openpyxl.Workbook(), []
    for row in range(1, 301):
        Lb = draw.choice([None, True, 0.0, -5.0, "2 m", CellError.NA] if row % 37 == 0 else [draw.uniform(500, 6000)])
        section, Cb = draw.choice([SECTION, "Z200x6.41"]), draw.choice([1.0, 1.3])
        put(book.active, row, [[section, Lb, Cb]])
        if chained and row % 50 == 3:
            Lb = 3000.0 if isinstance(expected[-1], CellError) else expected[-1] / 5000
            book.active[f"B{row}"] = f"=IFERROR(D{row - 1}/5000,3000)"
        book.active[f"D{row}"] = f"=CFS_MA(A{row},345,B{row},C{row})"
        expected.append(cell_value("CFS_MA", [section, 345.0, Lb, Cb]))
    book.save(path)
    for row, wanted in zip(libreoffice.values(path)["Sheet"], expected, strict=True):
        assert row[3] == (wanted if isinstance(wanted, CellError) else pytest.approx(wanted, rel=1e-13))


def test_a_skipped_argument_is_refused_straight_after_another_edit(libreoffice, path):
    book = openpyxl.Workbook()
    put(book.active, 1, [[f"={CALL}0,1)", f"={CALL}3000,1)"]] * 300)
    book.save(path)
    typed, skipped = (f'=CFS_MA("{SECTION}";250;{Lb};1)' for Lb in ("0", ""))
    shown = libreoffice.enter_formulas(path, {"Sheet!D1": typed, "Sheet!D2": skipped})
    assert shown[0][0].isdigit() and shown[1] == "#VALUE!"
