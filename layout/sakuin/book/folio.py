"""One folio (ノンブル): a number in a sequence, such as 12, xii, 一二, (2) or 付-3."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

from sakuin.model.numerals import NUMBER, Numerals, read_number, write_number

_FOLIO = re.compile(rf"(|.*?[^0-9A-Za-z]|[A-Za-z]+(?=[0-9]))({NUMBER})([)>\]〉》〕】]?)")


class Folio(NamedTuple):
    value: int
    numerals: Numerals = "arabic"
    before: str = ""
    after: str = ""

    @classmethod
    def read(cls, text: str) -> Folio | None:
        found = _FOLIO.fullmatch(unicodedata.normalize("NFKC", text).strip())
        if not found:
            return None
        value, numerals = read_number(found[2])
        return cls(value, numerals, found[1], found[3])

    @property
    def sequence(self) -> tuple[str, ...]:
        """Equal for folios that count on from each other. 九 is followed by 一〇 or by 十."""
        return self.numerals.removesuffix("-tens"), self.before, self.after

    @property
    def identity(self) -> tuple[object, ...]:
        """Equal for one page, whether its number is in Arabic or in kanji numerals."""
        return self.value, self.numerals.lower() == "roman", self.before, self.after

    def plus(self, pages: int) -> Folio:
        return self._replace(value=self.value + pages)

    def __str__(self) -> str:
        return f"{self.before}{write_number(self.value, self.numerals)}{self.after}"
