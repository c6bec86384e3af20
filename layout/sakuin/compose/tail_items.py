"""An entry's locators and references, cut into the items between which a line may end."""

from __future__ import annotations

import re
from dataclasses import dataclass

from sakuin.compose.inline.atoms import Atom
from sakuin.compose.inline.context import Context
from sakuin.compose.inline.pieces import Pieces
from sakuin.compose.inline.shaper import Shaper
from sakuin.model.records import Located
from sakuin.model.rich import Inline, Rich, Span, join, plain

_LIST_MARKS = ",、，;；"
_ARROWS = "→⇒"
_SHORT_BRACKET = "[(（〔][^()（）〔〕]{0,12}[)）〕]"


@dataclass(slots=True)
class Item:
    """A locator or a reference, with the separator after it."""

    text: Rich
    inner: Atom  # as it is set before another item
    last: Atom | None = None  # at the end of a line, once that has been asked for


class TailItems:
    def __init__(self, context: Context, shaper: Shaper) -> None:
        style = context.style
        self._pieces = context.shared(Pieces, shaper)
        self._rules = rules = context.rules(shaper.text_format.vertical)
        separators = (style.locators.separator, style.references.separator)
        marks = _LIST_MARKS + "".join(each.strip()[-1:] for each in separators)
        self._undrawn = " 　" + marks * style.entries.locator_per_line
        between, no_head, no_end = (
            re.escape("".join(sorted(each)))
            for each in (
                " 　" + marks,
                {*rules.no_head, "\0"} - {*marks},
                {*rules.no_end, *_ARROWS},
            )
        )
        inside = (
            f"[^{between}{no_end}]++|{_SHORT_BRACKET}|[{no_end}][ 　]*|[{between}]++[{no_head}]"
        )
        self._cut = re.compile(f"((?:{inside})*+([{between}]*))").findall
        self._known: dict[Rich, Item] = {}

    def of(self, tail: Rich, at: Located | None) -> list[Item]:
        """An item ends after a separator that is not in a span or a short bracket."""
        texts: list[Rich] = []
        held: list[Inline] = []
        for node in (tail,) if isinstance(tail, str) else tail:
            if not isinstance(node, str):
                held.append(node)
                continue
            for text, separator in self._cut(node):
                if separator:
                    texts.append((*held, text) if held else text)
                    held = []
                elif text:
                    held.append(text)
        if held:
            texts.append(held[0] if len(held) == 1 and isinstance(held[0], str) else tuple(held))
        if self._rules.nobr:
            texts = self._rejoined(texts)
        return [self._known.get(text) or self._item(text, at) for text in texts]

    def _rejoined(self, texts: list[Rich]) -> list[Rich]:
        """Those that a no-split pattern keeps together, as one."""
        whole = "".join(map(plain, texts))
        matches = (found for pattern in self._rules.nobr for found in pattern.finditer(whole))
        bound = {offset for found in matches for offset in range(found.start() + 1, found.end())}
        items: list[Rich] = []
        offset = 0
        for text in texts:
            items.append(join(items.pop(), text) if offset in bound else text)
            offset += len(plain(text))
        return items

    def _item(self, text: Rich, at: Located | None) -> Item:
        if piece := self._pieces.of(text):
            return self._known.setdefault(text, Item(text, piece))
        return Item(text, self._pieces.from_atoms(text, at))

    def drawn(self, item: Item) -> Rich:
        """What is drawn of an item at the end of a line. The rest is in the line's text alone."""
        if isinstance(item.text, str):
            return item.text.rstrip(self._undrawn)
        *nodes, end = item.text
        return (*nodes, end.rstrip(self._undrawn)) if isinstance(end, str) else item.text

    def last(self, item: Item) -> Atom:
        if not item.last:
            text = self.drawn(item)
            item.last = self._pieces.of(text) or self._pieces.from_atoms(text)
        return item.last

    def omitted_width(self, item: Item) -> float:
        first = item.text and item.text[0]
        piece = self._pieces.of(first.omitted) if isinstance(first, Span) else None
        return piece.width if piece else 0.0
