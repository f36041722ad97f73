"""Rewrites a stored formula for the engine, and finds the cells that it reads.

Names and table references become plain references, so the engine needs to know nothing but cells.
"""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple, TypeAlias

import formualizer

from xlcfs.functions import REGISTRY
from xlcfs.hosts.recalc.addresses import LAST_COLUMN, LAST_ROW, Area, Place, read_area, split_sheet
from xlcfs.hosts.recalc.builtins import (
    BUILTINS,
    EACH,
    ELEMENTWISE,
    ERROR,
    NO_ARRAY_AT,
    ONE_VALUE,
    PASS_ERRORS,
    RANGED,
    SKIPPED,
    UNLESS_ERROR,
)
from xlcfs.hosts.recalc.engine import is_known
from xlcfs.hosts.recalc.library import OVER_RANGES, VERIFIED
from xlcfs.hosts.recalc.operators import UNREADABLE, Uncomputable, with_conversions
from xlcfs.hosts.recalc.references import SLOT, Located, Reference, Slot
from xlcfs.hosts.recalc.tables import table_area
from xlcfs.hosts.recalc.workbook import ERRORS, Formula, Value, Workbook
from xlcfs.text import Text, quoted

_UNKNOWN_FUNCTION = Text("The function {name} is not known.", "No se conoce la función {name}.")
_UNKNOWN_NAME = Text("The name {name} is not defined.", "El nombre {name} no está definido.")
_UNKNOWN_SHEET = Text("There is no sheet {name}.", "No existe la hoja {name}.")
_LINK = Text("{name} is a link to another workbook.", "{name} es un vínculo a otro libro.")
_UNSUPPORTED = Text("{name} can be computed only in a spreadsheet.", "{name} solo se calcula en una hoja de cálculo.")
_DATA_TABLE = Text("A what-if data table", "Una tabla de datos de hipótesis")
_CIRCULAR_NAME = Text("The name {name} refers to itself.", "El nombre {name} se refiere a sí mismo.")

_CALLS = re.compile(
    r""""(?:[^"]|"")*"|(?P<book>'(?:[^']|'')*'!|(?<![\w.])[\w.]++!|\[[^\]]*\]!)?"""
    r"""(?<![\w.])(?:_xl(?:udf|l)\.)?(?P<name>[\w.]++)\(|'(?:[^']|'')*'"""
)
_NEWER = re.compile(r"^(?:_XLFN\.|_XLWS\.)+")
# What these read is not known until they run, or is not in the cells' values.
_NEEDS_A_SPREADSHEET = frozenset({"INDIRECT", "OFFSET", "CELL", "INFO", "FORMULATEXT", "ISFORMULA", "SHEET", "SHEETS"})
_OF_UNIONS = frozenset({"SUM", "SUMSQ", "PRODUCT", "MAX", "MIN", "AVERAGE", "MEDIAN", "COUNT", "COUNTA", "SUBTOTAL"})
_GIVES_CELLS = re.compile(rf'INDEX\(|{RANGED}\("XLOOKUP"')
_CONSTANT = re.compile(r'(?P<number>[0-9]{1,15}(?:\.[0-9]+)?)|"(?P<text>[^"]*)"|')
_SLOT = re.compile("([0-9]+)([cr])")
_CHOOSERS = ("IF", "CHOOSE")
_MOST_TOKENS = 50_000  # with names expanded


class Token(NamedTuple):
    text: str
    kind: str
    detail: str


Cells: TypeAlias = Reference | Slot
Term: TypeAlias = str | Cells


class Translation(NamedTuple):
    text: str
    reads: list[Cells]
    unverified: set[str]
    ours: list[str]  # the functions of ours that it calls
    plain: list[Value | Cells] | None  # the arguments, if it is one such call on constants and single cells


def our_calls(text: str) -> list[re.Match[str]]:
    """Each call to one of our functions, with its `name` and the add-in's `book` before it, if any."""
    return [call for call in _CALLS.finditer(text) if (call["name"] or "").upper() in REGISTRY]


_token = lru_cache(maxsize=8192)(Token)  # formulas share their tokens, so that many can be kept


@lru_cache(maxsize=8192)  # more than a check sheet has
def tokens(text: str) -> tuple[Token, ...]:
    for call in reversed(our_calls(text)):
        text = f"{text[: call.start()]}{call['name']}({text[call.end() :]}"
    try:
        found = formualizer.tokenize("=" + text.strip().removeprefix("="))
    except Exception:  # the engine's errors share no other base
        raise Uncomputable(UNREADABLE) from None
    return tuple(_token(token.value, str(token.token_type), str(token.subtype)) for token in found if token)


