"""The `pdf` reader: a book's paragraphs as running text, with the page and line of each line."""

from __future__ import annotations

import json
from collections.abc import Iterator

from sakuin.book.book import Book
from sakuin.book.text import PlacedLine, Text
from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Record, Upload
from sakuin.read import InputFile, Reader
from sakuin.style.job import BookSource

_RUNNING_TEXT = ("kwic", "kwoc", "text")


def _read(file: InputFile) -> Iterator[Record]:
    if file.kind not in _RUNNING_TEXT:
        raise SakuinError(problem("book-as-records", file.at()))
    book = Book([Upload(file.name, file.data)], BookSource(()))
    file.report.extend(book.diagnostics)
    for lines, words in _paragraphs(book.text):
        first = lines[0]
        starts = [[each.start - first.start, each.page.folio, each.line.number] for each in lines]
        fields = {"text": words, "line_starts": json.dumps(starts, ensure_ascii=False)}
        yield Record(fields, file.name, first.page.pdf_page)


def _paragraphs(text: Text) -> Iterator[tuple[list[PlacedLine], str]]:
    lines: list[PlacedLine] = []
    for placed in text.lines:
        if placed.page.role == "text" and placed.page.number:
            lines.append(placed)
            stop = placed.start + len(placed.line.text)
            if text.printed[stop : stop + 1] == "\n":
                yield lines, text.printed[lines[0].start : stop]
                lines = []


reader = Reader(_read, (".pdf",))
