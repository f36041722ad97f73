"""A live schedule of members, one a row, which `xlcfs check` also reads."""

from typing import Any

from openpyxl.workbook import Workbook

from xlcfs.books import style
from xlcfs.books.formulas import Formula
from xlcfs.books.sheets import UNITS, Input, call, cautions, checks, inputs, printing
from xlcfs.books.sheets import units as sheet_units
from xlcfs.books.sheets.canvas import Canvas, area
from xlcfs.books.sheets.unheeded import caution_unheeded
from xlcfs.books.templates import cold_formed as cfs
from xlcfs.text import Text
from xlcfs.units import Dimension

ROWS = 40
_NUMBERS = (
    cfs.LB,
    cfs.KLX,
    cfs.KLY,
    cfs.KLT,
    cfs.P._replace(symbol="Pu"),
    cfs.MX,
    cfs.MY,
    cfs.V._replace(symbol="Vu"),
    cfs.CB,
)
_NAMES = (Text("mark", "Marca"), Text("section", "Perfil"), Text("steel", "Acero"))
_RESULTS = (checks.RATIO, checks.CLAUSE, checks.VERDICT, Text("Reason", "Motivo"), cautions.HEADING)
_RATIO = len(_NAMES) + len(_NUMBERS) + 1  # its column
_CHECK = call("CFS_RATIO", "@section", "@steel", "@P", "@Mx", "@My", "@V", "@Lb", "@KLx", "@KLy", "@KLt", "@Cb")
_EXAMPLES = (
    ("B1", "C150x5.47", "A572-50", 2, 0, 0, 0, 0, 6, 0, 10, 1),
    ("B2", "Z200x6.41", "A572-50", 1.5, 0, 0, 0, 0, 9, 0, 12, 1.14),
    ("C1", "C150x5.47", "A572-50", 2, 3, 2, 2, 35, 2.5, 0.2, 3, 1),
)
_HINT = Text("Fill in every cell of a row, with 0 for no action.", "Llene toda la fila, con 0 si no hay acción.")
_NOTE = Text(
    "A length of 0 is continuous bracing. Pu is positive in compression. Cmx = Cmy = 1. Web crippling is not checked.",
    "Una longitud 0 es arriostramiento continuo. Pu es positiva en compresión. "
    "Cmx = Cmy = 1. No se verifica el arrugamiento del alma.",
)
_CAUTION_LETTERS = 260  # that are sure to fit in a row
_CUT_SHORT = Text("… ► MORE: see them by xlcfs check.", "… ► HAY MÁS: véalas con xlcfs check.")
_CAUTIONED = Text("Members with cautions: ", "Miembros con advertencias: ")
_NO_MEMBERS = Text("No members.", "No hay miembros.")
_UNCHECKED = Text("A row cannot be checked: see its reason.", "Una fila no se puede verificar: vea su motivo.")


def _heading(canvas: Canvas, given: Input) -> str:
    name = given.symbol or given.name
    return name if given.dimension is Dimension.RATIO else Formula(f'"{name} ("&{canvas.unit(given.dimension)}&")"')


def _add_row(canvas: Canvas, example: list[Any]) -> None:
    for column, given in enumerate((None, cfs.SECTION, cfs.STEEL, *_NUMBERS), 1):
        look = inputs.ENTRY._replace(alignment=style.NUMBER.alignment) if given in _NUMBERS else inputs.ENTRY
        cell = canvas.put(column, example[column - 1] if example else None, look)
        if given:
            canvas.cells[given.name] = cell
    numbers = area(canvas.row, len(_NAMES) + 1, 1, len(_NUMBERS))

    def if_used(expression: str) -> Formula:
        return Formula(f'IF(COUNTA({area(canvas.row, 1, 1, _RATIO - 1)})=0,"",{expression})')

    complete = f"COUNT({numbers})={len(_NUMBERS)}"
    ratio = if_used(checks.guarded(f"IF({complete},{_CHECK.formula()},NA())"))
    cell = canvas.put(_RATIO, ratio, style.NUMBER, shown_as="0.000")
    canvas.put(_RATIO + 1, Formula(f'IF(ISNUMBER({cell}),{_CHECK.formula("CFS_CLAUSE")},"")'), style.CENTRED)
    canvas.put(_RATIO + 2, if_used(checks.verdict_of(canvas, cell)), style.CENTRED)
    reason: str = _CHECK.formula("CFS_WHY")
    for given in reversed(_NUMBERS):
        missing = Text("{name} must be a number.", "{name} debe ser un número.").fill(name=given.symbol or given.name)
        reason = f"IF(ISNUMBER(@{given.name}),{reason},{canvas.quoted(missing)})"
    canvas.put(_RATIO + 3, if_used(f'IF(@fault="",{reason},@fault)'), style.PROSE._replace(font=style.NOTE.font))
    said = '&" "&'.join([*(cautions.said_if(canvas, one) for one in cfs.LENGTHS), cautions.of_call(canvas, _CHECK)])
    whole = canvas.hide(f'IF(ISNUMBER({cell}),TRIM({said}),"")')
    cut = f"LEFT({whole},{_CAUTION_LETTERS - 40})&{canvas.quoted(_CUT_SHORT)}"
    shown = Formula(f"IF(LEN({whole})>{_CAUTION_LETTERS},{cut},{whole})")
    canvas.put(_RATIO + 4, shown, style.PROSE._replace(font=style.NOTE.font))
    canvas.advance(41)


