"""The text of a cell, with its runs and the furigana that Excel kept when it was typed."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element

from sakuin.model.scripts import find_kanji
from sakuin.read.excel.styles import tags_of
from sakuin.read.runs import Run, StyledText
from sakuin.read.tidy import tidy_text

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
OF_THE_CELL = frozenset(("cell",))
"""The tags of a run that has no properties of its own."""


class _Furigana(NamedTuple):
    start: int
    end: int
    kana: str


def unescaped(text: str) -> str:
    if "_x" in text:  # an escape is a unit of UTF-16, so a rare kanji takes two
        units = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)
        text = units.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return tidy_text(text)


def string_of(item: Element) -> str:
    """The value of an `si` or `is` element."""
    if len(item) == 1 and not len(item[0]):
        return unescaped(item[0].text or "")
    runs, readings = [], []
    for child in item:
        name = child.tag.rpartition("}")[2]
        text = (child.text or "") if name == "t" else child.findtext("{*}t", "")
        if name == "rPh":
            readings.append(_Furigana(int(child.get("sb", 0)), int(child.get("eb", 0)), text))
        elif text:
            font = child.find("{*}rPr")
            runs.append(Run(text, OF_THE_CELL if font is None else tags_of(font)))
    value = StyledText(unescaped("".join(run.text for run in runs)))
    if any(run.tags != OF_THE_CELL for run in runs):
        value.runs = [Run(unescaped(text), tags) for text, tags in runs]
    if readings:
        reading = unescaped("".join(_read_out("".join(run.text for run in runs), readings)))
        value.furigana = "" if find_kanji(reading) else reading
    return value


def _read_out(text: str, readings: list[_Furigana]) -> Iterator[str]:
    """`text` with each reading in place of the stretch that it is for."""
    units, position = unescaped(text).encode("utf-16-le"), 0  # Excel counts in UTF-16
    for start, end, reading in sorted(readings):
        yield units[2 * position : 2 * start].decode("utf-16-le", "ignore") + reading
        position = end
    yield units[2 * position :].decode("utf-16-le", "ignore")
