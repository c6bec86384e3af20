"""The galley (棒組ゲラ): the final lines openly spaced, each beside its source and reading.

It is drawn from the made-up pages, so its line breaks are theirs even beside a figure.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from math import ceil
from typing import NamedTuple

from sakuin.model.index import Entry
from sakuin.model.lengths import MM
from sakuin.model.lines import Line
from sakuin.model.pages import Ink, Page, PlacedFigure, PlacedLine, Rule
from sakuin.model.records import base_name
from sakuin.model.rich import Rich, plain
from sakuin.model.table import places_of
from sakuin.paginate.book import Leaf, Part
from sakuin.paginate.comments import comment
from sakuin.paginate.findings import Findings
from sakuin.paginate.page_proof import NOTE_SIZE, Slug
from sakuin.style.paper import paper_size

_EDGE, _HEAD = 12 * MM, 22 * MM
_NUMBERS = 14 * MM  # the margin for line numbers
_NOTES = 56 * MM  # the least margin for notes
_SOURCE = 40 * MM
_FLAGS = {"missing": "欠字", "fallback": "代替書体", "forced": "強制改行"}
_GRAY: Ink = (0.35,)


def galley(leaves: Iterable[Leaf], slug: Slug, findings: Findings) -> Iterator[Page]:
    sheet: _Sheet | None = None
    sheets = 0
    for leaf in leaves:
        findings.refresh(findings.reported)
        lines = [p.line for p in leaf.page.lines]
        lines = [ln for ln in lines if ln.role not in ("folio", "running-head", "continued")]
        items: list[Line | PlacedFigure] = [*lines, *leaf.page.figures]
        for item in items:
            if sheet is None or sheet.part is not leaf.part or not sheet.make_room(item):
                if sheet:
                    yield sheet.page
                sheets += 1
                opens = sheet is None or sheet.part is not leaf.part
                paper = sheet.paper if sheet and not opens else _paper(leaf.part)
                sheet = _Sheet(leaf.part, paper, sheets, slug, opens)
            sheet.add(item, findings)
    if sheet:
        yield sheet.page


class _Paper(NamedTuple):
    head: float  # where the lines of the first tier start
    inline: float  # its length along the lines
    block: float
    tiers: int


def _paper(part: Part) -> _Paper:
    """Horizontal lines go in one column. Vertical ones are short beside the paper, so they go in
    as many tiers as fit, on the paper turned whichever way holds more.
    """
    context = part.composer.context
    hanmen, (width, height) = context.hanmen, paper_size(context.style.galley.paper)
    head = (_HEAD if hanmen.vertical else _EDGE) + _NUMBERS
    tier, around = _NUMBERS + hanmen.measure + _NOTES, head - _NUMBERS + _EDGE
    ways = (
        [(height, width), (width, height)]
        if hanmen.vertical
        else [(width, height), (height, width)]
    )
    if hanmen.vertical and not _has_long_spans(part, tier - _NUMBERS):
        inline, block = max(ways, key=lambda way: (way[0] - around) // tier * way[1])
        if tiers := int((inline - around) // tier):
            return _Paper(head, inline, block, tiers)
    inline, block = ways[0] if ways[0][0] >= around + tier else max(ways)
    longest = max(inline, around + tier, head + hanmen.inline_extent + _EDGE)
    return _Paper(head, longest, block, 1)


def _has_long_spans(part: Part, room: float) -> bool:
    """Whether a paragraph across the page's columns could run into the next tier."""
    context = part.composer.context
    forms, size = context.style.paragraphs, context.hanmen.size
    title = Entry(context.style.title, form="title")
    spanning = {name: form for name, form in forms.items() if form.span}
    return any(
        len(plain(entry.heading)) * (form.size.at(size) + form.track.at(form.size.at(size))) > room
        or form.rule != "none"
        for entry in (title, *part.composer.index.entries)
        if (form := spanning.get(entry.form))
    )


class _Sheet:
    def __init__(self, part: Part, paper: _Paper, number: int, slug: Slug, opens: bool) -> None:
        self.part, self.paper = part, paper
        context = part.composer.context
        self._vertical, self._comments = context.hanmen.vertical, context.style.proof.comments
        self._measure = context.hanmen.measure
        self._pitch = max(context.style.galley.pitch.at(context.hanmen.size), context.hanmen.size)
        self._head, inline, block, self._tiers = paper
        self._tier_length = (inline - _EDGE - self._head + _NUMBERS) / self._tiers
        self._rows = max(int((block - _HEAD - _EDGE) / self._pitch), 1)
        self._row = self._tier = 0
        size = (block, inline) if self._vertical else (inline, block)
        self.page = Page(str(number), *size, section=part.number, part=part.title if opens else "")
        self.page.slug = slug.at(_EDGE, _EDGE, number)

    def _height(self, item: Line | PlacedFigure) -> int:
        return ceil(item.size / self._pitch) if isinstance(item, Line) else 1

    def make_room(self, item: Line | PlacedFigure) -> bool:
        """Go on to the next tier if need be. False if the sheet is full."""
        heading = isinstance(item, Line) and item.role in ("group", "title")
        if self._row + self._height(item) + heading > self._rows and self._tier + 1 < self._tiers:
            self._row, self._tier = 0, self._tier + 1
            self._head += self._tier_length
        return self._row + self._height(item) + heading <= self._rows

    def add(self, item: Line | PlacedFigure, findings: Findings) -> None:
        block = _HEAD + (self._row + (self._height(item) - 1) / 2) * self._pitch
        self._row += self._height(item)
        if isinstance(item, PlacedFigure):
            self._note(f"〔図版：{item.label}〕", block, 0, self._measure, (0,))
            return
        spans = self._tiers > 1 and item.extras and item.extras.span
        placed = self._placed(item, block, -item.start if spans else 0)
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
        room = self._tier_length - _NUMBERS - at - (2 * MM if self._tiers > 1 else 0)
        source = min(_SOURCE, room * 0.45)
        reading = line.entry.reading if line.role == "entry" else ""
        if line.role == "entry" and line.entry.records:
            self._note(self._source(line.entry), block, at, source - MM, _GRAY)
        if marks:  # a solid square survives a photocopy
            self.page.marks.append(Rule(self._placed(line, block, 0).area(at - 9, at - 5, -2, 2)))
        flagged = "".join(f"［{mark}］" for mark in marks)
        self._note(flagged + reading, block, at + source, room - source, (0,))

    def _source(self, entry: Entry) -> Rich:
        """`terms.csv:7 +2`, in pieces that recur. In a vertical line it must turn as a whole."""
        (file, line), *others = places_of(entry.records)
        pieces = f"{base_name(file)}:", str(line), f" +{len(others)}" if others else ""
        return "".join(pieces) if self._vertical else pieces

    def _note(
        self, note: Rich, block: float, at: float, room: float, ink: Ink, *, flush_end: bool = False
    ) -> None:
        """Made smaller to fit, and cut only when that would be illegible."""
        if not (text := plain(note)) or room <= 0:
            return
        label, vertical = self.part.composer.label, self._vertical
        line = label(
            note if len(text) <= 200 else text[:200], "note", "gothic", NOTE_SIZE, vertical
        )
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