def translate(book: Workbook, formula: Formula, spills: Mapping[Formula, Area], shape: str = "") -> Translation:
    """Raises Uncomputable, with the reason. A `shape` stands for the formula's text, and may raise Located."""
    if formula.kind == "dataTable":
        raise Uncomputable(_UNSUPPORTED.fill(name=_DATA_TABLE))
    translator = _Translator(book, formula, spills, bool(shape))
    try:
        text = translator.shown(translator.whole(shape or formula.text, formula.shift, formula.kind == "normal"))
    except RecursionError:
        raise Uncomputable(UNREADABLE) from None
    if translator.slots != shape.count(SLOT):  # what looked like a reference was none
        raise Located
    call, arguments = translator.last_call
    plain = _plain(arguments) if text == call else None
    return Translation(text, [*dict.fromkeys(translator.reads)], translator.unverified, translator.ours, plain)


def _plain(arguments: list[Term]) -> list[Value | Cells] | None:
    values: list[Value | Cells] = []
    for each in arguments:
        if isinstance(each, Cells):
            if not each.single:
                return None
            values.append(each)
        elif match := _CONSTANT.fullmatch(each):
            values.append(float(each) if match["number"] else match["text"])
        else:
            return None
    return values


def reads_of(book: Workbook, formula: Formula, skip_ours: bool = False) -> list[Reference] | None:
    """The cells that a formula which cannot be translated names. None if it may read others.

    `skip_ours` leaves out those given straight to one of our functions.
    """
    translator = _Translator(book, formula, {})
    calls = [""]
    try:
        for token in tokens(formula.text):
            if token.kind == "Func":
                calls = [*calls, token.text[:-1].upper()] if token.detail == "Open" else calls[:-1] or [""]
            if skip_ours and (calls[-1] in REGISTRY or token.detail != "Range"):
                continue
            if token.text in (":", "#") or (token.kind == "Func" and token.detail == "Open"):
                name = _NEWER.sub("", token.text[:-1].upper())
                if not name or ":" in name or name in _NEEDS_A_SPREADSHEET or not is_known(name):
                    return None
            elif token.detail == "Range" and not re.match(r"'?\[[1-9]", token.text):  # a link reads no cell here
                translator.shown(translator.whole(token.text, formula.shift, single=False))
    except (Uncomputable, RecursionError):
        return None
    return [each for each in translator.reads if isinstance(each, Reference)] if formula.kind != "dataTable" else None


