"""Wording locators: for the index, and as a line to edit."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import groupby

from sakuin.locators.locator import NOT_RAISED_DIGITS, ROMAN_CHARACTERS, Folio, Locator
from sakuin.locators.ranging import Placed, Ranger
from sakuin.locators.tokens import CIRCLED
from sakuin.model.rich import Inline, PartKind, Rich, Span, join, plain
from sakuin.model.scripts import shared_start
from sakuin.style.folders import table
from sakuin.style.keys.locators import Locators

_BREAKS = re.compile("[ 　,，、]")  # where a line would otherwise turn over


class Printer:
    """Prints the locators of one entry after another, wording each locator only once."""

    def __init__(self, style: Locators) -> None:
        self._style, self._separator = style, style.separator
        ranger = Ranger(style.range_from, self._place, sort=style.order == "sorted")
        self.placed, self._merged = ranger.placed, ranger.merged

    def printed(self, locators: list[Placed]) -> Rich:
        """`3, 7, 8, 12–15`, or by volume `①5, 9 ②3`."""
        if len(locators) > 1:
            locators = self._merged(locators)
        if not (locators and locators[-1].locator.volume):  # those of no volume come first
            return locators[0].printed if len(locators) == 1 else self._listed(locators)
        parts: list[Rich] = []
        for _, members in groupby(locators, lambda each: each.locator.volume):
            in_volume = list(members)
            name = _volume(in_volume[0].locator, self._style.volume)
            parts += (" ", name, self._listed(in_volume))
        return join(*parts[1:])

    def _listed(self, locators: list[Placed]) -> Rich:
        """As `join` would give them, with each stretch of plain ones joined at once."""
        nodes: list[Inline] = []
        stretch: list[str] = []
        for each in locators:
            if type(printed := each.printed) is str:
                stretch.append(printed)
            else:
                nodes += (self._separator.join([*stretch, ""]), *printed)
                stretch = [""]
        last = self._separator.join(stretch)
        return tuple(filter(None, (*nodes, last))) if nodes else last

    def _place(self, locator: Locator) -> Placed:
        text = locator.code or _range(locator, self._style)
        breaks = _BREAKS.search(plain(text))
        if breaks or locator.main or locator.italic or not isinstance(text, str):
            part: PartKind = "locator" if breaks else ""
            text = (Span(text, bold=locator.main, italic=locator.italic, part=part),)
        return Placed(locator, text)


def print_locators(locators: Iterable[Locator], style: Locators) -> Rich:
    """Sorted and ranged, as an entry has them."""
    printer = Printer(style)
    return printer.printed([printer.placed[locator] for locator in locators])


def typed(locators: Iterable[Locator]) -> str:
    """One plain line, in the order given: `3, 12–15*, ②7`. Those of no volume go first."""
    words = []
    for locator in sorted(locators, key=lambda each: bool(each.volume)):
        text = plain(locator.code) or "–".join(map(str, dict.fromkeys(locator[:2])))
        text = f"_{text}_" if locator.italic and not locator.code else text
        marks = "*" * (locator.main and not locator.code) + "=" * locator.fixed
        words.append(_volume(locator, "{circled}") + text + marks)
    return ", ".join(words)


def _volume(locator: Locator, wording: str) -> str:
    """Its name, and what keeps that from running into the locator."""
    volume, words = locator.volume, table("locators")
    if not volume:
        return ""
    is_number = volume.isascii() and volume.isdecimal()
    is_sign = volume in tuple(words["volumes"]) or not volume.strip(ROMAN_CHARACTERS)
    if is_number and len(volume) < 3 and 0 < int(volume) <= len(CIRCLED):
        name = CIRCLED[int(volume) - 1]
    elif is_sign or volume.endswith((*words["divisions"], *words["named_volumes"])):
        name = volume
    else:
        name = f"({volume})"
    if name in CIRCLED or ((is_number or is_sign) and "{n}" in wording):
        name = wording.replace("{circled}", name).replace("{n}", volume)
        name += ":" * wording.endswith("{n}")
    is_worded = locator.code or locator.first.part
    return name + "\xa0" * bool(is_worded and name[-1] not in f"{CIRCLED}:) ")


def _range(locator: Locator, style: Locators) -> Rich:
    first, last = locator.first, locator.last
    start = _folio(first)
    if first == last:
        return start
    end = _folio(last)
    if not (isinstance(start, str) and isinstance(end, str)):
        return join(start, _dash(locator, style), end)
    if style.shorten != "none" and locator.is_whole_pages and not (first.part or first.digits):
        is_positional = first.numerals == last.numerals and first.numerals in ("arabic", "kanji")
        end = _shortened(start, end, style) if is_positional else end
    return start + _dash(locator, style) + end


def _dash(locator: Locator, style: Locators) -> str:
    """A hyphen cannot make a range where hyphens also join parts to their pages."""
    if style.dash.strip() not in "-‐‑−－":
        return style.dash
    first, last = locator.first, locator.last
    has_parts = style.hyphen == "compound" or first.part or first.series != last.series
    return "–" if has_parts else style.dash


def _folio(folio: Folio) -> Rich:
    if not folio.raised:
        return folio.on_the_line
    pieces = enumerate(NOT_RAISED_DIGITS.split(folio.raised))
    return join(folio.on_the_line, *(Span(t, script="sup") if n % 2 else t for n, t in pieces))


def _shortened(first: str, last: str, style: Locators) -> str:
    if len(first) != len(last):
        return last
    shared = shared_start(first, last)
    return last[min(shared, max(len(last) - 2, 0)) if style.shorten == "two-digits" else shared :]
