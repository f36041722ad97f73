"""Rewrites the operators of an expression so that they round as a spreadsheet's do."""

import re

from xlcfs.hosts.recalc.builtins import ADDED, AS_COMPARED, AS_TEXT
from xlcfs.text import Text

UNREADABLE = Text("The formula cannot be read.", "No se puede leer la fórmula.")
_COMPARISONS = frozenset({"=", "<>", "<", ">", "<=", ">="})
_LITERAL = re.compile(r'"(?:[^"]|"")*"|[0-9.]{1,15}')
_OPERATORS = frozenset("+-*/^@")


class Uncomputable(Exception):
    def __init__(self, reason: Text) -> None:
        self.reason = reason


def with_conversions(terms: list[str]) -> str:
    """A spreadsheet compares numbers, and joins them to text, at 15 digits. The engine would use all 17."""
    for operators, conversion in ((_COMPARISONS, AS_COMPARED), ({"&"}, AS_TEXT)):
        cuts = [index for index, term in enumerate(terms) if term in operators]
        if cuts:
            text = ""
            for start, end in zip([-1, *cuts], [*cuts, len(terms)], strict=True):
                operand = with_conversions(terms[start + 1 : end])
                if not operand:
                    raise Uncomputable(UNREADABLE)
                text += operand if operand.isascii() and _LITERAL.fullmatch(operand) else f"{conversion}({operand})"
                text += "".join(terms[end : end + 1])
            return text
    signs = [at for at, term in enumerate(terms) if term in ("+", "-") and at and terms[at - 1] not in _OPERATORS]
    if any(terms[at] == "-" for at in signs):
        parts = [["+", *terms[: signs[0]]], *(terms[a:b] for a, b in zip(signs, [*signs[1:], None], strict=True))]
        return ADDED + "(" + ",".join(f"0{part[0]}({' '.join(part[1:])})" for part in parts) + ")"
    return " ".join(terms)
