"""The cells that a translated formula names."""

import re
from functools import lru_cache
from typing import NamedTuple, NoReturn

from xlcfs.hosts.recalc.addresses import LAST_ROW, Area
from xlcfs.hosts.recalc.workbook import Sheet

SLOT = "_xlcfs."  # with a number, it stands for a reference in a formula's shape
ADDRESS = "XLCFS_ADDRESS"  # of a slot


class Located(Exception):
    """The translation depends on where the formula or one of its references lies, so others cannot share it."""


def sheet_key(sheet: Sheet) -> str:
    """A name that needs no quoting."""
    return f"Sheet_{sheet.index}"


class Reference(NamedTuple):
    sheet: Sheet
    area: Area

    def __str__(self) -> str:
        return f"{sheet_key(self.sheet)}!{_written(self.area)}"

    @property
    def single(self) -> bool:
        return self.area.size == 1

    @property
    def address(self) -> str:
        """For a function that reads the cells itself."""
        return f'"{self.sheet.index} {" ".join(map(str, self.area))}"'


class Slot(NamedTuple):
    """A reference whose area each formula of a shape gives for itself."""

    sheet: Sheet
    number: int
    single: bool

    def __str__(self) -> str:
        return f"{sheet_key(self.sheet)}!{'c' if self.single else 'r'}_{self.number}"

    @property
    def area(self) -> NoReturn:
        raise Located

    @property
    def address(self) -> str:
        return f"{ADDRESS}({self})"


@lru_cache(maxsize=4096)
def _written(area: Area) -> str:
    """The engine cuts whole columns down to the rows in use."""
    return re.sub("[0-9]", "", str(area)) if area.height == LAST_ROW else str(area)
