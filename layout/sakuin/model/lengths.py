"""Lengths as compositors write them: 11Q, 16H, 2em, 1/6in."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass, field

MM = 72 / 25.4
Q = MM / 4
_POINTS = {"pt": 1.0, "mm": MM, "cm": 10 * MM, "in": 72.0, "q": Q, "h": Q, "級": Q, "歯": Q}
_NUMBER = r"[0-9]{1,6}(?:\.[0-9]{0,12})?|\.[0-9]{1,12}"
_LENGTH = re.compile(rf"([-+]?(?:{_NUMBER}))(?:/({_NUMBER}))? ?([a-z級歯%]*)")
_LONGEST = 14_400  # points: the largest page that PDF allows


@dataclass(frozen=True, slots=True)
class Length:
    """A length that is absolute, or relative to a type size not yet known."""

    points: float = 0.0
    ems: float = 0.0
    text: str = field(default="", compare=False)

    def at(self, em: float) -> float:
        """In points, for type of size `em`."""
        return self.points + self.ems * em

    def __str__(self) -> str:
        return self.text or (f"{self.ems:g}em" if self.ems else f"{self.points:g}pt")


def parse_length(value: object, bare: str = "") -> Length:
    """Read a length. A number with no unit takes the unit `bare`, or is a ValueError."""
    text = unicodedata.normalize("NFKC", str(value)).strip()
    match = _LENGTH.fullmatch(text.lower())
    if match and (divisor := float(match[2] or 1)):
        amount = float(match[1]) / divisor
        unit = match[3] or bare or ("pt" if amount == 0 else "")
        written = text if match[3] else text + unit
        if unit in ("em", "%") and abs(amount) <= 1000:
            return Length(ems=amount / 100 if unit == "%" else amount, text=written)
        if unit in _POINTS and abs(amount * _POINTS[unit]) <= _LONGEST:
            return Length(points=amount * _POINTS[unit], text=written)
    raise ValueError(f"{text!r} is not a length such as 11Q, 16H, 9pt, 3mm, 2em or 1/6in")
