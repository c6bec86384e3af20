"""The galley (棒組ゲラ): the final lines in one open column, each beside its source and reading.

It is drawn from the made-up pages, so its line breaks are theirs even beside a figure.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from math import ceil

from sakuin.model.lengths import MM
from sakuin.model.lines import Line
from sakuin.model.pages import Ink, Page, PlacedFigure, PlacedLine, Rule
from sakuin.model.records import sources_of
from sakuin.paginate.book import Leaf, Part
from sakuin.paginate.comments import comment
from sakuin.paginate.findings import Findings
from sakuin.paginate.page_proof import NOTE_SIZE, Slug
from sakuin.style.paper import paper_size

_EDGE, _HEAD = 12 * MM, 22 * MM
_NUMBERS = 14 * MM  # the margin for line numbers
_NOTES = 80 * MM  # the least margin for notes
_SOURCE = 40 * MM
_FLAGS = {"missing": "欠字", "fallback": "代替書体", "forced": "強制改行"}
_GRAY: Ink = (0.35,)


def galley(leaves: Iterable[Leaf], slug: Slug, findings: Findings) -> Iterator[Page]:
    sheet: _Sheet | None = None
    sheets = 0
    for leaf in leaves:
        findings.refresh(findings.said)
        lines = [p.line for p in leaf.page.lines]
        lines = [ln for ln in lines if ln.role not in ("folio", "running-head", "continued")]
        items: list[Line | PlacedFigure] = [*lines, *leaf.page.figures]
        for item in items:
            if sheet is None or sheet.part is not leaf.part or not sheet.has_room(item):
                if sheet:
                    yield sheet.page
                sheets += 1
                opens = sheet is None or sheet.part is not leaf.part
                sheet = _Sheet(leaf.part, sheets, slug, opens)
            sheet.add(item, findings)
    if sheet:
        yield sheet.page


class _Sheet:
    def __init__(self, part: Part, number: int, slug: Slug, opens: bool) -> None:
        self.part = part
        context = part.composer.context
        self._vertical, self._comments = context.hanmen.vertical, context.style.proof.comments
        self._measure = context.hanmen.measure
        self._pitch = max(context.style.galley.pitch.at(context.hanmen.size), context.hanmen.size)
        width, height = paper_size(context.style.galley.paper)
        inline, block = (height, width) if self._vertical else (width, height)
        self._head = (_HEAD if self._vertical else _EDGE) + _NUMBERS
        needed = self._head + self._measure + _NOTES * 0.8 + _EDGE
        if needed > inline and block > inline:
            inline, block = block, inline
        self._inline = max(inline, needed, self._head + context.hanmen.inline_extent + _EDGE)
        self._rows = max(int((block - _HEAD - _EDGE) / self._pitch), 1)
        self._row = 0
        size = (block, self._inline) if self._vertical else (self._inline, block)
        self.page = Page(str(number), *size, section=part.number, part=part.title if opens else "")
        self.page.slug = slug.at(_EDGE, _EDGE, number)

    def _height(self, item: Line | PlacedFigure) -> int:
        return ceil(item.size / self._pitch) if isinstance(item, Line) else 1

    def has_room(self, item: Line | PlacedFigure) -> bool:
        heading = isinstance(item, Line) and item.role in ("group", "title")
        return self._row + self._height(item) + heading <= self._rows

    def add(self, item: Line | PlacedFigure, findings: Findings) -> None:
        block = _HEAD + (self._row + (self._height(item) - 1) / 2) * self._pitch
        self._row += self._height(item)
        if isinstance(item, PlacedFigure):
            self._note(f"〔図版：{item.label}〕", block, 0, self._measure, (0,))
            return
        placed = self._placed(item, block, 0)
        self.page.lines.append(placed)
        number = len(self.page.lines)
        self._note(str(number), block, -_NUMBERS, _NUMBERS - 5 * MM, _GRAY, flush_end=True)
        found = findings.take(item.entry) if item.role == "entry" else []
        if found and self._comments:
            self.page.comments.append(comment(self.page, placed, found))
        flags = item.extras.flags if item.extras else set()
        marks = ["推定"] * (item.role == "entry" and item.entry.guessed)
        marks += [word for flag, word in _FLAGS.items() if flag in flags]
        marks += dict.fromkeys(code for code, _ in found if not code.startswith("missing-"))
        self._annotate(item, block, marks)

    def _annotate(self, line: Line, block: float, marks: list[str]) -> None:
        at = max(self._measure, line.end) + 8 * MM
        room = self._inline - self._head - _EDGE - at
        source = min(_SOURCE, room * 0.45)
        reading = line.entry.reading if line.role == "entry" else ""
        if line.role == "entry" and line.entry.records:
            first = sources_of(line.entry.records[:1])[0]
            others = len(line.entry.records) - 1
            self._note(first + (f" +{others}" if others else ""), block, at, source - MM, _GRAY)
        if marks:  # a solid square survives a photocopy
            self.page.marks.append(Rule(self._placed(line, block, 0).area(at - 9, at - 5, -2, 2)))
        flagged = "".join(f"［{mark}］" for mark in marks)
        self._note(flagged + reading, block, at + source, room - source, (0,))

    def _note(
        self, text: str, block: float, at: float, room: float, ink: Ink, *, flush_end: bool = False
    ) -> None:
        """Made smaller to fit, and cut only when that would be illegible."""
        if not text or room <= 0:
            return
        label, vertical = self.part.composer.label, self._vertical
        line = label(text[:200], "note", "gothic", NOTE_SIZE, vertical)
        if line.end > room:
            size = max(int(2 * NOTE_SIZE * room / line.end) / 2, 4.5)
            keep = int(len(line.text) * room / (line.end * size / NOTE_SIZE))
            is_source = ":" in text
            if keep < len(text):
                text = "…" + text[2 - keep :] if is_source else text[: max(keep - 2, 0)] + "…"
            line = label(text, "note", "gothic", size, vertical)
        placed = self._placed(line, block, at + (room - line.end if flush_end else 0))
        placed.ink = ink
        self.page.notes.append(placed)

    def _placed(self, line: Line, block: float, at: float) -> PlacedLine:
        if self._vertical:
            return PlacedLine(line, self.page.width - block + _HEAD - _EDGE, self._head + at, True)
        return PlacedLine(line, self._head + at, block)
