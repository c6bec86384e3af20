"""A manuscript in a text file, or as a Markdown list."""

from __future__ import annotations

from sakuin.model.markup import escape
from sakuin.model.records import Record
from sakuin.read.lines import numbered_lines
from sakuin.read.manuscript.levels import Paragraph
from sakuin.read.manuscript.records import records_of_manuscript
from sakuin.read.reader import InputFile, Reader
from sakuin.read.runs import StyledText, markup_of
from sakuin.read.tables.markdown import SUFFIXES, with_inline_marks


def read(file: InputFile) -> list[Record]:
    lines = list(numbered_lines(file))
    markup = file.markup
    if file.name.lower().endswith(SUFFIXES) and not markup:
        lines, markup = [(number, _as_markup(text)) for number, text in lines], True
    return records_of_manuscript(file, (Paragraph(*line) for line in lines), markup=markup)


def _as_markup(markdown: str) -> str:
    text = with_inline_marks(markdown)
    return markup_of(text.runs) if isinstance(text, StyledText) and text.runs else escape(text)


reader = Reader(read)
