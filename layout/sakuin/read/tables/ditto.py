"""Cells that mean the one above: a parent left blank, 〃 and 同上."""

from __future__ import annotations

from itertools import compress, count

from sakuin.model.fields import STANDARD, reading_of
from sakuin.read.tables.body import Body

Fields = dict[str, list[str]]

DITTO = frozenset(("〃", "同上", "仝上"))
# These are also words and signs that get indexed, so they count only in the place of a parent.
_PARENT_DITTO = DITTO | {"", "同", "仝", "々", "″", "”", "↑", "ditto", "―", "――", "—", "——"}
_SPOKEN = ("どうじょう", "どう", "ドウジョウ", "ドウ")  # 同上 may follow 同情 in a sorted list
_DASHES = ("――", "——", "──")
_LEVELS = ("term", "sub", "sub2")
_OF_PERSON = ("author_id", "author_type")


def fill_from_above(body: Body) -> None:
    """Complete the columns in place, under their own headers too."""
    fields = body.fields
    has_dashes = body.file.kind == "subject" and any(map(body.text("term").__contains__, "―—─"))
    if has_dashes:
        _lower_dashed_terms(fields)
    levels = [level for level in _LEVELS if level in fields]
    for place, level in enumerate(levels[:-1]):
        if has_dashes or body.holds(level, _PARENT_DITTO):
            _fill_parents(fields, levels[:place], level, levels[place + 1 :])
    done = {id(fields["text"])} if "text" in fields else set()
    words: set[int] = set()  # rows in which 同上 is the word itself
    for name in sorted(fields, key=lambda name: reading_of(name) not in fields):
        if id(fields[name]) not in done and body.holds(name, DITTO):
            done.add(id(fields[name]))
            _fill_dittos(body, name, words)


def _has_own_reading(fields: Fields, name: str, row: int) -> bool:
    if not (readings := fields.get(reading_of(name))):
        return False
    return readings[row] in _SPOKEN or readings[row] not in ("", readings[row - 1], *DITTO)


def _is_literal(fields: Fields, level: str, row: int, child: str) -> bool:
    """Whether a mark is the heading itself. Beside a sub-entry, a reading may be the latter's."""
    has_reading = _has_own_reading(fields, level, row)
    if fields[level][row] not in DITTO:
        return bool(fields[level][row]) and (has_reading or not child)
    return has_reading and (not child or fields[reading_of(level)][row] == _SPOKEN[0])


def _fill_parents(fields: Fields, higher: list[str], level: str, lower: list[str]) -> None:
    column = fields[level]
    parent = previous = -1  # the last row that has this level, and the last one looked at
    for row in compress(count(), map(_PARENT_DITTO.__contains__, column)):
        parent, previous = parent if previous == row - 1 else row - 1, row
        child = next((name for name in lower if fields[name][row]), "")
        if _is_literal(fields, level, row, child):
            parent = row
        elif child and parent >= 0 and all(fields[n][row] == fields[n][parent] for n in higher):
            column[row] = column[parent]
            _inherit_reading(fields, level, child, row, parent)


def _inherit_reading(fields: Fields, level: str, child: str, row: int, parent: int) -> None:
    """Where one column has the readings of all levels, this row's is the sub-entry's."""
    readings = fields.get(reading_of(level))
    if not readings:
        return
    if readings[row] not in (*_PARENT_DITTO, *_SPOKEN, readings[parent]):
        if not readings[parent] and reading_of(child) in fields:
            return
        own = _column(fields, reading_of(child))
        own[row] = own[row] or readings[row]
    readings[row] = readings[parent]


def _column(fields: Fields, name: str) -> list[str]:
    if name not in fields:
        fields[name] = [""] * len(fields["term"])
    return fields[name]


def is_dashed(term: str) -> bool:
    if term[:1] in ("―", "—", "─") and term[1:2] in ("の", "と"):
        return True
    return (term.startswith(_DASHES) or term.endswith(_DASHES)) and bool(term.strip("―—─"))


def _lower_dashed_terms(fields: Fields) -> None:
    """`――の大きさ` among the main headings is a sub-entry of the one above."""
    terms = fields["term"]
    for row, term in enumerate(terms):
        if row and is_dashed(term) and not _column(fields, "sub")[row]:
            fields["sub"][row], terms[row] = term, ""


def _fill_dittos(body: Body, name: str, words: set[int]) -> None:
    fields, column = body.fields, body.fields[name]
    along = [reading_of(name), *(_OF_PERSON if name == "author" else ())]
    for row in compress(count(), map(DITTO.__contains__, column)):
        if row in words:
            continue
        if _has_own_reading(fields, name, row) or (not row and fields.get(along[0], [""])[0]):
            words.add(row)
        elif row and column[row - 1]:
            column[row] = column[row - 1]
            for other in filter(None, map(fields.get, along)):
                other[row] = other[row - 1] if other[row] in ("", *DITTO) else other[row]
        elif row and name.endswith("reading"):
            column[row] = ""
        elif any(fields[field] is column for field in fields.keys() & STANDARD):
            body.file.report.add("ditto-alone", body.file.at(body.lines[row]), text=column[row])
