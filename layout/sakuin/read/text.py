"""Plain text, one paragraph to a line."""

from __future__ import annotations

import re
from pathlib import PurePath

from sakuin.model import markup
from sakuin.model.diagnostics import Report, nearest
from sakuin.model.records import Record
from sakuin.model.rich import plain
from sakuin.read.limits import MAX_PARAGRAPH
from sakuin.read.lines import numbered_lines
from sakuin.read.paragraphs import HEADINGS, Paragraphs
from sakuin.read.reader import InputFile, Reader

_HEADING = re.compile(r"(#{1,3})[ \u3000]+(?=\S)")
_FORM = re.compile(r"""<p(?:\s+form\s*=\s*["']([^"']*)["'])?\s*>""")


def read(file: InputFile) -> list[Record]:
    paragraphs = Paragraphs(file, PurePath(file.name).stem, markup=file.markup)
    for number, line in numbered_lines(file, MAX_PARAGRAPH):
        text, form = _take_form(file, number, line.strip()) if file.markup else (line.strip(), "")
        if text:
            # Faults in the markup are reported when the paragraph itself is compiled.
            label = plain(markup.parse(text, None, Report())) if form in HEADINGS else ""
            paragraphs.add(number, text, form, label)
    return paragraphs.records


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
