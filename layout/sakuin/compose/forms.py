"""Paragraph forms, worked out in points for one grid."""

from __future__ import annotations

from math import ceil

from sakuin.compose.inline.atoms import EPSILON
from sakuin.compose.inline.context import Context
from sakuin.compose.inline.shaper import Shaper, TextFormat
from sakuin.model.diagnostics import unknown_name
from sakuin.model.lengths import MM
from sakuin.model.lines import Bar, Line
from sakuin.model.records import Located
from sakuin.style.keys.entries import Paragraph

RULE = 0.1 * MM  # the thinnest that prints reliably


class Form:
    def __init__(
        self, context: Context, name: str, level: int, at: Located | None, *, span: bool = False
    ) -> None:
        style, hanmen = context.style, context.hanmen
        if name not in style.paragraphs:
            context.report.extend([unknown_name(name, "paragraph forms", style.paragraphs, at)])
        self.spec = spec = style.paragraphs.get(name) or Paragraph()
        self._hanmen, self.rules = hanmen, context.rules(hanmen.vertical)
        self.role, self.keep = spec.role, spec.keep
        size = spec.size.at(hanmen.size)
        track = spec.track.at(size) + style.type.track.at(size)
        self.shaper = context.shared(
            Shaper, TextFormat(spec.face or style.type.face, size, hanmen.vertical, track=track)
        )
        self.stops = style.tabs if spec.tabs is None else spec.tabs
        self.cell = hanmen.cell  # indents and tab positions count body characters
        self.head = (style.grid.start_char - 1) * self.cell
        self.measure = hanmen.inline_extent if spec.span or span else hanmen.measure
        padding = self.cell if spec.rule == "box" and self.measure > 6 * self.cell else 0
        left, right = self.head + padding, self.measure - padding
        # However deep the level, half the line is left for the text.
        self.end = max(right - spec.end_indent.at(self.cell), (left + right) / 2)
        most = (self.end - left) // (2 * self.cell) * self.cell
        step = level * spec.level_indent.at(self.cell)
        self.indent = left + min(spec.indent.at(self.cell) + step, most)
        self.turnover = left + min(spec.turnover.at(self.cell) + step, most)
        # JLReq 3.1.5: an opening bracket is drawn back only into an indent.
        first, is_indented = self.rules.bracket[0], self.indent - self.head >= self.cell / 2
        self.bracket = first if is_indented or first > 0 else 0.0
        self.is_plain = (
            spec.lines == 1
            and size <= hanmen.pitch
            and not (spec.before or spec.after or spec.sink or spec.span or spec.repeat)
            and (spec.rule, spec.start, spec.role) == ("none", "anywhere", "entry")
        )

    def rows(self, line: Line) -> int:
        return max(1, ceil(line.size / self._hanmen.pitch - EPSILON))

    def lay_out(self, lines: list[Line]) -> None:
        """Give a paragraph's lines their rows, spacing and rules."""
        spec = self.spec
        for line in lines:
            if line.size > self._hanmen.pitch or spec.span or spec.repeat:
                extras = line.ensure_extras()
                extras.rows, extras.span, extras.repeat = self.rows(line), spec.span, spec.repeat
        if self.is_plain:
            return
        first, last = lines[0].ensure_extras(), lines[-1].ensure_extras()
        first.before, first.sink, last.after = spec.before, spec.sink, spec.after
        first.start = first.start or ("" if spec.start == "anywhere" else spec.start)
        spare = max(spec.lines - first.rows, 0)
        if len(lines) == 1:  # 行取り, JLReq 4.1.6
            first.rows += spare
        else:
            first.sink += spare // 2
            last.after += spare - spare // 2
        if spec.rule != "none":
            self._rule(lines)

    def _rule(self, lines: list[Line]) -> None:
        start, end, pitch = self.head, self.measure, self._hanmen.pitch
        if self.spec.rule == "under":
            depth = lines[-1].size / 2 + min((pitch - self._hanmen.size) / 2, 0.3 * self.cell)
            lines[-1].ensure_extras().bars.append(Bar(start, end, -depth - RULE, -depth))
        for line in lines:
            extras = line.ensure_extras()
            if self.spec.rule == "sides":
                sides = (start, line.start - self.cell), (line.end + self.cell, end)
                extras.bars += [Bar(a, b, -RULE / 2, RULE / 2) for a, b in sides if b > a]
            elif self.spec.rule == "box":
                half = extras.rows * pitch / 2
                high = half + (pitch / 4 if line is lines[0] else 0)
                low = -half - (pitch / 4 if line is lines[-1] else 0)
                extras.bars += [
                    Bar(start, start + RULE, low, high),
                    Bar(end - RULE, end, low, high),
                ]
                extras.bars += [Bar(start, end, high - RULE, high)] * (line is lines[0])
                extras.bars += [Bar(start, end, low, low + RULE)] * (line is lines[-1])
                line.keep = line.keep or line is not lines[-1]
