"""The rows under a header, gathered into trimmed columns. The work for each cell is left to C."""

from __future__ import annotations

import re
from array import array
from collections.abc import Iterable, Sequence
from itertools import compress, islice

from sakuin.read.lines import Row
from sakuin.read.reader import InputFile
from sakuin.read.tables.columns import LISTS
from sakuin.read.tables.content import is_pages
from sakuin.read.tables.header import Header
from sakuin.read.tidy import unwrap

_BLOCK = 500  # rows turned into columns at a time, so that they stay in the processor's cache
_SPACES = " \xa0\u3000\u202f\u205f" + "".join(map(chr, range(0x2000, 0x200B)))
_INDENTED = re.compile(r"(?:\u3000|  )\s*\S")
_SEPARATORS = LISTS | dict.fromkeys(
    ("keywords_reading", "see", "see_also", "search", "use", "uf", "bt", "nt", "rt", "category"),
    "；",
)


class Body:
    """`fields` has each column under its own key, and the same list under its field's name."""

    def __init__(self, file: InputFile, header: Header) -> None:
        self.file, self.header = file, header
        self.lines = array("L")
        self.columns = [list[str]() for _ in header.keys]
        self.indented: list[int] = []  # the lines whose heading starts with a wide space
        self._places = {key: index for index, key in enumerate(header.keys)}
        self._places |= {field: at[0] for field, at in header.columns.items()}
        self.fields = {name: self.columns[index] for name, index in self._places.items()}
        self._texts = [[""] for _ in header.keys]  # of each column, a block at a time
        self._pages: dict[str, str] = {}

    def text(self, name: str) -> str:
        """A field as it was typed, with a line break round each cell: quick to search."""
        return "\n".join([*self._texts[self._places[name]], ""]) if name in self._places else ""

    def holds(self, name: str, values: Iterable[str]) -> bool:
        """Whether any of `values` was typed as a whole cell of the field."""
        text = self.text(name)
        return any(value[:1] in text and f"\n{value}\n" in text for value in values)

    def add_rows(self, rows: Iterable[Row]) -> None:
        rest = iter(rows)
        while block := list(islice(rest, _BLOCK)):
            lines, table = zip(*block, strict=True)
            if set(map(len, table)) != {len(self.columns)}:
                table = tuple(map(self._fitted, lines, table))
            self.add_columns(lines, list(zip(*table, strict=True)))

    def add_columns(self, lines: Sequence[int], columns: list[Sequence[str]]) -> None:
        for index, column in enumerate(columns):
            text, field = "\n".join(column), self.header.field_at.get(index, "")
            if field == "term" and ("\u3000" in text or "  " in text):
                self.indented += compress(lines, map(_INDENTED.match, column))
            if text.count("\n") >= len(column) or any(map(text.__contains__, "\t\v\f")):
                column = [unwrap(cell, _SEPARATORS.get(field, "")) for cell in column]
                text = "\n".join(column)
            elif any(map(text.__contains__, _SPACES)):
                text = "\n".join(column := list(map(str.strip, column)))
            if field == "page":  # pages recur, so one copy of each will do
                column = list(map(self._pages.setdefault, column, column))
            columns[index] = column
            self._texts[index].append(text)
        kept = self._are_records(columns)
        self.lines.extend(compress(lines, kept) if kept else lines)
        for gathered, column in zip(self.columns, columns, strict=True):
            gathered += compress(column, kept) if kept else column

    def _are_records(self, columns: list[Sequence[str]]) -> list[bool] | None:
        """None if all are. A blank row is not, nor a header that is repeated."""
        named = [(index, name) for index, name in enumerate(self.header.names) if name]
        may_repeat = len(named) > 1 and all(name in self._texts[i][-1] for i, name in named)
        if all(columns[0]) and not may_repeat:
            return None
        return [
            any(row) and not (may_repeat and all(row[index] == name for index, name in named))
            for row in zip(*columns, strict=True)
        ]

    def _fitted(self, line: int, cells: Sequence[str]) -> Sequence[str]:
        """Pad a short row. A long one usually has unquoted commas: `索引,さくいん,3,7`."""
        width = len(self.columns)
        fitted = [*cells[:width], *[""] * (width - len(cells))]
        if not (extra := list(filter(None, map(str.strip, cells[width:])))):
            return fitted
        pages = list(filter(None, (fitted[-1].strip(), *extra)))
        has_pages_last = self.header.field_at.get(width - 1) == "page"
        if has_pages_last and all(map(is_pages, pages)):
            fitted[-1] = ", ".join(pages)
        elif self.header.names or has_pages_last or width == 1:
            at = self.file.at(line)
            self.file.report.add("row-too-long", at, text=extra[0][:40], columns=width)
        return fitted
