"""One line of a manuscript: where its heading ends and its locators start.

Headings hold numbers too (Windows 95), so the answer depends on how the whole file is typed.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from enum import IntEnum
from itertools import islice
from typing import NamedTuple

from sakuin.locators import are_locators
from sakuin.model.patterns import regex
from sakuin.read.references import Reference, ReferenceWords
from sakuin.style.keys.headings import References


class Width(IntEnum):
    """How plainly a gap divides."""

    SPACE = 0
    COMMA = 1  # or a colon
    WIDE = 2  # an ideographic space, or several spaces
    LEADER = 3
    TAB = 4


_GAP = regex(
    r"(?P<TAB>[^\S\t]*+\t[\s…‥]*+)"
    r"|(?P<LEADER>\s*+(?:[…‥⋯]++|[.．・･·_＿―─]{3,}+|(?:[.・·] ){3,}+|-{3,}+)[\s.…]*+)"
    r"|(?P<COMMA>\s*+(?:[,，、]|[:：](?=\s)|：|(?<![ -~])[:/／](?=\d))\s*+)"
    r"|(?P<WIDE>\s{2,}+|　)"
    r"|(?P<SPACE>\s)"
)
_TAB = regex(r"(?<![ 　])[ 　]*+\t\s*+(?:[…‥]++\s*+(?=\S))?")
_CLOSING_LEADER = regex(r"(?<![\s…‥⋯・.])\s*+(?:[…‥⋯]++|[.・ ]{3,}+)$")
_CODE = r"[A-Za-z]{0,4}+\d[A-Za-z\d.\-]*+"
_CODES = regex(rf"{_CODE}(?:[,，、;；] ?{_CODE})*+")
_DIGIT = regex(r"[\d①-⑳]")
_LIST = regex(r"[,，、;；]|\d[-–—~～〜]\d")
_YEARS = regex(r"(?:1\d|20)\d\d(?:[-–〜～]\d{0,4})?")  # of a life or an event
_LIFE = regex(r"\s(?:1\d|20)\d\d[-–〜～]\d{0,4}$")
_PRELIMS = regex(r"[ivxl]+\b.*")
_ORDINAL = regex("[IVXLCDMⅠ-Ⅻ]+|[〇一二三四五六七八九十百千]+")  # Henry VIII, 山本 五十六
_PAGES_INSIDE = regex(r"[\s,，…]\d[\d\-–]*+(?:[,，;；]\s|[，；]|\s*[→⇒]|　|\s\s|[,、]\d{1,2}\b)")
_MOST_GAPS = 24  # that a heading may hold
_ENOUGH = 200  # characters that show a long list to be locators
_SAMPLE = 500  # lines from which the file's habits are taken


class Gap(NamedTuple):
    start: int
    stop: int
    width: Width


class Parts(NamedTuple):
    """The heading is `text[:heading]`, and the locators are `text[start:stop]`."""

    heading: int
    start: int
    stop: int
    references: Sequence[Reference] = ()
    is_doubtful: bool = False


def is_locators(text: str) -> bool:
    if len(text) > _ENOUGH:
        text = re.sub(r"[,，、\s][^,，、\s]*$", "", text[:_ENOUGH])
    return bool(_CODES.fullmatch(text)) or are_locators(text)


def _gaps(text: str) -> Iterable[Gap]:
    found = islice(_GAP.finditer(text, 1), _MOST_GAPS)
    return (Gap(*gap.span(), Width[gap.lastgroup or ""]) for gap in found if gap.end() < len(text))


def _before_locators(text: str) -> list[Gap]:
    """The gaps after which the rest of `text` is locators."""
    return [gap for gap in _gaps(text) if is_locators(text[gap.stop :])]


class Splitter:
    """Divides the lines of one manuscript."""

    def __init__(self, lines: Sequence[str], style: References) -> None:
        self._words = ReferenceWords(style)
        widths: Counter[Width] = Counter()
        in_digits = lists = spaced = one_word = self.entries = 0
        for line in (sample := lines[:: len(lines) // _SAMPLE + 1]):
            end, references = self._words.cut(line)
            gaps = _before_locators(line[:end])
            self.entries += bool(gaps or references)
            if gaps:
                widest = max(gap.width for gap in gaps)
                widths[widest if widest > Width.COMMA else gaps[0].width] += 1
                in_digits += bool(_DIGIT.search(line, gaps[0].stop, end))
                one_word += not references and line[gaps[0].stop :].isalnum()
                lists += any(gap.width == Width.COMMA for gap in gaps[1:])
                spaced += len(gaps) > 1 and all(gap.width != Width.COMMA for gap in gaps[1:])
            elif "\t" in line:
                widths[Width.TAB] += 1
        self.lines = len(sample)  # of which `entries` have locators or references
        self.usual = max(widths, key=lambda width: (widths[width], width), default=None)
        self._in_digits = 2 * in_digits >= widths.total() or self.usual is None
        # Nothing but a space and one number, which is also the shape of Windows 95 and 伊丹 十三.
        self.may_be_list = widths.keys() == {Width.SPACE} and one_word == self.entries
        self._spaces_divide_pages = spaced > max(lists, 1)

    def is_reference(self, text: str) -> bool:
        """Whether the line holds references and no heading."""
        end, references = self._cut_references(text)
        return bool(references) and not end

    def split(self, text: str, *, is_parent: bool) -> Parts:
        """`is_parent`: it has sub-entries, and so needs no locators."""
        if "\t" in text:
            return self._split_at_tab(text)
        if self.usual == Width.TAB and is_parent:
            return Parts(len(text), 0, 0)
        end, references = self._cut_references(text)
        body = text[:end].rstrip(",，、。") if references or text[-1] in ",，、。" else text
        if references:
            end = len(body := _CLOSING_LEADER.sub("", body))
        if body.endswith(".") and body[-2:-1].isdecimal():
            body = body[:-1]
        gap, is_doubtful = self._gap(body, may_be_bare=is_parent or bool(references))
        heading = gap.start if gap else end
        is_doubtful |= bool(_PAGES_INSIDE.search(text, 0, heading))
        return Parts(
            heading, gap.stop if gap else 0, len(body) if gap else 0, references, is_doubtful
        )

    def _split_at_tab(self, text: str) -> Parts:
        """What follows a tab is locators, whatever it looks like. Tabs may divide those too."""
        tabs = [Gap(*found.span(), Width.TAB) for found in islice(_TAB.finditer(text), _MOST_GAPS)]
        end, references = self._words.cut(text, tabs[0].stop)
        inside = [gap for gap in tabs if gap.start < end] or tabs[:1]
        tab = next((gap for gap in inside if is_locators(text[gap.stop : end])), inside[-1])
        return Parts(tab.start, tab.stop, max(end, tab.stop), references)

    def _cut_references(self, text: str) -> tuple[int, Sequence[Reference]]:
        """An arrow is part of the heading if the pages come after it: A→B変換　12."""
        end, references = self._words.cut(text)
        if references:
            last, least = text[references[-1].start - 1 :], max(self.usual or 0, Width.COMMA)
            is_attached = not text[end].isspace()
            least = min(least, Width.WIDE) if self.usual or not is_attached else Width.SPACE
            gaps = (gap for gap in _before_locators(last) if _DIGIT.search(last, gap.stop))
            if any(gap.width >= least for gap in gaps) or is_locators(last.strip()):
                return len(text), ()
        return end, references

    def _gap(self, text: str, *, may_be_bare: bool) -> tuple[Gap | None, bool]:
        """The gap before the locators, if there are any, and whether another would do."""
        gaps = [gap for gap in _before_locators(text) if self._may_follow(text[gap.stop :], gap)]
        if not gaps:
            wide = (g for g in _gaps(text) if g.width >= Width.WIDE and text[g.stop].isdecimal())
            gap = next(wide, None)  # the locators' own grammar will say what is wrong
            return (None, gap is not None) if may_be_bare else (gap, False)
        gap, is_doubtful = self._among(text, gaps)
        ends_in_latin = text[gap.start - 1].isascii()
        is_narrower = gap.width < min(self.usual or 0, Width.WIDE)
        if is_narrower and may_be_bare and _LIFE.search(text):
            return None, False
        if is_narrower and ends_in_latin and not _LIST.search(text, gap.stop):
            return (None, not text[gap.start].isspace()) if may_be_bare else (gap, True)
        if gap.width == Width.SPACE and ends_in_latin and _YEARS.fullmatch(text, gap.stop):
            is_doubtful = True
        # In 活字3, 12 the first page has been typed close against the heading.
        is_attached = gap.width == Width.COMMA and text[gap.start - 1].isdecimal()
        if is_attached and (
            self.usual != Width.COMMA or re.search(r"[^ -~]\d+$", text[: gap.start])
        ):
            is_doubtful = True
        return gap, is_doubtful

    def _may_follow(self, locators: str, gap: Gap) -> bool:
        """Among pages in digits, a word such as C or 三 is the end of a heading."""
        if _DIGIT.search(locators) or not self._in_digits or gap.width >= Width.LEADER:
            return True
        return bool(_PRELIMS.fullmatch(locators)) and gap.width >= min(self.usual or 0, Width.WIDE)

    def _among(self, text: str, gaps: list[Gap]) -> tuple[Gap, bool]:
        """The first of them, unless the word after it belongs to the heading."""
        first, *others = gaps
        plainest = max(gaps, key=lambda gap: gap.width)
        if plainest.width >= Width.LEADER or not others:
            return plainest, False
        second = others[0]
        word = text[first.stop : second.start]
        if self._in_digits and _ORDINAL.fullmatch(word) and second.width != Width.COMMA:
            return self._among(text, others)
        if _YEARS.fullmatch(word) and not _YEARS.match(text, second.stop):
            return second, second.width <= first.width
        if first.width == Width.COMMA and plainest.width == self.usual == Width.WIDE:
            return plainest, False
        if first.width == Width.COMMA or _LIST.search(word) or second.width < first.width:
            return first, False
        if second.width == Width.COMMA:
            return (second if self.usual == Width.COMMA else first), False
        if second.width > first.width:
            return second, False
        if self._spaces_divide_pages:
            return first, text[first.start - 1].isascii()
        return second, True
