"""Paragraphs and runs in Word's XML."""

from __future__ import annotations

import re

from sakuin.write.exchange.story import Paragraph, Piece, Stories, Story
from sakuin.write.exchange.word.styles import (
    GROUP_LABEL,
    HEADWORD,
    Styles,
    half_points,
    indents,
    tabs,
    w,
)
from sakuin.write.exchange.xml import element, escaped

_CONTROLS = {"\t": w("tab"), "\n": w("br")}


def characters(text: str) -> str:
    return "".join(
        _CONTROLS.get(part) or element("w:t", {"xml:space": "preserve"}, escaped(part))
        for part in re.split("([\t\n])", text)
        if part
    )


class Text:
    def __init__(self, stories: Stories, styles: Styles) -> None:
        self._stories, self._styles = stories, styles

    def paragraph(self, paragraph: Paragraph, story: Story, section: str = "") -> str:
        """With `section`, it is the last of a section that has those properties."""
        style, entry = paragraph.style, paragraph.entry
        own = w("pStyle", val=self._styles.ids[style.name])
        own += w("pageBreakBefore") * (paragraph.start in ("page", "recto"))
        if paragraph.stops != style.stops:
            own += tabs(paragraph.stops, cleared=style.stops)
        if paragraph.turnover != style.turnover:
            own += indents(style.indent, paragraph.turnover)
        is_headword = paragraph.role == "entry" and story.is_index and not entry.level
        quoted = GROUP_LABEL if paragraph.role == "group" else HEADWORD * is_headword
        runs = [w("r", w("br", type="column"))] * (paragraph.start == "column")
        runs += (self._run(piece, style.size, quoted) for piece in paragraph.heading)
        runs += (self._run(piece, style.size) for piece in paragraph.tail)
        return w("p", w("pPr", own + section) + "".join(runs))

    def _run(self, piece: Piece, size: float, quoted: str = "") -> str:
        """A run has one character style. In a quoted heading its effects are given directly."""
        styles, own = self._styles, ""
        if name := quoted or self._stories.character_styles.get(piece.effects):
            own = w("rStyle", val=styles.ids[name])
        direct = piece.effects if quoted else tuple(e for e in piece.effects if e == "tcy")
        is_wide = "tcy" in direct and len(piece.text) > 2  # for one cell
        own += styles.effects(direct, 200 // len(piece.text) if is_wide else 0) if direct else ""
        properties = w("rPr", own) if own else ""
        run = w("r", properties + characters(piece.text))
        return w("r", properties + _ruby(piece.ruby, run, size)) if piece.ruby else run


def _ruby(reading: str, base: str, size: float) -> str:
    small, full = half_points(size / 2), half_points(size)
    layout = (
        w("rubyAlign", val="distributeSpace") + w("hps", val=small) + w("hpsRaise", val=full - 2)
        + w("hpsBaseText", val=full) + w("lid", val="ja-JP")
    )  # fmt: skip
    above = w("r", w("rPr", w("sz", val=small)) + characters(reading))
    return w("ruby", w("rubyPr", layout) + w("rt", above) + w("rubyBase", base))
