"""What is saved reads back as it does when openpyxl writes all of it."""

import datetime
import io
import random

import openpyxl
from openpyxl.worksheet.formula import ArrayFormula

from xlcfs.books import style
from xlcfs.books.formulas import Formula, uncalculated

VALUES = [None, 0, 1.5e-20, 1 / 3, 10**20, "a<b&ñ", "=text", "#N/A", "two\nlines", Formula('A1<"&"')]
UNUSUAL = [True, "", " padded ", "a\rb", datetime.date(2020, 1, 2), float("nan")]


def contents(data):
    found = []
    for sheet in openpyxl.load_workbook(io.BytesIO(data)):
        for cell in (cell for row in sheet.iter_rows() for cell in row):
            value, link = getattr(cell.value, "text", cell.value), cell.hyperlink and cell.hyperlink.location
            look = getattr(cell, "quotePrefix", None), cell.font.b, sheet.row_dimensions[cell.row].height
            found.append((cell.coordinate, value, cell.data_type, link, look))
    return found, [sheet.calculate_dimension() for sheet in openpyxl.load_workbook(io.BytesIO(data), read_only=True)]


def test_random_sheets():
    draw, book = random.Random(18), openpyxl.Workbook()
    for sheet in (book.active, book.create_sheet("Second")):
        for row in draw.sample(range(2, 90), 60):
            for column in draw.sample(range(1, 30), 4):
                value = draw.choice(VALUES * 6 + UNUSUAL)
                style.write(sheet, row, column, value, draw.choice([style.LABEL, style.NOTE]))
            sheet.cell(row, 31, draw.choice([None, 2.0]))
            sheet.row_dimensions[row].height = draw.choice([None, 20])
        sheet["A5"] = ArrayFormula("A5:A5", "=1+1")
        sheet["B7"].hyperlink = openpyxl.worksheet.hyperlink.Hyperlink("B7", location="Second!A1")
    book.create_sheet("Empty")
    ours = uncalculated(book)
    book.save(theirs := io.BytesIO())
    assert contents(ours) == contents(theirs.getvalue())
    assert uncalculated(book) == ours
