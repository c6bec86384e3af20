"""Plain text, one paragraph to a line."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import PurePath

from sakuin.model import markup
from sakuin.model.diagnostics import Report, nearest
from sakuin.model.records import Record
from sakuin.model.rich import Rich, plain
from sakuin.read.limits import MAX_PARAGRAPH
from sakuin.read.lines import numbered_lines
from sakuin.read.reader import InputFile, Reader
from sakuin.read.texts.paragraphs import HEADINGS, Paragraphs

_HEADING = re.compile(r"(#{1,3})[ \u3000]+(?=\S)")
_FORM = re.compile(r"""<p(?:\s+form\s*=\s*["']([^"']*)["'])?\s*>""")


def read(file: InputFile) -> list[Record]:
    paragraphs = Paragraphs(file, PurePath(file.name).stem, markup=file.markup)
    for number, line in numbered_lines(file, MAX_PARAGRAPH):
        text, form = _take_form(file, number, line.strip()) if file.markup else (line.strip(), "")
        rich = _parsed(file, number, text, line.rfind(text)) if file.markup else text
        if text and rich is not None:
            paragraphs.add(number, text, form, plain(rich) if form in HEADINGS else "")
    return paragraphs.records


def _parsed(file: InputFile, number: int, text: str, offset: int) -> Rich | None:
    """Bad markup is reported here, where its column in the line as typed is still known."""
    faults = Report()
    rich = markup.parse(text, file.at(number), faults)
    file.report.extend(replace(each, column=each.column + offset) for each in faults.diagnostics)
    return None if faults.failed else rich


def _take_form(file: InputFile, number: int, line: str) -> tuple[str, str]:
    if heading := _HEADING.match(line):
        return line[heading.end() :], HEADINGS[len(heading[1]) - 1]
    if not (tag := _FORM.match(line)):
        return line, ""
    form, forms = tag[1] or "", file.style.paragraphs
    if form and form not in forms:
        file.report.add(
            "text-form-unknown", file.at(number), form=form, nearest=nearest(form, forms)
        )
        form = ""
    return line[tag.end() :].removesuffix("</p>").strip(), form


reader = Reader(read)
