"""What the readers of running text share: paragraphs, numbered within their chapters."""

from __future__ import annotations

from sakuin.model.records import Record
from sakuin.read.reader import InputFile

HEADINGS = ("chapter", "section", "subsection")


class Paragraphs:
    """Collects the paragraphs of one work, and counts them within each chapter."""

    def __init__(self, file: InputFile, work: str, *, markup: bool) -> None:
        self.records: list[Record] = []
        self._file, self._work, self._markup = file, work, markup
        self._headings = ["", ""]
        self._count = 0

    def add(self, line: int, text: str, form: str = "", label: str = "") -> None:
        """`label` is a heading's plain text, which names the chapter that it opens."""
        if form in HEADINGS[:2]:
            self._headings = [label, ""] if form == "chapter" else [self._headings[0], label]
            self._count = 0
        fields = {"text": text, "work": self._work}
        if chapter := " ".join(filter(None, self._headings)):
            fields["chapter"] = chapter
        if form:
            fields["form"] = form
        if form not in HEADINGS:
            self._count += 1
            fields["paragraph"] = str(self._count)
        self.records.append(Record(fields, self._file.name, line, self._markup))
