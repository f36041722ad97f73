"""A copied check sheet is the one that would have been laid out and computed for its member alone."""

import io
import random

import pytest
from openpyxl import Workbook, load_workbook

from xlcfs.books.formulas import calculated
from xlcfs.books.schedule import Request, check_to_file
from xlcfs.books.schedule.sheets import _inputs, add_member_sheet
from xlcfs.errors import XlcfsError
from xlcfs.hosts.recalc import defined_names, evaluator
from xlcfs.hosts.recalc.compiling import Compiler

HEADINGS = "mark,section,steel,Lb (m),KL (m),Pu (kN),Mu (kN-m),My (kN-m),Vu (kN),Ru (kN),N (mm),case,options"


def contents(data, title):
    formulas, values = (load_workbook(io.BytesIO(data), data_only=only)[title] for only in (False, True))
    found = {}
    for cell in (cell for row in formulas.iter_rows() for cell in row if cell.value is not None):
        look = cell.number_format, cell.font.b, cell.fill.fgColor.rgb, cell.quotePrefix
        found[cell.coordinate] = getattr(cell.value, "text", cell.value), values[cell.coordinate].value, look
    rules = {str(each.sqref): [rule.dxf for rule in each.rules] for each in formulas.conditional_formatting}
    names = {name: cells for name, cells in defined_names(data).items() if name.startswith(f"{title}!")}
    found["charts"] = [[series.yVal.numRef.f for series in chart.series] for chart in formulas._charts]
    return found | names | rules | {"page": (formulas.oddFooter.left.text, formulas.print_title_rows)}


def refuse(*_):
    raise NotImplementedError


@pytest.mark.filterwarnings("ignore:Print area cannot be set")
@pytest.mark.parametrize(
    ("sections", "lang", "bearing", "engine"),
    [
        (("C248x87x14x2.5 R3", "C232x57x23x2 R3"), "es", "3,80,EOF", False),
        (("W8x10", "W12x26"), "en", "0,,", False),
        (("W8x10", "W12x26"), "es", "0,,", True),
    ],
)
def test_a_copy_is_the_sheet_made_afresh(tmp_path, monkeypatch, sections, lang, bearing, engine):
    monkeypatch.setattr(*((Compiler, "compiled") if engine else (evaluator, "Engine")), refuse)
    draw, rows = random.Random(lang + sections[0]), [HEADINGS]
    for mark, section, options in zip(("V1", "2 <A&B>"), sections, ("support=fastened", ""), strict=True):
        numbers = ",".join(f"{draw.uniform(0.5, 4):.2f}" for _ in range(6))
        rows.append(f"{mark},{section},A572-50,{numbers},{bearing},{options if section[0] == 'C' else ''}")
    (source := tmp_path / "in.csv").write_text("\n".join(rows))
    checked = check_to_file(Request(source, ({"lang": lang},)), tmp_path / "out.xlsx", True, lambda done, total: None)
    assert not checked.checks.faults
    book, values = Workbook(), _inputs(checked.members, 1, checked.settings) | {"mark": mark}
    add_member_sheet(book, checked.members.prefixes[1], mark, values, lang)
    copy, fresh = contents((tmp_path / "out.xlsx").read_bytes(), mark), contents(calculated(book), mark)
    assert len(fresh) > 1000
    for key in copy | fresh:
        assert copy.get(key) == fresh.get(key), key


@pytest.mark.parametrize(("sheets", "reason"), [(True, "at most 200"), (False, "do not fit")])
def test_too_many_members_are_refused_before_any_is_checked(tmp_path, monkeypatch, sheets, reason):
    monkeypatch.setattr("xlcfs.books.schedule.check_members", refuse)
    monkeypatch.setattr("xlcfs.books.schedule.LAST_ROW", 201)
    (source := tmp_path / "in.csv").write_text("section,steel,Lb (m),Mu (kN-m)\n" + "W8x10,A36,1,1\n" * 201)
    with pytest.raises(XlcfsError, match=reason):
        check_to_file(Request(source), tmp_path / "out.xlsx", sheets, lambda done, total: None)
