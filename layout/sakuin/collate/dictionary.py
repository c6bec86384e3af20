"""Reading dictionaries: a word and its reading on each line, as CSV, TSV or in mendex's format."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from sakuin.collate.variants import fold_variants
from sakuin.model.diagnostics import Report, SakuinError, problem
from sakuin.model.records import Source
from sakuin.model.scripts import find_kanji, tidy
from sakuin.read.decoding import decode
from sakuin.system.files import read_bytes

MAX_BYTES = 64 << 20

_HEADERS = {"reading", "読み", "よみ", "ヨミ", "読み方", "フリガナ", "ふりがな"}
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
        return re.split(r"\r\n?|\n", decode(data, str(path), "auto", Report()))
    except SakuinError:
        raise SakuinError(problem("word-list-encoding", Source(str(path)))) from None


def _pairs(path: Path, report: Report) -> Iterator[tuple[str, str]]:
    is_csv = path.suffix.lower() == ".csv"
    for number, line in enumerate(read_lines(path), 1):
        cells = _cells(line, is_csv)
        if not any(cells) or (line.startswith("%") and not is_csv):
            continue
        if len(cells) < 2 or not (cells[0] and cells[1]):
            report.add("dictionary-line", Source(str(path), number), text=line[:40])
        elif number > 1 or cells[1].lower() not in _HEADERS:
            yield cells[0], cells[1]


def _cells(line: str, is_csv: bool) -> list[str]:
    if "\t" in line and not is_csv:
        return [cell.strip() for cell in line.split("\t") if cell.strip()]
    if not is_csv and len(words := line.split()) > 1:
        return words
    delimiter = next((each for each in ",\t;" if each in line), ",")  # as Excel saves it by locale
    try:
        cells = next(csv.reader([line], delimiter=delimiter), [])
        return [_from_cell(cell.strip()) for cell in cells]
    except csv.Error:
        return [line]
