"""Kind `keyword-stats` (キーワード統計): how many records have each keyword, year by year."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import pairwise

from sakuin.indexes.columns import require, year_of
from sakuin.indexes.kind import Kind
from sakuin.indexes.kinds.keyword import keyword_nodes
from sakuin.indexes.node import Node
from sakuin.indexes.outline import Outline
from sakuin.model.diagnostics import Report
from sakuin.model.index import Entry, Index
from sakuin.model.lengths import parse_length
from sakuin.model.records import Record
from sakuin.model.rich import Rich, Tab, join
from sakuin.style.hanmen import Hanmen
from sakuin.style.schema import Style

_UNKNOWN, _TOTAL = "不明", "計"
_KEYWORD_EMS = 12  # left for the keywords, where the measure allows
_LONGEST_GAP = 10  # more years than this without a record are left out of the table


def compile_statistics(records: Sequence[Record], style: Style, report: Report) -> Index:
    require(records, "keyword-stats", "keywords")
    require(records, "keyword-stats", "year")
    outline = Outline(records, style, report)
    years: dict[int, str] = {}
    for node, record in keyword_nodes(records, outline, report):
        node.records.append(record)
        years[id(record)] = _year(record, report)
    nodes = outline.filed()
    counts = [_counts(node, years) for node in nodes]
    columns = [*_span(set(years.values())), _TOTAL]
    chars = Hanmen.of(style).chars
    # Down the line a year stands upright, and is four characters long.
    least = 5 if style.is_vertical else 3
    room = max(chars - _KEYWORD_EMS, chars // 2)
    across = max(room // least, 1)
    index = Index()
    for start in range(0, len(columns), across):  # too many years for the measure: several tables
        band = columns[start : start + across]
        width = min(max(room // min(across, len(columns)), 1), least + 1)
        tabs = [Tab(parse_length(f"{-width * n}em"), "end", "") for n in range(len(band))][::-1]
        tabs[-1] = Tab(parse_length(f"{chars}em"), "end", "")
        header = Entry(_row("キーワード", tabs, band), form="header", mark=nodes[0].text)
        header.break_before = "page" if start else ""
        rows = ([_entry(outline, node, tabs, [str(count[year]) for year in band])]
                for node, count in zip(nodes, counts, strict=True))  # fmt: skip
        index.entries += (header, *outline.filing.grouped(nodes, rows))
    return index


def _year(record: Record, report: Report) -> str:
    text = record.fields.get("year", "")
    if (year := year_of(text)) is None:
        report.add("year-unknown", record, text=text)
        return _UNKNOWN
    return str(year)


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


def _entry(outline: Outline, node: Node, tabs: list[Tab], cells: list[str]) -> Entry:
    entry = outline.entry(node)
    entry.heading, entry.mark, entry.form = _row(entry.heading, tabs, cells), node.text, "row"
    return entry


kind = Kind(compile_statistics, "a4-statistics")
