"""Paper sizes by name."""

from __future__ import annotations

import re
import unicodedata

from sakuin.model.lengths import MM, parse_length

# B is JIS B, not ISO B. The named formats vary by publisher; these are the commonest.
_MILLIMETRES = {
    "A3": (297, 420), "A4": (210, 297), "A5": (148, 210), "A6": (105, 148), "A7": (74, 105),
    "B3": (364, 515), "B4": (257, 364), "B5": (182, 257), "B6": (128, 182), "B7": (91, 128),
    "四六": (127, 188), "菊": (152, 218), "新書": (103, 182), "文庫": (105, 148),
    "小B6": (112, 174), "AB": (210, 257), "菊倍": (218, 304), "重箱": (182, 206),
}  # fmt: skip
_EXPLICIT = re.compile(r"([\d.]+) ?([a-z]*) ?[x×] ?([\d.]+) ?([a-z]+)")


def paper_size(name: str) -> tuple[float, float]:
    """Width and height in points."""
    text = unicodedata.normalize("NFKC", name).strip()
    if size := _MILLIMETRES.get(text.upper().removesuffix("判")):
        return size[0] * MM, size[1] * MM
    if match := _EXPLICIT.fullmatch(text.lower()):
        width = parse_length(match[1], match[2] or match[4]).points
        height = parse_length(match[3], match[4]).points
        if min(width, height) >= 10 * MM:
            return width, height
    raise ValueError(f"{name!r} is not a paper size")
