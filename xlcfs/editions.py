"""An edition of a standard as a value, and how it cites the standard's clauses."""

import csv
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files

from xlcfs.text import Text

CITED = re.compile("⟦(.*?)⟧")
AS_WRITTEN = "="  # starts a clause that is no key, and is cited the same in every edition


def verbatim(citation: str) -> str:
    """A citation of another standard, which may hold commas, as clauses that no edition renumbers."""
    return ", ".join(AS_WRITTEN + part for part in citation.split(", "))


@dataclass(frozen=True, eq=False)
class Edition:
    """Each standard extends this with its constants, factors and the rules that differ.

    Code cites a clause by its key: its number in the standard's base edition, with a "#tag" where one number has two
    counterparts. Several keys are joined by ", ", and in a sentence each stands as ⟦key⟧.
    """

    name: str
    numbering: str | None = None  # "package:file" of its key,number rows, in data/; None for the base edition
    base: str = ""  # the edition whose numbers the keys are
    also_written: tuple[str, ...] = ()
    caution: Text | None = None  # on every result
    elsewhere: Text | None = None  # why the other functions of its family refuse it
    lacks: frozenset[str] = frozenset()  # the cell functions for which it has no rule

    @lru_cache(maxsize=4096)  # noqa: B019 (editions live for good)
    def cite(self, keys: str, lang: str = "en") -> str:
        numbers = dict.fromkeys(self._number(key) for key in keys.split(", ") if key)
        cited = ", ".join(filter(None, numbers))
        return cited.replace("Table", "Tabla") if lang == "es" else cited

    def worded(self, sentence: str, lang: str = "en") -> str:
        return CITED.sub(lambda key: self.cite(key[1], lang), sentence) if "⟦" in sentence else sentence

    def text(self, text: Text) -> Text:
        return Text(self.worded(text.en), self.worded(text.es, "es"))

    def has_number(self, key: str) -> bool:
        return self.numbering is None or key.startswith(AS_WRITTEN) or key in _rows(self.numbering)

    def numbers_under(self, key: str) -> list[str]:
        """This edition's numbers for a key and for its subclauses and equations."""
        rows = _rows(self.numbering) if self.numbering else {}
        under = (f"{key}.", f"{key}#", f"{key}-", f"{key}(")
        return [number for own, number in rows.items() if own == key or own.startswith(under)]

    def _number(self, key: str) -> str:
        """A key with no row fails the tests; should one be left, it is not passed off as this edition's."""
        if key.startswith(AS_WRITTEN):
            return key.removeprefix(AS_WRITTEN)
        plain = key.split("#")[0]
        return plain if self.numbering is None else _rows(self.numbering).get(key, f"{self.base} {plain}".strip())


NO_EDITION = Edition("")


@cache
def _rows(numbering: str) -> Mapping[str, str]:
    package, name = numbering.split(":")
    lines = (files(package) / "data" / name).read_text(encoding="utf-8").splitlines()
    return {row["key"]: row["number"] for row in csv.DictReader(lines)}
