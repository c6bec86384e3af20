"""Where a table's header is, and what to make of a table that has none."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, takewhile

from sakuin.model.diagnostics import SakuinError, nearest, problem
from sakuin.model.scripts import find_kanji
from sakuin.read.lines import Row
from sakuin.read.reader import InputFile
from sakuin.read.tables.columns import (
    Columns,
    find_columns,
    fold,
    heading_of,
    match_of,
    recognise,
)
from sakuin.read.tables.content import cells_at, columns_by_content, is_kana, is_pages, share
from sakuin.style.keys.input import COLUMN_FIELDS


@dataclass(frozen=True)
class Header:
    line: int  # rows up to this one are not records
    names: Sequence[str]  # none if the table has no header row
    columns: Columns
    by_content: bool = False  # no header said which column is which
    skipped: Sequence[Row] = ()  # taken for titles above a table that has no header row
    is_fixed: bool = False  # the format defines the columns, so none is in doubt
    width: int = 0  # of its usual row, if it has no header row

    def name(self, index: int) -> str:
        return self.names[index] if index < len(self.names) else ""

    def label(self, index: int) -> str:
        """What a message, or `input.columns`, calls a column."""
        name = self.name(index)
        return name if name and self.names.count(name) == 1 else str(index + 1)

    @cached_property
    def field_at(self) -> dict[int, str]:
        return {index: field for field, at in self.columns.items() for index in at}

    @cached_property
    def keys(self) -> list[str]:
        """Each column's key in a record's fields: its header, or else its number."""
        keys: dict[str, None] = {}
        ends = (at[-1] + 1 for at in self.columns.values())
        for index in range(max([len(self.names), self.width, 1, *ends])):
            name = self.name(index)
            # A column called `page` that was not taken as the page must not pose as it.
            posing = name in COLUMN_FIELDS and index not in self.columns.get(name, ())
            keys[name if name and name not in keys and not posing else f"column{index + 1}"] = None
        return list(keys)


def find_header(file: InputFile, rows: Sequence[Row]) -> Header:
    """The header of the table that starts with `rows`, which are trimmed and not empty."""
    given = file.style.input.header
    if given is None:
        found = _named_row(file, rows) or _odd_row(rows)
    else:
        found = next((row for row in rows if row[0] == given), None)
    if given and not found:
        raise SakuinError(problem("header-not-there", file.at(given)))
    if found is None:
        return _headerless(file, rows)
    line, names = found
    header = named_header(file, line, names)
    if file.style.input.columns or any(map(recognise, names)) or _has_heading(file, header):
        return header
    body = [row for row in rows if row[0] > line] or rows
    return Header(line, names, columns_by_content(body, names, heading_of(file.kind), {}), True)


def _has_heading(file: InputFile, header: Header) -> bool:
    return heading_of(file.kind) in header.columns


def named_header(file: InputFile, line: int, names: Sequence[str]) -> Header:
    return Header(line, names, find_columns(names, _chosen(file, names, line), file.kind))


def _named(file: InputFile, cells: Sequence[str]) -> int:
    """How many different fields the cells name. One last word alone is too little to go by."""
    chosen = {fold(name) for name in file.style.input.columns.values() if not name.isdecimal()}
    own = {fold(cell) for cell in cells if cell} & chosen
    named = len(own | {match.field for cell in cells if (match := match_of(cell))})
    return named if named > 1 or own or any(map(recognise, cells)) else 0


def _filled(row: Row) -> int:
    return sum(map(bool, row[1]))


def _is_word_and_reading(row: Row) -> bool:
    pairs = pairwise(row[1][:2])
    return any(find_kanji(a) and is_kana(b) and not match_of(b) for a, b in pairs)


def _named_row(file: InputFile, rows: Sequence[Row]) -> Row | None:
    """An index may have 見出し or 読み among its terms, so one known word is not proof."""
    widest = max(map(_filled, rows))
    first_full = next(row for row in rows if _filled(row) >= min(widest, 2))
    best, most = None, 0
    for row in rows:
        named = _named(file, row[1])
        has_pages = any(map(is_pages, row[1]))
        alone = named == 1 and not has_pages and (row is first_full or _filled(row) == widest > 2)
        if named > most and (alone or named > 1 + has_pages):
            best, most = row, named
        if has_pages and (_filled(row) == widest or most > 2) and row is not best:
            break  # the records have begun
    return best


def _odd_row(rows: Sequence[Row]) -> Row | None:
    """A first row with words where the others have pages is a header that we do not know."""
    full = [row for row in rows if _filled(row) > 1]
    if len(full) < 2 or re.search(r"\d", "".join(full[0][1])) or _is_word_and_reading(full[0]):
        return None
    for index, cell in enumerate(full[0][1]):
        if cell and not is_pages(cell) and share(cells_at(full[1:], index), is_pages) > 0.9:
            return full[0]
    return None


def _headerless(file: InputFile, rows: Sequence[Row]) -> Header:
    usual = Counter(map(_filled, rows)).most_common(1)[0][0]
    may_skip = file.style.input.header is None and usual > 1
    titles = list(takewhile(lambda row: may_skip and _filled(row) == 1, rows))
    body = rows[len(titles) :]
    columns = columns_by_content(body, (), heading_of(file.kind), _chosen(file, (), body[0][0]))
    return Header(body[0][0] - 1, (), columns, True, titles, width=usual)


def _chosen(file: InputFile, names: Sequence[str], line: int) -> dict[str, int | None]:
    """The columns that `input.columns` names, by header or by number."""
    folded = [fold(name) for name in names]
    chosen: dict[str, int | None] = {}
    for field, name in file.style.input.columns.items():
        if not name:
            chosen[field] = None
        elif name in names or fold(name) in folded:
            chosen[field] = names.index(name) if name in names else folded.index(fold(name))
        elif name.isdecimal() and len(name) < 4 and 0 < int(name) <= (len(names) or 999):
            chosen[field] = int(name) - 1
        else:
            closest = nearest(name, filter(None, names)) or "1"
            raise SakuinError(
                problem("column-unknown", file.at(line), field=field, name=name, nearest=closest)
            )
    return chosen
