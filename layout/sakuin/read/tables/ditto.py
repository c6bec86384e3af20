"""Cells that mean the one above: a parent left blank, 〃 and 同上."""

from __future__ import annotations

from collections.abc import Sequence

from sakuin.model.fields import reading_of
from sakuin.read.reader import InputFile

Fields = dict[str, list[str]]

DITTO = frozenset(("〃", "同上", "仝上"))
# These are also words and signs that get indexed, so they count only in the place of a parent.
_PARENT_DITTO = DITTO | {"", "同", "仝", "々", "″", "”", "↑", "ditto", "―", "――", "—", "——"}
_DASHES = ("――", "——", "──")
_LEVELS = ("term", "sub", "sub2")
_OF_PERSON = ("author_id", "author_type")


def fill_from_above(file: InputFile, fields: Fields, lines: Sequence[int]) -> None:
    """Complete the columns in place. A field and the header that it came from share one list."""
    if "term" in fields:
        _lower_dashed_terms(fields)
    levels = [level for level in _LEVELS if level in fields]
    for place, level in enumerate(levels[:-1]):
        _fill_parents(fields, levels[:place], level, levels[place + 1 :])
    done = {id(fields["text"])} if "text" in fields else set()
    words: set[int] = set()  # rows in which 同上 is the word itself
    for name in sorted(fields, key=lambda name: reading_of(name) not in fields):
        if id(column := fields[name]) not in done and not DITTO.isdisjoint(column):
            done.add(id(column))
            _fill_dittos(file, fields, name, lines, words)


def _has_own_reading(fields: Fields, name: str, row: int) -> bool:
    readings = fields.get(reading_of(name))
    return bool(readings and readings[row] not in ("", readings[row - 1], *DITTO))


def _fill_parents(fields: Fields, higher: list[str], level: str, lower: list[str]) -> None:
    column = fields[level]
    if _PARENT_DITTO.isdisjoint(column):
        return
    children = fields[lower[0]] if len(lower) == 1 else map(max, *(fields[name] for name in lower))
    last = -1  # the last row that has this level
    for row, (value, child) in enumerate(zip(column, children, strict=True)):
        if child and value in _PARENT_DITTO and last >= 0:
            is_sign = value not in ("", *DITTO) and _has_own_reading(fields, level, row)
            if not is_sign and all(fields[name][row] == fields[name][last] for name in higher):
                column[row] = column[last]
                child_level = next(name for name in lower if fields[name][row])
                _inherit_reading(fields, level, child_level, row, last)
        elif value in DITTO and row and not _has_own_reading(fields, level, row):
            continue  # it will be the one above, which `last` already is
        if column[row]:
            last = row


def _inherit_reading(fields: Fields, level: str, child: str, row: int, parent: int) -> None:
    """Where one column has the readings of all levels, this row's is the sub-entry's."""
    readings = fields.get(reading_of(level))
    if not readings:
        return
    if readings[row] not in _PARENT_DITTO and readings[row] not in (readings[parent], "ドウジョウ"):
        if not readings[parent] and reading_of(child) in fields:
            return
        own = _column(fields, reading_of(child))
        own[row] = own[row] or readings[row]
    readings[row] = readings[parent]


def _column(fields: Fields, name: str) -> list[str]:
    if name not in fields:
        fields[name] = [""] * len(fields["term"])
    return fields[name]


def _lower_dashed_terms(fields: Fields) -> None:
    """`――の大きさ` among the main headings is a sub-entry of the one above."""
    terms = fields["term"]
    text = "".join(terms)
    for row, term in enumerate(terms) if any(dash in text for dash in _DASHES) else ():
        is_dashed = (term.startswith(_DASHES) or term.endswith(_DASHES)) and term.strip("―—─")
        if row and is_dashed and not _column(fields, "sub")[row]:
            fields["sub"][row], terms[row] = term, ""


def _fill_dittos(
    file: InputFile, fields: Fields, name: str, lines: Sequence[int], words: set[int]
) -> None:
    column = fields[name]
    along = [reading_of(name), *(_OF_PERSON if name == "author" else ())]
    for row, value in enumerate(column):
        if value not in DITTO or row in words:
            continue
        if _has_own_reading(fields, name, row) or (not row and fields.get(along[0], [""])[0]):
            words.add(row)
        elif row and column[row - 1]:
            column[row] = column[row - 1]
            for other in filter(None, map(fields.get, along)):
                other[row] = other[row - 1] if other[row] in ("", *DITTO) else other[row]
        elif row and name.endswith("reading"):
            column[row] = ""
        elif name in file.style.input.columns or name.isascii():
            file.report.add("ditto-alone", file.at(lines[row]), text=value)
