"""The handbook as one workbook."""

import re
from dataclasses import replace
from pathlib import Path

from openpyxl.workbook import Workbook

from xlcfs._version import __version__
from xlcfs.books.formulas import calculated, check_suffix, uncalculated
from xlcfs.books.tables import assumptions, cover, curves, load_span_sheets, load_span_words, paper, sheets
from xlcfs.books.tables.model import CapacityTable, Curves, Progress, part_of, unwatched
from xlcfs.books.tables.page import SECTIONS
from xlcfs.books.tables.request import Request
from xlcfs.books.tables.selection import chosen, load_spans
from xlcfs.files import replacing
from xlcfs.text import Text

_ASSUMPTIONS = Text("The basis of these tables", "Las bases de estas tablas")
_LONGEST_TAB = 31
_LOAD_SPAN_WORK = 20  # in other tables
_WITH_SAVING = 1.25  # the whole time, over that of building
_PLAIN_STEEL = re.compile(r"[\w .-]{1,9}")


def _tab(name: Text, request: Request) -> Text:
    """With the steel, or with its number if any steel's name would not do for a tab."""
    plain = all(map(_PLAIN_STEEL.fullmatch, request.steels))
    ending = f" {request.steel}" if plain else f" ({request.steel_number})"
    room = _LONGEST_TAB - len(ending)

    def fitted(text: str) -> str:
        first, comma, rest = text.partition(",")
        return text if len(text) <= room else f"{first[: room - len(comma + rest) - 1]}.{comma}{rest}"

    return Text(*(fitted(text) + ending for text in name))


def _planned(request: Request) -> list[tuple[Request, CapacityTable]]:
    plan = [(request, table) for _, table in chosen(request) if table.any_steel]
    for each in request.by_steel():
        tables = [table for _, table in chosen(each) if not table.any_steel]
        plan += [(each, replace(table, name=_tab(table.name, each)) if each.steels else table) for table in tables]
    return plan


def _load_span_tabs(request: Request) -> dict[str, Text]:
    """By steel."""
    name, steels = load_span_words.NAME, request.by_steel() if load_spans(request).written else []
    return {each.steel: _tab(name, each) if each.steels else name for each in steels}


def build(request: Request, progress: Progress = unwatched) -> Workbook:
    tabs = _load_span_tabs(request)
    if tabs:
        load_span_sheets.refuse_too_long(request)
    plan = _planned(request)
    compared = not (request.own_names or request.limits or request.hot_rolled or request.prequalifies)
    contents = [(assumptions.NAME, _ASSUMPTIONS)]
    contents += [(SECTIONS, sheets.SECTIONS_TITLE)] if request.own_names else []
    for each, table in plan:
        steel = Text(*[f"({each.steel})" if each.steels and not (table.any_steel or each.live) else ""] * 2)
        contents.append((table.name, table.title.then(steel)))
    contents += [(load_span_words.BASIS_NAME, load_span_words.BASIS_TITLE)] if tabs else []
    for name, tab in tabs.items():
        contents.append((tab, load_span_words.TITLE.then(Text(*[f"({name})" if request.steels else ""] * 2))))
    work = _WITH_SAVING * (len(plan) + _LOAD_SPAN_WORK * len(tabs))
    book = Workbook()
    book.remove(book.worksheets[0])
    sheets.add_assumptions(book, request)
    if request.own_names:
        sheets.add_sections(book, request)
    for done, (each, table) in enumerate(plan, 1):
        if isinstance(table, Curves):
            curves.add_curves(book, each, table)
        else:
            sheets.add_table(book, each, table)
        part_of(progress, 0, len(plan) / work)(done, len(plan))
    if tabs:
        load_span_sheets.add_load_spans(book, request, tabs, part_of(progress, len(plan) / work, 1 / _WITH_SAVING))
    if compared:
        sheets.add_comparison(book, request)
    cover.add_cover(book, request, contents + ([(paper.NAME, paper.TITLE)] if compared else []))
    book.properties.title = str(book.worksheets[0]["A1"].value)
    book.properties.creator = f"xlcfs {__version__}"
    book.properties.language = request.lang
    return book


def save(request: Request, path: Path, progress: Progress = unwatched) -> None:
    with replacing(path) as temporary:
        check_suffix(path)
        temporary.write_bytes((calculated if request.live else uncalculated)(build(request, progress)))
