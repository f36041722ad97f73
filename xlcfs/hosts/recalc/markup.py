"""XML elements that know their place in the bytes, so that an edit leaves all else as it was."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeAlias
from xml.parsers import expat
from xml.sax.saxutils import escape, quoteattr

from xlcfs.hosts.recalc.package import corrupt

Edit: TypeAlias = tuple[int, int, bytes]  # from, to, and what goes there

_NO_ATTRIBUTES: dict[str, str] = {}  # shared, since a sheet has millions of such elements
_START_TAG = re.compile(rb"""<(?:[^>"']+|"[^"]*"|'[^']*')*+>""")
_CODED = re.compile(r"_x([0-9A-Fa-f]{4})_")
_NEEDS_CODING = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


@dataclass(slots=True, eq=False)
class Element:
    prefix: str  # with its colon
    name: str
    attributes: dict[str, str]
    start: int
    inner_start: int
    inner_end: int
    end: int
    text: str = ""
    children: Sequence["Element"] = ()

    def child(self, name: str) -> "Element | None":
        for child in self.children:
            if child.name == name:
                return child
        return None

    def inside(self, name: str) -> Sequence["Element"]:
        """The children of the child of that name."""
        child = self.child(name)
        return child.children if child else []

    def walk(self) -> Iterator["Element"]:
        waiting = [self]
        while waiting:
            element = waiting.pop()
            yield element
            waiting += reversed(element.children)

    @property
    def relation(self) -> str:
        return next((value for key, value in self.attributes.items() if key.endswith(":id")), "")

    def removal(self) -> Edit:
        return self.start, self.end, b""

    def with_text(self, text: str) -> Edit:
        return self.inner_start, self.inner_end, escape(text).encode()

    def appending(self, content: bytes) -> Edit:
        if self.inner_start == self.end:  # an empty-element tag
            return self.end - 2, self.end, b">" + content + f"</{self.prefix}{self.name}>".encode()
        return self.inner_end, self.inner_end, content


def as_utf8(data: bytes) -> bytes:
    """A part may be in UTF-16, and edits are in UTF-8."""
    if data[:2] not in (b"\xff\xfe", b"\xfe\xff"):
        return data
    return re.sub(r"^<\?xml[^>]*>", '<?xml version="1.0" encoding="UTF-8"?>', data.decode("utf-16")).encode()


@lru_cache(maxsize=1024)
def _split(tag: str) -> tuple[str, str]:
    prefix, colon, name = tag.rpartition(":")
    return prefix + colon, name


def parse(data: bytes) -> Element:
    parser = expat.ParserCreate()
    parser.buffer_text = True
    stack = [Element("", "", {}, 0, 0, 0, 0)]

    def opened(tag: str, attributes: dict[str, str]) -> None:
        match = _START_TAG.match(data, parser.CurrentByteIndex)
        if not match:
            raise corrupt()
        start, end = match.span()
        element, parent = Element(*_split(tag), attributes or _NO_ATTRIBUTES, start, end, end, end), stack[-1]
        if isinstance(parent.children, list):
            parent.children.append(element)
        else:
            parent.children = [element]
        stack.append(element)

    def closed(tag: str) -> None:
        element = stack.pop()
        if not data.startswith(b"/>", element.end - 2):
            element.inner_end = parser.CurrentByteIndex
            element.end = data.index(b">", element.inner_end) + 1

    def read(text: str) -> None:
        if not stack[-1].children:
            stack[-1].text += text

    def refuse(*_: object) -> None:
        raise corrupt()  # no workbook has a DTD, and its entities could expand without end

    parser.StartElementHandler, parser.EndElementHandler = opened, closed
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = read, refuse
    try:
        parser.Parse(data, True)
    except (expat.ExpatError, LookupError):
        raise corrupt() from None
    return stack[0].children[0]


def tag(name: str, attributes: Mapping[str, str], content: bytes = b"") -> bytes:
    start = name
    for key, value in attributes.items():
        start += f' {key}="{value}"' if value.isalnum() else f" {key}={quoteattr(value)}"
    return f"<{start}>".encode() + content + f"</{name}>".encode() if content else f"<{start}/>".encode()


def spliced(data: bytes, edits: Iterable[Edit]) -> bytes:
    """Insertions at one place keep their order. An edit within a replaced stretch is dropped."""
    pieces, position = [], 0
    for start, end, content in sorted(edits, key=lambda edit: edit[:2]):
        if start >= position:
            pieces += [data[position:start], content]
            position = end
    return b"".join([*pieces, data[position:]])


def decoded(text: str) -> str:
    """Workbooks write a character that XML cannot hold as _x000D_."""
    if "_x" not in text:
        return text
    plain = _CODED.sub(lambda match: chr(int(match[1], 16)), text)
    return plain.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def encoded(text: str) -> bytes:
    return escape(_NEEDS_CODING.sub(lambda match: f"_x{ord(match[0]):04X}_", text)).encode()
