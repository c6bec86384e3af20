"""What the page of an \\indexentry is: its fields, their numerals and their values."""

from __future__ import annotations

import re
from typing import NamedTuple

from sakuin.model.numerals import read_number

PRECEDENCE, COMPOSITOR = "rnaRA", "-"  # unless a style gives others
MOST_FIELDS = 10
_LONGEST_FIELD = 15
_NUMERALS = {
    "n": re.compile("[0-9]+"), "r": re.compile("[ivxlcdm]+"), "R": re.compile("[IVXLCDM]+"),
    "a": re.compile("[a-z]$"), "A": re.compile("[A-Z]$"),
}  # fmt: skip
# A lone letter that is more likely to be the other kind, unless the last page was of this one.
_DOUBTFUL = {"r": ("lcdm", "a"), "R": ("LCDM", "A"), "a": ("ivx", "r"), "A": ("IVX", "R")}
_UNTYPED = -1


class Field(NamedTuple):
    place: int  # of its numerals in `page_precedence`
    number: int
    rest: str = ""


class Folio(NamedTuple):
    fields: tuple[Field, ...]  # they compare in the order of the book
    text: str

    @property
    def number(self) -> int:
        return self.fields[-1].number

    @property
    def is_typed(self) -> bool:
        return self.fields[-1].place != _UNTYPED

    def counts_with(self, other: Folio) -> bool:
        """Whether the two differ only in their last number, so that they can make a range."""
        own, others = self.fields[-1], other.fields[-1]
        plain = self.is_typed and own.place == others.place and not (own.rest or others.rest)
        return plain and self.fields[:-1] == other.fields[:-1]


def is_valid_precedence(precedence: str) -> bool:
    return bool(precedence) and set(precedence) <= _NUMERALS.keys()


def untyped(text: str) -> Folio:
    """A page that has no place among the others."""
    return Folio((Field(_UNTYPED, 0),), text)


class Folios:
    """Reads pages in the order of the input, which decides whether `c` is 3 or 100."""

    def __init__(self, precedence: str = PRECEDENCE, compositor: str = COMPOSITOR) -> None:
        self._precedence, self._compositor = precedence, compositor
        self._last = [""] * MOST_FIELDS  # the numerals of each field on the last page
        self._first_tried = [0] * MOST_FIELDS

    def read(self, text: str) -> Folio | None:
        """None if it is of no listed type, or too long."""
        parts = text.split(self._compositor) if self._compositor else [text]
        if len(parts) > MOST_FIELDS:
            return None
        fields: list[Field] = []
        for depth, part in enumerate(parts):
            if not (part[:1].isascii() and part[:1].isalnum()):
                return Folio((*fields, Field(_UNTYPED, 0)), text)
            if len(part) > _LONGEST_FIELD or not (found := self._field(depth, part)):
                return None
            fields.append(found)
        return Folio(tuple(fields), text)

    def _field(self, depth: int, part: str) -> Field | None:
        count, first = len(self._precedence), self._first_tried[depth]
        for place in range(first, first + count):
            numerals = self._precedence[place % count]
            number = _NUMERALS[numerals].match(part)
            if number and not self._is_doubtful(depth, part, numerals):
                if place != first:  # a new part of the book counts its pages afresh
                    self._first_tried[depth:] = [place % count] + [0] * (MOST_FIELDS - depth - 1)
                self._last[depth] = numerals
                value = ord(part) if numerals in "aA" else read_number(number[0])[0]
                return Field(place % count, value, part[number.end() :])
        return None

    def _is_doubtful(self, depth: int, part: str, numerals: str) -> bool:
        if len(part) > 1 or numerals in ("n", self._last[depth]):
            return False
        letters, rival = _DOUBTFUL[numerals]
        return part in letters and rival in self._precedence
