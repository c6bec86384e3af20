"""Reading dictionaries: a word and its reading on each line, as CSV, TSV or in mendex's format."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from sakuin.collate.variants import fold_variants
from sakuin.model.diagnostics import Report, SakuinError, problem
from sakuin.model.records import Source
from sakuin.model.scripts import find_kana, find_kanji, tidy
from sakuin.read.decoding import decode
from sakuin.read.tables.columns import recognise
from sakuin.read.tidy import tidy_text
from sakuin.system.files import read_bytes

MAX_BYTES = 64 << 20

_SAMPLE = 200  # lines from which the delimiter is chosen
_FORMULA = re.compile(r"'*[=+\-@＝＋－＠\t\r]")


def as_cell(text: str) -> str:
    """`text` for a CSV file, with an apostrophe where a spreadsheet would see a formula."""
    return f"'{text}" if _FORMULA.match(text) else text


def _from_cell(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


class Dictionary:
    """Finds a word as it is spelt, or else under its usual kanji."""

    def __init__(self, readings: Mapping[str, str]) -> None:
        self._readings = {_folded(word): reading for word, reading in sorted(readings.items())}
        self._readings |= readings
        self._longest = max(map(len, self._readings), default=0)

    @classmethod
    def load(cls, paths: Iterable[Path], report: Report) -> Dictionary:
        return cls({word: reading for path in paths for word, reading in _pairs(path, report)})

    def get(self, word: str) -> str:
        if not self._readings:
            return ""
        return self._readings.get(word) or self._readings.get(_folded(word), "")

    def longest(self, pieces: Sequence[str], start: int) -> tuple[int, str]:
        """The stop and the reading of the longest word made of `pieces` from `start` on."""
        for stop in range(min(len(pieces), start + self._longest), start, -1):
            if reading := self._readings.get("".join(pieces[start:stop])):
                return stop, reading
        return start + 1, ""

    def spell_out(self, text: str) -> str:
        """The reading by longest match from the left, or "" if that leaves a kanji unread."""
        if not self._readings or self.get(text):
            return self.get(text)
        text, parts, start = _folded(text), [], 0
        while start < len(text):
            stop, reading = self.longest(text, start)
            if not reading and find_kanji(text[start]):
                return ""
            parts.append(reading or text[start])
            start = stop
        return "".join(parts)


def _folded(word: str) -> str:
    return fold_variants(tidy(word))


def read_lines(path: Path) -> list[str]:
    """The lines of a word list, however a Japanese editor or spreadsheet saved it."""
    data = read_bytes(path, MAX_BYTES)
    try:
        return tidy_text(decode(data, str(path), "auto", Report())).split("\n")
    except SakuinError:
        raise SakuinError(problem("word-list-encoding", Source(str(path)))) from None


def _pairs(path: Path, report: Report) -> Iterator[tuple[str, str]]:
    is_csv = path.suffix.lower() == ".csv"
    lines = {
        number: line
        for number, line in enumerate(read_lines(path), 1)
        if line.strip(" \t　,;") and (is_csv or line[0] != "%") and not line.startswith("sep=")
    }
    delimiter = _delimiter(list(lines.values())[:_SAMPLE], is_csv)
    is_reversed = False
    for place, (number, line) in enumerate(lines.items()):
        cells = [*_cells(line, delimiter), "", ""][:2]
        word, reading = reversed(cells) if is_reversed else cells
        if not place and (fields := [_field(cell) for cell in cells]).count("reading"):
            is_reversed = fields[0] == "reading" != fields[1] and not _is_reading(cells[1])
            if is_reversed or fields[1] == "reading":
                continue
        if word and reading and (find_kanji(word) or not find_kanji(reading)):
            yield word, reading
        elif word or reading:
            report.add("dictionary-line", Source(str(path), number), text=line[:40])


def _field(header: str) -> str:
    return match.field if (match := recognise(header)) else ""


def _is_reading(text: str) -> bool:
    return bool(find_kana(text)) and not find_kanji(text)


def _delimiter(lines: Sequence[str], is_csv: bool) -> str:
    """The one that gives most lines a word and a reading. Empty stands for mendex's spaces."""

    def merit(delimiter: str) -> tuple[int, int]:
        seconds = [cells[1] for line in lines if len(cells := _cells(line, delimiter)) > 1]
        return sum(map(_is_reading, seconds)), len(seconds)

    return max(("\t", ",", ";") if is_csv else ("\t", ",", ";", ""), key=merit)


def _cells(line: str, delimiter: str) -> list[str]:
    if not delimiter:  # where spaces divide, a word can hold one only before a tab
        return list(filter(None, map(str.strip, line.split("\t" if "\t" in line else None))))
    try:
        cells = next(csv.reader([line], delimiter=delimiter, strict=True), [])
    except csv.Error:  # a quotation mark that is only a character
        cells = line.split(delimiter)
    cells = [_from_cell(cell.strip()) for cell in cells]
    return cells[:1] + list(filter(None, cells[1:])) if delimiter == "\t" else cells
