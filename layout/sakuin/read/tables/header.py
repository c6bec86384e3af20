"""Where a table's header is, and what to make of a table that has none."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from sakuin.model.diagnostics import SakuinError, nearest, problem
from sakuin.model.fields import reading_of
from sakuin.model.patterns import regex
from sakuin.model.scripts import find_kanji
from sakuin.read.reader import InputFile
from sakuin.read.tables.columns import Columns, find_columns, fold, recognise

Row = tuple[int, Sequence[str]]
"""A line number and the cells that start on it."""

_NUMBER = r"(?:[pｐ]{1,2}[.．]? ?)?(?:\d[\d.]{0,12}|[ivxl]{1,7})(?:頁|ページ|[上中下nabf])?"
PAGES = regex(rf"{_NUMBER}(?:[-–—~～〜－‐,，、;； 　]{{1,3}}{_NUMBER}){{0,50}}")
_HAS_DIGIT = regex(r"(?s)\D*\d.*")
_KANA = regex(r"[ぁ-ヿｦ-ﾟ][ぁ-ヿｦ-ﾟ\s\-,，、=＝/()（）＞>A-Za-z0-9]*")

# What a kind cannot do without: any one of these. The first is what a bare list is taken for.
_NEEDS = {
    "subject": ("term",), "relative": ("term",), "permuted": ("term", "title"),
    "thesaurus": ("term",), "author": ("author", "surname", "citation"),
    "title": ("title", "citation"), "kwoc": ("title", "citation", "text"),
    "keyword": ("keywords", "term"), "keyword-stats": ("keywords", "term"),
    "kwic": ("text", "title", "term", "citation"), "text": ("text",),
}  # fmt: skip


@dataclass(frozen=True)
class Header:
    line: int  # rows up to this one are not records
    names: Sequence[str]
    columns: Columns

    @cached_property
    def width(self) -> int:
        return max([len(self.names), 1, *(at[-1] + 1 for at in self.columns.values())])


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
    body = [row for row in rows if row[0] > line]
    if not _named(file, names) and not file.style.input.columns:
        columns = _by_content(file, body or rows, {})
        file.report.add("header-unknown", file.at(line), columns=describe(columns, names))
        return Header(line, names, columns)
    return named_header(file, line, names, body)


def named_header(file: InputFile, line: int, names: Sequence[str], body: Sequence[Row]) -> Header:
    columns = find_columns(names, _chosen(file, names, line))
    needs = _NEEDS.get(file.kind)
    if needs and not any(field in columns for field in needs):
        shown = ", ".join(filter(None, names))[:300]
        raise SakuinError(
            problem("column-missing", file.at(line), field=needs[0], kind=file.kind, headers=shown)
        )
    file.report.add("columns-taken", file.at(line), columns=describe(columns, names))
    _point_out_unused(file, Header(line, names, columns), body)
    return Header(line, names, columns)


def describe(columns: Columns, names: Sequence[str] = ()) -> str:
    def label(index: int) -> str:
        return names[index] if index < len(names) and names[index] else str(index + 1)

    return ", ".join(f"{field}={'+'.join(map(label, at))}" for field, at in columns.items())


def _named(file: InputFile, cells: Sequence[str]) -> int:
    """How many different fields the cells name."""
    chosen = {fold(name) for name in file.style.input.columns.values() if not name.isdecimal()}
    own = {fold(cell) for cell in cells if cell} & chosen
    return len(own | {match.field for cell in cells if (match := recognise(cell))})


def _filled(row: Row) -> int:
    return sum(map(bool, row[1]))


def _named_row(file: InputFile, rows: Sequence[Row]) -> Row | None:
    """An index may have 見出し or 読み among its terms, so one known word is not proof."""
    widest = max(map(_filled, rows))
    first_full = next(row for row in rows if _filled(row) >= min(widest, 2))
    best, most = None, 0
    for row in rows:
        named = _named(file, row[1])
        has_pages = any(map(PAGES.fullmatch, row[1]))
        alone = named == 1 and not has_pages and (row is first_full or _filled(row) == widest > 2)
        if named > most and (alone or named > 1 + has_pages):
            best, most = row, named
        if has_pages and _filled(row) == widest and row is not best:
            break  # the records have begun
    return best


def _odd_row(rows: Sequence[Row]) -> Row | None:
    """A first row with words where the others have pages is a header that we do not know."""
    full = [row for row in rows if _filled(row) > 1]
    if len(full) < 2 or any(re.search(r"\d", cell) for cell in full[0][1]):
        return None
    if any(find_kanji(a) and _KANA.fullmatch(b) for a, b in pairwise(full[0][1][:2])):
        return None  # a word and its reading: a record with a faulty page
    for index, cell in enumerate(full[0][1]):
        if cell and not PAGES.fullmatch(cell) and _share(full[1:], index, PAGES) > 0.9:
            return full[0]
    return None


def _headerless(file: InputFile, rows: Sequence[Row]) -> Header:
    usual = Counter(map(_filled, rows)).most_common(1)[0][0]
    start = 0
    while file.style.input.header is None and usual > 1 and _filled(rows[start]) == 1:
        file.report.add("row-skipped", file.at(rows[start][0]), text="".join(rows[start][1])[:40])
        start += 1
    chosen = _chosen(file, (), rows[start][0])
    columns = _by_content(file, rows[start:], chosen)
    code = "columns-taken" if chosen or file.style.input.header == 0 else "header-absent"
    file.report.add(code, file.at(rows[start][0]), columns=describe(columns))
    return Header(rows[start][0] - 1, (), columns)


def _share(rows: Sequence[Row], index: int, pattern: re.Pattern[str]) -> float:
    cells = [row[index] for _, row in rows if index < len(row) and row[index]]
    return sum(bool(pattern.fullmatch(cell)) for cell in cells) / (len(cells) or 1)


def _by_content(file: InputFile, rows: Sequence[Row], chosen: dict[str, int | None]) -> Columns:
    used = {index for _, row in rows for index, cell in enumerate(row) if cell}
    free = sorted(used - set(chosen.values()))
    numeric = [index for index in free if _share(rows, index, PAGES) > 0.6]
    words = [index for index in free if index not in numeric]
    kana = sorted(words, key=lambda index: (-_share(rows, index, _KANA), -index))
    heading = _NEEDS.get(file.kind, ("term",))[0]
    found: Columns = {}
    spare = len(words) > (heading not in chosen)
    if spare and heading != "text" and _share(rows, kana[0], _KANA) > 0.6:
        found[reading_of(heading)] = [kana[0]]
        words.remove(kana[0])
    found = {heading: (words or numeric)[:1], **found}
    # Numbers before the heading count the rows, unless there are no others.
    after = [index for index in numeric if index > max(found[heading], default=-1)]
    third = [index for index in words[1:] if index == 2 and _share(rows, 2, _HAS_DIGIT) > 0.6]
    found["page"] = after or third or [i for i in numeric if i not in found[heading]][-1:]
    settled = {field: [index] for field, index in chosen.items() if index is not None}
    return {field: at for field, at in found.items() if at and field not in chosen} | settled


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


def _point_out_unused(file: InputFile, header: Header, body: Sequence[Row]) -> None:
    """An index with no pages, or with guessed readings, should not come as a surprise."""
    taken = {index for at in header.columns.values() for index in at}
    have = {*header.columns, *file.style.input.columns}
    wanted = {}
    if "term" in have and not have & {"page", "first_page", "id", "class"}:
        wanted["page"] = PAGES
    if "term" in have and "reading" not in have:
        wanted["reading"] = _KANA
    for field, pattern in wanted.items():
        for index, name in enumerate(header.names):
            if index not in taken and _share(body, index, pattern) > 0.8:
                label = name or index + 1
                file.report.add("column-unused", file.at(header.line), field=field, name=label)
                break
