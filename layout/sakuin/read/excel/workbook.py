"""The cells of an xlsx file as Excel shows them.

The parts are read here because openpyxl discards the furigana stored in a cell.
"""

from __future__ import annotations

import re
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple
from xml.etree.ElementTree import Element

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.read.archive import Archive
from sakuin.read.excel import UNCALCULATED
from sakuin.read.excel.number_formats import is_date, shown, shown_text
from sakuin.read.excel.strings import OF_THE_CELL, string_of, unescaped
from sakuin.read.excel.styles import CellStyle, cell_styles
from sakuin.read.limits import MAX_CELLS, MAX_COLUMNS, MAX_FIELD
from sakuin.read.lines import Row
from sakuin.read.reader import InputFile
from sakuin.read.runs import Run, StyledText

_AREA = re.compile(r"([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})")
_NUMBER = re.compile(r"\s*[-+]?(?:\d{1,99}\.?\d*|\.\d+)(?:[eE][-+]?\d\d?)?\s*")
_PLAIN = CellStyle()


class Sheet(NamedTuple):
    name: str
    part: str
    hidden: bool


class Number(StyledText):
    """A number as its format shows it."""

    bare = ""  # for a field that is parsed: with no thousands separators, and a date in ISO form
    unknown_format = ""


class _Result(NamedTuple):
    """A formula's cell, and the value that the file has for it."""

    cells: list[str]
    column: int
    stored: str


class Workbook:
    def __init__(self, file: InputFile) -> None:
        self._file, self._archive = file, (archive := Archive(file))
        main = dict(archive.links("").values()).get("officeDocument", "xl/workbook.xml")
        links, book = archive.links(main), archive.tree(main)
        self.sheets = [
            Sheet(given.get("name", ""), link.part, given.get("state", "visible") != "visible")
            for given in book.iterfind("{*}sheets/{*}sheet")
            for key, value in given.items()
            if key.endswith("}id") and (link := links.get(value)) and link.type == "worksheet"
            if link.part in archive
        ]
        flags = {key for each in book for key, value in each.items() if value in ("1", "true")}
        self._from_1904, self._recalculates = "date1904" in flags, "fullCalcOnLoad" in flags
        parts = {"sharedStrings": "xl/sharedStrings.xml"} | dict(links.values())
        parts = {type_: part for type_, part in parts.items() if part in archive}
        self._styles = cell_styles(archive.tree(parts["styles"])) if "styles" in parts else {}
        self._strings: list[str] = []
        if "sharedStrings" in parts:
            items = archive.items(parts["sharedStrings"], "*")
            self._strings = [string_of(item) for item in items if item.tag.endswith("si")]

    def rows(self, sheet: Sheet) -> list[Row]:
        rows: dict[int, list[str]] = {}
        results: list[_Result] = []
        line = count = 0
        for item in self._archive.items(sheet.part, "*/{*}sheetData"):
            if item.tag.endswith("row"):
                line = int(item.get("r") or line + 1)
                if len(item):
                    self._fill(rows.setdefault(line, []), item, results)
                    count += self._checked_size(line, rows[line])
            else:
                count += _fill_merged(rows, item, MAX_CELLS - count)
            if count > MAX_CELLS:
                raise self._archive.too_large()
        # A program that cannot calculate stores 0 for every formula, and asks Excel to do it.
        if self._recalculates and all(result.stored == "0" for result in results):
            for cells, column, _ in results:
                cells[column] = UNCALCULATED
        return sorted(row for row in rows.items() if row[1])

    def _fill(self, cells: list[str], row: Element, results: list[_Result]) -> None:
        """Put the row's values in `cells`, and add its formulas to `results`."""
        space = row.tag.removesuffix("row")
        formula, stored, inline, column = f"{space}f", f"{space}v", f"{space}is", -1
        for cell in row:
            reference = cell.get("r")
            column = _column(reference.rstrip("0123456789")) if reference else column + 1
            text, style = cell.findtext(stored), self._styles.get(cell.get("s", "0"))
            if text:
                value = self._value(text, cell.get("t", "n"), style.number_format if style else "")
            elif (string := cell.find(inline)) is not None:
                value = _as_text(string_of(string), style.number_format if style else "")
            elif cell.find(formula) is not None and (text is None or cell.get("t") != "str"):
                value = UNCALCULATED
            else:
                continue
            if not value:
                continue
            if style or type(value) is not str:
                value = _in_style(value, style or _PLAIN)
            if column == len(cells):
                cells.append(value)
            else:
                cells += [""] * (column + 1 - len(cells))
                cells[column] = value
            if text and cell.find(formula) is not None:
                results.append(_Result(cells, column, text))

    def _checked_size(self, line: int, cells: list[str]) -> int:
        if len(cells) > MAX_COLUMNS:
            raise SakuinError(problem("too-many-columns", self._file.at(line), limit=MAX_COLUMNS))
        if max(map(len, cells), default=0) > MAX_FIELD:
            raise SakuinError(problem("field-too-long", self._file.at(), limit=MAX_FIELD))
        return len(cells) + 1

    def _value(self, text: str, type_: str, code: str) -> str:
        if type_ == "s":
            place = int(text)
            string = self._strings[place] if 0 <= place < len(self._strings) else "#REF!"
            return _as_text(string, code) if code else string
        if type_ == "b":
            return "TRUE" if text in ("1", "true") else "FALSE"
        if type_ == "d":
            return text.removesuffix("Z").removesuffix("T00:00:00")
        if type_ == "n" and _NUMBER.fullmatch(text):
            return self._number(float(text), code)
        return _as_text(unescaped(text), code)

    def _number(self, value: float, code: str) -> str:
        if not code:
            return f"{value:.15g}"
        try:
            number = Number(shown(value, code, from_1904=self._from_1904).strip())
            bare = "yyyy-mm-dd" if is_date(code) else code
            number.bare = shown(value, bare, from_1904=self._from_1904, grouping=False)
            if number or not value:  # a format may hide zeros, but nothing else may vanish
                return number
        except ValueError:
            pass
        number = Number(f"{value:.15g}")
        number.bare, number.unknown_format = str(number), code
        return number


