"""A volume's entries to paragraphs, with a style for each form and level."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from itertools import count
from unicodedata import east_asian_width

from sakuin.compose.run_in import run_in
from sakuin.model.diagnostics import SakuinError, unknown_name
from sakuin.model.index import Entry, Index
from sakuin.model.rich import Tab, plain, walk
from sakuin.style.hanmen import Hanmen
from sakuin.style.keys import entries as keys
from sakuin.style.schema import Style
from sakuin.write.exchange.pieces import Pieces
from sakuin.write.exchange.story import (
    Effects,
    Paragraph,
    ParagraphStyle,
    Piece,
    Stop,
    Stories,
    Story,
)
from sakuin.write.writer import Volume

_CODE = re.compile(r"[0-9](?:\.[0-9]|[0-9]{4})")  # a class number or a record id, not a page
_LEVEL = re.compile(r"-[1-9]\d?$")
_KWIC = "kwic"  # a line with contexts has tab stops of its own, so it is a style of its own
_CLEARANCE = 0.1  # points off a hanging indent, so that a heading as long as it passes it
_USUAL_STOP = 4  # em
_EFFECT_NAMES = {"sup": "Superscript", "sub": "Subscript", "tcy": "Tatechuyoko"}


def stories_of(volume: Volume) -> Stories:
    stories = Stories()
    styles = volume.styles or [volume.style] * len(volume.parts)
    for (title, index), style in zip(volume.parts, styles, strict=True):
        if any(entry.form != "contents" for entry in index.entries):  # its folios are ours
            part = _Part(stories, index, style)
            stories.parts.append(Story(title, style, list(part.paragraphs())))
            if part.pieces.lost:
                volume.report.add("not-exchanged", what="、".join(sorted(part.pieces.lost)))
    volume.report.raise_errors()
    return stories


def ems(text: str, narrow: float = 0.55) -> float:
    """About how long it is. The face is not ours to know."""
    return sum(1 if east_asian_width(character) in "WFA" else narrow for character in text)


class _Part:
    def __init__(self, stories: Stories, index: Index, style: Style) -> None:
        self._stories, self._index, self._style = stories, index, style
        self._hanmen = Hanmen.of(style)
        self._styles: dict[tuple[str, int], ParagraphStyle] = {}
        has_codes = any(_CODE.search(plain(entry.locators)) for entry in index.entries)
        self.pieces = Pieces(style, has_codes=has_codes)
        known = [*style.paragraphs, _KWIC]
        for name in style.exchange.paragraph_styles:
            if name not in known and _LEVEL.sub("", name) not in known:
                raise SakuinError(unknown_name(name, "paragraph forms", known))

    def paragraphs(self) -> Iterator[Paragraph]:
        style, entries = self._style, iter(self._index.entries)
        if style.title:
            yield self._paragraph(Entry(style.title, form="title"))
        if style.entries.run_in:
            entries = run_in(entries, style.entries.run_in_separator)
        yield from map(self._paragraph, entries)

    def _form(self, entry: Entry) -> keys.Paragraph:
        return self._style.paragraphs.get(entry.form) or keys.Paragraph()

    def _paragraph(self, entry: Entry) -> Paragraph:
        form, style = self._form(entry), self._paragraph_style(entry)
        heading = self._kwic_line(entry) if entry.context else self.pieces.of(entry.heading)
        paragraph = Paragraph(
            entry, style, heading, self._tail(entry), style.stops, style.turnover,
            entry.break_before or ("" if form.start == "anywhere" else form.start),
            form.span and self._hanmen.columns > 1, form.role,
        )  # fmt: skip
        text = "".join(piece.text for piece in heading)
        if "\t" in text and not entry.context:
            paragraph.stops = (*self._own_stops(entry), *style.stops[-1:] * bool(entry.locators))
        # Both programs take a hanging indent for a tab stop, which a short heading would stop at.
        reach = style.indent + ems(text.partition("\t")[0], narrow=0.4) * style.size
        is_ours = style.name not in self._style.exchange.paragraph_styles.values()
        if is_ours and reach <= style.turnover and ("\t" in text or entry.locators):
            paragraph.turnover = max(reach - style.size / 4, style.indent)
        for piece in (*heading, *paragraph.tail):
            if piece.effects and piece.effects not in self._stories.character_styles:
                self._stories.character_styles[piece.effects] = self._effects_name(piece.effects)
        return paragraph

    def _tail(self, entry: Entry) -> list[Piece]:
        if not entry.tail:
            return []
        entries = self._style.entries
        is_flush = entry.context or (entry.locators and entries.locators == "flush")
        locators = self.pieces.of(entry.locators, entries.locator_face, is_locator=True)
        between = [Piece(" ")] * bool(locators and entry.references)
        return [
            Piece("\t" if is_flush else "　"),
            *locators,
            *between,
            *self.pieces.of(entry.references),
        ]

    def _kwic_line(self, entry: Entry) -> list[Piece]:
        """With as much of each context as is sure to fit."""
        left, right = (side.replace("\t", " ") for side in entry.context or ("", ""))
        axis, room = self._kwic_room
        before = max(int(axis) - 1, 0)
        after = max(int(room - axis - ems(plain(entry.heading), narrow=1)) - 1, 0)
        key = self.pieces.of(entry.heading, self._style.concordance.face)
        left = left[max(len(left) - before, 0) :]
        return [*self.pieces.of(f"\t{left}\t"), *key, *self.pieces.of(right[:after])]

    @cached_property
    def _kwic_room(self) -> tuple[float, float]:
        """Where the key starts, and where the right context must end, in em."""
        longest = max(ems(plain(entry.tail)) for entry in self._index.entries if entry.context)
        room = max(self._hanmen.chars - longest - 1, self._hanmen.chars / 2)
        return round(room * self._style.concordance.axis), room

    def _paragraph_style(self, entry: Entry) -> ParagraphStyle:
        identity = _KWIC if entry.context else entry.form, entry.level
        if identity not in self._styles:
            self._styles[identity] = self._named(self._measured(entry), *identity)
        return self._styles[identity]

    def _measured(self, entry: Entry) -> ParagraphStyle:
        form, hanmen = self._form(entry), self._hanmen
        size, cell, pitch = form.size.at(hanmen.size), hanmen.cell, hanmen.pitch
        step = min(entry.level * form.level_indent.at(cell), hanmen.measure / 2)
        leading = max(pitch, size * 1.2)
        around = max(form.lines * pitch - leading, 0) / 2  # 行取り
        indent, turnover = form.indent.at(cell) + step, form.turnover.at(cell) + step
        turnover -= _CLEARANCE * (turnover > indent)
        return ParagraphStyle(
            "", size, leading, indent, indent if entry.context else turnover, form.align,
            form.face or self._style.type.face, around + (form.before + form.sink) * pitch,
            around + form.after * pitch, form.keep, self._stops(entry),
        )  # fmt: skip

    def _stops(self, entry: Entry) -> tuple[Stop, ...]:
        hanmen, leader = self._hanmen, self._style.entries.leader
        end = hanmen.measure - self._form(entry).end_indent.at(hanmen.cell)
        if entry.context:
            key, gap = self._kwic_room[0] * hanmen.cell, self._style.concordance.gap.at(hanmen.cell)
            return Stop(max(key - gap, 1), "end"), Stop(max(key, 2), "start"), Stop(end, "end")
        return (Stop(end, "end", leader),)

    def _own_stops(self, entry: Entry) -> list[Stop]:
        """Those that the heading's tabs name, or else the style's."""
        form, hanmen = self._form(entry), self._hanmen
        tabs = [node for node in walk(entry.heading) if isinstance(node, Tab) and node.at]
        given = self._style.tabs if form.tabs is None else form.tabs
        stops = [
            Stop(at + hanmen.measure * (at < 0), each.align or "start", each.leader or "")
            for each in [*tabs] or given
            for at in [each.at.at(hanmen.cell) if each.at else 0]
        ]
        usual = range(_USUAL_STOP, hanmen.chars, _USUAL_STOP)
        return sorted(stops) or [
            Stop(n * hanmen.cell, "start") for n in usual if not entry.locators
        ]

    def _named(self, style: ParagraphStyle, form: str, level: int) -> ParagraphStyle:
        """Two parts that set a form differently get a style each, unless the house names one."""
        mapped, known = self._style.exchange.paragraph_styles, self._stories.paragraph_styles
        if name := mapped.get(f"{form}-{level + 1}") or (mapped.get(form) if not level else ""):
            return known.setdefault(name, replace(style, name=name))
        usual = _usual_name(form, level)
        names = (f"{usual} ({n})" if n > 1 else usual for n in count(1))
        candidates = (replace(style, name=name) for name in names)
        return next(each for each in candidates if known.setdefault(each.name, each) == each)

    def _effects_name(self, effects: Effects) -> str:
        for key, name in self._style.exchange.character_styles.items():
            if set(key.split("-")) == set(effects):
                return name
        return "Index " + " ".join(_EFFECT_NAMES.get(each, each.title()) for each in effects)


def _usual_name(form: str, level: int) -> str:
    """Entries and group headings have the names of Word's own index styles."""
    if form == "entry":
        return f"Index {level + 1}"
    name = {"group": "Heading", _KWIC: "KWIC"}.get(form) or form.replace("-", " ").title()
    return f"Index {name} {level + 1}" if level else f"Index {name}"
