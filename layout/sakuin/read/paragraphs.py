"""What the readers of running text share: lines in, numbered paragraphs out."""

from __future__ import annotations

from collections.abc import Iterator

from sakuin.model.diagnostics import SakuinError, problem
from sakuin.model.records import Record
from sakuin.read.limits import MAX_PARAGRAPH
from sakuin.read.reader import InputFile

_HEADINGS = ("chapter", "section", "subsection")


def numbered_lines(file: InputFile) -> Iterator[tuple[int, str]]:
    for number, line in enumerate(file.text.split("\n"), 1):
        if len(line) > MAX_PARAGRAPH:
            raise SakuinError(problem("field-too-long", file.at(number), limit=MAX_PARAGRAPH))
        yield number, line


class Paragraphs:
    """Collects the paragraphs of one work, and counts them within each chapter."""

    def __init__(self, file: InputFile, work: str, *, markup: bool) -> None:
        self.records: list[Record] = []
        self._file, self._work, self._markup = file, work, markup
        self._headings = ["", ""]
        self._count = 0

    def add(self, line: int, text: str, form: str = "", label: str = "") -> None:
        """`label` is a heading's plain text, which names the chapter that it opens."""
        if form in _HEADINGS[:2]:
            self._headings = [label, ""] if form == "chapter" else [self._headings[0], label]
            self._count = 0
        fields = {"text": text, "work": self._work}
        if chapter := " ".join(filter(None, self._headings)):
            fields["chapter"] = chapter
        if form:
            fields["form"] = form
        if form not in _HEADINGS:
            self._count += 1
            fields["paragraph"] = str(self._count)
        self.records.append(Record(fields, self._file.name, line, self._markup))
