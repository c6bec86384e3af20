"""The locators in a cell, as people type them."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable

from sakuin.indexes.locators.locator import Locator
from sakuin.model.numerals import KANJI_NUMBER, NUMBER, read_number
from sakuin.model.patterns import regex

Complain = Callable[[str, str], None]
"""Takes a diagnostic's code and the locator at fault."""

CLASS_NUMBER = regex(r"0[0-9]+|[0-9]+\.[0-9][0-9.\-]*")

_CIRCLED = regex("[①-⑳㉑-㉟㊱-㊿]")
_VOLUME_NUMBER = f"([0-9]{{1,9}}|{KANJI_NUMBER}|[上中下別])"
_VOLUME_ALONE = regex(rf"(?:第|(?i:vol)\.? ?)?{_VOLUME_NUMBER}巻?")
_VOLUME = regex(rf"第?{_VOLUME_NUMBER}巻|(?i:vol)\.? ?([0-9]{{1,9}})")
_PAGE_WORD = regex(r"(?<![A-Za-z])(?:pp?|PP?)(?:\. ?| ?(?=[0-9]))|(?<=[^\s,]) ?(?:頁|ページ)")
_HYPHEN = regex(r" ?(?:[‐−-]|(?<=[0-9])ー(?=[0-9])) ?")
_DASH = regex(r" ?(?:[~〜–—―]|--) ?")
_BETWEEN = regex(r"[\s,、;・|/]+")
_BETWEEN_CODES = regex(r"\|\||[,，、;；\n]")
_NUMERIC_CODES = regex(r"[0-9][0-9.\-]*(?:\s+[0-9][0-9.\-]*)+")
_SUFFIX = (
    r"[上中下左右]{1,2}段?|[a-hlrtLR]|ff\.?|f\.|nn?\.?[0-9]*|[注註図表][0-9]*|\([^()]+\)|[オウ裏]"
)
_PLAIN = regex(rf"()({NUMBER})({_SUFFIX})?")
_IN_A_PART = regex(rf"((?:\w{{1,12}}[-:]){{1,9}}|[^\W0-9]{{1,4}}?)({NUMBER})({_SUFFIX})?")
_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}


def parse_codes(cell: str) -> list[Locator]:
    """Class numbers and ids. Spaces divide them only where all are numbers."""
    codes = [code.strip() for code in _BETWEEN_CODES.split(cell.translate(_NARROW))]
    return [
        Locator(code=part)
        for code in filter(None, codes)
        for part in (code.split() if _NUMERIC_CODES.fullmatch(code) else [code])
    ]


def parse_pages(cell: str, complain: Complain, *, compound: bool = False) -> list[Locator]:
    """With `compound`, a hyphen joins a part to its page and never makes a range."""
    locators, volume = [], ""
    for word in _words(cell):
        if found := _VOLUME.fullmatch(word):
            volume = found[1] or found[2]
            continue
        text = word.strip("*") or word
        locator = _locator(text, complain, compound)
        locators.append(locator._replace(volume=volume, main=text != word))
    if not locators and cell.strip():
        complain("locator-unknown", cell)
        return [Locator(code=cell)]
    return locators


def volume_of(text: str) -> str:
    """第一巻, vol. 1, ① and 1 are one volume."""
    found = _VOLUME_ALONE.fullmatch(unicodedata.normalize("NFKC", text))
    if not found:
        return text
    return found[1] if found[1] in "上中下別" else str(read_number(found[1])[0])


def _words(cell: str) -> list[str]:
    text = _CIRCLED.sub(lambda circled: f" {unicodedata.numeric(circled[0]):.0f}巻 ", cell)
    text = unicodedata.normalize("NFKC", text)
    text = _VOLUME.sub(lambda found: f" {found[1] or found[2]}巻 ", text)
    text = _HYPHEN.sub("-", _DASH.sub("~", _PAGE_WORD.sub("", " ".join(text.split()))))
    return [word for word in _BETWEEN.split(text) if word]


def _locator(text: str, complain: Complain, compound: bool) -> Locator:
    if CLASS_NUMBER.fullmatch(text):
        return Locator(code=text)
    ends = text.split("~")
    halves = text.split("-")
    if len(ends) == 1 and len(halves) == 2 and not compound:
        start, end = map(_page, halves)
        if start and end and _in_one_series(start, end) and not (end.prefix and not start.prefix):
            ends = halves
    pages = [page for page in map(_page, ends) if page]
    if len(pages) != len(ends) or len(ends) > 2:
        complain("locator-unknown", text)
        return Locator(code=text.replace("~", "～"))
    if len(pages) == 1:
        return pages[0]
    start, end = pages
    locator = start._replace(
        last=end.first, last_prefix=end.prefix or start.prefix, last_suffix=end.suffix
    )
    if not _in_one_series(start, end):  # xii～3 runs from the prelims into the text
        return Locator(code="–".join(ends))
    if locator.last < locator.first and locator.prefix == locator.last_prefix:
        complain("range-reversed", text)
        return Locator(code=text.replace("~", "～"))
    return locator


def _in_one_series(start: Locator, end: Locator) -> bool:
    return start.numerals[:5] == end.numerals[:5]


def _page(text: str) -> Locator | None:
    found = _PLAIN.fullmatch(text) or _IN_A_PART.fullmatch(text)
    if not found:
        return None
    prefix, number, suffix = found.groups("")
    if number.isalpha() and number.isascii() and prefix[-1:].isalpha():  # a word that ends in i
        return None
    if len(number) > 1 and number[0] == "0":  # an id, which must keep its zeros
        return Locator(code=text)
    value, numerals = read_number(number)
    return Locator(value, value, numerals, prefix, suffix, prefix, suffix)
