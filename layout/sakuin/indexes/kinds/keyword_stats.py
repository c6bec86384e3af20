"""Kind `keyword-stats` (キーワード統計): how many records have each keyword, year by year."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from math import ceil
from typing import NamedTuple
from unicodedata import east_asian_width

from sakuin.indexes.columns import require
from sakuin.indexes.kind import Kind
from sakuin.indexes.node import Node
from sakuin.indexes.outline import Outline
from sakuin.indexes.thesaurus.keywords import Keywords
from sakuin.indexes.years import Years
from sakuin.model.diagnostics import Report
from sakuin.model.index import Entry, Index
from sakuin.model.lengths import Length
from sakuin.model.records import Record
from sakuin.model.rich import Break, Rich, Tab, join, plain
from sakuin.style.hanmen import Hanmen
from sakuin.style.schema import Style

_UNKNOWN, _TOTAL = "不明", "計"
_KEYWORD_EMS = 12  # left for the keywords, where the measure allows
_LEAST_KEYWORD_EMS = 9  # where that keeps all the years in one table
_LONGEST_GAP = 10  # more years than this without a record are left out of the table


class _Table(NamedTuple):
    columns: list[str]
    tabs: list[Tab]
    first_stop: float  # in ems from the line's start


def compile_statistics(records: Sequence[Record], style: Style, report: Report) -> Index:
    require(records, "keyword-stats", "keywords")
    require(records, "keyword-stats", "year")
    outline = Outline(records, style, report)
    keywords = Keywords(records, outline, style, report)
    column = Years(record.fields.get("year", "") for record in records)
    years: dict[int, str] = {}
    for record in records:
        for node in keywords.headings(record):
            node.post(record)
            year = column.checked(record.fields.get("year", ""), record, report, "year-unknown")
            years[id(record)] = str(year or _UNKNOWN)
    keywords.add_unused()
    nodes = outline.filed()
    counts = [_counts(node, years) for node in nodes]
    index = Index()
    for table in _tables([*_span(set(years.values())), _TOTAL], style):
        header = Entry(_row("キーワード", table.tabs, table.columns), form="header")
        header.mark, header.break_before = nodes[0].text, "page" if index.entries else ""
        rows = ([_entry(outline, *each, table, style)] for each in zip(nodes, counts, strict=True))
        index.entries += (header, *outline.filing.grouped(nodes, rows))
    return index


def _tables(columns: list[str], style: Style) -> Iterator[_Table]:
    """Too many columns for the measure make several tables."""
    chars = Hanmen.of(style).chars
    # Down the line a year stands upright, and is four characters long.
    least = 5 if style.is_vertical else 2.8
    room = max(chars - _KEYWORD_EMS, chars // 2)
    if len(columns) * least <= max(chars - _LEAST_KEYWORD_EMS, room):
        across = len(columns)
    else:
        across = max(int(room / least), 1)
        across = ceil(len(columns) / ceil(len(columns) / across))  # shared out evenly
    width = min(max(room / across, min(least, room)), ceil(least) + 1)
    for start in range(0, len(columns), across):
        band = columns[start : start + across]
        stops = [-width * n for n in range(len(band) - 1, 0, -1)] + [chars]
        tabs = [Tab(Length(ems=stop), "end", "") for stop in stops]
        yield _Table(band, tabs, chars - width * (len(band) - 1))


def _counts(node: Node, years: dict[int, str]) -> Counter[str]:
    counts = Counter(years[record] for record in set(map(id, node.records)))
    counts[_TOTAL] = counts.total()
    return counts


def _span(years: set[str]) -> list[str]:
    """The years in order, with those between them in which nothing appeared."""
    known = sorted(map(int, years - {_UNKNOWN}))
    stops = [b if b - a <= _LONGEST_GAP else a + 1 for a, b in pairwise(known)]
    spans = [*map(range, known, stops), known[-1:]]
    return [str(year) for span in spans for year in span] + [_UNKNOWN] * (_UNKNOWN in years)


def _row(first: Rich, tabs: list[Tab], cells: Iterable[str]) -> Rich:
    return join(first, *(part for pair in zip(tabs, cells, strict=True) for part in pair))


def _entry(
    outline: Outline, node: Node, counts: Counter[str], table: _Table, style: Style
) -> Entry:
    """A non-descriptor has its reference in place of counts."""
    entry = outline.entry(node)
    tabs, cells = table.tabs, [str(counts[column]) for column in table.columns]
    if node.references:
        keys = style.references
        targets = keys.separator.join(plain(reference.target) for reference in node.references)
        entry.heading = join(entry.heading, " ", keys.see.replace("{target}", targets))
        tabs, cells = [], []
    elif _ems(plain(entry.heading) + cells[0]) + 1 > table.first_stop:
        entry.heading = join(entry.heading, Break())  # else it would push counts under other years
    entry.heading, entry.mark, entry.form = _row(entry.heading, tabs, cells), node.text, "row"
    return entry


def _ems(text: str) -> float:
    """No less than its width."""
    return sum(0.7 if east_asian_width(char) in ("Na", "N", "H") else 1 for char in text)


kind = Kind(compile_statistics, "a4-statistics")
