"""The texts that a concordance is made of: plain, with their ruby and their places noted."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from sakuin.collate.readings import ruby_pieces
from sakuin.indexes.columns import plain_field, rich
from sakuin.indexes.locators import Locators
from sakuin.indexes.templates import Template
from sakuin.model.diagnostics import Report
from sakuin.model.fields import reading_of
from sakuin.model.records import Record
from sakuin.model.rich import Rich
from sakuin.model.scripts import spoken
from sakuin.model.table import columns_of
from sakuin.style.schema import Style

_BLANKS = str.maketrans("\t\n\r", "   ")
_BRACKETED = re.compile(r"[（(〔]([^（(〔]+)[）)〕]")
_LONGEST_CHAPTER = 8  # a longer name would crowd out the context, so chapters are counted instead


@dataclass(slots=True)
class Passage:
    """A paragraph or a title."""

    text: str
    records: tuple[Record]
    ruby: list[tuple[int, int, str]]  # start, stop and reading, in order
    reading: str = ""  # of the whole, in hiragana, where the record gives one
    locators: list[Rich] = field(default_factory=list)
    starts: list[int] = field(default_factory=lambda: [0])  # where each locator takes over

    def locator(self, position: int) -> Rich:
        return self.locators[bisect_right(self.starts, position) - 1]


def passage_of(
    record: Record, name: str, report: Report, omit: re.Pattern[str] | None = None
) -> tuple[Passage, list[tuple[int, re.Match[str]]]]:
    """The record's field `name`, less the matches of `omit`; and where in it each match was."""
    texts, ruby, cuts, length = [], [], [], 0
    for base, reading in _pieces(rich(record.fields[name], record, report)):
        start, position = length, 0
        for found in omit.finditer(base) if omit else ():
            if found[0]:
                texts.append(base[position : found.start()])
                length += len(texts[-1])
                position = found.end()
                cuts.append((length, found))
        texts.append(base[position:])
        length += len(texts[-1])
        if reading:
            ruby.append((start, length, reading))
    whole = plain_field(record, reading_of(name), report)
    text = "".join(texts).translate(_BLANKS)
    return Passage(text, (record,), ruby, whole and spoken(whole)), cuts


def _pieces(text: Rich) -> Iterator[tuple[str, str]]:
    """As `ruby_pieces`, with all that lies between two rubies in one piece."""
    between: list[str] = []
    for base, reading in ruby_pieces(text):
        if reading:
            yield from (("".join(between), ""), (base, reading))
            between.clear()
        else:
            between.append(base)
    yield "".join(between), ""


def undivide(passage: Passage, dividers: str) -> list[int]:
    """Take the dividers out of a passage, and give the places where they were."""
    divider = re.compile(f"[{re.escape(dividers)}]")
    # Between Latin words a space is part of the text as well.
    cuts = [found.start() for found in divider.finditer(passage.text)]
    kept = {found.start() for found in re.finditer("(?<=[!-~]) (?=[!-~])", passage.text)}
    dropped = [cut for cut in cuts if cut not in kept]

    def moved(position: int) -> int:
        return position - bisect_left(dropped, position)

    passage.text = divider.sub(lambda found: " " * (found.start() in kept), passage.text)
    passage.ruby = [(moved(start), moved(stop), ruby) for start, stop, ruby in passage.ruby]
    passage.starts = list(map(moved, passage.starts))
    return list(map(moved, cuts))


class Places:
    """Makes passages, each place in them with its locator."""

    def __init__(self, records: Sequence[Record], style: Style, report: Report) -> None:
        self._report = report
        self._marks = re.compile(style.kwic.marks) if style.kwic.marks else None
        marked = set(self._marks.groupindex) if self._marks else set()
        self._marked, columns = marked & {"page", "line"}, columns_of(records)
        self._works = len({record.fields.get("work") for record in records})
        names = {record.fields.get("chapter", "") for record in records}
        self._counts_chapters = not style.kwic.locator and max(map(len, names)) > _LONGEST_CHAPTER
        self._own = Locators(records, style, report)
        wording = style.kwic.locator
        if not wording and (marked or not self._own.exist):
            wording = self._usual_wording(marked)
        known = columns | marked | {"work", "chapter", "paragraph"}
        self._template = Template(wording, "kwic.locator", known, report) if wording else None
        self._state: dict[str, str] = {}
        self._chapters: dict[str, int] = {}
        self._work: tuple[str, str] | None = None
        self.found_marks = not self._marks

    def _usual_wording(self, marked: set[str]) -> str:
        work = "[{work} ]" if self._works > 1 else ""
        if not marked:
            return work + "[{chapter}-]{paragraph}"
        return work + "-".join(f"{{{name}}}" for name in ("page", "line") if name in marked)

    def passage(self, record: Record, name: str) -> Passage:
        """Call it for each paragraph in turn, since a page runs on from one to the next."""
        passage, cuts = passage_of(record, name, self._report, self._marks)
        if self._template is None:
            passage.locators.append(self._own([record]))
            return passage
        self._enter(record)
        passage.locators.append(self._template.fill(record, self._state))
        for position, mark in cuts:
            self.found_marks = True
            values = {
                group: value for group, value in mark.groupdict().items() if value is not None
            }
            self._advance(values)
            passage.starts.append(position)
            passage.locators.append(self._template.fill(record, self._state))
        return passage

    def _enter(self, record: Record) -> None:
        fields = record.fields
        if self._work != (work := (record.file, fields.get("work", ""))):
            self._work, self._state, self._chapters = work, dict.fromkeys(self._marked, "1"), {}
        chapter = fields.get("chapter", "")
        self._state["chapter"] = found[1] if (found := _BRACKETED.fullmatch(chapter)) else chapter
        if self._counts_chapters and chapter:
            self._state["chapter"] = str(
                self._chapters.setdefault(chapter, len(self._chapters) + 1)
            )
        # A heading comes before paragraph 1; a row of a table has only its line.
        self._state["paragraph"] = fields.get("paragraph") or (
            "0" if "form" in fields else str(record.line)
        )

    def _advance(self, values: dict[str, str]) -> None:
        """A page mark starts line 1. A line mark without a number counts one on."""
        if values.get("page"):
            self._state["line"] = "1"
        if "line" in values and not values["line"].isdecimal():
            before = self._state.get("line", "1")
            values["line"] = str(int(before[:9]) + (not values.get("page")))
        self._state |= {name: value for name, value in values.items() if value}
