"""Kind `wlsp`: the main table (本表) of the 分類語彙表."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from sakuin.indexes.kind import Kind
from sakuin.indexes.reference_works import require_format, small
from sakuin.model.diagnostics import Report
from sakuin.model.index import Entry, Index
from sakuin.model.records import Record
from sakuin.model.rich import Rich, Span, join
from sakuin.read.works.wlsp import SEPARATOR
from sakuin.style.schema import Style

_CLASSES = {"1": "体の類", "2": "用の類", "3": "相の類", "4": "その他の類"}
# The database abbreviates the names of the divisions.
_DIVISIONS = {
    "1.1": "抽象的関係", "1.2": "人間活動の主体", "1.3": "人間活動―精神および行為",
    "1.4": "生産物および用具", "1.5": "自然物および自然現象", "2.1": "抽象的関係",
    "2.3": "精神および行為", "2.5": "自然現象", "3.1": "抽象的関係", "3.3": "精神および行為",
    "3.5": "自然現象",
}  # fmt: skip
_REMARK = re.compile(r"((?:（[^（）]*）|［[^［］]*］)+)")
_SPACE = "\u3000"


def compile_wlsp(records: Sequence[Record], style: Style, report: Report) -> Index:
    require_format(records, "wlsp", "wlsp", "レコード種別")
    # The numbered records were split from a B for the index; the table prints the B itself.
    words = sorted((r for r in records if r.fields["レコード種別"] in ("A", "B")), key=_place)
    entries: list[Entry] = []
    previous = ""
    for number, members in groupby(words, lambda record: record.fields["分類番号"]):
        in_class = list(members)
        entries += _headings(in_class[0], previous)
        entries += _paragraphs(in_class, style.paragraphs["wlsp-class"].face)
        previous = number
    return Index(entries)


def _place(record: Record) -> tuple[str, ...]:
    fields = record.fields
    numbers = fields["分類番号"], fields["段落番号"], fields["小段落番号"], fields["語番号"]
    return (*numbers, fields["レコードID番号"].zfill(6))


def _headings(first: Record, previous: str) -> Iterator[Entry]:
    """The heading of a class, after those of each larger division that starts with it."""
    fields = first.fields
    number = fields["分類番号"]
    for digits, name, form in (
        (1, _CLASSES[number[0]], "wlsp-part"),
        (3, _DIVISIONS.get(number[:3], fields["部門"]), "wlsp-division"),
        (4, fields["中項目"], "wlsp-section"),
        (6, fields["分類項目"], "wlsp-class"),
    ):
        if number[:digits] != previous[:digits] and (name or digits == 6):
            heading = f"{number[:digits]}{_SPACE}{name}".strip()
            yield Entry(heading, records=(first,), form=form, mark=_mark(first))


def _mark(record: Record) -> str:
    return f"{record.fields['分類番号']} {record.fields['分類項目']}"


def _paragraphs(records: list[Record], face: str) -> Iterator[Entry]:
    """An entry for each small paragraph; the first of a paragraph carries its number."""
    mark, numbered = _mark(records[0]), ""
    for (number, _), members in groupby(records, lambda record: _place(record)[1:3]):
        words = list(members)
        if words[0].fields["見出し"] == SEPARATOR:
            yield Entry(SEPARATOR, records=words, form="wlsp-separator", mark=mark)
            continue
        label = join(Span(number, face=face), _SPACE) if number != numbered else ""
        yield Entry(join(label, *_words(words)), records=words, form="wlsp-words", mark=mark)
        numbered = number


def _words(records: list[Record]) -> Iterator[Span]:
    """A word is never split, and takes its space along so that no turnover starts with one."""
    for record in records:
        space = "" if record is records[-1] else _SPACE
        yield Span(_with_small_remarks(record.fields["term"] + space), nobr=True)


def _with_small_remarks(text: str) -> Rich:
    parts = _REMARK.split(text)
    return join(*(small(part) if place % 2 else part for place, part in enumerate(parts)))


kind = Kind(compile_wlsp, "wlsp-table")
