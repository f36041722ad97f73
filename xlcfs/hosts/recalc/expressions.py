"""A translated formula as a tree. What it cannot read raises NotImplementedError."""

import re
from typing import Any, NamedTuple, TypeAlias

from xlcfs.hosts.recalc.addresses import Area, read_area


class Constant(NamedTuple):
    value: Any


class Cells(NamedTuple):
    sheet: int
    area: Area | int  # or the number of the slot that holds it
    single: bool


class Call(NamedTuple):
    name: str  # of a function, or an operator's sign
    arguments: list["Node"]


Node: TypeAlias = Constant | Cells | Call

_TOKEN = re.compile(r'"(?:[^"]|"")*"|Sheet_\w+![\w:]+|[0-9.]+(?:[eE][+-]?[0-9]+)?|[\w.]+\(?|<[=>]|>=|\S')
_NUMBER = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]{1,2})?")
_PRECEDENCE = {**dict.fromkeys(("=", "<>", "<", ">", "<=", ">="), 1), "&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5}
_SIGN = 6


def parsed(translation: str) -> Node:
    tokens = ["", "", *reversed(_TOKEN.findall(translation))]
    whole = _expression(tokens)
    if tokens != ["", ""]:
        raise NotImplementedError(translation)
    return whole


def _expression(tokens: list[str], above: int = 0) -> Node:
    left = _operand(tokens)
    while (level := _PRECEDENCE.get(tokens[-1], 0)) > above:
        left = Call(tokens.pop(), [left, _expression(tokens, level)])
    return left


def _list(tokens: list[str]) -> tuple[list[Node], str]:
    """With the token that ends it."""
    if tokens[-1] == ")":
        return [], tokens.pop()
    items = [_expression(tokens)]
    while (end := tokens.pop()) == ",":
        items.append(_expression(tokens))
    return items, end


def _operand(tokens: list[str]) -> Node:
    token = tokens.pop()
    if token.startswith('"') and len(token) > 1:
        return Constant(token[1:-1].replace('""', '"'))
    if token.endswith("("):
        arguments, end = _list(tokens)
        if end == ")" and (token != "(" or len(arguments) == 1):
            return Call(token[:-1], arguments) if token != "(" else arguments[0]
    elif token.startswith("Sheet_") and "!" in token:
        return _cells(*token.removeprefix("Sheet_").split("!"))
    elif _NUMBER.fullmatch(token) and len(token) < 200:
        return Constant(float(token))
    elif token in ("TRUE", "FALSE"):
        return Constant(token == "TRUE")
    elif token == "-":
        operand = _expression(tokens, _SIGN)
        if isinstance(operand, Constant) and type(operand.value) is float:
            return Constant(0.0 - operand.value)
        return Call("-", [Constant(0.0), operand])
    elif token == "{":
        return _array(tokens)
    raise NotImplementedError(token)


def _cells(sheet: str, written: str) -> Cells:
    if "_" in written:
        return Cells(int(sheet), int(written[2:]), written[0] == "c")
    if area := read_area(written):
        return Cells(int(sheet), area, area.size == 1)
    raise NotImplementedError(written)


def _array(tokens: list[str]) -> Constant:
    rows, end = [], ";"
    while end == ";":
        row, end = _list(tokens)
        rows.append([cell.value for cell in row if isinstance(cell, Constant) and type(cell.value) is not list])
        if not row or not len(row) == len(rows[-1]) == len(rows[0]):
            raise NotImplementedError("{…}")
    if end != "}":
        raise NotImplementedError(end)
    return Constant(rows)
