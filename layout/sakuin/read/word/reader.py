"""Which of its three uses a Word document has, and its records."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import PurePath

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.markup import escape
from sakuin.model.records import Record
from sakuin.read.archive import DAMAGE
from sakuin.read.lines import Row
from sakuin.read.manuscript import levels
from sakuin.read.manuscript.records import records_of_manuscript
from sakuin.read.reader import InputFile, Reader
from sakuin.read.runs import Run, StyledText, markup_of
from sakuin.read.tables.rows import records_under, split_header
from sakuin.read.tables.styled import records_of_styled
from sakuin.read.texts.paragraphs import HEADINGS, Paragraphs
from sakuin.read.word.document import Cell, Document, Paragraph, Ruby, Table
from sakuin.read.word.marks import records_of_marks
from sakuin.read.word.readings import restore_readings

_NO_ENTRY_STYLE = re.compile(
    r"(?i)(?:index heading|(?:index (?:book )?)?title)\b.*|索引見出し|表題"
)
_SENTENCE = re.compile(r"。.{5}|。[」』）]?$|[a-z]{2}[.!?] [A-Z].*[.!?]$")


def read(file: InputFile) -> Sequence[Record]:
    try:
        document = Document(file)
    except DAMAGE as error:
        raise SakuinError(problem("docx-damaged", file.at(), reason=error)) from error
    paragraphs = [each for each in document.paragraphs if each.text.strip()]
    if file.kind in ("text", "kwic") and not _is_table(document.tables, paragraphs):
        return _running_text(file, paragraphs)
    if marks := [field for field in document.fields if field.name == "XE"]:
        return records_of_marks(file, document, marks)
    if _is_table(document.tables, paragraphs):
        return _table(file, document.tables, paragraphs)
    body = [each for each in paragraphs if each.story == "document"]
    records = _manuscript(
        file, [each for each in body if each.level is not None and each.is_generated] or body
    )
    if document.readings is not None:
        restore_readings(records, document.readings)
    return records


def _is_table(tables: list[Table], paragraphs: list[Paragraph]) -> bool:
    """Most of the text is in rows. One row of long cells only lays out columns."""
    cells = (cell for table in tables if len(table) > 1 for row in table for cell in row)
    return 2 * sum(any(each.length for each in cell) for cell in cells) > len(paragraphs)


def _markup(paragraph: Paragraph) -> str:
    parts = []
    for is_ruby, runs in groupby(paragraph.runs, lambda run: isinstance(run, Ruby)):
        if is_ruby:
            parts += [
                f"<ruby>{escape(run[0])}<rt>{escape(str(run[1]))}</rt></ruby>" for run in runs
            ]
        else:
            text = StyledText.of([run for run in runs if isinstance(run, Run)])
            parts.append(markup_of(text.runs, is_list=True) if text.runs else escape(text))
    return "".join(parts)


def _running_text(file: InputFile, paragraphs: list[Paragraph]) -> list[Record]:
    collected = Paragraphs(file, PurePath(file.name).stem, markup=True)
    for each in paragraphs:
        if not each.is_generated:
            form = HEADINGS[min(each.heading_rank, len(HEADINGS)) - 1] if each.heading_rank else ""
            collected.add(
                each.number, _markup(each).strip().replace("\n", "<br/>"), form, each.text
            )
    return collected.records


def _manuscript(file: InputFile, paragraphs: list[Paragraph]) -> list[Record]:
    if 4 * sum(bool(_SENTENCE.search(each.text)) for each in paragraphs) > len(paragraphs):
        raise SakuinError(problem("docx-no-index", file.at()))
    for each in paragraphs:
        if any(isinstance(run, Run) and "strike" in run.tags for run in each.runs):
            file.report.add("cell-struck", file.at(each.number), text=each.text[:40])
    return records_of_manuscript(file, _lines(paragraphs), markup=True)


def _lines(paragraphs: list[Paragraph]) -> Iterator[levels.Paragraph]:
    """Without the titles and group headings that their styles show to be such."""
    for each in paragraphs:
        is_heading = each.heading_rank and not re.search(r"\t|\d$", each.text)
        if not (is_heading or _NO_ENTRY_STYLE.fullmatch(each.style)):
            for line in _markup(each).split("\n"):
                yield levels.Paragraph(each.number, line, each.indent, each.level)


def _table(file: InputFile, tables: list[Table], paragraphs: list[Paragraph]) -> Sequence[Record]:
    """Tables as wide as the longest are one table that was divided, and may repeat its header."""
    width = len(max(tables, key=len)[0])
    rows = [
        row for table in tables if table and len(table[0]) == width for row in table if any(row)
    ]
    inside = {each for row in rows for cell in row for each in cell}
    after = [
        each
        for each in paragraphs
        if each not in inside and each.number > min(p.number for p in inside)
    ]
    if after:
        file.report.add(
            "docx-outside-table",
            file.at(after[0].number),
            count=len(after),
            text=after[0].text[:40],
        )
    numbered = [(next(cell for cell in row if cell)[0].number, row) for row in rows]
    header, body = split_header(file, ((line, list(map(_cell, row))) for line, row in numbered))
    if header is None:
        return []
    heads = [list(map(_cell, row)) for line, row in numbered if line == header.line]
    kept: list[Row] = [(line, cells) for line, cells in body if list(cells) not in heads]
    if not any(isinstance(run, Ruby) for each in inside for run in each.runs):
        return records_of_styled(file, header, kept)
    by_line = dict(numbered)
    marked = [(line, ["\n".join(map(_markup, cell)) for cell in by_line[line]]) for line, _ in kept]
    return records_under(file, header, marked, markup=True)


def _cell(cell: Cell) -> StyledText:
    runs = [
        run if isinstance(run, Run) else Run(run.base)
        for each in cell
        for run in (Run("\n"), *each.runs)
    ]
    text = StyledText.of(runs[1:])
    text.by_cell = len(text.runs) == 1
    return text


reader = Reader(read)