def _add_summary(canvas: Canvas, row: int, top: int) -> None:
    """Beside the title, clear of the table."""
    ratios, verdicts = area(top, _RATIO, ROWS), area(top, _RATIO + 2, ROWS)
    canvas.row = row
    ratio = Formula(f"IF(COUNT({ratios})=0,NA(),MAX({ratios}))")
    canvas.name("ratio", canvas.put(_RATIO, ratio, style.NUMBER._replace(font=style.LABEL.font), shown_as="0.000"))
    canvas.put(_RATIO - 2, Text("Largest ratio", "Mayor relación"), style.LABEL, 2)
    worst = f'IF(ISNUMBER(@ratio),INDEX({area(top, 1, ROWS)},MATCH(@ratio,{ratios},0))&"","")'
    canvas.name("governing", canvas.put(_RATIO + 1, Formula(worst), style.CENTRED))
    verdict = canvas.put(
        _RATIO + 2, Formula(checks.verdict_of(canvas, "@ratio")), style.CENTRED._replace(font=style.LABEL.font)
    )
    canvas.name("verdict", verdict)
    empty = f"IF(COUNTA({area(top, 1, ROWS, _RATIO - 1)})=0,{canvas.quoted(_NO_MEMBERS)},{canvas.quoted(_UNCHECKED)})"
    reason = Formula(f'IF(ISNUMBER(@ratio),"",IF(@fault="",{empty},@fault))')
    canvas.name("reason", canvas.put(_RATIO + 3, reason, style.WARNING))
    counted = f"SUMPRODUCT(--(LEN({area(top, _RATIO + 4, ROWS)})>0))"
    rows = f'IF({counted}=0,"",{canvas.quoted(_CAUTIONED)}&{counted}&".")'
    canvas.row = row + 5
    own = Formula("TRIM({})".format('&" "&'.join([*canvas.cautions, rows])))
    canvas.name("cautions", canvas.put(_RATIO - 2, own, style.PARAGRAPHS._replace(font=style.WARNING.font)))
    style.merge(canvas.sheet, canvas.row, _RATIO - 2, canvas.row + 3, _RATIO + 4)
    style.colour_verdicts(canvas.sheet, f"{verdict} {verdicts}".replace("$", ""), checks.OK)


def build(lang: str, units: str | None = None) -> Workbook:
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = Text("Members", "Miembros")(lang)
    system = units or str(UNITS.example)
    canvas = Canvas(sheet, lang, {"units": system}, False, [9, 24, 11, *[8.5] * len(_NUMBERS), 9, 9, 12, 30, 60])
    inputs.add_title(canvas, Text("Member schedule", "Cuadro de miembros"), cfs.STANDARD)
    summary = canvas.row
    inputs.add_title_block(canvas)
    printing.add_notice(canvas)
    inputs.add_settings(canvas, cfs.SETTINGS)
    canvas.cells["fault"] = canvas.first_text(canvas.faults)
    stated = [cautions.said_if(canvas, one) for one in (*cfs.BASIS, cfs.NO_HOLES)]
    caution_unheeded(canvas, (), cfs.SETTINGS, [_CHECK])
    canvas.line(Formula("TRIM({})".format('&" "&'.join([*stated, canvas.quoted(cfs.SCOPE)]))), style.NOTE)
    canvas.line(_NOTE, style.NOTE)
    canvas.advance(6)
    headings: tuple[Text | str, ...] = (*_NAMES, *(_heading(canvas, given) for given in _NUMBERS), *_RESULTS)
    canvas.headings(*((heading, 1) for heading in headings), height=26)
    top = canvas.row
    for column, given in enumerate(_NUMBERS, len(_NAMES) + 1):
        sheet_units.flag_of(canvas, given, area(top, column, ROWS))
    sheet_units.caution_flags(canvas)
    dimensions = [*[Dimension.TEXT] * len(_NAMES), *(given.dimension for given in _NUMBERS)]
    for example in (*_EXAMPLES, *[()] * (ROWS - len(_EXAMPLES))):
        _add_row(canvas, [sheet_units.converted(*pair, system) for pair in zip(example, dimensions, strict=False)])
    for column, given in ((2, cfs.SECTION), (3, cfs.STEEL)):
        inputs.offer_choices(canvas, area(top, column, ROWS), given)
    _add_summary(canvas, summary, top)
    style.set_up_page(sheet, sheet.title, lang, True, 0)
    sheet.print_title_rows = f"{top - 1}:{top - 1}"
    canvas.row, last_row = top + ROWS, str(top)
    for row in range(top, top + ROWS):
        last_row = canvas.hide(f"IF(COUNTA({area(row, 1, 1, _RATIO - 1)})=0,{last_row},{row})")
    printing.set_print_area(canvas, last_row)
    printing.prompt(canvas, area(top, 1, ROWS), _HINT)
    canvas.finish()
    return book
