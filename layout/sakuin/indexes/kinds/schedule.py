"""Kind `schedule`: the tables of the Nippon Decimal Classification, with notes and references."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from sakuin.indexes.kind import Kind
from sakuin.indexes.reference_works import require_format, small
from sakuin.model.diagnostics import Report, SakuinError, problem
from sakuin.model.index import Entry, Index
from sakuin.model.lengths import Length
from sakuin.model.records import Record
from sakuin.model.rich import Rich, Span, Tab, join
from sakuin.read.works.mrdf import CAPTION, INDEX, MAIN_TABLE
from sakuin.style.schema import Style

_ENGLISH, _REFERENCE = "2", "6"
_STARRED = ("4", "5")  # notes, and references that say what belongs elsewhere
_NOT_IN_USE = ("1", "3")  # such a class is bracketed, and refers to the one to use


def compile_schedule(records: Sequence[Record], style: Style, report: Report) -> Index:
    require_format(records, "schedule", "mrdf", "item")
    if records[0].fields["table"] == INDEX:
        raise SakuinError(problem("schedule-no-schedule", records[0]))
    entries: list[Entry] = []
    for _, in_table in groupby(records, lambda record: record.fields["table"]):
        start = len(entries)
        for _, members in groupby(in_table, lambda record: record.fields["class"]):
            entries += _class_entries(list(members), style)
        entries[start].break_before = "column" if start else ""
    return Index(entries)


def _depth(notation: str) -> int:
    """Each digit after the point, or after the first of an auxiliary number, is a step."""
    number = notation.partition("/")[0]
    if "." in number:
        return len(number.partition(".")[2])
    return max(len(number.rpartition("-")[2]) - 1, 0) if "-" in number else 0


def _form(record: Record) -> str:
    notation = record.fields["class"]
    if record.fields["table"] == MAIN_TABLE and re.fullmatch(r"\d\d0", notation):
        return "ndc-class" if notation.endswith("00") else "ndc-division"
    return "ndc-entry"


def _class_entries(records: list[Record], style: Style) -> Iterator[Entry]:
    first = records[0].fields
    notation, depth = first["class"], _depth(first["class"])
    unused = first["status"] in _NOT_IN_USE
    in_caption = (CAPTION, _ENGLISH, _REFERENCE) if unused else (CAPTION, _ENGLISH)
    named = [record for record in records if record.fields["item"][0] in in_caption]
    shown = f"[{notation}]" if unused else f"<{notation}>" if "/" in notation else notation
    number = Span(shown, face=style.paragraphs["ndc-division"].face)
    notes = style.paragraphs["ndc-note"]
    stop = Length(notes.indent.points, notes.indent.ems + depth * notes.level_indent.ems)
    # A span of classes heads those that follow, and is too long for the column of numbers.
    gap = "\u3000" if "/" in notation else Tab(stop, "start", "")
    heading = join(number, gap, _caption(named)) if named else (number,)
    yield Entry(
        heading, records=named or records[:1], level=depth, form=_form(records[0]), mark=notation
    )
    for record in records:
        item, text = record.fields["item"][0], record.fields["text"]
        if item not in in_caption and text:
            star = "＊" if item in _STARRED and text[0] not in "*＊" else ""
            yield Entry(
                star + text, records=(record,), level=depth + 1, form="ndc-note", mark=notation
            )


def _caption(records: list[Record]) -> Rich:
    parts: list[Rich] = []
    for record in records:
        text = record.fields["text"]
        is_english = record.fields["item"][0] == _ENGLISH
        parts += ["\u3000", small((Span(text, face="mincho"),)) if is_english else text]
    return join(*parts[1:])


kind = Kind(compile_schedule, "ndc-schedule")