class _Translator:
    """`single` marks where a formula that is not an array takes one cell of a range: that in its own row or column."""

    def __init__(self, book: Workbook, formula: Formula, spills: Mapping[Formula, Area], shared: bool = False) -> None:
        self.book, self.formula, self.spills, self._shared = book, formula, spills, shared
        self.slots = 0  # how many of the shape's it has read as references
        self.reads: list[Cells] = []
        self.unverified: set[str] = set()
        self.ours: list[str] = []
        self.last_call: tuple[str, list[Term]] = ("", [])  # of ours, with its arguments
        self._unions: dict[str, list[Term]] = {}
        self._products = 0  # calls to SUMPRODUCT that are open
        self._open_names: list[object] = []
        self._budget = _MOST_TOKENS

    @property
    def _place(self) -> Place:
        if self._shared:
            raise Located
        return self.formula.place

    def shown(self, term: Term) -> str:
        if isinstance(term, Cells):
            self.reads.append(term)
        return f'{ERROR}("{term}")' if term in ERRORS else str(term)

    def whole(self, text: str, shift: Place, single: bool) -> Term:
        stream = tokens(text)
        self._budget -= len(stream)
        if self._budget < 0:
            raise Uncomputable(UNREADABLE)
        term, end = self._expression(iter(stream), shift, single)
        if end or not term:
            raise Uncomputable(UNREADABLE)
        return term

    def _expression(self, stream: Iterator[Token], shift: Place, single: bool) -> tuple[Term, Token | None]:
        """Up to a separator or a closing bracket, which is returned too."""
        terms: list[Term] = []
        end = None
        for token in stream:
            if token.kind == "Sep" or token.detail == "Close":
                end = token
                break
            if token.kind == "Func":
                terms.append(self._call(token.text[:-1], stream, shift, single))
            elif token.kind == "Paren":
                inner = self._arguments(stream, shift, single)
                alone = len(inner) == 1 and isinstance(inner[0], Cells)
                terms.append(inner[0] if alone else f"({','.join(map(self.shown, inner))})")
            elif token.kind == "Array":
                terms.append(_array_constant(stream))
            elif token.detail == "Range":
                terms.append(self._operand(token.text, shift, single))
            elif token.detail == "Error":
                terms.append(split_sheet(token.text)[1])
            elif token.text == "#" and terms:
                terms.append(self._spill(terms.pop()))
            elif token.kind != "Whitespace":
                terms.append(token.text)
        terms = self._with_ranges_joined(terms)
        if set(terms[1::2]) == {","}:
            union = ",".join(map(self.shown, terms[::2]))
            self._unions[f"({union})"] = terms[::2]
            return union, end
        if single:
            terms = [self._intersection(term) for term in terms]
        if len(terms) == 1:
            return terms[0], end
        return with_conversions([self.shown(term) for term in terms]), end

    def _with_ranges_joined(self, terms: list[Term]) -> list[Term]:
        """The operators `:` and space, between references."""
        joined: list[Term] = []
        for term in terms:
            if len(joined) < 2 or joined[-1] not in (":", " "):
                joined.append(term)
                continue
            operator, first = joined.pop(), joined.pop()
            if not (isinstance(first, Cells) and isinstance(term, Cells) and first.sheet is term.sheet):
                name = Text("A range with a computed end", "Un rango con un extremo calculado")
                raise Uncomputable(_UNSUPPORTED.fill(name=name))
            low, high = (min, max) if operator == ":" else (max, min)
            area = Area(*map(low, first.area[:2], term.area[:2]), *map(high, first.area[2:], term.area[2:]))
            joined.append(Reference(term.sheet, area) if area.height > 0 and area.width > 0 else "#NULL!")
        return joined

    def _arguments(self, stream: Iterator[Token], shift: Place, single: bool, first_only: bool = False) -> list[Term]:
        arguments: list[Term] = []
        while True:
            term, end = self._expression(stream, shift, single and not (first_only and arguments))
            arguments.append(term)
            if end is None or end.text == ";":
                raise Uncomputable(UNREADABLE)
            if end.detail == "Close":
                return [] if arguments == [""] else arguments

    def _call(self, written: str, stream: Iterator[Token], shift: Place, single: bool) -> Term:
        name = _NEWER.sub("", written.upper())
        if "!" in name and ":" not in name.rpartition("!")[2]:
            raise Uncomputable(_LINK.fill(name=quoted(written)))
        if name in _NEEDS_A_SPREADSHEET or ":" in name:
            raise Uncomputable(_UNSUPPORTED.fill(name=name))
        self._products += name == "SUMPRODUCT"
        arguments = self._arguments(
            stream, shift, single and (name in ELEMENTWISE or name in _CHOOSERS), name in _CHOOSERS
        )
        self._products -= name == "SUMPRODUCT"
        if len(arguments) == 1 and isinstance(only := arguments[0], Cells):
            # These read no value, so they may name their own cell.
            if name in ("ROWS", "COLUMNS"):
                return str(only.area.height if name == "ROWS" else only.area.width)
            if name in ("ROW", "COLUMN") and (single or only.single):
                return str(only.area.top if name == "ROW" else only.area.left)
            if name == "ANCHORARRAY":
                return self._spill(only)
            if name == "N" and not only.single:  # it reads the first cell alone
                arguments = [Reference(only.sheet, Area(*only.area[:2], *only.area[:2]))]
            if name == "SINGLE":
                return self._intersection(only)
        if name == "SINGLE" and len(arguments) == 1:
            return f"(@({arguments[0]}))"
        if not name.startswith("_XLPM.") and name not in OVER_RANGES and not is_known(name):
            raise Uncomputable(_UNKNOWN_FUNCTION.fill(name=name))
        if name not in VERIFIED and name not in REGISTRY and not name.startswith("_XLPM."):
            self.unverified.add(name)
        if name == "N" or (name in ELEMENTWISE and name not in BUILTINS):
            return f'{EACH}("{name}",{",".join(self.shown(argument) or "0" for argument in arguments)})'
        for index, argument in enumerate(arguments):
            if argument and index in NO_ARRAY_AT.get(name, ()) and not str(argument).isdecimal():
                argument = self._intersection(argument) if single else argument
                arguments[index] = f'{ONE_VALUE}("{name}",{self.shown(argument)})'
        if name in OVER_RANGES:
            return self._over_ranges(name, arguments)
        ours = name in REGISTRY or name in BUILTINS
        shown = [self.shown(each) or (f"{SKIPPED}()" if ours else "") for each in arguments]  # the engine would pass 0
        call = f"{name}({','.join(shown)})"
        if name in REGISTRY:
            self.ours.append(name)
            self.last_call = call, arguments
        if name == "DATE" and self.book.from_1904:
            return f"({call}-1462)"
        strict = [each for each in (shown[1:2] if name == "FILTER" else shown) if each]
        if ours or name in PASS_ERRORS or name.startswith("_XLPM.") or not strict:
            return call
        if len(call) > _MOST_TOKENS * 20:
            raise Uncomputable(UNREADABLE)
        return f"{UNLESS_ERROR}({call},{','.join(strict)})"

    def _over_ranges(self, name: str, arguments: list[Term]) -> str:
        if name in _OF_UNIONS:
            arguments = [part for each in arguments for part in self._unions.get(str(each), [each])]
        if name in ("SUMIF", "AVERAGEIF") and len(arguments) == 3:
            tested, _, summed = arguments
            if isinstance(tested, Cells) and isinstance(summed, Cells):  # only its first cell counts
                top, left = summed.area[:2]
                bottom, right = top + tested.area.height - 1, left + tested.area.width - 1
                arguments[2] = Reference(summed.sheet, Area(top, left, min(bottom, LAST_ROW), min(right, LAST_COLUMN)))
        kinds, given = "", []
        for argument in arguments:
            shown = self.shown(argument)
            if isinstance(argument, Cells):
                kinds, shown = kinds + "r", argument.address
            else:
                kinds += "a" if _GIVES_CELLS.match(shown) else "v"
            given.append(shown or (f"{SKIPPED}()" if "IF" in name or name in ("TEXTJOIN", "XLOOKUP") else "0"))
        return f'{RANGED}("{name}","{kinds}",{",".join(given)})'

    def _operand(self, text: str, shift: Place, single: bool) -> Term:
        if text.lower().startswith("_xlpm."):
            return text
        sheet_name, rest = split_sheet(text)
        sheet = self.formula.sheet
        if sheet_name is not None and sheet_name != "[0]":
            if "[" in sheet_name or (sheet_name.lower() not in self.book.sheets and ".xl" in sheet_name.lower()):
                raise Uncomputable(_LINK.fill(name=quoted(text)))
            if sheet_name.lower() not in self.book.sheets:
                raise Uncomputable(
                    (_UNSUPPORTED if ":" in sheet_name else _UNKNOWN_SHEET).fill(name=quoted(sheet_name))
                )
            sheet = self.book.sheets[sheet_name.lower()]
        if rest.upper() in ERRORS:
            return rest.upper()
        if self._shared and rest.startswith(SLOT) and not self._open_names:
            if not (slot := _SLOT.fullmatch(rest, len(SLOT))):
                raise Located
            self.slots += 1
            return Slot(sheet, int(slot[1]), slot[2] == "c")
        if area := read_area(rest, shift):
            if self._shared and (self._open_names or shift != (0, 0)) and read_area(rest, (1, 1)) != read_area(rest):
                raise Located  # it moves with the formula
            if self._products and area.height == LAST_ROW:  # its arrays must be cut to one height
                rows = [max(each.rows, default=1) for each in self.book.sheets.values()]
                area = area._replace(bottom=max(*rows, *(each.bottom for each in self.spills.values()), 2))
            return Reference(sheet, area)
        if defined := self.book.name(rest, None if sheet_name == "[0]" else sheet):
            if defined in self._open_names:
                raise Uncomputable(_CIRCULAR_NAME.fill(name=quoted(rest)))
            self._open_names.append(defined)
            row, column = self.formula.place
            term = self.whole(defined.text, (row - 1, column - 1), single=False)  # a name is stored as seen from A1
            self._open_names.pop()
            return term if isinstance(term, Cells) else f"({term})"
        if table := self.book.tables.get(rest.partition("[")[0].lower()):
            area = table_area(table, rest, self._place[0])
            if area is None:
                raise Uncomputable(_UNKNOWN_NAME.fill(name=quoted(text)))
            return Reference(table.sheet, area)
        if ":" in rest and "[" not in rest:
            first, _, last = text.rpartition(":")
            ends = [self._operand(first, shift, False), ":", self._operand(last, shift, False)]
            return self._with_ranges_joined(ends)[0]
        raise Uncomputable(_UNKNOWN_NAME.fill(name=quoted(text)))

    def _spill(self, term: Term) -> Term:
        if isinstance(term, Cells) and (anchor := term.sheet.formulas.get(term.area[:2])):
            return Reference(term.sheet, self.spills.get(anchor, anchor.area))
        return "#REF!"

    def _intersection(self, term: Term) -> Term:
        if not isinstance(term, Cells) or term.single:
            return term
        area = term.area
        row = area.top if area.height == 1 else self._place[0]
        column = area.left if area.width == 1 else self._place[1]
        return Reference(term.sheet, Area(row, column, row, column)) if area.holds((row, column)) else "#VALUE!"


def _array_constant(stream: Iterator[Token]) -> str:
    text = "{"
    for token in stream:
        text += token.text
        if token.detail == "Close":
            return text
    raise Uncomputable(UNREADABLE)
