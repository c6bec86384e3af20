"""Where each part of a passage is: its work, chapter and paragraph, or its page and line."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence

from sakuin.indexes.locators import Locators
from sakuin.indexes.templates import Template
from sakuin.indexes.words.passages import Passage, passage_of
from sakuin.model.diagnostics import Report
from sakuin.model.markup import escape
from sakuin.model.records import Record
from sakuin.model.table import columns_of
from sakuin.style.schema import Style

_BLANKS = str.maketrans("\t\n\r", "   ")
_BRACKETED = re.compile(r"[（(〔]([^（(〔]+)[）)〕]")
_LONGEST_CHAPTER = 8  # a longer name would crowd out the context, so chapters are counted instead


class Places:
    """Makes passages, each place in them with its locator."""

    def __init__(self, records: Sequence[Record], style: Style, report: Report) -> None:
        self._report = report
        self._marks = re.compile(style.kwic.marks) if style.kwic.marks else None
        columns = columns_of(records)
        marked = {"page", "line"} if "line_starts" in columns else set()
        marked = set(self._marks.groupindex) if self._marks else marked
        self._marked = marked & {"page", "line"}
        self._works = len({record.fields.get("work") for record in records})
        names = {record.fields.get("chapter", "") for record in records}
        self._counts_chapters = not style.kwic.locator and max(map(len, names)) > _LONGEST_CHAPTER
        self._own = Locators(records, style, report)
        wording = style.kwic.locator
        if not wording and (marked or not self._own.exist):
            wording = self._usual_wording(marked)
        known = columns | marked | {"work", "chapter", "paragraph"}
        self._template = Template(wording, "kwic.locator", known, report) if wording else None
        self._unlined = Template(self._usual_wording(set()), "kwic.locator", known, report)
        self._state: dict[str, str] = {}
        self._chapters: dict[str, int] = {}
        self._work: tuple[str, str] | None = None
        self._is_worded = bool(style.kwic.locator)
        self.found_marks = not self._marks

    def _usual_wording(self, marked: set[str]) -> str:
        work = "[{work} ]" if self._works > 1 else ""
        if not marked:
            return work + "[{chapter}-]{paragraph}"
        return work + "-".join(f"{{{name}}}" for name in ("page", "line") if name in marked)

    def passage(self, record: Record, name: str) -> Passage:
        """Call it for each paragraph in turn, since a page runs on from one to the next."""
        passage = passage_of(record, name, self._report)
        if self._template is None:
            passage.locators = [self._own([record])]
        else:
            self._enter(record)
            self._locate(passage, self._template)
        passage.text = passage.text.translate(_BLANKS)
        return passage

    def _locate(self, passage: Passage, template: Template) -> None:
        (record,) = passage.records
        marks = [m for m in self._marks.finditer(passage.text) if m[0]] if self._marks else []
        if self._marks:
            self.found_marks |= bool(marks)
            starts = self._marked_starts(marks)
        elif record.fields.get("line_starts"):
            starts = self._line_starts(record)
        else:  # beside records that have pages and lines, this one must not seem to have them
            self._state |= {name: record.fields.get(name, "") for name in self._marked}
            starts, template = iter([0]), template if self._is_worded else self._unlined
        passage.starts = []
        for start in starts:
            passage.starts.append(start)
            passage.locators.append(template.fill(record, self._state))
        passage.remove([mark.span() for mark in marks])

    def _marked_starts(self, marks: list[re.Match[str]]) -> Iterator[int]:
        """Where each line starts. The page and line are advanced to it in turn."""
        yield 0
        for mark in marks:
            groups = mark.groupdict().items()
            self._advance({group: value for group, value in groups if value is not None})
            yield mark.start()

    def _line_starts(self, record: Record) -> Iterator[int]:
        """The same, from the field `line_starts`."""
        lines = _parsed(record.fields["line_starts"])
        if not lines:
            self._report.add("line-starts-bad", record)
            yield 0
        for offset, place in lines:
            self._state |= {k: escape(v) if record.markup else v for k, v in place.items()}
            yield offset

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


def _parsed(line_starts: str) -> list[tuple[int, dict[str, str]]]:
    """Each offset with its page and line, or nothing if they are not as they should be."""
    try:
        lines = [
            (offset, {"page": str(page), "line": str(line)})
            for offset, page, line in json.loads(line_starts)
        ]
    except (ValueError, TypeError, RecursionError):
        return []
    offsets = [offset for offset, _ in lines]
    is_sound = all(type(offset) is int for offset in offsets) and offsets == sorted(offsets)
    return lines if is_sound and offsets[:1] == [0] else []
