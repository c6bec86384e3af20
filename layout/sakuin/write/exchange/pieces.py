"""Rich text to pieces: stretches that have one character style."""

from __future__ import annotations

import re
from collections.abc import Iterator

from sakuin.model.rich import Break, Figure, Inline, Jidori, Overlay, Rich, Ruby, Span, Tab, Warichu
from sakuin.style.folders import table
from sakuin.style.keys.exchange import EFFECTS
from sakuin.style.keys.lines import Numbers
from sakuin.style.schema import Style
from sakuin.write.exchange.story import Effects, Piece, merged

# XML and tagged text can hold no control character but the tab.
_NOT_TEXT = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_LINE_END = re.compile("[\n\r\u2028\u2029]")
_NUMBER = re.compile(
    r"(?<![0-9A-Za-z])(?<![0-9][.,])(?<![A-Za-z] )([0-9]+)(?![0-9A-Za-z]|[.,][0-9])"
)


def as_text(text: str) -> str:
    return _NOT_TEXT.sub("\ufffd", _LINE_END.sub(" ", text))


class Pieces:
    """For one part. `lost` collects the names of what the formats have no place for."""

    def __init__(self, style: Style, *, has_codes: bool) -> None:
        self._style, vertical = style, style.vertical
        self._numbers: Numbers = vertical.numbers if style.is_vertical else "turned"
        self._locator_numbers = self._numbers
        if style.is_vertical and vertical.locators != "auto":
            self._locator_numbers = vertical.locators
        elif has_codes and self._numbers != "kanji":
            self._locator_numbers = "turned"
        self._pictures = {
            character for character, own in style.gaiji.items() if own.image or own.font
        }
        self.lost: set[str] = set()

    def of(self, text: Rich, *effects: str, is_locator: bool = False) -> list[Piece]:
        return merged(self._rich(text, _with((), *effects), is_locator))

    def _rich(self, text: Rich, effects: Effects, is_locator: bool) -> Iterator[Piece]:
        for node in (text,) if isinstance(text, str) else text:
            yield from self._node(node, effects, is_locator)

    def _node(self, node: Inline, effects: Effects, is_locator: bool) -> Iterator[Piece]:
        match node:
            case str():
                yield from self._string(as_text(node), effects, is_locator)
            case Span():
                own = _with(effects, *self._effects(node))
                yield from self._rich(node.text, own, is_locator or node.locator)
            case Ruby(pairs):
                yield from (Piece(as_text(base), effects, as_text(ruby)) for base, ruby in pairs)
            case Warichu(text):
                yield from self._rich(text, _with(effects, "warichu"), is_locator)
            case Jidori(text) | Overlay(text):
                self.lost.add("字取り" if isinstance(node, Jidori) else "合成")
                yield from self._rich(text, effects, is_locator)
            case Figure():
                self.lost.add("図版")
                words = " ".join(filter(None, (node.label or node.src, node.caption)))
                yield Piece(as_text(f"〔図版：{words}〕"), effects)
            case Tab() | Break():
                yield Piece("\t" if isinstance(node, Tab) else "\n")

    def _effects(self, span: Span) -> Iterator[str]:
        yield from (name for name in ("gothic", "bold", "italic") if name in span.face)
        yield from (name for name in ("bold", "italic", "kenten") if getattr(span, name))
        yield span.script
        yield "tcy" if span.tcy and self._style.is_vertical else ""
        yield "small" if span.size and span.size.at(10) < 10 and not span.script else ""

    def _string(self, text: str, effects: Effects, is_locator: bool) -> Iterator[Piece]:
        """In a vertical line short numbers stand, and so do the commas between locators."""
        if not self._pictures.isdisjoint(text):
            self.lost.add("外字")
        numbers = self._locator_numbers if is_locator else self._numbers
        if numbers == "turned" or "tcy" in effects:
            yield Piece(text, effects)
            return
        text = text.replace(", ", "、") if is_locator else text
        if numbers == "kanji" and is_locator:
            yield Piece(
                text.translate(str.maketrans(table("vertical-forms")["kanji_digits"])), effects
            )
            return
        longest = 1 if numbers == "upright" else self._style.vertical.tcy_digits
        for place, part in enumerate(_NUMBER.split(text)):
            stands = place % 2 and len(part) <= longest
            yield Piece(part, _with(effects, "tcy") if stands else effects)


def _with(effects: Effects, *more: str) -> Effects:
    return tuple(name for name in EFFECTS if name in effects or name in more) if more else effects
