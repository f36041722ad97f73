"""Words in both languages, and loose matching of the names that users type."""

import difflib
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

LANGUAGES = ("en", "es")


class Text(NamedTuple):
    """One message in English and Spanish."""

    en: str
    es: str

    def __call__(self, lang: str) -> str:
        return self.es if lang == "es" else self.en

    def fill(self, **fields: object) -> "Text":
        """Fill the {fields}; a field that is itself a Text goes in each language."""
        en = self.en.format(**{key: value.en if isinstance(value, Text) else value for key, value in fields.items()})
        es = self.es.format(**{key: value.es if isinstance(value, Text) else value for key, value in fields.items()})
        return Text(en, es)

    def then(self, other: "Text") -> "Text":
        return Text(f"{self.en} {other.en}".strip(), f"{self.es} {other.es}".strip())


NOTHING = Text("", "")
_DID_YOU_MEAN = Text("Did you mean {name}?", "¿Quiso decir {name}?")


def in_language(value: object, lang: str) -> object:
    return value(lang) if isinstance(value, Text) else value


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """A name without case, accents, spaces or separators, for comparison."""
    return "".join(c for c in unicodedata.normalize("NFKD", name).casefold() if c.isalnum())


def quoted(value: object) -> str:
    """A user's value, short enough for a message."""
    shown = f"{value:g}" if isinstance(value, float) else " ".join(str(value).split())
    return f'"{shown}"' if len(shown) <= 40 else f'"{shown[:39]}…"'


def _parts(name: str) -> list[str | float]:
    words = re.findall(r"[0-9]+(?:[.,][0-9]+)?|[^\W\d_]+|/", name[:200].replace("×", "x"))
    return [float(word.replace(",", ".")) if word[0] in "0123456789" else fold(word) for word in words]


def respelling(name: str, known: Iterable[str]) -> Text:
    """The one known name with the same letters and numbers, if there is one."""
    parts = _parts(name)
    same = [candidate for candidate in known if _parts(candidate) == parts]
    return _DID_YOU_MEAN.fill(name=same[0]) if len(same) == 1 else NOTHING


def suggestion(name: str, known: Iterable[str]) -> Text:
    """The nearest known word, or the whole list when it is short. Other digits are another thing, not a slip."""
    by_fold = {fold(candidate): candidate for candidate in known}
    typed = fold(name[:60])
    alike = [key for key in by_fold if re.sub(r"\D", "", key) in ("", re.sub(r"\D", "", typed))]
    nearest = difflib.get_close_matches(typed, alike, n=1, cutoff=0.55)
    if nearest:
        return _DID_YOU_MEAN.fill(name=by_fold[nearest[0]])
    if 0 < len(by_fold) <= 12:
        return Text("Use one of: {names}.", "Use uno de: {names}.").fill(names=", ".join(by_fold.values()))
    return NOTHING
