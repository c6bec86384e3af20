"""The cells of an xlsx file as Excel shows them.

The parts are read here, as a stream, because openpyxl discards the furigana stored in a cell.
"""

from __future__ import annotations

import posixpath
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from io import BytesIO
from typing import NamedTuple
from xml.parsers import expat
from zipfile import ZipFile

from sakuin.model.scripts import find_kanji
from sakuin.read.limits import MAX_COLUMNS, MAX_FIELD, MAX_NESTING, MAX_UNPACKED
from sakuin.read.tables.cells import UNCALCULATED
from sakuin.read.tidy import tidy_text

Attributes = dict[str, str]

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_REFERENCE = re.compile(r"([A-Z]{1,3})(\d{1,7})")
_FIXED = re.compile(r"(0{1,20})(?:\.(0{1,15}))?(?:_.)?")
_BUILT_IN_DATES = frozenset((*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)))
_BUILT_IN_FIXED = {"2": "0.00"}
_MAX_CELLS = 30_000_000


class PastLimit(Exception):
    """Its arguments are a diagnostic's code and the limit."""


class Annotated(str):
    """A cell's text, with the reading that Excel kept when it was typed."""

    furigana = ""


class Sheet(NamedTuple):
    name: str
    part: str
    hidden: bool


class Workbook:
    def __init__(self, data: bytes) -> None:
        self._zip = ZipFile(BytesIO(data))
        if sum(part.file_size for part in self._zip.infolist()) > MAX_UNPACKED:
            raise PastLimit("xlsx-too-large", MAX_UNPACKED >> 20)
        main = dict(self._links("").values())["officeDocument"]
        links = self._links(main)
        parts = dict(links.values())
        book = self._elements(main)
        self.sheets = [
            Sheet(
                given["name"], links[_link_id(given)][1], given.get("state", "visible") != "visible"
            )
            for tag, given in book
            if tag == "sheet"
        ]
        self._from_1904 = any(given.get("date1904") in ("1", "true") for _, given in book)
        self._formats = _formats(self._elements(parts["styles"])) if "styles" in parts else []
        self._strings: list[str] = []
        if "sharedStrings" in parts:
            self._parse(parts["sharedStrings"], _Strings(self._strings.append))

    def rows(self, sheet: Sheet) -> list[tuple[int, list[str]]]:
        cells = _Cells(self._shown)
        self._parse(sheet.part, cells)
        return cells.finish()

    def _shown(self, value: str, cell: Attributes) -> str:
        kind = cell.get("t", "n")
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return "TRUE" if value == "1" else "FALSE"
        if kind != "n":
            return _unescaped(value)
        style = int(cell.get("s", 0))
        return _number(
            float(value),
            self._formats[style] if style < len(self._formats) else "",
            self._from_1904,
        )

    def _links(self, part: str) -> dict[str, tuple[str, str]]:
        """The type and the target of each of a part's relationships."""
        folder, name = posixpath.split(part)
        return {
            given["Id"]: (
                given["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join("/", folder, given["Target"])).lstrip("/"),
            )
            for tag, given in self._elements(posixpath.join(folder, "_rels", f"{name}.rels"))
            if tag == "Relationship"
        }

    def _elements(self, part: str) -> list[tuple[str, Attributes]]:
        outline = _Outline()
        self._parse(part, outline)
        return outline.elements

    def _parse(self, part: str, handler: _Handler) -> None:
        def refuse(*_: object) -> None:
            raise ValueError("it declares a DTD")

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = refuse
        parser.StartElementHandler = handler.open
        parser.EndElementHandler = handler.close
        parser.CharacterDataHandler = handler.characters
        with self._zip.open(part) as stream:
            while chunk := stream.read(1 << 20):
                parser.Parse(chunk)
        parser.Parse(b"", True)


def _link_id(sheet: Attributes) -> str:
    return {key.rpartition(":")[2]: value for key, value in sheet.items()}["id"]


def _formats(styles: list[tuple[str, Attributes]]) -> list[str]:
    """The number format of each cell style."""
    codes = _BUILT_IN_FIXED | {str(number): "yyyy" for number in _BUILT_IN_DATES}
    formats: list[str] = []
    for tag, given in styles:
        if tag == "numFmt" and not formats:
            codes[given["numFmtId"]] = given["formatCode"]
        elif tag == "cellXfs":
            formats.clear()
        elif tag == "xf":
            formats.append(codes.get(given.get("numFmtId", ""), ""))
    return formats


def _number(value: float, code: str, from_1904: bool) -> str:
    """Class numbers such as 002 and 1.3100 keep their zeros only in the number format."""
    if fixed := _FIXED.fullmatch(code.strip()):
        places = len(fixed[2] or "")
        if round(value, places) == value:
            return f"{value:0{len(fixed[1]) + places + bool(places)}.{places}f}"
    elif code and code != "General":
        from openpyxl.styles.numbers import is_date_format
        from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

        if is_date_format(code) and 0 <= value < 2_000_000:
            return str(from_excel(max(int(value), 1), MAC_EPOCH if from_1904 else WINDOWS_EPOCH))[
                :10
            ]
    return f"{value:.15g}"


def _unescaped(text: str) -> str:
    return tidy_text(_ESCAPE.sub(lambda m: chr(int(m[1], 16)), text) if "_x" in text else text)


class _Handler:
    """Receives a part's elements by local name, with the text of each."""

    def __init__(self) -> None:
        self._text = ""
        self._depth = 0

    def open(self, tag: str, given: Attributes) -> None:
        self._text = ""
        self._depth += 1
        if self._depth > MAX_NESTING:
            raise PastLimit("nested-too-deep", MAX_NESTING)
        self.start(tag.rpartition(":")[2], given)

    def close(self, tag: str) -> None:
        self._depth -= 1
        self.end(tag.rpartition(":")[2], self._text)
        self._text = ""

    def characters(self, text: str) -> None:
        self._text += text
        if len(self._text) > MAX_FIELD:
            raise PastLimit("field-too-long", MAX_FIELD)

    def start(self, tag: str, given: Attributes) -> None:
        """An element opens."""

    def end(self, tag: str, text: str) -> None:
        """An element closes."""


class _Outline(_Handler):
    def __init__(self) -> None:
        super().__init__()
        self.elements: list[tuple[str, Attributes]] = []

    def start(self, tag: str, given: Attributes) -> None:
        if tag in ("Relationship", "sheet", "workbookPr", "numFmt", "cellXfs", "xf"):
            self.elements.append((tag, given))


@dataclass(slots=True)
class _String:
    """A string item: runs of text, then readings for stretches of it."""

    text: str = ""
    readings: list[tuple[int, int, str]] = field(default_factory=list)

    def add(self, text: str) -> None:
        if self.readings:
            start, end, _ = self.readings[-1]
            self.readings[-1] = start, end, text
        elif len(self.text) > MAX_FIELD:
            raise PastLimit("field-too-long", MAX_FIELD)
        else:
            self.text += text

    def value(self) -> str:
        if not self.readings:
            return _unescaped(self.text)
        reading = _unescaped("".join(self._read_out()))
        value = Annotated(_unescaped(self.text))
        value.furigana = "" if find_kanji(reading) else reading
        return value

    def _read_out(self) -> Iterator[str]:
        units, position = self.text.encode("utf-16-le"), 0  # Excel counts in UTF-16
        for start, end, reading in sorted(self.readings):
            yield units[2 * position : 2 * start].decode("utf-16-le", "ignore") + reading
            position = end
        yield units[2 * position :].decode("utf-16-le", "ignore")


class _Strings(_Handler):
    def __init__(self, deliver: Callable[[str], None]) -> None:
        super().__init__()
        self._deliver, self._string = deliver, _String()

    def start(self, tag: str, given: Attributes) -> None:
        if tag == "rPh":
            self._string.readings.append((int(given["sb"]), int(given["eb"]), ""))

    def end(self, tag: str, text: str) -> None:
        if tag == "t":
            self._string.add(text)
        elif tag in ("si", "is"):
            self._deliver(self._string.value())
            self._string = _String()


def _position(reference: str) -> tuple[int, int]:
    """The row, from 1, and the column, from 0, of a cell such as C12."""
    if not (found := _REFERENCE.fullmatch(reference)):
        raise ValueError(f"{reference[:20]!r} is not a cell")
    column = 0
    for letter in found[1]:
        column = column * 26 + ord(letter) - 64
    return int(found[2]), column - 1


class _Cells(_Strings):
    def __init__(self, shown: Callable[[str, Attributes], str]) -> None:
        super().__init__(self._put)
        self._shown = shown
        self._rows: dict[int, list[str]] = {}
        self._merged: list[str] = []
        self._cell: Attributes = {}
        self._row = self._column = self._count = 0

    def start(self, tag: str, given: Attributes) -> None:
        if tag == "c":
            self._cell = given
            self._column = _position(given["r"])[1] if "r" in given else self._column + 1
        elif tag == "row":
            self._row, self._column = int(given.get("r", self._row + 1)), -1
        elif tag == "mergeCell":
            self._merged.append(given["ref"])
        else:
            super().start(tag, given)

    def end(self, tag: str, text: str) -> None:
        if tag == "v" and text:
            self._put(self._shown(text, self._cell))
        elif tag == "f" and self._cell and self._cell.get("t") != "str":
            self._put(UNCALCULATED)
        elif tag == "c":
            self._cell = {}
        elif self._cell:
            super().end(tag, text)

    def _put(self, value: str) -> None:
        if not value and self._row not in self._rows:
            return
        cells = self._rows.setdefault(self._row, [])
        self._count += max(self._column + 1 - len(cells), 1)
        if self._column >= MAX_COLUMNS:
            raise PastLimit("too-many-columns", MAX_COLUMNS)
        if self._count > _MAX_CELLS:
            raise PastLimit("xlsx-too-large", MAX_UNPACKED >> 20)
        cells += [""] * (self._column + 1 - len(cells))
        cells[self._column] = value

    def finish(self) -> list[tuple[int, list[str]]]:
        """The rows, a cell that is merged downwards standing in each row that it spans."""
        for area in self._merged:
            (top, column), (bottom, _) = map(_position, area.split(":"))
            value = "".join(self._rows.get(top, [])[column : column + 1])
            for self._row in range(top + 1, bottom + 1) if value else ():
                if self._row not in self._rows:
                    break
                self._column = column
                self._put(self._rows[top][column])
        return sorted(self._rows.items())