@lru_cache(maxsize=4096)
def _column(letters: str) -> int:
    """Counted from 0."""
    if not re.fullmatch(r"\$?[A-Za-z]{1,3}\$?", letters):
        raise ValueError(f"{letters[:20]!r} is not a column")
    column = 0
    for letter in letters.strip("$").upper():
        column = column * 26 + ord(letter) - 64
    return column - 1


def _as_text(text: str, code: str) -> str:
    with suppress(ValueError):
        if "@" in code and text:
            worded = shown_text(text, code)
            return text if worded.strip() == text.strip() else worded
    return text


def _in_style(value: str, style: CellStyle) -> str:
    """`value` with the cell's own type on each run that has none, and with its indent."""
    if not (style.tags or style.indent or (isinstance(value, StyledText) and value.runs)):
        return value
    known = value if isinstance(value, StyledText) else StyledText(value)
    runs = known.runs or [Run(str(value), OF_THE_CELL)]
    own = [Run(text, style.tags if tags == OF_THE_CELL else tags) for text, tags in runs]
    styled = type(known)("\u3000" * style.indent + value)
    vars(styled).update(vars(known), runs=StyledText.of(own).runs, by_cell=not known.runs)
    return styled


def _fill_merged(rows: dict[int, list[str]], sheet: Element, most: int) -> int:
    """Put a cell that is merged downwards in each row that it spans, and count the cells added."""
    count = 0
    for merged in sheet.iterfind("{*}mergeCells/{*}mergeCell"):
        if not (area := _AREA.fullmatch(merged.get("ref", "").replace("$", "").upper())):
            continue
        column, top = _column(area[1]), int(area[2])
        values = rows.get(top, [])[column : column + 1]
        for line in range(top + 1, int(area[3]) + 1) if any(values) else ():
            if line not in rows or count > most:
                break
            if cells := rows[line]:
                cells += [""] * (column + 1 - len(cells))
                cells[column] = values[0]
            count += column + 1
    return count
