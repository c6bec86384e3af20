"""From tokens to locators. Every character is accounted for, or the cell is refused.

    cell    = locator {divider locator}
    locator = [volume] end [(dash | hyphen) (end | side)], with the marks * _ = round it
    end     = {folio hyphen} folio

A volume holds until the next is named.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache

from sakuin.locators.cell import Cell, cell_of
from sakuin.locators.locator import BRACKETS, Folio, Locator
from sakuin.locators.tokens import Token, folio_of, tokeniser, volume_of
from sakuin.model.patterns import regex
from sakuin.model.rich import Rich, plain
from sakuin.style.keys.locators import Locators

_THOUSANDS = regex(r"(?<![0-9,])[0-9]{1,2},(?:0[0-9]{2}|[0-9]{3}(?=, )|(?<=, .,)[0-9]{3})(?![0-9])")
_NOTE_NUMBER = regex(r"(?:n|注|註)\.? ?([0-9]+)$")
_WORD = regex(r"[^,、;]+")
_LAST_PRELIM = 99  # c-12 and d-3 are more likely pages of parts

_AFTER_FOLIO = ("divider", "volume", "dash", "hyphen")
_FOLLOWS = {
    "divider": ("divider", "volume", "folio"), "volume": ("folio",), "folio": _AFTER_FOLIO,
    "side": ("divider",), "dash": ("folio", "side"), "hyphen": ("folio", "side"),
}  # fmt: skip


class Unreadable(Exception):
    """`code` is that of the message that says why, and `text` is the words at fault."""

    def __init__(self, code: str, text: str) -> None:
        super().__init__(code, text)
        self.code, self.text = code, text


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
        only, *others = parse(text, _default_style("compound"))
    except (Unreadable, ValueError):
        return None
    return only.first if not others and only == Locator(only.first, only.first) else None


@cache
def _default_style(hyphen: str = "auto") -> Locators:
    return Locators.model_validate({"hyphen": hyphen})


class _Item:
    """The tokens of one locator. `start` and `end` are the folios on each side of its dash."""

    __slots__ = ("end", "marks", "start", "volume")

    def __init__(self) -> None:
        self.volume: Token | None = None
        self.start: list[Token] = []
        self.end: list[Token] | None = None
        self.marks = ""


class Grammar:
    """The grammar as a style varies it. It also takes that style's own punctuation."""

    def __init__(self, style: Locators) -> None:
        self._tokens = tokeniser(style.separator, style.dash, style.volume).finditer
        self._compound = style.hyphen == "compound"
        self._shortens = style.shorten != "none"
        self._folios: dict[str, Folio] = {}

    def parse(self, rich: Rich) -> list[Locator]:
        cell = cell_of(rich)
        if "," in cell.text and (found := _THOUSANDS.search(cell.text)):
            raise Unreadable("locator-thousands", found[0])
        locators: list[Locator] = []
        volume = ""
        for item in self._items(cell.text):
            token = item.start[0]
            if item.volume:
                volume = volume_of(item.volume["own"] or item.volume["name"])
            locator = self._locator(item, volume, cell)
            if locators and not item.volume and _is_ambiguous(locator, token, locators):
                raise Unreadable("locator-ambiguous", f"{locators[-1].last}, {_word(token)}")
            locators.append(locator)
        if not locators and cell.text.strip():
            raise Unreadable("locator-unknown", plain(rich))
        return locators

    def _items(self, text: str) -> Iterator[_Item]:
        """The tokens of each locator."""
        item, before = _Item(), "divider"
        for token in self._tokens(text):
            kind = token.lastgroup or ""
            if kind == "slash" and _is_list_with_slashes(text):
                kind = "divider"
            if kind == "mark":
                item.marks += token[0]
                continue
            if kind not in _FOLLOWS[before]:
                raise _unknown(token)
            if kind in ("divider", "volume") and item.start:  # ①5②3 needs no divider
                yield item
                item = _Item()
            if kind == "volume":
                item.volume = token
            elif kind == "dash" and item.end is None:
                item.end = []
            elif kind in ("folio", "side"):
                (item.start if item.end is None else item.end).append(token)
            elif kind == "dash" or (kind == "divider" and item.marks):
                raise _unknown(token)
            before = kind
        if "divider" not in _FOLLOWS[before] or (item.marks and not item.start):
            raise _unknown(token)
        if item.start:
            yield item

    def _locator(self, item: _Item, volume: str, cell: Cell) -> Locator:
        start, end, marks = item.start, item.end, item.marks
        main, italic = "*" in marks, "_" in marks
        if cell.bold or cell.italic:
            places = {place for token in start + (end or []) for place in _number_places(token)}
            main, italic = main or bool(cell.bold & places), italic or bool(cell.italic & places)
        if not end and len(start) > 1 and (cut := self._range_hyphen(start)):
            start, end = start[:cut], start[cut:]
        first = self._joined(start)
        last = self._last(first, end) if end else first
        if volume and first.part.startswith("巻"):
            raise _unknown(start[0])
        return Locator(first, last, volume, main, italic, "=" in marks)

    def _last(self, first: Folio, end: list[Token]) -> Folio:
        if len(end) == 1 and end[0].lastgroup == "side" and first.suffix:  # 3オ–ウ
            last = first._replace(suffix=end[0][0], raised="")
        else:
            last = self._completed(first, self._joined(end), end[0])
        if _is_reversed(first, last):
            raise Unreadable("range-reversed", _word(end[0]))
        return last

    def _joined(self, chain: list[Token]) -> Folio:
        """2-9 and Z21-548 are one folio each, in the parts 2- and Z21-."""
        last = self._folio(chain[-1])
        if len(chain) == 1:
            return last
        above = list(map(self._folio, chain[:-1]))
        if any(folio.raised or folio.part in BRACKETS for folio in above) or last.part in BRACKETS:
            raise _unknown(chain[0])
        return last._replace(part="".join(f"{folio}-" for folio in above) + last.part)

    def _folio(self, token: Token) -> Folio:
        if not (folio := self._folios.get(token[0])):
            if token.lastgroup != "folio" or not (folio := folio_of(token)):
                raise _unknown(token)
            self._folios[token[0]] = folio
        return folio

    def _range_hyphen(self, chain: list[Token]) -> int:
        """How many folios come before the hyphen that makes a range; 0 if none does."""
        if chain[-1].lastgroup == "side":
            return len(chain) - 1
        first, half = self._folio(chain[0]), len(chain) // 2
        if first.part and len(chain) == 2 * half and self._folio(chain[half]).part == first.part:
            return half  # 図1-図3, but 図1-3 is one figure
        if self._compound or len(chain) > 2:
            return 0
        last = self._folio(chain[1])
        if first.part.endswith(":") or not (first.part or last.part):
            is_prelim = first.numerals == "roman" and first.number <= _LAST_PRELIM
            return first.series == last.series or bool(first.part) or is_prelim or first.is_page
        return 0

    def _completed(self, first: Folio, last: Folio, at: Token) -> Folio:
        """The end of a range, with the part and the digits that it shares with the start."""
        if first.part and not last.part and first.part not in BRACKETS:
            if first.part.startswith("巻") and "~" not in at.string and "〜" not in at.string:
                raise _unknown(at)  # 巻1–12 may be a volume and its page
            last = last._replace(part=first.part)
        if last.number >= first.number or first.series != last.series:
            return last
        start, end = str(first.number), str(last.number).zfill(last.digits)
        if len(end) >= len(start) or first.suffix or first.numerals.lower() == "roman":
            return last
        number = int(start[: -len(end)] + end)
        # 100-99 is more likely a slip than a hundred pages.
        is_slip = not self._shortens and 4 * (first.number - last.number) < number - first.number
        if number <= first.number or is_slip:
            return last
        return last._replace(number=number, numerals=first.numerals, digits=first.digits)


