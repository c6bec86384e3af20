"""Rows that probably mean something else than they are read as."""

from __future__ import annotations

import re
from dataclasses import replace

from sakuin.model.diagnostics import problem
from sakuin.model.fields import reading_of
from sakuin.model.scripts import find_kanji
from sakuin.read.tables.body import Body
from sakuin.read.tables.columns import is_a
from sakuin.read.tables.content import is_kana, share
from sakuin.read.tables.ditto import is_dashed
from sakuin.read.tables.doubts import OF_TERMS, lacks_locators

_TOTALS = ("合計", "総計", "計", "集計", "total", "sum", "grand total")
_WITH_PAGES = re.compile(r"[\s…・，|（(]\d[\d,，、 \-–〜～]{0,200}[）)]?$|^\d+\s")
_FILLERS = frozenset("-－―—?？×0")  # 0 is what a formula makes of an empty cell
_SAMPLE = 200


def report_rows(body: Body) -> None:
    file, lines, fields = body.file, body.lines, body.fields
    if lines and (last := body.columns[0][-1]).lower() in _TOTALS:
        file.report.add("row-total", file.at(lines[-1]), text=last)
    for name in ("term", "author", "title"):
        if {name, reading_of(name)} <= fields.keys():
            _report_readings(body, name)
    if not lines or file.kind not in OF_TERMS or "term" not in fields:
        return
    if (
        lacks_locators(file, body.header)
        and share(fields["term"][:_SAMPLE], _WITH_PAGES.search) > 0.5
    ):
        file.report.add("pages-in-headings", file.at(lines[0]))
    if "sub" not in fields and (lower := _indented(body) or _at_a_lower_level(body)):
        found = problem("rows-indented", file.at(lower[0]), count=len(lower))
        may_be_stray = lower == body.indented[:1]
        file.report.extend([replace(found, severity="note") if may_be_stray else found])
    if {"page", "volume"} <= fields.keys() and fields.keys().isdisjoint(("journal", "title")):
        rows = zip(lines, fields["volume"], fields["page"], strict=True)
        bare = [line for line, volume, page in rows if not volume and page[:1].isdecimal()]
        if bare and fields["volume"][0]:
            file.report.add("volume-blank", file.at(bare[0]), count=len(bare))


def _report_readings(body: Body, name: str) -> None:
    """Readings that would file their headings wrongly, and yet not count as missing."""
    file, headings, readings = body.file, body.fields[name], body.fields[reading_of(name)]
    if share(readings[:_SAMPLE], find_kanji) > 0.5 and share(headings[:_SAMPLE], is_kana) > 0.8:
        file.report.add("readings-swapped", file.at(body.lines[0]), field=name)
    if body.holds(reading_of(name), _FILLERS):
        for line, heading, reading in zip(body.lines, headings, readings, strict=True):
            if reading in _FILLERS and find_kanji(heading[:1]):
                file.report.add("reading-filler", file.at(line), heading=heading, reading=reading)


def _indented(body: Body) -> list[int]:
    """A margin that the whole column has means nothing."""
    if not body.indented or body.indented[0] == body.lines[0]:
        return []
    terms = dict(zip(body.lines, body.fields["term"], strict=True))
    return [line for line in body.indented if not is_dashed(terms.get(line, ""))]


def _at_a_lower_level(body: Body) -> list[int]:
    """By a column such as 階層, in which the first row has the least of a few small numbers."""
    for name, levels in zip(body.header.names, body.columns, strict=False):
        if is_a("levels", name) and set(levels) <= set("0123") and levels[0] == min(levels):
            return [line for line, n in zip(body.lines, levels, strict=True) if n != levels[0]]
    return []
