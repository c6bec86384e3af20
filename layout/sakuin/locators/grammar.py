"""From tokens to locators. Every character is accounted for, or the cell is refused.

    cell    = locator {divider locator}
    locator = [volume] end [(dash | hyphen) (end | side)], with the marks * _ = round it
    end     = {folio hyphen} folio

A volume holds until the next is named.
"""

from __future__ import annotations

from functools import cache

from sakuin.locators import doubts
from sakuin.locators.cell import Cell, cell_of
from sakuin.locators.doubts import Unreadable, refusal
from sakuin.locators.ends import Ends
from sakuin.locators.locator import Folio, Locator
from sakuin.locators.tokens import Token, tokeniser, volume_of
from sakuin.model.rich import Rich, plain
from sakuin.style.keys.locators import Locators

_FOLLOWS = {
    "divider": ("folio", "volume", "divider"),
    "volume": ("folio",),
    "folio": ("divider", "hyphen", "dash", "volume"),  # ①5②3 needs no divider
    "hyphen": ("folio", "side"),
    "dash": ("folio", "side"),
    "side": ("divider",),
}


def parse(cell: Rich, style: Locators | None = None) -> list[Locator]:
    """The locators of a cell as they are typed: not yet sorted, ranged or shifted."""
    return Grammar(style or _default_style()).parse(cell)


def are_locators(text: str, style: Locators | None = None) -> bool:
    """Whether `text` is one locator or more, and nothing else."""
    try:
        return bool(parse(text, style))
    except Unreadable:
        return False


def parse_folio(text: str) -> Folio | None:
    """The one folio that `text` is. A folio is no range, so 2-9 is page 9 of part 2."""
    try:
        found = parse(text, _default_style("compound"))
    except Unreadable:
        return None
    return found[0].first if found and found == [Locator(found[0].first, found[0].first)] else None


@cache
def _default_style(hyphen: str = "auto") -> Locators:
    return Locators.model_validate({"hyphen": hyphen})


class _Item:
    """The tokens of one locator. `start` and `end` are the folios on each side of its dash."""

    __slots__ = ("end", "marks", "start", "volume")

    def __init__(self) -> None:
        self.volume = self.marks = ""
        self.start: list[Token] = []
        self.end: list[Token] | None = None


class Grammar:
    """The grammar as a style varies it. It also takes that style's own punctuation."""

    def __init__(self, style: Locators) -> None:
        self._tokens = tokeniser(style.separator, style.dash, style.volume).finditer
        self._ends = Ends(style).of
        self._divides_by_space = style.separator.isspace()

    def parse(self, rich: Rich) -> list[Locator]:
        cell = cell_of(rich)
        if "," in cell.text:
            doubts.check_commas(cell.text)
        locators: list[Locator] = []
        volume = ""
        for item in self._items(cell.text):
            first, last = self._ends(item.start, item.end)
            volume = item.volume or volume
            if volume and first.part.startswith("巻"):
                raise refusal(item.start[0])
            if locators and not item.volume:
                if not self._divides_by_space:
                    doubts.check_spaced(locators[-1].last, first, item.start[0])
                doubts.check_bare(locators, first, item.start[0])
            marks = item.marks + _type_of(item, cell) if cell.bold or cell.italic else item.marks
            locators.append(Locator(first, last, volume, "*" in marks, "_" in marks, "=" in marks))
        if not locators and cell.text.strip():
            raise Unreadable("locator-unknown", plain(rich))
        return locators

    def _items(self, text: str) -> list[_Item]:
        items, before = [item := _Item()], "divider"
        slashes_divide = "/" in text and doubts.is_list_with_slashes(text)
        for token in self._tokens(text):
            kind = "divider" if slashes_divide and token[0] == "/" else token.lastgroup or ""
            if kind == "mark":
                item.marks += token[0]
                continue
            if kind not in _FOLLOWS[before]:
                raise refusal(token)
            before = kind
            if kind in ("folio", "side"):
                (item.start if item.end is None else item.end).append(token)
            elif kind == "dash":
                if item.end is not None:
                    raise refusal(token)
                item.end = []
            elif kind != "hyphen":
                if item.start:
                    items.append(item := _Item())
                if kind == "volume":
                    item.volume = volume_of(token["own"] or token["name"])
                elif item.marks:
                    raise refusal(token)
        if "divider" not in _FOLLOWS[before] or (item.marks and not item.start):
            raise refusal(token)
        return items if item.start else items[:-1]


def _type_of(item: _Item, cell: Cell) -> str:
    """The marks that stand for the type of its numbers."""
    folios = [token for token in item.start + (item.end or []) if token.lastgroup == "folio"]
    places = {place for token in folios for place in range(*token.span("number"))}
    return "*" * bool(cell.bold & places) + "_" * bool(cell.italic & places)