def _is_reversed(first: Folio, last: Folio) -> bool:
    if first.part != last.part:
        return False
    if first.number != last.number or first.series != last.series:
        return (first.series, first.number) > (last.series, last.number)
    # Which of 左 and 右 comes first depends on the book.
    return bool(last.suffix) and first.place > last.place and first.suffix[:1] not in "左右"


def _is_ambiguous(locator: Locator, token: Token, earlier: list[Locator]) -> bool:
    """Whether a bare number may go on counting what the locator before did: 図3, 5 or 12n3, 4."""
    folio, before = locator.first, earlier[-1].last
    is_called_page = token.lastgroup == "folio" and token[0] != str(folio) and not folio.suffix
    if not folio.is_page or is_called_page:
        return False
    if before.part and before.part not in BRACKETS and before.part != "第":
        pages = [each.last.number for each in earlier if each.last.is_page]
        goes_on = pages and pages[-1] <= folio.number and not before.part.endswith(("-", ":"))
        return not goes_on and (before.number < folio.number or before.part.startswith("巻"))
    note = before.suffix and _NOTE_NUMBER.search(before.suffix)
    return bool(note and int(note[1]) < folio.number < before.number)


def _is_list_with_slashes(text: str) -> bool:
    return text.count("/") > 1 and not re.search(r"[\s,、;・]", text.strip())


def _number_places(token: Token) -> range:
    return range(*token.span("number")) if token.lastgroup == "folio" else range(0)


def _unknown(token: Token) -> Unreadable:
    return Unreadable("locator-unknown", _word(token))


def _word(token: Token) -> str:
    """The text round a token, from comma to comma."""
    words = (word for word in _WORD.finditer(token.string) if word.end() > token.start())
    return next(words, token)[0].strip().replace("\ufffc", "")
