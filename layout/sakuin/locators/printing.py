"""Wording locators: for the index, and as a line to edit."""

from __future__ import annotations

import re
from collections.abc import Iterable

from sakuin.locators.locator import RAISED_DIGITS, ROMAN_CHARACTERS, Folio, Locator
from sakuin.locators.ranging import Placed, Ranger
from sakuin.locators.tokens import CIRCLED
from sakuin.model.rich import Inline, Rich, Span, as_part, join, plain
from sakuin.model.scripts import shared_start
from sakuin.style.folders import table
from sakuin.style.keys.locators import Locators

_BREAKS = re.compile("[ 　,，、]")  # where a line would otherwise turn over


class Printer:
    """Prints the locators of one entry after another, wording each locator only once."""

    def __init__(self, style: Locators) -> None:
        self._style, self._separator = style, style.separator
        ranger = Ranger(style.range_from, in_order_given=style.order == "input")
        self.placed, self._merged = ranger.placed, ranger.merged

    def __call__(self, locators: list[Placed]) -> Rich:
        """`3, 7, 8, 12–15`, or by volume `①5, 9 ②3`."""
        parts: list[Rich] = []
        volume, separator = "", self._separator
        for each in self._merged(locators) if len(locators) > 1 else locators:
            printed = each.printed or self._word(each)
            if each.volume == volume:
                parts += (separator, printed)
            else:
                volume = each.volume
                parts += (" ", join(_volume(each.locator, self._style.volume), printed))
        return parts[1] if len(parts) == 2 else join(*parts[1:])

    def _word(self, placed: Placed) -> Rich:
        locator = placed.locator
        text = locator.code or _range(locator, self._style)
        if locator.main or locator.italic:
            text = (Span(text, bold=locator.main, italic=locator.italic),)
        if _BREAKS.search(plain(text)):
            text = as_part(text, "locator")
        placed.printed = text
        return text


def print_locators(locators: Iterable[Locator], style: Locators) -> Rich:
    """Sorted and ranged, as an entry has them."""
    printer = Printer(style)
    return printer([printer.placed[locator] for locator in locators])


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
    is_bare = not (first.part or first.digits) and locator.is_whole_pages
    if is_bare and first.numerals == last.numerals and first.numerals in ("arabic", "kanji"):
        return plain(start) + _dash(locator, style) + _shortened(plain(start), plain(end), style)
    return join(start, _dash(locator, style), end)


def _dash(locator: Locator, style: Locators) -> str:
    """A hyphen cannot make a range where hyphens also join parts to their pages."""
    first, last = locator.first, locator.last
    has_parts = style.hyphen == "compound" or first.part or first.series != last.series
    return "–" if has_parts and style.dash.strip() in "-‐‑−－" else style.dash


def _folio(folio: Folio) -> Rich:
    if not folio.raised or folio.raised[0] in RAISED_DIGITS:
        return str(folio)
    note: Inline = Span(folio.raised, script="sup")
    return folio.on_the_line, note


def _shortened(first: str, last: str, style: Locators) -> str:
    if style.shorten == "none" or len(first) != len(last):
        return last
    shared = shared_start(first, last)
    return last[min(shared, max(len(last) - 2, 0)) if style.shorten == "two-digits" else shared :]
