"""Radicals, stroke counts and readings of kanji, from the table that make_unihan.py writes."""

from __future__ import annotations

import re
import unicodedata
from functools import cache
from pathlib import Path
from typing import NamedTuple

TABLE = Path(__file__).with_name("unihan.txt")


class Shape(NamedTuple):
    radical: int = 0  # its number among the 214 of the 康熙字典
    residual: int = 0  # strokes outside the radical
    strokes: int = 0


@cache
def _table() -> str:
    return TABLE.read_text(encoding="utf-8")


@cache
def _shapes() -> dict[str, Shape]:
    shapes: dict[str, Shape] = {}
    for *numbers, members in re.findall(r"(?m)^(\d+)\.(\d+)\.(\d+)\t(.*)", _table()):
        shapes.update(dict.fromkeys(members, Shape(*map(int, numbers))))
    return shapes


@cache
def _reading_lines() -> dict[str, str]:
    return {line[:1]: line for line in _table().split("\n") if line[1:2] == "\t"}


def look_up(kanji: str) -> Shape:
    """All zeros for a character that is not in the table."""
    return _shapes().get(kanji, Shape())


def on_readings(kanji: str) -> list[str]:
    return _reading_lines().get(kanji, "")[2:].partition("\t")[0].split()


def all_readings(kanji: str) -> list[str]:
    """On-readings first."""
    return _reading_lines().get(kanji, "")[2:].split()


def usual_forms() -> dict[str, str]:
    """Each variant with a more usual form, which may be a variant in its turn."""
    _, variants, usual = _table().rstrip().rsplit("\n=", 2)
    return dict(zip(variants, usual, strict=True))


def radical_character(number: int) -> str:
    """As an ordinary Japanese kanji, which every font has and every search finds."""
    kanji = unicodedata.normalize("NFKC", chr(0x2F00 + number - 1))
    return kanji.translate(str.maketrans("戶靑黃黑", "戸青黄黒"))
