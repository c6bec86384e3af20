"""An entry's locators and references, cut into the items between which a line may end."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from sakuin.compose.inline.atoms import Atom
from sakuin.compose.inline.composites import row
from sakuin.compose.inline.context import Context
from sakuin.compose.inline.fields import rich_atoms
from sakuin.compose.inline.pieces import Pieces
from sakuin.compose.inline.shaper import Shaper
from sakuin.model.records import Located
from sakuin.model.rich import Inline, Rich, join, plain

_LIST_MARKS = ",、，;；"
_ARROWS = "→⇒"


class Item(NamedTuple):
    """A locator or a reference, with the separator after it."""

    text: Rich
    inner: Atom  # as it is set before another item
    last: Atom  # at the end of a line
    unset: str  # what `last` leaves out


class TailItems:
    def __init__(self, context: Context, shaper: Shaper) -> None:
        style = context.style
        self._shaper, self._pieces = shaper, context.shared(Pieces, shaper)
        self._rules = context.rules(shaper.text_format.vertical)
        separators = (style.locators.separator, style.references.separator)
        marks = _LIST_MARKS + "".join(each.strip()[-1:] for each in separators)
        self._unset = " 　" + marks * style.entries.locator_per_line
        between = f"[ 　{re.escape(marks)}]"
        bracket = "[(（〔][^()（）〔〕]{0,12}[)）〕]"
        self._cut = re.compile(f"(?s)(?:{bracket}|[{_ARROWS}][ 　]*|(?!{between}).)*({between}*)")
        self._known: dict[str, Item] = {}

    def of(self, tail: Rich, at: Located | None) -> list[Item]:
        known = self._known
        return [
            (isinstance(text, str) and known.get(text)) or self._item(text, at)
            for text in self._rejoined(list(self._divided(tail)))
        ]

    def _divided(self, tail: Rich) -> Iterator[Rich]:
        """After each separator that is not inside a span or a short bracket."""
        held: list[Inline] = []
        for node in (tail,) if isinstance(tail, str) else tail:
            if not isinstance(node, str):
                held.append(node)
                continue
            for found in self._cut.finditer(node):
                if found[1]:
                    yield (*held, found[0]) if held else found[0]
                    held = []
                elif found[0]:
                    held.append(found[0])
        if held:
            yield join(*held)

    def _rejoined(self, texts: list[Rich]) -> list[Rich]:
        """Those that kinsoku or a no-split pattern keeps together, as one."""
        rules, plains = self._rules, list(map(plain, texts))
        bound = {
            offset
            for pattern in rules.nobr
            for found in pattern.finditer("".join(plains))
            for offset in range(found.start() + 1, found.end())
        }
        items: list[Rich] = []
        offset, last = 0, ""
        for text, characters in zip(texts, plains, strict=True):
            if items and (
                characters[:1] in rules.no_head or last in rules.no_end or offset in bound
            ):
                items[-1] = join(items[-1], text)
            else:
                items.append(text)
            offset, last = offset + len(characters), characters.rstrip()[-1:]
        return items

    def _item(self, text: Rich, at: Located | None) -> Item:
        *nodes, end = (text,) if isinstance(text, str) else text
        inner = last = self._measured(text, at)
        unset = ""
        if isinstance(end, str) and (kept := end.rstrip(self._unset)) != end:
            last, unset = self._measured((*nodes, kept) if nodes else kept, at), end[len(kept) :]
        item = Item(text, inner, last, unset)
        if isinstance(text, str):
            self._known[text] = item
        return item

    def _measured(self, text: Rich, at: Located | None) -> Atom:
        shaper = self._shaper
        return self._pieces.of(text) or row(
            rich_atoms(text, shaper, at), shaper.context, shaper.text_format.vertical
        )
